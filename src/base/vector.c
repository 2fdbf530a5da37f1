#include "base/vector.h"

#include <limits.h>

void *vector_grow(Context *ctx, void *items, int *capacity, int64_t needed, size_t size) {
    if (needed > INT_MAX)
        mem_exhausted(ctx);
    int64_t grown = (int64_t)*capacity + *capacity / 2 + 8;
    grown = grown < needed ? needed : grown > INT_MAX ? INT_MAX : grown;
    items = mem_resize(ctx, items, grown, size);
    *capacity = (int)grown;
    return items;
}
