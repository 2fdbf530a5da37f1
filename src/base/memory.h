// Allocation that never returns NULL: on failure it jumps to ctx->out_of_memory. The context
// remembers every block, so error paths need not free; large scratch arrays are freed early.
#ifndef HASSE_BASE_MEMORY_H
#define HASSE_BASE_MEMORY_H

#include "base/context.h"
#include <stddef.h>

#define NEW(ctx, Type, count) ((Type *)mem_zeroed(ctx, count, sizeof(Type)))
#define CLONE(ctx, Type, items, count) ((Type *)mem_clone(ctx, items, count, sizeof(Type)))
// Frees each of several blocks.
#define FREE_EACH(ctx, ...)                                                                        \
    mem_free_each(ctx, (void *[]){__VA_ARGS__}, sizeof((void *[]){__VA_ARGS__}) / sizeof(void *))

__attribute__((returns_nonnull)) void *mem_zeroed(Context *ctx, int64_t count, size_t size);
__attribute__((returns_nonnull)) void *mem_clone(Context *ctx, const void *items, int64_t count,
                                                 size_t size);
// Like realloc: `items` may be NULL, and added bytes are not cleared.
__attribute__((returns_nonnull)) void *mem_resize(Context *ctx, void *items, int64_t count,
                                                  size_t size);
__attribute__((returns_nonnull)) int *mem_ints(Context *ctx, int64_t count, int value);
__attribute__((returns_nonnull)) char *mem_string(Context *ctx, const char *text, size_t length);
void mem_free(Context *ctx, void *items);
void mem_free_each(Context *ctx, void *const *blocks, size_t count);
void mem_free_all(Context *ctx);
_Noreturn void mem_exhausted(Context *ctx);

// A scope for scratch work: mem_leave frees all that was allocated since mem_enter and is still
// live. A block that is resized stays in the scope where it was born.
void *mem_enter(Context *ctx);
void mem_leave(Context *ctx, void *scope);
// Moves a block, or NULL, out to the scope around `scope` unless it is outside already; returns it.
// Any other block may stand for `scope`: then no mem_leave frees `items` while that one lives. A
// NULL scope is the whole context. It takes time in proportion to the blocks since `scope`.
void *mem_keep(Context *ctx, void *scope, void *items);

#endif
