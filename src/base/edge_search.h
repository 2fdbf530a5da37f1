// Finding an edge in a list that is sorted by lower, then upper, as a poset's covers are.
#ifndef HASSE_BASE_EDGE_SEARCH_H
#define HASSE_BASE_EDGE_SEARCH_H

#include "base/graph.h"

// Its index, or NONE.
static inline int find_edge(const EdgeVector *sorted, Edge wanted) {
    for (int low = 0, high = sorted->count; low < high;) {
        int middle = low + (high - low) / 2;
        Edge edge = sorted->items[middle];
        int side =
            edge.lower != wanted.lower ? edge.lower - wanted.lower : edge.upper - wanted.upper;
        if (side == 0)
            return middle;
        if (side < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return NONE;
}

#endif
