// Colour refinement (one-dimensional Weisfeiler-Leman). Each round hashes a node's colour with
// those of its neighbours, until the number of colours stops growing.
#include "order/colours.h"

#include "base/numbers.h"
#include <string.h>

Refiner new_refiner(Context *ctx, const Graph *graph) {
    Refiner refiner = {.graph = graph, .rising = graph_rising_order(ctx, graph), .table_size = 4};
    while (refiner.table_size < 2 * graph->count)
        refiner.table_size *= 2;
    refiner.table = NEW(ctx, int, refiner.table_size);
    refiner.likeness = NEW(ctx, int, graph->count);
    return refiner;
}

static int count_colours(Refiner *refiner, const uint64_t *colour) {
    int *table = memset(refiner->table, NONE, (size_t)refiner->table_size * sizeof *table);
    uint64_t mask = (uint64_t)refiner->table_size - 1;
    int count = 0;
    for (int v = 0; v < refiner->graph->count; v++) {
        uint64_t slot = colour[v] & mask;
        while (table[slot] != NONE && colour[table[slot]] != colour[v])
            slot = (slot + 1) & mask;
        refiner->likeness[v] = table[slot] = table[slot] == NONE ? v : table[slot];
        count += table[slot] == v;
    }
    return count;
}

// Each node takes in the colours on the side that has just been done.
static void spread_colours(const Refiner *refiner, bool upward, uint64_t *colour) {
    const Graph *graph = refiner->graph;
    const Adjacency *behind = upward ? &graph->down : &graph->up;
    for (int i = 0; i < graph->count; i++) {
        int v = refiner->rising[upward ? i : graph->count - 1 - i];
        uint64_t sum = 0;
        for (int k = behind->start[v]; k < behind->start[v + 1]; k++)
            sum += colour[behind->node[k]];
        colour[v] = hash_pair(colour[v], sum);
    }
}

int refine_colours(Refiner *refiner, uint64_t *colour) {
    int rounds = 0;
    for (int before = 0, count; (count = count_colours(refiner, colour)) > before; before = count) {
        spread_colours(refiner, true, colour);
        spread_colours(refiner, false, colour);
        rounds++;
    }
    return rounds;
}
