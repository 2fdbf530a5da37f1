// Which junctions and segments a figure has. Every cover of the order has a track (a rising path
// whose inner nodes are junctions), and every track is a true relation.
#ifndef HASSE_CONFLUENT_DIAGRAM_H
#define HASSE_CONFLUENT_DIAGRAM_H

#include "order/poset.h"

// A node is below another if it is no greater in both i and j. Turned by 45°, x is i - j and y is
// i + j. Elements have even coordinates, from their places in the realizer; junctions odd ones.
typedef struct {
    int i, j;
} GridPoint;

typedef struct {
    int element_count; // the first nodes are the poset's elements
    int node_count;    // the rest are junctions
    EdgeVector segments;
    GridPoint *grid; // for each node; NULL unless the diagram comes from a realizer
} Diagram;

static inline bool is_junction(const Diagram *diagram, int node) {
    return node >= diagram->element_count;
}

static inline bool has_junctions(const Diagram *diagram) {
    return diagram->node_count > diagram->element_count;
}

// Each realizer of an order of dimension two gives another crossing-free drawing. This one's is
// mirror-symmetric if any is; after that comes balance, then the order of first mention. Large
// orders keep the realizer they have.
Realizer best_realizer(Context *ctx, Poset *poset);
// The grid points of the elements.
GridPoint *realizer_grid(Context *ctx, int count, const Realizer *realizer);
// In O(n log n) time, however many there are.
int64_t count_junctions(Context *ctx, int count, const Realizer *realizer);

// The functions below return false, with nothing reported, past MAX_SEGMENTS. Junctions are
// numbered by j, then i. Segments are sorted by their upper ends in that same order, then from
// right to left.

// The covers of the completion, less an added top and bottom: free of crossings.
bool diagram_from_realizer(Context *ctx, int count, const Realizer *realizer, Diagram *diagram);
// The same diagram as from the tree's realizer, in linear time.
bool diagram_from_tree(Context *ctx, int count, const Tree *tree, Diagram *diagram);
// Whichever of the two suits the form of a poset of dimension at most two.
bool diagram_confluent(Context *ctx, Poset *poset, Diagram *diagram);

// A junction by what it means, so that it can be written down, added and taken out: the greatest
// elements below it and the least above it, each sorted by number.
typedef struct {
    IntVector lower, upper;
} Biclique;

typedef VECTOR(Biclique) Bicliques;

// One for each of the diagram's junctions.
Bicliques list_bicliques(Context *ctx, Poset *poset, const Diagram *diagram);
bool same_members(const IntVector *a, const IntVector *b);
// Whether each of `members` is at or above, or else at or below, one of `bounds`.
bool all_beyond(Context *ctx, Poset *poset, const IntVector *members, const IntVector *bounds,
                bool upward);
bool same_biclique(const Biclique *a, const Biclique *b);
// The covers among the elements and these junctions, which differ from each other. One junction is
// below another if all that is below it is below the other, and the reverse holds above. Its
// segments are sorted. Returns false past MAX_SEGMENTS or MAX_RELATION_ELEMENTS.
bool diagram_from_bicliques(Context *ctx, Poset *poset, const Bicliques *junctions,
                            Diagram *diagram);

#endif
