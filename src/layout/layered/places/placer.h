// What the files of the placing phase share.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_PLACER_H
#define HASSE_LAYOUT_LAYERED_PLACES_PLACER_H

#include "layout/layered/places/places.h"
#include "layout/layered/places/solver.h"

// The room that the nodes need. It is worked out once.
typedef struct {
    Box *label;       // for each vertex, as in Places
    bool *aside;      // for each vertex: its label goes left or right of a dot, between the tracks
    double *slot;     // for each vertex: half the width kept free, alike along a row
    double *row_half; // half the height of each row's tallest label
    int *image;       // each vertex's counterpart when the rows of its component are reversed
    bool *symmetric;  // for each component: that gives the same picture
    bool dense;       // so many tracks cross that tidy rows count for more than tidy fans
} Room;

typedef struct {
    Context *ctx;
    const Problem *problem;
    const Layers *layers;
    Room room;
    bool solvable; // small enough for the solver
    // What is tried, and its result.
    double looseness;     // from 1, comfortable, down to 0, as tight as can still be read
    double firmness;      // from 1 down: how much width may be spent on tidiness
    const int *block;     // for each component, if they go on shelves; else NULL
    double *least_height; // of the gap above each row, for its arcs to pass the nodes
    Places at;
} Placer;

static inline double by_looseness(const Placer *placer, Distance distance) {
    return distance.tight + (distance.comfortable - distance.tight) * placer->looseness;
}

static inline Point placed(const Placer *placer, int vertex) {
    return vertex_point(placer->layers, &placer->at, vertex);
}

Room measure_room(Context *ctx, const Problem *problem, const Layers *layers);
// From one element to the next, where their labels take up `labels` of the way.
double element_pitch(const Placer *placer, double labels);
// The least distance from one vertex to another that stands right of it in its row.
double separation(const Placer *placer, int left, int right);

typedef struct {
    int left, right;
    double least;
} Spacer;

// Sorted by the place of `right`.
typedef VECTOR(Spacer) Spacers;

// Within components only. Two segments that cross clearly are left free to do so on either side of
// a row, since that lets both be straight.
Spacers list_spacers(const Placer *placer);
// Moves vertices apart, as much to the left as to the right, until every spacer fits.
void enforce_spacers(Placer *placer, const Spacers *spacers);
// Sets the components side by side, from x = 0 on; returns the width of them all, or
// of the widest block if they go on shelves.
double line_up_components(Placer *placer);

// For each component, its block: the run of components that rows, pins or links hold together.
int *find_blocks(Context *ctx, const Problem *problem, const Layers *layers);
// With their margins. Without `block`, each component is one.
Box *block_bounds(const Placer *placer, const int *block, int count);
// How far each component moves to its shelf.
Point *shelve_components(const Placer *placer);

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
