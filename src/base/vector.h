// Growing arrays. A zeroed vector is empty; free one with mem_free(ctx, vector.items).
#ifndef HASSE_BASE_VECTOR_H
#define HASSE_BASE_VECTOR_H

#include "base/memory.h"

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items;                                                                               \
        int count, capacity;                                                                       \
    }
// NOLINTEND(bugprone-macro-parentheses)

// Makes room for `extra` more items.
#define RESERVE(ctx, vector, extra)                                                                \
    do {                                                                                           \
        if (!(vector)->items || (vector)->capacity - (vector)->count < (extra))                    \
            (vector)->items =                                                                      \
                vector_grow(ctx, (vector)->items, &(vector)->capacity,                             \
                            (int64_t)(vector)->count + (extra), sizeof *(vector)->items);          \
    } while (0)

// The item is variadic so that a compound literal can be pushed.
#define PUSH(ctx, vector, ...)                                                                     \
    do {                                                                                           \
        RESERVE(ctx, vector, 1);                                                                   \
        (vector)->items[(vector)->count] = __VA_ARGS__;                                            \
        (vector)->count++;                                                                         \
    } while (0)

typedef VECTOR(int) IntVector;

__attribute__((returns_nonnull)) void *vector_grow(Context *ctx, void *items, int *capacity,
                                                   int64_t needed, size_t size);

#endif
