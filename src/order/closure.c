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

typedef struct {
    Poset *poset;
    BitMatrix hubs;
    int first_word, words;
} Band;

static Word *band_row(const Band *band, int node) {
    int count = band->poset->count;
    return node < count ? matrix_row(&band->poset->above, node) + band->first_word
                        : matrix_row(&band->hubs, node - count);
}

static void close_node(const Band *band, const Adjacency *up, int node) {
    Word *row = band_row(band, node);
    memset(row, 0, (size_t)band->words * sizeof(Word));
    for (int k = up->start[node]; k < up->start[node + 1]; k++) {
        int upper = up->node[k], bit = upper - 64 * band->first_word;
        if (upper < band->poset->count && bit >= 0 && bit < 64 * band->words) {
            if (bits_has(row, bit))
                continue;
            bits_add(row, bit);
        }
        bits_unite(row, band_row(band, upper), band->words);
    }
}

static void close_upward(Context *ctx, const Graph *graph, const int *rising, Poset *poset) {
    int hub_count = graph->count - poset->count, words = poset->above.words;
    int band_words = min_int(words, max_int(1, HUB_WORDS / max_int(1, hub_count)));
    Band band = {.poset = poset, .hubs = matrix_new(ctx, hub_count, 64 * band_words)};
    for (; band.first_word < words; band.first_word += band_words) {
        band.words = min_int(band_words, words - band.first_word);
        for (int r = graph->count - 1; r >= 0; r--) {
            if (r % 1024 == 0)
                context_progress(ctx, "closing the relations", graph->count - r, graph->count);
            close_node(&band, &graph->up, rising[r]);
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

BitMatrix graph_cones(Context *ctx, const Graph *graph, bool upward, int size) {
    BitMatrix cones = matrix_new(ctx, size, size);
    const Adjacency *side = upward ? &graph->up : &graph->down;
    const int *rising = graph_rising_order(ctx, graph);
    for (int i = 0; i < graph->count; i++) {
        int v = rising[upward ? graph->count - 1 - i : i];
        bits_add(matrix_row(&cones, v), v);
        for (int k = side->start[v]; k < side->start[v + 1]; k++)
            bits_unite(matrix_row(&cones, v), matrix_row(&cones, side->node[k]), cones.words);
    }
    return cones;
}
