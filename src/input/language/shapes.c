// Values on the evaluation stack. Each is one subtree and some edges: an order that is not built by
// `;` and `||` is a parallel node over its elements, with its relations as edges. So joining values
// never copies them.
#include "input/language/functions.h"

#include "base/sort.h"
#include <string.h>

void push_member(Evaluator *ev, Member member) {
    PUSH(ev->ctx, &ev->shape.tree, (TreeNode){TREE_ELEMENT, ev->members.count});
    PUSH(ev->ctx, &ev->members, member);
}

void push_operator(Evaluator *ev, TreeKind kind, int count) {
    if (count > 1)
        PUSH(ev->ctx, &ev->shape.tree, (TreeNode){kind, count});
}

bool check_family(Evaluator *ev, const Family *family, Span at) {
    if (family->status == FAMILY_TOO_MANY_ELEMENTS)
        report_too_many_elements(ev->ctx, at);
    else if (family->status == FAMILY_TOO_MANY_COVERS)
        report_error(ev->ctx, at, "too many covers: the limit is 20,000,000, as for segments");
    else if (family->status == FAMILY_TOO_MUCH_WORK)
        report_error(ev->ctx, at, "too much work: this completion is past the limit of its search");
    ev->halted = ev->halted || family->status != FAMILY_COMPLETE;
    return !ev->halted;
}

bool push_family_order(Evaluator *ev, const Family *family, Span at) {
    if (!check_family(ev, family, at) ||
        !spend_work(ev, closure_work(family->count) + family->edges.count, at))
        return false;
    push_operator(ev, TREE_PARALLEL, family->count);
    int base = ev->members.count - family->count;
    RESERVE(ev->ctx, &ev->shape.edges, family->edges.count);
    for (int e = 0; e < family->edges.count; e++) {
        Edge edge = family->edges.items[e];
        PUSH(ev->ctx, &ev->shape.edges, (Edge){base + edge.lower, base + edge.upper});
    }
    return true;
}

// The number of nodes in each node's subtree.
static int *subtree_sizes(Context *ctx, const TreeNode *nodes, int count) {
    int *size = mem_ints(ctx, count, 1);
    for (int i = 0; i < count; i++)
        for (int k = 0; nodes[i].kind != TREE_ELEMENT && k < nodes[i].value; k++)
            size[i] += size[i - size[i]];
    return size;
}

void reverse_value(Evaluator *ev, Mark start) {
    Context *ctx = ev->ctx;
    for (int e = start.edge; e < ev->shape.edges.count; e++) {
        Edge *edge = &ev->shape.edges.items[e];
        *edge = (Edge){edge->upper, edge->lower};
    }
    int count = ev->shape.tree.count - start.tree;
    TreeNode *reversed = ev->shape.tree.items + start.tree;
    void *scope = mem_enter(ctx);
    const TreeNode *nodes = CLONE(ctx, TreeNode, reversed, count);
    const int *size = subtree_sizes(ctx, nodes, count);
    int *place = mem_ints(ctx, count, count - 1);
    for (int i = count - 1; i >= 0; i--) {
        reversed[place[i]] = nodes[i];
        int front = place[i] - size[i];
        for (int child = i - 1; child > i - size[i]; child -= size[child]) {
            front += size[child];
            place[child] = nodes[i].kind == TREE_SERIES ? front : place[i] - (i - child);
        }
    }
    mem_leave(ctx, scope);
}

Shape copy_value(const Evaluator *ev, Mark start, Mark end) {
    Shape shape = {0};
    RESERVE(ev->ctx, &shape.tree, end.tree - start.tree);
    for (int i = start.tree; i < end.tree; i++) {
        TreeNode node = ev->shape.tree.items[i];
        node.value -= node.kind == TREE_ELEMENT ? start.member : 0;
        PUSH(ev->ctx, &shape.tree, node);
    }
    for (int e = start.edge; e < end.edge; e++) {
        Edge edge = ev->shape.edges.items[e];
        PUSH(ev->ctx, &shape.edges, (Edge){edge.lower - start.member, edge.upper - start.member});
    }
    return shape;
}

// The minimal, or the maximal, elements of the subtrees that wait for their parent.
typedef struct {
    int *elements;
    int *start; // of each subtree's run, and one more
} Extremes;

static void relate_operands(Context *ctx, Relations *relations, const Extremes *minima,
                            const Extremes *maxima, int lower, Span at) {
    const int *below = maxima->start + lower;
    const int *above = minima->start + lower + 1;
    relations_add_all(ctx, relations, maxima->elements + below[0], below[1] - below[0],
                      minima->elements + above[0], above[1] - above[0], at);
}

// Makes the runs `from` to `to` - 1 into the run of subtree `first`.
static void keep_runs(Extremes *extremes, int first, int from, int to) {
    int *start = extremes->start;
    int length = start[to] - start[from];
    if (from != first)
        memmove(extremes->elements + start[first], extremes->elements + start[from],
                (size_t)length * sizeof(int));
    start[first + 1] = start[first] + length;
}

static void relate_tree(Context *ctx, Relations *relations, const Tree *tree, const int *elements,
                        Span at) {
    int room = tree->count + 1;
    int *block = NEW(ctx, int, 4 * (int64_t)room);
    Extremes minima = {block, block + room};
    Extremes maxima = {minima.start + room, minima.start + room + room};
    for (int i = 0, depth = 0; i < tree->count; i++) {
        TreeNode node = tree->items[i];
        if (node.kind == TREE_ELEMENT) {
            minima.elements[minima.start[depth]] = elements[node.value];
            maxima.elements[maxima.start[depth]] = elements[node.value];
            minima.start[depth + 1] = minima.start[depth] + 1;
            maxima.start[depth + 1] = maxima.start[depth] + 1;
            depth++;
            continue;
        }
        bool series = node.kind == TREE_SERIES;
        int first = depth - node.value;
        for (int lower = first; series && lower + 1 < depth; lower++)
            relate_operands(ctx, relations, &minima, &maxima, lower, at);
        keep_runs(&minima, first, first, series ? first + 1 : depth);
        keep_runs(&maxima, first, series ? depth - 1 : first, depth);
        depth = first + 1;
    }
    mem_free(ctx, block);
}

void relate_shape(Context *ctx, Relations *relations, const Shape *shape, const int *elements,
                  Span at) {
    relate_tree(ctx, relations, &shape->tree, elements, at);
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
    Poset poset;
    IntVector no_cycle = {0};
    relations_close(ctx, &relations, count, &poset, &no_cycle);
    relations_free(ctx, &relations);
    return poset;
}
