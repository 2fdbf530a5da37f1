// Whether an order, given as a matrix, has dimension two, and where it has not. These functions
// leave scratch memory behind: call them inside a scope.
#ifndef HASSE_ORDER_DIMENSION_H
#define HASSE_ORDER_DIMENSION_H

#include "order/modules.h"
#include "order/poset.h"

typedef struct {
    int count;
    BitMatrix above, comparable;
} Comparisons;

// Shares the rows of `above`.
Comparisons comparisons_new(Context *ctx, int count, const BitMatrix *above);
// Of the order induced on `members`. Where left and right are free, lower numbers go left.
Decomposition decompose(Context *ctx, const Comparisons *order, const int *members, int count);
// Fills in a realizer of the whole order and checks it. False above dimension two.
bool find_realizer(Context *ctx, const Comparisons *order, Realizer *realizer);

#endif
