// A figure's geometry. An engine fills in the first part, and the later phases the rest. It is
// upright until the last step, which turns all of it as it stands on the page.
#ifndef HASSE_LAYOUT_DRAWING_H
#define HASSE_LAYOUT_DRAWING_H

#include "base/numbers.h"
#include "base/sort.h"
#include "confluent/diagram.h"
#include "document/label_sizes.h"
#include "geometry/clearance.h"
#include "geometry/nearby.h"
#include "layout/direction.h"
#include "layout/tuning.h"

// A stretch of a line that is left blank, for a label or for a line that passes over it. Places on
// a path are spline parameters: k + t is at t on its cubic number k.
typedef struct {
    int line;
    double from, to;
} Gap;

// A segment on the track of a styled cover. It is drawn once in each of its styles, never plain.
typedef struct {
    int segment;
    int mark; // in document->marks
} StyledSegment;

typedef struct {
    int region;
    VECTOR(PointVector) loops; // closed splines; those of holes go the other way round
    Box bounds;                // upright
    bool is_covered;           // a later shape may hide some of its outline
} RegionShape;

// Anything that TeX sets as a node.
typedef struct {
    LabelRole role;
    int number; // in the document's list for that role
    int owner;  // an element, or for the label of a cover or a link its line
    Name text;
    NodeSize size;
    Point half;      // of its size, in the drawing's frame
    bool is_node;    // it stands for its element, and lines end on its border
    TrackSide side;  // of its line, as the author has asked
    bool on_line;    // in a gap that is cut for it
    int position;    // among those that it may take
    uint32_t futile; // the kinds of position in which no room could be made for it
    Box box;
    // Where it would like to face: +1 or -1 along each axis, on the page for a side label. By a
    // line, x is +1 for the right. A region's label stands off its owner's core along this unit
    // vector.
    Point way;
    double beyond; // by how much the region reaches farther in that way
    bool extreme;  // its element has no segment on the side of way.y
} Label;

// What a drawing still lacks.
typedef struct {
    int count;       // of the nodes and labels that lack room
    double lack;     // in all
    bool collide;    // a label touches another, a node or a track
    int cramped;     // the first link that does, or whose label does; or NONE
    Edge overlap;    // two nodes that do, or NONE
    int blocked;     // a track that comes too near a node, or NONE,
    int blocker;     // that node,
    double distance; // and how near it comes to its border
} Flaws;

#define NO_FLAWS ((Flaws){0, 0, false, NONE, {NONE, NONE}, NONE, NONE, INFINITY})

typedef struct Drawing {
    LayoutKind layout; // the name under which it is reported
    LabelMode label_mode;
    Diagram diagram;
    Point *places; // for each node
    // The lines are the segments, and then the links. The path of line k is points[path_start[k]]
    // .. points[path_start[k + 1] - 1]: a cubic spline of 3n + 1 points from centre to centre, or
    // none until it is routed. A straight line is one cubic whose handles lie on its ends.
    int *path_start;
    PointVector points;
    double rowsep, colsep; // the steps in which pins count: as set, or else as chosen
    bool may_cross;        // false where the construction rules crossings out
    bool keeps_angles;     // it can only be scaled, and is best scaled alike in both directions
    bool spaced;           // its distances were chosen for the sizes of its nodes
    // Another drawing of the same places, whose lines the labels must avoid too; or NULL.
    struct Drawing *twin;

    // What it is made for, so that the later phases need nothing but the drawing.
    Context *ctx;
    const struct Problem *problem;
    const Document *document;
    Flaws flaws;
    bool routed;      // it has places or lines that its engine did not plan
    int level_covers; // so many of the last segments are level; all others rise
    EdgeVector links; // from `lower` to `upper`, in the document's order
    VECTOR(Label) labels;
    int *label_index[LABEL_ROLES]; // by number; NULL for a role without labels
    Point *runs;                   // for each ellipsis: along its dots
    VECTOR(Gap) gaps;              // sorted by line, then place
    VECTOR(StyledSegment) styled;  // sorted by segment
    VECTOR(RegionShape) shapes;    // from the one that lies lowest
    double region_reach;           // beyond all else, as long as there are no shapes
    Point scale;                   // by which it was fitted to a size
    Box bounds;                    // of all the ink
    double dot_radius;             // DOT_RADIUS, or less in a shrunken figure
    double track_width;            // TRACK_WIDTH, or less in a shrunken figure
    bool fixed_size;               // fitted to a size in points, so it must not grow with the font
    Direction direction;
    int decimals; // that coordinates need for every handle and rise to stay above zero
} Drawing;

// NULL if it is not shown.
static inline Label *find_label(const Drawing *drawing, LabelRole role, int number) {
    const int *index = drawing->label_index[role];
    return index && index[number] != NONE ? &drawing->labels.items[index[number]] : NULL;
}

static inline bool has_label(const Drawing *drawing, int node) {
    return !is_junction(&drawing->diagram, node) && find_label(drawing, ROLE_ELEMENT, node);
}

// Whether the node is drawn as its label, and not as a dot.
static inline bool is_boxed(const Drawing *drawing, int node) {
    return drawing->label_mode == LABELS_INSIDE && has_label(drawing, node);
}

// NULL for a plain dot or a junction.
static inline const Label *sized_node(const Drawing *drawing, int node) {
    if (is_junction(&drawing->diagram, node))
        return NULL;
    return find_label(drawing, is_boxed(drawing, node) ? ROLE_ELEMENT : ROLE_DOT, node);
}

// Around a node, whatever that is.
static inline Box node_box(const Drawing *drawing, int node) {
    const Label *label = sized_node(drawing, node);
    double radius = is_junction(&drawing->diagram, node) ? 0 : drawing->dot_radius;
    return box_about(drawing->places[node], label ? label->half : (Point){radius, radius});
}

static inline bool stands_by_line(const Label *label) {
    return label->role == ROLE_COVER || label->role == ROLE_LINK;
}

// The smallest box around the centres of the elements.
static inline Box element_span(const Drawing *drawing) {
    return points_bounds(drawing->places, drawing->diagram.element_count);
}

static inline Point steps_of(const Drawing *drawing) {
    return (Point){drawing->colsep, drawing->rowsep};
}

static inline int line_count(const Drawing *drawing) {
    return drawing->diagram.segments.count + drawing->links.count;
}

static inline bool is_link(const Drawing *drawing, int line) {
    return line >= drawing->diagram.segments.count;
}

static inline bool must_rise(const Drawing *drawing, int line) {
    return line < drawing->diagram.segments.count - drawing->level_covers;
}

static inline Edge line_ends(const Drawing *drawing, int line) {
    const EdgeVector *segments = &drawing->diagram.segments;
    return line < segments->count ? segments->items[line]
                                  : drawing->links.items[line - segments->count];
}

// From its lower end to its upper.
static inline Point line_span(const Drawing *drawing, int line) {
    Edge ends = line_ends(drawing, line);
    return point_minus(drawing->places[ends.upper], drawing->places[ends.lower]);
}

static inline bool ends_at(const Drawing *drawing, int line, int node) {
    return line_ends(drawing, line).lower == node || line_ends(drawing, line).upper == node;
}

// Tracks are meant to run together at a junction that they share.
static inline bool lines_merge(const Drawing *drawing, int first, int second) {
    Edge a = line_ends(drawing, first), b = line_ends(drawing, second);
    return (a.lower == b.lower && is_junction(&drawing->diagram, a.lower)) ||
           (a.upper == b.upper && is_junction(&drawing->diagram, a.upper));
}

static inline Path line_path(const Drawing *drawing, int line) {
    const int *start = drawing->path_start + line;
    return (Path){drawing->points.items + start[0], (start[1] - start[0]) / 3};
}

static inline bool *find_styled_lines(Context *ctx, const Drawing *drawing) {
    bool *styled = NEW(ctx, bool, line_count(drawing));
    for (int k = 0; k < drawing->styled.count; k++)
        styled[drawing->styled.items[k].segment] = true;
    return styled;
}

static inline Graph diagram_graph(Context *ctx, const Diagram *diagram) {
    return graph_new(ctx, diagram->node_count, diagram->segments.items, diagram->segments.count);
}

// Ink keeps its size in a shrunken figure for as long as there is room for it.
static inline double ink_at_scale(double size, double finer_below, Point scale) {
    return size * clamped(lesser(scale.x, scale.y) / finer_below, FINEST_INK, 1);
}

// Its items are the nodes, and then the lines.
Nearby index_drawing(Context *ctx, const Drawing *drawing);
// Copies a path for each line; without `paths`, no line has one.
void set_paths(Context *ctx, Drawing *drawing, const Path *paths);
// Moves all but the labels, and counts the factor into drawing->scale.
void scale_drawing(Drawing *drawing, Point factor);
// Around the nodes' centres and the lines.
Box line_bounds(const Drawing *drawing);
// Asserts what every phase promises: paths go from centre to centre, and those of tracks rise and
// are upright at junctions.
void check_drawing(const Drawing *drawing);

// contacts.c

typedef struct {
    int first, second; // the lines; the second is the later
    Crossing crossing;
} LineCrossing;

typedef struct {
    VECTOR(LineCrossing) crossings;
    double fused;  // the length over which lines read as one
    bool complete; // else the search gave up, after comparing `most` pieces of curves
} Contacts;

Contacts find_contacts(Context *ctx, const Drawing *drawing, int64_t most, bool stop_at_first);
// A drawing that takes more work than `most` is taken to have one.
bool has_crossing(Context *ctx, const Drawing *drawing, int64_t most);

#endif
