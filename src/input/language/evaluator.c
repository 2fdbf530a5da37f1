// Names and the elements that they stand for; and the budgets that keep a short file from asking
// for endless work.
#include "input/language/evaluator.h"

#include <errno.h>
#include <stdlib.h>

bool holds_relations(const Evaluator *ev, const Node *node) {
    const Node *item = first_in(ev, node, NODE_SEQUENCE);
    while (item && item->kind != NODE_CHAIN)
        item = next_in(ev, node, item);
    return item;
}

const Function *function_of(const Evaluator *ev, const Node *call) {
    return function_named(source_token(ev->ctx, child_of(ev, call)->at));
}

const Function *known_function(const Evaluator *ev, const Node *call) {
    const Function *function = function_of(ev, call);
    if (!function)
        reject_unknown_function(ev->ctx, text_of(ev, child_of(ev, call)), child_of(ev, call)->at);
    return function;
}

bool is_selection(const Evaluator *ev, const Node *node) {
    const Function *function = node->kind == NODE_CALL ? function_of(ev, node) : NULL;
    return function && function->kind <= CALL_RANK;
}

bool is_integer(const Evaluator *ev, const Node *node) {
    if (node->kind != NODE_NAME)
        return false;
    const char *digits = text_of(ev, node) + (*text_of(ev, node) == '-');
    return *digits && consists_of(digits, DIGITS);
}

bool integer_of(const Evaluator *ev, const Node *node, int64_t *value) {
    bool whole = is_integer(ev, node);
    errno = 0;
    *value = whole ? strtoll(text_of(ev, node), NULL, 10) : 0;
    return whole && errno == 0 && *value != INT64_MIN;
}

void symbols_catch_up(Evaluator *ev) {
    RESERVE(ev->ctx, &ev->symbols, ev->names.texts.count - ev->symbols.count);
    while (ev->symbols.count < ev->names.texts.count)
        ev->symbols.items[ev->symbols.count++] = (NameRecord){.element = NONE, .definition = NONE};
}

bool is_anonymous(const Evaluator *ev, const Node *name) {
    return name->name_form == NAME_ELLIPSIS ||
           (name->name_form == NAME_UNLABELLED && !text_of(ev, name)[1]);
}

bool is_defined(const Evaluator *ev, const Node *name) {
    return name->name_form == NAME_BARE && symbol_at(ev, name->value)->definition != NONE;
}

void accept_name(Evaluator *ev, const Node *name) {
    if (is_defined(ev, name)) {
        const char *shown = show_node(ev, name);
        reject(ev->ctx, name->at,
               "'%s' names an expression, and cannot stand for an element" HINT
               "put all of it below x with %s ; x, or quote an element: \"%s\"",
               shown, shown, shown);
    }
    if (name->name_form == NAME_QUOTED && !*text_of(ev, name))
        reject(ev->ctx, name->at,
               "an element's name cannot be empty" HINT
               "an unlabelled element is written _, or _1 to mention it again");
    NameRecord *symbol = symbol_at(ev, name->value);
    if (!symbol->has_form && !is_anonymous(ev, name)) {
        symbol->form = name->name_form;
        symbol->has_form = true;
    }
}

Member member_of(const Evaluator *ev, const Node *name) {
    if (name->name_form == NAME_ELLIPSIS)
        return (Member){ELLIPSIS, name->at};
    return (Member){is_anonymous(ev, name) ? NONE : name->value, name->at};
}

Name symbol_name(const Evaluator *ev, int symbol) {
    if (symbol < 0)
        return (Name){"_", NAME_UNLABELLED};
    return (Name){ev->names.texts.items[symbol], symbol_at(ev, symbol)->form};
}

bool met_before(Evaluator *ev, int symbol) {
    if (symbol < 0)
        return false;
    bool met = symbol_at(ev, symbol)->stamp == ev->stamp;
    symbol_at(ev, symbol)->stamp = ev->stamp;
    return met;
}

int mention(Evaluator *ev, Member member) {
    if (member.symbol >= 0) {
        NameRecord *symbol = symbol_at(ev, member.symbol);
        if (symbol->element != NONE)
            return symbol->element;
        symbol->element = ev->elements.count;
    }
    PUSH(ev->ctx, &ev->elements, member);
    return ev->elements.count - 1;
}

void defer(Evaluator *ev, Deferred statement, const Attributes *attributes) {
    statement.attributes = attributes ? CLONE(ev->ctx, Attributes, attributes, 1) : NULL;
    PUSH(ev->ctx, &ev->deferred, statement);
    ev->nodes_kept = statement.subject == NONE ? ev->nodes_kept : ev->nodes.count;
}

void spend_work(Evaluator *ev, int64_t steps, Span at) {
    ev->halted = (ev->work_left -= steps) < 0;
    if (ev->halted)
        reject(ev->ctx, at,
               "too much work: the limit is 40,000,000 steps of evaluation" HINT
               "each use of a `let` name or a selection is worked out anew");
}

void spend_on_lines(Evaluator *ev, int64_t lines, const Attributes *attributes, Span at) {
    enum { WORK_OF_LINE = 40 };
    spend_work(ev, lines * (WORK_OF_LINE + (attributes ? attributes->route.via.count : 0)), at);
}

void spend_text(Evaluator *ev, size_t bytes, Span at) {
    ev->halted = (ev->text_left -= (int64_t)bytes) < 0;
    if (ev->halted)
        reject(ev->ctx, at,
               "too much generated text: the limit is 64 MiB of names, labels and styles" HINT
               "what is made of unlabelled elements (_) needs no names");
}
