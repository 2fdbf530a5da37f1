// Spline routing by repair. Every segment starts as one cubic. Where that runs into another track
// or a node, it is held to the bend that it misses by most. If no bend is left, the arc's handles
// are shortened, and at last it becomes an upright S. The steepest of those cannot cross, so this
// ends.
#include "layout/layered/routes/routes.h"
#include "base/sort.h"

static int *sort_arcs(Context *ctx, const Layers *layers) {
    double *key = NEW(ctx, double, layers->arcs.count);
    for (int l = 0; l < layers->arcs.count; l++) {
        Edge arc = layers->arcs.items[l];
        key[l] = (double)layers->place[arc.lower] * layers->count + layers->place[arc.upper];
    }
    return order_by_key(ctx, layers->arcs.count, key);
}

// The distance from the end that two segments share; infinite if they share none, and zero for a
// junction, where they are meant to merge.
static double way_from_hub(const Router *router, Edge left, Edge right, Point at) {
    int hub = left.lower == right.lower   ? left.lower
              : left.upper == right.upper ? left.upper
                                          : NONE;
    if (hub == NONE || !is_element(router->layers, hub))
        return hub == NONE ? INFINITY : 0;
    return point_distance(at, vertex_point(router->layers, router->places, hub));
}

// Of two segments that do not cross, in the gap above a row.
static Nearness nearness(const Router *router, int left, int right, int row) {
    const Edge *segments = router->layers->diagram.segments.items;
    Edge a = segments[left], b = segments[right];
    const double *y = router->places->y + row;
    double touching = TOUCHING_WIDTHS * TRACK_WIDTH;
    double least = a.lower == b.lower || a.upper == b.upper ? -touching : TRACK_WIDTH;
    Nearness found = WELL_APART;
    Sweep sweep = sweep_start(&router->lines[left], &router->lines[right], y[0], y[1]);
    do {
        if (sweep.gap < least)
            return CROSSING;
        double run = sweep.a[1].x - sweep.a[0].x, rise = sweep.a[1].y - sweep.a[0].y;
        if (sweep.gap * rise > TRACK_MARGIN * (fabs(run) + rise))
            continue;
        double across = sweep.gap * rise / sqrt(run * run + rise * rise) + touching;
        double way = way_from_hub(router, a, b, (Point){piece_x_at(sweep.a, sweep.y), sweep.y});
        if (across < SAFE_DISTANCE && way > HARMLESS_FUSING)
            found = FUSED;
        else if (found == WELL_APART && across < lesser(TRACK_MARGIN, SAFE_SINE / 2 * way))
            found = TOO_CLOSE;
    } while (sweep_next(&sweep));
    return found;
}

// Of two segments that cross: whether they are at a fine angle where they meet in a gap.
static bool meet_finely(const Router *router, int left, int right, int row) {
    const double *y = router->places->y + row;
    Sweep sweep = sweep_start(&router->lines[left], &router->lines[right], y[0], y[1]);
    for (double before = sweep.gap; sweep_next(&sweep); before = sweep.gap)
        if ((before * sweep.gap <= 0 || fabs(sweep.gap) < SAFE_DISTANCE) &&
            pieces_sine(sweep.a, sweep.b) < SAFE_SINE)
            return true;
    return false;
}

static void check_tracks(Router *router, int row, int left, int right) {
    const Layers *layers = router->layers;
    int a = layers->arc_segment[left], b = layers->arc_segment[right];
    if ((!router->fresh[a] && !router->fresh[b]) ||
        router->spans[left].right + TRACK_MARGIN < router->spans[right].left ||
        (joins_elements(layers, left) && joins_elements(layers, right) && is_line(router, left) &&
         is_line(router, right)))
        return;
    router->work++;
    bool cross_here = layers->place[layers->arcs.items[left].upper] >
                      layers->place[layers->arcs.items[right].upper];
    Nearness near = cross_here ? CROSSING : nearness(router, a, b, row);
    if (near == WELL_APART)
        return;
    if (!cross_here && (layers->crossings == 0 || !segments_cross(layers, a, b)))
        part_tracks(router, left, right, near);
    else if (router->mild && meet_finely(router, a, b, row))
        hold_either(router, (int[]){left, right}); // their bends were placed for a clear angle
}

// Looks at the nearest node on one side of an arc's end.
static void check_node(Router *router, int arc, int end, int way) {
    const Layers *layers = router->layers;
    int node = router->nearest[way > 0][end];
    if (node == NONE)
        return;
    Point at = vertex_point(layers, router->places, node);
    Box label = router->places->label[node], span = router->spans[arc];
    const Polyline *line = &router->lines[layers->arc_segment[arc]];
    bool wrong_side = (at.x - polyline_x_at(line, at.y)) * way <= 0;
    if (wrong_side ||
        (may_graze(span, at, label) && grazes_node(line, span.bottom, span.top, at, label)))
        pass_node(router, arc, end,
                  !router->places->labels_move ||
                      grazes_node(line, span.bottom, span.top, at, (Box){0}));
}

// `sorted` lists the arcs row by row, from left to right.
static void check_arcs(Router *router, const int *sorted) {
    const Layers *layers = router->layers;
    for (int i = 0, first = 0, row = NONE, window = 0; i < layers->arcs.count; i++) {
        int arc = sorted[i];
        Edge ends = layers->arcs.items[arc];
        if (layers->row[ends.lower] != row) {
            row = layers->row[ends.lower];
            first = i;
            // Where tracks cross anyway, one crossing too many is no fault, and the search may
            // stop.
            window = layers->crossings == 0         ? 1
                     : router->work > CHECKING_WORK ? 0
                                                    : MOST_NEIGHBOURS;
        }
        for (int k = max_int(first, i - window); k < i; k++)
            check_tracks(router, row, sorted[k], arc);
        for (int way = -1; way <= 1 && router->fresh[layers->arc_segment[arc]]; way += 2) {
            check_node(router, arc, ends.lower, way);
            check_node(router, arc, ends.upper, way);
        }
    }
}

// Returns whether any segment had changed.
static bool retrace(Router *router, PointVector *path) {
    const Layers *layers = router->layers;
    bool any = false;
    for (int s = 0; s < layers->diagram.segments.count; s++) {
        any |= router->fresh[s] = router->changed[s];
        router->changed[s] = false;
        if (!router->fresh[s])
            continue;
        router->slack[s] = (Slack){0};
        path->count = 0;
        append_path(router, s, path);
        flatten_path(router->ctx, (Path){path->items, path->count / 3}, &router->lines[s]);
        for (int l = first_arc(layers, s); l < first_arc(layers, s + 1); l++) {
            const double *y = router->places->y + layers->row[layers->arcs.items[l].lower];
            router->spans[l] = polyline_bounds(&router->lines[s], y[0], y[1]);
            router->work++;
        }
    }
    return any;
}

static void repair_routes(Router *router) {
    Context *ctx = router->ctx;
    const Layers *layers = router->layers;
    int segments = layers->diagram.segments.count;
    void *scope = mem_enter(ctx);
    router->lines = NEW(ctx, Polyline, segments);
    router->slack = NEW(ctx, Slack, segments);
    router->fresh = NEW(ctx, bool, segments);
    router->spans = NEW(ctx, Box, layers->arcs.count);
    const int *sorted = sort_arcs(ctx, layers);
    for (int side = 0; side < 2; side++)
        router->nearest[side] = nearest_nodes(ctx, layers, side);
    for (int s = 0; s < segments; s++)
        router->changed[s] = true;
    PointVector path = {0};
    for (int round = 0; retrace(router, &path); round++) {
        router->mild = round < MOST_MILD_ROUNDS;
        check_arcs(router, sorted);
    }
    mem_leave(ctx, scope);
}

// For diagrams too large to check: a gap has only straight lines, or only upright arcs.
static void route_safely(Router *router) {
    const Layers *layers = router->layers;
    bool *curved = NEW(router->ctx, bool, layers->rows.count);
    for (int l = 0; l < layers->arcs.count; l++)
        curved[layers->row[layers->arcs.items[l].lower]] |= !joins_elements(layers, l);
    for (int l = 0; l < layers->arcs.count; l++) {
        Edge arc = layers->arcs.items[l];
        router->held[arc.lower] = true;
        if (layers->crossings == 0 && curved[layers->row[arc.lower]])
            make_upright(router, l);
    }
}

Drawing route_segments(Context *ctx, const Layers *layers, const Places *places) {
    Router router = {
        .ctx = ctx,
        .layers = layers,
        .places = places,
        .changed = NEW(ctx, bool, layers->diagram.segments.count),
        .held = NEW(ctx, bool, layers->count),
        .shortenings = NEW(ctx, int, layers->count),
        .steepness = {NEW(ctx, int, layers->arcs.count), NEW(ctx, int, layers->arcs.count)},
        .upright = NEW(ctx, bool, layers->arcs.count)};
    if (layers->has_bends && layers->arcs.count <= MOST_CHECKED_ARCS)
        repair_routes(&router);
    else
        route_safely(&router);
    const Diagram *diagram = &layers->diagram;
    Drawing drawing = {.layout = LAYOUT_RANKED,
                       .diagram = *diagram,
                       .places = NEW(ctx, Point, diagram->node_count),
                       .path_start = NEW(ctx, int, diagram->segments.count + 1),
                       .may_cross = layers->crossings != 0,
                       .spaced = true,
                       .rowsep = places->rowsep,
                       .colsep = places->colsep};
    for (int v = 0; v < diagram->node_count; v++)
        drawing.places[v] = vertex_point(layers, places, v);
    for (int s = 0; s < diagram->segments.count; s++) {
        append_path(&router, s, &drawing.points);
        drawing.path_start[s + 1] = drawing.points.count;
    }
    return drawing;
}
