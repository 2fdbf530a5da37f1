// The lattice test. An order with a bottom is a lattice if every two elements have a join. Joins
// with the elements that have one lower cover are enough: any other element is the join of two that
// it covers.
#include "order/poset.h"

#include <string.h>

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

static int first_lower_cover(const Graph *covers, int x) {
    return covers->down.node[covers->down.start[x]];
}

// The only upper cover of an element has the joins of that element, and twins fare alike.
static bool needs_test(const Joins *joins, int x, int last_tested) {
    const Graph *covers = &joins->covers;
    if (degree(&covers->down, x) != 1 || degree(&covers->up, first_lower_cover(covers, x)) == 1)
        return false;
    return last_tested == NONE ||
           first_lower_cover(covers, x) != first_lower_cover(covers, last_tested) ||
           memcmp(matrix_row(joins->above, x), matrix_row(joins->above, last_tested),
                  (size_t)joins->above->words * sizeof(Word)) != 0;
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
    bool lattice = count_extremes(&joins.covers, &joins.covers.down) <= 1 &&
                   count_extremes(&joins.covers, &joins.covers.up) <= 1;
    for (int k = 0, tested = NONE; lattice && k < poset->count; k++) {
        context_progress(ctx, "looking for joins", k, poset->count);
        if (needs_test(&joins, joins.rising[k], tested)) {
            tested = joins.rising[k];
            lattice = joins_with_all(&joins, tested);
        }
    }
    mem_leave(ctx, scope);
    return lattice;
}
