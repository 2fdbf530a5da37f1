// Directed graphs as edge lists, and their adjacency in flat arrays.
#ifndef HASSE_BASE_GRAPH_H
#define HASSE_BASE_GRAPH_H

#include "base/vector.h"

typedef struct {
    int lower, upper;
} Edge;

typedef VECTOR(Edge) EdgeVector;

// The edges at node v are those numbered edge[start[v]] .. edge[start[v + 1] - 1], in the order of
// the edge list; node[] holds their other ends.
typedef struct {
    int *start, *node, *edge;
} Adjacency;

typedef struct {
    int count; // of nodes
    Adjacency up, down;
} Graph;

Graph graph_new(Context *ctx, int node_count, const Edge *edges, int edge_count);
void graph_free(Context *ctx, Graph *graph);
// The nodes of an acyclic graph, each after all those below it.
int *graph_rising_order(Context *ctx, const Graph *graph);
// Numbers the connected components in the order of their first nodes; returns how many there are.
int graph_components(Context *ctx, const Graph *graph, int *component);
// The same for the classes of nodes that can reach each other, each before those above it.
int strong_components(Context *ctx, const Graph *graph, int *component);
// Lists the nodes as a search along `side` leaves them. Returns a node on a cycle, or NONE.
int graph_depth_first(Context *ctx, int count, const Adjacency *side, int *left);
// For each node, the edge that starts a shortest way from it up to `goal`, or NONE.
int *graph_ways_up(Context *ctx, const Graph *graph, int goal);

static inline int degree(const Adjacency *side, int node) {
    return side->start[node + 1] - side->start[node];
}

// How many nodes have no edge on that side.
static inline int count_extremes(const Graph *graph, const Adjacency *side) {
    int ends = 0;
    for (int v = 0; v < graph->count; v++)
        ends += degree(side, v) == 0;
    return ends;
}

// The number of the last edge on that side from a node to another, or NONE.
static inline int edge_between(const Adjacency *side, int node, int other) {
    for (int k = side->start[node + 1] - 1; k >= side->start[node]; k--)
        if (side->node[k] == other)
            return side->edge[k];
    return NONE;
}

// A union-find forest, in which a node that is its own parent leads its class.
static inline int find_leader(int *parent, int node) {
    for (; parent[node] != node; node = parent[node])
        parent[node] = parent[parent[node]];
    return node;
}

static inline void join_classes(int *parent, Edge pair) {
    int second = find_leader(parent, pair.upper);
    parent[find_leader(parent, pair.lower)] = second;
}

// In a list sorted by lower, then upper, as a poset's covers are: the edge's index, or NONE.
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
