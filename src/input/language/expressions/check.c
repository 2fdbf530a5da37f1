// Checks an expression and finds its size, so that one that is too large is never built.
#include "input/language/expressions/expressions.h"

static void set_size(Evaluator *ev, Node *node, int64_t size, PosetForm form) {
    if (form == FORM_RELATIONS && size > MAX_RELATION_ELEMENTS)
        reject_too_many_elements(ev->ctx, node->at);
    if (size > MAX_ELEMENTS)
        reject_too_large(ev->ctx, node->at);
    node->size = (unsigned)size & INT32_MAX;
    node->poset_form = (uint8_t)(size > 0 ? form : FORM_TREE);
}

static void check_name(Evaluator *ev, Node *name) {
    NameRecord *symbol = symbol_at(ev, name->value);
    if (!is_defined(ev, name)) {
        accept_name(ev, name);
        set_size(ev, name, 1, FORM_TREE);
        return;
    }
    if (symbol->definition == FAULTY)
        stop_reading(ev->ctx);
    symbol->used = true;
    name->kind = NODE_USE;
    name->value = symbol->definition;
    set_size(ev, name, child_of(ev, name)->size, child_of(ev, name)->poset_form);
}

// Calls, products and sequences come before their parents, so they have been checked.
static void check_subexpression(Evaluator *ev, Node *node) {
    if (node->kind == NODE_NAME)
        check_name(ev, node);
    else if (node->kind != NODE_CALL && node->kind != NODE_PRODUCT && node->kind != NODE_SEQUENCE)
        reject_not_an_expression(ev, node);
}

static int64_t checked_integer(Evaluator *ev, const Function *function, const Node *node,
                               const char *wanted) {
    int64_t value;
    if (!is_integer(ev, node))
        reject_arguments(ev->ctx, function, node->at, wanted);
    if (!integer_of(ev, node, &value))
        reject(ev->ctx, node->at, "this number is too large: the limit is 2^63 - 1");
    return value;
}

static void check_of_number(Evaluator *ev, const Function *function, Node *call) {
    static const char *const wanted[] = {"one whole number", "one whole number, at least 1",
                                         "one whole number, at least 2"};
    const Node *argument = first_argument(ev, call);
    if (!argument || next_of(ev, argument) || !is_integer(ev, argument))
        reject_arguments(ev->ctx, function, argument ? argument->at : call->at,
                         wanted[function->least]);
    int64_t n;
    integer_of(ev, argument, &n);
    if (n < function->least)
        reject_arguments(ev->ctx, function, argument->at,
                         function->least ? wanted[function->least] : "no negative number");
    if (function->kind == CALL_DIVISORS)
        checked_integer(ev, function, argument, wanted[1]);
    if (function->kind == CALL_CHAIN || function->kind == CALL_ANTICHAIN)
        set_size(ev, call, n, FORM_TREE);
    else
        set_size(ev, call, function->kind == CALL_FAMILY ? family_size(function->family, n) : 1,
                 FORM_RELATIONS);
}

static void check_of_expression(Evaluator *ev, const Function *function, Node *call) {
    Node *argument = first_argument(ev, call);
    if (!argument || next_of(ev, argument))
        reject_arguments(ev->ctx, function, call->at, "one expression");
    check_subexpression(ev, argument);
    int size = argument->size;
    if (function->kind == CALL_DUAL)
        set_size(ev, call, size, argument->poset_form == FORM_TREE ? FORM_TREE : FORM_RELATIONS);
    else
        set_size(ev, call, function->kind == CALL_IDEALS ? size + 1 : max_int(size, 1),
                 FORM_RELATIONS);
}

// Takes away the braces that a textbook puts around the whole list, as in divisibility({1, 2}).
// Sets have braces of their own, so for them a second pair has to be there.
static void drop_outer_braces(Evaluator *ev, Node *call, bool of_sets) {
    const Node *outer = first_argument(ev, call);
    if (!outer || outer->kind != NODE_GROUP || next_of(ev, outer))
        return;
    const Node *inner = child_of(ev, outer);
    while (inner && inner->kind != NODE_GROUP)
        inner = next_of(ev, inner);
    if (inner || !of_sets)
        child_of(ev, call)->next = outer->value;
}

static void check_divisibility(Evaluator *ev, const Function *function, Node *call) {
    const char *wanted = "whole numbers and rising ranges of them, none negative";
    int64_t longest = 0;
    drop_outer_braces(ev, call, false);
    for (const Node *item = first_argument(ev, call); item; item = next_of(ev, item)) {
        const Node *first = first_in(ev, item, NODE_RANGE);
        const Node *last = item->kind == NODE_RANGE ? next_of(ev, first) : item;
        int64_t from = checked_integer(ev, function, first, wanted);
        int64_t to = checked_integer(ev, function, last, wanted);
        if (from < 0 || to < from)
            reject_arguments(ev->ctx, function, item->at, wanted);
        int64_t length = to - from < MAX_ELEMENTS ? to - from + 1 : MAX_ELEMENTS;
        longest = length > longest ? length : longest;
    }
    set_size(ev, call, longest, FORM_RELATIONS);
}

static void check_inclusion(Evaluator *ev, const Function *function, Node *call) {
    static const char *const empty_sets[] = {"\u2205", "\\emptyset", "\\varnothing", NULL};
    drop_outer_braces(ev, call, true);
    for (Node *set = first_argument(ev, call); set; set = next_of(ev, set)) {
        if (set->kind == NODE_NAME && word_index(empty_sets, text_of(ev, set)) != NONE)
            set->kind = NODE_GROUP, set->value = NONE;
        if (set->kind != NODE_GROUP)
            reject_arguments(ev->ctx, function, set->at, "sets in braces");
        for (const Node *name = child_of(ev, set); name; name = next_of(ev, name))
            if (!is_plain_name(name) || name->name_form == NAME_UNLABELLED ||
                is_anonymous(ev, name) || !*text_of(ev, name))
                reject_arguments(ev->ctx, function, name->at, "sets whose members are names");
    }
    set_size(ev, call, first_argument(ev, call) != NULL, FORM_RELATIONS);
}

static _Noreturn void reject_missing_commas(Evaluator *ev, const Node *number) {
    const char *digits = show_node(ev, number);
    Writer list = writer_to_memory(ev->ctx);
    for (const char *digit = digits; *digit; digit++)
        if (is_ascii_digit(*digit))
            write_format(&list, "%s%c", list.length ? ", " : "", *digit);
    reject(ev->ctx, number->at,
           "a permutation needs commas between its numbers" HINT "write: permutation(%s)",
           writer_string(&list));
}

static void check_permutation(Evaluator *ev, const Function *function, Node *call) {
    const Node *first = first_argument(ev, call);
    if (first && !next_of(ev, first) && is_integer(ev, first) && *text_of(ev, first) != '-' &&
        text_of(ev, first)[1])
        reject_missing_commas(ev, first);
    int64_t count = 0;
    for (const Node *item = first; item; item = next_of(ev, item), count++) {
        checked_integer(ev, function, item, "distinct integers");
        accept_name(ev, item);
    }
    set_size(ev, call, count, FORM_REALIZER);
}

static void check_realizer(Evaluator *ev, const Function *function, Node *call) {
    int orders = 0, longest = 0;
    for (const Node *order = first_argument(ev, call); order;
         order = next_of(ev, order), orders++) {
        const Node *first = first_in(ev, order, NODE_CHAIN);
        int length = 0;
        for (const Node *name = first; name; name = next_in(ev, order, name)) {
            bool turns = name != first && rises(name) != rises(next_of(ev, first));
            if (!is_plain_name(name) || turns || name->sign == SIGN_COVERS)
                reject_arguments(ev->ctx, function, name->at,
                                 "linear orders: names with < between them, or with >");
            accept_name(ev, name);
            longest = max_int(longest, ++length);
        }
    }
    if (orders == 0)
        reject_arguments(ev->ctx, function, call->at, "one or more linear orders");
    set_size(ev, call, longest,
             orders == 1   ? FORM_TREE
             : orders == 2 ? FORM_REALIZER
                           : FORM_RELATIONS);
}

static void check_call(Evaluator *ev, Node *call) {
    const Function *function = known_function(ev, call);
    if (is_selection(ev, call))
        reject_selection(ev, call);
    if (function->kind == CALL_REALIZER)
        check_realizer(ev, function, call);
    else if (function->kind == CALL_PERMUTATION)
        check_permutation(ev, function, call);
    else if (function->kind == CALL_DIVISIBILITY)
        check_divisibility(ev, function, call);
    else if (function->kind == CALL_INCLUSION)
        check_inclusion(ev, function, call);
    else
        (takes_expression(function) ? check_of_expression : check_of_number)(ev, function, call);
}

// A sequence or a product.
static void check_operator(Evaluator *ev, Node *node) {
    bool is_product = node->kind == NODE_PRODUCT;
    if (!is_product)
        check_signs(ev, node);
    int64_t size = is_product;
    PosetForm form = FORM_TREE;
    for (Node *operand = child_of(ev, node); operand; operand = next_of(ev, operand)) {
        check_subexpression(ev, operand);
        if (!is_product)
            size += operand->size;
        else if (size <= MAX_ELEMENTS || operand->size == 0)
            size *= operand->size;
        form = is_product || operand->poset_form != FORM_TREE ? FORM_RELATIONS : form;
    }
    set_size(ev, node, size, form);
}

void check_expression(Evaluator *ev, int root) {
    // A stray comma upsets all that is around it, so it is the one thing to mention.
    for (int i = node_at(ev, root)->kind == NODE_LIST ? root : ev->nodes_kept; i <= root; i++) {
        Node *node = node_at(ev, i);
        if (node->kind == NODE_SEQUENCE || node->kind == NODE_PRODUCT)
            check_operator(ev, node);
        else if (node->kind == NODE_CALL)
            check_call(ev, node);
    }
    check_subexpression(ev, node_at(ev, root));
}
