// Properties of small orders straight from their definitions, sharing no code with src/order.
#ifndef HASSE_TESTS_DEFINITIONS_H
#define HASSE_TESTS_DEFINITIONS_H

#include "base/graph.h"

enum { MOST_PLAIN_ELEMENTS = 63 };

typedef uint64_t Subset;

typedef struct {
    int count;
    Subset above[MOST_PLAIN_ELEMENTS], below[MOST_PLAIN_ELEMENTS]; // strictly
} PlainOrder;

static inline Subset only(int x) {
    return (Subset)1 << x;
}

static inline Subset everything(const PlainOrder *order) {
    return only(order->count) - 1;
}

static inline bool plain_less(const PlainOrder *order, int a, int b) {
    return order->above[a] & only(b);
}

static inline bool plain_cover(const PlainOrder *order, int lower, int upper) {
    return plain_less(order, lower, upper) && !(order->above[lower] & order->below[upper]);
}

PlainOrder plain_from_relations(int count, const EdgeVector *relations);
PlainOrder plain_from_permutation(const int *values, int count);
// Of the order induced on `members`, by Gallai's test: no incomparable pair forces its reverse.
bool plain_two_dimensional(const PlainOrder *order, Subset members);
// No four elements form an N.
bool plain_series_parallel(const PlainOrder *order);
bool plain_lattice(const PlainOrder *order);
bool plain_ranked(const PlainOrder *order);
bool plain_module(const PlainOrder *order, Subset members);
// The most elements in `among` that are pairwise comparable, or pairwise incomparable.
int plain_largest(const PlainOrder *order, Subset among, bool comparable);

#endif
