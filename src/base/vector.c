#include "base/vector.h"

#include <limits.h>

void *vector_grow(Context *ctx, void *items, int *capacity, int64_t needed, size_t size) {
    if (needed > INT_MAX)
        mem_exhausted(ctx);
    int64_t grown = (int64_t)*capacity + *capacity / 2 + 8;
    if (grown < needed)
        grown = needed;
    if (grown > INT_MAX)
        grown = INT_MAX;
    items = mem_resize(ctx, items, grown, size);
    *capacity = (int)grown;
    return items;
}
