#include "layout/space/frame.h"

#include "base/sort.h"
#include "layout/layered/levels/levels.h"
#include "layout/route/route.h"
#include "layout/space/space.h"

#include <assert.h>

// The solver wants variables of the order of one.
#define UNIT LEVEL_GAP

static const Pin *pin_at(const Document *document, int number, int *node) {
    const Placing *placing = &document->placing;
    int junction = number - placing->pins.count;
    *node = junction < 0 ? placing->pins.items[number].element : document->poset.count + junction;
    return junction < 0                          ? &placing->pins.items[number]
           : junction < placing->junctions.count ? &placing->junctions.items[junction].pin
                                                 : NULL;
}

bool has_pins_along(const Document *document, int axis) {
    const Pin *pin;
    for (int k = 0, node; (pin = pin_at(document, k, &node)); k++)
        if (!isnan(pin_along(pin, axis)))
            return true;
    return false;
}

bool is_rigid(const Problem *problem) {
    const Placing *placing = &problem->document->placing;
    for (int k = 0; k < placing->pins.count; k++)
        if (is_loose(&placing->pins.items[k]))
            return false;
    return problem->colsep > 0 && problem->rowsep > 0 && is_fully_pinned(problem->document);
}

Ties find_ties(Context *ctx, const Problem *problem, int node_count, int axis) {
    Placing aligned = {.rows = problem->placing->rows, .columns = problem->placing->columns};
    Ties ties = {aligned_elements(ctx, &aligned, node_count, axis == AXIS_X),
                 NEW(ctx, double, node_count), NEW(ctx, double, node_count)};
    for (int node = 0; node < node_count; node++)
        ties.exact[node] = ties.loose[node] = NAN;
    const Pin *pin;
    for (int k = 0, node; (pin = pin_at(problem->document, k, &node)); k++)
        if (!isnan(pin_along(pin, axis)))
            *(is_exact(pin, axis == AXIS_Y) ? &ties.exact[ties.leader[node]] : &ties.loose[node]) =
                pin_along(pin, axis);
    return ties;
}

int knot_vertex(const Frame *frame, int line, int knot) {
    Edge ends = line_ends(frame->drawing, line);
    return knot == 0                                 ? ends.lower
           : knot == last_knot(frame->drawing, line) ? ends.upper
                                                     : frame->first_knot[line] + knot - 1;
}

static Point knot_point(const Frame *frame, int line, int knot) {
    return frame->now[knot_vertex(frame, line, knot)];
}

static PointVector list_vertices(Frame *frame) {
    const Drawing *drawing = frame->drawing;
    int nodes = drawing->diagram.node_count;
    PointVector points = {CLONE(frame->ctx, Point, drawing->places, nodes), nodes, nodes};
    frame->first_knot = NEW(frame->ctx, int, line_count(drawing) + 1);
    for (int line = 0; line <= line_count(drawing); line++) {
        frame->first_knot[line] = points.count;
        for (int k = 1; line < line_count(drawing) && k < last_knot(drawing, line); k++)
            PUSH(frame->ctx, &points, *path_cubic(line_path(drawing, line), k));
    }
    frame->vertex_count = points.count;
    return points;
}

static Summand new_variable(Frame *frame) {
    return (Summand){frame->programme.count++, 1};
}

// The mirror image of each node and of each knot of a track, or of each node; or NULL.
static const int *find_mirror(const Frame *frame, const PointVector *points, int *count) {
    const Drawing *drawing = frame->drawing;
    if (has_pins(frame->problem->document) || frame->problem->placing->columns.count > 0)
        return NULL;
    *count = frame->first_knot[drawing->diagram.segments.count];
    const int *image = mirror_images(frame->ctx, points->items, *count, GOOD_AIR);
    return image ? image
                 : mirror_images(frame->ctx, points->items, *count = drawing->diagram.node_count,
                                 GOOD_AIR);
}

// For each vertex along one axis: the one whose variable it shares, and its pin or NAN.
static void tie_vertices(const Frame *frame, const PointVector *points, const int *rising, int axis,
                         int *leader, double *pin) {
    const Drawing *drawing = frame->drawing;
    const Ties *ties = &frame->ties[axis];
    for (int v = 0; v < frame->vertex_count; v++) {
        leader[v] = v < drawing->diagram.node_count ? ties->leader[v] : v;
        pin[v] = v < drawing->diagram.node_count ? ties->exact[leader[v]] : NAN;
    }
    const Route **routes = written_routes(frame->ctx, frame->problem->document, drawing);
    for (int line = 0; line < line_count(drawing); line++)
        for (int v = frame->first_knot[line]; v < frame->first_knot[line + 1]; v++)
            if (routes[line] && has_exact_point(routes[line]))
                pin[v] = coordinate(points->items[v], axis) /
                         (axis == AXIS_X ? drawing->colsep : drawing->rowsep);
    if (axis == AXIS_X || has_pins(frame->problem->document))
        return;
    for (int k = 0, level = NONE; k < frame->vertex_count; k++) {
        int v = rising[k];
        if (v >= frame->first_knot[drawing->diagram.segments.count] || !isnan(pin[v]))
            continue;
        if (level == NONE || points->items[v].y > points->items[level].y + ROUNDING)
            level = v;
        leader[v] = level;
    }
}

// From the bottom up, so that the variables of each term have numbers near each other.
static void number_variables(Frame *frame, const PointVector *points, bool symmetric) {
    Context *ctx = frame->ctx;
    int count = frame->vertex_count, mirrored = 0;
    double *height = NEW(ctx, double, count), *pin[AXES];
    for (int v = 0; v < count; v++)
        height[v] = points->items[v].y;
    const int *rising = order_by_key(ctx, count, height),
              *image = symmetric ? find_mirror(frame, points, &mirrored) : NULL;
    int *leader[AXES];
    for (int axis = 0; axis < AXES; axis++)
        tie_vertices(frame, points, rising, axis, leader[axis] = NEW(ctx, int, count),
                     pin[axis] = NEW(ctx, double, count));
    for (int k = 0; k < count; k++)
        for (int axis = 0, v = rising[k]; axis < AXES; axis++) {
            int first = leader[axis][v],
                other = image && axis == AXIS_X && v < mirrored ? image[v] : NONE;
            Summand *shared = &frame->shift[first][axis];
            if (!isnan(pin[axis][v]) || other == v)
                *shared = (Summand){NONE, 1};
            else if (other != NONE && frame->shift[other][axis].factor != 0)
                *shared = (Summand){frame->shift[other][axis].variable, -1};
            else if (shared->factor == 0)
                *shared = new_variable(frame);
            frame->shift[v][axis] = *shared;
        }
    for (int axis = 0; axis < AXES; axis++) {
        bool is_free =
            set_step(frame->problem, axis) == 0 && has_pins_along(frame->problem->document, axis);
        frame->step[axis] = is_free ? new_variable(frame).variable : NONE;
        for (int v = 0; v < count; v++)
            if (!isnan(pin[axis][v]))
                frame->shift[v][axis] = (Summand){frame->step[axis], pin[axis][v]};
    }
}

Frame frame_new(Context *ctx, const Problem *problem, Drawing *drawing, Freedom freedom) {
    bool only_scales = freedom == ONLY_SCALES;
    Frame frame = {ctx, problem, drawing, only_scales, .step = {AXIS_X, AXIS_Y}};
    frame.programme.count = only_scales ? AXES : 0;
    if (!only_scales) {
        for (int axis = 0; axis < AXES; axis++)
            frame.ties[axis] = find_ties(ctx, problem, drawing->diagram.node_count, axis);
        PointVector points = list_vertices(&frame);
        frame.now = points.items;
        frame.rest = CLONE(ctx, Point, points.items, points.count);
        frame.rest_steps = (Point){drawing->colsep, drawing->rowsep};
        frame.shift = mem_zeroed(ctx, points.count, sizeof *frame.shift);
        number_variables(&frame, &points, freedom == SYMMETRIC);
    }
    for (int k = 0; k < 2 * AXES; k++)
        frame.border[k / 2][k % 2] = new_variable(&frame).variable;
    return frame;
}

void settle_frame(Frame *frame) {
    frame->rest = frame->now;
    frame->rest_steps = (Point){frame->drawing->colsep, frame->drawing->rowsep};
}

void add_to_form(Form *form, Summand summand, double factor) {
    if (summand.variable == NONE)
        return;
    int k = 0;
    while (k < form->count && form->summands[k].variable != summand.variable)
        k++;
    assert(k < COUNT_OF(form->summands));
    form->count = max_int(form->count, k + 1);
    form->summands[k] =
        (Summand){summand.variable, form->summands[k].factor + summand.factor * factor};
}

Form shift_between(const Frame *frame, int first, int second, int axis) {
    Form form = {0};
    add_to_form(&form, frame->shift[second][axis], 1);
    add_to_form(&form, frame->shift[first][axis], -1);
    return form;
}

void add_anchor(const Frame *frame, Form *form, Anchor anchor, Point along) {
    int line = anchor.item - frame->drawing->diagram.node_count;
    for (int axis = 0; axis < AXES; axis++) {
        double factor = coordinate(along, axis), at = coordinate(anchor.at, axis);
        if (frame->only_scales || line < 0) {
            add_to_form(form,
                        frame->only_scales ? (Summand){axis, at / UNIT}
                                           : frame->shift[anchor.item][axis],
                        factor);
            continue;
        }
        Point from = knot_point(frame, line, anchor.cubic),
              to = knot_point(frame, line, anchor.cubic + 1);
        double before = point_distance(from, anchor.at),
               share = before / (before + point_distance(anchor.at, to) + ROUNDING);
        add_to_form(form, frame->shift[knot_vertex(frame, line, anchor.cubic)][axis],
                    factor * (1 - share));
        add_to_form(form, frame->shift[knot_vertex(frame, line, anchor.cubic + 1)][axis],
                    factor * share);
    }
}

double form_norm(const Form *form) {
    double squares = 0;
    for (int k = 0; k < form->count; k++)
        squares += form->summands[k].factor * form->summands[k].factor;
    return sqrt(squares);
}

void wish_for(Frame *frame, const Form *form, TermKind kind, double weight, double target) {
    if (form_norm(form) < ROUNDING)
        return;
    add_goal(frame->ctx, &frame->programme, kind, weight, target / UNIT);
    for (int k = 0; k < form->count; k++)
        if (fabs(form->summands[k].factor) > ROUNDING * ROUNDING)
            add_summand(frame->ctx, &frame->programme, form->summands[k].variable,
                        form->summands[k].factor);
}

static Point shift_of(const Frame *frame, const double *x, int vertex) {
    Point shift = {0, 0};
    for (int axis = 0; axis < AXES; axis++)
        if (frame->shift[vertex][axis].variable != NONE)
            *coordinate_in(&shift, axis) =
                UNIT * frame->shift[vertex][axis].factor * x[frame->shift[vertex][axis].variable];
    return shift;
}

// The share of the solution at which every cubic of a track keeps some of its rise.
static double safe_share(const Frame *frame, const double *x) {
    const Drawing *drawing = frame->drawing;
    double share = 1;
    for (int line = 0; must_rise(drawing, line); line++)
        for (int k = 0; k < last_knot(drawing, line); k++) {
            double rise = knot_point(frame, line, k + 1).y - knot_point(frame, line, k).y;
            double loss = shift_of(frame, x, knot_vertex(frame, line, k)).y -
                          shift_of(frame, x, knot_vertex(frame, line, k + 1)).y;
            if (loss > rise * (1 - KEPT_RISE / 2))
                share = lesser(share, rise * (1 - KEPT_RISE / 2) / loss);
        }
    return share;
}

static double shift_vertices(Frame *frame, const double *x, double share) {
    Drawing *drawing = frame->drawing;
    PointVector knots = {0};
    double longest = 0;
    for (int v = 0; v < frame->vertex_count; v++) {
        longest = greater(longest, share * point_distance(shift_of(frame, x, v), (Point){0, 0}));
        frame->now[v] = point_moved(frame->now[v], shift_of(frame, x, v), share);
        if (v < drawing->diagram.node_count)
            drawing->places[v] = frame->now[v];
    }
    for (int line = 0; line < line_count(drawing); line++) {
        knots.count = 0;
        for (int k = 0; k <= last_knot(drawing, line); k++)
            PUSH(frame->ctx, &knots, knot_point(frame, line, k));
        if (line_path(drawing, line).cubics > 0)
            reshape_path(frame->ctx, drawing, line, knots.items);
    }
    drawing->colsep += frame->step[AXIS_X] == NONE ? 0 : share * UNIT * x[frame->step[AXIS_X]];
    drawing->rowsep += frame->step[AXIS_Y] == NONE ? 0 : share * UNIT * x[frame->step[AXIS_Y]];
    return longest;
}

// Takes this share of the solution, in all. Returns the longest move of a vertex.
static double go_to_share(Frame *frame, double share) {
    const double *x = frame->solution;
    double before = frame->share;
    frame->share = share;
    if (!frame->only_scales)
        return shift_vertices(frame, x, share - before);
    Point size = box_size(element_span(frame->drawing)),
          growth = {greater(x[AXIS_X], 0), greater(x[AXIS_Y], 0)};
    scale_drawing(frame->drawing, (Point){(1 + share * growth.x) / (1 + before * growth.x),
                                          (1 + share * growth.y) / (1 + before * growth.y)});
    return greater(size.x * growth.x, size.y * growth.y);
}

void take_back_move(Frame *frame) {
    go_to_share(frame, 0);
}

double move_frame(Frame *frame, bool reorder) {
    frame->solution = NEW(frame->ctx, double, frame->programme.count);
    frame->share = 0;
    bool solved = solve(frame->ctx, &frame->programme, LOOSE_PIN_PULL, frame->solution);
    frame->programme = (Programme){.count = frame->programme.count};
    if (!solved)
        return 0;
    if (reorder || frame->only_scales)
        return go_to_share(frame, 1);
    // Curves that start side by side can cross with no node in the way. In a figure without
    // crossings the move is halved until none do.
    double longest = go_to_share(frame, safe_share(frame, frame->solution));
    while (longest > 0 && !frame->drawing->may_cross &&
           has_crossing(frame->ctx, frame->drawing, SCORING_WORK)) {
        longest = longest > GOOD_AIR ? longest / 2 : 0;
        go_to_share(frame, longest > 0 ? frame->share / 2 : 0);
    }
    return longest;
}
