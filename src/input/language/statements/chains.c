// Relations such as a < {b, c} < d.
#include "input/language/statements/statements.h"

void check_operand(Evaluator *ev, const Node *operand, bool in_relation) {
    if (operand->kind == NODE_GROUP && !child_of(ev, operand))
        reject_set_as_group(ev, operand->at, "a group cannot be empty", operand);
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name)) {
        if (name->kind == NODE_GROUP)
            reject_set_as_group(ev, name->at, "a group holds names, not other groups", name);
        if (!in_relation && is_selection(ev, name))
            continue;
        if (!is_plain_name(name))
            reject_not_an_operand(ev, name);
        accept_name(ev, name);
    }
    if (operand->kind == NODE_GROUP)
        warn_of_set_as_group(ev, operand);
}

static void check_disjoint(Evaluator *ev, const Node *left, Sign sign, const Node *right) {
    if (left->kind == NODE_NAME && right->kind == NODE_NAME) {
        bool may_be_equal =
            sign == SIGN_AT_MOST || sign == SIGN_AT_LEAST ||
            (sign != SIGN_COVERS && (ev->document->settings.cycles == CYCLES_MERGE ||
                                     ev->settings.cycles == CYCLES_MERGE));
        if (left->value != right->value || may_be_equal || is_anonymous(ev, left) ||
            is_anonymous(ev, right))
            return;
        const char *shown = show_node(ev, left);
        reject(ev->ctx, right->at,
               "the relations form a cycle: %s < %s" HINT
               "%s: nothing lies below itself; only <= and >= allow %s <= %s",
               shown, shown, show_line(ev->ctx, right->at), shown, shown);
    }
    ev->stamp++;
    for (const Node *name = first_in(ev, left, NODE_GROUP); name; name = next_in(ev, left, name))
        met_before(ev, member_of(ev, name).symbol);
    for (const Node *name = first_in(ev, right, NODE_GROUP); name; name = next_in(ev, right, name))
        if (!is_anonymous(ev, name) && symbol_at(ev, name->value)->stamp == ev->stamp)
            reject_set_as_group(
                ev, name->at,
                format_text(ev->ctx, "the two sides overlap: '%s' is in both", show_node(ev, name)),
                right->kind == NODE_GROUP ? right : left);
}

// What a step of a chain leads to, without any label of its sign.
static const Node *operand_of(const Evaluator *ev, const Node *step) {
    return step->kind == NODE_LABELLED ? next_of(ev, child_of(ev, step)) : step;
}

static void warn_of_repeats(Evaluator *ev, const Node *group) {
    ev->stamp++;
    const Node *name = child_of(ev, group);
    while (name && !met_before(ev, member_of(ev, name).symbol))
        name = next_of(ev, name);
    if (name)
        report_warning(ev->ctx, name->at,
                       "%s is twice in this group, and is one element" HINT
                       "for three dots that are a new element each time, write ..., as in "
                       "{..., 0, ...}; otherwise give each its own name",
                       show_node(ev, name));
}

static void check_chain(Evaluator *ev, const Node *chain) {
    for (const Node *step = child_of(ev, chain), *left = NULL; step; step = next_of(ev, step)) {
        const Node *right = operand_of(ev, step);
        check_operand(ev, right, true);
        if (left)
            check_disjoint(ev, left, step->sign, right);
        if (right->kind == NODE_GROUP)
            warn_of_repeats(ev, right);
        left = right;
    }
}

static IntVector mention_operand(Evaluator *ev, const Node *operand) {
    IntVector elements = {0};
    for (const Node *name = first_in(ev, operand, NODE_GROUP); name;
         name = next_in(ev, operand, name))
        PUSH(ev->ctx, &elements, mention(ev, member_of(ev, name)));
    if (elements.count > 1)
        defer(ev, (Deferred){STATEMENT_ELEMENTS, NONE, operand->at, .lower = elements}, NULL);
    return elements;
}

// A step with the sign `covers` makes a claim, and so does one with a label or attributes, whose
// covers are stated one by one.
static void state_step(Evaluator *ev, Deferred claim, const Node *right, Span at) {
    const int *lower = claim.lower.items, *upper = claim.upper.items;
    if (right->kind == NODE_LABELLED)
        read_label(ev, child_of(ev, right), false, &claim.label);
    bool marked = claim.attributes || right->kind == NODE_LABELLED;
    if (marked && *lower == *upper)
        reject(ev->ctx, at,
               "an element does not cover itself" HINT
               "only covers are drawn, so only they take attributes");
    if (marked)
        spend_on_lines(ev, (int64_t)claim.lower.count * claim.upper.count - 1, claim.attributes,
                       at);
    else if (*lower != *upper)
        relations_add_all(ev->ctx, &ev->relations, lower, claim.lower.count, upper,
                          claim.upper.count, at);
    for (int i = 0; i < claim.lower.count && marked; i++)
        for (int j = 0; j < claim.upper.count; j++)
            relations_add(ev->ctx, &ev->relations, lower[i], upper[j], at);
    if (marked || right->sign == SIGN_COVERS)
        defer(ev, claim, claim.attributes);
}

static void state_chain(Evaluator *ev, const Node *chain, const Attributes *attributes) {
    check_chain(ev, chain);
    int deferred = ev->deferred.count;
    const Node *left = child_of(ev, chain);
    IntVector before = mention_operand(ev, left);
    for (const Node *right; (right = next_of(ev, left)); left = right) {
        IntVector after = mention_operand(ev, operand_of(ev, right));
        Span at = span_between(left->at, right->at);
        Deferred claim = {STATEMENT_PLAIN,
                          NONE,
                          attributes ? chain->at : at,
                          rises(right) ? before : after,
                          rises(right) ? after : before,
                          .attributes = attributes};
        state_step(ev, claim, right, at);
        mem_free(ev->ctx, ev->deferred.count == deferred ? before.items : NULL);
        before = after;
        if (ev->has_relations && ev->elements.count > MAX_RELATION_ELEMENTS)
            break;
    }
    mem_free(ev->ctx, ev->deferred.count == deferred ? before.items : NULL);
}

void take_relations(Evaluator *ev, const Node *node, const Attributes *attributes) {
    ev->has_relations |= !attributes;
    check_only_relations(ev, node);
    for (const Node *chain = first_in(ev, node, NODE_SEQUENCE); chain;
         chain = next_in(ev, node, chain))
        state_chain(ev, chain, attributes);
}
