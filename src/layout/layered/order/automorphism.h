// Symmetries of a layered diagram, as each vertex's image. They are found by colour refinement
// without backtracking, which can miss one in a contrived graph but never reports a false one.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_AUTOMORPHISM_H
#define HASSE_LAYOUT_LAYERED_ORDER_AUTOMORPHISM_H

#include "layout/layered/order/crossings.h"

// A larger diagram is not searched for symmetries.
enum { MOST_SYMMETRY_VERTICES = 1200 };

// Taking the vertices in the order of `turns`, sends each to the lowest-numbered image that is
// left or, for a mirror, exchanges it with a random one. NULL if that leads nowhere.
int *find_symmetry(Search *search, const Layers *layers, const int *turns, bool mirror,
                   int64_t work);
// The symmetry that moves the elements as given, or NULL.
int *extend_symmetry(Search *search, const Layers *layers, const int *element_image);

bool is_symmetry(Context *ctx, const Layers *layers, const int *image);
// For each component, whether reversing its rows gives the same picture.
bool *symmetric_components(Context *ctx, const Layers *layers);

#endif
