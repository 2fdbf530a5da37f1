// What a drawing keeps while it moves. Each stretch of a line is a spring. Each regularity costs
// the absolute value of its error, so that it holds exactly or gives way clearly.
#include "layout/space/frame.h"

EdgeVector ordered_pairs(const Drawing *drawing, int axis) {
    EdgeVector pairs = {0};
    for (int s = 0; axis == AXIS_Y && must_rise(drawing, s); s++)
        PUSH(drawing->ctx, &pairs, line_ends(drawing, s));
    for (int r = 0; axis == AXIS_X && r < drawing->problem->placing->rows.count; r++) {
        const Alignment *row = &drawing->problem->placing->rows.items[r];
        const int *turns = row->turns.items, *members = row->members.items;
        for (int k = 0, next = 0; k < row->members.count; k++) {
            while (next < row->members.count && turns[next] <= turns[k])
                next++;
            for (int m = next; m < row->members.count && turns[m] == turns[next]; m++)
                PUSH(drawing->ctx, &pairs, (Edge){members[k], members[m]});
        }
    }
    return pairs;
}

static double gap_between(const Point *places, Edge pair, int axis) {
    return coordinate(places[pair.upper], axis) - coordinate(places[pair.lower], axis);
}

// By how much the gap has become less than it is at rest.
static double loss_of(const Frame *frame, Edge pair, int axis) {
    return gap_between(frame->rest, pair, axis) - gap_between(frame->now.items, pair, axis);
}

static void wish_for_gap(Frame *frame, Edge pair, int axis, TermKind kind, double weight,
                         double growth) {
    Form form = {0};
    add_gap_to_form(frame, &form, pair, axis, 1);
    wish_for(frame, form, kind, weight, growth);
}

static bool are_pinned(const Frame *frame, Edge pair, int axis) {
    return !isnan(pin_of(&frame->ties[axis], pair.lower) + pin_of(&frame->ties[axis], pair.upper));
}

static double stiffness_along(const Frame *frame, int axis) {
    return set_step(frame->drawing->problem, axis) > 0 ? SET_STEP_STIFFNESS : 1;
}

static void hold_loose_pins(Frame *frame, int axis) {
    const Drawing *drawing = frame->drawing;
    for (int node = 0; node < drawing->diagram.node_count; node++) {
        double pin = frame->ties[axis].loose[node];
        if (isnan(pin))
            continue;
        Form form = {0};
        add_to_form(&form, frame->shift[node][axis], 1);
        add_to_form(&form, (Summand){frame->step[axis], pin}, -1);
        // Junctions give way first. The square shares out what two must give way by.
        double off =
            pin * coordinate(steps_of(drawing), axis) - coordinate(drawing->places[node], axis);
        wish_for(frame, form, TERM_ABSOLUTE,
                 LOOSE_PIN_PULL / (is_junction(&drawing->diagram, node) ? 4 : 1), off);
        wish_for(frame, form, TERM_SQUARE, 1, off);
    }
}

// A stretch of a track goes on rising. It gets no flatter than it is or than a shallow crossing,
// and turns back sideways no more than it does, even to fit the paper.
static void keep_course(Frame *frame, int line, Edge pair) {
    const Point *now = frame->now.items;
    double rise = gap_between(now, pair, AXIS_Y), run = gap_between(now, pair, AXIS_X);
    if (stretch_count(frame->drawing, line) > 1) {
        Edge onward = gap_between(now, line_ends(frame->drawing, line), AXIS_X) < 0
                          ? (Edge){pair.upper, pair.lower}
                          : pair;
        if (rise >= 0)
            wish_for_gap(frame, pair, AXIS_Y, TERM_AT_LEAST, INFINITY, (KEPT_RISE - 1) * rise);
        wish_for_gap(frame, onward, AXIS_X, TERM_AT_LEAST, 2 * PAPER_PRICE,
                     -greater(gap_between(now, onward, AXIS_X), 0) - GOOD_AIR);
    }
    if (has_pins(frame->drawing->document))
        return;
    double slope = copysign(lesser(SHALLOW_SINE, rise / (fabs(run) + ROUNDING)), run);
    Form steepness = {0};
    add_gap_to_form(frame, &steepness, pair, AXIS_Y, 1);
    add_gap_to_form(frame, &steepness, pair, AXIS_X, -slope);
    wish_for(frame, steepness, TERM_AT_LEAST, 2 * PAPER_PRICE, slope * run - rise);
}

static void add_springs(Frame *frame, int axis) {
    const Drawing *drawing = frame->drawing;
    for (int line = 0; line < line_count(drawing); line++)
        for (int k = 0; k < stretch_count(drawing, line); k++) {
            Edge pair = stretch_of(frame, line, k);
            double length = point_distance(frame->rest[pair.lower], frame->rest[pair.upper]);
            double weight = stiffness_along(frame, axis) * LEVEL_GAP / greater(length, LEVEL_GAP);
            if (axis == AXIS_Y && must_rise(drawing, line))
                keep_course(frame, line, pair);
            if (stretch_count(drawing, line) > 1 || !are_pinned(frame, pair, axis))
                wish_for_gap(frame, pair, axis, TERM_SQUARE, weight, loss_of(frame, pair, axis));
        }
}

// The pair must stay in order, and would like the distance that it has at rest.
static void keep_apart(Frame *frame, Edge pair, int axis) {
    double gap = gap_between(frame->now.items, pair, axis),
           at_rest = gap_between(frame->rest, pair, axis);
    double least = lesser(at_rest, LEAST_LEVEL_GAP);
    wish_for_gap(frame, pair, axis, TERM_AT_LEAST, INFINITY, (KEPT_RISE - 1) * gap);
    if (pin_of(&frame->ties[axis], pair.lower) < pin_of(&frame->ties[axis], pair.upper) &&
        gap >= least)
        return;
    bool new_junction = is_junction(&frame->drawing->diagram, max_int(pair.lower, pair.upper)) &&
                        frame->drawing->points.count == 0;
    double wanted = greater(at_rest, new_junction ? JUNCTION_SHARE * LEVEL_GAP : 0);
    wish_for_gap(frame, pair, axis, TERM_AT_LEAST, ROOM_PRICE,
                 (at_rest > SAME_PLACE ? least : LEAST_LEVEL_GAP) - gap);
    wish_for_gap(frame, pair, axis, TERM_AT_LEAST, KEEPING_PRICE, wanted - gap);
}

// Neighbours on a level stay level and keep their distance, unless pins say otherwise.
static void keep_levels(Frame *frame) {
    Context *ctx = frame->drawing->ctx;
    int count = frame->drawing->diagram.node_count;
    int *order = order_along(ctx, frame->rest, count, (Point){1, 0});
    double *level = NEW(ctx, double, count);
    for (int node = 0; node < count; node++)
        level[node] = round(frame->rest[node].y / SAME_PLACE);
    sort_by_key(ctx, order, count, level);
    for (int k = 1; k < count; k++) {
        Edge pair = {order[k - 1], order[k]};
        for (int axis = 0; axis < AXES && level[pair.lower] == level[pair.upper]; axis++)
            if (!are_pinned(frame, pair, axis))
                wish_for_gap(frame, pair, axis, axis == AXIS_X ? TERM_AT_LEAST : TERM_ABSOLUTE,
                             KEEPING_PRICE, loss_of(frame, pair, axis));
    }
}

// Adds the growth of the pair's distance, and returns what that has lost so far.
static double add_span(const Frame *frame, Form *form, Edge pair, int axis, double factor) {
    factor *= copysign(1, gap_between(frame->rest, pair, axis));
    add_gap_to_form(frame, form, pair, axis, factor);
    return factor * loss_of(frame, pair, axis);
}

// Segments that span the same distance go on doing so. That keeps levels even, lines upright, nodes
// centred and parallelograms what they are.
static void keep_equal_spans(Frame *frame, int axis) {
    const Drawing *drawing = frame->drawing;
    const Edge *segments = drawing->diagram.segments.items;
    int count = drawing->diagram.segments.count;
    bool additive = drawing->layout == LAYOUT_ADDITIVE;
    double *key = NEW(drawing->ctx, double, count);
    double pull = additive ? 2 * PAPER_PRICE : EQUAL_PULL * stiffness_along(frame, axis);
    for (int s = 0; s < count; s++)
        key[s] = frame->rest[segments[s].lower].y;
    int *order = order_by_key(drawing->ctx, count, key);
    for (int s = 0; s < count; s++) {
        Point span = point_minus(frame->rest[segments[s].upper], frame->rest[segments[s].lower]);
        double run = axis == AXIS_Y ? 0 : additive ? span.x : fabs(span.x);
        key[s] = round(span.y / SAME_PLACE) + 0x1p24 * round(run / SAME_PLACE);
    }
    sort_by_key(drawing->ctx, order, count, key);
    for (int k = 0; k < count; k++) {
        Form form = {0};
        double loss = add_span(frame, &form, segments[order[k]], axis, 1);
        if (fabs(gap_between(frame->rest, segments[order[k]], axis)) < SAME_PLACE) {
            wish_for(frame, form, TERM_ABSOLUTE, greater(pull, KEEPING_PRICE), loss);
        } else if (k > 0 && key[order[k - 1]] == key[order[k]]) {
            loss += add_span(frame, &form, segments[order[k - 1]], axis, -1);
            wish_for(frame, form, TERM_ABSOLUTE, pull, loss);
        }
    }
}

// An axis grows only if that pays.
static void keep_scale(Frame *frame, Form factor) {
    wish_for(frame, factor, TERM_SQUARE, 1, 0);
    wish_for(frame, factor, TERM_ABSOLUTE, 1, 0);
    wish_for(frame, factor, TERM_AT_LEAST, INFINITY, 0);
}

// It shrinks only toward a size that the author gave.
static void keep_step(Frame *frame, Form step, int axis) {
    const Drawing *drawing = frame->drawing;
    double lost = coordinate(point_minus(frame->rest_steps, steps_of(drawing)), axis);
    wish_for(frame, step, TERM_SQUARE, drawing->diagram.element_count, lost);
    if (coordinate(drawing->problem->limit, axis) == 0)
        wish_for(frame, step, TERM_AT_LEAST, INFINITY, lost);
}

void add_wishes(Frame *frame) {
    for (int axis = 0; axis < AXES && !frame->only_scales; axis++)
        hold_loose_pins(frame, axis);
    for (int variable = 0; variable < frame->programme.count; variable++) {
        Form form = {1, {{variable, 1}}};
        if (variable != frame->step[AXIS_X] && variable != frame->step[AXIS_Y])
            wish_for(frame, form, TERM_SQUARE, STAYING_PULL, 0);
        else if (frame->only_scales)
            keep_scale(frame, form);
        else
            keep_step(frame, form, variable == frame->step[AXIS_X] ? AXIS_X : AXIS_Y);
    }
    if (frame->scales_alike)
        wish_for(frame, (Form){2, {{AXIS_X, 1}, {AXIS_Y, -1}}}, TERM_ABSOLUTE, INFINITY, 0);
    if (frame->only_scales)
        return;
    keep_levels(frame);
    for (int axis = 0; axis < AXES; axis++) {
        add_springs(frame, axis);
        if (!is_fully_pinned(frame->drawing->document))
            keep_equal_spans(frame, axis);
        EdgeVector pairs = ordered_pairs(frame->drawing, axis);
        for (int k = 0; k < pairs.count; k++)
            keep_apart(frame, pairs.items[k], axis);
    }
}
