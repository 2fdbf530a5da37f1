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

typedef struct {
    Poset outline;   // its elements are the parts
    int *part_of;    // for each element
    Embedding inner; // the parts side by side
    // The node through which all tracks come into a part, and that through which they leave: its
    // only minimal or maximal element, or else a junction.
    int *entry, *exit;
} Parts;

// `level` guides the choice of realizers. Returns false past MAX_SEGMENTS.
bool split_into_parts(Context *ctx, Poset *poset, const int *level, Parts *parts);
// The diagram of the whole order, from a diagram of its outline.
Embedding assemble_parts(Context *ctx, const Parts *parts, const Diagram *outline);
// The traditional diagram, in which nothing has a fixed side.
Embedding embed_covers(Context *ctx, int count, const EdgeVector *covers);

#endif
