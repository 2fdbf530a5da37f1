// Cuts of the completion that could become junctions above dimension two. Whichever are chosen,
// the covers among them and the elements are a right diagram of the order, in which every
// junction has at least two segments below and two above.
#ifndef HASSE_CONFLUENT_CUTS_H
#define HASSE_CONFLUENT_CUTS_H

#include "confluent/parts.h"

// The order among a diagram's nodes and, numbered after them, some further cuts.
typedef struct {
    int count;
    int large; // the cuts before this one stand for large bicliques that overlap little
    BitMatrix above, below; // strictly
} Completion;

// With at most `most` cuts, each of which stands for a complete bipartite set of segments. Those
// that stand for many come first. It takes memory quadratic in the nodes.
Completion complete_partly(Context *ctx, const Diagram *diagram, int most);
// The diagram that `completion` was made from, with its large cuts as junctions.
Embedding with_large_cuts(Context *ctx, const Completion *completion, const Embedding *given);

// For two comparable nodes: whether none of `nodes` lies between them.
static inline bool is_cover_among(const Completion *completion, const Word *nodes, Edge pair) {
    const Word *above = matrix_row(&completion->above, pair.lower);
    const Word *below = matrix_row(&completion->below, pair.upper);
    for (int w = 0; w < completion->above.words; w++)
        if (above[w] & below[w] & nodes[w])
            return false;
    return true;
}

#endif
