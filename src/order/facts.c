// Height, width and gradedness. In dimension two, the longest chain and antichain are the longest
// rising and falling subsequences of a permutation. A rank function exists if the levels at the
// ends of all covers can be tied.
#include "order/poset.h"

#include "base/bounds.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "order/levels.h"

typedef struct {
    LevelTies ties;
    bool ranked;
    int64_t covers, most_covers;
    int *chain; // the longest one above each element, if the covers come from the top down
} Survey;

static bool survey_cover(void *state, Edge cover) {
    Survey *survey = state;
    survey->ranked = survey->ranked && tie_levels(&survey->ties, cover, 1);
    if (survey->chain)
        survey->chain[cover.lower] =
            max_int(survey->chain[cover.lower], survey->chain[cover.upper] + 1);
    return ++survey->covers <= survey->most_covers;
}

// A spanning tree of a joint's covers ties the same ranks as all of them.
static bool survey_joint(void *state, Fringe below, Fringe above) {
    Survey *survey = state;
    survey->covers += (int64_t)below.count * above.count;
    for (int x = below.head; x != NONE && survey->ranked; x = below.next[x])
        survey->ranked = tie_levels(&survey->ties, (Edge){x, above.head}, 1);
    for (int x = above.head; x != NONE && survey->ranked; x = above.next[x])
        survey->ranked = tie_levels(&survey->ties, (Edge){below.head, x}, 1);
    return true;
}

// The longest subsequence of `values` in which sign * value rises, by patience sorting.
static int longest_run(Context *ctx, const int *values, int count, int sign) {
    int *lowest_end = NEW(ctx, int, count), longest = 0;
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
    Survey survey = {.ties = {identity_order(ctx, count), NEW(ctx, int, count)},
                     .ranked = true,
                     .most_covers = count <= MAX_RELATION_ELEMENTS ? INT64_MAX : MAX_SEGMENTS,
                     .chain = realizer ? NULL : NEW(ctx, int, count)};
    bool complete = tree ? tree_visit_joints(ctx, count, tree, survey_joint, &survey)
                         : poset_visit_covers(ctx, poset, survey_cover, &survey);
    Facts facts = {.covers = complete ? survey.covers : NONE, .ranked = ANSWER_NO};
    if (survey.ranked)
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
