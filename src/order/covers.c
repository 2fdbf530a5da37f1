// Transitive reduction: the covers of an order. A series-parallel tree has them at its joints, a
// realizer as staircases in its dominance drawing, and a matrix yields them by a scan along a
// linear extension.
#include "order/poset.h"

#include "base/bounds.h"
#include "base/numbers.h"
#include <limits.h>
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

// The highest place below `place` that was met after `time`, or NONE. `latest` is a complete binary
// tree over the places in `second`, whose node v has the children 2v and 2v + 1 and holds the
// latest place in `first` that the sweep has met under it.
static int highest_since(const int *latest, int leaves, int place, int time) {
    int v = leaves + place;
    while (v > 1 && !(v % 2 == 1 && latest[v - 1] > time))
        v /= 2;
    if (v == 1)
        return NONE;
    for (v--; v < leaves;)
        v = 2 * v + (latest[2 * v + 1] > time);
    return v - leaves;
}

// What an element covers is a staircase: each step is lower in `second` and later in `first`.
static bool visit_staircases(Context *ctx, int count, const Realizer *realizer, Client client) {
    int *permutation = realizer_permutation(ctx, count, realizer), leaves = 1;
    while (leaves < count)
        leaves *= 2;
    int *latest = mem_ints(ctx, 2 * (int64_t)leaves, NONE);
    bool going = true;
    for (int k = 0; going && k < count; k++) {
        if (k % 1024 == 0)
            context_progress(ctx, "finding the covers", k, count);
        for (int step = highest_since(latest, leaves, permutation[k], NONE); going && step != NONE;
             step = highest_since(latest, leaves, step, latest[leaves + step]))
            going = client.visit(client.state, (Edge){realizer->second[step], realizer->first[k]});
        for (int v = leaves + permutation[k]; v > 0; v /= 2)
            latest[v] = k;
    }
    FREE_EACH(ctx, permutation, latest);
    return going;
}

// Returns whether anything is left.
static bool remove_all(Word *set, const Word *other, int words) {
    Word left = 0;
    for (int w = 0; w < words; w++)
        left |= set[w] &= ~other[w];
    return left != 0;
}

static int least_depth(const Word *set, int words, const int *depth) {
    int least = INT_MAX;
    for (int x = -1; (x = bits_next(set, words, x + 1)) != NONE;)
        least = min_int(least, depth[x]);
    return least;
}

// The first open element in a linear extension is a cover, and rules out all that is above it. One
// of the least depth rules out nothing, which is worth finding out where covers are many.
static bool visit_matrix(Context *ctx, Poset *poset, Client client) {
    enum { MANY_COVERS = 32 };
    int count = poset->count, words = poset->above.words;
    int *rising = poset_linear_extension(ctx, poset);
    int *depth = NEW(ctx, int, count);  // the longest chain above each element that is done
    Word *open = NEW(ctx, Word, words); // what may yet cover the element in hand
    bool going = true;
    for (int place = count - 1; going && place >= 0; place--) {
        if (place % 256 == 0)
            context_progress(ctx, "finding the covers", count - place, count);
        int lower = rising[place], found = 0, next_look = MANY_COVERS, least = 0;
        memcpy(open, matrix_row(&poset->above, lower), (size_t)words * sizeof(Word));
        bool any = bits_next(open, words, 0) != NONE;
        for (int k = place + 1; any && going && k < count; k++) {
            int upper = rising[k];
            if (!bits_has(open, upper))
                continue;
            going = client.visit(client.state, (Edge){lower, upper});
            if (++found == next_look) {
                least = least_depth(open, words, depth);
                next_look *= 4;
            }
            depth[lower] = max_int(depth[lower], depth[upper] + 1);
            bits_remove(open, upper);
            if (depth[upper] > least)
                any = remove_all(open, matrix_row(&poset->above, upper), words);
        }
    }
    FREE_EACH(ctx, rising, depth, open);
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
    Collector *c = state;
    c->lower_start[cover.lower + 1]++;
    c->upper_start[cover.upper + 1]++;
    return ++c->count <= MAX_SEGMENTS;
}

static bool file_cover(void *state, Edge cover) {
    Collector *c = state;
    c->lowers[c->upper_start[cover.upper]++] = cover.lower;
    return true;
}

const EdgeVector *poset_covers(Context *ctx, Poset *poset) {
    if (poset->covers.items)
        return &poset->covers;
    int count = poset->count;
    Collector c = {0, NEW(ctx, int, count + 1), NEW(ctx, int, count + 1), NULL};
    if (poset_visit_covers(ctx, poset, count_cover, &c)) {
        for (int x = 0; x < count; x++) {
            c.lower_start[x + 1] += c.lower_start[x];
            c.upper_start[x + 1] += c.upper_start[x];
        }
        c.lowers = NEW(ctx, int, c.count);
        poset_visit_covers(ctx, poset, file_cover, &c);
        Edge *sorted = NEW(ctx, Edge, c.count);
        for (int upper = 0, k = 0; upper < count; upper++)
            for (; k < c.upper_start[upper]; k++)
                sorted[c.lower_start[c.lowers[k]]++] = (Edge){c.lowers[k], upper};
        poset->covers = (EdgeVector){poset_keep(ctx, poset, sorted), c.count, c.count};
    }
    FREE_EACH(ctx, c.lower_start, c.upper_start, c.lowers);
    return poset->covers.items ? &poset->covers : NULL;
}
