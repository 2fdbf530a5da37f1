// How a drawing may move: a programme whose variables shift its vertices, which are the nodes and
// then the inner knots of the lines. Rows, columns, exact pins, levels and a mirror symmetry hold
// because the vertices that they tie share a variable, or have none.
#ifndef HASSE_LAYOUT_SPACE_FRAME_H
#define HASSE_LAYOUT_SPACE_FRAME_H

#include "layout/phases.h"
#include "layout/solver.h"

// For each node along one axis.
typedef struct {
    int *leader;   // the first node of its row or column
    double *exact; // the pin of that row or column, in steps, or NAN
    double *loose; // its own loose pin, or NAN
} Ties;

Ties find_ties(const Drawing *drawing, int count, int axis);

static inline double pin_of(const Ties *ties, int node) {
    return isnan(ties->exact[node]) ? ties->loose[node] : ties->exact[node];
}

// A size that the ink should keep within along each axis.
typedef struct {
    Point size;
    double price;
    bool shrinks; // a figure that is larger must get smaller, and not merely no larger
    bool tempts;  // a figure that fits, or nearly does, pays more for passing it
} Bound;

typedef struct {
    Drawing *drawing;
    const Bound *bounds; // up to one that has no price
    double label_price;  // of a label's room; that of a node's is ROOM_PRICE
    int64_t work;
    bool only_scales;  // its two variables stretch the whole drawing,
    bool scales_alike; // and by the same factor
    Ties ties[AXES];
    PointVector now;   // the vertices
    const Point *rest; // where the lines between them are at ease
    Point rest_steps;
    int *first_knot;        // for each line: the vertex of its first inner knot
    Summand (*shift)[AXES]; // of each vertex; the variable is NONE for one that stays
    int step[AXES];         // the variable of colsep and of rowsep, or NONE
    int borders;            // the first of four variables, for the sides of a box round the ink
    Box ink;                // as it is now
    Anchor *anchors;        // of the labels, likewise
    Programme programme;
    double *solution, share; // of the last move, and how much of it was taken
} Frame;

typedef enum { ONLY_SCALES, SYMMETRIC, LOPSIDED } Freedom;

// Makes the variables anew, for the drawing as it stands.
void set_freedom(Frame *frame, Freedom freedom);

// The vertices at the ends of one of a line's cubics. A line without a path counts as one cubic.
Edge stretch_of(const Frame *frame, int line, int cubic);

static inline int stretch_count(const Drawing *drawing, int line) {
    return max_int(line_path(drawing, line).cubics, 1);
}

// A linear form in the variables: by how many points some distance grows.
typedef struct {
    int count;
    Summand summands[8];
} Form;

void add_to_form(Form *form, Summand summand, double factor);
// Adds how far the pair's upper vertex moves against its lower.
void add_gap_to_form(const Frame *frame, Form *form, Edge pair, int axis, double factor);
double form_norm(const Form *form);
// The target is in points. A form that is always zero is left out.
void wish_for(Frame *frame, Form form, TermKind kind, double weight, double target);
// Of a vertex, or of a point of a line.
void add_anchor(const Frame *frame, Form *form, Anchor anchor, Point along);

// Solves the programme, moves the drawing, and starts a new programme. Returns the longest shift.
// Unless the solution may `reorder`, it is followed only as far as every track still rises.
double move_frame(Frame *frame, bool reorder);
// Takes this share of the last solution, in all. Returns the longest move of a vertex.
double go_to_share(Frame *frame, double share);

// constraints.c: the nodes and labels have room, and the ink keeps within the bounds.
void constrain_room(Frame *frame, ClashFinder *finder, Point size);

// room.c: makes room for the nodes alone, in a drawing whose lines have no paths.
void part_nodes(Drawing *drawing);

// wishes.c: lines keep their shape and nodes their order; what is equal, level or upright stays so;
// loose pins hold.
void add_wishes(Frame *frame);
// Each two nodes that must follow each other along the axis: the ends of a track, or in a row.
EdgeVector ordered_pairs(const Drawing *drawing, int axis);

#endif
