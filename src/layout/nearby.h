// Finds the nodes and segments of a drawing that may reach into a box.
#ifndef HASSE_LAYOUT_NEARBY_H
#define HASSE_LAYOUT_NEARBY_H

#include "layout/drawing.h"

// Bounds in the drawing's frame and in one turned by 45°. The second is what tells apart the long
// segments of a fan in a dominance drawing, whose upright boxes all overlap.
typedef struct {
    Box upright, turned;
} Octagon;

enum { NEARBY_FANOUT = 8, NEARBY_MOST_LEVELS = 12 };

// An item is a node, or the number of nodes plus a segment.
typedef struct {
    int *items;                          // along a space-filling curve
    Octagon *levels[NEARBY_MOST_LEVELS]; // of the items, of groups of those, and so on
    int counts[NEARBY_MOST_LEVELS];
    int top;
} Nearby;

Nearby nearby_new(Context *ctx, const Drawing *drawing);
// Replaces the contents of `found` with every item that meets the box, and some that come close.
// Returns the number of bounds tested, as a measure of work.
int nearby_find(Context *ctx, const Nearby *nearby, Box box, IntVector *found);

#endif
