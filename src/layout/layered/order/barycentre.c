// Layer-by-layer sweeps with the barycentre heuristic: a quick start for the search.
#include "layout/layered/order/search.h"

static double mean_place(const Layers *layers, const Adjacency *side, int v) {
    if (degree(side, v) == 0)
        return centred(layers, v) / (double)row_size(layers, layers->row[v]);
    double sum = 0;
    for (int k = side->start[v]; k < side->start[v + 1]; k++)
        sum +=
            centred(layers, side->node[k]) / (double)row_size(layers, layers->row[side->node[k]]);
    return sum / degree(side, v);
}

void sweep_rows(Search *search, Layers *layers, int sweeps) {
    double *key = NEW(search->ctx, double, layers->count);
    for (int sweep = 0; sweep < sweeps; sweep++) {
        bool rising = sweep % 2 == 0;
        const Adjacency *behind = rising ? &layers->graph.down : &layers->graph.up;
        for (int step = 1; step < layers->rows.count; step++) {
            int row = rising ? step : layers->rows.count - 1 - step;
            for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++)
                key[layers->order[i]] = mean_place(layers, behind, layers->order[i]);
            sort_row(search->ctx, layers, row, key);
        }
        search->work += 4 * (int64_t)layers->arcs.count + 16 * (int64_t)layers->count;
    }
    mem_free(search->ctx, key);
}
