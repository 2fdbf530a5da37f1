// What a drawing keeps while it moves. Each stretch of a line is a spring. Each regularity costs
// the absolute value of its error, so that it holds exactly or gives way clearly.
#include "base/sort.h"
#include "layout/space/frame.h"

EdgeVector ordered_pairs(Context *ctx, const Problem *problem, const Drawing *drawing, int axis) {
    EdgeVector pairs = {0};
    for (int s = 0; axis == AXIS_Y && must_rise(drawing, s); s++)
        PUSH(ctx, &pairs, line_ends(drawing, s));
    for (int r = 0; axis == AXIS_X && r < problem->placing->rows.count; r++) {
        const Alignment *row = &problem->placing->rows.items[r];
        const int *turns = row->turns.items, *members = row->members.items;
        for (int k = 0, next = 0; k < row->members.count; k++) {
            while (next < row->members.count && turns[next] <= turns[k])
                next++;
            for (int m = next; m < row->members.count && turns[m] == turns[next]; m++)
                PUSH(ctx, &pairs, (Edge){members[k], members[m]});
        }
    }
    return pairs;
}

static double pin_of(const Ties *ties, int node) {
    return isnan(ties->exact[ties->leader[node]]) ? ties->loose[node]
                                                  : ties->exact[ties->leader[node]];
}

static double gap_between(const Point *places, Edge pair, int axis) {
    return coordinate(places[pair.upper], axis) - coordinate(places[pair.lower], axis);
}

static void hold_loose_pins(Frame *frame, int axis) {
    const Drawing *drawing = frame->drawing;
    double step = axis == AXIS_X ? drawing->colsep : drawing->rowsep;
    for (int node = 0; node < drawing->diagram.node_count; node++) {
        double pin = frame->ties[axis].loose[node];
        if (isnan(pin))
            continue;
        Form form = {0};
        add_to_form(&form, frame->shift[node][axis], 1);
        add_to_form(&form, (Summand){frame->step[axis], pin}, -1);
        // Junctions give way first. The square shares out what two must give way by.
        double off = pin * step - coordinate(drawing->places[node], axis);
        wish_for(frame, &form, TERM_ABSOLUTE,
                 LOOSE_PIN_PULL / (is_junction(&drawing->diagram, node) ? 4 : 1), off);
        wish_for(frame, &form, TERM_SQUARE, 1, off);
    }
}

// A stretch of a track goes on rising. It gets no flatter than it is or than a shallow crossing,
// and turns back sideways no more than it does, even to fit the paper.
static void keep_course(Frame *frame, int line, Edge pair) {
    const Drawing *drawing = frame->drawing;
    double rise = gap_between(frame->now, pair, AXIS_Y),
           run = gap_between(frame->now, pair, AXIS_X);
    Form rising = shift_between(frame, pair.lower, pair.upper, AXIS_Y);
    if (last_knot(drawing, line) > 1) {
        bool leftward = gap_between(frame->now, line_ends(drawing, line), AXIS_X) < 0;
        Form onward = shift_between(frame, leftward ? pair.upper : pair.lower,
                                    leftward ? pair.lower : pair.upper, AXIS_X);
        if (rise >= 0)
            wish_for(frame, &rising, TERM_AT_LEAST, INFINITY, (KEPT_RISE - 1) * rise);
        wish_for(frame, &onward, TERM_AT_LEAST, 2 * PAPER_PRICE,
                 -greater(leftward ? -run : run, 0) - GOOD_AIR);
    }
    if (has_pins(frame->problem->document))
        return;
    double slope = copysign(lesser(SHALLOW_SINE, rise / (fabs(run) + ROUNDING)), run);
    add_to_form(&rising, frame->shift[pair.upper][AXIS_X], -slope);
    add_to_form(&rising, frame->shift[pair.lower][AXIS_X], slope);
    wish_for(frame, &rising, TERM_AT_LEAST, 2 * PAPER_PRICE, slope * run - rise);
}

static void add_springs(Frame *frame, int axis) {
    const Drawing *drawing = frame->drawing;
    double stiffness = set_step(frame->problem, axis) > 0 ? SET_STEP_STIFFNESS : 1;
    for (int line = 0; line < line_count(drawing); line++)
        for (int k = 0; k < last_knot(drawing, line); k++) {
            Edge pair = {knot_vertex(frame, line, k), knot_vertex(frame, line, k + 1)};
            Form form = shift_between(frame, pair.lower, pair.upper, axis);
            double length = point_distance(frame->rest[pair.lower], frame->rest[pair.upper]);
            if (axis == AXIS_Y && must_rise(drawing, line))
                keep_course(frame, line, pair);
            if (last_knot(drawing, line) > 1 || !has_pin(&frame->ties[axis], pair.lower) ||
                !has_pin(&frame->ties[axis], pair.upper))
                wish_for(
                    frame, &form, TERM_SQUARE, stiffness * LEVEL_GAP / greater(length, LEVEL_GAP),
                    gap_between(frame->rest, pair, axis) - gap_between(frame->now, pair, axis));
        }
}

// The pair must stay in order, and would like the distance that it has at rest.
static void keep_apart(Frame *frame, Edge pair, int axis) {
    const Ties *ties = &frame->ties[axis];
    Form form = shift_between(frame, pair.lower, pair.upper, axis);
    double gap = gap_between(frame->now, pair, axis),
           at_rest = gap_between(frame->rest, pair, axis);
    wish_for(frame, &form, TERM_AT_LEAST, INFINITY, (KEPT_RISE - 1) * gap);
    if (pin_of(ties, pair.lower) < pin_of(ties, pair.upper) &&
        gap >= lesser(at_rest, LEAST_LEVEL_GAP))
        return;
    bool new_junction = max_int(pair.lower, pair.upper) >= frame->problem->poset->count &&
                        frame->drawing->points.count == 0;
    double wanted = greater(at_rest, new_junction ? JUNCTION_SHARE * LEVEL_GAP : 0);
    wish_for(frame, &form, TERM_AT_LEAST, ROOM_PRICE,
             (at_rest > SAME_PLACE ? lesser(at_rest, LEAST_LEVEL_GAP) : LEAST_LEVEL_GAP) - gap);
    wish_for(frame, &form, TERM_AT_LEAST, KEEPING_PRICE, wanted - gap);
}

// Neighbours on a level stay level and keep their distance, unless pins say otherwise.
static void keep_levels(Frame *frame) {
    int count = frame->drawing->diagram.node_count;
    double *key = NEW(frame->ctx, double, count);
    for (int node = 0; node < count; node++)
        key[node] = frame->rest[node].x;
    int *order = order_by_key(frame->ctx, count, key);
    for (int node = 0; node < count; node++)
        key[node] = round(frame->rest[node].y / SAME_PLACE);
    sort_by_key(frame->ctx, order, count, key);
    for (int k = 1; k < count; k++) {
        Edge pair = {order[k - 1], order[k]};
        for (int axis = 0; axis < AXES && key[pair.lower] == key[pair.upper]; axis++) {
            Form form = shift_between(frame, pair.lower, pair.upper, axis);
            if (!has_pin(&frame->ties[axis], pair.lower) ||
                !has_pin(&frame->ties[axis], pair.upper))
                wish_for(
                    frame, &form, axis == AXIS_X ? TERM_AT_LEAST : TERM_ABSOLUTE, KEEPING_PRICE,
                    gap_between(frame->rest, pair, axis) - gap_between(frame->now, pair, axis));
        }
    }
}

// Segments that span the same distance go on doing so. That keeps levels even, lines upright, nodes
// centred and parallelograms what they are.
static void keep_equal_spans(Frame *frame, int axis) {
    const Drawing *drawing = frame->drawing;
    const EdgeVector *segments = &drawing->diagram.segments;
    bool additive = drawing->layout == LAYOUT_ADDITIVE;
    double *key = NEW(frame->ctx, double, segments->count);
    double pull = additive
                      ? 2 * PAPER_PRICE
                      : EQUAL_PULL * (set_step(frame->problem, axis) > 0 ? SET_STEP_STIFFNESS : 1);
    for (int s = 0; s < segments->count; s++)
        key[s] = frame->rest[segments->items[s].lower].y;
    int *order = order_by_key(frame->ctx, segments->count, key);
    for (int s = 0; s < segments->count; s++) {
        Point span = {gap_between(frame->rest, segments->items[s], AXIS_X),
                      gap_between(frame->rest, segments->items[s], AXIS_Y)};
        key[s] =
            round(span.y / SAME_PLACE) +
            (axis == AXIS_X ? 0x1p24 * round((additive ? span.x : fabs(span.x)) / SAME_PLACE) : 0);
    }
    sort_by_key(frame->ctx, order, segments->count, key);
    for (int k = 0; k < segments->count; k++) {
        bool upright = fabs(gap_between(frame->rest, segments->items[order[k]], axis)) < SAME_PLACE;
        Form form = {0};
        double error = 0;
        for (int m = k;
             m >= k - !upright && (upright || (k > 0 && key[order[k - 1]] == key[order[k]])); m--) {
            Edge pair = segments->items[order[m]];
            double sign = copysign(1, gap_between(frame->rest, pair, axis)) * (m == k ? 1 : -1);
            add_to_form(&form, frame->shift[pair.upper][axis], sign);
            add_to_form(&form, frame->shift[pair.lower][axis], -sign);
            error +=
                sign * (gap_between(frame->now, pair, axis) - gap_between(frame->rest, pair, axis));
        }
        wish_for(frame, &form, TERM_ABSOLUTE, upright ? greater(pull, KEEPING_PRICE) : pull,
                 -error);
    }
}

void add_wishes(Frame *frame) {
    for (int axis = 0; axis < AXES && !frame->only_scales; axis++)
        hold_loose_pins(frame, axis);
    for (int variable = 0; variable < frame->programme.count; variable++) {
        int axis = variable == frame->step[AXIS_X]   ? AXIS_X
                   : variable == frame->step[AXIS_Y] ? AXIS_Y
                                                     : NONE;
        Form form = {1, {{variable, 1}}};
        double weight = axis == NONE         ? STAYING_PULL
                        : frame->only_scales ? 1
                                             : frame->problem->poset->count;
        double grown = axis == NONE || frame->only_scales
                           ? 0
                           : (axis == AXIS_X ? frame->drawing->colsep : frame->drawing->rowsep) -
                                 coordinate(frame->rest_steps, axis);
        wish_for(frame, &form, TERM_SQUARE, weight, -grown);
        if (axis != NONE && frame->only_scales) // so that an axis grows only if that pays
            wish_for(frame, &form, TERM_ABSOLUTE, 1, 0);
        if (axis != NONE && (frame->only_scales || coordinate(frame->problem->limit, axis) == 0))
            wish_for(frame, &form, TERM_AT_LEAST, INFINITY, -grown);
    }
    if (frame->scales_alike)
        wish_for(frame, &(Form){2, {{AXIS_X, 1}, {AXIS_Y, -1}}}, TERM_ABSOLUTE, INFINITY, 0);
    if (frame->only_scales)
        return;
    keep_levels(frame);
    for (int axis = 0; axis < AXES; axis++) {
        add_springs(frame, axis);
        if (!is_fully_pinned(frame->problem->document))
            keep_equal_spans(frame, axis);
        EdgeVector pairs = ordered_pairs(frame->ctx, frame->problem, frame->drawing, axis);
        for (int k = 0; k < pairs.count; k++)
            keep_apart(frame, pairs.items[k], axis);
    }
}
