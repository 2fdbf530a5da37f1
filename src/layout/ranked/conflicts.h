// Whether routes keep clear of each other and of nodes.
#ifndef HASSE_LAYOUT_RANKED_CONFLICTS_H
#define HASSE_LAYOUT_RANKED_CONFLICTS_H

#include "layout/ranked/route.h"

// Whether `left` stays at least `margin` left of `right` between two heights that both span.
bool keeps_left(const Route *left, const Route *right, double from, double to, double margin);
// Whether the route, between two heights, comes too near a node or into its label.
bool grazes_node(const Frame *frame, const Route *route, double from, double to, int node);

#endif
