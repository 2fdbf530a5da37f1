// How good an order of the rows is.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_CROSSINGS_H
#define HASSE_LAYOUT_LAYERED_ORDER_CROSSINGS_H

#include "layout/layered/levels/layers.h"

typedef struct {
    int64_t crossings; // each times the weights of its two links
    int64_t length;    // the sum of the links' squared runs, with every row centred
} Tangle;

typedef struct {
    Context *ctx;
    Random random;
    int64_t work; // done so far; a unit is about one comparison of two links
} Search;

Tangle measure_tangle(Search *search, const Layers *layers);

static inline bool less_tangled(Tangle a, Tangle b) {
    return a.crossings < b.crossings || (a.crossings == b.crossings && a.length < b.length);
}

// Twice the distance from the middle of the row.
static inline int centred(const Layers *layers, int v) {
    int row = layers->row[v];
    return 2 * layers->place[v] + 1 - layers->row_start[row] - layers->row_start[row + 1];
}

#endif
