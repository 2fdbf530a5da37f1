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

// Those with the key k are items[start[k]] .. items[start[k + 1] - 1].
typedef struct {
    int *start, *items;
} Buckets;

// A counting sort of `items`, or of 0 .. count - 1 if that is NULL, by keys from 0 to keys - 1.
Buckets fill_buckets(Context *ctx, const int *items, int count, const int *key, int keys);

#endif
