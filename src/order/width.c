// Width by bipartite matching. By Dilworth's theorem the largest antichain is as large as the
// fewest chains that hold every element, and those come from a maximum matching of elements to
// elements above them.
#include "order/poset.h"

#include "base/numbers.h"
#include <string.h>

typedef struct {
    const BitMatrix *above;
    int *successor, *predecessor; // in the chains so far, or NONE
    int *rival;                   // for each lower element in this round: who wants its successor
    int *root;                    // and where that search began
    IntVector queue;
    Word *reached, *matched; // upper elements
} Matching;

// Gives `lower` a free successor, and its old one to its rival, and so on back to the root. Failing
// that, it queues the elements that would have to give up their successors to it.
static bool augment(Context *ctx, Matching *m, int lower) {
    const Word *row = matrix_row(m->above, lower);
    for (int w = 0; w < m->above->words; w++)
        if (row[w] & ~m->matched[w]) {
            int upper = w * 64 + __builtin_ctzll(row[w] & ~m->matched[w]);
            bits_add(m->matched, upper);
            bits_add(m->reached, upper);
            for (; upper != NONE; lower = m->rival[lower]) {
                m->predecessor[upper] = lower;
                swap_ints(&m->successor[lower], &upper);
            }
            return true;
        }
    for (int w = 0; w < m->above->words; w++) {
        for (Word rest = row[w] & ~m->reached[w]; rest; rest &= rest - 1) {
            int holder = m->predecessor[w * 64 + __builtin_ctzll(rest)];
            m->rival[holder] = lower;
            m->root[holder] = m->root[lower];
            PUSH(ctx, &m->queue, holder);
        }
        m->reached[w] |= row[w];
    }
    return false;
}

int largest_antichain(Context *ctx, Poset *poset) {
    const BitMatrix *above = poset_above(ctx, poset);
    int count = poset->count, chains = count;
    void *scope = mem_enter(ctx);
    Matching m = {.above = above,
                  .successor = mem_ints(ctx, count, NONE),
                  .predecessor = mem_ints(ctx, count, NONE),
                  .rival = NEW(ctx, int, count),
                  .root = NEW(ctx, int, count),
                  .reached = NEW(ctx, Word, above->words),
                  .matched = NEW(ctx, Word, above->words)};
    const int *rising = poset_linear_extension(ctx, poset);
    // A round searches from the ends of all chains at once, each up to its first augmenting path.
    for (int before = count + 1; chains < before; m.queue.count = 0) {
        context_progress(ctx, "finding the width", 0, 0);
        before = chains;
        memset(m.reached, 0, (size_t)above->words * sizeof(Word));
        for (int k = count - 1; k >= 0; k--)
            if (m.successor[rising[k]] == NONE)
                PUSH(ctx, &m.queue, m.root[rising[k]] = rising[k]);
        for (int next = 0; next < m.queue.count; next++)
            if (m.successor[m.root[m.queue.items[next]]] == NONE)
                chains -= augment(ctx, &m, m.queue.items[next]);
    }
    mem_leave(ctx, scope);
    return chains;
}
