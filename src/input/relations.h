// Relations as a source states them, each with its place, and the order that they make.
#ifndef HASSE_INPUT_RELATIONS_H
#define HASSE_INPUT_RELATIONS_H

#include "document/document.h"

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

// Makes the order on `count` elements, or returns false with the numbers of a cycle's edges.
// Afterwards hub h is node count + h in `edges`.
bool relations_close(Context *ctx, Relations *relations, int count, Poset *poset, IntVector *cycle);
void report_cycle(Context *ctx, const Relations *relations, const IntVector *cycle,
                  const Element *elements, int count);
void relations_free(Context *ctx, Relations *relations);

// The refusal of more than MAX_RELATION_ELEMENTS elements.
void report_too_many_elements(Context *ctx, Span at);

#endif
