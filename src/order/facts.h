// What can be said of an order as a whole.
#ifndef HASSE_ORDER_FACTS_H
#define HASSE_ORDER_FACTS_H

#include "order/poset.h"

// Past the limit for relations, an order that is not series-parallel and has more than MAX_SEGMENTS
// covers leaves `covers` at NONE, and may leave `ranked` unknown.
typedef struct {
    int64_t covers;
    int height, width; // in elements
    Answer ranked;     // some function rises by one along every cover
} Facts;

Facts poset_facts(Context *ctx, Poset *poset);

// These two work on the matrix. An order of dimension two has quicker ways.
int largest_antichain(Context *ctx, Poset *poset);
bool poset_is_lattice(Context *ctx, Poset *poset);

#endif
