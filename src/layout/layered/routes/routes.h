// The last phase: a curve for each segment.
#ifndef HASSE_LAYOUT_LAYERED_ROUTES_ROUTES_H
#define HASSE_LAYOUT_LAYERED_ROUTES_ROUTES_H

#include "layout/layered/places/places.h"

Drawing route_segments(Context *ctx, const Layers *layers, const Places *places);

// A run of loose bends, and the one among them that the route misses by most.
typedef struct {
    int below, above; // the steps of the knots at its ends
    int bend;         // NONE if it misses none
    double miss;
} Slack;

typedef struct {
    Context *ctx;
    const Layers *layers;
    const Places *places;
    // What holds the paths to the places. With nothing set, a segment is one cubic.
    bool *held;        // for each vertex: the path goes through this bend
    int *shortenings;  // for each vertex: how often the handles at this bend have been halved
    int *steepness[2]; // for each arc: at its lower and its upper end, if that is an element
    bool *upright;     // for each arc: it is an S from row to row, held at both ends

    Polyline *lines; // for each segment
    Box *spans;      // for each arc: the box around its stretch of the line
    int *nearest[2]; // for each vertex: the nearest node on its left and on its right
    Slack *slack;    // for each segment: the last that was searched since it was traced
    bool *fresh;     // for each segment: traced anew in this round
    bool *changed;   // for each segment: to be traced anew
    int64_t work;
    bool mild; // still trying bends before upright arcs
} Router;

// From the one that needs no action to the worst.
typedef enum { WELL_APART, TOO_CLOSE, FUSED, CROSSING } Nearness;

// Appends the 3k + 1 points of the segment's spline.
void append_path(const Router *router, int segment, PointVector *path);
// Takes the mildest step that is left to keep an arc off the neighbour of one of its ends.
void pass_node(Router *router, int arc, int end, bool may_bend);
// Takes the mildest step that is left to keep two arcs of one gap apart.
void part_tracks(Router *router, int left, int right, Nearness nearness);
// Of two arcs, holds the one that misses its bend by more, or both alike, which keeps symmetry.
// False if neither has a bend left to be held to.
bool hold_either(Router *router, const int *arcs);
void make_upright(Router *router, int arc);

static inline bool joins_elements(const Layers *layers, int arc) {
    return is_element(layers, layers->arcs.items[arc].lower) &&
           is_element(layers, layers->arcs.items[arc].upper);
}

static inline bool is_line(const Router *router, int arc) {
    return router->lines[router->layers->arc_segment[arc]].count == 2;
}

#endif
