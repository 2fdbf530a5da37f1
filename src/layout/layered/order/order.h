// The second phase: the order of each row, and the junctions beyond those of the parts.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_ORDER_H
#define HASSE_LAYOUT_LAYERED_ORDER_ORDER_H

#include "layout/layered/levels/levels.h"

typedef VECTOR(Layers) Orders;

// One or a few, for the score to choose from once they are drawn.
Orders order_rows(Context *ctx, const Problem *problem, const Levelled *levelled);

// Whether a permutation of the vertices takes arcs to arcs.
bool is_symmetry(Context *ctx, const Layers *layers, const int *image);
// For each component, whether reversing its rows gives the same picture.
bool *symmetric_components(Context *ctx, const Layers *layers);

#endif
