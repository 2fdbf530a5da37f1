// Cuts of the Dedekind-MacNeille completion, without building all of it. Nodes that have two
// neighbours in common on one side span a biclique, and the cut between its sides can replace it.
// The first cuts come from a greedy cover of the segments by large bicliques, the rest from pairs.
#include "confluent/cuts.h"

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
    BitMatrix beyond[2]; // of each node, itself included: those above, and those below
    int words;
    VECTOR(Word) sides; // for each cut, the nodes above it and those below
    VECTOR(uint64_t) hashes;
    VECTOR(double) loss; // how many more segments there are with each cut than without
    BitMatrix open[2];   // each node's upper and lower neighbours, less those that the cover has
    Word *near, *far, *kept; // the sides of a biclique, and a set to work in
    IntVector companions;
    double *apart; // for each of those: the fewer neighbours it has in `far`, the greater
    int64_t work, most_work;
} Finder;

// The nodes that lie on one side of all of `members`.
static void common_bounds(Finder *finder, int side, const Word *members, Word *bounds) {
    int words = finder->words;
    memset(bounds, 0xff, (size_t)words * sizeof *bounds);
    for (int v = bits_next(members, words, 0); v != NONE; v = bits_next(members, words, v + 1)) {
        bits_intersect(bounds, matrix_row(&finder->beyond[side], v), words);
        finder->work += words / 4 + 1;
    }
}

// The nearest cut on one side of some nodes, unless it is a node or is known.
static void add_cut(Finder *finder, int side, const Word *members, int loss) {
    int words = finder->words;
    RESERVE(finder->ctx, &finder->sides, 2 * (int64_t)words);
    Word *above = finder->sides.items + finder->sides.count, *below = above + words;
    common_bounds(finder, side, members, side == 0 ? above : below);
    common_bounds(finder, !side, side == 0 ? above : below, side == 0 ? below : above);
    uint64_t hash = 0;
    for (int w = 0; w < words; w++) {
        if (above[w] & below[w])
            return;
        hash = hash_pair(hash, below[w]);
    }
    finder->work += finder->hashes.count / 4;
    for (int c = 0; c < finder->hashes.count; c++)
        if (finder->hashes.items[c] == hash) {
            finder->loss.items[c] = loss < finder->loss.items[c] ? loss : finder->loss.items[c];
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

// Sets `kept` to the node's neighbours in `far`, and counts them.
static int shared_neighbours(Finder *finder, int side, int node) {
    int count = 0;
    for (int w = 0; w < finder->words; w++)
        if ((finder->kept[w] = finder->far[w] & matrix_row(&finder->open[side], node)[w]))
            count += __builtin_popcountll(finder->kept[w]);
    finder->work += finder->words + 4;
    return count;
}

// The seed alone, its neighbours on one side, and the other nodes that have two of those.
static void start_biclique(Finder *finder, int side, int seed) {
    int words = finder->words;
    Word *far =
        memcpy(finder->far, matrix_row(&finder->open[side], seed), (size_t)words * sizeof(Word));
    Word *met = memset(finder->near, 0, (size_t)words * sizeof(Word));
    Word *twice = memset(finder->kept, 0, (size_t)words * sizeof(Word));
    for (int v = bits_next(far, words, 0); v != NONE; v = bits_next(far, words, v + 1))
        for (int w = 0; w < words; w++, finder->work++) {
            twice[w] |= met[w] & matrix_row(&finder->open[!side], v)[w];
            met[w] |= matrix_row(&finder->open[!side], v)[w];
        }
    finder->companions.count = 0;
    for (int v = bits_next(twice, words, 0); v != NONE; v = bits_next(twice, words, v + 1))
        if (v != seed)
            PUSH(finder->ctx, &finder->companions, v);
    bits_add(memset(finder->near, 0, (size_t)words * sizeof(Word)), seed);
}

// Takes in the companions, the best first, that make it save more. Returns whether it saves
// `least`.
static bool cover_biclique(Finder *finder, int seed, int64_t least) {
    start_biclique(finder, 0, seed);
    const IntVector *companions = &finder->companions;
    for (int k = 0; k < companions->count; k++)
        finder->apart[companions->items[k]] = -shared_neighbours(finder, 0, companions->items[k]);
    sort_by_key(finder->ctx, companions->items, companions->count, finder->apart);
    int64_t saving = -1, size = 1;
    for (int k = 0; k < companions->count; k++) {
        int64_t with_it = size * (shared_neighbours(finder, 0, companions->items[k]) - 1) - 1;
        if (with_it <= saving)
            continue;
        saving = with_it;
        size++;
        bits_add(finder->near, companions->items[k]);
        memcpy(finder->far, finder->kept, (size_t)finder->words * sizeof(Word));
    }
    const Word *sides[] = {finder->near, finder->far};
    for (int side = 0; side < 2 && saving >= least; side++)
        for (int v = bits_next(sides[side], finder->words, 0); v != NONE;
             v = bits_next(sides[side], finder->words, v + 1))
            for (int w = 0; w < finder->words; w++)
                matrix_row(&finder->open[side], v)[w] &= ~sides[!side][w];
    if (saving >= least)
        add_cut(finder, 0, finder->near, 0);
    return saving >= least;
}

// Large bicliques first, in rounds that each ask for a quarter of the saving.
static void cover_segments(Finder *finder, const Diagram *diagram, int most) {
    int nodes = diagram->node_count, *seeds = identity_order(finder->ctx, nodes);
    double *fewness = NEW(finder->ctx, double, nodes);
    for (int64_t least = diagram->segments.count / 8; least > 0 && finder->work < finder->most_work;
         least /= 4) {
        bool last = least < 4;
        for (int v = 0; v < nodes; v++)
            fewness[v] = -bits_count(matrix_row(&finder->open[0], v), finder->words);
        sort_by_key(finder->ctx, seeds, nodes, fewness);
        for (int k = 0, failures = 0;
             k < nodes && (last || failures < MOST_FAILURES) && finder->hashes.count < most &&
             finder->work < finder->most_work;
             k++)
            failures = cover_biclique(finder, seeds[k], least > LEAST_SAVING ? least : LEAST_SAVING)
                           ? 0
                           : failures + 1;
    }
}

static void add_pairs(Finder *finder, int side, int seed) {
    start_biclique(finder, side, seed);
    for (int k = 0; k < finder->companions.count && finder->work < finder->most_work; k++) {
        int other = finder->companions.items[k];
        if (other > seed) {
            bits_add(finder->near, other);
            add_cut(finder, side, finder->near, 2 - shared_neighbours(finder, side, other));
            bits_remove(finder->near, other);
        }
    }
}

static void relate(Completion *completion, int lower, int upper) {
    bits_add(matrix_row(&completion->above, lower), upper);
    bits_add(matrix_row(&completion->below, upper), lower);
}

Completion complete_partly(Context *ctx, const Diagram *diagram, int most) {
    int nodes = diagram->node_count, words = bits_words(nodes);
    Finder finder = {ctx,
                     .words = words,
                     .open = {matrix_new(ctx, nodes, nodes), matrix_new(ctx, nodes, nodes)},
                     .near = NEW(ctx, Word, words),
                     .far = NEW(ctx, Word, words),
                     .kept = NEW(ctx, Word, words),
                     .apart = NEW(ctx, double, nodes),
                     .most_work =
                         BICLIQUE_WORK + WORK_PER_SEGMENT * (int64_t)diagram->segments.count};
    Graph graph = graph_new(ctx, nodes, diagram->segments.items, diagram->segments.count);
    for (int side = 0; side < 2; side++)
        finder.beyond[side] = graph_cones(ctx, &graph, side == 0, nodes + most);
    graph_free(ctx, &graph);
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

    Completion completion = {nodes + count, nodes + large, finder.beyond[0], finder.beyond[1]};
    for (int v = 0; v < nodes; v++)
        for (int side = 0; side < 2; side++)
            bits_remove(matrix_row(&finder.beyond[side], v), v);
    for (int c = 0; c < count; c++) {
        const Word *above = finder.sides.items + 2 * (size_t)words * (size_t)best[c],
                   *below = above + words;
        for (int v = 0; v < nodes; v++) {
            if (bits_has(above, v))
                relate(&completion, nodes + c, v);
            if (bits_has(below, v))
                relate(&completion, v, nodes + c);
        }
        for (int d = 0; d < count; d++)
            if (d != c &&
                bits_subset(finder.sides.items + 2 * (size_t)words * (size_t)best[d], above, words))
                relate(&completion, nodes + c, nodes + d);
    }
    return completion;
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
