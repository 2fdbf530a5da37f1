// Underpasses, by which a reader tells a crossing from a junction.
#ifndef HASSE_LAYOUT_FINISH_GAPS_H
#define HASSE_LAYOUT_FINISH_GAPS_H

#include "layout/drawing.h"

// Fills in the gaps of an otherwise finished drawing, if it has junctions and may have crossings.
void cut_gaps(Context *ctx, Drawing *drawing);

#endif
