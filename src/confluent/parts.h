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

#endif
