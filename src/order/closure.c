// Transitive closure. The nodes are sorted topologically, and from the top down each takes in, as a
// bit set, all that is above its upper neighbours. If the sort meets a cycle, a shortest one
// through that node is traced instead.
#include "order/poset.h"

#include "base/numbers.h"
#include <string.h>

// Hubs have rows only for a band of columns at a time, so that many of them take little memory.
enum { HUB_WORDS = 4 * 1024 * 1024 };

// A shortest cycle through `node`, from its earliest relation that starts at an element.
static void trace_cycle(Context *ctx, const Graph *graph, int count, const Edge *relations,
                        int node, IntVector *cycle) {
    int *way = graph_ways_up(ctx, graph, node);
    int start = node;
    for (int v = relations[way[node]].upper; v != node; v = relations[way[v]].upper)
        if (v < count && (start >= count || way[v] < way[start]))
            start = v;
    int v = start;
    do {
        PUSH(ctx, cycle, way[v]);
        v = relations[way[v]].upper;
    } while (v != start);
}

// Puts the upper ends at each node in rising order, so that most redundant ones are seen to be so.
static void sort_uppers(Context *ctx, Graph *graph, const int *rising) {
    int *next = CLONE(ctx, int, graph->up.start, graph->count);
    for (int r = 0; r < graph->count; r++)
        for (int k = graph->down.start[rising[r]]; k < graph->down.start[rising[r] + 1]; k++)
            graph->up.node[next[graph->down.node[k]]++] = rising[r];
}

static void close_upward(Context *ctx, const Graph *graph, const int *rising, Poset *poset) {
    int count = poset->count, hub_count = graph->count - count;
    int band = min_int(poset->above.words, max_int(1, HUB_WORDS / max_int(1, hub_count)));
    BitMatrix hubs = matrix_new(ctx, hub_count, 64 * band);
    Word **rows = NEW(ctx, Word *, graph->count); // within the band
    for (int first = 0; first < poset->above.words; first += band)
        for (int r = graph->count - 1; r >= 0; r--) {
            if (r % 1024 == 0)
                context_progress(ctx, "closing the relations", graph->count - r, graph->count);
            int v = rising[r], words = min_int(band, poset->above.words - first);
            rows[v] =
                v < count ? matrix_row(&poset->above, v) + first : matrix_row(&hubs, v - count);
            memset(rows[v], 0, (size_t)words * sizeof(Word));
            for (int k = graph->up.start[v]; k < graph->up.start[v + 1]; k++) {
                int upper = graph->up.node[k], bit = upper - 64 * first;
                bool in_band = upper < count && bit >= 0 && bit < 64 * words;
                if (!in_band || !bits_has(rows[v], bit))
                    bits_unite(rows[v], rows[upper], words);
                if (in_band)
                    bits_add(rows[v], bit);
            }
        }
}

bool poset_from_relations(Context *ctx, int count, int hub_count, const EdgeVector *relations,
                          Poset *poset, IntVector *cycle) {
    *poset =
        (Poset){.count = count, .form = FORM_RELATIONS, .above = matrix_new(ctx, count, count)};
    *cycle = (IntVector){0};
    void *scope = mem_enter(ctx);
    Graph graph = graph_new(ctx, count + hub_count, relations->items, relations->count);
    int *rising = NEW(ctx, int, graph.count);
    int on_cycle = graph_depth_first(ctx, graph.count, &graph.down, rising);
    if (on_cycle == NONE) {
        sort_uppers(ctx, &graph, rising);
        close_upward(ctx, &graph, rising, poset);
    } else {
        trace_cycle(ctx, &graph, count, relations->items, on_cycle, cycle);
        mem_keep(ctx, scope, cycle->items);
    }
    mem_leave(ctx, scope);
    return on_cycle == NONE;
}
