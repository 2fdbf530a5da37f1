// An order with a bottom is a lattice if every two elements have a join. Joins with the elements
// that have one lower cover are enough: any other element is the join of two that it covers.
#include "order/facts.h"

typedef struct {
    const BitMatrix *above;
    Graph covers;
    int *rising, *place;
    int *join; // of each element with the one under test
} Joins;

static bool at_most(const Joins *joins, int a, int b) {
    return a == b || bits_has(matrix_row(joins->above, a), b);
}

// For an element that is not above the one under test: the least of the joins of its upper covers.
static int least_join_above(const Joins *joins, int x) {
    const Adjacency *up = &joins->covers.up;
    int least = joins->join[up->node[up->start[x]]];
    for (int k = up->start[x] + 1; k < up->start[x + 1]; k++)
        if (joins->place[joins->join[up->node[k]]] < joins->place[least])
            least = joins->join[up->node[k]];
    for (int k = up->start[x]; k < up->start[x + 1]; k++)
        if (!at_most(joins, least, joins->join[up->node[k]]))
            return NONE;
    return least;
}

static bool joins_with_all(Joins *joins, int tested) {
    for (int k = joins->covers.count - 1; k >= 0; k--) {
        int x = joins->rising[k];
        joins->join[x] = at_most(joins, tested, x) ? x : least_join_above(joins, x);
        if (joins->join[x] == NONE)
            return false;
    }
    return true;
}

// The only upper cover of an element has the joins of that element.
static bool needs_test(const Graph *covers, int x) {
    return degree(&covers->down, x) == 1 &&
           degree(&covers->up, covers->down.node[covers->down.start[x]]) > 1;
}

static bool is_bounded(const Graph *covers) {
    int minimal = 0, maximal = 0;
    for (int x = 0; x < covers->count; x++) {
        minimal += degree(&covers->down, x) == 0;
        maximal += degree(&covers->up, x) == 0;
    }
    return minimal <= 1 && maximal <= 1;
}

bool poset_is_lattice(Context *ctx, Poset *poset) {
    const BitMatrix *above = poset_above(ctx, poset);
    // No two elements of a lattice share two upper covers, which keeps it far below the limit.
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers)
        return false;
    void *scope = mem_enter(ctx);
    Joins joins = {.above = above,
                   .covers = graph_new(ctx, poset->count, covers->items, covers->count),
                   .rising = poset_linear_extension(ctx, poset),
                   .join = NEW(ctx, int, poset->count)};
    joins.place = list_places(ctx, joins.rising, poset->count);
    bool lattice = is_bounded(&joins.covers);
    for (int x = 0; lattice && x < poset->count; x++) {
        context_progress(ctx, "looking for joins", x, poset->count);
        lattice = !needs_test(&joins.covers, x) || joins_with_all(&joins, x);
    }
    mem_leave(ctx, scope);
    return lattice;
}
