// The direct product of orders, and the distributive lattice of an order's ideals (Birkhoff). The
// ideals are found breadth first from the empty one, by adding one element at a time.
#include "order/families.h"

#include "base/bounds.h"

// Each subset of an antichain gives another ideal, so a wider order has too many.
enum { WIDEST = 15 };
_Static_assert(1 << WIDEST == MAX_RELATION_ELEMENTS, "WIDEST follows the limit");

void family_product(Context *ctx, Family *family, Poset *factors, int factor_count) {
    int64_t count = 1;
    for (int f = 0; f < factor_count; f++)
        count =
            count > MAX_RELATION_ELEMENTS && factors[f].count ? count : count * factors[f].count;
    if (count > MAX_RELATION_ELEMENTS)
        family->status = FAMILY_TOO_MANY_ELEMENTS;
    else
        family->count = (int)count;
    int block = family->count; // elements that agree in the factors before this one
    for (int f = 0; f < factor_count && block > 1; f++) {
        const EdgeVector *covers = poset_covers(ctx, &factors[f]);
        if (!covers ||
            family->edges.count + count / factors[f].count * covers->count > MAX_SEGMENTS) {
            family->status = FAMILY_TOO_MANY_COVERS;
            return;
        }
        int stride = block / factors[f].count;
        for (int c = 0; c < covers->count; c++)
            for (int start = 0; start < count; start += block)
                for (int i = start; i < start + stride; i++)
                    family_add_edge(ctx, family, i + stride * covers->items[c].lower,
                                    i + stride * covers->items[c].upper);
        block = stride;
    }
}

// Keeps the list sorted, and refuses the family once the list is too long.
static void add_addable(Family *family, IntVector *addable, int element) {
    if (addable->count == WIDEST) {
        family->status = FAMILY_TOO_MANY_ELEMENTS;
        return;
    }
    int place = addable->count++;
    for (; place > 0 && addable->items[place - 1] > element; place--)
        addable->items[place] = addable->items[place - 1];
    addable->items[place] = element;
}

// Reaches the ideal that has one more element, the i-th of those that the current one can take.
static void enlarge_ideal(CodeSearch *search, Poset *poset, const Adjacency *up, int i) {
    IntVector next = {.items = (int[WIDEST]){0}};
    for (int j = 0; j < search->code.count; j++)
        if (j != i)
            add_addable(search->family, &next, search->code.items[j]);
    int added = search->code.items[i];
    for (int k = up->start[added]; k < up->start[added + 1]; k++) {
        bool waits = false;
        for (int j = 0; j < next.count && !waits; j++)
            waits = poset_less(search->ctx, poset, next.items[j], up->node[k]);
        if (!waits)
            add_addable(search->family, &next, up->node[k]);
    }
    search_reach(search, next.items, next.count);
}

void family_ideals(Context *ctx, Family *family, Poset *poset) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers) {
        family->status = FAMILY_TOO_MANY_ELEMENTS;
        return;
    }
    Graph graph = graph_new(ctx, poset->count, covers->items, covers->count);
    IntVector minimal = {.items = (int[WIDEST]){0}};
    for (int v = 0; v < graph.count; v++)
        if (degree(&graph.down, v) == 0)
            add_addable(family, &minimal, v);
    CodeSearch search = {ctx, .family = family};
    search_reach(&search, minimal.items, minimal.count);
    while (search_next(&search))
        for (int i = 0; i < search.code.count; i++)
            enlarge_ideal(&search, poset, &graph.up, i);
}
