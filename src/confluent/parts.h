// An order as two-dimensional parts, each with its crossing-free diagram, set into an outline: the
// order that is left when every part shrinks to a point. An order of dimension two is one part.
#ifndef HASSE_CONFLUENT_PARTS_H
#define HASSE_CONFLUENT_PARTS_H

#include "confluent/diagram.h"

// Of two nodes or segments of one part that pass the same height, the one with the lower `turn`
// is on the left. `part` is NONE for those that belong to the outline.
typedef struct {
    int part, turn;
} Standing;

typedef VECTOR(Standing) StandingVector;

typedef struct {
    Diagram diagram;
    int part_count;
    StandingVector nodes, segments;
} Embedding;

#define NO_STANDING ((Standing){NONE, 0})

// With the junctions that the parts need, and no others. Returns false past MAX_SEGMENTS.
bool embed_parts(Context *ctx, Poset *poset, Embedding *embedding);
// The traditional diagram, in which nothing has a fixed side.
Embedding embed_covers(Context *ctx, int count, const EdgeVector *covers);
// Returns its number.
int embed_node(Context *ctx, Embedding *embedding, Standing standing);
void embed_segment(Context *ctx, Embedding *embedding, Edge segment, Standing standing);

// The order among a diagram's nodes and, numbered after them, cuts of the completion that could
// become junctions. Whichever are chosen, the covers among them and the elements are a right
// diagram of the order, in which every junction has at least two segments below and two above.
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
