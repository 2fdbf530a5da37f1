#ifndef HASSE_LAYOUT_REGION_OUTLINE_H
#define HASSE_LAYOUT_REGION_OUTLINE_H

#include "layout/problem.h"

// Fills in drawing->shapes, for a drawing that has its final size. Warns of a region that cannot be
// kept off the other elements, since they touch its own.
void outline_regions(Context *ctx, const Problem *problem, Drawing *drawing);

#endif
