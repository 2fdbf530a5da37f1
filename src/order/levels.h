// Whole-number heights for the nodes of an acyclic graph.
#ifndef HASSE_ORDER_LEVELS_H
#define HASSE_ORDER_LEVELS_H

#include "base/graph.h"

// A union-find over the nodes whose levels are tied to each other. Each starts as its own parent.
typedef struct {
    int *parent;
    int *rise; // from the parent's level to the node's
} LevelTies;

// False, with nothing changed, if the ties so far give the edge another rise.
bool tie_levels(const LevelTies *ties, Edge ends, int rise);

// Heights at which edge e rises by at least rise[e], with a small total rise and every component
// starting at zero. Where a component can have every edge rise by exactly that much, it does; the
// result tells whether all do, and `is_tight`, unless NULL, whether each node's does.
bool assign_levels(Context *ctx, const Graph *graph, const int *rise, int *level, bool *is_tight);

// Moves each node that loses nothing by it, and every node from `first_loose` on, to the middle of
// the heights that its neighbours leave open.
void centre_levels(const Graph *graph, const int *rise, int first_loose, int *level);

// Gives nodes that look alike the mean of their levels, which no edge can object to, so that the
// levels share every symmetry of the graph. Nodes from `first_loose` on are of another kind.
void equalise_levels(Context *ctx, const Graph *graph, int first_loose, int *level);

#endif
