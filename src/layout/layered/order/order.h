// Everything about a ranked figure but its coordinates: the junctions, the rows, their order.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_ORDER_H
#define HASSE_LAYOUT_LAYERED_ORDER_ORDER_H

#include "document/document.h"
#include "layout/layered/levels/layers.h"

typedef struct {
    Layers layers;
    bool planar;
    int64_t crossings; // where they were counted
    double *columns;   // for a product of chains, each element's x; else NULL
} Arrangement;

// For at least one element. Returns false past MAX_SEGMENTS.
bool arrange(Context *ctx, Poset *poset, EdgeKind edges, Arrangement *arrangement);

#endif
