// Every line is first laid as it is written, or else directly, so that those which must swerve can
// see it. Tracks swerve only for what is in their way, the longest first. Links come last, the
// shortest first, and also swerve to save crossings.
#include "layout/route/route.h"

#include "base/sort.h"
#include "layout/label/label.h"
#include "layout/space/space.h"

static Path laid_path(const LineRouter *router, int line) {
    return (Path){router->paths[line].items, router->paths[line].count / 3};
}

// Along an axis without pins, steps count from the first element, as --pin would count them.
static Point origin_of_steps(const Document *document, const Drawing *drawing) {
    Box span = element_span(drawing);
    return (Point){has_pins_along(document, AXIS_X) ? 0 : span.left,
                   has_pins_along(document, AXIS_Y) ? 0 : span.bottom};
}

static PointVector waypoints(Context *ctx, const Drawing *drawing, Point origin, const Route *route,
                             bool with_loose) {
    PointVector points = {0};
    for (int k = 0; route && k < route->via.count; k++)
        if (with_loose || !route->via.items[k].loose)
            PUSH(ctx, &points,
                 (Point){origin.x + route->via.items[k].x * drawing->colsep,
                         origin.y + route->via.items[k].y * drawing->rowsep});
    return points;
}

static bool lay_through(LineRouter *router, const Drawing *drawing, int line, PointVector via) {
    Context *ctx = router->finder.ctx;
    Point *knots = NEW(ctx, Point, via.count + 2), *points = NEW(ctx, Point, 3 * via.count + 4);
    knots[0] = drawing->places[line_ends(drawing, line).lower];
    for (int k = 0; k < via.count; k++)
        knots[k + 1] = via.items[k];
    knots[via.count + 1] = drawing->places[line_ends(drawing, line).upper];
    bool rises = trace_line(drawing, line, knots, via.count + 1, points);
    if (rises)
        lay_path(router, line, (Path){points, via.count + 1});
    FREE_EACH(ctx, knots, points, via.items);
    return rises;
}

static bool lay_as_written(LineRouter *router, const Problem *problem, const Drawing *drawing,
                           int line, Point origin, const Route *route) {
    Context *ctx = router->finder.ctx;
    if (route && route->via.count == 0) {
        Point cubic[4];
        trace_bend(drawing, line, route, problem->direction, cubic);
        lay_path(router, line, (Path){cubic, 1});
        return true;
    }
    return lay_through(router, drawing, line, waypoints(ctx, drawing, origin, route, true)) ||
           lay_through(router, drawing, line, waypoints(ctx, drawing, origin, route, false));
}

static double bow_of(Path path) {
    Point right = right_of(direction_to(path.points[0], path_end(path)));
    double bow =
        dot_product(point_minus(path_point(path, path.cubics / 2.0), path.points[0]), right);
    return fabs(bow) > UPRIGHT_RUN ? copysign(1, bow) : 0;
}

// Links that run about the same way from other starts are a family, and bow to one side.
static double side_of_family(const LineRouter *router, int line) {
    const Drawing *drawing = router->finder.drawing;
    Edge ends = line_ends(drawing, line);
    Point way = direction_to(drawing->places[ends.lower], drawing->places[ends.upper]);
    double votes = 0;
    for (int other = drawing->diagram.segments.count; other < line_count(drawing); other++) {
        Path path = laid_path(router, other);
        if (other != line && path.cubics > 0 && fabs(way.x) > fabs(way.y) &&
            dot_product(way, direction_to(path.points[0], path_end(path))) > M_SQRT1_2)
            votes += bow_of(path);
    }
    return (votes > 0) - (votes < 0);
}

static void mend_line(LineRouter *router, int line, Point origin, const Route *route, bool is_new) {
    const Problem *problem = router->finder.problem;
    const Drawing *drawing = router->finder.drawing;
    bool link = is_link(drawing, line),
         chooses = is_new && !route && !is_written_out(problem->document);
    router->must_bow = route && route->via.count == 0;
    double side = router->must_bow ? bow_of(laid_path(router, line))
                  : link           ? side_of_family(router, line)
                                   : 0;
    Verdict verdict = judge_path(router, line, laid_path(router, line), side,
                                 chooses || (link && !route) ? INFINITY : 0);
    if (verdict.depth > ROUTE_TOLERANCE ||
        (chooses && link ? verdict.cost : verdict.fusing) > DIVERSION_COST)
        search_route(router, line, waypoints(router->finder.ctx, drawing, origin, route, false),
                     side);
}

static void keep_paths(Context *ctx, const LineRouter *router, Drawing *drawing) {
    Path *paths = NEW(ctx, Path, line_count(drawing));
    for (int line = 0; line < line_count(drawing); line++)
        paths[line] = laid_path(router, line);
    set_paths(ctx, drawing, paths);
}

// Those from `first` up to `end`, counted from `first`, the shortest first.
static int *lines_by_length(Context *ctx, const Drawing *drawing, int first, int end) {
    double *length = NEW(ctx, double, end - first);
    for (int line = first; line < end; line++)
        length[line - first] = point_distance(drawing->places[line_ends(drawing, line).lower],
                                              drawing->places[line_ends(drawing, line).upper]);
    return order_by_key(ctx, end - first, length);
}

const Route *route_lines(Context *ctx, const Problem *problem, Drawing *drawing) {
    const Document *document = problem->document;
    if (document->marks.count + document->links.count + drawing->level_covers == 0 &&
        !drawing->routed)
        return NULL;
    int count = line_count(drawing), segments = drawing->diagram.segments.count;
    const Route **routes = written_routes(ctx, document, drawing);
    bool *is_new = NEW(ctx, bool, count), pinned = drawing->routed;
    for (int line = 0; line < count; line++)
        drawing->routed |= is_new[line] = routes[line] || line_path(drawing, line).cubics == 0;
    if (!drawing->routed)
        return NULL;
    drawing->may_cross = true;
    Point origin = origin_of_steps(document, drawing);
    LineRouter router = {{.ctx = ctx},
                         NEW(ctx, PointVector, count),
                         NEW(ctx, Polyline, count),
                         NEW(ctx, Box, count),
                         .labels_block = is_rigid(problem) && !is_written_out(document)};
    for (int line = 0; line < count; line++)
        if (!is_new[line] || (line >= segments && !routes[line]))
            lay_path(&router, line, line_path(drawing, line));
        else if (!lay_as_written(&router, problem, drawing, line, origin, routes[line]))
            return routes[line];
    keep_paths(ctx, &router, drawing);
    router.finder = clash_finder(ctx, problem, drawing);
    if (router.labels_block || count > segments)
        place_labels(&router.finder, false);
    const int *order = lines_by_length(ctx, drawing, 0, segments);
    for (int k = segments - 1; k >= 0; k--)
        if (is_new[order[k]] || pinned)
            mend_line(&router, order[k], origin, routes[order[k]], is_new[order[k]]);
    order = lines_by_length(ctx, drawing, segments, count);
    for (int k = 0; k < count - segments; k++) {
        int line = segments + order[k];
        lay_as_written(&router, problem, drawing, line, origin, routes[line]);
        mend_line(&router, line, origin, routes[line], true);
        Label *label = find_label(drawing, ROLE_LINK, order[k]);
        if (label)
            label->owner = line;
    }
    keep_paths(ctx, &router, drawing);
    return NULL;
}
