// Collects the labels of a drawing, and works out which way each would like to face.
#include "layout/finish/labels.h"

#include "base/sort.h"
#include "layout/finish/positions.h"

enum { HAS_ABOVE = 1, HAS_BELOW = 2, HAS_LEFT = 4, HAS_RIGHT = 8 };

static int sideways(double offset) {
    return offset < -SAME_PLACE ? HAS_LEFT : offset > SAME_PLACE ? HAS_RIGHT : 0;
}

// For each node, the directions in which segments leave it.
static int *departures(Context *ctx, const Drawing *drawing) {
    int *leaving = NEW(ctx, int, drawing->diagram.node_count);
    for (int s = 0; s < drawing->diagram.segments.count; s++) {
        Edge ends = drawing->diagram.segments.items[s];
        Path path = segment_path(drawing, s);
        leaving[ends.lower] |= HAS_ABOVE | sideways(path.points[3].x - path.points[0].x);
        leaving[ends.upper] |=
            HAS_BELOW | sideways(path_cubic(path, path.cubics - 1)->x - path_end(path).x);
    }
    return leaving;
}

static double side_of_middle(const Labelling *labelling, double x) {
    return sideways(x - labelling->middle) == HAS_LEFT ? -1 : 1;
}

static void face_outward(const Labelling *labelling, Label *label, int leaving, double half_way) {
    Point place = labelling->drawing->places[label->item];
    int beside = leaving & (HAS_LEFT | HAS_RIGHT);
    label->outward.x = beside == HAS_LEFT    ? 1
                       : beside == HAS_RIGHT ? -1
                                             : side_of_middle(labelling, place.x);
    label->extreme = !(leaving & HAS_ABOVE) || !(leaving & HAS_BELOW);
    bool up = label->extreme ? leaving & HAS_BELOW : place.y >= half_way;
    label->outward.y = up ? 1 : -1;
}

// From the outside inward, and the wider first, so that a mirror image can copy its position.
static int *placing_order(const Labelling *labelling, const Point *half) {
    int count = labelling->drawing->diagram.element_count;
    int *order = identity_order(labelling->ctx, count);
    double *key = NEW(labelling->ctx, double, count);
    for (int e = 0; e < count; e++)
        key[e] = -half[e].x;
    sort_by_key(labelling->ctx, order, count, key);
    for (int e = 0; e < count; e++)
        key[e] = -round(fabs(labelling->drawing->places[e].x - labelling->middle) / SAME_PLACE);
    sort_by_key(labelling->ctx, order, count, key);
    return order;
}

static void add_label(Labelling *labelling, Label label) {
    Point reach = label_reach(&label);
    labelling->reach =
        (Point){greater(labelling->reach.x, reach.x), greater(labelling->reach.y, reach.y)};
    label.mirror = NONE;
    PUSH(labelling->ctx, &labelling->labels, label);
}

static void add_large_dots(Labelling *labelling) {
    const Problem *problem = labelling->problem;
    for (int e = 0; e < problem->poset->count; e++)
        if (problem->dot_half[e].y > 0 && is_large_node(problem, e))
            add_label(labelling,
                      (Label){LABEL_INSIDE, ROLE_DOT, e, e, .half = problem->dot_half[e]});
}

static Point owner_half(const Problem *problem, int element) {
    return is_large_node(problem, element) ? node_half(problem, element) : (Point){0, 0};
}

static void add_element_labels(Labelling *labelling, const int *leaving, double half_way) {
    const Problem *problem = labelling->problem;
    Positions around[] = {positions_around_dot(labelling->ctx, false),
                          positions_around_dot(labelling->ctx, true)};
    int *order = placing_order(labelling, problem->element_half);
    for (int k = 0; k < problem->poset->count; k++) {
        int e = order[k];
        if (!is_labelled(problem, e))
            continue;
        Label label = {problem->labels == LABELS_INSIDE ? LABEL_INSIDE : LABEL_BESIDE,
                       ROLE_ELEMENT,
                       e,
                       e,
                       .half = problem->element_half[e],
                       .owner_half = owner_half(problem, e)};
        face_outward(labelling, &label, leaving[e], half_way);
        label.positions = around[label.extreme];
        add_label(labelling, label);
    }
}

// These have fewer places to go than an element's own label, so they choose before it.
static void add_side_labels(Labelling *labelling) {
    const Problem *problem = labelling->problem;
    const SideLabel *sides = problem->document->side_labels.items;
    Positions over[] = {positions_over_node(labelling->ctx, false),
                        positions_over_node(labelling->ctx, true)};
    for (int k = 0; k < problem->document->side_labels.count; k++) {
        int e = sides[k].element;
        double outward = side_of_middle(labelling, labelling->drawing->places[e].x);
        if (problem->side_half[k].y > 0)
            add_label(labelling,
                      (Label){LABEL_BESIDE, ROLE_SIDE, k, e, .half = problem->side_half[k],
                              .owner_half = owner_half(problem, e),
                              .positions = over[is_large_node(problem, e)],
                              .outward = {outward, sides[k].above ? 1 : -1}});
    }
}

static void add_cover_label(Labelling *labelling, int mark, int segment) {
    Path path = segment_path(labelling->drawing, segment);
    TrackSide side = labelling->problem->document->marks.items[mark].side;
    double x = (path.points[0].x + path_end(path).x) / 2, outward = side_of_middle(labelling, x);
    if (side != SIDE_UNSET)
        outward = side == SIDE_LEFT ? -1 : 1;
    else if (is_sideways(labelling->problem->direction) && !sideways(x - labelling->middle))
        outward = -1; // over a level track
    add_label(labelling, (Label){LABEL_ON_COVER, ROLE_COVER, mark,
                                 labelling->drawing->diagram.node_count + segment,
                                 .half = labelling->problem->mark_half[mark],
                                 .outward = {outward, 1}, .one_sided = side != SIDE_UNSET});
}

static void pair_mirror_images(Labelling *labelling) {
    const Drawing *drawing = labelling->drawing;
    const int *image =
        mirror_images(labelling->ctx, drawing->places, drawing->diagram.element_count, SAME_PLACE);
    for (int e = 0; image && e < drawing->diagram.element_count; e++) {
        int own = labelling->label_of[e], other = labelling->label_of[image[e]];
        if (own == NONE || other == NONE)
            continue;
        Label *a = &labelling->labels.items[own], *b = &labelling->labels.items[other];
        if (a->role == ROLE_ELEMENT && b->role == ROLE_ELEMENT && a->extreme == b->extreme &&
            a->outward.x == -b->outward.x && a->outward.y == b->outward.y)
            a->mirror = other;
    }
}

static void index_labels(Labelling *labelling) {
    Context *ctx = labelling->ctx;
    const Drawing *drawing = labelling->drawing;
    labelling->nearby = index_drawing(ctx, drawing);
    labelling->label_of =
        mem_ints(ctx, drawing->diagram.node_count + drawing->diagram.segments.count, NONE);
    for (int k = 0; k < labelling->labels.count; k++) {
        Label *label = &labelling->labels.items[k];
        label->next = labelling->label_of[label->item];
        labelling->label_of[label->item] = k;
    }
    if (labelling->problem->labels == LABELS_BESIDE)
        pair_mirror_images(labelling);
}

Labelling labelling_new(Context *ctx, const Problem *problem, const Drawing *drawing,
                        const int *label_segment) {
    Box span = element_span(drawing);
    Labelling labelling = {.ctx = ctx,
                           .problem = problem,
                           .drawing = drawing,
                           .middle = box_centre(span).x,
                           .stuck = NONE};
    if (problem->dot_half)
        add_large_dots(&labelling);
    if (problem->side_half)
        add_side_labels(&labelling);
    if (problem->element_half)
        add_element_labels(&labelling, departures(ctx, drawing), box_centre(span).y);
    for (int mark = 0; label_segment && mark < problem->document->marks.count; mark++)
        if (label_segment[mark] != NONE)
            add_cover_label(&labelling, mark, label_segment[mark]);
    if (labelling.labels.count > 0)
        index_labels(&labelling);
    return labelling;
}
