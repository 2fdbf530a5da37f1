#include "base/sort.h"

#include "base/numbers.h"
#include <stdlib.h>
#include <string.h>

enum { SHORT_RUN = 16 };

int *identity_order(Context *ctx, int count) {
    int *items = NEW(ctx, int, count);
    for (int i = 0; i < count; i++)
        items[i] = i;
    return items;
}

static void insertion_sort(int *items, int count, const double *key) {
    for (int i = 1; i < count; i++)
        for (int j = i; j > 0 && key[items[j]] < key[items[j - 1]]; j--)
            swap_ints(&items[j], &items[j - 1]);
}

static void merge(int *items, int middle, int count, const double *key, int *spare) {
    memcpy(spare, items, (size_t)middle * sizeof *items);
    for (int left = 0, right = middle, next = 0; left < middle; next++) {
        bool from_right = right < count && key[items[right]] < key[spare[left]];
        items[next] = from_right ? items[right++] : spare[left++];
    }
}

void sort_by_key(Context *ctx, int *items, int count, const double *key) {
    for (int first = 0; first < count; first += SHORT_RUN)
        insertion_sort(items + first, min_int(SHORT_RUN, count - first), key);
    if (count <= SHORT_RUN)
        return;
    int *spare = mem_resize(ctx, NULL, count, sizeof(int));
    for (int run = SHORT_RUN; run < count; run *= 2)
        for (int first = 0; first + run < count; first += 2 * run)
            merge(items + first, run, min_int(2 * run, count - first), key, spare);
    mem_free(ctx, spare);
}

int *order_by_key(Context *ctx, int count, const double *key) {
    int *items = identity_order(ctx, count);
    sort_by_key(ctx, items, count, key);
    return items;
}

static int compare_ints(const void *left, const void *right) {
    return *(const int *)left - *(const int *)right;
}

void sort_ints(int *items, int count) {
    qsort(items, (size_t)count, sizeof *items, compare_ints);
}

Buckets fill_buckets(Context *ctx, const int *items, int count, const int *key, int keys) {
    Buckets buckets = {NEW(ctx, int, keys + 1), NEW(ctx, int, count)};
    for (int i = 0; i < count; i++)
        buckets.start[key[items ? items[i] : i]]++;
    for (int k = 0; k < keys; k++)
        buckets.start[k + 1] += buckets.start[k];
    for (int i = count - 1; i >= 0; i--)
        buckets.items[--buckets.start[key[items ? items[i] : i]]] = items ? items[i] : i;
    return buckets;
}
