// Layer-by-layer sweeps with the barycentre heuristic, and annealing from several such starts. The
// last of the work reheats the best order found.
#include "layout/layered/order/search.h"

#include <string.h>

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
        search->work += 4 * (int64_t)layers->links.count + 16 * (int64_t)layers->count;
    }
    mem_free(search->ctx, key);
}

// A random order in which each part stands together, since exchanges can hardly move one whole.
static void scatter(Search *search, Layers *layers) {
    double *key = NEW(search->ctx, double, layers->count);
    uint64_t salt = random_next(&search->random);
    for (int v = 0; v < layers->count; v++) {
        int part = layers->standing[v].part;
        key[v] = random_below(&search->random, 1 << 20);
        if (part != NONE)
            key[v] = key[v] / (1 << 20) + (double)(hash_pair(salt, (uint64_t)part) >> 44);
    }
    sort_rows(search->ctx, layers, key);
    mem_free(search->ctx, key);
}

Tangle untangle(Search *search, Layers *layers, int64_t work) {
    int64_t end = search->work + work, pass = pass_work(layers);
    int64_t restart_work = pass * PASSES_PER_RESTART;
    if (restart_work > work / 2)
        restart_work = work / 2;
    Tangle best = measure_tangle(search, layers);
    int *best_order = CLONE(search->ctx, int, layers->order, layers->count);
    int agreeing = 0; // restarts that have ended with the fewest crossings so far
    for (int restart = 0; best.crossings > 0 && agreeing < CONVINCING_RESTARTS &&
                          (restart == 0 || search->work < end);
         restart++) {
        context_progress(search->ctx, "reducing crossings", work - (end - search->work), work);
        bool refine = search->work > end - (int64_t)(REFINING_SHARE * (double)work) && restart > 0;
        if (refine) {
            set_order(layers, best_order);
        } else {
            if (restart > 0)
                scatter(search, layers);
            // Sweeps would pull a part back among its neighbours every time.
            if (!layers->link_weight || restart % 2 == 0)
                sweep_rows(search, layers, 6);
        }
        // With few passes to cool in, melting would lose more than it finds.
        double heat = restart_work < FEWEST_COOLING_PASSES * pass ? 0 : refine ? REFINING_HEAT : 1;
        Tangle tangle = anneal(search, layers, heat, restart_work, false);
        if (tangle.crossings <= best.crossings)
            agreeing = tangle.crossings < best.crossings ? 1 : agreeing + !refine;
        if (less_tangled(tangle, best)) {
            best = tangle;
            memcpy(best_order, layers->order, (size_t)layers->count * sizeof *best_order);
        }
    }
    set_order(layers, best_order);
    mem_free(search->ctx, best_order);
    return best;
}
