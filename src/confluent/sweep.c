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
    Diagram *diagram;
    bool counting;   // only: no junction or segment is stored
    BitTrie spanned; // odd columns whose stretch crosses the sweep line
    BitTrie coming;  // columns of the elements above the line
    BitTrie waiting; // columns whose top node is covered by a node that is still to come
    Top *top;        // of each column
} Sweep;

static void add_segment(Sweep *sweep, int lower, int upper) {
    EdgeVector *segments = &sweep->diagram->segments;
    if (!sweep->counting)
        segments->items[segments->count] = (Edge){lower, upper};
    segments->count++;
}

static void add_node(Sweep *sweep, int node, GridPoint at) {
    int floor = 0;
    for (int column = trie_before(&sweep->waiting, at.i + 1);
         column != NONE && sweep->top[column].row > floor;
         column = trie_before(&sweep->waiting, column)) {
        floor = sweep->top[column].row;
        add_segment(sweep, sweep->top[column].node, node);
        // Whatever comes at this node's column or beyond is above it, and so covers none of these.
        int next = trie_after(&sweep->coming, column);
        if (next == NONE || next >= at.i)
            trie_remove(&sweep->waiting, column);
    }
    sweep->top[at.i] = (Top){node, at.j};
    if (trie_after(&sweep->coming, at.i) != NONE)
        trie_add(&sweep->waiting, at.i);
}

static void add_junctions_between(Sweep *sweep, GridPoint lower, GridPoint upper) {
    Diagram *diagram = sweep->diagram;
    if (upper.i < lower.i)
        return;
    for (int i = trie_after(&sweep->spanned, lower.i + 1); i != NONE && i < upper.i - 1;
         i = trie_after(&sweep->spanned, i)) {
        GridPoint at = {i, lower.j + 1};
        if (!sweep->counting)
            diagram->grid[diagram->node_count] = at;
        add_node(sweep, diagram->node_count++, at);
    }
}

static void run_sweep(Context *ctx, const Realizer *realizer, bool counting, Diagram *diagram) {
    int count = diagram->element_count, columns = 2 * count + 2;
    void *scope = mem_enter(ctx);
    Sweep sweep = {.diagram = diagram,
                   .counting = counting,
                   .spanned = trie_new(ctx, columns),
                   .coming = trie_new(ctx, columns),
                   .waiting = trie_new(ctx, columns),
                   .top = NEW(ctx, Top, columns)};
    for (int i = 2; i < columns; i += 2)
        trie_add(&sweep.coming, i);
    diagram->node_count = count;
    diagram->segments.count = 0;
    for (int k = 0; k < count; k++) {
        if (k % 1024 == 0)
            context_progress(ctx, "placing the junctions", k, count);
        GridPoint at = diagram->grid[realizer->second[k]];
        trie_remove(&sweep.coming, at.i);
        add_node(&sweep, realizer->second[k], at);
        trie_remove(&sweep.spanned, at.i - 1);
        if (trie_after(&sweep.coming, at.i) == at.i + 2)
            trie_add(&sweep.spanned, at.i + 1);
        if (k + 1 < count)
            add_junctions_between(&sweep, at, diagram->grid[realizer->second[k + 1]]);
    }
    mem_leave(ctx, scope);
}

bool diagram_from_realizer(Context *ctx, int count, const Realizer *realizer, Diagram *diagram) {
    // Two segments or more end at each junction, and a planar graph without triangles has at most
    // two for each node. Between those bounds it takes a dry run to tell.
    int64_t junctions = count_junctions(ctx, count, realizer);
    if (2 * junctions > MAX_SEGMENTS)
        return false;
    int nodes = count + (int)junctions;
    *diagram = (Diagram){.element_count = count, .grid = realizer_grid(ctx, count, realizer)};
    if (2 * nodes > MAX_SEGMENTS) {
        run_sweep(ctx, realizer, true, diagram);
        if (diagram->segments.count > MAX_SEGMENTS)
            return false;
    }
    diagram->grid = mem_resize(ctx, diagram->grid, nodes, sizeof(GridPoint));
    diagram->segments = (EdgeVector){NEW(ctx, Edge, 2 * (int64_t)nodes), 0, 2 * nodes};
    run_sweep(ctx, realizer, false, diagram);
    return true;
}
