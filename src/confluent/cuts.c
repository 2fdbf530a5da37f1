// Cuts of the Dedekind-MacNeille completion, without building all of it. Nodes that have two
// neighbours in common on one side span a biclique, and the cut between its sides can replace it.
// The first cuts come from a greedy cover of the segments by large bicliques, the rest from pairs.
#include "confluent/cuts.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <string.h>

enum {
    BICLIQUE_WORK = 3000000, // in segments looked at
    LEAST_SAVING = 3,        // in segments, for the cover: three by three
};

typedef struct {
    Context *ctx;
    Graph graph;
    BitMatrix beyond[2]; // of each node, itself included: those above, and those below
    int words;
    VECTOR(Word) sides; // for each cut, the nodes above it and those below
    VECTOR(uint64_t) hashes;
    VECTOR(double) loss; // how many more segments there are with each cut than without
    bool *covered;       // for each segment: a biclique of the cover has it
    int *shared;         // for each node: its neighbours in the biclique
    IntVector met;
    int64_t work;
} Finder;

static const Adjacency *neighbours(const Finder *finder, int side) {
    return side == 0 ? &finder->graph.up : &finder->graph.down;
}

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
    RESERVE(finder->ctx, &finder->sides, 2 * words);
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

// Lists the nodes that have neighbours among `far` on one side, and counts those.
static void meet_companions(Finder *finder, int side, const Word *far) {
    const Adjacency *back = neighbours(finder, !side);
    for (int k = 0; k < finder->met.count; k++)
        finder->shared[finder->met.items[k]] = 0;
    finder->met.count = 0;
    for (int v = bits_next(far, finder->words, 0); v != NONE;
         v = bits_next(far, finder->words, v + 1))
        for (int k = back->start[v]; k < back->start[v + 1]; k++, finder->work++)
            if (!finder->covered[back->edge[k]] && finder->shared[back->node[k]]++ == 0)
                PUSH(finder->ctx, &finder->met, back->node[k]);
}

// Replaces `set` by the node's neighbours on one side: all, or those that it holds.
static void keep_neighbours(const Finder *finder, int side, int node, bool all, Word *set,
                            Word *scratch) {
    const Adjacency *ahead = neighbours(finder, side);
    memset(scratch, 0, (size_t)finder->words * sizeof *scratch);
    for (int k = ahead->start[node]; k < ahead->start[node + 1]; k++)
        if (!finder->covered[ahead->edge[k]] && (all || bits_has(set, ahead->node[k])))
            bits_add(scratch, ahead->node[k]);
    memcpy(set, scratch, (size_t)finder->words * sizeof *set);
}

// Sets `near` to the seed alone and `far` to its neighbours. The scratch holds three sets.
static Word *start_biclique(Finder *finder, int side, int seed, Word *near) {
    Word *far = near + finder->words;
    memset(near, 0, (size_t)finder->words * sizeof *near);
    bits_add(near, seed);
    keep_neighbours(finder, side, seed, true, far, far + finder->words);
    meet_companions(finder, side, far);
    return far;
}

// Grows a biclique of uncovered segments while that saves more. Returns whether it took one.
static bool cover_biclique(Finder *finder, int seed, Word *near) {
    Word *far = start_biclique(finder, 0, seed, near);
    int64_t saving = -1;
    for (int64_t size = 2; finder->work < BICLIQUE_WORK; size++) {
        int best = NONE;
        for (int k = 0; k < finder->met.count; k++) {
            int other = finder->met.items[k];
            if (!bits_has(near, other) &&
                (best == NONE || finder->shared[other] > finder->shared[best]))
                best = other;
        }
        if (best == NONE || (size - 1) * (finder->shared[best] - 1) - 1 <= saving)
            break;
        saving = (size - 1) * (finder->shared[best] - 1) - 1;
        bits_add(near, best);
        keep_neighbours(finder, 0, best, false, far, far + finder->words);
        meet_companions(finder, 0, far);
    }
    if (saving < LEAST_SAVING)
        return false;
    const Adjacency *up = &finder->graph.up;
    for (int v = bits_next(near, finder->words, 0); v != NONE;
         v = bits_next(near, finder->words, v + 1))
        for (int k = up->start[v]; k < up->start[v + 1]; k++)
            finder->covered[up->edge[k]] |= bits_has(far, up->node[k]);
    add_cut(finder, 0, near, 0);
    return true;
}

static void add_pairs(Finder *finder, int side, int seed, Word *near) {
    start_biclique(finder, side, seed, near);
    for (int k = 0; k < finder->met.count && finder->work < BICLIQUE_WORK; k++) {
        int other = finder->met.items[k];
        if (other > seed && finder->shared[other] >= 2) {
            bits_add(near, other);
            add_cut(finder, side, near, 2 - finder->shared[other]);
            bits_remove(near, other);
        }
    }
}

static BitMatrix closure(Context *ctx, const Graph *graph, const int *rising, bool upward,
                         int count) {
    const Adjacency *side = upward ? &graph->up : &graph->down;
    BitMatrix beyond = matrix_new(ctx, count, count);
    for (int i = 0; i < graph->count; i++) {
        int v = rising[upward ? graph->count - 1 - i : i];
        bits_add(matrix_row(&beyond, v), v);
        for (int k = side->start[v]; k < side->start[v + 1]; k++)
            bits_unite(matrix_row(&beyond, v), matrix_row(&beyond, side->node[k]), beyond.words);
    }
    return beyond;
}

static void relate(Completion *completion, int lower, int upper) {
    bits_add(matrix_row(&completion->above, lower), upper);
    bits_add(matrix_row(&completion->below, upper), lower);
}

Completion complete_partly(Context *ctx, const Diagram *diagram, int most) {
    int nodes = diagram->node_count;
    Finder finder = {ctx, graph_new(ctx, nodes, diagram->segments.items, diagram->segments.count),
                     .words = bits_words(nodes), .covered = NEW(ctx, bool, diagram->segments.count),
                     .shared = NEW(ctx, int, nodes)};
    const int *rising = graph_rising_order(ctx, &finder.graph);
    int words = finder.words;
    for (int side = 0; side < 2; side++)
        finder.beyond[side] = closure(ctx, &finder.graph, rising, side == 0, nodes + most);
    Word *scratch = NEW(ctx, Word, 3 * (int64_t)words);
    int *seeds = identity_order(ctx, nodes);
    double *fewness = NEW(ctx, double, nodes);
    for (int v = 0; v < nodes; v++)
        fewness[v] = -degree(&finder.graph.up, v);
    sort_by_key(ctx, seeds, nodes, fewness);
    for (int k = 0; k < nodes; k++)
        while (finder.hashes.count < most && cover_biclique(&finder, seeds[k], scratch))
            continue;
    int large = finder.hashes.count;
    memset(finder.covered, 0, (size_t)diagram->segments.count * sizeof(bool));
    for (int k = 0; k < 2 * nodes && finder.work < BICLIQUE_WORK; k++)
        add_pairs(&finder, k % 2, k / 2, scratch);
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
    int nodes = given->diagram.node_count, words = completion->above.words;
    Embedding result = {
        {given->diagram.element_count, completion->large, {0}, NULL}, given->part_count, {0}, {0}};
    Word *in_use = NEW(ctx, Word, words);
    for (int v = 0; v < completion->large; v++) {
        bits_add(in_use, v);
        PUSH(ctx, &result.nodes, v < nodes ? given->nodes.items[v] : (Standing){NONE, 0});
    }
    for (int s = 0; s < given->diagram.segments.count; s++)
        if (is_cover_among(completion, in_use, given->diagram.segments.items[s])) {
            PUSH(ctx, &result.diagram.segments, given->diagram.segments.items[s]);
            PUSH(ctx, &result.segments, given->segments.items[s]);
        }
    for (int cut = nodes; cut < completion->large; cut++)
        for (int v = 0; v < cut; v++) {
            Edge ends =
                bits_has(matrix_row(&completion->above, v), cut) ? (Edge){v, cut} : (Edge){cut, v};
            if (bits_has(matrix_row(&completion->above, ends.lower), ends.upper) &&
                is_cover_among(completion, in_use, ends)) {
                PUSH(ctx, &result.diagram.segments, ends);
                PUSH(ctx, &result.segments, (Standing){NONE, 0});
            }
        }
    return result;
}
