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

static void add_element_labels(Labelling *labelling, const Problem *problem, double half_way) {
    const Drawing *drawing = labelling->drawing;
    int *leaving = departures(labelling->ctx, drawing),
        *order = placing_order(labelling, problem->element_half);
    for (int k = 0; k < drawing->diagram.element_count; k++) {
        if (!is_labelled(problem, order[k]))
            continue;
        Label label = {.kind = drawing->labels == LABELS_INSIDE ? LABEL_INSIDE : LABEL_BESIDE,
                       .item = order[k],
                       .half = problem->element_half[order[k]]};
        face_outward(labelling, &label, leaving[label.item], half_way);
        add_label(labelling, label);
    }
}

static void add_cover_label(Labelling *labelling, int mark, int segment, Point half) {
    Path path = segment_path(labelling->drawing, segment);
    double x = (path.points[0].x + path_end(path).x) / 2;
    add_label(labelling, (Label){.kind = LABEL_ON_COVER,
                                 .item = labelling->drawing->diagram.node_count + segment,
                                 .mark = mark,
                                 .half = half,
                                 .outward = {side_of_middle(labelling, x), 1}});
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
        if (a->extreme == b->extreme && a->outward.x == -b->outward.x &&
            a->outward.y == b->outward.y)
            a->mirror = other;
    }
}

static void index_labels(Labelling *labelling) {
    Context *ctx = labelling->ctx;
    const Drawing *drawing = labelling->drawing;
    labelling->nearby = index_drawing(ctx, drawing);
    labelling->label_of =
        mem_ints(ctx, drawing->diagram.node_count + drawing->diagram.segments.count, NONE);
    for (int k = 0; k < labelling->labels.count; k++)
        labelling->label_of[labelling->labels.items[k].item] = k;
    if (drawing->labels != LABELS_BESIDE)
        return;
    labelling->positions[false] = positions_around_dot(ctx, false);
    labelling->positions[true] = positions_around_dot(ctx, true);
    pair_mirror_images(labelling);
}

Labelling labelling_new(Context *ctx, const Problem *problem, const Drawing *drawing,
                        const int *label_segment) {
    Box span = element_span(drawing);
    Labelling labelling = {
        .ctx = ctx, .drawing = drawing, .middle = box_centre(span).x, .stuck = NONE};
    if (problem->element_half)
        add_element_labels(&labelling, problem, box_centre(span).y);
    for (int mark = 0; label_segment && mark < problem->document->marks.count; mark++)
        if (label_segment[mark] != NONE)
            add_cover_label(&labelling, mark, label_segment[mark], problem->mark_half[mark]);
    if (labelling.labels.count > 0)
        index_labels(&labelling);
    return labelling;
}
