// The borders of the set where a function of the plane is negative, as smooth closed splines.
#ifndef HASSE_GEOMETRY_CONTOUR_H
#define HASSE_GEOMETRY_CONTOUR_H

#include "geometry/geometry.h"

typedef struct {
    int column, earlier;
} RowCrossing;

// The function is looked at on a square lattice, and only along the borders.
typedef struct {
    Context *ctx;
    double (*value)(void *state, Point point);
    void *state;
    Box area; // outside it the function is positive
    double cell;
    // For each row of the lattice, a list of the places where the borders so far have crossed it.
    int *last_in_row;
    VECTOR(RowCrossing) crossings;
} Tracer;

// Whether the borders that have been traced put the point inside.
bool is_enclosed(Tracer *tracer, Point point);
// The first border to the right of the point, with the inside on its left, as points that are about
// a cell apart. None if that has been traced before.
PointVector trace_border(Tracer *tracer, Point point);
// Rounds off the inward corners of such a border. No point moves farther than its slack.
void fill_corners(Context *ctx, PointVector *border, const double *slack);
// A closed spline of few cubics, that keeps within `tolerance` of the border.
PointVector fit_spline(Context *ctx, const PointVector *border, double tolerance);

#endif
