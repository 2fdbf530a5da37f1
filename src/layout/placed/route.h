// The way for one line, among what a chart holds.
#ifndef HASSE_LAYOUT_PLACED_ROUTE_H
#define HASSE_LAYOUT_PLACED_ROUTE_H

#include "layout/placed/chart.h"

typedef struct {
    PointVector points; // a cubic spline from centre to centre
    Box label;
    int blocker;  // an obstacle that it could not avoid, or NONE
    bool cramped; // it has a blocker, or its label has no room
    double cost;
} Route;

static inline Path route_path(const Route *route) {
    return (Path){route->points.items, route->points.count / 3};
}

// A straight line, or the plain curve to a junction. Nothing else of the result is filled in.
Route direct_route(Chart *chart, int line);
// A segment rises, and is upright at junctions. A link may have a label, of which `half` is half
// the size; else that is zeros.
Route find_route(Chart *chart, int line, Point half);

#endif
