// Colour refinement: nodes keep one colour as long as their neighbours' colours cannot tell them
// apart. Nodes that a symmetry exchanges always do.
#ifndef HASSE_ORDER_COLOURS_H
#define HASSE_ORDER_COLOURS_H

#include "base/graph.h"

typedef struct {
    const Graph *graph;
    const int *rising; // the nodes, each after those below it
    int *table;        // a hash table of the first node with each colour
    int table_size;
    int *likeness; // after a refinement: for each node, the first node with its colour
} Refiner;

Refiner new_refiner(Context *ctx, const Graph *graph);
// Returns the number of rounds that it took.
int refine_colours(Refiner *refiner, uint64_t *colour);

#endif
