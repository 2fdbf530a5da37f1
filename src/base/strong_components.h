// The classes of nodes that can reach each other in a directed graph.
#ifndef HASSE_BASE_STRONG_COMPONENTS_H
#define HASSE_BASE_STRONG_COMPONENTS_H

#include "base/graph.h"

// Fills in each node's class, and returns how many there are.
int strong_components(Context *ctx, const Graph *graph, int *component);

#endif
