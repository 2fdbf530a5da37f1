// The table of functions, and what each accepts.
#include "input/language/functions.h"

#include "base/bounds.h"
#include "base/numbers.h"
#include "base/suggest.h"
#include <string.h>

static const Function functions[] = {
    {"realizer", "a < b < c, b < a < c", CALL_REALIZER, 0, 0},
    {"permutation", "3, 1, 4, 2", CALL_PERMUTATION, 0, 0},
    {"chain", "4", CALL_CHAIN, 0, 0},
    {"antichain", "4", CALL_ANTICHAIN, 0, 0},
    {"fence", "5", CALL_FAMILY, FAMILY_FENCE, 0},
    {"crown", "3", CALL_FAMILY, FAMILY_CROWN, 2},
    {"standard", "3", CALL_FAMILY, FAMILY_STANDARD, 2},
    {"divisors", "60", CALL_DIVISORS, 0, 1},
    {"divisibility", "1..12, 18", CALL_DIVISIBILITY, 0, 0},
    {"boolean", "3", CALL_FAMILY, FAMILY_BOOLEAN, 0},
    {"inclusion", "{}, {a}, {a, b}", CALL_INCLUSION, 0, 0},
    {"young", "4", CALL_FAMILY, FAMILY_YOUNG, 0},
    {"dominance", "6", CALL_FAMILY, FAMILY_DOMINANCE, 0},
    {"partitions", "4", CALL_FAMILY, FAMILY_PARTITIONS, 1},
    {"bruhat", "3", CALL_FAMILY, FAMILY_BRUHAT, 1},
    {"weak", "3", CALL_FAMILY, FAMILY_WEAK, 1},
    {"tamari", "4", CALL_FAMILY, FAMILY_TAMARI, 0},
    {"dual", "a ; (b || c)", CALL_DUAL, 0, 0},
    {"ideals", "a ; (b || c)", CALL_IDEALS, 0, 0},
    {"completion", "crown(3)", CALL_COMPLETION, 0, 0},
};

const Function *function_named(const char *name) {
    for (int i = 0; i < COUNT_OF(functions); i++)
        if (strcmp(functions[i].name, name) == 0)
            return &functions[i];
    return NULL;
}

const Function *function_of(const Evaluator *ev, const Node *call) {
    const Node *head = child_of(ev, call);
    return head->name_form == NAME_BARE ? function_named(text_of(ev, head)) : NULL;
}

static void report_unknown_function(Evaluator *ev, const Node *call) {
    const Node *head = child_of(ev, call);
    report_error(ev->ctx, head->at, "unknown function '%s'", show_source(ev->ctx, head->at));
    Suggestion suggestion = {.word = text_of(ev, head)};
    Writer list = writer_to_memory(ev->ctx);
    for (int i = 0; i < COUNT_OF(functions); i++) {
        suggestion_offer(&suggestion, functions[i].name);
        write_format(&list, "%s%s", i ? ", " : "", functions[i].name);
    }
    if (suggestion.best) {
        report_hint(ev->ctx, "did you mean '%s'?", suggestion.best);
        return;
    }
    report_hint(ev->ctx, "the functions are %s", writer_string(&list));
    report_hint(ev->ctx, "a name with parentheses needs dollar signs or quotes: $f(x)$");
}

static bool is_integer(const Evaluator *ev, const Node *node) {
    if (node->kind != NODE_NAME)
        return false;
    const char *digits = text_of(ev, node) + (*text_of(ev, node) == '-');
    const char *end = digits;
    while (*end >= '0' && *end <= '9')
        end++;
    return end > digits && !*end;
}

bool integer_of(const Evaluator *ev, const Node *node, int64_t *value) {
    *value = 0;
    if (!is_integer(ev, node))
        return false;
    const char *text = text_of(ev, node);
    int sign = *text == '-' ? -1 : 1;
    for (text += sign < 0; *text; text++) {
        if (*value > (INT64_MAX - (*text - '0')) / 10) {
            *value = sign * INT64_MAX;
            return false;
        }
        *value = 10 * *value + (*text - '0');
    }
    *value *= sign;
    return true;
}

static bool reject(Evaluator *ev, const Function *function, Span at, const char *wanted) {
    report_error(ev->ctx, at, "%s takes %s", function->name, wanted);
    report_hint(ev->ctx, "for example: %s(%s)", function->name, function->example);
    return false;
}

static bool check_integer(Evaluator *ev, const Function *function, const Node *node,
                          const char *wanted, int64_t *value) {
    if (integer_of(ev, node, value))
        return true;
    if (!is_integer(ev, node))
        return reject(ev, function, node->at, wanted);
    report_error(ev->ctx, node->at, "this number is too large: the limit is 2^63 - 1");
    return false;
}

static bool check_of_number(Evaluator *ev, const Function *function, Node *call) {
    static const char *const wanted[] = {"one whole number", "one whole number, at least 1",
                                         "one whole number, at least 2"};
    const Node *argument = first_argument(ev, call);
    if (!argument || next_of(ev, argument) || !is_integer(ev, argument))
        return reject(ev, function, argument ? argument->at : call->at, wanted[function->least]);
    int64_t n;
    integer_of(ev, argument, &n);
    if (n < function->least)
        return reject(ev, function, argument->at,
                      function->least ? wanted[function->least] : "no negative number");
    if (function->kind == CALL_DIVISORS)
        return check_integer(ev, function, argument, wanted[1], &n) &&
               set_size(ev, call, 1, FORM_RELATIONS);
    if (function->kind == CALL_FAMILY)
        return set_size(ev, call, family_size(function->family, n), FORM_RELATIONS);
    return set_size(ev, call, n, FORM_TREE);
}

static bool check_of_expression(Evaluator *ev, const Function *function, Node *call) {
    Node *argument = first_argument(ev, call);
    if (!argument || next_of(ev, argument))
        return reject(ev, function, call->at, "one expression");
    if (!check_subexpression(ev, argument))
        return false;
    int size = argument->size;
    if (function->kind == CALL_DUAL)
        return set_size(ev, call, size,
                        argument->poset_form == FORM_TREE ? FORM_TREE : FORM_RELATIONS);
    return set_size(ev, call, function->kind == CALL_IDEALS ? size + 1 : max_int(size, 1),
                    FORM_RELATIONS);
}

static bool check_divisibility(Evaluator *ev, const Function *function, Node *call) {
    const char *wanted = "whole numbers and rising ranges of them, none negative";
    int64_t longest = 0;
    for (const Node *item = first_argument(ev, call); item; item = next_of(ev, item)) {
        const Node *first = item->kind == NODE_RANGE ? child_of(ev, item) : item;
        const Node *last = item->kind == NODE_RANGE ? next_of(ev, first) : item;
        int64_t from;
        int64_t to;
        if (!check_integer(ev, function, first, wanted, &from) ||
            !check_integer(ev, function, last, wanted, &to))
            return false;
        if (from < 0 || to < from)
            return reject(ev, function, item->at, wanted);
        int64_t length = to - from < MAX_ELEMENTS ? to - from + 1 : MAX_ELEMENTS;
        longest = length > longest ? length : longest;
    }
    return set_size(ev, call, longest, FORM_RELATIONS);
}

static bool check_inclusion(Evaluator *ev, const Function *function, Node *call) {
    for (const Node *set = first_argument(ev, call); set; set = next_of(ev, set)) {
        if (set->kind != NODE_GROUP)
            return reject(ev, function, set->at, "sets in braces");
        for (const Node *name = child_of(ev, set); name; name = next_of(ev, name))
            if (name->kind != NODE_NAME || name->enclosed || name->name_form == NAME_UNLABELLED ||
                !*text_of(ev, name))
                return reject(ev, function, name->at, "sets whose members are names");
    }
    return set_size(ev, call, first_argument(ev, call) != NULL, FORM_RELATIONS);
}

static bool report_missing_commas(Evaluator *ev, const Node *number) {
    const char *digits = show_source(ev->ctx, number->at);
    Writer list = writer_to_memory(ev->ctx);
    for (const char *digit = digits; *digit; digit++)
        if (*digit >= '0' && *digit <= '9')
            write_format(&list, "%s%c", list.length ? ", " : "", *digit);
    report_error(ev->ctx, number->at, "a permutation needs commas between its numbers");
    report_hint(ev->ctx, "write: permutation(%s)", writer_string(&list));
    return false;
}

static bool check_permutation(Evaluator *ev, const Function *function, Node *call) {
    const Node *first = first_argument(ev, call);
    if (first && !next_of(ev, first) && is_integer(ev, first) && *text_of(ev, first) != '-' &&
        text_of(ev, first)[1])
        return report_missing_commas(ev, first);
    int64_t count = 0;
    for (const Node *item = first; item; item = next_of(ev, item), count++) {
        int64_t value;
        if (!check_integer(ev, function, item, "distinct integers", &value) ||
            !accept_name(ev, item))
            return false;
    }
    return set_size(ev, call, count, FORM_REALIZER);
}

static bool rises(const Node *right) {
    return right->sign == SIGN_LESS || right->sign == SIGN_AT_MOST;
}

// Returns its length, or NONE after an error.
static int check_linear_order(Evaluator *ev, const Function *function, const Node *order) {
    const char *wanted = "linear orders: names with < between them, or with >";
    const Node *first = order->kind == NODE_CHAIN ? child_of(ev, order) : order;
    int length = 0;
    for (const Node *name = first; name; name = name == order ? NULL : next_of(ev, name)) {
        bool turns = name != first && rises(name) != rises(next_of(ev, first));
        if (name->kind != NODE_NAME || name->enclosed || turns || name->sign == SIGN_COVERS) {
            reject(ev, function, name->at, wanted);
            return NONE;
        }
        if (!accept_name(ev, name))
            return NONE;
        length++;
    }
    return length;
}

static bool check_realizer(Evaluator *ev, const Function *function, Node *call) {
    int orders = 0;
    int longest = 0;
    for (const Node *order = first_argument(ev, call); order; order = next_of(ev, order)) {
        int length = check_linear_order(ev, function, order);
        if (length == NONE)
            return false;
        longest = max_int(longest, length);
        orders++;
    }
    if (orders == 0)
        return reject(ev, function, call->at, "one or more linear orders");
    return set_size(ev, call, longest,
                    orders == 1   ? FORM_TREE
                    : orders == 2 ? FORM_REALIZER
                                  : FORM_RELATIONS);
}

bool check_call(Evaluator *ev, Node *call) {
    const Function *function = function_of(ev, call);
    if (!function) {
        report_unknown_function(ev, call);
        return false;
    }
    switch (function->kind) {
    case CALL_REALIZER:
        return check_realizer(ev, function, call);
    case CALL_PERMUTATION:
        return check_permutation(ev, function, call);
    case CALL_DIVISIBILITY:
        return check_divisibility(ev, function, call);
    case CALL_INCLUSION:
        return check_inclusion(ev, function, call);
    case CALL_DUAL:
    case CALL_IDEALS:
    case CALL_COMPLETION:
        return check_of_expression(ev, function, call);
    default:
        return check_of_number(ev, function, call);
    }
}
