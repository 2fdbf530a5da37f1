// Pins. The pinned nodes go to their places, all nodes are put in order, and the solver lets the
// free ones follow. A step that the author has not set is one of its variables.
#include "layout/route/route.h"
#include "layout/space/frame.h"

bool draw_as_pinned(Context *ctx, const Problem *problem, Candidates *candidates) {
    const EdgeVector *covers = poset_covers(ctx, problem->poset);
    if (!covers)
        return false;
    int count = problem->poset->count;
    Point step = given_or((Point){problem->colsep, problem->rowsep},
                          (Point){ELEMENT_PITCH.comfortable, LEVEL_GAP});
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
static void jump_to_pins(Drawing *drawing, const Ties *ties, int axis) {
    int count = drawing->diagram.node_count, pinned = 0;
    double step = coordinate(steps_of(drawing), axis), shift = 0, least = INFINITY;
    double *pin = CLONE(drawing->ctx, double, ties->exact, count);
    for (int node = 0; node < count; node++) {
        double place = coordinate(drawing->places[node], axis), *shared = &pin[ties->leader[node]];
        least = lesser(least, place);
        if (isnan(*shared))
            *shared = ties->loose[node];
        if (!isnan(pin_of(ties, node)) && !is_junction(&drawing->diagram, node))
            shift += (step * *shared - place - shift) / ++pinned;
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
static Edge put_in_order(Drawing *drawing, const Ties *ties, int axis) {
    Context *ctx = drawing->ctx;
    int count = drawing->diagram.node_count;
    EdgeVector pairs = ordered_pairs(drawing, axis);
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

static bool put_all_in_order(Drawing *drawing, const Ties *ties, Obstruction *obstruction) {
    Edge pair = put_in_order(drawing, &ties[AXIS_Y], AXIS_Y);
    pair = pair.lower != NONE ? pair : put_in_order(drawing, &ties[AXIS_X], AXIS_X);
    if (pair.lower != NONE)
        *obstruction = (Obstruction){pair, NONE, NULL};
    return pair.lower == NONE;
}

// Pins that put most dots nearer than any engine would are those of a shrunken figure. It is laid
// out so many times larger, and its ink shrinks with it again.
static double magnification(const Drawing *drawing) {
    Context *ctx = drawing->ctx;
    int count = drawing->diagram.element_count;
    if (drawing->problem->colsep == 0 || drawing->problem->rowsep == 0 ||
        !is_fully_pinned(drawing->document) || is_written_out(drawing->document))
        return 1;
    Nearby nearby = index_runs(ctx, drawing->places, count, 1);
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
static void carry_paths(const Drawing *source, Drawing *drawing) {
    int count = drawing->diagram.segments.count;
    Path *paths = NEW(drawing->ctx, Path, count);
    for (int s = 0; s < count; s++)
        if (point_distance(line_span(source, s), line_span(drawing, s)) <=
            GREAT_SHIFT * line_span(source, s).y)
            paths[s] = line_path(source, s);
    set_paths(drawing->ctx, drawing, paths);
    PointVector via = {0};
    for (int s = 0; s < count; s++, via.count = 0) {
        Edge ends = line_ends(drawing, s);
        for (int k = 1; k < paths[s].cubics; k++) {
            Point knot = *path_cubic(paths[s], k), start = paths[s].points[0],
                  end = path_end(paths[s]);
            double share = (knot.y - start.y) / (end.y - start.y);
            Point moved =
                point_between(drawing->places[ends.lower], drawing->places[ends.upper], share);
            moved.x += knot.x - point_between(start, end, share).x;
            PUSH(drawing->ctx, &via, moved);
        }
        reshape_path(drawing, s, via.items);
    }
}

bool move_onto_pins(Drawing *drawing, Obstruction *obstruction) {
    if (!has_pins(drawing->document))
        return true;
    const Drawing source = *drawing;
    int count = drawing->diagram.node_count;
    drawing->places = CLONE(drawing->ctx, Point, source.places, count);
    drawing->routed = true;
    drawing->spaced = drawing->problem->colsep > 0 && drawing->problem->rowsep > 0;
    set_paths(drawing->ctx, drawing, NULL);
    Ties ties[] = {find_ties(drawing, count, AXIS_X), find_ties(drawing, count, AXIS_Y)};
    for (int axis = 0; axis < AXES; axis++)
        jump_to_pins(drawing, &ties[axis], axis);
    double larger = magnification(drawing);
    scale_drawing(drawing, (Point){larger, larger});
    if (!put_all_in_order(drawing, ties, obstruction))
        return false;
    Frame frame = {.drawing = drawing};
    set_freedom(&frame, LOPSIDED);
    frame.rest = source.places;
    add_wishes(&frame);
    move_frame(&frame, true);
    if (!put_all_in_order(drawing, ties, obstruction))
        return false;
    part_nodes(drawing);
    carry_paths(&source, drawing);
    return true;
}
