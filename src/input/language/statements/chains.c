// Relations such as a < {b, c} < d.
#include "input/language/statements/statements.h"

bool check_operand(Evaluator *ev, const Node *operand) {
    if (operand->kind == NODE_GROUP && !child_of(ev, operand))
        return refuse_set_as_group(ev, operand->at, "a group cannot be empty", operand);
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name)) {
        if (name->kind == NODE_GROUP)
            return refuse_set_as_group(ev, name->at, "a group holds names, not other groups", name);
        if (!is_plain_name(name))
            return refuse_not_an_operand(ev, name);
        if (!accept_name(ev, name))
            return false;
    }
    if (operand->kind == NODE_GROUP)
        warn_of_set_as_group(ev, operand);
    return true;
}

static bool check_disjoint(Evaluator *ev, const Node *left, const Node *right) {
    if (left->kind == NODE_NAME && right->kind == NODE_NAME) {
        bool may_be_equal = right->sign == SIGN_AT_MOST || right->sign == SIGN_AT_LEAST;
        if (left->value != right->value || may_be_equal || is_anonymous(ev, left) ||
            is_anonymous(ev, right))
            return true;
        const char *shown = show_source(ev->ctx, left->at);
        return refuse(ev->ctx, right->at,
                      "the relations form a cycle: %s < %s" HINT
                      "line %d: nothing lies below itself; only <= and >= allow %s <= %s",
                      shown, shown, source_line(&ev->ctx->source, right->at.offset), shown, shown);
    }
    ev->stamp++;
    for (const Node *name = first_in(ev, left, NODE_GROUP); name; name = next_in(ev, left, name))
        met_before(ev, member_of(ev, name).symbol);
    for (const Node *name = first_in(ev, right, NODE_GROUP); name; name = next_in(ev, right, name))
        if (!is_anonymous(ev, name) && symbol_at(ev, name->value)->stamp == ev->stamp)
            return refuse_set_as_group(ev, name->at,
                                       format_text(ev->ctx,
                                                   "the two sides overlap: '%s' is in both",
                                                   show_source(ev->ctx, name->at)),
                                       right->kind == NODE_GROUP ? right : left);
    return true;
}

static bool check_chain(Evaluator *ev, const Node *chain) {
    const Node *left = NULL;
    for (const Node *right = child_of(ev, chain); right; left = right, right = next_of(ev, right))
        if (!check_operand(ev, right) || (left && !check_disjoint(ev, left, right)))
            return false;
    return true;
}

static Operand mention_operand(Evaluator *ev, const Node *operand) {
    int start = ev->operands.count;
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name))
        PUSH(ev->ctx, &ev->operands, mention(ev, member_of(ev, name)));
    return (Operand){start, ev->operands.count - start};
}

// A step with the sign `covers` makes a claim, and so does each step of a chain with attributes.
static void state_chain(Evaluator *ev, const Node *chain, bool has_attributes) {
    int kept = ev->operands.count, claims = ev->claims.count;
    const Node *left = child_of(ev, chain);
    Operand before = mention_operand(ev, left);
    for (const Node *right; (right = next_of(ev, left)); left = right) {
        Operand after = mention_operand(ev, right);
        Operand lower = rises(right) ? before : after, upper = rises(right) ? after : before;
        const int *below = ev->operands.items + lower.start,
                  *above = ev->operands.items + upper.start;
        Span at = span_between(left->at, right->at);
        if (*below != *above)
            relations_add_all(ev->ctx, &ev->relations, below, lower.count, above, upper.count, at);
        if (right->sign == SIGN_COVERS)
            PUSH(ev->ctx, &ev->claims, (CoverClaim){lower, upper, at, false});
        else if (has_attributes)
            PUSH(ev->ctx, &ev->claims, (CoverClaim){lower, upper, chain->at, true});
        if (ev->has_relations && ev->elements.count > MAX_RELATION_ELEMENTS)
            break;
        before = after;
    }
    if (ev->claims.count == claims)
        ev->operands.count = kept;
}

void take_relations(Evaluator *ev, const Node *node) {
    ev->has_relations = true;
    if (!check_only_relations(ev, node))
        return;
    for (const Node *chain = first_in(ev, node, NODE_SEQUENCE); chain; chain = next_of(ev, chain))
        if (check_chain(ev, chain))
            state_chain(ev, chain, false);
}

bool take_cover(Evaluator *ev, const Node *chain, Edge *cover) {
    if (!check_chain(ev, chain))
        return false;
    const Node *left = child_of(ev, chain);
    const Node *right = next_of(ev, left);
    int stated = ev->relations.edges.count;
    if (left->kind == NODE_NAME && right->kind == NODE_NAME && !next_of(ev, right))
        state_chain(ev, chain, true);
    if (ev->relations.edges.count == stated)
        return refuse(ev->ctx, chain->at,
                      "attributes go on one cover at a time" HINT
                      "give each pair of elements a line: (a < b) [style=\"dashed\"]");
    *cover = ev->relations.edges.items[stated];
    return true;
}
