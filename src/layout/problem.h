// What a layout is asked to do, and the engines that do it. A problem is read-only, and its order
// always grows upward.
#ifndef HASSE_LAYOUT_PROBLEM_H
#define HASSE_LAYOUT_PROBLEM_H

#include "layout/drawing.h"
#include "layout/region/nesting.h"

typedef struct Problem {
    const Document *document;
    const LabelSizes *sizes; // as on the page; the halves below are upright
    Poset *poset;            // what must rise: the order, less its level covers
    EdgeVector level_covers;
    // The rows, columns and pins whose order the engines keep. The document has all the rest.
    const Placing *placing;
    double rowsep, colsep; // zero where hasse chooses
    EdgeKind edges;        // confluent, or straight where the engines are to add no junction
    LabelMode labels;      // inside, beside or none
    Direction direction;
    // Half the size of each of `sizes`, or zeros. NULL where that has none.
    const Point *element_half, *dot_half, *side_half, *caption_half;
    Nesting nesting;
    Point limit; // the width and height that the author gave; zero for one that was not
    Point page;  // what the figure should keep within
} Problem;

Problem *pose_problem(Context *ctx, Document *document, const LabelSizes *sizes);

static inline bool is_labelled(const Problem *problem, int element) {
    return problem->element_half && problem->element_half[element].y > 0;
}

// Half the size of the element's node: its label, a styled dot or an ellipsis. Zeros for a plain
// dot.
static inline Point node_half(const Problem *problem, int element) {
    if (problem->labels == LABELS_INSIDE && is_labelled(problem, element))
        return problem->element_half[element];
    return problem->dot_half ? problem->dot_half[element] : (Point){0, 0};
}

// Whether the node's box may reach beyond a plain dot.
static inline bool is_large_node(const Problem *problem, int element) {
    Point half = node_half(problem, element);
    return greater(half.x, half.y) > DOT_RADIUS * M_SQRT1_2 ||
           (problem->labels == LABELS_INSIDE && is_labelled(problem, element));
}

// A size that may leave either side open, as zero, with those sides filled in.
static inline Point given_or(Point given, Point otherwise) {
    return (Point){given.x > 0 ? given.x : otherwise.x, given.y > 0 ? given.y : otherwise.y};
}

static inline bool is_larger(Point size, Point most) {
    return size.x > most.x || size.y > most.y;
}

// The most that the figure should take: the author's size, or the page with its margins.
static inline Point paper_size(const Problem *problem) {
    return given_or(problem->limit, turned_size(problem->direction, point_moved(PAGE, MARGINS, 1)));
}

// Whether the author has given a width or a height.
static inline bool has_limit(const Problem *problem) {
    return problem->limit.x > 0 || problem->limit.y > 0;
}

static inline double set_step(const Problem *problem, int axis) {
    return axis == AXIS_X ? problem->colsep : problem->rowsep;
}

// NAN if the pin leaves that coordinate free.
static inline double pin_along(const Pin *pin, int axis) {
    return axis == AXIS_X ? (pin->has_x ? pin->x : NAN) : (pin->has_y ? pin->y : NAN);
}

// Whether the author has placed a node in a way that the engines do not follow exactly.
static inline bool has_pins(const Document *document) {
    return document->placing.pins.count > 0 || document->placing.junctions.count > 0;
}

static inline bool asks_for_straight_lines(const Document *document) {
    return document->settings.edges == EDGES_STRAIGHT ||
           document->settings.layout == LAYOUT_ADDITIVE;
}

bool is_fully_pinned(const Document *document);
// Whether the document leaves nothing to choose, as one that --pin wrote.
static inline bool is_written_out(const Document *document) {
    return document->settings.edges == EDGES_LISTED && is_fully_pinned(document);
}

typedef VECTOR(Drawing) Candidates;

// An engine adds the drawings that it can make of an order that is not empty: their diagrams,
// places and paths. It returns false, with nothing reported, past MAX_SEGMENTS.
typedef bool Engine(Context *ctx, const Problem *problem, Candidates *candidates);

// The paper's dominance drawing, or the same in the least area, as asked. For dimension at most
// two.
Engine draw_on_grid;
// One of those two, for an order of dimension at most two that is too large for draw_layered.
Engine draw_if_large;
// Equal ranks level, and junctions between the levels.
Engine draw_layered;
// Straight lines, of which those that mean the same are parallel. Where it is asked for and cannot
// draw the order, it reports that and adds nothing.
Engine draw_additive;
// A line for each cover, between the pins of a fully pinned order. It leaves the paths open.
Engine draw_as_pinned;

#endif
