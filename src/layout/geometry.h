// Plane geometry in TeX points at a 10pt font, with y upward.
#ifndef HASSE_LAYOUT_GEOMETRY_H
#define HASSE_LAYOUT_GEOMETRY_H

#include "base/vector.h"

typedef struct {
    double x, y;
} Point;

typedef VECTOR(Point) PointVector;

typedef struct {
    double left, bottom, right, top;
} Box;

#endif
