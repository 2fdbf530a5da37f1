// Improving the order of the rows by exchanges of neighbours.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_ANNEAL_H
#define HASSE_LAYOUT_LAYERED_ORDER_ANNEAL_H

#include "layout/layered/order/crossings.h"

// Simulated annealing from `heat` (1 melts any order, 0 none) down. If `symmetric`, the order is a
// mirror image of itself and stays one; parts are then ignored.
Tangle anneal(Search *search, Layers *layers, double heat, int64_t work, bool symmetric);
// About what it costs to try every exchange once.
int64_t pass_work(const Layers *layers);

// Exchanges the vertices at `place` and after it, if that is allowed and adds no crossing.
bool exchange_for_free(Search *search, Layers *layers, int place);

#endif
