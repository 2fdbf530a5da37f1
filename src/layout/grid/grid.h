// The layouts `grid` and `compact`: a dominance drawing, turned by 45°.
#ifndef HASSE_LAYOUT_GRID_GRID_H
#define HASSE_LAYOUT_GRID_GRID_H

#include "layout/drawing.h"

// Sets the drawing's diagram, with its grid places, for an order of dimension at most two and the
// layout that the drawing names. Returns false, with nothing reported, past MAX_SEGMENTS.
bool grid_diagram(Context *ctx, Poset *poset, EdgeKind edges, Drawing *drawing);
// Sets the places and paths from that diagram.
void grid_geometry(Context *ctx, Drawing *drawing);
// The four points of a segment, with handles that are safe whatever its neighbours are. `unit` is
// the length of one step of x = i - j.
void grid_cubic(const Diagram *diagram, Edge ends, double unit, Point *cubic);

#endif
