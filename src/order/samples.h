// The orders of the paper's experiments. The arithmetic is all on integers, so that a seed gives
// the same order on every platform.
#ifndef HASSE_ORDER_SAMPLES_H
#define HASSE_ORDER_SAMPLES_H

#include "base/numbers.h"
#include "order/poset.h"

// Uniform over the permutations of 0 .. count - 1.
int *sample_permutation(Context *ctx, Random *random, int count);
// Uniform over the permutations whose order is series-parallel, in linear expected time.
Tree sample_tree(Context *ctx, Random *random, int count);
// The paper's permutation of 0 .. 4k + 1, whose completion has quadratic size.
int *worst_case_permutation(Context *ctx, int k);

#endif
