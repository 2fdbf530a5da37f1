// The diagram of a realizer, in one sweep up the rows of the grid and O(log log n) time a node.
//
// Two elements that follow each other in `first` and rise span a stretch of the odd column between
// them, and likewise for `second` and the odd rows. The junctions are where such stretches cross.
// The diagram is planar, so the nodes that a new one covers are neighbours among those that still
// wait for a cover. docs/developer/algorithms.md has the argument.
#include "confluent/diagram.h"

#include "base/bounds.h"
#include "base/tally.h"
#include "confluent/bit_trie.h"

int64_t count_junctions(Context *ctx, int count, const Realizer *realizer) {
    void *scope = mem_enter(ctx);
    int *row = realizer_permutation(ctx, count, realizer);
    int *column = list_places(ctx, row, count);
    int *tally = NEW(ctx, int, count + 1); // the odd column 2k + 1 has the key k
    int64_t junctions = 0;
    for (int r = 0; r + 1 < count; r++) {
        int c = column[r];
        if (c > 0 && row[c - 1] < r)
            tally_add(tally, count, c, -1);
        if (c + 1 < count && row[c + 1] > r)
            tally_add(tally, count, c + 1, 1);
        if (column[r + 1] > c + 2)
            junctions += tally_between(tally, c + 1, column[r + 1] - 1);
    }
    mem_leave(ctx, scope);
    return junctions;
}

typedef struct {
    int node, row;
} Top;

typedef struct {
    Diagram
        *diagram;    // if it has no array for its segments, they and the junctions are only counted
    BitTrie spanned; // odd columns whose stretch crosses the sweep line
    BitTrie coming;  // columns of the elements above the line
    BitTrie waiting; // columns whose top node is covered by a node that is still to come
    Top *top;        // of each column
} Sweep;

static void add_node(Sweep *sweep, int node, GridPoint at) {
    EdgeVector *segments = &sweep->diagram->segments;
    if (segments->items)
        sweep->diagram->grid[node] = at;
    for (int column = trie_before(&sweep->waiting, at.i + 1), floor = 0;
         column != NONE && sweep->top[column].row > floor;
         column = trie_before(&sweep->waiting, column)) {
        floor = sweep->top[column].row;
        if (segments->items)
            segments->items[segments->count] = (Edge){sweep->top[column].node, node};
        segments->count++;
        // Whatever comes at this node's column or beyond is above it, and so covers none of these.
        int next = trie_after(&sweep->coming, column);
        if (next == NONE || next >= at.i)
            trie_remove(&sweep->waiting, column);
    }
    sweep->top[at.i] = (Top){node, at.j};
    if (trie_after(&sweep->coming, at.i) != NONE)
        trie_add(&sweep->waiting, at.i);
}

// Returns false past MAX_SEGMENTS.
static bool run_sweep(Context *ctx, const int *second, Diagram *diagram) {
    int count = diagram->element_count, columns = 2 * count + 2;
    void *scope = mem_enter(ctx);
    Sweep sweep = {diagram, trie_new(ctx, columns), trie_new(ctx, columns), trie_new(ctx, columns),
                   NEW(ctx, Top, columns)};
    for (int i = 2; i < columns; i += 2)
        trie_add(&sweep.coming, i);
    for (int k = 0; k < count; k++) {
        if (k % 1024 == 0)
            context_progress(ctx, "placing the junctions", k, count);
        GridPoint at = diagram->grid[second[k]];
        trie_remove(&sweep.coming, at.i);
        add_node(&sweep, second[k], at);
        trie_remove(&sweep.spanned, at.i - 1);
        if (trie_after(&sweep.coming, at.i) == at.i + 2)
            trie_add(&sweep.spanned, at.i + 1);
        int end = k + 1 < count ? diagram->grid[second[k + 1]].i - 1 : 0; // of this row's stretch
        for (int i = trie_after(&sweep.spanned, at.i + 1); i != NONE && i < end;
             i = trie_after(&sweep.spanned, i))
            add_node(&sweep, diagram->node_count++, (GridPoint){i, at.j + 1});
    }
    mem_leave(ctx, scope);
    return diagram->segments.count <= MAX_SEGMENTS;
}

bool diagram_from_realizer(Context *ctx, int count, const Realizer *realizer, Diagram *diagram) {
    // Two segments or more end at each junction, and a planar graph without triangles has at most
    // two for each node. Between those bounds it takes a dry run to tell.
    int64_t junctions = count_junctions(ctx, count, realizer);
    if (2 * junctions > MAX_SEGMENTS)
        return false;
    int nodes = count + (int)junctions;
    GridPoint *grid = realizer_grid(ctx, count, realizer);
    if (2 * nodes > MAX_SEGMENTS &&
        !run_sweep(ctx, realizer->second, &(Diagram){count, count, .grid = grid}))
        return false;
    grid = mem_resize(ctx, grid, nodes, sizeof *grid);
    *diagram = (Diagram){count, count, {NEW(ctx, Edge, 2 * (int64_t)nodes), 0, 2 * nodes}, grid};
    return run_sweep(ctx, realizer->second, diagram);
}
