// Crossing reduction: a seeded search for the order of each row, bounded by the work it has done.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_RESTARTS_H
#define HASSE_LAYOUT_LAYERED_ORDER_RESTARTS_H

#include "layout/layered/order/anneal.h"

// Moves each vertex to the mean place of its neighbours, row by row, up and down.
void sweep_rows(Search *search, Layers *layers, int sweeps);
// Leaves the best order that it finds, which is never worse than the present one.
Tangle untangle(Search *search, Layers *layers, int64_t work);

#endif
