// Crossing reduction: a seeded search for the order of each row, bounded by the work it has done.
#ifndef HASSE_LAYOUT_RANKED_UNTANGLE_H
#define HASSE_LAYOUT_RANKED_UNTANGLE_H

#include "layout/ranked/layers.h"

typedef struct {
    int64_t crossings;
    int64_t length; // the sum of the links' squared runs, with every row centred
} Tangle;

typedef struct {
    Context *ctx;
    Random random;
    int64_t work; // done so far; a unit is about one comparison of two links
} Search;

static inline bool less_tangled(Tangle a, Tangle b) {
    return a.crossings < b.crossings || (a.crossings == b.crossings && a.length < b.length);
}

Tangle measure_tangle(Search *search, const Layers *layers);
// Moves each vertex to the mean place of its neighbours, row by row, up and down.
void sweep_rows(Search *search, Layers *layers, int sweeps);

// Exchanges the vertices at `place` and after it, if that is allowed and adds no crossing.
bool exchange_for_free(Search *search, Layers *layers, int place);

// Simulated annealing by exchanges of neighbours, from `heat` (1 melts any order, 0 none) down.
// If `symmetric`, the order is a mirror image of itself and stays one; parts are then ignored.
Tangle anneal(Search *search, Layers *layers, double heat, int64_t work, bool symmetric);

// Leaves the best order that it finds, which is never worse than the present one.
Tangle untangle(Search *search, Layers *layers, int64_t work);

#endif
