// Every line is first laid as it is written, or else directly, so that those which must swerve can
// see it. Tracks swerve only for what is in their way, the longest first. Links come last, the
// shortest first, and also swerve to save crossings.
#include "layout/route/route.h"

void lay_path(LineRouter *router, int line, Path path) {
    router->paths[line] = path;
    router->bounds[line] = points_bounds(path.points, path.cubics > 0 ? 3 * path.cubics + 1 : 0);
    router->flat[line].count = 0;
}

PointVector written_knots(const LineRouter *router, int line, bool with_loose) {
    const Drawing *drawing = router->drawing;
    const Route *route = router->routes[line];
    PointVector knots = {0};
    PUSH(drawing->ctx, &knots, drawing->places[line_ends(drawing, line).lower]);
    for (int k = 0; route && k < route->via.count; k++)
        if (with_loose || !route->via.items[k].loose)
            PUSH(drawing->ctx, &knots,
                 (Point){router->origin.x + route->via.items[k].x * drawing->colsep,
                         router->origin.y + route->via.items[k].y * drawing->rowsep});
    PUSH(drawing->ctx, &knots, drawing->places[line_ends(drawing, line).upper]);
    return knots;
}

static bool lay_through(LineRouter *router, int line, PointVector knots) {
    Point *points = NEW(router->drawing->ctx, Point, 3 * knots.count - 2);
    bool rises = trace_line(router->drawing, line, knots.items, knots.count - 1, points);
    if (rises)
        lay_path(router, line, (Path){points, knots.count - 1});
    mem_free(router->drawing->ctx, knots.items);
    return rises;
}

static bool lay_as_written(LineRouter *router, int line) {
    const Drawing *drawing = router->drawing;
    if (!is_plain_bend(router->routes[line]))
        return lay_through(router, line, written_knots(router, line, true)) ||
               lay_through(router, line, written_knots(router, line, false));
    lay_path(router, line, trace_bend(drawing->ctx, drawing, line, router->routes[line]));
    return true;
}

// Those from `first` up to `end`, counted from `first`, the shortest first.
static int *lines_by_length(const Drawing *drawing, int first, int end) {
    double *length = NEW(drawing->ctx, double, end - first);
    for (int line = first; line < end; line++)
        length[line - first] = point_distance(line_span(drawing, line), (Point){0, 0});
    return order_by_key(drawing->ctx, end - first, length);
}

bool route_lines(Drawing *drawing, Obstruction *obstruction) {
    Context *ctx = drawing->ctx;
    const Document *document = drawing->document;
    if (document->marks.count + document->links.count + drawing->level_covers == 0 &&
        !drawing->routed)
        return true;
    int count = line_count(drawing), segments = drawing->diagram.segments.count;
    const Route **routes = written_routes(ctx, document, drawing);
    bool *is_new = NEW(ctx, bool, count), pinned = drawing->routed;
    for (int line = 0; line < count; line++)
        drawing->routed |= is_new[line] = routes[line] || line_path(drawing, line).cubics == 0;
    if (!drawing->routed)
        return true;
    drawing->may_cross = true;
    // Along an axis without pins, steps count from the first element, as --pin would count them.
    Point origin = {has_pins_along(document, AXIS_X) ? 0 : element_span(drawing).left,
                    has_pins_along(document, AXIS_Y) ? 0 : element_span(drawing).bottom};
    LineRouter router = {drawing,
                         routes,
                         origin,
                         NEW(ctx, Path, count),
                         NEW(ctx, Polyline, count),
                         NEW(ctx, Box, count),
                         .labels_block = is_rigid(drawing->problem) && !is_written_out(document)};
    for (int line = 0; line < count; line++)
        if (!is_new[line] || (line >= segments && !routes[line])) {
            lay_path(&router, line, line_path(drawing, line));
        } else if (!lay_as_written(&router, line)) {
            *obstruction = (Obstruction){.route = routes[line]};
            return false;
        }
    set_paths(ctx, drawing, router.paths);
    router.finder = router.labels_block || count > segments ? place_labels(drawing, false)
                                                            : clash_finder(drawing);
    const int *order = lines_by_length(drawing, 0, segments);
    for (int k = segments - 1; k >= 0; k--)
        if (is_new[order[k]] || pinned)
            mend_line(&router, order[k], is_new[order[k]]);
    order = lines_by_length(drawing, segments, count);
    for (int k = 0; k < count - segments; k++) {
        lay_as_written(&router, segments + order[k]);
        mend_line(&router, segments + order[k], true);
        Label *label = find_label(drawing, ROLE_LINK, order[k]);
        if (label)
            label->owner = segments + order[k];
    }
    set_paths(ctx, drawing, router.paths);
    return true;
}
