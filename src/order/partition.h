// Ordered partition refinement on a comparability graph. A pivot splits a class into the elements
// that are comparable to it, which go to the side that faces the pivot, and the others.
#ifndef HASSE_ORDER_PARTITION_H
#define HASSE_ORDER_PARTITION_H

#include "base/bitset.h"
#include "base/vector.h"

static inline int count_common(const Word *set, const Word *other, int words) {
    int count = 0;
    for (int w = 0; w < words; w++)
        if (set[w] & other[w])
            count += __builtin_popcountll(set[w] & other[w]);
    return count;
}

// The places start .. end - 1.
typedef struct {
    int start, end;
} Range;

static inline int range_size(Range range) {
    return range.end - range.start;
}

// The halves of a class that was split, which have yet to refine each other.
typedef struct {
    Range smaller, larger;
} Halves;

typedef struct {
    Context *ctx;
    const BitMatrix *comparable;
    int *element;  // at each place
    int *place;    // of each element
    int *class_of; // each element
    Range *classes;
    int class_count;
    Range focus;
    Word *focused;   // the elements in the focus
    Word *unsettled; // those of them that share their class
    int unsettled_count;
    VECTOR(Halves) pending;
    int *moved, *hits, *touched, *pivots; // scratch
    Word *splitters;                      // scratch
} Partition;

// With room for all `count` elements of the graph.
Partition partition_new(Context *ctx, const BitMatrix *comparable, int count);
// Makes `members` the only class.
void partition_reset(Partition *partition, const int *members, int count);
// Moves `chosen` to the front of its class, which must be a module with other elements in it, and
// refines the rest into the maximal modules without it. Quadratic at worst, and mostly 64 times
// less.
void partition_around(Partition *partition, int chosen);

static inline Range partition_class_at(const Partition *partition, int place) {
    return partition->classes[partition->class_of[partition->element[place]]];
}

#endif
