// Kosaraju's method: a depth-first search upward, then searches downward from the nodes that it
// left last.
#include "base/strong_components.h"

int strong_components(Context *ctx, const Graph *graph, int *component) {
    enum { UNSEEN = -2 };
    int *next = CLONE(ctx, int, graph->up.start, graph->count);
    int *stack = NEW(ctx, int, graph->count), *left = NEW(ctx, int, graph->count);
    for (int v = 0; v < graph->count; v++)
        component[v] = UNSEEN;
    for (int root = 0, finished = 0; root < graph->count; root++) {
        stack[0] = root;
        for (int depth = component[root] == UNSEEN; depth > 0;) {
            int v = stack[depth - 1];
            component[v] = NONE;
            if (next[v] == graph->up.start[v + 1])
                left[finished++] = stack[--depth];
            else if (component[graph->up.node[next[v]++]] == UNSEEN)
                stack[depth++] = graph->up.node[next[v] - 1];
        }
    }
    int count = 0;
    for (int r = graph->count - 1; r >= 0; r--) {
        if (component[left[r]] != NONE)
            continue;
        stack[0] = left[r];
        component[left[r]] = count;
        for (int depth = 1; depth > 0;) {
            int v = stack[--depth];
            for (int k = graph->down.start[v]; k < graph->down.start[v + 1]; k++)
                if (component[graph->down.node[k]] == NONE) {
                    component[graph->down.node[k]] = count;
                    stack[depth++] = graph->down.node[k];
                }
        }
        count++;
    }
    FREE_EACH(ctx, next, stack, left);
    return count;
}
