// Layer-by-layer sweeps with the barycentre heuristic: a quick start for the search.
#include "layout/layered/order/search.h"

static double share_of_row(const Layers *layers, int v) {
    return centred(layers, v) / (double)row_size(layers, layers->row[v]);
}

void sweep_rows(Context *ctx, Layers *layers) {
    double *key = NEW(ctx, double, layers->count);
    for (int sweep = 0; sweep < FIRST_SWEEPS; sweep++) {
        bool rising = sweep % 2 == 0;
        const Adjacency *behind = rising ? &layers->graph.down : &layers->graph.up;
        for (int step = 1; step < layers->rows.count; step++) {
            int row = rising ? step : layers->rows.count - 1 - step;
            for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++) {
                int v = layers->order[i];
                double sum = 0;
                for (int k = behind->start[v]; k < behind->start[v + 1]; k++)
                    sum += share_of_row(layers, behind->node[k]);
                key[v] = degree(behind, v) > 0 ? sum / degree(behind, v) : share_of_row(layers, v);
            }
            sort_row(ctx, layers, row, key, true);
        }
    }
    mem_free(ctx, key);
}
