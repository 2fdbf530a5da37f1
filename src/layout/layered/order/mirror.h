// Orders of the rows that are their own mirror images.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_MIRROR_H
#define HASSE_LAYOUT_LAYERED_ORDER_MIRROR_H

#include "layout/layered/order/anneal.h"

#define HOPELESS ((Tangle){INT64_MAX, INT64_MAX})

// Takes the best symmetric order that it finds, if that is less tangled than `bound`. Returns its
// tangle, or else `bound`.
Tangle find_mirrored_order(Search *search, Layers *layers, Tangle bound, int64_t work);
// Takes a symmetric order if it finds one with no more crossings than the present.
void prefer_mirrored_order(Search *search, Layers *layers, int64_t work);
// Makes the present order symmetric, with the elements mirrored as given, and anneals it. After
// HOPELESS the layers are of no further use.
Tangle anneal_mirrored(Search *search, Layers *layers, const int *element_image, double heat,
                       int64_t work);

#endif
