// Choices that crossings leave open. A long segment passes where its straight line would, and
// elements that were mentioned first go left.
#include "layout/layered/order/search.h"

// `order` with every vertex replaced by its image under the symmetry that brings early names left.
static void relabel(Search *search, const Layers *layers, int *order) {
    int *turns = NEW(search->ctx, int, layers->count), count = 0;
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < layers->count; i++)
            if (is_element(layers, order[i]) == (pass == 0))
                turns[count++] = order[i];
    const int *image = find_symmetry(search, layers, turns, false, TIE_BREAK_WORK);
    for (int i = 0; image && i < layers->count; i++)
        order[i] = image[order[i]];
}

void follow_first_mention(Search *search, Layers *layers) {
    Context *ctx = search->ctx;
    void *scope = mem_enter(ctx);
    int *image = reversed_runs(ctx, layers);
    int *kept = CLONE(ctx, int, layers->order, layers->count);
    int *mirrored = NEW(ctx, int, layers->count);
    for (int i = 0; i < layers->count; i++)
        mirrored[i] = image[kept[i]];
    // Components may mirror each other, so among several none is turned over.
    bool may_turn = layers->component_count == 1 && !symmetric_components(ctx, layers)[0];
    if (layers->count <= MOST_SYMMETRY_VERTICES) {
        relabel(search, layers, kept);
        if (may_turn)
            relabel(search, layers, mirrored);
    }
    // The first element that does not stand in the middle of its row decides.
    int *lean = NEW(ctx, int, layers->count), first = 0;
    for (int i = 0, seen = 0, seen_mirrored = 0; i < layers->count; i++) {
        lean[kept[i]] += seen += is_element(layers, kept[i]);
        lean[mirrored[i]] -= seen_mirrored += is_element(layers, mirrored[i]);
    }
    while (first + 1 < layers->diagram.element_count && lean[first] == 0)
        first++;
    set_order(layers, may_turn && lean[first] > 0 ? mirrored : kept);
    mem_leave(ctx, scope);
}

// With the nodes of each row evenly spaced and centred.
static double *estimate_columns(Context *ctx, const Layers *layers) {
    double *x = NEW(ctx, double, layers->count);
    for (int first = 0, end; first < layers->count; first = end) {
        end = run_end(layers, first);
        int nodes = 0;
        for (int i = first; i < end; i++)
            if (!is_bend(layers, layers->order[i]))
                x[layers->order[i]] = nodes++;
        for (int i = first; i < end; i++)
            x[layers->order[i]] -= (nodes - 1) / 2.0;
    }
    return x;
}

void avoid_swerves(Search *search, Layers *layers) {
    if (layers->count > MOST_STRAIGHTENED_VERTICES)
        return;
    const double *x = estimate_columns(search->ctx, layers);
    const bool *symmetric = symmetric_components(search->ctx, layers);
    for (int bend = layers->diagram.node_count; bend < layers->count; bend++) {
        Edge ends = layers->diagram.segments.items[layers->segment[bend]];
        if (symmetric[layers->component[bend]] || !is_element(layers, ends.lower) ||
            !is_element(layers, ends.upper))
            continue;
        double share = (layers->row[bend] - layers->row[ends.lower]) /
                       (double)(layers->row[ends.upper] - layers->row[ends.lower]);
        double line = x[ends.lower] + share * (x[ends.upper] - x[ends.lower]);
        for (int way = -1; way <= 1; way += 2) {
            int place = layers->place[bend], next = place + way;
            if (next >= 0 && next < layers->count && !is_bend(layers, layers->order[next]) &&
                (line - x[layers->order[next]]) * way > 0)
                exchange_for_free(search, layers, min_int(place, next));
        }
    }
}
