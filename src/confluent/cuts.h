// Cuts of the completion that could become junctions above dimension two. Whichever are chosen,
// the covers among them and the elements are a right diagram of the order, in which every
// junction has at least two segments below and two above.
#ifndef HASSE_CONFLUENT_CUTS_H
#define HASSE_CONFLUENT_CUTS_H

#include "confluent/diagram.h"

typedef struct {
    Word *below, *above; // the elements on either side
    uint64_t hash;
} Cut;

typedef struct {
    int element_count, words;
    const EdgeVector *covers;
    BitMatrix down, up; // of each element, itself included
    VECTOR(Cut) cuts;
    // The first cuts stand for large complete bipartite sets of covers that overlap little.
    int biclique_count;
} CutSet;

// A bounded number of cuts, never the whole of a large completion. The poset has covers.
CutSet candidate_cuts(Context *ctx, Poset *poset);
// The cut that a symmetry of the order makes of another; it is added if it is new.
int image_of_cut(Context *ctx, CutSet *set, int cut, const int *element_image);
Diagram diagram_with_cuts(Context *ctx, const CutSet *set, const bool *chosen);

#endif
