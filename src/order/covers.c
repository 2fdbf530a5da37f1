// Transitive reduction: the covers of an order. A series-parallel tree has them at its joints, a
// realizer as staircases in its dominance drawing, and a matrix yields them by a scan along a
// linear extension.
#include "order/poset.h"

#include "base/bounds.h"
#include "base/numbers.h"
#include "order/tree.h"
#include <string.h>

typedef struct {
    CoverVisitor *visit;
    void *state;
} Client;

static bool visit_joint(void *state, Fringe below, Fringe above) {
    const Client *client = state;
    for (int upper = above.head; upper != NONE; upper = above.next[upper])
        for (int lower = below.head; lower != NONE; lower = below.next[lower])
            if (!client->visit(client->state, (Edge){lower, upper}))
                return false;
    return true;
}

// A complete binary tree over the places in `second`, whose node v has the children 2v and 2v + 1
// and holds the latest place in `first` that the sweep has met under it.
typedef struct {
    int *latest;
    int leaves;
} Skyline;

// The highest place below `place` that was met after `time`, or NONE.
static int highest_since(const Skyline *skyline, int place, int time) {
    int v = skyline->leaves + place;
    while (v > 1 && !(v % 2 == 1 && skyline->latest[v - 1] > time))
        v /= 2;
    if (v == 1)
        return NONE;
    for (v--; v < skyline->leaves;)
        v = 2 * v + (skyline->latest[2 * v + 1] > time);
    return v - skyline->leaves;
}

// What an element covers is a staircase: each step is lower in `second` and later in `first`.
static bool visit_staircases(Context *ctx, int count, const Realizer *realizer, Client client) {
    int *permutation = realizer_permutation(ctx, count, realizer);
    Skyline skyline = {.leaves = 1};
    while (skyline.leaves < count)
        skyline.leaves *= 2;
    skyline.latest = mem_ints(ctx, 2 * (int64_t)skyline.leaves, NONE);
    bool going = true;
    for (int k = 0; going && k < count; k++) {
        if (k % 1024 == 0)
            context_progress(ctx, "finding the covers", k, count);
        for (int step = highest_since(&skyline, permutation[k], NONE); going && step != NONE;
             step = highest_since(&skyline, step, skyline.latest[skyline.leaves + step]))
            going = client.visit(client.state, (Edge){realizer->second[step], realizer->first[k]});
        for (int v = skyline.leaves + permutation[k]; v > 0; v /= 2)
            skyline.latest[v] = k;
    }
    FREE_EACH(ctx, permutation, skyline.latest);
    return going;
}

// Returns whether anything is left.
static bool remove_all(Word *set, const Word *other, int words) {
    Word left = 0;
    for (int w = 0; w < words; w++)
        left |= set[w] &= ~other[w];
    return left != 0;
}

typedef struct {
    const BitMatrix *above;
    int count;
    int *rising;
    int *depth; // the longest chain above each element that is done
    Word *open; // what may yet cover the element in hand
} Reduction;

static int least_open_depth(const Reduction *r) {
    int least = r->count, words = r->above->words;
    for (int x = bits_next(r->open, words, 0); x != NONE; x = bits_next(r->open, words, x + 1))
        least = min_int(least, r->depth[x]);
    return least;
}

// The first open element in a linear extension is a cover, and rules out all that is above it. One
// of the least depth rules out nothing, which is worth finding out where covers are many.
static bool visit_upper_covers(Reduction *r, int place, Client client) {
    enum { MANY_COVERS = 32 };
    int lower = r->rising[place], words = r->above->words;
    int found = 0, next_look = MANY_COVERS, least_depth = 0;
    memcpy(r->open, matrix_row(r->above, lower), (size_t)words * sizeof(Word));
    bool any = bits_next(r->open, words, 0) != NONE;
    while (any && ++place < r->count) {
        int upper = r->rising[place];
        if (!bits_has(r->open, upper))
            continue;
        if (!client.visit(client.state, (Edge){lower, upper}))
            return false;
        if (++found == next_look) {
            least_depth = least_open_depth(r);
            next_look *= 4;
        }
        r->depth[lower] = max_int(r->depth[lower], r->depth[upper] + 1);
        bits_remove(r->open, upper);
        if (r->depth[upper] > least_depth)
            any = remove_all(r->open, matrix_row(r->above, upper), words);
    }
    return true;
}

static bool visit_matrix(Context *ctx, Poset *poset, Client client) {
    Reduction r = {&poset->above, poset->count, poset_linear_extension(ctx, poset),
                   NEW(ctx, int, poset->count), NEW(ctx, Word, poset->above.words)};
    bool going = true;
    for (int place = poset->count - 1; going && place >= 0; place--) {
        if (place % 256 == 0)
            context_progress(ctx, "finding the covers", poset->count - place, poset->count);
        going = visit_upper_covers(&r, place, client);
    }
    FREE_EACH(ctx, r.rising, r.depth, r.open);
    return going;
}

bool poset_visit_covers(Context *ctx, Poset *poset, CoverVisitor *visit, void *state) {
    Client client = {visit, state};
    if (poset->series_parallel == ANSWER_YES)
        return tree_visit_joints(ctx, poset->count, &poset->tree, visit_joint, &client);
    if (poset->two_dimensional == ANSWER_YES)
        return visit_staircases(ctx, poset->count, &poset->realizer, client);
    return visit_matrix(ctx, poset, client);
}

// Two passes of a counting sort: by upper end into `lowers`, then by lower end into the result.
typedef struct {
    int count;
    int *lower_start, *upper_start, *lowers;
} Collector;

static bool count_cover(void *state, Edge cover) {
    Collector *collector = state;
    collector->lower_start[cover.lower + 1]++;
    collector->upper_start[cover.upper + 1]++;
    return ++collector->count <= MAX_SEGMENTS;
}

static bool file_cover(void *state, Edge cover) {
    Collector *collector = state;
    collector->lowers[collector->upper_start[cover.upper]++] = cover.lower;
    return true;
}

static EdgeVector sorted_covers(Context *ctx, Poset *poset, Collector *collector) {
    for (int x = 0; x < poset->count; x++) {
        collector->lower_start[x + 1] += collector->lower_start[x];
        collector->upper_start[x + 1] += collector->upper_start[x];
    }
    collector->lowers = NEW(ctx, int, collector->count);
    poset_visit_covers(ctx, poset, file_cover, collector);
    EdgeVector covers = {NEW(ctx, Edge, collector->count), collector->count, collector->count};
    for (int upper = 0, k = 0; upper < poset->count; upper++)
        for (; k < collector->upper_start[upper]; k++) {
            int lower = collector->lowers[k];
            covers.items[collector->lower_start[lower]++] = (Edge){lower, upper};
        }
    mem_free(ctx, collector->lowers);
    return covers;
}

const EdgeVector *poset_covers(Context *ctx, Poset *poset) {
    if (!poset->has_covers) {
        Collector collector = {.lower_start = NEW(ctx, int, poset->count + 1),
                               .upper_start = NEW(ctx, int, poset->count + 1)};
        if (poset_visit_covers(ctx, poset, count_cover, &collector)) {
            poset->covers = sorted_covers(ctx, poset, &collector);
            poset_keep(ctx, poset, poset->covers.items);
            poset->has_covers = true;
        }
        FREE_EACH(ctx, collector.lower_start, collector.upper_start);
    }
    return poset->has_covers ? &poset->covers : NULL;
}
