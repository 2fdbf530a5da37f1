// Values on the evaluation stack. Each is one subtree and some edges: an order that is not built by
// `;` and `||` is a parallel node over its elements, with its relations as edges. So joining values
// never copies them.
#include "input/language/expressions/expressions.h"

void push_member(Evaluator *ev, Member member) {
    PUSH(ev->ctx, &ev->shape.tree, (TreeNode){TREE_ELEMENT, ev->members.count});
    PUSH(ev->ctx, &ev->members, member);
}

void push_operator(Evaluator *ev, TreeKind kind, int count) {
    if (count > 1)
        PUSH(ev->ctx, &ev->shape.tree, (TreeNode){kind, count});
}

void check_family(Evaluator *ev, const Family *family, Span at) {
    ev->halted = family->status != FAMILY_COMPLETE;
    if (family->status == FAMILY_TOO_MANY_ELEMENTS)
        reject_too_many_elements(ev->ctx, at);
    if (family->status == FAMILY_TOO_MANY_COVERS)
        reject(ev->ctx, at, "too many covers: the limit is 20,000,000, as for segments");
    if (family->status == FAMILY_TOO_MUCH_WORK)
        reject(ev->ctx, at, "too much work: this completion is past the limit of its search");
}

void check_distinct(Evaluator *ev, StackMark start, StackMark end) {
    ev->stamp++;
    Span reported = NOWHERE;
    for (int i = start.member; i < end.member && ev->ctx->errors <= MAX_MESSAGES; i++) {
        Member member = ev->members.items[i];
        if (!met_before(ev, member.symbol) || member.at.offset == reported.offset)
            continue;
        report_error(ev->ctx, member.at, "the operands of ; and || share the name %s" HINT "%s",
                     show_name(ev->ctx, symbol_name(ev, member.symbol)),
                     symbol_at(ev, member.symbol)->generated
                         ? "a product tells copies apart: (a * P) || (b * P)"
                         : "rename one, or write _ for a new element; to relate an element again, "
                           "add a line such as a < b");
        reported = member.at;
    }
    if (reported.offset != NONE)
        stop_reading(ev->ctx);
}

void push_family_order(Evaluator *ev, Family *family, Span at) {
    check_family(ev, family, at);
    spend_work(ev, closure_work(family->count) + family->edges.count, at);
    push_operator(ev, TREE_PARALLEL, family->count);
    int base = ev->members.count - family->count;
    RESERVE(ev->ctx, &ev->shape.edges, family->edges.count);
    for (int e = 0; e < family->edges.count; e++) {
        Edge edge = family->edges.items[e];
        PUSH(ev->ctx, &ev->shape.edges, (Edge){base + edge.lower, base + edge.upper});
    }
    FREE_EACH(ev->ctx, family->edges.items, family->codes.items, family->code_end.items);
    // Commas in the parts can make two compounds read alike: ("a,b", c) and (a, "b,c").
    ev->stamp++;
    for (int i = base; i < ev->members.count; i++)
        if (met_before(ev, ev->members.items[i].symbol))
            reject(ev->ctx, at,
                   "two of these elements would both be named %s" HINT
                   "rename the parts that have a comma in them",
                   show_name(ev->ctx, symbol_name(ev, ev->members.items[i].symbol)));
}

void reverse_value(Evaluator *ev, StackMark start) {
    for (int e = start.edge; e < ev->shape.edges.count; e++) {
        Edge *edge = &ev->shape.edges.items[e];
        *edge = (Edge){edge->upper, edge->lower};
    }
    tree_mirror(ev->ctx, ev->shape.tree.items + start.tree, ev->shape.tree.count - start.tree,
                TREE_SERIES);
}

typedef struct {
    Context *ctx;
    Relations *relations;
    const int *elements;
    int *sides; // room for them all
    Span at;
} Joiner;

static bool relate_joint(void *state, Fringe below, Fringe above) {
    const Joiner *j = state;
    int *side = j->sides + below.count + above.count;
    for (int x = above.head; x != NONE; x = above.next[x])
        *--side = j->elements[x];
    for (int x = below.head; x != NONE; x = below.next[x])
        *--side = j->elements[x];
    relations_add_all(j->ctx, j->relations, side, below.count, side + below.count, above.count,
                      j->at);
    return true;
}

void relate_shape(Context *ctx, Relations *relations, const Shape *shape, const int *elements,
                  Span at) {
    Joiner joiner = {ctx, relations, elements, NEW(ctx, int, shape->tree.count), at};
    tree_visit_joints(ctx, shape->tree.count, &shape->tree, relate_joint, &joiner);
    mem_free(ctx, joiner.sides);
    for (int e = 0; e < shape->edges.count; e++) {
        Edge edge = shape->edges.items[e];
        relations_add(ctx, relations, elements[edge.lower], elements[edge.upper], at);
    }
}

Poset poset_of_shape(Context *ctx, Shape shape, int count) {
    if (shape.edges.count == 0 && shape.tree.count > 0)
        return poset_from_tree(count, shape.tree);
    Relations relations = {0};
    relate_shape(ctx, &relations, &shape, identity_order(ctx, count), NOWHERE);
    Document closed = {0};
    relations_close(ctx, &relations, count, &closed); // an expression has no cycle
    FREE_EACH(ctx, relations.edges.items, relations.places.items);
    return closed.poset;
}
