// Stable sorting of indices, so that ties fall the same way on every platform.
#ifndef HASSE_BASE_SORT_H
#define HASSE_BASE_SORT_H

#include "base/memory.h"

// 0, 1, ..., count - 1.
int *identity_order(Context *ctx, int count);
// Sorts `items` by rising key[item].
void sort_by_key(Context *ctx, int *items, int count, const double *key);
// 0, 1, ..., count - 1 by rising key.
int *order_by_key(Context *ctx, int count, const double *key);
void sort_ints(int *items, int count);

#endif
