// Cuts of the Dedekind-MacNeille completion, without building all of it. Nodes that have two
// neighbours in common on one side span a biclique, and the cut between its sides can replace it.
// The first cuts come from a greedy cover of the segments by large bicliques, the rest from pairs.
#include "confluent/parts.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <string.h>

enum {
    BICLIQUE_WORK = 1000000, // in words of sets,
    WORK_PER_SEGMENT = 40,   // and more for a diagram that has much to gain
    LEAST_SAVING = 3,        // in segments, for the cover: three by three
    MOST_FAILURES = 12,      // in a row, before the cover looks for smaller bicliques
};

typedef struct {
    Context *ctx;
    int words;
    BitMatrix beyond[2]; // of each node, strictly: those above, and those below
    BitMatrix open[2];   // each node's upper and lower neighbours, less those that the cover has
    VECTOR(Word) sides;  // for each cut, the nodes above it and those below
    VECTOR(uint64_t) hashes;
    VECTOR(double) loss;      // how many more segments there are with each cut than without
    Word *near, *far, *twice; // the sides of a biclique, and a set to work in
    IntVector companions;
    double *key; // for each node
    int64_t work, most_work;
} Finder;

static Word *cut_side(const Finder *finder, int cut, int side) {
    return finder->sides.items + (size_t)(2 * cut + side) * (size_t)finder->words;
}

// The nodes that lie at or on one side of all of `members`.
static void common_bounds(Finder *finder, int side, const Word *members, Word *bounds) {
    int words = finder->words;
    memset(bounds, 0xff, (size_t)words * sizeof *bounds);
    for (int v = -1; (v = bits_next(members, words, v + 1)) != NONE;) {
        bool stays = bits_has(bounds, v);
        bits_intersect(bounds, matrix_row(&finder->beyond[side], v), words);
        if (stays)
            bits_add(bounds, v);
        finder->work += words / 4 + 1;
    }
}

// The nearest cut on one side of `near`, unless it is a node or is known.
static void add_cut(Finder *finder, int side, int loss) {
    int words = finder->words, cut = finder->hashes.count;
    RESERVE(finder->ctx, &finder->sides, 2 * (int64_t)words);
    common_bounds(finder, side, finder->near, cut_side(finder, cut, side));
    common_bounds(finder, !side, cut_side(finder, cut, side), cut_side(finder, cut, !side));
    uint64_t hash = 0;
    for (int w = 0; w < words; w++) {
        if (cut_side(finder, cut, 0)[w] & cut_side(finder, cut, 1)[w])
            return;
        hash = hash_pair(hash, cut_side(finder, cut, 1)[w]);
    }
    finder->work += cut / 4;
    for (int c = 0; c < cut; c++)
        if (finder->hashes.items[c] == hash) {
            finder->loss.items[c] = min_int(loss, (int)finder->loss.items[c]);
            return;
        }
    finder->sides.count += 2 * words;
    PUSH(finder->ctx, &finder->hashes, hash);
    PUSH(finder->ctx, &finder->loss, loss);
}

static void open_segments(Finder *finder, const Diagram *diagram) {
    for (int s = 0; s < diagram->segments.count; s++) {
        Edge ends = diagram->segments.items[s];
        bits_add(matrix_row(&finder->open[0], ends.lower), ends.upper);
        bits_add(matrix_row(&finder->open[1], ends.upper), ends.lower);
    }
}

// How many of the node's neighbours are in `far`.
static int shared_neighbours(Finder *finder, int side, int node) {
    finder->work += finder->words + 4;
    return bits_count_common(finder->far, matrix_row(&finder->open[side], node), finder->words);
}

// The seed alone, its neighbours on one side, and the other nodes that have two of those.
static void start_biclique(Finder *finder, int side, int seed) {
    int words = finder->words;
    size_t bytes = (size_t)words * sizeof(Word);
    memcpy(finder->far, matrix_row(&finder->open[side], seed), bytes);
    Word *met = memset(finder->near, 0, bytes), *twice = memset(finder->twice, 0, bytes);
    for (int v = -1; (v = bits_next(finder->far, words, v + 1)) != NONE;)
        for (int w = 0; w < words; w++, finder->work++) {
            twice[w] |= met[w] & matrix_row(&finder->open[!side], v)[w];
            met[w] |= matrix_row(&finder->open[!side], v)[w];
        }
    finder->companions.count = 0;
    for (int v = -1; (v = bits_next(twice, words, v + 1)) != NONE;)
        if (v != seed)
            PUSH(finder->ctx, &finder->companions, v);
    bits_add(memset(finder->near, 0, bytes), seed);
}

// Takes in the companions, the best first, that make it save more. Returns whether it saves
// `least`.
static bool cover_biclique(Finder *finder, int seed, int least) {
    start_biclique(finder, 0, seed);
    int *companions = finder->companions.items, count = finder->companions.count, saving = -1;
    for (int k = 0; k < count; k++)
        finder->key[companions[k]] = -shared_neighbours(finder, 0, companions[k]);
    sort_by_key(finder->ctx, companions, count, finder->key);
    for (int k = 0, size = 1; k < count; k++) {
        int with_it = size * (shared_neighbours(finder, 0, companions[k]) - 1) - 1;
        if (with_it <= saving)
            continue;
        saving = with_it;
        size++;
        bits_add(finder->near, companions[k]);
        bits_intersect(finder->far, matrix_row(&finder->open[0], companions[k]), finder->words);
    }
    if (saving < least)
        return false;
    const Word *sides[] = {finder->near, finder->far};
    for (int side = 0; side < 2; side++)
        for (int v = -1; (v = bits_next(sides[side], finder->words, v + 1)) != NONE;)
            bits_subtract(matrix_row(&finder->open[side], v), sides[!side], finder->words);
    add_cut(finder, 0, 0);
    return true;
}

// Large bicliques first, in rounds that each ask for a quarter of the saving.
static void cover_segments(Finder *finder, const Diagram *diagram, int most) {
    int nodes = diagram->node_count, *seeds = identity_order(finder->ctx, nodes);
    for (int least = diagram->segments.count / 8; least > 0 && finder->work < finder->most_work;
         least /= 4) {
        for (int v = 0; v < nodes; v++)
            finder->key[v] = -bits_count(matrix_row(&finder->open[0], v), finder->words);
        sort_by_key(finder->ctx, seeds, nodes, finder->key);
        for (int k = 0, failures = 0;
             k < nodes && (least < 4 || failures < MOST_FAILURES) && finder->hashes.count < most &&
             finder->work < finder->most_work;
             k++)
            failures =
                cover_biclique(finder, seeds[k], max_int(least, LEAST_SAVING)) ? 0 : failures + 1;
    }
}

static void add_pairs(Finder *finder, int side, int seed) {
    start_biclique(finder, side, seed);
    for (int k = 0; k < finder->companions.count && finder->work < finder->most_work; k++) {
        int other = finder->companions.items[k];
        if (other > seed) {
            bits_add(finder->near, other);
            add_cut(finder, side, 2 - shared_neighbours(finder, side, other));
            bits_remove(finder->near, other);
        }
    }
}

Completion complete_partly(Context *ctx, const Diagram *diagram, int most) {
    int nodes = diagram->node_count, words = bits_words(nodes), size = nodes + most;
    Poset order;
    poset_from_relations(ctx, size, 0, &diagram->segments, &order, &(IntVector){0});
    BitMatrix above = order.above, below = matrix_transposed(ctx, &above, size, size);
    Finder finder = {ctx,
                     words,
                     {above, below},
                     .open = {matrix_new(ctx, nodes, nodes), matrix_new(ctx, nodes, nodes)},
                     .near = NEW(ctx, Word, words),
                     .far = NEW(ctx, Word, words),
                     .twice = NEW(ctx, Word, words),
                     .key = NEW(ctx, double, nodes),
                     .most_work =
                         BICLIQUE_WORK + WORK_PER_SEGMENT * (int64_t)diagram->segments.count};
    open_segments(&finder, diagram);
    cover_segments(&finder, diagram, most);
    int large = finder.hashes.count;
    open_segments(&finder, diagram);
    finder.most_work = finder.work + BICLIQUE_WORK;
    for (int k = 0; k < 2 * nodes && large < most && finder.work < finder.most_work; k++)
        add_pairs(&finder, k % 2, k / 2);
    int *best = identity_order(ctx, finder.hashes.count),
        count = min_int(finder.hashes.count, most);
    sort_by_key(ctx, best + large, finder.hashes.count - large, finder.loss.items);
    for (int c = 0; c < count; c++)
        for (int side = 0; side < 2; side++) {
            const Word *beyond = cut_side(&finder, best[c], side);
            Word *row = memcpy(matrix_row(&finder.beyond[side], nodes + c), beyond,
                               (size_t)words * sizeof(Word));
            for (int v = -1; (v = bits_next(beyond, words, v + 1)) != NONE;)
                bits_add(matrix_row(&finder.beyond[!side], v), nodes + c);
            for (int d = 0; d < count; d++)
                if (d != c && bits_subset(cut_side(&finder, best[d], side), beyond, words))
                    bits_add(row, nodes + d);
        }
    return (Completion){nodes + count, nodes + large, above, below};
}

Embedding with_large_cuts(Context *ctx, const Completion *completion, const Embedding *given) {
    int nodes = given->diagram.node_count;
    Embedding result = {.diagram.element_count = given->diagram.element_count,
                        .part_count = given->part_count};
    Word *in_use = NEW(ctx, Word, completion->above.words);
    for (int v = 0; v < completion->large; v++)
        bits_add(in_use, embed_node(ctx, &result, v < nodes ? given->nodes.items[v] : NO_STANDING));
    for (int s = 0; s < given->diagram.segments.count; s++)
        if (is_cover_among(completion, in_use, given->diagram.segments.items[s]))
            embed_segment(ctx, &result, given->diagram.segments.items[s], given->segments.items[s]);
    for (int cut = nodes; cut < completion->large; cut++)
        for (int v = 0; v < cut; v++) {
            Edge ends =
                bits_has(matrix_row(&completion->above, v), cut) ? (Edge){v, cut} : (Edge){cut, v};
            if (bits_has(matrix_row(&completion->above, ends.lower), ends.upper) &&
                is_cover_among(completion, in_use, ends))
                embed_segment(ctx, &result, ends, NO_STANDING);
        }
    return result;
}
