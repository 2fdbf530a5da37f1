// Layer assignment, as in Sugiyama's method. A graded component gets its ranks. Any other starts
// from its longest paths, and groups of nodes then move a level at a time while that shortens the
// edges in sum.
#include "order/levels.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "order/colours.h"
#include <limits.h>

enum { SHORTENING_WORK = 250000, CENTRING_SWEEPS = 8, MOST_EQUALISED_NODES = 4000 };

// Returns the root, and adds the node's level above it to `level`.
static int find_root(const LevelTies *ties, int v, int *level) {
    while (ties->parent[v] != v) {
        int parent = ties->parent[v];
        ties->rise[v] += ties->rise[parent];
        ties->parent[v] = ties->parent[parent];
        *level += ties->rise[v];
        v = ties->parent[v];
    }
    return v;
}

bool tie_levels(const LevelTies *ties, Edge ends, int rise) {
    int lower = 0, upper = 0;
    Edge roots = {find_root(ties, ends.lower, &lower), find_root(ties, ends.upper, &upper)};
    if (roots.lower == roots.upper)
        return upper == lower + rise;
    ties->parent[roots.upper] = roots.lower;
    ties->rise[roots.upper] = lower + rise - upper;
    return true;
}

typedef struct {
    const Graph *graph;
    const int *rise;
    int *level;
    int *queue;
    int *seen; // the number of the last search that reached each node
    int search;
    int64_t work;
} Leveller;

// The nearest level to `v` that its edges on one side allow; `sign` is 1 for the upper side.
static int level_bound(const Adjacency *side, const int *rise, const int *level, int v, int sign) {
    int bound = INT_MAX;
    for (int k = side->start[v]; k < side->start[v + 1]; k++)
        bound = min_int(bound, sign * level[side->node[k]] - rise[side->edge[k]]);
    return sign * bound;
}

// Moves `root` a step, with all that it pushes along, if that shortens the edges in sum, or if it
// costs nothing and takes no node past `limit`.
static bool push(Leveller *leveller, int root, int sign, int limit) {
    const Adjacency *ahead = sign > 0 ? &leveller->graph->up : &leveller->graph->down;
    const Adjacency *behind = sign > 0 ? &leveller->graph->down : &leveller->graph->up;
    int *level = leveller->level;
    int count = 0, gain = 0;
    bool inside = true;
    leveller->queue[count++] = root;
    leveller->seen[root] = ++leveller->search;
    for (int next = 0; next < count; next++) {
        int v = leveller->queue[next];
        gain += degree(ahead, v) - degree(behind, v);
        inside &= sign * level[v] < sign * limit;
        leveller->work += 1 + degree(ahead, v);
        for (int k = ahead->start[v]; k < ahead->start[v + 1]; k++) {
            int w = ahead->node[k];
            if (leveller->seen[w] != leveller->search &&
                sign * (level[w] - level[v]) == leveller->rise[ahead->edge[k]]) {
                leveller->seen[w] = leveller->search;
                leveller->queue[count++] = w;
            }
        }
    }
    bool moves = gain > 0 || (gain == 0 && inside);
    for (int i = 0; i < count && moves; i++)
        level[leveller->queue[i]] += sign;
    return moves;
}

// Of the levels with short edges, reaches those that lie furthest to one side.
static void shorten_edges(Leveller *leveller, const int *nodes, int count, int sign) {
    int limit = INT_MIN;
    for (int i = 0; i < count; i++)
        limit = max_int(limit, sign * leveller->level[nodes[i]]);
    leveller->work = 0;
    for (bool moved = true; moved && leveller->work < SHORTENING_WORK;) {
        moved = false;
        for (int i = 0; i < count && leveller->work < SHORTENING_WORK; i++) {
            int v = nodes[sign > 0 ? count - 1 - i : i];
            moved |=
                push(leveller, v, sign, sign * limit) || push(leveller, v, -sign, sign * INT_MAX);
        }
    }
}

// `nodes` come in rising order. They end midway between the highest and the lowest levels with
// short edges, which has short edges too.
static void balance_levels(Context *ctx, const Graph *graph, const int *rise, int *level,
                           const int *nodes, int count) {
    for (int i = 0; i < count; i++)
        level[nodes[i]] = max_int(0, level_bound(&graph->down, rise, level, nodes[i], -1));
    for (int i = count - 1; i >= 0; i--)
        if (degree(&graph->up, nodes[i]) > degree(&graph->down, nodes[i]))
            level[nodes[i]] = level_bound(&graph->up, rise, level, nodes[i], 1);
    Leveller leveller = {graph, rise, level, NEW(ctx, int, count),
                         .seen = NEW(ctx, int, graph->count)};
    shorten_edges(&leveller, nodes, count, 1);
    const int *highest = CLONE(ctx, int, level, graph->count);
    shorten_edges(&leveller, nodes, count, -1);
    for (int i = 0; i < count; i++) {
        int sum = level[nodes[i]] + highest[nodes[i]];
        level[nodes[i]] = (sum - (sum & 1)) / 2;
    }
}

bool assign_levels(Context *ctx, const Graph *graph, const int *rise, int *level, bool *is_tight) {
    void *scope = mem_enter(ctx);
    int count = graph->count, *root = NEW(ctx, int, count), *lowest = mem_ints(ctx, count, INT_MAX);
    LevelTies ties = {identity_order(ctx, count), NEW(ctx, int, count)};
    bool *loose = NEW(ctx, bool, count); // in the end, for the root of each component
    for (int v = 0; v < count; v++)
        for (int k = graph->up.start[v]; k < graph->up.start[v + 1]; k++)
            loose[v] |= !tie_levels(&ties, (Edge){v, graph->up.node[k]}, rise[graph->up.edge[k]]);
    for (int v = 0; v < count; v++) {
        level[v] = 0;
        root[v] = find_root(&ties, v, &level[v]);
        loose[root[v]] |= loose[v];
    }
    int *nodes = graph_rising_order(ctx, graph), loose_count = 0;
    for (int i = 0; i < count; i++)
        if (loose[root[nodes[i]]])
            nodes[loose_count++] = nodes[i];
    balance_levels(ctx, graph, rise, level, nodes, loose_count);
    for (int v = 0; v < count; v++)
        lowest[root[v]] = min_int(lowest[root[v]], level[v]);
    for (int v = 0; v < count; v++)
        level[v] -= lowest[root[v]];
    for (int v = 0; is_tight && v < count; v++)
        is_tight[v] = !loose[root[v]];
    mem_leave(ctx, scope);
    return loose_count == 0;
}

void centre_levels(const Graph *graph, const int *rise, int first_loose, int *level) {
    for (int sweep = 0; sweep < CENTRING_SWEEPS; sweep++)
        for (int v = 0; v < graph->count; v++) {
            int above = degree(&graph->up, v), below = degree(&graph->down, v);
            if (above == 0 || below == 0 || (above != below && v < first_loose))
                continue;
            // Rounding up and down in turn lets slack travel along a chain in both directions.
            level[v] = (level_bound(&graph->down, rise, level, v, -1) +
                        level_bound(&graph->up, rise, level, v, 1) + (sweep + 1) % 2) /
                       2;
        }
}

void equalise_levels(Context *ctx, const Graph *graph, int first_loose, int *level) {
    if (graph->count > MOST_EQUALISED_NODES)
        return;
    void *scope = mem_enter(ctx);
    Refiner refiner = new_refiner(ctx, graph);
    uint64_t *colour = NEW(ctx, uint64_t, graph->count);
    for (int v = first_loose; v < graph->count; v++)
        colour[v] = 1;
    refine_colours(&refiner, colour);
    int *sum = NEW(ctx, int, graph->count), *alike = NEW(ctx, int, graph->count);
    for (int v = 0; v < graph->count; v++) {
        sum[refiner.likeness[v]] += level[v];
        alike[refiner.likeness[v]]++;
    }
    for (int v = 0; v < graph->count; v++)
        level[v] = sum[refiner.likeness[v]] / alike[refiner.likeness[v]];
    mem_leave(ctx, scope);
}
