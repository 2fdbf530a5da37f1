#include "layout/drawing.h"

#include <assert.h>

Nearby index_drawing(Context *ctx, const Drawing *drawing) {
    int nodes = drawing->diagram.node_count, count = nodes + line_count(drawing);
    Octagon *bounds = NEW(ctx, Octagon, count);
    for (int item = 0; item < count; item++) {
        Path path =
            item < nodes ? (Path){drawing->places + item, 0} : line_path(drawing, item - nodes);
        if (item >= nodes && path.cubics == 0)
            path.points = drawing->places; // any place will do, and none would not
        bounds[item] = octagon_around(path.points, 3 * path.cubics + 1);
    }
    return nearby_new(ctx, bounds, count);
}

void set_paths(Context *ctx, Drawing *drawing, const Path *paths) {
    PointVector points = {0};
    RESERVE(ctx, &points, paths ? drawing->points.count : 0);
    drawing->path_start = NEW(ctx, int, line_count(drawing) + 1);
    for (int line = 0; paths && line < line_count(drawing); line++) {
        for (int k = 0; paths[line].cubics > 0 && k <= 3 * paths[line].cubics; k++)
            PUSH(ctx, &points, paths[line].points[k]);
        drawing->path_start[line + 1] = points.count;
    }
    drawing->points = points;
}

void scale_drawing(Drawing *drawing, Point factor) {
    drawing->colsep *= factor.x;
    drawing->rowsep *= factor.y;
    drawing->scale = scaled(drawing->scale, factor);
    drawing->dot_radius = ink_at_scale(DOT_RADIUS, FINER_DOTS_BELOW, drawing->scale);
    drawing->track_width = ink_at_scale(TRACK_WIDTH, FINER_TRACKS_BELOW, drawing->scale);
    for (Drawing *each = drawing; each; each = each->twin) {
        for (int node = 0; node < each->diagram.node_count; node++)
            each->places[node] = scaled(each->places[node], factor);
        for (int k = 0; k < each->points.count; k++)
            each->points.items[k] = scaled(each->points.items[k], factor);
    }
}

Box line_bounds(const Drawing *drawing) {
    Box bounds = points_bounds(drawing->places, drawing->diagram.node_count);
    for (int line = 0; line < line_count(drawing); line++) {
        Path path = line_path(drawing, line);
        if (path.cubics > 1 || (path.cubics == 1 && !(box_holds(bounds, path.points[1]) &&
                                                      box_holds(bounds, path.points[2]))))
            bounds = box_union(bounds, path_bounds(path));
    }
    return bounds;
}

static inline bool ends_well(const Drawing *drawing, int node, Point end, Point handle) {
    return end.x == drawing->places[node].x && end.y == drawing->places[node].y &&
           (!is_junction(&drawing->diagram, node) || (handle.x == end.x && handle.y != end.y));
}

void check_drawing(const Drawing *drawing) {
    for (int line = 0; line < line_count(drawing); line++) {
        Edge ends = line_ends(drawing, line);
        Path path = line_path(drawing, line);
        const Point *last = path_cubic(path, path.cubics - 1);
        assert(drawing->path_start[line + 1] - drawing->path_start[line] == 3 * path.cubics + 1);
        assert(ends_well(drawing, ends.lower, path.points[0], path.points[1]));
        assert(ends_well(drawing, ends.upper, last[3], last[2]));
        for (int number = 0; number < path.cubics && must_rise(drawing, line); number++)
            assert(path_cubic(path, number)[0].y < path_cubic(path, number)[3].y);
    }
}
