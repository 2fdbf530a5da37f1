// Above dimension two: which junctions to have, chosen by the crossings that they save.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_JUNCTIONS_H
#define HASSE_LAYOUT_LAYERED_ORDER_JUNCTIONS_H

#include "layout/layered/order/restarts.h"

// The best diagram that is found, with its rows in the best order that is found for it. The
// outline has covers. False if every diagram has too many bends.
bool choose_junctions(Search *search, Parts *parts, const Levels *levels, int64_t work,
                      Layers *layers);

// Orders the rows of `layers` after the places that the elements have in `model`.
void imitate_order(Search *search, Layers *layers, const Layers *model);

#endif
