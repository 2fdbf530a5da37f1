// Crossing reduction. An order of dimension two arrives without crossings. Any other is searched,
// first freely and then among the orders that are their own mirror images.
#include "layout/layered/order/search.h"

static int64_t search_work(const Diagram *diagram) {
    int64_t count = min_int(diagram->element_count, 100), cube = count * count * count;
    int64_t work = LEAST_SEARCH_WORK + cube * cube / SIXTH_POWER_DIVISOR;
    int64_t most = SEARCH_WORK + SEARCH_WORK_PER_SEGMENT *
                                     (int64_t)min_int(diagram->segments.count, MOST_PAID_SEGMENTS);
    return work < most ? work : most;
}

Layers order_rows(Context *ctx, const Problem *problem, Levelled *levelled) {
    Search search = {.ctx = ctx};
    Layers layers = levelled->layers;
    bool searched = layers.has_bends && layers.crossings != 0;
    if (!layers.has_bends)
        sweep_rows(&search, &layers, SWEEPS_WITHOUT_BENDS);
    if (searched) {
        int64_t work = search_work(&layers.diagram);
        if (problem->edges == EDGES_STRAIGHT ||
            !choose_junctions(&search, &levelled->parts, &levelled->levels, work, &layers))
            untangle(&search, &layers, work);
        prefer_mirrored_order(&search, &layers, work / 4);
        avoid_swerves(&search, &layers);
    }
    follow_first_mention(&search, &layers);
    if (searched)
        layers.crossings = measure_tangle(&search, &layers).crossings;
    return layers;
}
