// The layouts `grid` and `compact`: a dominance drawing, turned by 45°.
#ifndef HASSE_LAYOUT_GRID_GRID_H
#define HASSE_LAYOUT_GRID_GRID_H

#include "layout/drawing.h"

// Sets the places and paths from the diagram's grid points.
void grid_geometry(Context *ctx, Drawing *drawing);
// The four points of a segment, with handles that are safe whatever its neighbours are. `unit` is
// the length of one step of x = i - j.
void grid_cubic(const Diagram *diagram, Edge ends, double unit, Point *cubic);
// Renumbers diagram->grid from zero, in linear time. Dominance and left-right order are kept, and
// no grid with fewer columns and rows together, or of smaller area, could keep them.
void compact_grid(Context *ctx, Diagram *diagram);
// Given single cubics that do not cross, lengthens each handle at a junction as far as its curve
// keeps clear of its neighbours.
void lengthen_handles(Context *ctx, Drawing *drawing, double unit);

// The size of a drawing on the paper's grid, by the paper's measure: a curve counts as the polygon
// through its control points. The unit is the side of a grid cell.
typedef struct {
    int64_t edges; // NONE for a drawing past MAX_SEGMENTS
    double ink;
} Ink;

// For an order of dimension at most two. Both drawings have the elements in the same places.
Ink traditional_ink(Context *ctx, Poset *poset);
Ink confluent_ink(Context *ctx, Poset *poset);

#endif
