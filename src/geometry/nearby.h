// Finds the points and curves that may reach into a box.
#ifndef HASSE_GEOMETRY_NEARBY_H
#define HASSE_GEOMETRY_NEARBY_H

#include "geometry/geometry.h"

// Bounds in the upright frame and in one turned by 45°. The second is what tells apart the long
// segments of a fan in a dominance drawing, whose upright boxes all overlap.
typedef struct {
    Box upright, turned;
} Octagon;

enum { NEARBY_FANOUT = 8, NEARBY_MOST_LEVELS = 12 };

typedef struct {
    int *items;                          // along a space-filling curve
    Octagon *levels[NEARBY_MOST_LEVELS]; // of the items, of groups of those, and so on
    int counts[NEARBY_MOST_LEVELS];
    int top;
} Nearby;

Octagon octagon_around(const Point *points, int count);
// Takes over the bounds of the items.
Nearby nearby_new(Context *ctx, Octagon *bounds, int count);
// Of `count` items that have `length` points each.
Nearby index_runs(Context *ctx, const Point *points, int count, int length);
// Replaces the contents of `found` with every item that meets the box, and some that come close.
// Returns the number of bounds tested, as a measure of work.
int nearby_find(Context *ctx, const Nearby *nearby, Box box, IntVector *found);
// Where the points are symmetric about an upright line: the image of each. Else NULL.
int *mirror_images(Context *ctx, const Point *points, int count, double tolerance);

#endif
