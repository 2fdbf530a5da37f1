// Relations as a source states them, each with its place, and the order that they make.
#ifndef HASSE_INPUT_RELATIONS_H
#define HASSE_INPUT_RELATIONS_H

#include "input/outcome.h"

// A zeroed list is empty. An end of an edge is an element, or a hub if it is negative.
typedef struct {
    EdgeVector edges;
    VECTOR(Span) places;
    int hub_count;
} Relations;

void relations_add(Context *ctx, Relations *relations, int lower, int upper, Span at);
// Each of `lower` below each of `upper`, at a cost that is their sum and not their product.
void relations_add_all(Context *ctx, Relations *relations, const int *lower, int lower_count,
                       const int *upper, int upper_count, Span at);

// Makes the order on the document's `count` elements. A cycle is merged, if its settings say so, or
// else reported, and false returned. Afterwards hub h is node count + h in `edges`.
bool relations_close(Context *ctx, Relations *relations, int count, Document *document);

#endif
