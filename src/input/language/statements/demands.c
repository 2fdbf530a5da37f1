// The statements that are no mention. Their form is checked here, and their names at the end.
#include "input/language/statements/statements.h"

#define ONLY_IN_RELATIONS "only a relation can hold it"

static bool is_members(const Evaluator *ev, const Node *node) {
    return node->kind == NODE_GROUP || is_plain_name(node) || is_selection(ev, node);
}

// A misspelt selection has its own message.
static bool check_known(Evaluator *ev, const Node *node) {
    return node->kind != NODE_CALL || function_of(ev, node) ||
           refuse_unknown_function(ev->ctx, text_of(ev, child_of(ev, node)),
                                   child_of(ev, node)->at);
}

static bool check_names(Evaluator *ev, const Node *operand, const char *so) {
    if (!check_operand(ev, operand, false))
        return false;
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name))
        if (name->kind == NODE_NAME && is_anonymous(ev, name))
            return refuse(ev->ctx, name->at, "'%s' is a new element each time, so %s" HINT "%s",
                          text_of(ev, name), so,
                          name->name_form == NAME_ELLIPSIS
                              ? "give it a name, here and in the order, and write e [label=...]"
                              : "number it, here and where it stands in the order: _1");
    return true;
}

static bool check_selection(Evaluator *ev, const Node *call) {
    const Function *function = function_of(ev, call);
    const Node *first = first_argument(ev, call), *second = first ? next_of(ev, first) : NULL;
    if (function->kind == CALL_RANK)
        return (first && !second && is_integer(ev, first) && *text_of(ev, first) != '-') ||
               refuse_arguments(ev->ctx, function, call->at, "one whole number, from 0");
    if (function->kind >= CALL_MINIMAL)
        return !first || refuse_arguments(ev->ctx, function, call->at, "no arguments");
    if (function->kind == CALL_INTERVAL && (!second || next_of(ev, second)))
        return refuse_arguments(ev->ctx, function, call->at, "a lower and an upper end");
    const Node *item = first;
    for (; item && is_members(ev, item); item = next_of(ev, item))
        if (!check_names(ev, item, ONLY_IN_RELATIONS))
            return false;
    return (first && !item) || ((!item || check_known(ev, item)) &&
                                refuse_arguments(ev->ctx, function, item ? item->at : call->at,
                                                 "names, groups and selections"));
}

bool check_members(Evaluator *ev, const Node *operand, const char *so) {
    for (const Node *node = first_under(ev, operand); node <= operand; node++)
        if (is_selection(ev, node) && !check_selection(ev, node))
            return false;
    return check_names(ev, operand, so);
}

bool is_pair(const Evaluator *ev, const Node *node) {
    const Node *right = node->kind == NODE_CHAIN ? next_of(ev, child_of(ev, node)) : NULL;
    return right && right->kind != NODE_LABELLED && !next_of(ev, right);
}

bool check_pair(Evaluator *ev, const Node *pair) {
    return check_members(ev, child_of(ev, pair), ONLY_IN_RELATIONS) &&
           check_members(ev, next_of(ev, child_of(ev, pair)), ONLY_IN_RELATIONS);
}

static bool check_junction(Evaluator *ev, const Statement *statement, const Attributes *given) {
    const Node *pair = node_at(ev, statement->subject);
    int end = given->from ? given->from : given->to;
    if (!is_pair(ev, pair) || next_of(ev, pair))
        return refuse(ev->ctx, statement->at,
                      "a junction stands between two groups" HINT "write junction {a, b} < {c, d}");
    if (ev->ctx->errors == 0 && ((given->from && given->to) || !end == has_route(&given->route)))
        return refuse(ev->ctx, statement->at,
                      "a route at a junction has either from or to, and via or bend" HINT
                      "give each a line, as in junction {a, b} < {c, d} [from=a, via=\"1, 2\"]");
    return check_pair(ev, pair) && (!end || check_members(ev, node_at(ev, end), ONLY_IN_RELATIONS));
}

static bool check_covers(Evaluator *ev, const Statement *statement) {
    const Node *subject = statement->subject == NONE ? NULL : node_at(ev, statement->subject);
    if (subject && !check_known(ev, subject))
        return false;
    if (subject && (statement->body == NONE || next_of(ev, subject) || is_plain_name(subject) ||
                    !is_members(ev, subject)))
        return refuse(ev->ctx, statement->at,
                      "at the start of a line, 'covers' takes one group or selection, and "
                      "attributes" HINT "write covers {a, b, c} [style=\"red\"]; as a relation "
                      "sign, it follows the upper element on its line: c covers {a, b}");
    return !subject || check_members(ev, subject, ONLY_IN_RELATIONS);
}

static bool check_list(Evaluator *ev, const Statement *statement) {
    const char *word = demand_words[statement->kind - STATEMENT_ROW];
    bool is_link = statement->kind == STATEMENT_LINK;
    int operands = 0;
    for (const Node *item = node_at(ev, statement->subject); item;
         item = next_of(ev, item), operands++) {
        if (!is_members(ev, item))
            return check_known(ev, item) &&
                   refuse(ev->ctx, item->at,
                          "'%s' takes names, groups or selections, with commas between them" HINT
                          "write %s a, b; %s",
                          word, word,
                          is_link ? "for an arrow, add [style=\"->\"]"
                                  : "the order goes on lines of its own");
        if (!check_members(ev, item, ONLY_IN_RELATIONS))
            return false;
    }
    return !is_link || operands == 2 ||
           refuse(ev->ctx, statement->at,
                  "a link has two ends" HINT
                  "write link a, b; for one from a to each, link a, {b, c}");
}

void take_demand(Evaluator *ev, const Statement *statement) {
    static const Bearer bearers[] = {ON_ROW,    ON_COLUMN, ON_LINK, ON_JUNCTION,
                                     ON_REGION, ON_ONLY,   ON_COVER};
    StatementKind kind = statement->kind;
    Attributes given = read_attributes(ev, statement, bearers[kind - STATEMENT_ROW]);
    if (kind == STATEMENT_JUNCTION ? check_junction(ev, statement, &given)
        : kind == STATEMENT_COVERS ? check_covers(ev, statement)
                                   : check_list(ev, statement))
        defer(ev, (Deferred){kind, statement->subject, .at = statement->at}, &given);
}
