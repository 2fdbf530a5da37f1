// A longer handle moves its whole curve to one side, and the handle at the other end moves it to
// the other. So all handles start at full length, and wherever two curves come too close, the two
// handles that push them together are shortened. At worst both return to their given lengths, at
// which the curves cannot cross. All of a round's cuts are made at once, which keeps symmetry.
#include "layout/grid/grid.h"

#include "base/numbers.h"
#include <string.h>

enum { FINE_PIECES = 96 }; // of a polyline: these curves are long, and pass each other closely

typedef struct {
    Context *ctx;
    Drawing *drawing;
    double unit;
    Point *given;    // the points as they were
    bool *to_cut;    // for each point
    bool *moved;     // for each segment: since it was last checked
    Polyline *lines; // for each segment
    Nearby nearby;
    IntVector found;
    int pairs;
} Handles;

static Point *cubic_of(const Handles *handles, int segment) {
    return handles->drawing->points.items + handles->drawing->path_start[segment];
}

// `side` is positive for a curve that has come too far to the right.
static void blame(Handles *handles, int segment, double side) {
    const Point *cubic = cubic_of(handles, segment);
    double lean = cubic[3].x - cubic[0].x;
    if (lean != 0)
        handles->to_cut[handles->drawing->path_start[segment] + (lean * side < 0 ? 1 : 2)] = true;
}

static double chord_x_at(const Point *cubic, double y) {
    return point_between(cubic[0], cubic[3], (y - cubic[0].y) / (cubic[3].y - cubic[0].y)).x;
}

static void check_pair(Handles *handles, int first, int second) {
    const Diagram *diagram = &handles->drawing->diagram;
    const Point *a = cubic_of(handles, first), *b = cubic_of(handles, second);
    Edge of_a = diagram->segments.items[first], of_b = diagram->segments.items[second];
    bool part = of_a.lower == of_b.lower && is_junction(diagram, of_a.lower);
    bool merge = of_a.upper == of_b.upper && is_junction(diagram, of_a.upper);
    double bottom = greater(a[0].y, b[0].y), top = lesser(a[3].y, b[3].y);
    handles->pairs += bottom < top;
    if (bottom >= top)
        return;
    Sweep sweep = sweep_start(&handles->lines[first], &handles->lines[second], bottom, top);
    do {
        double share = (sweep.y - bottom) / (top - bottom);
        double straight = chord_x_at(b, sweep.y) - chord_x_at(a, sweep.y);
        // Tracks are meant to run together at a junction that they share.
        double wanted = KEPT_SHARE * fabs(straight) * (part ? share : merge ? 1 - share : 1);
        double side = copysign(1, straight);
        if (side * sweep.gap < lesser(wanted, AMPLE_DISTANCE * handles->unit) - ROUNDING) {
            blame(handles, first, side);
            blame(handles, second, -side);
            return;
        }
    } while (sweep_next(&sweep));
}

static void check_node(Handles *handles, int segment, int node) {
    const Point *cubic = cubic_of(handles, segment);
    Point place = handles->drawing->places[node];
    Edge ends = handles->drawing->diagram.segments.items[segment];
    if (node == ends.lower || node == ends.upper || place.y <= cubic[0].y || place.y >= cubic[3].y)
        return;
    double side = copysign(1, place.x - chord_x_at(cubic, place.y));
    double distance = AMPLE_DISTANCE * handles->unit / 2;
    if (side * (place.x - cubic_x_at(cubic, place.y)) < 0 ||
        path_meets_box((Path){cubic, 1}, box_around(place, distance, distance)))
        blame(handles, segment, side);
}

static void check_segment(Handles *handles, int segment) {
    int nodes = handles->drawing->diagram.node_count;
    Box bounds = path_bounds(line_path(handles->drawing, segment));
    nearby_find(handles->ctx, &handles->nearby,
                box_grown(bounds, AMPLE_DISTANCE * handles->unit, 0), &handles->found);
    for (int k = 0; k < handles->found.count; k++) {
        int other = handles->found.items[k] - nodes;
        if (other < 0)
            check_node(handles, segment, other + nodes);
        else if (other > segment || !handles->moved[other])
            check_pair(handles, segment, other);
    }
}

// Returns whether any became shorter.
static bool cut_handles(Handles *handles) {
    bool any = false;
    for (int segment = 0; segment < handles->drawing->diagram.segments.count; segment++) {
        handles->moved[segment] = false;
        for (int k = 1, first = handles->drawing->path_start[segment]; k <= 2; k++) {
            Point *tip = &cubic_of(handles, segment)[k], given = handles->given[first + k];
            Point end = handles->given[k == 1 ? first : first + 3];
            if (handles->to_cut[first + k] && tip->y != given.y) {
                *tip = point_between(end, *tip, HANDLE_SHORTENING);
                *tip = fabs(tip->y - end.y) < fabs(given.y - end.y) ? given : *tip;
                any = handles->moved[segment] = true;
            }
            handles->to_cut[first + k] = false;
        }
    }
    return any;
}

static void stretch_fully(Handles *handles, int segment) {
    Point *cubic = cubic_of(handles, segment);
    double longest = LONGEST_SHARE * (cubic[3].y - cubic[0].y);
    handles->moved[segment] = !cubic_is_straight(cubic);
    if (cubic[1].y > cubic[0].y)
        cubic[1].y = cubic[0].y + longest;
    if (cubic[2].y < cubic[3].y)
        cubic[2].y = cubic[3].y - longest;
}

void lengthen_handles(Context *ctx, Drawing *drawing, double unit) {
    int count = drawing->diagram.segments.count;
    if (count > MOST_LENGTHENED_SEGMENTS ||
        drawing->diagram.node_count > 2 * MOST_LENGTHENED_SEGMENTS ||
        !has_junctions(&drawing->diagram))
        return;
    void *scope = mem_enter(ctx);
    PointVector points = drawing->points;
    Handles handles = {.ctx = ctx,
                       .drawing = drawing,
                       .unit = unit,
                       .given = CLONE(ctx, Point, points.items, points.count),
                       .to_cut = NEW(ctx, bool, points.count),
                       .moved = NEW(ctx, bool, count),
                       .lines = NEW(ctx, Polyline, count)};
    for (int segment = 0; segment < count; segment++)
        stretch_fully(&handles, segment);
    handles.nearby = index_drawing(ctx, drawing);
    do {
        for (int segment = 0; segment < count; segment++)
            if (handles.moved[segment] || handles.lines[segment].count == 0)
                flatten_finely(ctx, line_path(drawing, segment), FINE_PIECES,
                               &handles.lines[segment]);
        for (int segment = 0; segment < count && handles.pairs <= MOST_HANDLE_PAIRS; segment++)
            if (handles.moved[segment])
                check_segment(&handles, segment);
    } while (handles.pairs <= MOST_HANDLE_PAIRS && cut_handles(&handles));
    if (handles.pairs > MOST_HANDLE_PAIRS)
        memcpy(points.items, handles.given, (size_t)points.count * sizeof(Point));
    mem_leave(ctx, scope);
}
