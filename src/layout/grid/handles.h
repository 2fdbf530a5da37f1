// Longer handles for a dominance drawing that is small enough for its junctions to be seen.
#ifndef HASSE_LAYOUT_GRID_HANDLES_H
#define HASSE_LAYOUT_GRID_HANDLES_H

#include "layout/drawing.h"

// Beyond this share of a segment's rise, the handles at its two ends would pass each other.
#define LONGEST_SHARE 0.5

// Given single cubics that do not cross, lengthens each handle at a junction as far as its curve
// keeps clear of its neighbours. `unit` is the length of one step of the turned grid.
void lengthen_handles(Context *ctx, Drawing *drawing, double unit);

#endif
