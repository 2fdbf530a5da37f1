#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier): asks libc for madvise
#include "base/memory.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LARGE_BLOCK = 4 << 20 };

struct Block {
    alignas(max_align_t) Block *newer;
    Block *older;
};

void mem_exhausted(Context *ctx) {
    longjmp(ctx->out_of_memory, 1);
}

static size_t block_size(Context *ctx, int64_t count, size_t size) {
    if (count < 0 || (uint64_t)count > SIZE_MAX / 2 / size)
        mem_exhausted(ctx);
    return sizeof(Block) + (size_t)count * size;
}

// Has its neighbours point at it.
static void *link_block(Context *ctx, Block *block) {
    if (block->older)
        block->older->newer = block;
    *(block->newer ? &block->newer->older : &ctx->blocks) = block;
    return block + 1;
}

static void unlink_block(Context *ctx, Block *block) {
    if (block->older)
        block->older->newer = block->newer;
    *(block->newer ? &block->newer->older : &ctx->blocks) = block->older;
}

// Takes what libc has given for a new block, or for one that has moved.
static void *adopt(Context *ctx, Block *block, size_t size, bool is_new) {
    if (!block)
        mem_exhausted(ctx);
    // Page faults are most of the time spent on large inputs, and huge pages spare nearly all. The
    // advice covers the block's first and last page too: a split mapping could not be resized.
    if (size >= LARGE_BLOCK) {
#ifdef MADV_HUGEPAGE
        size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        madvise((char *)block - lead, size + lead, MADV_HUGEPAGE);
#endif
    }
    if (is_new)
        *block = (Block){.older = ctx->blocks};
    return link_block(ctx, block);
}

void *mem_zeroed(Context *ctx, int64_t count, size_t size) {
    size_t bytes = block_size(ctx, count, size);
    return adopt(ctx, calloc(1, bytes), bytes, true);
}

void *mem_resize(Context *ctx, void *items, int64_t count, size_t size) {
    size_t bytes = block_size(ctx, count, size);
    bool is_new = !items;
    return adopt(ctx, realloc(is_new ? NULL : (Block *)items - 1, bytes), bytes, is_new);
}

void *mem_clone(Context *ctx, const void *items, int64_t count, size_t size) {
    void *copy = mem_resize(ctx, NULL, count, size);
    if (count > 0)
        memcpy(copy, items, (size_t)count * size);
    return copy;
}

int *mem_ints(Context *ctx, int64_t count, int value) {
    int *items = mem_resize(ctx, NULL, count, sizeof(int));
    for (int64_t i = 0; i < count; i++)
        items[i] = value;
    return items;
}

char *mem_string(Context *ctx, const char *text, size_t length) {
    char *copy = NEW(ctx, char, (int64_t)length + 1);
    if (length > 0)
        memcpy(copy, text, length);
    return copy;
}

void mem_free(Context *ctx, void *items) {
    if (!items)
        return;
    unlink_block(ctx, (Block *)items - 1);
    free((Block *)items - 1);
}

void mem_free_each(Context *ctx, void *const *blocks, size_t count) {
    for (size_t i = 0; i < count; i++)
        mem_free(ctx, blocks[i]);
}

static void free_newer_than(Context *ctx, const Block *kept) {
    for (Block *block; (block = ctx->blocks) && block != kept; free(block))
        ctx->blocks = block->older;
    if (ctx->blocks)
        ctx->blocks->newer = NULL;
}

void mem_free_all(Context *ctx) {
    free_newer_than(ctx, NULL);
}

void *mem_enter(Context *ctx) {
    return mem_zeroed(ctx, 0, 1);
}

void mem_leave(Context *ctx, void *scope) {
    free_newer_than(ctx, ((Block *)scope - 1)->older);
}

void *mem_keep(Context *ctx, void *scope, void *items) {
    Block *block = items ? (Block *)items - 1 : NULL;
    bool inside = false;
    Block *mark = ctx->blocks;
    for (; block && mark + 1 != scope && mark->older; mark = mark->older)
        inside |= mark == block;
    if (!inside)
        return items;
    unlink_block(ctx, block);
    *block = (Block){.newer = mark, .older = mark->older};
    return link_block(ctx, block);
}
