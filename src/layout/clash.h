// The one test of whether a node or a label has its room. Labels choose their positions by it, the
// solver gets its constraints from it, and the score and the warnings count what it still finds.
#ifndef HASSE_LAYOUT_CLASH_H
#define HASSE_LAYOUT_CLASH_H

#include "layout/problem.h"

// A point that moves with a node, or with one cubic of a line.
typedef struct {
    int item; // the node, or the number of nodes plus the line
    int cubic;
    Point at;
} Anchor;

// Between the box that was tested and something near it.
typedef struct {
    double lack;     // of distance; not positive if there is room
    double distance; // negative if the two overlap
    Point normal;    // the way in which the box gains distance
    // Boxes that overlap can part along either axis. This is the longer way, or else zeros.
    Point other_normal;
    double other_lack;
    Anchor other;
    const Label *label; // that the other is, or NULL for a node or a line
    bool is_own_line;   // the other is a line at the box's owner
    bool is_optional;   // a lack is no fault; the distance should merely not shrink
} Clash;

typedef struct {
    const Point *points;
    Box bounds;
    int line, cubic;
    Edge ends;
} NearPiece;

// For a drawing that stays where it is, while its labels move.
typedef struct {
    Drawing *drawing;
    double air, stub; // the least between two nodes, and of a line that is seen between two boxes
    // The drawing and its twin, in an order that both agree on.
    struct ClashLayer {
        const Drawing *drawing;
        Nearby nearby;
        Polyline *lines; // each made when it is first needed
    } layers[2];
    int *first_label, *next_label; // lists of the labels that are no nodes, by their owners' items
    Point reach;                   // of the largest node or label from its owner
    int64_t work;
    // What gather_near found, and what find_clashes did.
    IntVector found, nodes, labels;
    VECTOR(NearPiece) pieces;
    VECTOR(Clash) clashes;
    double lack;
} ClashFinder;

ClashFinder clash_finder(Drawing *drawing);
// For a label that has got its owner since.
void enlist_label(ClashFinder *finder, const Label *label);
// Within a tenth of a point of its path.
void flatten_closely(Context *ctx, Path path, Polyline *line);
const Polyline *line_polyline(ClashFinder *finder, int line);

// Collects the nodes, the labels and the pieces of lines that may reach into the area.
void gather_near(ClashFinder *finder, Box area);
// Lists what of that is less than `within` from lacking room, with the label in its box. A label
// whose position is NONE is in nobody's way. It stops once they lack more than `most_lack` in all.
void find_clashes(ClashFinder *finder, const Label *label, double within, double most_lack);
// Both of those, for what does lack room. Returns whether there is any.
bool find_lacks(ClashFinder *finder, const Label *label);
// A node as a label, to be tested. So can be a point of a line, as a label on it without a number.
Label node_body(const Drawing *drawing, int node);

static inline int owner_item(const Drawing *drawing, const Label *label) {
    return label->owner + (stands_by_line(label) ? drawing->diagram.node_count : 0);
}

// Captions stand in the margin. Labels wait for the paths, and that of a line for its own.
static inline bool is_movable(const Drawing *drawing, const Label *label) {
    return !label->is_node && label->role != ROLE_CAPTION && label->owner != NONE &&
           (drawing->points.count > 0 || line_count(drawing) == 0) &&
           (!stands_by_line(label) || line_path(drawing, label->owner).cubics > 0);
}

// An engine leaves room enough for a plain dot, though not for the outlines round it.
static inline bool may_lack_room(const Drawing *drawing, int node) {
    return drawing->routed ||
           (drawing->region_reach > 0 && drawing->diagram.node_count <= MOST_PARTED_DOTS) ||
           sized_node(drawing, node);
}

// Fills in drawing->flaws, and returns them.
Flaws find_flaws(ClashFinder *finder);

#endif
