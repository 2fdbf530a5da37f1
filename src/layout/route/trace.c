#include "layout/route/route.h"

#include "layout/layered/places/places.h"
#include <string.h>

#define TIKZ_BEND_DEGREES 30.0
#define TIKZ_BEND_HANDLE 0.3915 // of the chord

static bool handles_rise(const Point *points, int cubics) {
    for (const Point *cubic = points; cubic < points + (ptrdiff_t)3 * cubics; cubic += 3)
        if (lesser(cubic[1].y, cubic[2].y) <= cubic[0].y ||
            greater(cubic[1].y, cubic[2].y) >= cubic[3].y)
            return false;
    return true;
}

// In any direction: at each waypoint the line halves its turn.
static void trace_freely(const Point *knots, int cubics, Point *points) {
    Point *last = points + (ptrdiff_t)3 * cubics;
    for (int k = 1; k < cubics; k++) {
        Point in = direction_to(knots[k - 1], knots[k]), out = direction_to(knots[k], knots[k + 1]);
        Point along = direction_to((Point){-in.x, -in.y}, out), *at = points + (ptrdiff_t)3 * k;
        at[-1] =
            point_moved(knots[k], along, -BEND_TO_OTHER * point_distance(knots[k - 1], knots[k]));
        at[0] = knots[k];
        at[1] =
            point_moved(knots[k], along, BEND_TO_OTHER * point_distance(knots[k], knots[k + 1]));
    }
    points[0] = knots[0];
    last[0] = knots[cubics];
    points[1] = cubics > 1 ? point_between(points[0], points[2], BEND_TO_ELEMENT) : points[0];
    last[-1] = cubics > 1 ? point_between(last[0], last[-2], BEND_TO_ELEMENT) : last[0];
}

static Knot knot_of(const Drawing *drawing, Edge ends, const Point *knots, int cubics, int k) {
    if (k > 0 && k < cubics)
        return (Knot){knots[k], slant_through(knots[k - 1], knots[k], knots[k + 1]), 1,
                      .kind = KNOT_BEND};
    bool junction = is_junction(&drawing->diagram, k == 0 ? ends.lower : ends.upper);
    return (Knot){knots[k], .reach = 1, .kind = junction ? KNOT_JUNCTION : KNOT_ELEMENT};
}

bool trace_line(const Drawing *drawing, int line, const Point *knots, int cubics, Point *points) {
    Edge ends = line_ends(drawing, line);
    for (int k = 0; k < cubics && must_rise(drawing, line); k++)
        if (knots[k + 1].y <= knots[k].y)
            return false;
    // The curves of the layered engine would show corners on a line that is nearly level.
    bool flat = !is_junction(&drawing->diagram, max_int(ends.lower, ends.upper)) &&
                direction_to(knots[0], knots[cubics]).y < CLEAR_SINE;
    if (flat || !must_rise(drawing, line)) {
        trace_freely(knots, cubics, points);
        if (!must_rise(drawing, line) || handles_rise(points, cubics))
            return true;
    }
    for (int k = 0; k < cubics; k++)
        join_knots(knot_of(drawing, ends, knots, cubics, k),
                   knot_of(drawing, ends, knots, cubics, k + 1), points + (ptrdiff_t)3 * k);
    return true;
}

Path trace_bend(Context *ctx, const Drawing *drawing, int line, const Route *route) {
    Point *cubic = NEW(ctx, Point, 4);
    Edge ends = line_ends(drawing, line);
    Point from = cubic[0] = drawing->places[ends.lower],
          to = cubic[3] = drawing->places[ends.upper];
    double angle = (route->bend_degrees > 0 ? route->bend_degrees : TIKZ_BEND_DEGREES) * M_PI / 180;
    double side = (route->bend == SIDE_RIGHT) != is_mirrored(drawing->direction) ? 1 : -1;
    double length = TIKZ_BEND_HANDLE * point_distance(from, to);
    Point along = direction_to(from, to);
    for (int end = 0; end < 2; end++) {
        Point ahead = point_moved(end ? to : from, along, (end ? -length : length) * cos(angle));
        Point *handle = &cubic[1 + end];
        *handle = point_moved(ahead, right_of(along), side * length * sin(angle));
        if (must_rise(drawing, line))
            handle->y = clamped(handle->y, from.y, to.y);
        // At a junction it stays upright, and so only the other end can swing out.
        if (is_junction(&drawing->diagram, end ? ends.upper : ends.lower))
            *handle = (Point){(end ? to : from).x, (from.y + to.y) / 2};
    }
    return (Path){cubic, 1};
}

// A handle follows the far end of its cubic by as much as it reaches toward it.
static double moved_offset(double offset, double way, double new_way) {
    return offset + (fabs(way) > SAME_PLACE ? clamped(offset / way, 0, 1) : 0) * (new_way - way);
}

static Point moved_handle(Point handle, Point end, Point far, Point new_end, Point new_far) {
    return (Point){new_end.x + moved_offset(handle.x - end.x, far.x - end.x, new_far.x - new_end.x),
                   new_end.y +
                       moved_offset(handle.y - end.y, far.y - end.y, new_far.y - new_end.y)};
}

void reshape_path(Drawing *drawing, int line, const Point *via) {
    int cubics = line_path(drawing, line).cubics, count = 3 * cubics + 1;
    if (cubics == 0)
        return;
    Point *points = drawing->points.items + drawing->path_start[line];
    Point *old = NEW(drawing->ctx, Point, 2 * (cubics + 1) + count), *knots = old + cubics + 1,
          *traced = knots + cubics + 1;
    Edge ends = line_ends(drawing, line);
    for (int k = 0; k <= cubics; k++) {
        old[k] = points[(ptrdiff_t)3 * k];
        knots[k] = k > 0 && k < cubics ? via[k - 1] : drawing->places[k ? ends.upper : ends.lower];
    }
    bool was_traced = trace_line(drawing, line, old, cubics, traced) &&
                      memcmp(traced, points, (size_t)count * sizeof *points) == 0;
    for (int k = 0; k < cubics; k++) {
        Point *cubic = points + (ptrdiff_t)3 * k;
        cubic[1] = moved_handle(cubic[1], old[k], old[k + 1], knots[k], knots[k + 1]);
        cubic[2] = moved_handle(cubic[2], old[k + 1], old[k], knots[k + 1], knots[k]);
        cubic[0] = knots[k];
        cubic[3] = knots[k + 1];
        if (k == 0 || !must_rise(drawing, line) || cubic[1].y == cubic[-1].y)
            continue;
        // Both handles at a waypoint take their common slant, or it would be a corner.
        double slant = (cubic[1].x - cubic[-1].x) / (cubic[1].y - cubic[-1].y);
        cubic[-1].x = cubic[0].x + slant * (cubic[-1].y - cubic[0].y);
        cubic[1].x = cubic[0].x + slant * (cubic[1].y - cubic[0].y);
    }
    if (was_traced)
        trace_line(drawing, line, knots, cubics, points);
    mem_free(drawing->ctx, old);
}

static void note_route(const Adjacency *up, Edge ends, const Route *route, const Route **routes) {
    int segment = has_route(route) ? edge_between(up, ends.lower, ends.upper) : NONE;
    if (segment != NONE)
        routes[segment] = route;
}

const Route **written_routes(Context *ctx, const Document *document, const Drawing *drawing) {
    const Diagram *diagram = &drawing->diagram;
    const Route **routes = NEW(ctx, const Route *, line_count(drawing));
    Graph graph = diagram_graph(ctx, diagram);
    for (int k = 0; k < document->marks.count; k++)
        note_route(&graph.up, document->marks.items[k].cover, &document->marks.items[k].route,
                   routes);
    for (int k = 0; k < document->placing.routes.count; k++)
        note_route(&graph.up, document->placing.routes.items[k].segment,
                   &document->placing.routes.items[k].route, routes);
    for (int k = 0; k < drawing->links.count; k++)
        if (has_route(&document->links.items[k].route))
            routes[diagram->segments.count + k] = &document->links.items[k].route;
    graph_free(ctx, &graph);
    return routes;
}

// How far the path strays from a polyline, and at which of its places it does so most.
static double deviation(Context *ctx, Path path, Path other, double *place) {
    enum { SAMPLES = 24 };
    Polyline line = {0};
    flatten_path(ctx, other, &line);
    double most = 0;
    for (int k = 1; k < SAMPLES * path.cubics; k++) {
        Point point = path_point(path, k / (double)SAMPLES);
        double least = INFINITY;
        for (int p = 0; p + 1 < line.count; p++)
            least = lesser(least, point_distance(point, piece_nearest(line.items + p, point)));
        *place = least > most ? k / (double)SAMPLES : *place;
        most = greater(most, least);
    }
    mem_free(ctx, line.items);
    return most;
}

PointVector fit_waypoints(Context *ctx, const Drawing *drawing, int line, const Route *written,
                          double tolerance, Route *bend) {
    enum { MOST_ADDED = 16 };
    Path path = line_path(drawing, line);
    PointVector via = {0};
    Point *knots = NEW(ctx, Point, path.cubics + MOST_ADDED + 1),
          *points = NEW(ctx, Point, 3 * (path.cubics + MOST_ADDED) + 1);
    double *places = NEW(ctx, double, path.cubics + MOST_ADDED + 1), worst = 0, least = INFINITY;
    if (is_plain_bend(written) &&
        deviation(ctx, path, trace_bend(ctx, drawing, line, written), &worst) <= tolerance)
        *bend = *written;
    for (int k = 0; k <= path.cubics; k++)
        places[k] = k;
    for (int cubics = path.cubics;
         !bend->bend && least > tolerance && cubics < path.cubics + MOST_ADDED; cubics++) {
        for (int k = 0; k <= cubics; k++)
            knots[k] = path_point(path, places[k]);
        if (!trace_line(drawing, line, knots, cubics, points))
            break;
        double off = deviation(ctx, path, (Path){points, cubics}, &worst);
        if (off < least)
            via = (PointVector){CLONE(ctx, Point, knots + 1, cubics - 1), cubics - 1, cubics - 1};
        least = lesser(least, off);
        // The stretch that strays most is parted, but not so near to an end as to make a kink.
        int k = cubics;
        for (; places[k] > worst; k--)
            places[k + 1] = places[k];
        double margin = (places[k + 2] - places[k]) / 3;
        places[k + 1] = clamped(worst, places[k] + margin, places[k + 2] - margin);
    }
    FREE_EACH(ctx, knots, points, places);
    return via;
}
