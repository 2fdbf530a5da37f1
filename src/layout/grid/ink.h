// The size of a drawing on the paper's grid, by the paper's measure: a curve counts as the polygon
// through its control points. The unit is the side of a grid cell.
#ifndef HASSE_LAYOUT_GRID_INK_H
#define HASSE_LAYOUT_GRID_INK_H

#include "order/poset.h"

typedef struct {
    int64_t edges; // NONE for a drawing past MAX_SEGMENTS
    double ink;
} Ink;

// For an order of dimension at most two. Both drawings have the elements in the same places.
Ink traditional_ink(Context *ctx, Poset *poset);
Ink confluent_ink(Context *ctx, Poset *poset);

#endif
