// The shape of one cubic of a path.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_CURVE_H
#define HASSE_LAYOUT_LAYERED_PLACES_CURVE_H

#include "layout/layered/places/places.h"

enum { STEEPEST = 3 };

typedef enum { KNOT_ELEMENT, KNOT_JUNCTION, KNOT_BEND } KnotKind;

typedef struct {
    Point at;
    double slant; // run per rise at a bend; a junction has none, and an element any
    double reach; // scales the handles at a bend
    KnotKind kind;
    int steepness; // of a track as it leaves an element, from zero up to STEEPEST
} Knot;

Knot knot_at(const Layers *layers, const Places *places, int vertex);
double slant_through(Point before, Point bend, Point after);
// Fills in four points.
void join_knots(Knot lower, Knot upper, Point *cubic);
// An S that leaves and arrives upright. Two of them between the same two rows never cross unless
// their ends do.
void join_upright(Point lower, Point upper, Point *cubic);

// Whether a curve within `span` could come too near a node or its label, and whether one does so
// between two heights.
bool may_graze(Box span, Point node, Box label);
bool grazes_node(const Polyline *line, double from, double to, Point node, Box label);

#endif
