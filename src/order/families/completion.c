// The Dedekind-MacNeille completion, found from the bottom up. A cut is coded by the minimal
// elements of its upper set; joining it with each minimal element outside its lower set reaches
// all of its covers. Elements are renumbered here so that the order rises with the numbers.
#include "order/families/growth.h"

#include "base/sort.h"
#include <string.h>

// In words of bit sets: some seconds.
#define MOST_WORK 4000000000

typedef struct {
    int count, words;
    Graph graph;
    BitMatrix up, down; // each with the element itself
    bool *tall;         // whether clearing its `up` row is quicker than testing what is in it
    Word *all, *maximal;
    int64_t work;
} Cones;

// A bit set with a list of the words that may hold members.
typedef struct {
    Word *bits;
    int *used;
    int used_count;
} SparseSet;

static Graph renumbered(Context *ctx, const EdgeVector *covers, const int *rising, int count) {
    int *place = list_places(ctx, rising, count);
    Edge *edges = NEW(ctx, Edge, covers->count);
    for (int e = 0; e < covers->count; e++)
        edges[e] = (Edge){place[covers->items[e].lower], place[covers->items[e].upper]};
    return graph_new(ctx, count, edges, covers->count);
}

static Cones cones_new(Context *ctx, Graph graph) {
    int n = graph.count, words = bits_words(n);
    Cones cones = {.count = n,
                   .words = words,
                   .graph = graph,
                   .up = graph_cones(ctx, &graph, true, n),
                   .down = graph_cones(ctx, &graph, false, n),
                   .tall = NEW(ctx, bool, n),
                   .all = NEW(ctx, Word, words),
                   .maximal = NEW(ctx, Word, words)};
    for (int v = 0; v < n; v++) {
        bits_add(cones.all, v);
        if (degree(&graph.up, v) == 0)
            bits_add(cones.maximal, v);
        cones.tall[v] = 4 * bits_count(matrix_row(&cones.up, v), words) > words;
    }
    return cones;
}

// The minimal elements that the set and `filter` share; both are up-sets.
static Code minimal_in_both(Cones *cones, const SparseSet *set, const Word *filter, Word *rest,
                            int *minimal) {
    int length = 0;
    for (int i = 0; i < set->used_count; i++)
        rest[i] = set->bits[set->used[i]] & filter[set->used[i]];
    for (int i = 0; i < set->used_count; i++)
        while (rest[i]) {
            minimal[length] = 64 * set->used[i] + __builtin_ctzll(rest[i]);
            const Word *up = matrix_row(&cones->up, minimal[length++]);
            for (int j = i; j < set->used_count; j++)
                rest[j] &= ~up[set->used[j]];
        }
    cones->work += (int64_t)(length + 1) * (set->used_count + 4);
    return (Code){minimal, length};
}

static void expand_cut(Cones *cones, Code cut, SparseSet *upper, Word *lower) {
    memset(upper->bits, 0, (size_t)cones->words * sizeof(Word));
    memcpy(lower, cones->all, (size_t)cones->words * sizeof(Word));
    for (int i = 0; i < cut.length; i++) {
        bits_unite(upper->bits, matrix_row(&cones->up, cut.items[i]), cones->words);
        bits_intersect(lower, matrix_row(&cones->down, cut.items[i]), cones->words);
    }
    upper->used_count = 0;
    for (int w = 0; w < cones->words; w++)
        if (upper->bits[w])
            upper->used[upper->used_count++] = w;
    cones->work += 2 * (int64_t)cut.length * cones->words;
}

// What is not in the lower set, and is below some of the upper set. The join with anything else
// is the top; returns whether there is such an element.
static bool find_joinable(Cones *cones, const Word *upper, const Word *lower, Word *joinable) {
    memset(joinable, 0, (size_t)cones->words * sizeof(Word));
    for (int w = 0; w < cones->words; w++)
        for (Word tops = upper[w] & cones->maximal[w]; tops; tops &= tops - 1) {
            bits_unite(joinable, matrix_row(&cones->down, 64 * w + __builtin_ctzll(tops)), w + 1);
            cones->work += w;
        }
    bool has_others = !bits_subset(cones->all, joinable, cones->words);
    for (int w = 0; w < cones->words; w++)
        joinable[w] &= ~lower[w];
    return has_others;
}

static bool rests_on(Cones *cones, int v, const Word *lower) {
    const Adjacency *down = &cones->graph.down;
    for (int k = down->start[v]; k < down->start[v + 1]; k++, cones->work++)
        if (!bits_has(lower, down->node[k]))
            return false;
    return true;
}

static void find_cuts(Context *ctx, Family *family, Cones *cones) {
    int words = cones->words;
    SparseSet upper = {CLONE(ctx, Word, cones->all, words), identity_order(ctx, words), words};
    Word *lower = NEW(ctx, Word, words);
    Word *joinable = NEW(ctx, Word, words);
    Word *rest = NEW(ctx, Word, words);
    int *code = NEW(ctx, int, cones->count);
    Code bottom = minimal_in_both(cones, &upper, cones->all, rest, code);
    CodeSearch search = search_from(ctx, family, bottom, cones->count);
    for (int length; (length = search_next(&search)) != NONE;) {
        expand_cut(cones, (Code){search.scratch, length}, &upper, lower);
        bool below_top = length > 0 && find_joinable(cones, upper.bits, lower, joinable);
        for (int v = -1; length > 0 && (v = bits_next(joinable, words, v + 1)) != NONE;) {
            const Word *up = matrix_row(&cones->up, v);
            if (rests_on(cones, v, lower))
                search_reach(&search, minimal_in_both(cones, &upper, up, rest, code));
            for (int w = v / 64; w < words && cones->tall[v]; w++)
                joinable[w] &= ~up[w];
            // The rows are far apart in memory, so even a few words of one are dear.
            cones->work += cones->tall[v] ? words - v / 64 : 16;
        }
        if (below_top)
            search_reach(&search, (Code){code, 0});
        if (cones->work > MOST_WORK)
            family->status = FAMILY_TOO_MUCH_WORK;
        context_progress(ctx, "completing the order", search.current, 0);
    }
}

void family_completion(Context *ctx, Family *family, Poset *poset) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers) {
        family->status = FAMILY_TOO_MANY_COVERS;
        return;
    }
    Graph graph = graph_new(ctx, poset->count, covers->items, covers->count);
    const int *rising = graph_rising_order(ctx, &graph);
    graph_free(ctx, &graph);
    Cones cones = cones_new(ctx, renumbered(ctx, covers, rising, poset->count));
    find_cuts(ctx, family, &cones);
    int *number = NEW(ctx, int, family->count);
    for (int cut = 0, added = poset->count; cut < family->count; cut++) {
        Code code = family_code(family, cut);
        number[cut] = code.length == 1 ? rising[code.items[0]] : added++;
    }
    for (int e = 0; e < family->edges.count; e++) {
        Edge *edge = &family->edges.items[e];
        *edge = (Edge){number[edge->lower], number[edge->upper]};
    }
}
