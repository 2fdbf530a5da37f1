// The Dedekind-MacNeille completion, found from the bottom up. A cut is coded by the minimal
// elements of its upper set; joining it with each minimal element outside its lower set reaches
// all of its covers. Elements are renumbered here so that the order rises with the numbers.
#include "order/families/growth.h"

#include "base/numbers.h"
#include <string.h>

// In words of bit sets: some seconds.
#define MOST_WORK 6000000000

typedef struct {
    int count, words;
    BitMatrix up, down; // each with the element itself
    int *up_end;        // the words of an `up` row from this one on are zero
    int64_t work;
} Cones;

static Cones cones_new(Context *ctx, const Graph *graph, const int *rising) {
    int n = graph->count;
    int *place = NEW(ctx, int, n);
    for (int i = 0; i < n; i++)
        place[rising[i]] = i;
    Cones cones = {n, bits_words(n), matrix_new(ctx, n, n), matrix_new(ctx, n, n), NEW(ctx, int, n),
                   0};
    for (int i = n - 1; i >= 0; i--) {
        bits_add(matrix_row(&cones.up, i), i);
        cones.up_end[i] = i / 64 + 1;
        for (int k = graph->up.start[rising[i]]; k < graph->up.start[rising[i] + 1]; k++) {
            int j = place[graph->up.node[k]];
            bits_unite(matrix_row(&cones.up, i), matrix_row(&cones.up, j), cones.words);
            cones.up_end[i] = max_int(cones.up_end[i], cones.up_end[j]);
        }
    }
    for (int i = 0; i < n; i++) {
        bits_add(matrix_row(&cones.down, i), i);
        for (int k = graph->down.start[rising[i]]; k < graph->down.start[rising[i] + 1]; k++)
            bits_unite(matrix_row(&cones.down, i),
                       matrix_row(&cones.down, place[graph->down.node[k]]), i / 64 + 1);
    }
    return cones;
}

// Lists the minimal members of an up-set that lies in the words `from` to `end`, and empties it.
static Code take_minimal(Cones *cones, Word *set, int from, int end, int *minimal) {
    int length = 0;
    for (int v = bits_next(set, end, 64 * from); v != NONE; v = bits_next(set, end, v + 1)) {
        minimal[length++] = v;
        const Word *up = matrix_row(&cones->up, v);
        for (int w = v / 64; w < cones->up_end[v]; w++)
            set[w] &= ~up[w];
        cones->work += cones->up_end[v] - v / 64 + 4;
    }
    cones->work += end - from;
    return (Code){minimal, length};
}

static void fill(const Cones *cones, Word *set) {
    memset(set, 0xff, (size_t)cones->words * sizeof(Word));
    if (cones->count % 64)
        set[cones->words - 1] >>= 64 - cones->count % 64;
}

// The cut's upper set, and all that is not in its lower set.
static void expand_cut(Cones *cones, Code cut, Word *upper, Word *outside, const Word *all) {
    memset(upper, 0, (size_t)cones->words * sizeof(Word));
    fill(cones, outside);
    for (int i = 0; i < cut.length; i++) {
        bits_unite(upper, matrix_row(&cones->up, cut.items[i]), cones->words);
        bits_intersect(outside, matrix_row(&cones->down, cut.items[i]), cones->words);
    }
    for (int w = 0; w < cones->words; w++)
        outside[w] ^= all[w];
    cones->work += 2 * (int64_t)cut.length * cones->words;
}

static void find_cuts(Context *ctx, Family *family, Cones *cones) {
    int words = cones->words;
    BitMatrix sets = matrix_new(ctx, 3, cones->count);
    Word *all = matrix_row(&sets, 0);
    Word *upper = matrix_row(&sets, 1);
    Word *set = matrix_row(&sets, 2);
    int *candidates = NEW(ctx, int, cones->count);
    int *code = NEW(ctx, int, cones->count);
    fill(cones, all);
    fill(cones, set);
    Search search =
        search_from(ctx, family, take_minimal(cones, set, 0, words, code), cones->count);
    for (int length; (length = search_next(&search)) != NONE;) {
        expand_cut(cones, (Code){search.scratch, length}, upper, set, all);
        int candidate_count = take_minimal(cones, set, 0, words, candidates).length;
        bool reached_top = false;
        for (int i = 0; i < candidate_count; i++) {
            int v = candidates[i];
            for (int w = v / 64; w < cones->up_end[v]; w++)
                set[w] = upper[w] & matrix_row(&cones->up, v)[w];
            Code join = take_minimal(cones, set, v / 64, cones->up_end[v], code);
            if (join.length > 0 || !reached_top)
                search_reach(&search, join);
            reached_top = reached_top || join.length == 0;
        }
        if (cones->work > MOST_WORK)
            family->status = FAMILY_TOO_MUCH_WORK;
        context_progress(ctx, "completing the order", search.current, 0);
    }
}

void family_completion(Context *ctx, Family *family, Poset *poset) {
    const EdgeVector *covers = operand_covers(ctx, family, poset);
    if (!covers)
        return;
    Graph graph = graph_new(ctx, poset->count, covers->items, covers->count);
    const int *rising = graph_rising_order(ctx, &graph);
    Cones cones = cones_new(ctx, &graph, rising);
    find_cuts(ctx, family, &cones);
    int *number = NEW(ctx, int, family->count);
    for (int cut = 0, added = poset->count; cut < family->count; cut++) {
        Code code = family_code(family, cut);
        number[cut] = code.length == 1 ? rising[code.items[0]] : added++;
    }
    for (int e = 0; e < family->edges.count; e++) {
        Edge *edge = &family->edges.items[e];
        *edge = (Edge){number[edge->lower], number[edge->upper]};
    }
}
