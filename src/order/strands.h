// Long induced paths in the comparability graph of a suborder, or in its complement.
#ifndef HASSE_ORDER_STRANDS_H
#define HASSE_ORDER_STRANDS_H

#include "order/partition.h"

typedef struct {
    int *members; // strand by strand, the shortest first, and each from end to end
    int longest;
    // Stretches of `members` that are threads: induced paths of which every other member is next to
    // all or to none, but for one neighbour at each end.
    VECTOR(Range) threads;
} Strands;

// In whichever of the two graphs has the longer one.
Strands find_strands(Context *ctx, const BitMatrix *comparable, const int *members, int count);

#endif
