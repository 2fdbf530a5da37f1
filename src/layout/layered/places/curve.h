// The shape of one cubic of a path.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_CURVE_H
#define HASSE_LAYOUT_LAYERED_PLACES_CURVE_H

#include "layout/layered/places/spacing.h"

typedef enum { KNOT_ELEMENT, KNOT_JUNCTION, KNOT_BEND } KnotKind;

typedef struct {
    KnotKind kind;
    Point at;
    double slant; // run per rise at a bend; a junction has none, and an element any
    double reach; // scales the handles at a bend
} Knot;

Knot knot_at(const Frame *frame, int vertex);
// Fills in four points.
void join_knots(Knot lower, Knot upper, Point *cubic);
// An S that leaves and arrives upright. Two of them between the same two rows never cross unless
// their ends do.
void join_upright(Point lower, Point upper, Point *cubic);

#endif
