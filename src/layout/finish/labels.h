// Arranging the labels of a drawing as it would be at some scale. Labels keep their size, so the
// drawing and its index stay as they are, and only the boxes are in scaled coordinates.
#ifndef HASSE_LAYOUT_FINISH_LABELS_H
#define HASSE_LAYOUT_FINISH_LABELS_H

#include "layout/problem.h"

// The factor for each axis.
typedef Point Scale;

// A label that is `inside` is its element's node, and so is a large dot or an ellipsis.
typedef enum { LABEL_INSIDE, LABEL_BESIDE, LABEL_ON_COVER } LabelKind;

// One way to put a label by its node.
typedef struct {
    Point side;   // of the label's centre, on the unit square; positive is outward
    Point normal; // in which it is moved off the node
    double push, cost;
} Position;

typedef VECTOR(Position) Positions; // cheapest first

typedef struct {
    LabelKind kind;
    LabelRole role;
    int number; // in that role
    int item;   // in the index: its element, or the segment that it stands by
    int next;   // label of the same item, or NONE
    Point half;
    Point owner_half;    // of the node that it stands by; zeros for a plain dot
    Positions positions; // by that node
    Point
        outward; // +1 or -1 along each axis: the side with more room. A side label's is on the page
    bool extreme;   // its element has no segment on the side of outward.y
    bool one_sided; // it keeps to the side of outward.x
    int mirror;     // the label of its mirror image in a symmetric figure, or NONE
    int round;      // the arrangement in which it was last placed
    int position;   // the one taken then
    Box box;
} Label;

typedef struct Labelling {
    Context *ctx;
    const Problem *problem;
    const Drawing *drawing;
    struct Labelling *twin; // of a drawing that must get the same scale, or NULL
    VECTOR(Label) labels;   // in the order of placing
    int *label_of;          // the first for each item, or NONE
    Nearby nearby;
    double middle; // of the unscaled drawing, from left to right
    Point reach;   // of the largest label from its owner
    double air;    // wanted around a label that is a node
    bool goes_far; // labels above and below may stand well off their nodes
    Scale scale;
    double dot_radius;
    int round;
    int stuck; // the label that made the last arrangement fail, or NONE
    int64_t work;
    IntVector found, near_nodes, near_segments, near_labels;
} Labelling;

// Without `label_segment`, covers have no labels.
Labelling labelling_new(Context *ctx, const Problem *problem, const Drawing *drawing,
                        const int *label_segment);

// Whether every label finds a position without a flaw. Gives up at the first that does not.
// Both of these arrange the twin's labels too.
bool arrange_flawlessly(Labelling *labelling, Scale scale);
// Gives every label its least bad position. Returns false if some of them collide.
bool arrange_at_best(Labelling *labelling, Scale scale);

// Raises *scale, by as little area as a short search can find and to `limit` at most, to where the
// labels have a flawless arrangement, and leaves them in it. Returns false, with *scale as it was
// and the labels in no arrangement, if it finds no such scale.
bool find_room(Labelling *labelling, Scale limit, Scale *scale);

typedef struct {
    Scale scale;
    bool fixed_size;
    double natural_width;
    Box bounds; // of the ink at that scale, without the captions
} Fit;

// Leaves the labels in their arrangement for the scale, and warns if they collide or stick out.
Fit fit_figure(Labelling *labelling);

static inline Point scaled(Point point, Scale scale) {
    return (Point){point.x * scale.x, point.y * scale.y};
}

static inline Box scaled_box(Box box, Scale scale) {
    return (Box){box.left * scale.x, box.bottom * scale.y, box.right * scale.x, box.top * scale.y};
}

// Ink keeps its size in a shrunken figure for as long as there is room for it.
static inline double dot_radius_at(Scale scale) {
    return clamped(lesser(scale.x, scale.y) / FINER_DOTS_BELOW, FINEST_INK, 1) * DOT_RADIUS;
}

static inline double track_width_at(Scale scale) {
    return clamped(lesser(scale.x, scale.y) / FINER_TRACKS_BELOW, FINEST_INK, 1) * TRACK_WIDTH;
}

#endif
