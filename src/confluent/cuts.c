// Cuts of the Dedekind-MacNeille completion, without building all of it: first from a greedy cover
// of the covers by bicliques, then as meets of elements.
#include "confluent/cuts.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <string.h>

enum {
    MOST_ELEMENTS = 4096,          // a diagram with cuts takes quadratic time
    MOST_ELEMENTS_FOR_MEETS = 150, // larger orders have no time to try single cuts
    MOST_BICLIQUES = 2048,
    MOST_MEETS = 150,
    BICLIQUE_WORK = 30000000, // in covers looked at
};

static void copy_bits(Word *set, const Word *other, int words) {
    memcpy(set, other, (size_t)words * sizeof *set);
}

// The elements that are in the row of every one of `members`; false if there are none.
static bool common_bounds(const BitMatrix *rows, const Word *members, Word *bounds) {
    int words = rows->words, first = bits_next(members, words, 0);
    if (first == NONE)
        return false;
    copy_bits(bounds, matrix_row(rows, first), words);
    for (int v = first; v != NONE; v = bits_next(members, words, v + 1))
        bits_intersect(bounds, matrix_row(rows, v), words);
    return bits_next(bounds, words, 0) != NONE;
}

// Adds the least cut above `members`, unless it is known, an element, or the top or bottom.
// Returns its number, or NONE.
static int add_cut(Context *ctx, CutSet *set, const Word *members) {
    int words = set->words;
    Cut cut = {NEW(ctx, Word, 2 * (int64_t)words), NULL, 0};
    cut.above = cut.below + words;
    bool wanted = common_bounds(&set->up, members, cut.above) &&
                  common_bounds(&set->down, cut.above, cut.below);
    for (int w = 0; w < words && wanted; w++) {
        wanted = !(cut.below[w] & cut.above[w]);
        cut.hash = hash_pair(cut.hash, cut.below[w]);
    }
    int number = 0;
    while (wanted && number < set->cuts.count && set->cuts.items[number].hash != cut.hash)
        number++;
    if (wanted && number == set->cuts.count)
        PUSH(ctx, &set->cuts, cut);
    else
        mem_free(ctx, cut.below);
    return wanted ? number : NONE;
}

int image_of_cut(Context *ctx, CutSet *set, int cut, const int *element_image) {
    Word *members = NEW(ctx, Word, set->words);
    for (int v = 0; v < set->element_count; v++)
        if (bits_has(set->cuts.items[cut].below, v))
            bits_add(members, element_image[v]);
    return add_cut(ctx, set, members);
}

typedef struct {
    BitMatrix open; // for each element, the upper covers that no biclique has taken
    Graph covers;
    Word *lower, *upper; // the biclique
    int *shared;
    IntVector met;
    int64_t work;
} BicliqueSearch;

// The element outside the biclique's lower side that has most of its upper side as open covers.
static int best_companion(Context *ctx, BicliqueSearch *search, int *kept) {
    const Adjacency *down = &search->covers.down;
    int words = search->open.words, best = NONE;
    search->met.count = 0;
    for (int b = bits_next(search->upper, words, 0); b != NONE;
         b = bits_next(search->upper, words, b + 1)) {
        search->work += degree(down, b);
        for (int k = down->start[b]; k < down->start[b + 1]; k++) {
            int a = down->node[k];
            if (!bits_has(search->lower, a) && bits_has(matrix_row(&search->open, a), b) &&
                search->shared[a]++ == 0)
                PUSH(ctx, &search->met, a);
        }
    }
    *kept = 0;
    for (int i = 0; i < search->met.count; i++) {
        int a = search->met.items[i];
        if (search->shared[a] > *kept) {
            *kept = search->shared[a];
            best = a;
        }
        search->shared[a] = 0;
    }
    search->work += words;
    return best;
}

// Grows a biclique from one element while that saves more crossings; true if it has any to save.
static bool grow_biclique(Context *ctx, BicliqueSearch *search, int seed) {
    int words = search->open.words;
    memset(search->lower, 0, (size_t)words * sizeof(Word));
    bits_add(search->lower, seed);
    copy_bits(search->upper, matrix_row(&search->open, seed), words);
    int64_t saving = 0;
    for (int64_t size = 1;; size++) {
        int kept, companion = best_companion(ctx, search, &kept);
        if (size * (kept - 1) <= saving || search->work > BICLIQUE_WORK)
            return saving > 0;
        saving = size * (kept - 1);
        bits_add(search->lower, companion);
        bits_intersect(search->upper, matrix_row(&search->open, companion), words);
    }
}

static void add_bicliques(Context *ctx, CutSet *set) {
    int count = set->element_count, words = set->words;
    BicliqueSearch search = {.open = matrix_new(ctx, count, count),
                             .covers =
                                 graph_new(ctx, count, set->covers->items, set->covers->count),
                             .lower = NEW(ctx, Word, words),
                             .upper = NEW(ctx, Word, words),
                             .shared = NEW(ctx, int, count)};
    for (int e = 0; e < set->covers->count; e++)
        bits_add(matrix_row(&search.open, set->covers->items[e].lower),
                 set->covers->items[e].upper);
    int *seeds = identity_order(ctx, count);
    double *key = NEW(ctx, double, count);
    for (int v = 0; v < count; v++)
        key[v] = -degree(&search.covers.up, v);
    sort_by_key(ctx, seeds, count, key);
    for (int i = 0; i < count; i++)
        while (search.work < BICLIQUE_WORK && set->cuts.count < MOST_BICLIQUES &&
               grow_biclique(ctx, &search, seeds[i])) {
            add_cut(ctx, set, search.lower);
            for (int a = bits_next(search.lower, words, 0); a != NONE;
                 a = bits_next(search.lower, words, a + 1))
                for (int w = 0; w < words; w++)
                    matrix_row(&search.open, a)[w] &= ~search.upper[w];
        }
}

// Every cut is a meet of elements: those of two come first, then of three, and so on.
static void add_meets(Context *ctx, CutSet *set) {
    int count = set->element_count, most = set->cuts.count + MOST_MEETS;
    Word *meet = NEW(ctx, Word, set->words);
    for (int i = 0; i < count + set->cuts.count; i++)
        for (int v = 0; v < min_int(i, count) && set->cuts.count < most; v++) {
            const Word *below =
                i < count ? matrix_row(&set->down, i) : set->cuts.items[i - count].below;
            if (bits_has(below, v) || bits_subset(below, matrix_row(&set->down, v), set->words))
                continue;
            copy_bits(meet, below, set->words);
            bits_intersect(meet, matrix_row(&set->down, v), set->words);
            add_cut(ctx, set, meet);
        }
}

CutSet candidate_cuts(Context *ctx, Poset *poset) {
    int count = poset->count;
    CutSet set = {.element_count = count, .words = bits_words(count)};
    set.covers = poset_covers(ctx, poset);
    if (count > MOST_ELEMENTS)
        return set;
    const BitMatrix *above = poset_above(ctx, poset);
    set.up = matrix_new(ctx, count, count);
    set.down = matrix_new(ctx, count, count);
    for (int a = 0; a < count; a++) {
        Word *row = matrix_row(&set.up, a);
        copy_bits(row, matrix_row(above, a), set.words);
        bits_add(row, a);
        for (int b = bits_next(row, set.words, 0); b != NONE; b = bits_next(row, set.words, b + 1))
            bits_add(matrix_row(&set.down, b), a);
    }
    add_bicliques(ctx, &set);
    set.biclique_count = set.cuts.count;
    if (count <= MOST_ELEMENTS_FOR_MEETS)
        add_meets(ctx, &set);
    return set;
}

Diagram diagram_with_cuts(Context *ctx, const CutSet *set, const bool *chosen) {
    int count = set->element_count, words = set->words;
    Diagram diagram = {.element_count = count, .node_count = count};
    const Word **below = NEW(ctx, const Word *, count + set->cuts.count);
    for (int c = 0; c < set->cuts.count; c++)
        if (chosen[c])
            below[diagram.node_count++] = set->cuts.items[c].below;
    if (diagram.node_count == count) {
        diagram.segments = *set->covers;
        return diagram;
    }
    double *size = NEW(ctx, double, diagram.node_count);
    for (int v = 0; v < diagram.node_count; v++) {
        if (v < count)
            below[v] = matrix_row(&set->down, v);
        size[v] = bits_count(below[v], words);
    }
    int *rising = identity_order(ctx, diagram.node_count);
    sort_by_key(ctx, rising, diagram.node_count, size);
    // Going down from a node, the first not yet known to be below it is a lower cover.
    BitMatrix under = matrix_new(ctx, diagram.node_count, diagram.node_count);
    for (int i = 0; i < diagram.node_count; i++) {
        int upper = rising[i];
        Word *known = matrix_row(&under, upper);
        for (int k = i - 1; k >= 0; k--) {
            int lower = rising[k];
            if (bits_has(known, lower) ||
                !(lower < count ? bits_has(below[upper], lower)
                                : bits_subset(below[lower], below[upper], words)))
                continue;
            PUSH(ctx, &diagram.segments, (Edge){lower, upper});
            bits_add(known, lower);
            bits_unite(known, matrix_row(&under, lower), under.words);
        }
    }
    return diagram;
}
