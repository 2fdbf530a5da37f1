// How a drawing may move: a programme whose variables shift its vertices, which are the nodes and
// then the inner knots of the lines. Rows, columns, exact pins, levels and a mirror symmetry hold
// because the vertices that they tie share a variable, or have none.
#ifndef HASSE_LAYOUT_SPACE_FRAME_H
#define HASSE_LAYOUT_SPACE_FRAME_H

#include "layout/clash.h"
#include "layout/solver.h"

// For each node along one axis.
typedef struct {
    int *leader;   // the first node of its row or column
    double *exact; // the pin of that leader, in steps, or NAN
    double *loose; // its own loose pin, or NAN
} Ties;

Ties find_ties(Context *ctx, const Problem *problem, int node_count, int axis);

static inline bool has_pin(const Ties *ties, int node) {
    return !isnan(ties->exact[ties->leader[node]]) || !isnan(ties->loose[node]);
}

typedef struct {
    Context *ctx;
    const Problem *problem;
    Drawing *drawing;
    bool only_scales; // its two variables stretch the whole drawing
    Ties ties[AXES];
    int vertex_count;
    Point *now;        // the vertices
    const Point *rest; // where the lines between them are at ease
    Point rest_steps;
    int *first_knot;        // for each line: the vertex of its first inner knot
    Summand (*shift)[AXES]; // of each vertex; the variable is NONE for one that stays
    int step[AXES];         // the variable of colsep and of rowsep, or NONE
    int border[AXES][2];    // those of the sides of a box round the ink
    Programme programme;
    bool scales_alike;       // along both axes
    double *solution, share; // of the last move, and how much of it was taken
} Frame;

typedef enum { ONLY_SCALES, SYMMETRIC, LOPSIDED } Freedom;

Frame frame_new(Context *ctx, const Problem *problem, Drawing *drawing, Freedom freedom);
// The present places become those at rest.
void settle_frame(Frame *frame);
// Knot 0 is a line's first end, and its last one the other. A line without a path has only those.
int knot_vertex(const Frame *frame, int line, int knot);

static inline int last_knot(const Drawing *drawing, int line) {
    return line_path(drawing, line).cubics > 0 ? line_path(drawing, line).cubics : 1;
}

// A linear form in the variables: by how many points some distance grows.
typedef struct {
    int count;
    Summand summands[8];
} Form;

void add_to_form(Form *form, Summand summand, double factor);
// How far the second vertex moves against the first.
Form shift_between(const Frame *frame, int first, int second, int axis);
// Adds the shift of the anchor along a vector.
void add_anchor(const Frame *frame, Form *form, Anchor anchor, Point along);
double form_norm(const Form *form);
// The target is in points. A form that is always zero is left out.
void wish_for(Frame *frame, const Form *form, TermKind kind, double weight, double target);

// Solves the programme, moves the drawing, and starts a new programme. Returns the longest shift.
// Unless the solution may `reorder`, it is followed only as far as every track still rises.
double move_frame(Frame *frame, bool reorder);
void take_back_move(Frame *frame);

// constraints.c

// A size that the ink should keep within along each axis.
typedef struct {
    Point size;
    double price;
    bool shrinks; // a figure that is larger must get smaller, and not merely no larger
    bool tempts;  // a figure that fits, or nearly does, pays more for passing it
} Bound;

// Also ties the frame's borders to the ink. A label's room has that price, and a node's ROOM_PRICE.
void constrain_room(Frame *frame, ClashFinder *finder, double label_price);
void constrain_size(Frame *frame, Point size, Bound bound);

// room.c

// Makes room for the nodes alone, in a drawing whose lines have no paths.
void part_nodes(Context *ctx, const Problem *problem, Drawing *drawing);

// wishes.c

// Lines keep their shape and nodes their order; what is equal, level or upright stays so; loose
// pins hold.
void add_wishes(Frame *frame);
// Each two nodes that must follow each other along the axis: the ends of a track, or in a row.
EdgeVector ordered_pairs(Context *ctx, const Problem *problem, const Drawing *drawing, int axis);

#endif
