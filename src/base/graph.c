#include "base/graph.h"

static Adjacency adjacency_new(Context *ctx, int node_count, const Edge *edges, int edge_count,
                               bool upward) {
    Adjacency side = {NEW(ctx, int, node_count + 1), NEW(ctx, int, edge_count),
                      NEW(ctx, int, edge_count)};
    for (int e = 0; e < edge_count; e++)
        side.start[upward ? edges[e].lower : edges[e].upper]++;
    for (int v = 0; v < node_count; v++)
        side.start[v + 1] += side.start[v];
    for (int e = edge_count - 1; e >= 0; e--) {
        int slot = --side.start[upward ? edges[e].lower : edges[e].upper];
        side.node[slot] = upward ? edges[e].upper : edges[e].lower;
        side.edge[slot] = e;
    }
    return side;
}

Graph graph_new(Context *ctx, int node_count, const Edge *edges, int edge_count) {
    return (Graph){node_count, adjacency_new(ctx, node_count, edges, edge_count, true),
                   adjacency_new(ctx, node_count, edges, edge_count, false)};
}

void graph_free(Context *ctx, Graph *graph) {
    FREE_EACH(ctx, graph->up.start, graph->up.node, graph->up.edge, graph->down.start,
              graph->down.node, graph->down.edge);
    *graph = (Graph){0};
}

int *graph_rising_order(Context *ctx, const Graph *graph) {
    int *order = NEW(ctx, int, graph->count), *passed = NEW(ctx, int, graph->count), placed = 0;
    for (int v = 0; v < graph->count; v++)
        if (degree(&graph->down, v) == 0)
            order[placed++] = v;
    for (int next = 0; next < placed; next++)
        for (int k = graph->up.start[order[next]]; k < graph->up.start[order[next] + 1]; k++)
            if (++passed[graph->up.node[k]] == degree(&graph->down, graph->up.node[k]))
                order[placed++] = graph->up.node[k];
    mem_free(ctx, passed);
    return order;
}

int graph_depth_first(Context *ctx, int count, const Adjacency *side, int *left) {
    enum { UNSEEN, ON_PATH, LEFT };
    char *state = NEW(ctx, char, count);
    int *next = CLONE(ctx, int, side->start, count), *path = NEW(ctx, int, count);
    int on_cycle = NONE;
    for (int root = 0; root < count; root++) {
        path[0] = root;
        for (int depth = state[root] == UNSEEN; depth > 0;) {
            int v = path[depth - 1];
            state[v] = ON_PATH;
            if (next[v] == side->start[v + 1]) {
                state[v] = LEFT;
                *left++ = path[--depth];
                continue;
            }
            int w = side->node[next[v]++];
            if (state[w] == UNSEEN)
                path[depth++] = w;
            else if (state[w] == ON_PATH && on_cycle == NONE)
                on_cycle = w;
        }
    }
    FREE_EACH(ctx, state, next, path);
    return on_cycle;
}

// Numbers what each root is the first to reach. With `left`, the roots are taken from its end and
// reach only downward.
static int flood(Context *ctx, const Graph *graph, const int *left, int *component) {
    const Adjacency *sides[] = {&graph->up, &graph->down};
    int *stack = NEW(ctx, int, graph->count);
    int count = 0;
    for (int v = 0; v < graph->count; v++)
        component[v] = NONE;
    for (int r = 0; r < graph->count; r++) {
        int root = left ? left[graph->count - 1 - r] : r;
        if (component[root] != NONE)
            continue;
        component[root] = count;
        stack[0] = root;
        for (int depth = 1; depth > 0;) {
            int v = stack[--depth];
            for (int s = left != NULL; s < 2; s++)
                for (int k = sides[s]->start[v]; k < sides[s]->start[v + 1]; k++)
                    if (component[sides[s]->node[k]] == NONE) {
                        component[sides[s]->node[k]] = count;
                        stack[depth++] = sides[s]->node[k];
                    }
        }
        count++;
    }
    mem_free(ctx, stack);
    return count;
}

int graph_components(Context *ctx, const Graph *graph, int *component) {
    return flood(ctx, graph, NULL, component);
}

// Kosaraju's method.
int strong_components(Context *ctx, const Graph *graph, int *component) {
    int *left = NEW(ctx, int, graph->count);
    graph_depth_first(ctx, graph->count, &graph->up, left);
    int count = flood(ctx, graph, left, component);
    mem_free(ctx, left);
    return count;
}

int *graph_ways_up(Context *ctx, const Graph *graph, int goal) {
    int *way = mem_ints(ctx, graph->count, NONE), *queue = NEW(ctx, int, graph->count + 1);
    queue[0] = goal;
    for (int next = 0, count = 1; next < count; next++)
        for (int k = graph->down.start[queue[next]]; k < graph->down.start[queue[next] + 1]; k++)
            if (way[graph->down.node[k]] == NONE) {
                way[graph->down.node[k]] = graph->down.edge[k];
                queue[count++] = graph->down.node[k];
            }
    return way;
}
