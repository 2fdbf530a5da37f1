// Height, width and gradedness. In dimension two, the longest chain and antichain are the longest
// rising and falling subsequences of a permutation. A union-find with offsets tells whether a rank
// function exists.
#include "order/poset.h"

#include "base/bounds.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "order/tree.h"

// Union-find over the elements whose ranks are tied to each other by covers.
typedef struct {
    int *parent;
    int *rise; // from the parent's rank to the element's
    bool consistent;
} Ranks;

// Returns the root, and adds the element's rank above it to `rank`.
static int find_root(Ranks *ranks, int x, int *rank) {
    while (ranks->parent[x] != x) {
        int parent = ranks->parent[x];
        ranks->rise[x] += ranks->rise[parent];
        ranks->parent[x] = ranks->parent[parent];
        *rank += ranks->rise[x];
        x = ranks->parent[x];
    }
    return x;
}

static void tie_ranks(Ranks *ranks, Edge cover) {
    if (!ranks->consistent)
        return;
    int lower_rank = 0, upper_rank = 0;
    int lower_root = find_root(ranks, cover.lower, &lower_rank);
    int upper_root = find_root(ranks, cover.upper, &upper_rank);
    if (lower_root == upper_root) {
        ranks->consistent = upper_rank == lower_rank + 1;
    } else {
        ranks->parent[upper_root] = lower_root;
        ranks->rise[upper_root] = lower_rank + 1 - upper_rank;
    }
}

typedef struct {
    Ranks ranks;
    int64_t covers, most_covers;
    int *chain; // the longest one above each element, if the covers come from the top down
} Survey;

static bool survey_cover(void *state, Edge cover) {
    Survey *survey = state;
    tie_ranks(&survey->ranks, cover);
    if (survey->chain)
        survey->chain[cover.lower] =
            max_int(survey->chain[cover.lower], survey->chain[cover.upper] + 1);
    return ++survey->covers <= survey->most_covers;
}

// A spanning tree of a joint's covers ties the same ranks as all of them.
static bool survey_joint(void *state, Fringe below, Fringe above) {
    Survey *survey = state;
    survey->covers += (int64_t)below.count * above.count;
    for (int x = below.head; x != NONE; x = below.next[x])
        tie_ranks(&survey->ranks, (Edge){x, above.head});
    for (int x = above.head; x != NONE; x = above.next[x])
        tie_ranks(&survey->ranks, (Edge){below.head, x});
    return true;
}

// The longest subsequence of `values` in which sign * value rises, by patience sorting.
static int longest_run(Context *ctx, const int *values, int count, int sign) {
    int *lowest_end = NEW(ctx, int, count);
    int longest = 0;
    for (int k = 0; k < count; k++) {
        int low = 0, high = longest;
        while (low < high) {
            int middle = (low + high) / 2;
            if (lowest_end[middle] < sign * values[k])
                low = middle + 1;
            else
                high = middle;
        }
        lowest_end[low] = sign * values[k];
        longest = max_int(longest, low + 1);
    }
    return longest;
}

Facts poset_facts(Context *ctx, Poset *poset) {
    const Realizer *realizer = poset_realizer(ctx, poset);
    const Tree *tree = poset_tree(ctx, poset);
    int count = poset->count;
    void *scope = mem_enter(ctx);
    Survey survey = {.ranks = {identity_order(ctx, count), NEW(ctx, int, count), true},
                     .most_covers = count <= MAX_RELATION_ELEMENTS ? INT64_MAX : MAX_SEGMENTS,
                     .chain = realizer ? NULL : NEW(ctx, int, count)};
    bool complete = tree ? tree_visit_joints(ctx, count, tree, survey_joint, &survey)
                         : poset_visit_covers(ctx, poset, survey_cover, &survey);
    Facts facts = {.covers = complete ? survey.covers : NONE, .ranked = ANSWER_NO};
    if (survey.ranks.consistent)
        facts.ranked = complete ? ANSWER_YES : ANSWER_UNKNOWN;
    if (realizer) {
        int *permutation = realizer_permutation(ctx, count, realizer);
        facts.height = longest_run(ctx, permutation, count, 1);
        facts.width = longest_run(ctx, permutation, count, -1);
    } else {
        for (int x = 0; x < count; x++)
            facts.height = max_int(facts.height, survey.chain[x] + 1);
        facts.width = largest_antichain(ctx, poset);
    }
    mem_leave(ctx, scope);
    return facts;
}
