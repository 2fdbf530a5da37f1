// `*`, ideals and completion: orders that are made from others, and named after their elements.
#include "input/language/expressions/expressions.h"

static void check_operand_value(Evaluator *ev, StackMark start, StackMark end, Span at) {
    int64_t count = end.member - start.member;
    if (count > MAX_RELATION_ELEMENTS)
        reject_too_many_elements(ev->ctx, at);
    check_distinct(ev, start, end);
    spend_work(ev, closure_work(count), at);
}

static Poset operand_poset(const Evaluator *ev, StackMark start, StackMark end) {
    Shape shape = {0};
    for (int i = start.tree; i < end.tree; i++) {
        TreeNode node = ev->shape.tree.items[i];
        node.value -= node.kind == TREE_ELEMENT ? start.member : 0;
        PUSH(ev->ctx, &shape.tree, node);
    }
    for (int e = start.edge; e < end.edge; e++) {
        Edge edge = ev->shape.edges.items[e];
        PUSH(ev->ctx, &shape.edges, (Edge){edge.lower - start.member, edge.upper - start.member});
    }
    return poset_of_shape(ev->ctx, shape, end.member - start.member);
}

// Takes all from `start` on off the stack, and returns a copy of its members.
static Member *pop_members(Evaluator *ev, StackMark start) {
    RESERVE(ev->ctx, &ev->members, 0);
    Member *members =
        CLONE(ev->ctx, Member, ev->members.items + start.member, ev->members.count - start.member);
    ev->members.count = start.member;
    ev->shape.tree.count = start.tree;
    ev->shape.edges.count = start.edge;
    return members;
}

// Pushes the tuple or set of some operands; `brackets` is "()" or "{}".
static void push_compound(Evaluator *ev, const Member *operands, const int *parts, int count,
                          const char *brackets, Span at) {
    bool unlabelled = false, elided = false;
    for (int i = 0; i < count; i++) {
        unlabelled |= symbol_name(ev, operands[parts[i]].symbol).form == NAME_UNLABELLED;
        elided |= operands[parts[i]].symbol == ELLIPSIS && *brackets == '(';
    }
    if (unlabelled) {
        push_member(ev, (Member){elided ? ELLIPSIS : NONE, at});
        return;
    }
    name_begin(ev);
    name_signs(ev, (char[]){brackets[0], '\0'});
    for (int i = 0; i < count; i++) {
        name_signs(ev, i ? "," : "");
        name_part(ev, symbol_name(ev, operands[parts[i]].symbol), at);
    }
    name_signs(ev, brackets + 1);
    push_member(ev, (Member){name_end(ev), at});
}

void apply_product(Evaluator *ev, const StackMark *starts, int count, Span at) {
    Context *ctx = ev->ctx;
    StackMark top = stack_top(ev);
    for (int f = 0; f < count; f++)
        check_operand_value(ev, starts[f], f + 1 < count ? starts[f + 1] : top, at);
    Family family = {0};
    void *scope = mem_enter(ctx);
    Poset *factors = NEW(ctx, Poset, count);
    for (int f = 0; f < count; f++)
        factors[f] = operand_poset(ev, starts[f], f + 1 < count ? starts[f + 1] : top);
    family_product(ctx, &family, factors, count);
    family_leave(ctx, scope, &family);
    Member *operands = pop_members(ev, starts[0]);
    int *parts = NEW(ctx, int, count);
    spend_work(ev, (int64_t)count * family.count, at);
    for (int element = 0; element < family.count; element++) {
        for (int f = count - 1, rest = element, end = top.member; f >= 0; f--) {
            int size = end - starts[f].member;
            parts[f] = starts[f].member - starts[0].member + rest % size;
            rest /= size;
            end -= size;
        }
        push_compound(ev, operands, parts, count, "()", at);
    }
    FREE_EACH(ctx, parts, operands);
    push_family_order(ev, &family, at);
}

// The one element by which an edge of the lattice enlarges an ideal.
static int added_by(const Family *family, Edge edge) {
    Code before = family_code(family, edge.lower);
    Code after = family_code(family, edge.upper);
    int i = 0;
    for (int j = 0; j < after.length; j++)
        i += after.items[j] == before.items[i];
    return before.items[i];
}

// An ideal is found by an edge from a smaller one, so it is that one and one more element.
static void push_ideals(Evaluator *ev, const Family *family, const Member *operands, Span at) {
    Context *ctx = ev->ctx;
    int base = ev->members.count;
    int *smaller = NEW(ctx, int, family->count);
    int *added = NEW(ctx, int, family->count);
    int *parts = NEW(ctx, int, family->count);
    push_compound(ev, operands, parts, 0, "{}", at);
    for (int e = 0; e < family->edges.count; e++) {
        Edge edge = family->edges.items[e];
        if (edge.upper < ev->members.count - base)
            continue;
        smaller[edge.upper] = edge.lower;
        added[edge.upper] = added_by(family, edge);
        if (ev->members.items[base + edge.lower].symbol == NONE) {
            push_member(ev, (Member){NONE, at});
            continue;
        }
        int count = 0;
        for (int ideal = edge.upper; ideal > 0; ideal = smaller[ideal])
            parts[count++] = added[ideal];
        sort_ints(parts, count);
        push_compound(ev, operands, parts, count, "{}", at);
    }
    FREE_EACH(ctx, smaller, added, parts);
}

void apply_construction(Evaluator *ev, CallKind kind, StackMark start, Span at) {
    StackMark top = stack_top(ev);
    check_operand_value(ev, start, top, at);
    Family family = {0};
    void *scope = mem_enter(ev->ctx);
    Poset poset = operand_poset(ev, start, top);
    (kind == CALL_IDEALS ? family_ideals : family_completion)(ev->ctx, &family, &poset);
    family_leave(ev->ctx, scope, &family);
    Member *operands = pop_members(ev, start);
    if (kind == CALL_IDEALS && family.status == FAMILY_COMPLETE)
        push_ideals(ev, &family, operands, at);
    for (int i = 0; kind == CALL_COMPLETION && i < family.count; i++)
        push_member(ev, i < poset.count ? operands[i] : (Member){NONE, at});
    mem_free(ev->ctx, operands);
    push_family_order(ev, &family, at);
}
