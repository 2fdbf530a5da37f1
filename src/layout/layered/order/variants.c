#include "layout/layered/order/variants.h"

#include "layout/layered/order/anneal.h"
#include "layout/layered/places/places.h"
#include "layout/layered/routes/spline.h"

#define SLIGHT_SWERVE 3.0
enum { MOST_VERTICES = 120, MOST_TRIES = 3 };

// How far right of the straight line a bend lies; zero on a track to a junction, which curves
// anyway.
static double swerve(const Frame *frame, int bend) {
    const Layers *layers = frame->layers;
    Edge ends = layers->diagram.segments.items[layers->segment[bend]];
    if (!is_element(layers, ends.lower) || !is_element(layers, ends.upper))
        return 0;
    Point line[] = {vertex_point(frame, ends.lower), vertex_point(frame, ends.upper)};
    return frame->x[bend] - piece_x_at(line, vertex_point(frame, bend).y);
}

static double total_swerve(const Frame *frame) {
    double total = 0;
    for (int bend = frame->layers->diagram.node_count; bend < frame->layers->count; bend++)
        total += fabs(swerve(frame, bend));
    return total;
}

// Returns whether a bend that was not tried before has changed sides.
static bool move_worst_bend(const Frame *frame, Layers *layers, bool *tried) {
    for (;;) {
        int worst = NONE;
        double most = SLIGHT_SWERVE;
        for (int bend = layers->diagram.node_count; bend < layers->count; bend++)
            if (!tried[bend] && fabs(swerve(frame, bend)) > most) {
                most = fabs(swerve(frame, bend));
                worst = bend;
            }
        if (worst == NONE)
            return false;
        tried[worst] = true;
        int place = layers->place[worst], inner = swerve(frame, worst) > 0 ? place - 1 : place + 1;
        if (inner >= 0 && inner < layers->count && !is_bend(layers, layers->order[inner]) &&
            exchange_for_free(&(Search){.ctx = frame->ctx}, layers, min_int(place, inner)))
            return true;
    }
}

void straighten_segments(Frame *frame, Layers *layers) {
    if (frame->planar || layers->count > MOST_VERTICES)
        return;
    Context *ctx = frame->ctx;
    bool *tried = NEW(ctx, bool, layers->count);
    for (int v = 0; v < layers->count; v++)
        tried[v] = frame->symmetric[layers->component[v]];
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
        const int *order = CLONE(ctx, int, layers->order, layers->count);
        double before = total_swerve(frame);
        if (!move_worst_bend(frame, layers, tried))
            return;
        Frame trial = *frame;
        trial.x = CLONE(ctx, double, frame->x, layers->count);
        trial.y = CLONE(ctx, double, frame->y, layers->rows.count);
        trial.image = mirror_images(ctx, layers);
        improve_places(&trial, false);
        if (total_swerve(&trial) < before - SLIGHT_SWERVE) {
            *frame = trial;
            improve_places(frame, true);
        } else {
            set_order(layers, order);
        }
    }
}
