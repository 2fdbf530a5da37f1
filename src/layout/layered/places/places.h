// The third phase: the height of each row, and the place of each vertex along it.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_PLACES_H
#define HASSE_LAYOUT_LAYERED_PLACES_PLACES_H

#include "layout/layered/levels/levels.h"
#include "layout/solver.h"

typedef struct {
    double *x;        // for each vertex
    double *y;        // for each row
    Box *label;       // for each vertex: where its label is expected, from its centre; or zeros
    bool labels_move; // beside their dots they have other places to go, and need not be avoided
    double rowsep, colsep; // as in a Drawing
} Places;

// Straight lines from vertex to vertex keep clear of the other nodes and their labels. The layers
// change where components go on shelves, and where a line would have to loop round a column.
Places place_vertices(Context *ctx, const Problem *problem, Layers *layers);
// Asserts that the rows rise, and that the nodes of each stand in their order.
void check_places(const Layers *layers, const Places *places);

static inline Point vertex_point(const Layers *layers, const Places *places, int vertex) {
    return (Point){places->x[vertex], places->y[layers->row[vertex]]};
}

// --- The shape of one cubic of a path

enum { STEEPEST = 3 };

typedef enum { KNOT_ELEMENT, KNOT_JUNCTION, KNOT_BEND } KnotKind;

typedef struct {
    Point at;
    double slant; // run per rise at a bend; a junction has none, and an element any
    double reach; // scales the handles at a bend
    KnotKind kind;
    int steepness; // of a track as it leaves an element, from zero up to STEEPEST
} Knot;

Knot knot_at(const Layers *layers, const Places *places, int vertex);
double slant_through(Point before, Point bend, Point after);
// Fills in four points.
void join_knots(Knot lower, Knot upper, Point *cubic);
// An S that leaves and arrives upright. Two of them between the same two rows never cross unless
// their ends do.
void join_upright(Point lower, Point upper, Point *cubic);

// Whether a curve within `span` could come too near a node or its label, and whether one does so
// between two heights.
bool may_graze(Box span, Point node, Box label);
bool grazes_node(const Polyline *line, double from, double to, Point node, Box label);

// --- Within the phase

typedef struct {
    Context *ctx;
    const Problem *problem;
    const Layers *layers;
    // The room that the nodes need. It is worked out once.
    bool *aside;      // for each vertex: its label goes left or right of a dot, between the tracks
    double *slot;     // for each vertex: half the width kept free, alike along a row
    double *row_half; // half the height of each row's tallest label
    int *image;       // each vertex's counterpart when the rows of its component are reversed
    bool *symmetric;  // for each component: that gives the same picture, or seems to
    Distance pitch;   // from one element to the next, unless their labels need more
    bool *in_column;  // for each vertex: the author has put it on one line with another
    bool has_columns;
    int *longest_run; // for each component: the most vertices that it has on one row
    bool dense;       // so many tracks cross that tidy rows count for more than tidy fans
    bool solvable;    // small enough for the solver
    // What is tried, and its result.
    double looseness;     // from 1, comfortable, down to 0, as tight as can still be read
    double most_width;    // of a component, whatever tidiness that costs; or zero
    const bool *detours;  // for each segment: it may pass through all in its way; or NULL
    const int *shelf;     // for each component; NULL if all stand side by side
    double *least_height; // of the gap above each row, for its arcs to pass the nodes
    Places at;
} Placer;

static inline double at_looseness(Distance distance, double looseness) {
    return distance.tight + (distance.comfortable - distance.tight) * looseness;
}

static inline double by_looseness(const Placer *placer, Distance distance) {
    return at_looseness(distance, placer->looseness);
}

// The greatest at which the distance is at most `room`, or else zero.
static inline double looseness_within(Distance distance, double room) {
    if (distance.comfortable <= room)
        return 1;
    return room <= distance.tight
               ? 0
               : (room - distance.tight) / (distance.comfortable - distance.tight);
}

static inline Point placed(const Placer *placer, int vertex) {
    return vertex_point(placer->layers, &placer->at, vertex);
}

// From the vertex's centre.
static inline Box room_around(const Placer *placer, int vertex) {
    return box_union(box_around((Point){0, 0}, placer->slot[vertex], DOT_RADIUS),
                     placer->at.label[vertex]);
}

Placer new_placer(Context *ctx, const Problem *problem, const Layers *layers, const int *shelf);
// From one element to the next, where their labels take up `labels` of the way.
double element_pitch(const Placer *placer, double labels);
// The usual distance between two elements.
double unit_length(const Placer *placer);
// The least distance from one vertex to another that stands right of it in its row.
double separation(const Placer *placer, int left, int right);

typedef struct {
    int left, right;
    double least;
} Spacer;

// Sorted by the place of `right`.
typedef VECTOR(Spacer) Spacers;

// Within components only.
Spacers list_spacers(const Placer *placer);
// Moves vertices apart, as much to the left as to the right, until every spacer fits.
void enforce_spacers(Placer *placer, const Spacers *spacers);

// Sets the components of each shelf side by side, about x = 0. Returns the width of the widest.
double line_up_components(Placer *placer);
// For each component, its block: the run of components that rows, pins or links hold together.
int *find_blocks(Context *ctx, const Problem *problem, const Layers *layers);
// For each component, the shelf that its block goes on, counted from the bottom. Sets the width
// that the shelves should keep within.
int *choose_shelves(const Placer *placer, const int *block, double *width);

// `variable` numbers the vertices. If `settled`, the placer holds an earlier answer, and what is
// nearly upright in it is made quite so.
void add_objective(const Placer *placer, const int *variable, bool settled, Programme *programme);

// The same more roughly, for a diagram that is too large for the solver.
void relax_columns(Placer *placer);

// Gaps grow with the labels and with how far their arcs run sideways, are equal where that costs
// little, and close up in a figure that would outgrow the page.
void set_heights(Placer *placer);
// Raises the gaps in which an arc would graze a node. Returns whether there were any.
bool raise_cramped_gaps(Placer *placer);

#endif
