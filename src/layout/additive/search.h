// The search for the vectors of a connected order.
#ifndef HASSE_LAYOUT_ADDITIVE_SEARCH_H
#define HASSE_LAYOUT_ADDITIVE_SEARCH_H

#include "layout/additive/judge.h"

typedef struct {
    int64_t work; // as the judge counts it
    bool level;   // ranks stay level, every square is a parallelogram, and the vectors are few
} Effort;

// The best sketch that it finds without a flaw. Its cost is infinite if there is none.
Sketch search_vectors(Context *ctx, Judge *judge, Effort effort);

#endif
