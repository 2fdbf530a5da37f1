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

// An item is a point, or the number of points plus a curve. Curve s has the control points
// controls[start[s]] .. controls[start[s + 1] - 1].
typedef struct {
    int point_count, curve_count;
    const Point *points, *controls;
    const int *start;
} Scene;

typedef struct {
    int *items;                          // along a space-filling curve
    Octagon *levels[NEARBY_MOST_LEVELS]; // of the items, of groups of those, and so on
    int counts[NEARBY_MOST_LEVELS];
    int top;
} Nearby;

Nearby nearby_new(Context *ctx, Scene scene);
// Of `count` curves that have `length` control points each.
Nearby index_runs(Context *ctx, const Point *controls, int count, int length);
// Replaces the contents of `found` with every item that meets the box, and some that come close.
// Returns the number of bounds tested, as a measure of work.
int nearby_find(Context *ctx, const Nearby *nearby, Box box, IntVector *found);
// Where the points are symmetric about an upright line: the image of each. Else NULL.
int *mirror_images(Context *ctx, const Point *points, int count, double tolerance);

#endif
