// The smallest grid for a dominance drawing.
#ifndef HASSE_LAYOUT_GRID_COMPACT_H
#define HASSE_LAYOUT_GRID_COMPACT_H

#include "confluent/diagram.h"

// Renumbers diagram->grid from zero, in linear time. Dominance and left-right order are kept, and
// no grid with fewer columns and rows together, or of smaller area, could keep them.
void compact_grid(Context *ctx, Diagram *diagram);

#endif
