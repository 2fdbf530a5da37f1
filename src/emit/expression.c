// A decomposition tree, which is stored in postfix order, as an infix expression. One pass with a
// stack finds where the parentheses and operators go, so that deep trees need no recursion.
#include "emit/shared.h"

// What stands around a node of the tree in infix order.
typedef struct {
    int opens;      // before a leaf
    char separator; // before those: the kind of an operator, or TREE_ELEMENT for none
    bool closes;    // after an operator's last operand
} Punctuation;

typedef struct {
    int first, root;
} Operand;

static Punctuation *punctuate(Context *ctx, const Tree *tree) {
    Punctuation *marks = NEW(ctx, Punctuation, tree->count);
    Operand *stack = NEW(ctx, Operand, tree->count);
    for (int t = 0, depth = 0; t < tree->count; t++) {
        TreeNode node = tree->items[t];
        if (node.kind == TREE_ELEMENT) {
            stack[depth++] = (Operand){t, t};
            continue;
        }
        depth -= node.value;
        for (int k = 0; k < node.value; k++) {
            Operand operand = stack[depth + k];
            TreeKind kind = tree->items[operand.root].kind;
            marks[operand.root].closes = kind != TREE_ELEMENT && kind != node.kind;
            marks[operand.first].opens += marks[operand.root].closes;
            if (k > 0)
                marks[operand.first].separator = (char)node.kind;
        }
        stack[depth++].root = t;
    }
    mem_free(ctx, stack);
    return marks;
}

void write_expression(Writer *out, const Tree *tree, const Element *elements) {
    if (tree->count == 0)
        write_text(out, "antichain(0)");
    Punctuation *marks = punctuate(out->ctx, tree);
    for (int t = 0; t < tree->count; t++) {
        if (marks[t].separator != TREE_ELEMENT)
            write_text(out, marks[t].separator == TREE_SERIES ? " ; " : " || ");
        for (int k = 0; k < marks[t].opens; k++)
            write_char(out, '(');
        if (marks[t].closes)
            write_char(out, ')');
        if (tree->items[t].kind != TREE_ELEMENT)
            continue;
        if (elements)
            write_name(out, elements[tree->items[t].value].name);
        else
            write_int(out, tree->items[t].value + 1);
    }
    mem_free(out->ctx, marks);
}
