#include "layout/space/frame.h"

#include "layout/layered/levels/levels.h"
#include "layout/route/route.h"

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

Ties find_ties(const Drawing *drawing, int count, int axis) {
    const Placing *placing = drawing->problem->placing;
    Placing aligned = {.rows = placing->rows, .columns = placing->columns};
    Ties ties = {aligned_elements(drawing->ctx, &aligned, count, axis == AXIS_X),
                 NEW(drawing->ctx, double, count), NEW(drawing->ctx, double, count)};
    for (int node = 0; node < count; node++)
        ties.exact[node] = ties.loose[node] = NAN;
    const Pin *pin;
    for (int k = 0, node; (pin = pin_at(drawing->document, k, &node)); k++)
        if (!isnan(pin_along(pin, axis)))
            *(is_exact(pin, axis == AXIS_Y) ? &ties.exact[ties.leader[node]] : &ties.loose[node]) =
                pin_along(pin, axis);
    for (int node = 0; node < count; node++)
        ties.exact[node] = ties.exact[ties.leader[node]];
    return ties;
}

Edge stretch_of(const Frame *frame, int line, int cubic) {
    Edge ends = line_ends(frame->drawing, line);
    int knot = frame->first_knot[line] + cubic;
    return (Edge){cubic == 0 ? ends.lower : knot - 1,
                  knot == frame->first_knot[line + 1] ? ends.upper : knot};
}

static void list_vertices(Frame *frame) {
    const Drawing *drawing = frame->drawing;
    int nodes = drawing->diagram.node_count;
    frame->now = (PointVector){CLONE(drawing->ctx, Point, drawing->places, nodes), nodes, nodes};
    frame->first_knot = mem_ints(drawing->ctx, line_count(drawing) + 1, nodes);
    for (int line = 0; line < line_count(drawing); line++) {
        for (int k = 1; k < stretch_count(drawing, line); k++)
            PUSH(drawing->ctx, &frame->now, *path_cubic(line_path(drawing, line), k));
        frame->first_knot[line + 1] = frame->now.count;
    }
    frame->rest = CLONE(drawing->ctx, Point, frame->now.items, frame->now.count);
    frame->rest_steps = steps_of(drawing);
}

// The mirror image of each node and of each knot of a track, or of each node; or NULL.
static const int *find_mirror(const Frame *frame, int *count) {
    const Drawing *drawing = frame->drawing;
    if (has_pins(drawing->document) || drawing->problem->placing->columns.count > 0)
        return NULL;
    *count = frame->first_knot[drawing->diagram.segments.count];
    const int *image = mirror_images(drawing->ctx, frame->rest, *count, GOOD_AIR);
    if (!image)
        *count = drawing->diagram.node_count;
    return image ? image : mirror_images(drawing->ctx, frame->rest, *count, GOOD_AIR);
}

// The exact points of routes count as pins. Without pins, what is level counts as a row.
static Ties tie_vertices(const Frame *frame, const int *rising, int axis) {
    const Drawing *drawing = frame->drawing;
    Ties ties = find_ties(drawing, frame->now.count, axis);
    const Route **routes = written_routes(drawing->ctx, drawing->document, drawing);
    for (int line = 0; line < line_count(drawing); line++)
        for (int v = frame->first_knot[line]; v < frame->first_knot[line + 1]; v++)
            if (routes[line] && has_exact_point(routes[line]))
                ties.exact[v] =
                    coordinate(frame->rest[v], axis) / coordinate(frame->rest_steps, axis);
    if (axis == AXIS_X || has_pins(drawing->document))
        return ties;
    for (int k = 0, level = NONE; k < frame->now.count; k++) {
        int v = rising[k];
        if (v >= frame->first_knot[drawing->diagram.segments.count] || !isnan(ties.exact[v]))
            continue;
        if (level == NONE || frame->rest[v].y > frame->rest[level].y + ROUNDING)
            level = v;
        ties.leader[v] = level;
    }
    return ties;
}

// From the bottom up, so that the variables of each term have numbers near each other.
static void number_variables(Frame *frame, bool symmetric) {
    const Drawing *drawing = frame->drawing;
    int count = frame->now.count, mirrored = 0;
    const int *rising = order_along(drawing->ctx, frame->rest, count, (Point){0, 1}),
              *image = symmetric ? find_mirror(frame, &mirrored) : NULL;
    frame->shift = mem_zeroed(drawing->ctx, count, sizeof *frame->shift);
    for (int axis = 0; axis < AXES; axis++)
        frame->ties[axis] = tie_vertices(frame, rising, axis);
    for (int k = 0; k < count; k++)
        for (int axis = 0, v = rising[k]; axis < AXES; axis++) {
            int other = image && axis == AXIS_X && v < mirrored ? image[v] : NONE;
            Summand *shared = &frame->shift[frame->ties[axis].leader[v]][axis];
            if (!isnan(frame->ties[axis].exact[v]) || other == v)
                *shared = (Summand){NONE, 1};
            else if (other != NONE && frame->shift[other][axis].factor != 0)
                *shared = (Summand){frame->shift[other][axis].variable, -1};
            else if (shared->factor == 0)
                *shared = (Summand){frame->programme.count++, 1};
            frame->shift[v][axis] = *shared;
        }
    for (int axis = 0; axis < AXES; axis++) {
        bool is_free =
            set_step(drawing->problem, axis) == 0 && has_pins_along(drawing->document, axis);
        frame->step[axis] = is_free ? frame->programme.count++ : NONE;
        for (int v = 0; v < count; v++)
            if (!isnan(frame->ties[axis].exact[v]))
                frame->shift[v][axis] = (Summand){frame->step[axis], frame->ties[axis].exact[v]};
    }
}

void set_freedom(Frame *frame, Freedom freedom) {
    frame->only_scales = freedom == ONLY_SCALES;
    frame->programme.count = 0;
    for (int axis = 0; axis < AXES && frame->only_scales; axis++)
        frame->step[axis] = frame->programme.count++;
    if (!frame->only_scales) {
        list_vertices(frame);
        number_variables(frame, freedom == SYMMETRIC);
    }
    frame->borders = frame->programme.count;
    frame->programme.count += 2 * AXES;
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

void add_gap_to_form(const Frame *frame, Form *form, Edge pair, int axis, double factor) {
    add_to_form(form, frame->shift[pair.upper][axis], factor);
    add_to_form(form, frame->shift[pair.lower][axis], -factor);
}

void add_anchor(const Frame *frame, Form *form, Anchor anchor, Point along) {
    int line = anchor.item - frame->drawing->diagram.node_count;
    for (int axis = 0; axis < AXES; axis++) {
        double factor = coordinate(along, axis);
        if (frame->only_scales) {
            add_to_form(form, (Summand){axis, coordinate(anchor.at, axis) / UNIT}, factor);
        } else if (line < 0) {
            add_to_form(form, frame->shift[anchor.item][axis], factor);
        } else {
            Edge ends = stretch_of(frame, line, anchor.cubic);
            double before = point_distance(frame->now.items[ends.lower], anchor.at),
                   after = point_distance(anchor.at, frame->now.items[ends.upper]),
                   share = before / (before + after + ROUNDING);
            add_to_form(form, frame->shift[ends.lower][axis], factor * (1 - share));
            add_to_form(form, frame->shift[ends.upper][axis], factor * share);
        }
    }
}

double form_norm(const Form *form) {
    double squares = 0;
    for (int k = 0; k < form->count; k++)
        squares += form->summands[k].factor * form->summands[k].factor;
    return sqrt(squares);
}

void wish_for(Frame *frame, Form form, TermKind kind, double weight, double target) {
    if (form_norm(&form) < ROUNDING)
        return;
    add_goal(frame->drawing->ctx, &frame->programme, kind, weight, target / UNIT);
    for (const Summand *summand = form.summands; summand < form.summands + form.count; summand++)
        if (fabs(summand->factor) > ROUNDING * ROUNDING)
            add_summand(frame->drawing->ctx, &frame->programme, summand->variable, summand->factor);
}

static double value_of(const Frame *frame, int variable, double factor) {
    return variable == NONE ? 0 : UNIT * factor * frame->solution[variable];
}

static Point shift_of(const Frame *frame, int vertex) {
    Summand x = frame->shift[vertex][AXIS_X], y = frame->shift[vertex][AXIS_Y];
    return (Point){value_of(frame, x.variable, x.factor), value_of(frame, y.variable, y.factor)};
}

// The share of the solution at which every cubic of a track keeps some of its rise.
static double safe_share(const Frame *frame) {
    double share = 1;
    for (int line = 0; must_rise(frame->drawing, line); line++)
        for (int k = 0; k < stretch_count(frame->drawing, line); k++) {
            Edge ends = stretch_of(frame, line, k);
            double rise = frame->now.items[ends.upper].y - frame->now.items[ends.lower].y;
            double loss = shift_of(frame, ends.lower).y - shift_of(frame, ends.upper).y;
            if (loss > rise * (1 - KEPT_RISE / 2))
                share = lesser(share, rise * (1 - KEPT_RISE / 2) / loss);
        }
    return share;
}

static double shift_vertices(Frame *frame, double share) {
    Drawing *drawing = frame->drawing;
    Point *now = frame->now.items;
    double longest = 0;
    for (int v = 0; v < frame->now.count; v++) {
        longest = greater(longest, share * point_distance(shift_of(frame, v), (Point){0, 0}));
        now[v] = point_moved(now[v], shift_of(frame, v), share);
        if (v < drawing->diagram.node_count)
            drawing->places[v] = now[v];
    }
    for (int line = 0; line < line_count(drawing); line++)
        reshape_path(drawing, line, now + frame->first_knot[line]);
    drawing->colsep += value_of(frame, frame->step[AXIS_X], share);
    drawing->rowsep += value_of(frame, frame->step[AXIS_Y], share);
    return longest;
}

double go_to_share(Frame *frame, double share) {
    const double *x = frame->solution;
    double before = frame->share;
    frame->share = share;
    if (!frame->only_scales)
        return shift_vertices(frame, share - before);
    Point size = box_size(element_span(frame->drawing)),
          growth = {greater(x[AXIS_X], 0), greater(x[AXIS_Y], 0)};
    scale_drawing(frame->drawing, (Point){(1 + share * growth.x) / (1 + before * growth.x),
                                          (1 + share * growth.y) / (1 + before * growth.y)});
    return greater(size.x * growth.x, size.y * growth.y);
}

double move_frame(Frame *frame, bool reorder) {
    frame->solution = NEW(frame->drawing->ctx, double, frame->programme.count);
    frame->share = 0;
    bool solved = solve(frame->drawing->ctx, &frame->programme, LOOSE_PIN_PULL, frame->solution);
    frame->programme = (Programme){.count = frame->programme.count};
    if (!solved)
        return 0;
    if (reorder || frame->only_scales)
        return go_to_share(frame, 1);
    // Curves that start side by side can cross with no node in the way. In a figure without
    // crossings the move is halved until none do.
    double longest = go_to_share(frame, safe_share(frame));
    while (longest > 0 && !frame->drawing->may_cross &&
           has_crossing(frame->drawing->ctx, frame->drawing, SCORING_WORK)) {
        longest = longest > GOOD_AIR ? longest / 2 : 0;
        go_to_share(frame, longest > 0 ? frame->share / 2 : 0);
    }
    return longest;
}
