// Trying out what a drawing would become, on a copy.
#ifndef HASSE_LAYOUT_REHEARSAL_H
#define HASSE_LAYOUT_REHEARSAL_H

#include "layout/problem.h"

// A copy with coordinates of its own, and the same for its twin.
Drawing enlarged(Context *ctx, Drawing drawing, Point factor);
// The finished drawing, with nothing reported. *warned, unless NULL, tells whether there would be.
Drawing rehearse_finish(Context *ctx, const Problem *problem, const Drawing *drawing, bool *warned);
// Links are routed last, so the figure learns by trial what they need: less of a given size for
// itself, or else more room between its nodes.
void allow_for_links(Context *ctx, Problem *problem, Drawing *drawing);

#endif
