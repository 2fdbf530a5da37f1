// Layer-by-layer sweeps with the barycentre heuristic: a quick start for the search.
#include "layout/layered/order/order.h"

static double share_of_row(const Layers *layers, int v) {
    return centred(layers, v) / (double)row_size(layers, layers->row[v]);
}

void sweep_from(Context *ctx, Layers *layers, int start, int way, bool keep_parts) {
    double *key = NEW(ctx, double, layers->count);
    const Adjacency *behind = way > 0 ? &layers->graph.down : &layers->graph.up;
    for (int row = start + way; row >= 0 && row < layers->rows.count; row += way) {
        for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++) {
            int v = layers->order[i];
            double sum = 0;
            for (int k = behind->start[v]; k < behind->start[v + 1]; k++)
                sum += share_of_row(layers, behind->node[k]);
            key[v] = degree(behind, v) > 0 ? sum / degree(behind, v) : share_of_row(layers, v);
        }
        sort_row(ctx, layers, row, key, keep_parts);
    }
    mem_free(ctx, key);
}

void sweep_rows(Context *ctx, Layers *layers) {
    for (int sweep = 0; sweep < FIRST_SWEEPS; sweep++)
        sweep_from(ctx, layers, sweep % 2 ? layers->rows.count - 1 : 0, sweep % 2 ? -1 : 1, true);
}
