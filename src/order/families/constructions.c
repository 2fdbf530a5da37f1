// The direct product of orders, and the distributive lattice of an order's ideals (Birkhoff). The
// ideals are found breadth first from the empty one, by adding one element at a time.
#include "order/families/growth.h"

#include "base/bounds.h"

// Each subset of an antichain gives another ideal, so a wider order has too many.
enum { WIDEST = 15 };
_Static_assert(1 << WIDEST == MAX_RELATION_ELEMENTS, "WIDEST follows the limit");

void family_product(Context *ctx, Family *family, Poset *factors, int factor_count) {
    int64_t count = 1;
    for (int f = 0; f < factor_count; f++)
        count =
            count > MAX_RELATION_ELEMENTS && factors[f].count ? count : count * factors[f].count;
    if (count > MAX_RELATION_ELEMENTS) {
        family->status = FAMILY_TOO_MANY_ELEMENTS;
        return;
    }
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

typedef struct {
    int items[WIDEST];
    int length;
} Antichain;

// Keeps it sorted. Returns false if it is full.
static bool antichain_add(Antichain *antichain, int element) {
    if (antichain->length == WIDEST)
        return false;
    int place = antichain->length++;
    for (; place > 0 && antichain->items[place - 1] > element; place--)
        antichain->items[place] = antichain->items[place - 1];
    antichain->items[place] = element;
    return true;
}

// What can be added next once `added`, a member of `addable`, has joined the ideal.
static bool addable_after(Context *ctx, Poset *poset, const Adjacency *up, Code addable, int added,
                          Antichain *next) {
    for (int i = 0; i < addable.length; i++)
        if (addable.items[i] != added)
            antichain_add(next, addable.items[i]);
    for (int k = up->start[added]; k < up->start[added + 1]; k++) {
        bool waits = false;
        for (int i = 0; i < addable.length && !waits; i++)
            waits =
                addable.items[i] != added && poset_less(ctx, poset, addable.items[i], up->node[k]);
        if (!waits && !antichain_add(next, up->node[k]))
            return false;
    }
    return true;
}

void family_ideals(Context *ctx, Family *family, Poset *poset) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    Antichain minimal = {0};
    Graph graph = {0};
    bool narrow = covers != NULL;
    if (narrow)
        graph = graph_new(ctx, poset->count, covers->items, covers->count);
    for (int v = 0; v < graph.count && narrow; v++)
        narrow = degree(&graph.down, v) > 0 || antichain_add(&minimal, v);
    CodeSearch search = search_from(ctx, family, (Code){minimal.items, minimal.length}, WIDEST);
    for (int length; narrow && (length = search_next(&search)) != NONE;)
        for (int i = 0; i < length && narrow; i++) {
            Antichain next = {0};
            narrow = addable_after(ctx, poset, &graph.up, (Code){search.scratch, length},
                                   search.scratch[i], &next);
            search_reach(&search, (Code){next.items, next.length});
        }
    if (!narrow)
        family->status = FAMILY_TOO_MANY_ELEMENTS;
}
