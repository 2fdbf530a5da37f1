// Placing and links. They are no mention, so their names wait for the end of the file.
#include "input/language/statements/statements.h"

bool name_members(Evaluator *ev, const Node *operand, const char *so) {
    if (!check_operand(ev, operand))
        return false;
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name)) {
        if (is_anonymous(ev, name))
            return refuse(ev->ctx, name->at, "'%s' is a new element each time, so %s" HINT "%s",
                          text_of(ev, name), so,
                          name->name_form == NAME_ELLIPSIS
                              ? "give it a name, here and in the order, and write e [label=...]"
                              : "number it, here and where it stands in the order: _1");
        PUSH(ev->ctx, &ev->named, member_of(ev, name));
    }
    return true;
}

static bool check_repeats(Evaluator *ev, const Demand *demand, const char *word) {
    ev->stamp++;
    for (int i = demand->start; i < ev->named.count; i++)
        if (met_before(ev, ev->named.items[i].symbol))
            return refuse(ev->ctx, ev->named.items[i].at,
                          "%s is twice in this %s" HINT "an element has one place: name it once",
                          show_source(ev->ctx, ev->named.items[i].at), word);
    return true;
}

static bool add_operand(Evaluator *ev, Demand *demand, const Node *operand) {
    int turn = demand->turns.count ? demand->turns.items[demand->turns.count - 1] + 1 : 0;
    if (!name_members(ev, operand, "only a relation can hold it"))
        return false;
    while (demand->start + demand->turns.count < ev->named.count)
        PUSH(ev->ctx, &demand->turns, turn);
    return true;
}

bool is_pair(const Evaluator *ev, const Node *node) {
    const Node *right = node->kind == NODE_CHAIN ? next_of(ev, child_of(ev, node)) : NULL;
    return right && right->kind != NODE_LABELLED && !next_of(ev, right);
}

static bool add_sides(Evaluator *ev, Demand *demand, const Node *pair) {
    const Node *left = child_of(ev, pair), *right = next_of(ev, left);
    return add_operand(ev, demand, rises(right) ? left : right) &&
           add_operand(ev, demand, rises(right) ? right : left);
}

void take_loose_route(Evaluator *ev, const Node *pair, Attributes attributes) {
    Demand demand = {STATEMENT_ATTRIBUTES, ev->named.count, .attributes = attributes,
                     .at = pair->at};
    if (add_sides(ev, &demand, pair))
        PUSH(ev->ctx, &ev->demands, demand);
}

static bool read_junction(Evaluator *ev, Demand *demand, const Node *pair) {
    const Attributes *given = &demand->attributes;
    const Node *end = given->from ? given->from : given->to;
    if (!is_pair(ev, pair) || next_of(ev, pair))
        return refuse(ev->ctx, demand->at,
                      "a junction stands between two groups" HINT "write junction {a, b} < {c, d}");
    if (ev->ctx->errors == 0 && ((given->from && given->to) || !end == has_route(&given->route)))
        return refuse(ev->ctx, demand->at,
                      "a route at a junction has either from or to, and via or bend" HINT
                      "give each a line, as in junction {a, b} < {c, d} [from=a, via=\"1, 2\"]");
    demand->leaves = given->to;
    demand->to_junction = end && end->kind == NODE_GROUP;
    return add_sides(ev, demand, pair) && (!end || add_operand(ev, demand, end));
}

static bool read_members(Evaluator *ev, Demand *demand, const Node *first) {
    const char *word = demand_words[demand->kind - STATEMENT_ROW];
    int operands = 0;
    for (const Node *item = first; item; item = next_of(ev, item), operands++) {
        if (item->kind != NODE_GROUP && !is_plain_name(item))
            return refuse(ev->ctx, item->at,
                          "'%s' takes names or groups, with commas between them" HINT
                          "write %s a, b%s",
                          word, word,
                          demand->kind == STATEMENT_LINK ? "; for an arrow, add [style=\"->\"]"
                                                         : "; the order goes on lines of its own");
        if (!add_operand(ev, demand, item))
            return false;
    }
    if (demand->kind == STATEMENT_LINK && operands != 2)
        return refuse(ev->ctx, demand->at,
                      "a link has two ends" HINT
                      "write link a, b; for one from a to each, link a, {b, c}");
    return check_repeats(ev, demand, word);
}

void take_demand(Evaluator *ev, const Statement *statement) {
    static const Bearer bearers[] = {ON_ROW, ON_COLUMN, ON_LINK, ON_JUNCTION};
    const Node *subject = node_at(ev, statement->subject);
    Demand demand = {statement->kind, ev->named.count, .at = statement->at};
    demand.attributes =
        read_attributes(ev, statement->body == NONE ? NULL : node_at(ev, statement->body),
                        bearers[statement->kind - STATEMENT_ROW]);
    if ((demand.kind == STATEMENT_JUNCTION ? read_junction : read_members)(ev, &demand, subject))
        PUSH(ev->ctx, &ev->demands, demand);
}
