// Moves nodes as little as it takes for pins, rows and columns to hold, for segments to rise, and
// for no two nodes to overlap.
#ifndef HASSE_LAYOUT_PLACED_SETTLE_H
#define HASSE_LAYOUT_PLACED_SETTLE_H

#include "layout/problem.h"

typedef enum { AXIS_X, AXIS_Y } Axis;

// What the placing says of one coordinate of each node.
typedef struct {
    int *group; // the nodes of a group, a row or a column, share it
    int group_count;
    double *pinned; // for each group, in steps; NAN for a free one
} Ties;

Ties find_ties(Context *ctx, const Placing *placing, int node_count, Axis axis);

static inline bool is_pinned(const Ties *ties, int node) {
    return !isnan(ties->pinned[ties->group[node]]);
}

static inline double along(Point point, Axis axis) {
    return axis == AXIS_X ? point.x : point.y;
}

static inline void set_along(Point *point, Axis axis, double value) {
    *(axis == AXIS_X ? &point->x : &point->y) = value;
}

typedef struct {
    Context *ctx;
    const Problem *problem;
    const Drawing *source; // whose distances are kept where they can be
    Ties ties[2];
    Point *places;   // where the nodes would like to be, and then where they are
    bool cramped[2]; // a free node had too little room between pinned ones
} Settling;

// The pinned coordinates are in place already. Returns the pairs of nodes that still overlap, or
// are out of order.
EdgeVector settle(Settling *settling);
// The pairs of nodes with less than `air` between them.
EdgeVector find_overlaps(const Settling *settling, double air);
// How far apart their centres must be, along one axis or the other.
Point least_distance(const Settling *settling, Edge pair);

#endif
