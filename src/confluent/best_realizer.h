// The choice among the realizers of an order, each of which gives another crossing-free drawing.
#ifndef HASSE_CONFLUENT_BEST_REALIZER_H
#define HASSE_CONFLUENT_BEST_REALIZER_H

#include "order/poset.h"

// For an order of dimension at most two. The drawing is mirror-symmetric if any is; after that
// comes balance, then the order of first mention. Large orders keep the realizer they have.
Realizer best_realizer(Context *ctx, Poset *poset);

#endif
