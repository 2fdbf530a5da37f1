// Series-parallel decomposition. A realizer is that of such an order if its permutation is
// separable: one pass with a stack then joins neighbouring runs of consecutive places until one is
// left.
#include "order/tree.h"

#include "base/numbers.h"

// Read backwards, postfix order has each operator before its operands, the last one first.
typedef struct {
    TreeKind kind;
    int operands_left;
    int low, high; // the places in `second` that its other operands will take
} OpenNode;

static int *subtree_sizes(Context *ctx, int count, const Tree *tree) {
    int *size = NEW(ctx, int, tree->count), *stack = NEW(ctx, int, count);
    for (int t = 0, depth = 0; t < tree->count; t++) {
        if (tree->items[t].kind == TREE_ELEMENT)
            size[t] = 1;
        else
            for (int k = 0; k < tree->items[t].value; k++)
                size[t] += stack[--depth];
        stack[depth++] = size[t];
    }
    mem_free(ctx, stack);
    return size;
}

Realizer tree_realizer(Context *ctx, int count, const Tree *tree) {
    Realizer realizer = {NEW(ctx, int, count), NEW(ctx, int, count)};
    void *scope = mem_enter(ctx);
    int *size = subtree_sizes(ctx, count, tree);
    VECTOR(OpenNode) open = {0};
    PUSH(ctx, &open, (OpenNode){TREE_SERIES, 1, 0, count});
    for (int t = tree->count - 1, unplaced = count; t >= 0; t--) {
        OpenNode *parent = &open.items[open.count - 1];
        int low = parent->kind == TREE_SERIES ? parent->high - size[t] : parent->low;
        if (parent->kind == TREE_SERIES)
            parent->high -= size[t];
        else
            parent->low += size[t];
        if (--parent->operands_left == 0)
            open.count--;
        TreeNode node = tree->items[t];
        if (node.kind == TREE_ELEMENT)
            realizer.first[--unplaced] = realizer.second[low] = node.value;
        else
            PUSH(ctx, &open, (OpenNode){node.kind, node.value, low, low + size[t]});
    }
    mem_leave(ctx, scope);
    return realizer;
}

// A finished subtree, whose elements fill the places low .. high of `second`.
typedef struct {
    int low, high, root;
} Subtree;

// An operator that is absorbed by the next one of its kind is left with no operands.
static Subtree join_subtrees(Context *ctx, Tree *tree, Subtree left, Subtree right) {
    TreeNode joined = {left.high < right.low ? TREE_SERIES : TREE_PARALLEL, 2};
    TreeNode *root = &tree->items[left.root];
    if (root->kind == joined.kind) {
        joined.value = root->value + 1;
        root->value = 0;
    }
    PUSH(ctx, tree, joined);
    return (Subtree){min_int(left.low, right.low), max_int(left.high, right.high), tree->count - 1};
}

static void drop_absorbed(Tree *tree) {
    int kept = 0;
    for (int t = 0; t < tree->count; t++)
        if (tree->items[t].kind == TREE_ELEMENT || tree->items[t].value > 0)
            tree->items[kept++] = tree->items[t];
    tree->count = kept;
}

bool tree_from_realizer(Context *ctx, int count, const Realizer *realizer, Tree *tree) {
    int *place = list_places(ctx, realizer->second, count);
    Subtree *stack = NEW(ctx, Subtree, count);
    int depth = 0;
    *tree = (Tree){0};
    for (int k = 0; k < count; k++) {
        int x = realizer->first[k];
        Subtree top = {place[x], place[x], tree->count};
        PUSH(ctx, tree, (TreeNode){TREE_ELEMENT, x});
        while (depth > 0 &&
               (stack[depth - 1].high + 1 == top.low || top.high + 1 == stack[depth - 1].low))
            top = join_subtrees(ctx, tree, stack[--depth], top);
        stack[depth++] = top;
    }
    FREE_EACH(ctx, place, stack);
    drop_absorbed(tree);
    if (depth > 1) {
        mem_free(ctx, tree->items);
        *tree = (Tree){0};
    }
    return depth <= 1;
}

typedef struct {
    Fringe minimal, maximal;
} Extremes;

static Fringe side_by_side(Fringe left, Fringe right, int *next) {
    next[right.tail] = left.head;
    return (Fringe){right.head, left.tail, left.count + right.count, next};
}

bool tree_visit_joints(Context *ctx, int count, const Tree *tree, JointVisitor *visit,
                       void *state) {
    int *next_minimal = mem_ints(ctx, count, NONE), *next_maximal = mem_ints(ctx, count, NONE);
    Extremes *stack = NEW(ctx, Extremes, count);
    bool going = true;
    for (int t = 0, depth = 0; going && t < tree->count; t++) {
        TreeNode node = tree->items[t];
        if (node.kind == TREE_ELEMENT) {
            int x = node.value;
            stack[depth++] = (Extremes){{x, x, 1, next_minimal}, {x, x, 1, next_maximal}};
            continue;
        }
        depth -= node.value - 1;
        Extremes *whole = &stack[depth - 1];
        for (int k = 1; going && k < node.value; k++)
            if (node.kind == TREE_SERIES) {
                going = visit(state, whole->maximal, whole[k].minimal);
                whole->maximal = whole[k].maximal;
            } else {
                whole->minimal = side_by_side(whole->minimal, whole[k].minimal, next_minimal);
                whole->maximal = side_by_side(whole->maximal, whole[k].maximal, next_maximal);
            }
    }
    FREE_EACH(ctx, next_minimal, next_maximal, stack);
    return going;
}
