// Every segment starts as one cubic. Where that runs into another track or a node, it is pinned to
// the bend that it misses by most; if no bend is left, the gap between the rows grows (for a node)
// or the link is drawn taut and at last becomes an upright S (for a track). Upright links cannot
// cross, so this ends.
#include "layout/layered/routes/routes.h"

#include "base/sort.h"
#include "layout/layered/places/heights.h"
#include "layout/layered/routes/remedies.h"
#include <string.h>

#define GROWTH 1.1
enum {
    MOST_CHECKED_LINKS = 150000,
    WINDOW = 48,
    MOST_GROWTHS = 14,
    CHECKING_WORK = 100000,
    MOST_PATIENT_ROUNDS = 40
};

static void sort_bands(Router *router) {
    Context *ctx = router->frame->ctx;
    const Layers *layers = router->layers;
    double *key = NEW(ctx, double, layers->links.count);
    router->band = identity_order(ctx, layers->links.count);
    router->band_start = NEW(ctx, int, layers->rows.count + 1);
    for (int l = 0; l < layers->links.count; l++) {
        Edge link = layers->links.items[l];
        key[l] = (double)layers->place[link.lower] * layers->count + layers->place[link.upper];
        router->band_start[layers->row[link.lower] + 1]++;
    }
    for (int r = 0; r < layers->rows.count; r++)
        router->band_start[r + 1] += router->band_start[r];
    sort_by_key(ctx, router->band, layers->links.count, key);
}

static void find_neighbours(Router *router) {
    const Layers *layers = router->layers;
    for (int side = 0; side < 2; side++) {
        router->neighbour[side] = NEW(router->frame->ctx, int, layers->count);
        for (int i = 0, node = NONE; i < layers->count; i++) {
            int v = layers->order[side ? layers->count - 1 - i : i];
            router->neighbour[side][v] =
                node != NONE && layers->row[node] == layers->row[v] ? node : NONE;
            if (!is_bend(layers, v))
                node = v;
        }
    }
}

static void check_tracks(Router *router, int row, int left, int right) {
    const Layers *layers = router->layers;
    int a = layers->link_segment[left], b = layers->link_segment[right];
    if ((!router->fresh[a] && !router->fresh[b]) ||
        router->spans[left].right + TRACK_MARGIN < router->spans[right].left)
        return;
    // Where tracks cross anyway, one crossing too many is no fault, and the search may stop.
    if (!router->frame->planar &&
        (router->work > CHECKING_WORK || layers->place[layers->links.items[left].upper] >
                                             layers->place[layers->links.items[right].upper]))
        return;
    router->work++;
    if (joins_elements(layers, left) && joins_elements(layers, right) && is_line(router, left) &&
        is_line(router, right))
        return;
    const double *y = router->frame->y;
    Nearness near = nearness(&router->routes[a], &router->routes[b], y[row], y[row + 1]);
    if (near != WELL_APART && (router->frame->planar || !segments_cross(layers, a, b)))
        part_tracks(router, left, right, near);
}

// Looks at the nearest node on one side of a link's end.
static void check_nodes(Router *router, int link, int end, int way) {
    const Layers *layers = router->layers;
    const Frame *frame = router->frame;
    int segment = layers->link_segment[link], row = layers->row[end];
    int band = layers->row[layers->links.items[link].lower];
    const Route *route = &router->routes[segment];
    int node = router->neighbour[way > 0][end];
    if (node == NONE)
        return;
    Box label = frame->extent[node].label, span = router->spans[link];
    double reach = greater(NODE_CLEARANCE, greater(label.right, -label.left) + LABEL_CLEARANCE);
    if (way > 0 ? span.right + reach < frame->x[node] : span.left - reach > frame->x[node])
        return;
    const PointVector *line = &route->line;
    double passing = piece_x_at(line->items + line_piece_at(line, frame->y[row]), frame->y[row]);
    const double *y = frame->y + band;
    if ((frame->x[node] - passing) * way > 0 && !grazes_node(frame, route, y[0], y[1], node, true))
        return;
    // A label beside its dot has other places to go, so rows do not move for it.
    if (!pin_link(router, link) &&
        (frame->labels != LABELS_BESIDE || grazes_node(frame, route, y[0], y[1], node, false)))
        router->cramped[link] = true;
}

static void check_band(Router *router, int row) {
    const Layers *layers = router->layers;
    int first = router->band_start[row], window = !router->with_tracks    ? 0
                                                  : router->frame->planar ? 1
                                                                          : WINDOW;
    for (int i = first; i < router->band_start[row + 1]; i++) {
        int link = router->band[i];
        for (int k = max_int(first, i - window); k < i; k++)
            check_tracks(router, row, router->band[k], link);
        for (int way = -1; way <= 1 && router->fresh[layers->link_segment[link]]; way += 2) {
            check_nodes(router, link, layers->links.items[link].lower, way);
            check_nodes(router, link, layers->links.items[link].upper, way);
        }
    }
}

// Returns whether any segment had changed.
static bool retrace(Router *router) {
    bool any = false;
    for (int s = 0; s < router->layers->diagram.segments.count; s++) {
        any |= router->fresh[s] = router->changed[s];
        router->changed[s] = false;
        if (!router->fresh[s])
            continue;
        router->slack[s] = (Slack){0};
        trace_route(router->frame, &router->restraints, s, &router->routes[s]);
        for (int l = first_link(router->layers, s); l < first_link(router->layers, s + 1); l++) {
            Edge link = router->layers->links.items[l];
            router->cramped[l] = false;
            router->spans[l] =
                route_span(&router->routes[s], vertex_point(router->frame, link.lower).y,
                           vertex_point(router->frame, link.upper).y);
            router->work++;
        }
    }
    return any;
}

// Returns whether a gap is too low.
static bool settle_routes(Router *router) {
    const Layers *layers = router->layers;
    memset(router->restraints.pinned, 0, (size_t)layers->count * sizeof(bool));
    memset(router->restraints.taut, 0, (size_t)layers->count * sizeof(int));
    memset(router->restraints.upright, 0, (size_t)layers->links.count * sizeof(bool));

    for (int s = 0; s < layers->diagram.segments.count; s++)
        router->changed[s] = true;
    for (int round = 0; retrace(router); round++) {
        router->patient = round < MOST_PATIENT_ROUNDS;
        for (int r = 0; r + 1 < layers->rows.count; r++)
            check_band(router, r);
    }
    return memchr(router->cramped, true, (size_t)layers->links.count) != NULL;
}

static void grow_cramped_gaps(Router *router) {
    Frame *frame = router->frame;
    for (int l = 0; l < router->layers->links.count; l++) {
        int r = router->layers->row[router->layers->links.items[l].lower];
        if (router->cramped[l])
            frame->demand[r] = GROWTH * (frame->y[r + 1] - frame->y[r]);
    }
    set_heights(frame);
}

// Returns whether a gap grew.
static bool find_restraints(Frame *frame, Restraints *restraints) {
    Context *ctx = frame->ctx;
    const Layers *layers = frame->layers;
    int segments = layers->diagram.segments.count;
    void *scope = mem_enter(ctx);
    Router router = {.frame = frame, .layers = layers, .restraints = *restraints};
    router.routes = NEW(ctx, Route, segments);
    router.slack = NEW(ctx, Slack, segments);
    router.fresh = NEW(ctx, bool, segments);
    router.changed = NEW(ctx, bool, segments);
    router.cramped = NEW(ctx, bool, layers->links.count);
    router.spans = NEW(ctx, Box, layers->links.count);
    sort_bands(&router);
    find_neighbours(&router);
    // Rows move only for the sake of nodes, so the dearer check of tracks waits until they rest.
    int growths = 0;
    for (;;) {
        bool may_grow = growths < MOST_GROWTHS && router.work < CHECKING_WORK;
        router.with_tracks |= !may_grow;
        if (settle_routes(&router) && may_grow) {
            grow_cramped_gaps(&router);
            growths++;
        } else if (router.with_tracks) {
            break;
        } else {
            router.with_tracks = true;
        }
    }
    mem_leave(ctx, scope);
    return growths > 0;
}

// For diagrams too large to check: a gap has only straight lines, or only upright links.
static void restrain_safely(const Frame *frame, Restraints *restraints) {
    const Layers *layers = frame->layers;
    bool *curved = NEW(frame->ctx, bool, layers->rows.count);
    for (int l = 0; l < layers->links.count; l++)
        curved[layers->row[layers->links.items[l].lower]] |= !joins_elements(layers, l);
    for (int l = 0; l < layers->links.count; l++) {
        Edge link = layers->links.items[l];
        restraints->pinned[link.lower] = true;
        if (frame->planar && curved[layers->row[link.lower]])
            make_upright(layers, restraints, l);
    }
}

bool route_segments(Frame *frame, Drawing *drawing) {
    Context *ctx = frame->ctx;
    const Layers *layers = frame->layers;
    int segments = layers->diagram.segments.count;
    Restraints restraints = {NEW(ctx, bool, layers->count), NEW(ctx, int, layers->count),
                             NEW(ctx, bool, layers->links.count)};
    bool grew = false;
    if (layers->has_bends && layers->links.count <= MOST_CHECKED_LINKS)
        grew = find_restraints(frame, &restraints);
    else
        restrain_safely(frame, &restraints);
    drawing->places = NEW(ctx, Point, layers->diagram.node_count);
    for (int v = 0; v < layers->diagram.node_count; v++)
        drawing->places[v] = vertex_point(frame, v);
    drawing->points.count = 0;
    drawing->path_start = NEW(ctx, int, segments + 1);
    for (int s = 0; s < segments; s++) {
        append_path(frame, &restraints, s, &drawing->points);
        drawing->path_start[s + 1] = drawing->points.count;
    }
    return grew;
}
