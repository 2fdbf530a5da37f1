// The second phase: the order of each row, and the junctions beyond those of the parts.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_ORDER_H
#define HASSE_LAYOUT_LAYERED_ORDER_ORDER_H

#include "layout/layered/levels/levels.h"

// Takes over the arrays of levelled->layers.
Layers order_rows(Context *ctx, const Problem *problem, Levelled *levelled);

// Whether a permutation of the vertices takes links to links.
bool is_symmetry(Context *ctx, const Layers *layers, const int *image);
// For each component, whether reversing its rows gives the same picture.
bool *symmetric_components(Context *ctx, const Layers *layers);

#endif
