// The Delaunay triangulation of some points, and of a frame of three more that lie far outside
// them.
#ifndef HASSE_GEOMETRY_DELAUNAY_H
#define HASSE_GEOMETRY_DELAUNAY_H

#include "geometry/geometry.h"

// Side s belongs to triangle s / 3, and goes anticlockwise round it from the point `from`.
typedef struct {
    int from;
    int twin; // the same side in the neighbouring triangle, or NONE
} TriangleSide;

typedef VECTOR(TriangleSide) Sides;

typedef struct {
    Point *points; // rounded to `grain`, so that no test of a side can err; then the frame
    double grain;
    Sides sides;
} Triangulation;

static inline int next_side(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
}

// Of equal points only one gets sides.
Triangulation triangulate(Context *ctx, const Point *points, int count);
// The triangle that holds a point within the frame. It is quick from a triangle that is near.
int find_triangle(const Triangulation *mesh, Point point, int near);

#endif
