// What the labels of a figure run into.
#include "support/audit.h"

typedef struct {
    Box box;
    int node;                 // NONE for a caption, and for the label of a cover or a link
    const FigureSegment *cut; // the line that it stands on, or NULL
} Label;

// They meet if their extents do and the box has corners on both sides of the line.
static bool piece_meets_box(Point a, Point b, Box box) {
    if (!boxes_meet(box_with_point(box_around(a, 0, 0), b), box))
        return false;
    Point centre = box_centre(box);
    double offset = (centre.x - a.x) * (b.y - a.y) - (centre.y - a.y) * (b.x - a.x);
    return fabs(offset) <=
           (box.right - centre.x) * fabs(b.y - a.y) + (box.top - centre.y) * fabs(b.x - a.x);
}

bool segment_meets_box(const FigureSegment *segment, Box box) {
    if (!boxes_meet(segment->extent, box))
        return false;
    for (int k = 1; k < segment->line.count; k++)
        if (piece_meets_box(segment->line.items[k - 1], segment->line.items[k], box))
            return true;
    return false;
}

// Whether the segment goes through the middle of the box, and is left blank there.
static bool is_cut_for(const FigureSegment *segment, Box box) {
    return segment->gaps.count > 0 &&
           segment_meets_box(segment, box_around(box_centre(box), 0.2, 0.2));
}

// A label that stands on its line gives up a point of its padding.
static Label line_label(const Figure *figure, Box box) {
    for (int s = 0; s < figure->segments.count + figure->links.count; s++) {
        const FigureSegment *segment = s < figure->segments.count
                                           ? &figure->segments.items[s]
                                           : &figure->links.items[s - figure->segments.count];
        if (is_cut_for(segment, box))
            return (Label){box_grown(box, -1, -1), NONE, segment};
    }
    return (Label){box, NONE, NULL};
}

static void audit_label(const Figure *figure, Label label, Audit *audit) {
    const FigureNode *nodes = figure->nodes.items;
    double own_distance = label.node == NONE ? 0 : box_distance(label.box, nodes[label.node].place);
    bool is_node = label.node != NONE && own_distance == 0, stray = false;
    for (int node = 0; node < figure->nodes.count; node++) {
        double distance = box_distance(label.box, nodes[node].place);
        audit->label_collisions += node != label.node && distance == 0;
        stray = stray || (nodes[node].name && distance < own_distance);
    }
    for (int s = 0; s < figure->segments.count + figure->links.count; s++) {
        bool is_link = s >= figure->segments.count;
        const FigureSegment *segment =
            is_link ? &figure->links.items[s - figure->segments.count] : &figure->segments.items[s];
        bool is_own = segment->ends.lower == label.node || segment->ends.upper == label.node;
        audit->label_collisions +=
            !(is_node && is_own) && segment != label.cut && segment_meets_box(segment, label.box);
        if (own_distance > 0 && !is_own) {
            Point dot = nodes[label.node].place;
            stray =
                stray || segment_meets_box(segment, box_with_point(box_around(dot, 0, 0),
                                                                   box_nearest(label.box, dot)));
        }
    }
    audit->stray_labels += stray;
}

void audit_labels(Context *ctx, const Figure *figure, Audit *audit) {
    VECTOR(Label) labels = {0};
    for (int node = 0; node < figure->nodes.count; node++)
        if (figure->nodes.items[node].labelled)
            PUSH(ctx, &labels, (Label){figure->nodes.items[node].box, node, NULL});
    for (int node = 0; node < figure->nodes.count; node++)
        for (int side = 0; side < 4; side++)
            if (figure->nodes.items[node].has_side[side])
                PUSH(ctx, &labels, (Label){figure->nodes.items[node].side_box[side], node, NULL});
    for (int k = 0; k < figure->link_labels.count; k++)
        PUSH(ctx, &labels, line_label(figure, figure->link_labels.items[k]));
    for (int k = 0; k < figure->captions.count; k++)
        PUSH(ctx, &labels, (Label){figure->captions.items[k], NONE, NULL});
    for (int k = 0; k < figure->cover_labels.count; k++)
        PUSH(ctx, &labels, line_label(figure, figure->cover_labels.items[k]));
    for (int k = 0; k < labels.count; k++) {
        audit_label(figure, labels.items[k], audit);
        for (int earlier = 0; earlier < k; earlier++)
            audit->label_collisions += boxes_meet(labels.items[earlier].box, labels.items[k].box);
    }
}
