// Which engines are asked for drawings, and which of those is kept.
#ifndef HASSE_LAYOUT_CANDIDATES_H
#define HASSE_LAYOUT_CANDIDATES_H

#include "layout/problem.h"

// The engines keep the order of pins, but not their distances. `in_need` gets the covers whose
// marks shared tracks could not show. Returns false after reporting an error.
bool draw_by_engines(Context *ctx, const Problem *problem, Drawing *drawing, EdgeVector *in_need);

#endif
