// Puts a drawing onto the author's pins: the free nodes follow and settle, junctions without room
// go, and the tracks are mended. A step that the author has not set grows until there is room.
#include "layout/placed/follow.h"
#include "layout/placed/placed.h"

static Settling settling_new(Context *ctx, const Problem *problem, const Drawing *source) {
    int nodes = source->diagram.node_count;
    return (Settling){ctx,
                      problem,
                      source,
                      {find_ties(ctx, problem->placing, nodes, AXIS_X),
                       find_ties(ctx, problem->placing, nodes, AXIS_Y)},
                      NEW(ctx, Point, nodes),
                      {false, false}};
}

static bool is_in_place(const Settling *settling, const LineFit *fits, int element, Axis axis,
                        double tolerance) {
    const Ties *ties = &settling->ties[axis];
    double fitted =
        fits[axis].offset + fits[axis].slope * along(settling->source->places[element], axis);
    // Without a slope, the drawing must have no extent on this axis either.
    double slope = fits[axis].slope > 0 ? fits[axis].slope : 1 / LEVEL_GAP;
    bool flat = along(box_size(element_span(settling->source)), axis) < IN_PLACE;
    return (fits[axis].slope > 0 || flat) &&
           fabs(ties->pinned[ties->group[element]] - fitted) <= tolerance * slope;
}

static double share_of(const Settling *settling, const LineFit *fits, double tolerance) {
    int count = settling->source->diagram.element_count, in_place = 0;
    for (int e = 0; e < count; e++)
        in_place += is_in_place(settling, fits, e, AXIS_X, tolerance) &&
                    is_in_place(settling, fits, e, AXIS_Y, tolerance);
    return in_place / (double)count;
}

Likeness likeness_to_pins(Context *ctx, const Problem *problem, const Drawing *drawing) {
    if (!is_fully_pinned(problem))
        return LIKENESS_SOME;
    Settling settling = settling_new(ctx, problem, drawing);
    LineFit fits[] = {fit_pins(&settling, AXIS_X), fit_pins(&settling, AXIS_Y)};
    double near = share_of(&settling, fits, NEAR_PLACE);
    return share_of(&settling, fits, IN_PLACE) == 1 ? LIKENESS_SAME
           : near >= NUDGED_SHARE                   ? LIKENESS_NUDGED
           : near >= 1 - NUDGED_SHARE               ? LIKENESS_SOME
                                                    : LIKENESS_NONE;
}

Point natural_steps(Context *ctx, const Problem *problem, const Drawing *drawing) {
    Settling settling = settling_new(ctx, problem, drawing);
    Point slope = {fit_pins(&settling, AXIS_X).slope, fit_pins(&settling, AXIS_Y).slope};
    return (Point){slope.x > 0 ? 1 / slope.x : problem->colsep,
                   slope.y > 0 ? 1 / slope.y : problem->rowsep};
}

// The axis along which pins part the two by the least growth of a step, or NONE.
static int axis_to_grow(const Settling *settling, Edge pair, const bool *may_grow) {
    int best = NONE;
    double most = 0;
    for (int axis = AXIS_X; axis <= AXIS_Y; axis++) {
        double share = fabs(along(settling->places[pair.upper], (Axis)axis) -
                            along(settling->places[pair.lower], (Axis)axis)) /
                       along(least_distance(settling, pair), (Axis)axis);
        if (may_grow[axis] && share > most) {
            most = share;
            best = axis;
        }
    }
    return best;
}

static bool has_pins_along(const Placing *placing, Axis axis) {
    for (int k = 0; k < placing->pins.count; k++)
        if (axis == AXIS_X ? placing->pins.items[k].has_x : placing->pins.items[k].has_y)
            return true;
    return false;
}

static bool is_step_free(const Problem *problem, Axis axis) {
    return (axis == AXIS_X ? problem->colsep : problem->rowsep) == 0 &&
           has_pins_along(problem->placing, axis);
}

// Sets the places, and grows the free steps. Returns the pairs that have no room even so.
static EdgeVector find_places(Settling *settling, Point *step) {
    const Problem *problem = settling->problem;
    bool may_grow[] = {is_step_free(problem, AXIS_X), is_step_free(problem, AXIS_Y)};
    Point first = *step;
    for (int round = 0;; round++) {
        for (int axis = AXIS_X; axis <= AXIS_Y; axis++) {
            settling->cramped[axis] = false;
            follow_pins(settling, (Axis)axis, along(*step, (Axis)axis));
        }
        EdgeVector faults = settle(settling);
        bool airy = step->x < MOST_AIRY_GROWTH * first.x && step->y < MOST_AIRY_GROWTH * first.y;
        EdgeVector tight = faults.count == 0 && airy ? find_overlaps(settling, PINNED_AIR) : faults;
        bool grows[] = {airy && may_grow[AXIS_X] && settling->cramped[AXIS_X],
                        airy && may_grow[AXIS_Y] && settling->cramped[AXIS_Y]};
        for (int k = 0; k < tight.count; k++) {
            Edge pair = tight.items[k];
            int axis = axis_to_grow(settling, pair, may_grow);
            if (axis != NONE &&
                (faults.count > 0 || (is_pinned(&settling->ties[axis], pair.lower) &&
                                      is_pinned(&settling->ties[axis], pair.upper))))
                grows[axis] = true;
        }
        if (!(grows[AXIS_X] || grows[AXIS_Y]) || round == MOST_GROWTHS)
            return faults;
        step->x *= grows[AXIS_X] ? STEP_GROWTH : 1;
        step->y *= grows[AXIS_Y] ? STEP_GROWTH : 1;
    }
}

static void add_junctions(Context *ctx, const Drawing *drawing, Edge pair, IntVector *junctions) {
    if (is_junction(&drawing->diagram, pair.lower))
        PUSH(ctx, junctions, pair.lower);
    if (is_junction(&drawing->diagram, pair.upper))
        PUSH(ctx, junctions, pair.upper);
}

// Those at a track that has had to move, and has too little height to turn in.
static void add_flat_junctions(Context *ctx, const Drawing *drawing, IntVector *junctions) {
    for (int s = 0; s < drawing->diagram.segments.count; s++) {
        Edge ends = drawing->diagram.segments.items[s];
        Point lower = drawing->places[ends.lower], upper = drawing->places[ends.upper];
        double needed =
            greater(LEAST_JUNCTION_RISE, fabs(upper.x - lower.x) / FLATTEST_AT_JUNCTION);
        if (segment_path(drawing, s).cubics == 0 && upper.y - lower.y < needed)
            add_junctions(ctx, drawing, ends, junctions);
    }
}

// A junction that is in the way, or whose track is blocked, is dropped for the next try.
static bool mend_or_drop(Context *ctx, const Problem *problem, Drawing *drawing, IntVector dropped,
                         Obstruction *obstruction) {
    add_flat_junctions(ctx, drawing, &dropped);
    for (int round = 0; round < MOST_MENDINGS; round++) {
        int junctions = drawing->diagram.node_count;
        if (dropped.count > 0)
            rewire(ctx, problem->poset, drawing, (EdgeVector){0}, dropped);
        if (dropped.count > 0 && drawing->diagram.node_count == junctions) {
            *obstruction = (Obstruction){{dropped.items[0], dropped.items[0]}, NONE};
            return false;
        }
        if (mend_tracks(ctx, problem, drawing, drawing, obstruction))
            return give_own_lines(ctx, problem, drawing, obstruction);
        dropped.count = 0;
        add_junctions(ctx, drawing, obstruction->pair, &dropped);
        add_junctions(ctx, drawing, (Edge){obstruction->blocker, NONE}, &dropped);
        if (dropped.count == 0)
            break;
    }
    return false;
}

// Whether the elements have moved alike, but for the rounding of written pins.
static bool is_translation(const Drawing *source, const Point *places) {
    Box shifts = EMPTY_BOX;
    for (int e = 0; e < source->diagram.element_count; e++)
        shifts = box_with_point(
            shifts, (Point){places[e].x - source->places[e].x, places[e].y - source->places[e].y});
    return greater(box_size(shifts).x, box_size(shifts).y) <= PIN_ROUNDING;
}

static bool move_by_steps(Context *ctx, const Problem *problem, const Drawing *source, Point *step,
                          Drawing *drawing, Obstruction *obstruction) {
    Settling settling = settling_new(ctx, problem, source);
    LineFit fits[] = {fit_pins(&settling, AXIS_X), fit_pins(&settling, AXIS_Y)};
    bool is_whole = is_fully_pinned(problem);
    Point scale = {1, 1};
    EdgeVector faults = {0};
    bool same = is_whole && share_of(&settling, fits, IN_PLACE) == 1 && source->spaced;
    for (int axis = AXIS_X; axis <= AXIS_Y; axis++) {
        same &= fits[axis].slope == 0 || fits[axis].slope * along(*step, (Axis)axis) >= LEAST_SIZE;
        follow_pins(&settling, (Axis)axis, along(*step, (Axis)axis));
    }
    if (!same)
        faults = find_places(&settling, step);
    for (int axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (is_whole && fits[axis].slope > 0)
            set_along(&scale, (Axis)axis, fits[axis].slope * along(*step, (Axis)axis));

    *drawing = *source;
    drawing->layout = source->layout == LAYOUT_ADDITIVE ? LAYOUT_ADDITIVE : LAYOUT_RANKED;
    drawing->colsep = step->x;
    drawing->rowsep = step->y;
    drawing->twin = NULL;
    drawing->spaced = true;
    if (same && is_translation(source, settling.places))
        return true;
    drawing->places = settling.places;
    IntVector dropped = {0};
    for (int k = 0; k < faults.count; k++) {
        int before = dropped.count;
        *obstruction = (Obstruction){faults.items[k], NONE};
        add_junctions(ctx, source, faults.items[k], &dropped);
        if (dropped.count == before)
            return false;
    }
    follow_paths(ctx, source, drawing, scale);
    return same ? mend_tracks(ctx, problem, drawing, NULL, obstruction)
                : mend_or_drop(ctx, problem, drawing, dropped, obstruction);
}

void move_onto_pins(Context *ctx, const Problem *problem, const Drawing *source,
                    Candidates *candidates, Obstruction *obstruction) {
    Point step = {problem->colsep > 0  ? problem->colsep
                  : source->colsep > 0 ? source->colsep
                                       : ELEMENT_PITCH.comfortable,
                  problem->rowsep > 0  ? problem->rowsep
                  : source->rowsep > 0 ? source->rowsep
                                       : LEVEL_GAP};
    bool free_x = is_step_free(problem, AXIS_X), free_y = is_step_free(problem, AXIS_Y);
    for (int round = 0; round < MOST_MENDINGS; round++) {
        Drawing drawing;
        if (move_by_steps(ctx, problem, source, &step, &drawing, obstruction)) {
            check_drawing(&drawing);
            PUSH(ctx, candidates, drawing);
            return;
        }
        if (obstruction->blocker == NONE || !(free_x || free_y))
            return;
        step.x *= free_x ? STEP_GROWTH * STEP_GROWTH : 1;
        step.y *= free_y ? STEP_GROWTH * STEP_GROWTH : 1;
    }
}

bool has_exact_step(const Problem *problem) {
    return (problem->colsep > 0 && has_pins_along(problem->placing, AXIS_X)) ||
           (problem->rowsep > 0 && has_pins_along(problem->placing, AXIS_Y));
}

bool is_fully_pinned(const Problem *problem) {
    int whole = 0;
    for (int k = 0; k < problem->placing->pins.count; k++)
        whole += problem->placing->pins.items[k].has_x && problem->placing->pins.items[k].has_y;
    return whole == problem->poset->count;
}
