// Relations such as a < {b, c} < d, and the claim that some of them are covers.
#include "input/language/evaluator.h"

#include "base/bounds.h"
#include "base/edge_search.h"
#include "text/names.h"

// For fewer claims than this, it is not worth listing the covers.
enum { MANY_CLAIMS = 16 };

bool holds_relations(const Evaluator *ev, const Node *node) {
    if (node->kind != NODE_SEQUENCE)
        return node->kind == NODE_CHAIN;
    for (const Node *item = child_of(ev, node); item; item = next_of(ev, item))
        if (item->kind == NODE_CHAIN)
            return true;
    return false;
}

// The names of an operand run from here, as siblings in a group and alone otherwise.
static const Node *first_name(const Evaluator *ev, const Node *operand) {
    return operand->kind == NODE_GROUP ? child_of(ev, operand) : operand;
}

static const Node *next_name(const Evaluator *ev, const Node *operand, const Node *name) {
    return operand == name ? NULL : next_of(ev, name);
}

bool check_operand(Evaluator *ev, const Node *operand) {
    if (operand->kind == NODE_GROUP && !child_of(ev, operand)) {
        report_set_as_group(ev, operand->at, "a group cannot be empty", operand);
        return false;
    }
    for (const Node *name = first_name(ev, operand); name; name = next_name(ev, operand, name)) {
        if (name->kind == NODE_GROUP) {
            report_set_as_group(ev, name->at, "a group holds names, not other groups", name);
            return false;
        }
        if (name->kind != NODE_NAME || name->enclosed) {
            report_not_an_operand(ev, name);
            return false;
        }
        if (!accept_name(ev, name))
            return false;
    }
    if (operand->kind == NODE_GROUP)
        warn_of_set_as_group(ev, operand);
    return true;
}

static bool allows_equality(const Node *right) {
    return right->sign == SIGN_AT_MOST || right->sign == SIGN_AT_LEAST;
}

static bool check_disjoint(Evaluator *ev, const Node *left, const Node *right) {
    if (left->kind == NODE_NAME && right->kind == NODE_NAME) {
        if (left->value != right->value || allows_equality(right) || is_anonymous(ev, left) ||
            is_anonymous(ev, right))
            return true;
        const char *shown = show_source(ev->ctx, left->at);
        report_error(ev->ctx, right->at, "the relations form a cycle: %s < %s", shown, shown);
        report_hint(ev->ctx, "line %d: nothing lies below itself; only <= and >= allow %s <= %s",
                    source_line(&ev->ctx->source, right->at.offset), shown, shown);
        return false;
    }
    ev->stamp++;
    for (const Node *name = first_name(ev, left); name; name = next_name(ev, left, name))
        if (!is_anonymous(ev, name))
            symbol_at(ev, name->value)->stamp = ev->stamp;
    for (const Node *name = first_name(ev, right); name; name = next_name(ev, right, name))
        if (!is_anonymous(ev, name) && symbol_at(ev, name->value)->stamp == ev->stamp) {
            Writer what = writer_to_memory(ev->ctx);
            write_format(&what, "the two sides overlap: '%s' is in both",
                         show_source(ev->ctx, name->at));
            report_set_as_group(ev, name->at, writer_string(&what),
                                right->kind == NODE_GROUP ? right : left);
            return false;
        }
    return true;
}

static bool check_chain(Evaluator *ev, const Node *chain) {
    const Node *left = NULL;
    for (const Node *right = child_of(ev, chain); right; left = right, right = next_of(ev, right))
        if (!check_operand(ev, right) || (left && !check_disjoint(ev, left, right)))
            return false;
    return true;
}

static void claim_covers(Evaluator *ev, const int *lower, int lower_count, const int *upper,
                         int upper_count, Span at) {
    int start = ev->claimed.count;
    for (int i = 0; i < lower_count + upper_count; i++)
        PUSH(ev->ctx, &ev->claimed, i < lower_count ? lower[i] : upper[i - lower_count]);
    PUSH(ev->ctx, &ev->claims,
         (CoverClaim){start, lower_count, start + lower_count, upper_count, at, false});
}

static void relate(Evaluator *ev, const int *lower, int lower_count, const int *upper,
                   int upper_count, Sign sign, Span at) {
    if (lower[0] != upper[0])
        relations_add_all(ev->ctx, &ev->relations, lower, lower_count, upper, upper_count, at);
    if (sign == SIGN_COVERS)
        claim_covers(ev, lower, lower_count, upper, upper_count, at);
}

// Leaves the elements of all the operands in ev->operands.
static void state_chain(Evaluator *ev, const Node *chain) {
    IntVector *operands = &ev->operands;
    operands->count = 0;
    const Node *left = NULL;
    int left_start = 0;
    for (const Node *right = child_of(ev, chain); right; left = right, right = next_of(ev, right)) {
        int start = operands->count;
        for (const Node *name = first_name(ev, right); name; name = next_name(ev, right, name))
            PUSH(ev->ctx, operands, mention(ev, member_of(ev, name)));
        const int *lefts = operands->items + left_start;
        const int *rights = operands->items + start;
        int left_count = start - left_start;
        int right_count = operands->count - start;
        left_start = start;
        if (!left)
            continue;
        Span at = span_between(left->at, right->at);
        if (right->sign == SIGN_LESS || right->sign == SIGN_AT_MOST)
            relate(ev, lefts, left_count, rights, right_count, right->sign, at);
        else
            relate(ev, rights, right_count, lefts, left_count, right->sign, at);
        if (ev->has_relations && ev->elements.count > MAX_RELATION_ELEMENTS)
            return;
    }
}

void take_relations(Evaluator *ev, const Node *node) {
    ev->has_relations = true;
    const Node *first = node->kind == NODE_CHAIN ? node : child_of(ev, node);
    for (const Node *item = first; item; item = next_of(ev, item))
        if (item->kind != NODE_CHAIN || (item != first && item->sign != SIGN_SERIES)) {
            report_among_relations(ev, node);
            return;
        }
    for (const Node *chain = first; chain; chain = next_of(ev, chain))
        if (check_chain(ev, chain))
            state_chain(ev, chain);
}

bool take_cover(Evaluator *ev, const Node *chain, Edge *cover) {
    if (!check_chain(ev, chain))
        return false;
    const Node *left = child_of(ev, chain);
    const Node *right = next_of(ev, left);
    int stated = ev->relations.edges.count;
    if (left->kind == NODE_NAME && right->kind == NODE_NAME && !next_of(ev, right))
        state_chain(ev, chain);
    if (ev->relations.edges.count == stated) {
        report_error(ev->ctx, chain->at, "attributes go on one cover at a time");
        report_hint(ev->ctx, "give each pair of elements a line: (a < b) [style=\"dashed\"]");
        return false;
    }
    *cover = ev->relations.edges.items[stated];
    if (right->sign != SIGN_COVERS) {
        claim_covers(ev, &cover->lower, 1, &cover->upper, 1, chain->at);
        ev->claims.items[ev->claims.count - 1].for_attributes = true;
    }
    return true;
}

static bool all_listed(const Evaluator *ev, const CoverClaim *claim, const EdgeVector *covers) {
    for (int i = 0; i < claim->lower_count; i++)
        for (int j = 0; j < claim->upper_count; j++)
            if (find_edge(covers, (Edge){ev->claimed.items[claim->lower + i],
                                         ev->claimed.items[claim->upper + j]}) == NONE)
                return false;
    return true;
}

static void report_no_cover(Context *ctx, const CoverClaim *claim, const Element *lower,
                            const Element *between, const Element *upper) {
    const char *names[] = {show_name(ctx, lower->name), show_name(ctx, between->name),
                           show_name(ctx, upper->name)};
    report_error(ctx, claim->at, "%s does not cover %s: %s < %s < %s", names[2], names[0], names[0],
                 names[1], names[2]);
    if (claim->for_attributes)
        report_hint(ctx, "only covers are drawn, so only they take attributes");
    else
        report_hint(ctx, "for a relation that need not be a cover, write %s > %s", names[2],
                    names[0]);
}

static bool check_claim(Evaluator *ev, const CoverClaim *claim, Document *document) {
    const int *lower = ev->claimed.items + claim->lower;
    const int *upper = ev->claimed.items + claim->upper;
    Poset *poset = &document->poset;
    for (int between = 0; between < poset->count; between++) {
        int i = 0;
        while (i < claim->lower_count && !poset_less(ev->ctx, poset, lower[i], between))
            i++;
        for (int j = 0; j < claim->upper_count && i < claim->lower_count; j++)
            if (poset_less(ev->ctx, poset, between, upper[j])) {
                const Element *elements = document->elements;
                report_no_cover(ev->ctx, claim, &elements[lower[i]], &elements[between],
                                &elements[upper[j]]);
                return false;
            }
    }
    return true;
}

bool check_cover_claims(Evaluator *ev, Document *document) {
    const EdgeVector *covers =
        ev->claims.count >= MANY_CLAIMS ? poset_covers(ev->ctx, &document->poset) : NULL;
    bool sound = true;
    for (int c = 0; c < ev->claims.count && ev->ctx->errors <= MAX_MESSAGES; c++) {
        const CoverClaim *claim = &ev->claims.items[c];
        if (!(covers && all_listed(ev, claim, covers)) && !check_claim(ev, claim, document))
            sound = false;
    }
    return sound;
}
