// The statements that are no mention. Their form is checked here, and their names at the end.
#include "input/language/statements/statements.h"

#define ONLY_IN_RELATIONS "only a relation can hold it"
#define MEMBERS "names, groups and selections"

// A misspelt selection has its own message.
static bool is_members(const Evaluator *ev, const Node *node) {
    if (node->kind == NODE_CALL)
        known_function(ev, node);
    return node->kind == NODE_GROUP || is_plain_name(node) || is_selection(ev, node);
}

static void check_names(Evaluator *ev, const Node *operand, const char *so) {
    check_operand(ev, operand, false);
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name))
        if (name->kind == NODE_NAME && is_anonymous(ev, name))
            reject(ev->ctx, name->at, "'%s' is a new element each time, so %s" HINT "%s",
                   text_of(ev, name), so,
                   name->name_form == NAME_ELLIPSIS
                       ? "give it a name, here and in the order, and write e [label=...]"
                       : "number it, here and where it stands in the order: _1");
}

static void check_selection(Evaluator *ev, const Node *call) {
    const Function *function = function_of(ev, call);
    const Node *first = first_argument(ev, call), *second = first ? next_of(ev, first) : NULL;
    CallKind kind = function->kind;
    if (kind == CALL_RANK &&
        (!first || second || !is_integer(ev, first) || *text_of(ev, first) == '-'))
        reject_arguments(ev->ctx, function, call->at, "one whole number, from 0");
    if (kind == CALL_INTERVAL && (!second || next_of(ev, second)))
        reject_arguments(ev->ctx, function, call->at, "a lower and an upper end");
    if (kind != CALL_RANK && !first != (kind >= CALL_MINIMAL))
        reject_arguments(ev->ctx, function, call->at, first ? "no arguments" : MEMBERS);
    for (const Node *item = first; item && kind != CALL_RANK; item = next_of(ev, item)) {
        if (!is_members(ev, item))
            reject_arguments(ev->ctx, function, item->at, MEMBERS);
        check_names(ev, item, ONLY_IN_RELATIONS);
    }
}

void check_members(Evaluator *ev, const Node *operand, const char *so) {
    for (const Node *node = first_under(ev, operand); node <= operand; node++)
        if (is_selection(ev, node))
            check_selection(ev, node);
    check_names(ev, operand, so);
}

bool is_pair(const Evaluator *ev, const Node *node) {
    const Node *right = node->kind == NODE_CHAIN ? next_of(ev, child_of(ev, node)) : NULL;
    return right && right->kind != NODE_LABELLED && !next_of(ev, right);
}

void check_pair(Evaluator *ev, const Node *pair) {
    for (const Node *side = child_of(ev, pair); side; side = next_of(ev, side))
        check_members(ev, side, ONLY_IN_RELATIONS);
}

static void check_junction(Evaluator *ev, const Statement *statement, const Attributes *given) {
    const Node *pair = node_at(ev, statement->subject);
    int end = given->from ? given->from : given->to;
    if (end)
        check_members(ev, node_at(ev, end), ONLY_IN_RELATIONS);
    if (!is_pair(ev, pair) || next_of(ev, pair))
        reject(ev->ctx, statement->at,
               "a junction stands between two groups" HINT "write junction {a, b} < {c, d}");
    if (ev->ctx->errors == 0 && ((given->from && given->to) || !end == has_route(&given->route)))
        reject(ev->ctx, statement->at,
               "a route at a junction has either from or to, and via or bend" HINT
               "give each a line, as in junction {a, b} < {c, d} [from=a, via=\"1, 2\"]");
    check_pair(ev, pair);
}

static void check_covers(Evaluator *ev, const Statement *statement) {
    const Node *subject = node_at(ev, statement->subject);
    if (!is_members(ev, subject) || is_plain_name(subject) || next_of(ev, subject) ||
        statement->body == NONE)
        reject(ev->ctx, statement->at,
               "at the start of a line, 'covers' takes one group or selection, and "
               "attributes" HINT "write covers {a, b, c} [style=\"red\"]; as a relation "
               "sign, it follows the upper element on its line: c covers {a, b}");
    check_members(ev, subject, ONLY_IN_RELATIONS);
}

static void check_list(Evaluator *ev, const Statement *statement) {
    const char *word = demand_words[statement->kind - STATEMENT_ROW];
    bool is_link = statement->kind == STATEMENT_LINK;
    int operands = 0;
    for (const Node *item = node_at(ev, statement->subject); item;
         item = next_of(ev, item), operands++) {
        if (!is_members(ev, item))
            reject(ev->ctx, item->at,
                   "'%s' takes names, groups or selections, with commas between them" HINT
                   "write %s a, b; %s",
                   word, word,
                   is_link ? "for an arrow, add [style=\"->\"]"
                           : "the order goes on lines of its own");
        check_members(ev, item, ONLY_IN_RELATIONS);
    }
    if (is_link && operands != 2)
        reject(ev->ctx, statement->at,
               "a link has two ends" HINT
               "write link a, b; for one from a to each, link a, {b, c}");
}

void take_demand(Evaluator *ev, const Statement *statement) {
    static const Bearer bearers[] = {ON_ROW,    ON_COLUMN, ON_LINK, ON_JUNCTION,
                                     ON_REGION, ON_ONLY,   ON_COVER};
    StatementKind kind = statement->kind;
    Attributes given = read_attributes(ev, statement, bearers[kind - STATEMENT_ROW]);
    if (kind == STATEMENT_JUNCTION)
        check_junction(ev, statement, &given);
    else if (statement->subject != NONE)
        (kind == STATEMENT_COVERS ? check_covers : check_list)(ev, statement);
    defer(ev, (Deferred){kind, statement->subject, .at = statement->at}, &given);
}
