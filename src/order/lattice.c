// The lattice test. An order with a bottom is a lattice if every two elements have a join. Joins
// with the elements that have one lower cover are enough: any other element is the join of two that
// it covers.
#include "order/poset.h"

#include <string.h>

static bool at_most(const BitMatrix *above, int a, int b) {
    return a == b || bits_has(matrix_row(above, a), b);
}

// Fills in the join of each element with `tested`, from the top down. Unless the element is above
// that one, it is the least of the joins of its upper covers.
static bool joins_with_all(const BitMatrix *above, const Graph *covers, const int *rising,
                           int tested, int *join) {
    const Adjacency *up = &covers->up;
    for (int r = covers->count - 1; r >= 0; r--) {
        int x = join[rising[r]] = rising[r];
        if (at_most(above, tested, x))
            continue;
        join[x] = join[up->node[up->start[x]]];
        for (int k = up->start[x] + 1; k < up->start[x + 1]; k++)
            if (at_most(above, join[up->node[k]], join[x]))
                join[x] = join[up->node[k]];
        for (int k = up->start[x]; k < up->start[x + 1]; k++)
            if (!at_most(above, join[x], join[up->node[k]]))
                return false;
    }
    return true;
}

bool poset_is_lattice(Context *ctx, Poset *poset) {
    const BitMatrix *above = poset_above(ctx, poset);
    // No two elements of a lattice share two upper covers, which keeps it far below the limit.
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers)
        return false;
    void *scope = mem_enter(ctx);
    Graph graph = graph_new(ctx, poset->count, covers->items, covers->count);
    int *rising = poset_linear_extension(ctx, poset), *join = NEW(ctx, int, poset->count);
    bool lattice =
        count_extremes(&graph, &graph.down) <= 1 && count_extremes(&graph, &graph.up) <= 1;
    Edge tested = {NONE, NONE}; // the last element that was, with its lower cover
    for (int k = 0; lattice && k < poset->count; k++) {
        context_progress(ctx, "looking for joins", k, poset->count);
        int x = rising[k];
        int lower = degree(&graph.down, x) == 1 ? graph.down.node[graph.down.start[x]] : NONE;
        // The only upper cover of an element has the joins of that element, and twins fare alike.
        if (lower == NONE || degree(&graph.up, lower) == 1 ||
            (lower == tested.lower && memcmp(matrix_row(above, tested.upper), matrix_row(above, x),
                                             (size_t)above->words * sizeof(Word)) == 0))
            continue;
        tested = (Edge){lower, x};
        lattice = joins_with_all(above, &graph, rising, x, join);
    }
    mem_leave(ctx, scope);
    return lattice;
}
