#include "layout/layered/routes/spline.h"

#include "layout/layered/places/curve.h"

enum { STEPS = 24 }; // straight pieces for a cubic

static int next_knot(const Layers *layers, const Restraints *restraints, int segment, int step) {
    do
        step++;
    while (step <= bend_count(layers, segment) &&
           !restraints->pinned[segment_vertex(layers, segment, step)]);
    return step;
}

// Between the chords on either side and nearer to the shorter, which has less room to turn in.
// Where the path turns back it is upright, so that it does not swing out past the bend.
static double slant_through(Point before, Point bend, Point after) {
    if ((bend.x - before.x) * (after.x - bend.x) <= 0)
        return 0;
    double a = point_distance(before, bend), b = point_distance(bend, after);
    double own = b / a, other = a / b;
    return ((bend.x - before.x) * own + (after.x - bend.x) * other) /
           ((bend.y - before.y) * own + (after.y - bend.y) * other);
}

void append_path(const Frame *frame, const Restraints *restraints, int segment, PointVector *path) {
    const Layers *layers = frame->layers;
    const bool *upright = restraints->upright + first_link(layers, segment);
    int last = bend_count(layers, segment) + 1;
    Knot lower = knot_at(frame, segment_vertex(layers, segment, 0));
    PUSH(frame->ctx, path, lower.at);
    for (int step = 0, next; step < last; step = next) {
        next = next_knot(layers, restraints, segment, step);
        Knot upper = knot_at(frame, segment_vertex(layers, segment, next));
        if (next < last && !upright[next - 1] && !upright[next]) {
            upper.reach = 1.0 / (1 << restraints->taut[segment_vertex(layers, segment, next)]);
            int beyond = next_knot(layers, restraints, segment, next);
            upper.slant = slant_through(
                lower.at, upper.at, vertex_point(frame, segment_vertex(layers, segment, beyond)));
        }
        RESERVE(frame->ctx, path, 3);
        Point *cubic = path->items + path->count - 1;
        if (upright[step])
            join_upright(lower.at, upper.at, cubic);
        else
            join_knots(lower, upper, cubic);
        path->count += 3;
        lower = upper;
    }
}

void trace_route(const Frame *frame, const Restraints *restraints, int segment, Route *route) {
    route->ends = frame->layers->diagram.segments.items[segment];
    route->from_junction = !is_element(frame->layers, route->ends.lower);
    route->to_junction = !is_element(frame->layers, route->ends.upper);
    route->path.count = route->line.count = 0;
    append_path(frame, restraints, segment, &route->path);
    PUSH(frame->ctx, &route->line, route->path.items[0]);
    for (int k = 0; k + 1 < route->path.count; k += 3) {
        const Point *cubic = route->path.items + k;
        int steps = cubic_is_straight(cubic) ? 1 : STEPS;
        RESERVE(frame->ctx, &route->line, steps);
        for (int step = 1; step < steps; step++)
            route->line.items[route->line.count++] = cubic_point(cubic, step / (double)STEPS);
        route->line.items[route->line.count++] = cubic[3];
    }
}

int line_piece_at(const PointVector *line, double y) {
    int low = 0, high = line->count - 1;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (line->items[middle].y <= y)
            low = middle;
        else
            high = middle;
    }
    return low;
}

Box route_span(const Route *route, double from, double to) {
    const Point *piece = route->line.items + line_piece_at(&route->line, from);
    Box span = box_with_point(EMPTY_BOX, (Point){piece_x_at(piece, from), from});
    for (; piece[1].y < to; piece++)
        span = box_with_point(span, piece[1]);
    return box_with_point(span, (Point){piece_x_at(piece, to), to});
}
