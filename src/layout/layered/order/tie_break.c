// Left and right, where the picture does not care: elements that were mentioned first go left.
#include "layout/layered/order/order.h"

// `order` with every vertex replaced by its image under the symmetry that brings early names left.
static void relabel(Search *search, const Layers *layers, int *order) {
    int *turns = NEW(search->ctx, int, layers->count), count = 0;
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < layers->count; i++)
            if (is_element(layers, order[i]) == (pass == 0))
                turns[count++] = order[i];
    const int *image = find_symmetry(search, layers, turns, false, SEARCH_WORK);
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
