// Pins. The pinned nodes go to their places, all nodes are put in order, and the solver lets the
// free ones follow. A step that the author has not set is one of its variables.
#include "base/sort.h"
#include "layout/route/route.h"
#include "layout/space/frame.h"
#include "layout/space/space.h"

static Point default_steps(const Problem *problem) {
    return (Point){problem->colsep > 0 ? problem->colsep : ELEMENT_PITCH.comfortable,
                   problem->rowsep > 0 ? problem->rowsep : LEVEL_GAP};
}

bool draw_as_pinned(Context *ctx, const Problem *problem, Candidates *candidates) {
    const EdgeVector *covers = poset_covers(ctx, problem->poset);
    if (!covers)
        return false;
    int count = problem->poset->count;
    Point step = default_steps(problem);
    bool additive = problem->document->settings.layout == LAYOUT_ADDITIVE;
    Drawing drawing = {additive ? LAYOUT_ADDITIVE : LAYOUT_RANKED,
                       .diagram = {count, count, *covers, NULL},
                       NEW(ctx, Point, count),
                       .rowsep = step.y,
                       .colsep = step.x,
                       .may_cross = true};
    for (int k = 0; k < count; k++) {
        const Pin *pin = &problem->document->placing.pins.items[k];
        drawing.places[pin->element] = scaled((Point){pin->x, pin->y}, step);
    }
    set_paths(ctx, &drawing, NULL);
    PUSH(ctx, candidates, drawing);
    return true;
}

// Moves the free nodes by the mean of what the pinned ones move. Each row or column goes where the
// first of its members does that has a pin.
static void jump_to_pins(Context *ctx, Drawing *drawing, const Ties *ties, int axis) {
    int count = drawing->diagram.node_count, pinned = 0;
    double step = axis == AXIS_X ? drawing->colsep : drawing->rowsep, shift = 0;
    double *pin = CLONE(ctx, double, ties->exact, count), least = INFINITY;
    for (int node = 0; node < count; node++) {
        least = lesser(least, coordinate(drawing->places[node], axis));
        if (isnan(pin[ties->leader[node]]))
            pin[ties->leader[node]] = ties->loose[node];
        if (has_pin(ties, node) && !is_junction(&drawing->diagram, node))
            shift +=
                (step * pin[ties->leader[node]] - coordinate(drawing->places[node], axis) - shift) /
                ++pinned;
    }
    for (int node = 0; node < count; node++) {
        int leader = ties->leader[node];
        double *place = coordinate_in(&drawing->places[node], axis);
        *place = !isnan(pin[leader]) ? step * pin[leader]
                 : leader < node     ? coordinate(drawing->places[leader], axis)
                                     : *place + (pinned > 0 ? shift : -least);
    }
}

// Moves those that have no exact pin just so far that every pair is in order. Returns a pair that
// cannot be, or NONE.
static Edge put_in_order(Context *ctx, const Problem *problem, Drawing *drawing, const Ties *ties,
                         int axis) {
    int count = drawing->diagram.node_count;
    EdgeVector pairs = ordered_pairs(ctx, problem, drawing, axis);
    Edge *tied = NEW(ctx, Edge, pairs.count);
    for (int k = 0; k < pairs.count; k++)
        tied[k] = (Edge){ties->leader[pairs.items[k].lower], ties->leader[pairs.items[k].upper]};
    Graph graph = graph_new(ctx, count, tied, pairs.count);
    const int *rising = graph_rising_order(ctx, &graph);
    double *most = NEW(ctx, double, count), *at = NEW(ctx, double, count);
    for (int i = count - 1; i >= 0; i--) {
        int v = rising[i];
        at[v] = coordinate(drawing->places[v], axis);
        most[v] = isnan(ties->exact[v]) ? INFINITY : at[v];
        for (int k = graph.up.start[v]; k < graph.up.start[v + 1] && isnan(ties->exact[v]); k++)
            most[v] = lesser(most[v], most[graph.up.node[k]] - SAME_PLACE);
    }
    for (int i = 0; i < count; i++) {
        int v = rising[i];
        for (int k = graph.down.start[v]; k < graph.down.start[v + 1] && isnan(ties->exact[v]); k++)
            at[v] = greater(at[v], at[graph.down.node[k]] + SAME_PLACE);
        at[v] = lesser(at[v], most[v]);
    }
    for (int node = 0; node < count; node++)
        *coordinate_in(&drawing->places[node], axis) = at[ties->leader[node]];
    for (int k = 0; k < pairs.count; k++)
        if (at[tied[k].lower] >= at[tied[k].upper])
            return pairs.items[k];
    return (Edge){NONE, NONE};
}

static Edge put_all_in_order(Context *ctx, const Problem *problem, Drawing *drawing,
                             const Ties *ties) {
    Edge pair = put_in_order(ctx, problem, drawing, &ties[AXIS_Y], AXIS_Y);
    return pair.lower != NONE ? pair : put_in_order(ctx, problem, drawing, &ties[AXIS_X], AXIS_X);
}

// Pins that put most dots nearer than any engine would are those of a shrunken figure. It is laid
// out so many times larger, and its ink shrinks with it again.
static double magnification(Context *ctx, const Problem *problem, const Drawing *drawing) {
    int count = drawing->diagram.element_count;
    if (problem->colsep == 0 || problem->rowsep == 0 || !is_fully_pinned(problem->document) ||
        is_written_out(problem->document))
        return 1;
    Nearby nearby = nearby_new(ctx, (Scene){.point_count = count, .points = drawing->places});
    double *nearest = NEW(ctx, double, count), pitch = ELEMENT_PITCH.tight;
    IntVector found = {0};
    for (int e = 0; e < count; e++) {
        nearest[e] = pitch;
        nearby_find(ctx, &nearby, box_around(drawing->places[e], pitch, pitch), &found);
        for (int k = 0; k < found.count && !sized_node(drawing, e); k++)
            if (found.items[k] != e)
                nearest[e] = lesser(nearest[e], point_distance(drawing->places[e],
                                                               drawing->places[found.items[k]]));
    }
    return pitch /
           greater(nearest[order_by_key(ctx, count, nearest)[count / 2]], FINEST_INK * pitch);
}

// A path goes along if its ends have moved about alike.
static void carry_paths(Context *ctx, const Drawing *source, Drawing *drawing) {
    int count = drawing->diagram.segments.count;
    Path *paths = NEW(ctx, Path, count);
    for (int s = 0; s < count; s++) {
        Edge ends = line_ends(drawing, s);
        Point before = point_minus(source->places[ends.upper], source->places[ends.lower]);
        Point after = point_minus(drawing->places[ends.upper], drawing->places[ends.lower]);
        if (point_distance(before, after) <= GREAT_SHIFT * before.y)
            paths[s] = line_path(source, s);
    }
    set_paths(ctx, drawing, paths);
    for (int s = 0; s < count; s++) {
        Edge ends = line_ends(drawing, s);
        PointVector knots = {0};
        Point from = drawing->places[ends.lower], to = drawing->places[ends.upper];
        PUSH(ctx, &knots, from);
        for (int k = 1; k < paths[s].cubics; k++) {
            Point knot = *path_cubic(paths[s], k), start = paths[s].points[0],
                  end = path_end(paths[s]);
            double share = (knot.y - start.y) / (end.y - start.y);
            Point aside = {knot.x - point_between(start, end, share).x, 0};
            PUSH(ctx, &knots, point_moved(point_between(from, to, share), aside, 1));
        }
        PUSH(ctx, &knots, to);
        if (paths[s].cubics > 0)
            reshape_path(ctx, drawing, s, knots.items);
        mem_free(ctx, knots.items);
    }
}

Edge move_onto_pins(Context *ctx, const Problem *problem, Drawing *drawing) {
    if (!has_pins(problem->document))
        return (Edge){NONE, NONE};
    const Drawing source = *drawing;
    int count = drawing->diagram.node_count;
    drawing->places = CLONE(ctx, Point, source.places, count);
    drawing->routed = true;
    drawing->spaced = problem->colsep > 0 && problem->rowsep > 0;
    set_paths(ctx, drawing, NULL);
    Ties ties[] = {find_ties(ctx, problem, count, AXIS_X), find_ties(ctx, problem, count, AXIS_Y)};
    for (int axis = 0; axis < AXES; axis++)
        jump_to_pins(ctx, drawing, &ties[axis], axis);
    double larger = magnification(ctx, problem, drawing);
    scale_drawing(drawing, (Point){larger, larger});
    Edge pair = put_all_in_order(ctx, problem, drawing, ties);
    if (pair.lower != NONE)
        return pair;
    Frame frame = frame_new(ctx, problem, drawing, LOPSIDED);
    frame.rest = source.places;
    add_wishes(&frame);
    move_frame(&frame, true);
    pair = put_all_in_order(ctx, problem, drawing, ties);
    if (pair.lower != NONE)
        return pair;
    part_nodes(ctx, problem, drawing);
    carry_paths(ctx, &source, drawing);
    return pair;
}
