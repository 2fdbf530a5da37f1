// Separation constraints: the least distances along each row.
#include "layout/layered/places/places.h"

Spacers list_spacers(const Placer *placer) {
    const Layers *layers = placer->layers;
    Spacers spacers = {0};
    for (int first = 0, end; first < layers->count; first = end) {
        end = run_end(layers, first);
        for (int i = first, left = NONE, node = NONE; i < end; i++) {
            int v = layers->order[i];
            if (placer->detours && is_bend(layers, v) && placer->detours[layers->segment[v]])
                continue;
            if (left != NONE)
                PUSH(placer->ctx, &spacers, (Spacer){left, v, separation(placer, left, v)});
            if (!is_bend(layers, v) && node != NONE && node != left)
                PUSH(placer->ctx, &spacers, (Spacer){node, v, separation(placer, node, v)});
            left = v;
            node = is_bend(layers, v) ? node : v;
        }
    }
    return spacers;
}

// Gives the elements of each column the furthest of their places. Returns whether one moved.
static bool align_columns(const Layers *layers, double *x, int way) {
    bool moved = false;
    for (int pass = 0; layers->column && pass < 2; pass++)
        for (int e = 0; e < layers->diagram.element_count; e++) {
            double *first = &x[layers->column[e]];
            moved |= x[e] != *first;
            x[e] = *first = way * greater(way * x[e], way * *first);
        }
    return moved;
}

// `way` is 1 for the right. The columns stand in one order on all rows, so each round settles
// another.
static void push_apart(const Layers *layers, const Spacers *spacers, double *x, int way) {
    do
        for (int s = 0; s < spacers->count; s++) {
            Spacer spacer = spacers->items[way > 0 ? s : spacers->count - 1 - s];
            int from = way > 0 ? spacer.left : spacer.right,
                to = way > 0 ? spacer.right : spacer.left;
            x[to] = way * greater(way * x[to], way * x[from] + spacer.least);
        }
    while (align_columns(layers, x, way));
}

void enforce_spacers(Placer *placer, const Spacers *spacers) {
    const Layers *layers = placer->layers;
    double *leftward = CLONE(placer->ctx, double, placer->at.x, layers->count);
    push_apart(layers, spacers, placer->at.x, 1);
    push_apart(layers, spacers, leftward, -1);
    for (int v = 0; v < layers->count; v++)
        placer->at.x[v] = (placer->at.x[v] + leftward[v]) / 2;
    mem_free(placer->ctx, leftward);
}
