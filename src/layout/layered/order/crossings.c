// Bilayer cross counting, after Barth, Jünger and Mutzel: with the arcs between two rows sorted by
// their lower ends, the crossings are the inversions among the upper ends.
#include "layout/layered/order/search.h"

#include <string.h>

// Counts inversions among the upper ends with a Fenwick tree.
static int64_t crossings_above(const Layers *layers, int row, const bool *left_out, int *tree) {
    const Adjacency *up = &layers->graph.up;
    int base = layers->row_start[row + 1], size = row_size(layers, row + 1);
    int64_t crossings = 0;
    memset(tree, 0, (size_t)(size + 1) * sizeof *tree);
    for (int i = layers->row_start[row], seen = 0; i < base; i++) {
        int v = layers->order[i];
        for (int k = up->start[v]; k < up->start[v + 1]; k++) {
            if (left_out && left_out[layers->arc_segment[up->edge[k]]])
                continue;
            int passed = seen;
            for (int at = layers->place[up->node[k]] - base + 1; at > 0; at -= at & -at)
                passed -= tree[at];
            crossings += passed;
        }
        for (int k = up->start[v]; k < up->start[v + 1]; k++) {
            if (left_out && left_out[layers->arc_segment[up->edge[k]]])
                continue;
            seen++;
            for (int at = layers->place[up->node[k]] - base + 1; at <= size; at += at & -at)
                tree[at]++;
        }
    }
    return crossings;
}

int64_t count_crossings(Context *ctx, const Layers *layers, const bool *left_out) {
    int64_t crossings = 0;
    int *tree = NEW(ctx, int, layers->count + 1);
    for (int r = 0; r + 1 < layers->rows.count; r++)
        crossings += crossings_above(layers, r, left_out, tree);
    mem_free(ctx, tree);
    return crossings;
}

Tangle measure_tangle(Search *search, const Layers *layers) {
    Tangle tangle = {count_crossings(search->ctx, layers, NULL), 0};
    for (int l = 0; l < layers->arcs.count; l++) {
        Edge arc = layers->arcs.items[l];
        int64_t run = centred(layers, arc.upper) - centred(layers, arc.lower);
        tangle.length += run * run;
    }
    search->work += 16 * (int64_t)layers->arcs.count;
    return tangle;
}
