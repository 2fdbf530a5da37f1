// A figure's geometry. An engine fills in the first part, and finish/ the rest. It is upright
// until the last step of that, which turns all of it as it stands on the page.
#ifndef HASSE_LAYOUT_DRAWING_H
#define HASSE_LAYOUT_DRAWING_H

#include "confluent/diagram.h"
#include "document/label_sizes.h"
#include "geometry/clearance.h"
#include "geometry/nearby.h"
#include "layout/direction.h"
#include "layout/tuning.h"

// A stretch of a segment that is left blank because another track passes over it. Places on a
// path are spline parameters: k + t is at t on its cubic number k.
typedef struct {
    int segment;
    double from, to;
} Gap;

// A segment on the track of a styled cover. It is drawn once in each of its styles, never plain.
typedef struct {
    int segment;
    int mark; // in document->marks
} StyledSegment;

typedef struct {
    int mark;
    Box box;
} CoverLabel;

// One for each of the document's links.
typedef struct {
    PointVector path; // a cubic spline of 3k + 1 points from centre to centre; it need not rise
    Box box;          // of its label; all zeros without one
    VECTOR(Gap) gaps; // sorted; a link passes under whatever it crosses
    bool cramped;     // no clear way, or no room for its label, was found
} DrawnLink;

typedef struct Drawing {
    LayoutKind layout; // the name under which it is reported
    LabelMode labels;  // inside, beside or none
    Diagram diagram;
    Point *places; // for each node
    // The path of segment s is points[path_start[s]] .. points[path_start[s + 1] - 1]: a rising
    // cubic spline of 3k + 1 points, from centre to centre. A straight line is one cubic whose
    // handles lie on its ends.
    int *path_start;
    PointVector points;
    double rowsep, colsep; // the steps in which pins count: as set, or else as chosen
    bool may_cross;        // false where the construction rules crossings out
    bool keeps_angles;     // it should be shrunk alike in both directions
    bool spaced;           // the labels were given their room
    bool pinned;           // its distances are the author's: only a width or height scales it
    // Another drawing that must end with the same places, or NULL. Both make room for both.
    struct Drawing *twin;

    // For each element, the padded box in which its label is centred; all zeros for an unlabelled
    // one. NULL if no element is labelled.
    Box *boxes;
    LabelSizes sizes; // for the texts and outlines
    // These are NULL, or zeros, for what is not shown.
    Point *node_half;             // for each element that is no plain dot
    Point *runs;                  // for each ellipsis: along its dots
    Box *side_boxes;              // for each of the document's side labels
    Box *captions;                // for each of its rows
    VECTOR(Gap) gaps;             // sorted by segment, then place
    VECTOR(StyledSegment) styled; // sorted by segment
    VECTOR(CoverLabel) cover_labels;
    VECTOR(DrawnLink) links;
    Box bounds;           // of all the ink
    double dot_radius;    // DOT_RADIUS, or less in a crowded figure
    double track_width;   // TRACK_WIDTH, or less in a crowded figure
    bool fixed_size;      // fitted to a size in points, so it must not grow with the font
    double natural_width; // on the page, before it was fitted
    Direction direction;
    int decimals; // that coordinates need for every handle and rise to stay above zero
} Drawing;

static inline bool has_label(const Drawing *drawing, int node) {
    return drawing->boxes && !is_junction(&drawing->diagram, node) &&
           drawing->boxes[node].right > drawing->boxes[node].left;
}

// Whether the node is drawn as its label, and not as a dot.
static inline bool is_boxed(const Drawing *drawing, int node) {
    return drawing->labels == LABELS_INSIDE && has_label(drawing, node);
}

// NULL for a plain dot or a junction.
static inline const SizedLabel *sized_node(const Drawing *drawing, int node) {
    if (!drawing->node_half || is_junction(&drawing->diagram, node))
        return NULL;
    return sized_label(&drawing->sizes, is_boxed(drawing, node) ? ROLE_ELEMENT : ROLE_DOT, node);
}

// Around an element's node, whatever that is.
static inline Box node_box(const Drawing *drawing, int element) {
    Point half = sized_node(drawing, element) ? drawing->node_half[element]
                                              : (Point){drawing->dot_radius, drawing->dot_radius};
    return box_around(drawing->places[element], half.x, half.y);
}

// The smallest box around the centres of the elements.
static inline Box element_span(const Drawing *drawing) {
    return points_bounds(drawing->places, drawing->diagram.element_count);
}

static inline Path segment_path(const Drawing *drawing, int segment) {
    const int *start = drawing->path_start + segment;
    return (Path){drawing->points.items + start[0], (start[1] - start[0]) / 3};
}

static inline Path link_path(const Drawing *drawing, int link) {
    const PointVector *path = &drawing->links.items[link].path;
    return (Path){path->items, path->count / 3};
}

// Its items are the nodes, and then the segments.
static inline Nearby index_drawing(Context *ctx, const Drawing *drawing) {
    return nearby_new(ctx, (Scene){drawing->diagram.node_count, drawing->diagram.segments.count,
                                   drawing->places, drawing->points.items, drawing->path_start});
}

// Shows each two segments that cross or run together, while the visitor returns true. Returns false
// if it gave up after comparing `most` pieces of curves.
typedef bool PairVisitor(void *state, int first, int second, const Contact *contact);
bool visit_contacts(Context *ctx, const Drawing *drawing, int64_t most, PairVisitor *visit,
                    void *state);
// Asserts what every engine promises: paths rise from centre to centre, upright at junctions.
void check_drawing(const Drawing *drawing);

#endif
