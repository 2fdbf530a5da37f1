// What the check and the evaluation both read from a call.
#include "input/language/expressions/stack.h"

#include <string.h>

const Function *function_of(const Evaluator *ev, const Node *call) {
    const Node *head = child_of(ev, call);
    return head->name_form == NAME_BARE ? function_named(text_of(ev, head)) : NULL;
}

bool is_integer(const Evaluator *ev, const Node *node) {
    if (node->kind != NODE_NAME)
        return false;
    const char *digits = text_of(ev, node) + (*text_of(ev, node) == '-');
    return *digits && !digits[strspn(digits, "0123456789")];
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
