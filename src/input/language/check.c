// Checks an expression and finds its size, so that one that is too large is never built.
#include "input/language/functions.h"

#include "base/bounds.h"

void report_too_large(Context *ctx, Span at) {
    report_error(ctx, at,
                 "too many elements: the limit is 4,000,000 for one series-parallel expression, "
                 "permutation or two-order realizer");
}

bool set_size(Evaluator *ev, Node *node, int64_t size, PosetForm form) {
    if (form == FORM_RELATIONS && size > MAX_RELATION_ELEMENTS) {
        report_too_many_elements(ev->ctx, node->at);
        return false;
    }
    if (size > MAX_ELEMENTS) {
        report_too_large(ev->ctx, node->at);
        return false;
    }
    node->size = (unsigned)size & INT32_MAX;
    node->poset_form = (uint8_t)(size > 0 ? form : FORM_TREE);
    return true;
}

static bool check_name(Evaluator *ev, Node *name) {
    if (!is_defined(ev, name))
        return accept_name(ev, name) && set_size(ev, name, 1, FORM_TREE);
    int definition = symbol_at(ev, name->value)->definition;
    if (definition == FAULTY)
        return false;
    symbol_at(ev, name->value)->used = true;
    name->kind = NODE_USE;
    name->value = definition;
    return set_size(ev, name, node_at(ev, definition)->size, node_at(ev, definition)->poset_form);
}

// Calls, products and sequences come before their parents, so they have been checked.
bool check_subexpression(Evaluator *ev, Node *node) {
    if (node->kind == NODE_NAME)
        return check_name(ev, node);
    if (node->kind == NODE_CALL || node->kind == NODE_PRODUCT || node->kind == NODE_SEQUENCE)
        return true;
    report_not_an_expression(ev, node);
    return false;
}

static bool check_signs(Evaluator *ev, const Node *sequence) {
    const Node *left = child_of(ev, sequence);
    Sign sign = next_of(ev, left)->sign;
    bool mixed = false;
    for (const Node *right; (right = next_of(ev, left)); left = right) {
        if (right->sign == SIGN_BAR) {
            report_bar(ev, left, right);
            return false;
        }
        mixed = mixed || right->sign != sign;
    }
    if (mixed)
        report_mixed_signs(ev, sequence);
    return !mixed;
}

static bool check_sequence(Evaluator *ev, Node *sequence) {
    if (!check_signs(ev, sequence))
        return false;
    int64_t size = 0;
    PosetForm form = FORM_TREE;
    for (Node *operand = child_of(ev, sequence); operand; operand = next_of(ev, operand)) {
        if (!check_subexpression(ev, operand))
            return false;
        size += operand->size;
        form = operand->poset_form == FORM_TREE ? form : FORM_RELATIONS;
    }
    return set_size(ev, sequence, size, form);
}

static bool check_product(Evaluator *ev, Node *product) {
    int64_t size = 1;
    for (Node *factor = child_of(ev, product); factor; factor = next_of(ev, factor)) {
        if (!check_subexpression(ev, factor))
            return false;
        size = size > MAX_ELEMENTS && factor->size > 0 ? size : size * factor->size;
    }
    return set_size(ev, product, size, FORM_RELATIONS);
}

bool check_expression(Evaluator *ev, int first, int root) {
    // A stray comma upsets all that is around it, so it is the one thing to mention.
    if (node_at(ev, root)->kind == NODE_LIST)
        first = root;
    for (int i = first; i <= root; i++) {
        Node *node = node_at(ev, i);
        bool sound = node->kind == NODE_SEQUENCE  ? check_sequence(ev, node)
                     : node->kind == NODE_PRODUCT ? check_product(ev, node)
                                                  : node->kind != NODE_CALL || check_call(ev, node);
        if (!sound)
            return false;
    }
    return check_subexpression(ev, node_at(ev, root));
}
