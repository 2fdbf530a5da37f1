// Symmetries of a layered diagram, found by colour refinement without backtracking. That can miss
// one in a contrived graph, but never reports a false one.
#ifndef HASSE_LAYOUT_RANKED_SYMMETRY_H
#define HASSE_LAYOUT_RANKED_SYMMETRY_H

#include "layout/ranked/untangle.h"

// Takes a mirror-symmetric order if it finds one with no more crossings than the present.
void prefer_symmetric_order(Search *search, Layers *layers, int64_t work);

// Among the orders that give the same picture or its mirror image, takes the one in which the
// elements that were mentioned first stand furthest left.
void follow_first_mention(Search *search, Layers *layers);

// For each component, whether reversing its rows gives the same picture.
bool *symmetric_components(Context *ctx, const Layers *layers);

#endif
