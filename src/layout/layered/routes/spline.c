// The path of one segment: a cubic from each knot to the next, smooth at the bends it is held to.
#include "layout/layered/routes/routes.h"

static int next_knot(const Router *router, int segment, int step) {
    do
        step++;
    while (step <= bend_count(router->layers, segment) &&
           !router->held[segment_vertex(router->layers, segment, step)]);
    return step;
}

void append_path(const Router *router, int segment, PointVector *path) {
    const Layers *layers = router->layers;
    const bool *upright = router->upright + first_arc(layers, segment);
    int last = bend_count(layers, segment) + 1;
    Knot lower = knot_at(layers, router->places, segment_vertex(layers, segment, 0));
    PUSH(router->ctx, path, lower.at);
    for (int step = 0, next; step < last; step = next) {
        next = next_knot(router, segment, step);
        Knot upper = knot_at(layers, router->places, segment_vertex(layers, segment, next));
        if (next < last && !upright[next - 1] && !upright[next]) {
            upper.reach = 1.0 / (1 << router->shortenings[segment_vertex(layers, segment, next)]);
            int beyond = next_knot(router, segment, next);
            upper.slant = slant_through(
                lower.at, upper.at,
                vertex_point(layers, router->places, segment_vertex(layers, segment, beyond)));
        }
        lower.steepness = router->steepness[0][first_arc(layers, segment) + step];
        upper.steepness = router->steepness[1][first_arc(layers, segment) + next - 1];
        RESERVE(router->ctx, path, 3);
        Point *cubic = path->items + path->count - 1;
        if (upright[step])
            join_upright(lower.at, upper.at, cubic);
        else
            join_knots(lower, upper, cubic);
        path->count += 3;
        lower = upper;
    }
}
