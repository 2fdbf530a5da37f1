// Width by bipartite matching. By Dilworth's theorem the largest antichain is as large as the
// fewest chains that hold every element, and those come from a maximum matching of elements to
// elements above them.
#include "order/poset.h"

#include <string.h>

typedef struct {
    const BitMatrix *above;
    int count;
    int *successor, *predecessor; // in the chains so far, or NONE
    int *reached_from;            // for each upper element in this round
    int *root;                    // for each lower element: where its search began
    int *queue;
    Word *unreached, *unmatched; // upper elements
} Matching;

static int first_common(const Word *set, const Word *other, int words) {
    for (int w = 0; w < words; w++)
        if (set[w] & other[w])
            return w * 64 + __builtin_ctzll(set[w] & other[w]);
    return NONE;
}

static void augment(Matching *m, int lower, int upper) {
    bits_remove(m->unmatched, upper);
    bits_remove(m->unreached, upper);
    for (;;) {
        int released = m->successor[lower];
        m->successor[lower] = upper;
        m->predecessor[upper] = lower;
        if (released == NONE)
            return;
        upper = released;
        lower = m->reached_from[released];
    }
}

// Queues the elements that would have to give up their successors to `lower`.
static int queue_rivals(Matching *m, int lower, int queued) {
    const Word *row = matrix_row(m->above, lower);
    for (int w = 0; w < m->above->words; w++) {
        for (Word rest = row[w] & m->unreached[w]; rest; rest &= rest - 1) {
            int upper = w * 64 + __builtin_ctzll(rest);
            m->reached_from[upper] = lower;
            m->root[m->predecessor[upper]] = m->root[lower];
            m->queue[queued++] = m->predecessor[upper];
        }
        m->unreached[w] &= ~row[w];
    }
    return queued;
}

// Searches from the ends of all chains at once, each up to its first augmenting path.
static int augment_round(Matching *m, const int *rising) {
    int queued = 0, gained = 0;
    memset(m->unreached, 0xff, (size_t)m->above->words * sizeof(Word));
    for (int k = m->count - 1; k >= 0; k--)
        if (m->successor[rising[k]] == NONE)
            m->queue[queued++] = m->root[rising[k]] = rising[k];
    for (int next = 0; next < queued; next++) {
        int lower = m->queue[next];
        if (m->successor[m->root[lower]] != NONE)
            continue;
        int upper = first_common(matrix_row(m->above, lower), m->unmatched, m->above->words);
        if (upper == NONE) {
            queued = queue_rivals(m, lower, queued);
        } else {
            augment(m, lower, upper);
            gained++;
        }
    }
    return gained;
}

int largest_antichain(Context *ctx, Poset *poset) {
    const BitMatrix *above = poset_above(ctx, poset);
    int count = poset->count;
    void *scope = mem_enter(ctx);
    Matching m = {.above = above,
                  .count = count,
                  .successor = mem_ints(ctx, count, NONE),
                  .predecessor = mem_ints(ctx, count, NONE),
                  .reached_from = NEW(ctx, int, count),
                  .root = NEW(ctx, int, count),
                  .queue = NEW(ctx, int, count),
                  .unreached = NEW(ctx, Word, above->words),
                  .unmatched = NEW(ctx, Word, above->words)};
    memset(m.unmatched, 0xff, (size_t)above->words * sizeof(Word));
    int *rising = poset_linear_extension(ctx, poset);
    int chains = count;
    for (int gained = 1; gained > 0; chains -= gained) {
        context_progress(ctx, "finding the width", 0, 0);
        gained = augment_round(&m, rising);
    }
    mem_leave(ctx, scope);
    return chains;
}
