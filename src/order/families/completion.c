// The Dedekind-MacNeille completion, found from the bottom up. A cut is coded by the minimal
// elements of its upper set; joining it with each minimal element outside its lower set reaches
// all of its covers. Elements are renumbered here so that the order rises with the numbers.
#include "order/families.h"

#include "base/sort.h"
#include <string.h>

// In words of bit sets: some seconds.
#define MOST_WORK 4000000000

typedef struct {
    CodeSearch search;
    int words;
    Graph graph;
    BitMatrix up, down; // the cones, each with the element itself
    bool *tall;         // whether clearing its upper cone is quicker than testing what is in it
    Word *all, *maximal;
    Word *upper, *lower; // the halves of the current cut
    Word *joinable;      // what is not in its lower half, and is below some of its upper half
    IntVector used;      // the words of `upper` that have members
    Word *rest;          // scratch, as is `code`
    int *code;
    int64_t work;
} Completer;

static void expand_cut(Completer *c, const IntVector *cut) {
    size_t bytes = (size_t)c->words * sizeof(Word);
    memset(c->upper, 0, bytes);
    memcpy(c->lower, c->all, bytes);
    memset(c->joinable, 0, bytes);
    for (int i = 0; i < cut->count; i++) {
        bits_unite(c->upper, matrix_row(&c->up, cut->items[i]), c->words);
        bits_intersect(c->lower, matrix_row(&c->down, cut->items[i]), c->words);
    }
    c->work += 2 * (int64_t)cut->count * c->words;
    c->used.count = 0;
    for (int w = 0; w < c->words; w++) {
        if (c->upper[w])
            PUSH(c->search.ctx, &c->used, w);
        for (Word tops = c->upper[w] & c->maximal[w]; tops; tops &= tops - 1, c->work += w)
            bits_unite(c->joinable, matrix_row(&c->down, 64 * w + __builtin_ctzll(tops)), w + 1);
    }
}

// Reaches the join of the cut and v, if all that is below v is in the cut's lower half.
static void reach_join(Completer *c, int v) {
    const Adjacency *down = &c->graph.down;
    for (int k = down->start[v]; k < down->start[v + 1]; k++, c->work++)
        if (!bits_has(c->lower, down->node[k]))
            return;
    const int *used = c->used.items, count = c->used.count;
    int length = 0;
    for (int i = 0; i < count; i++)
        c->rest[i] = c->upper[used[i]] & matrix_row(&c->up, v)[used[i]];
    for (int i = 0; i < count; i++)
        while (c->rest[i]) {
            c->code[length] = 64 * used[i] + __builtin_ctzll(c->rest[i]);
            const Word *up = matrix_row(&c->up, c->code[length++]);
            for (int j = i; j < count; j++)
                c->rest[j] &= ~up[used[j]];
        }
    c->work += (int64_t)(length + 1) * (count + 4);
    search_reach(&c->search, c->code, length);
}

static void reach_covers(Completer *c) {
    int words = c->words;
    expand_cut(c, &c->search.code);
    // The join with anything else is the top, whose upper half is empty.
    bool below_top = !bits_subset(c->all, c->joinable, words);
    bits_subtract(c->joinable, c->lower, words);
    for (int v = -1; (v = bits_next(c->joinable, words, v + 1)) != NONE;) {
        reach_join(c, v);
        if (c->tall[v])
            bits_subtract(c->joinable + v / 64, matrix_row(&c->up, v) + v / 64, words - v / 64);
        // The rows are far apart in memory, so even a few words of one are dear.
        c->work += c->tall[v] ? words - v / 64 : 16;
    }
    if (below_top && c->search.code.count > 0)
        search_reach(&c->search, c->code, 0);
}

static void find_cuts(Context *ctx, Family *family, int count, const EdgeVector *covers) {
    Poset sorted;
    poset_from_relations(ctx, count, 0, covers, &sorted, &(IntVector){0});
    int words = sorted.above.words;
    Completer c = {.search = {ctx, .family = family},
                   .words = words,
                   .up = sorted.above,
                   .graph = graph_new(ctx, count, covers->items, covers->count),
                   .tall = NEW(ctx, bool, count),
                   .code = identity_order(ctx, count)};
    Word **sets[] = {&c.all, &c.maximal, &c.upper, &c.lower, &c.joinable, &c.rest};
    for (int s = 0; s < COUNT_OF(sets); s++)
        *sets[s] = NEW(ctx, Word, words);
    for (int v = 0; v < count; v++) {
        bits_add(matrix_row(&c.up, v), v);
        bits_add(c.all, v);
        if (degree(&c.graph.up, v) == 0)
            bits_add(c.maximal, v);
        c.tall[v] = 4 * bits_count(matrix_row(&c.up, v), words) > words;
    }
    c.down = matrix_transposed(ctx, &c.up, count, count);
    // The minimal elements have the first numbers.
    search_reach(&c.search, c.code, count_extremes(&c.graph, &c.graph.down));
    while (search_next(&c.search)) {
        context_progress(ctx, "completing the order", c.search.visits, 0);
        reach_covers(&c);
        if (c.work > MOST_WORK)
            family->status = FAMILY_TOO_MUCH_WORK;
    }
}

static void renumber_edges(EdgeVector *edges, const int *number) {
    for (int e = 0; e < edges->count; e++)
        edges->items[e] = (Edge){number[edges->items[e].lower], number[edges->items[e].upper]};
}

void family_completion(Context *ctx, Family *family, Poset *poset) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers) {
        family->status = FAMILY_TOO_MANY_COVERS;
        return;
    }
    Graph graph = graph_new(ctx, poset->count, covers->items, covers->count);
    const int *rising = graph_rising_order(ctx, &graph);
    graph_free(ctx, &graph);
    EdgeVector edges = {CLONE(ctx, Edge, covers->items, covers->count), .count = covers->count};
    renumber_edges(&edges, list_places(ctx, rising, poset->count));
    find_cuts(ctx, family, poset->count, &edges);
    int *number = NEW(ctx, int, family->count);
    for (int cut = 0, added = poset->count; cut < family->count; cut++) {
        Code code = family_code(family, cut);
        number[cut] = code.length == 1 ? rising[code.items[0]] : added++;
    }
    renumber_edges(&family->edges, number);
}
