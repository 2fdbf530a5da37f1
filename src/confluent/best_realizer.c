// Canonical forms on the modular decomposition, then local search. Isomorphic blocks are first
// given the same arrangement, and every later change is made to all of them at once. Two of them
// then mirror each other whenever one is flipped and the other is not.
#include "confluent/best_realizer.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "confluent/substitution.h"

// Some steps are quadratic in the elements. The work is in blocks and covers, about a millisecond.
enum { MOST_ELEMENTS = 2000, SEARCH_WORK = 400000 };

typedef struct {
    int64_t length;  // of the covers, estimated
    int64_t mention; // lower when early names stand on the left
} Cost;

typedef struct {
    Context *ctx;
    Substitution blocks;
    uint64_t *shape; // equal for isomorphic blocks
    bool *symmetric;
    Realizer realizer;
    int count;
    const EdgeVector *covers;
    int *row; // a number for each pair of component and level
    int *row_size, *filled, *x;
    Cost cost;
    int64_t work;
} Chooser;

static uint64_t listed_shape(const Chooser *chooser, const OrderBlock *block) {
    uint64_t shape = block->kind;
    for (int k = 0; k < block->part_count; k++)
        shape = hash_pair(hash_pair(shape, chooser->shape[block->parts[k]]),
                          (uint64_t)block->second[k]);
    return shape;
}

// The place in `parts` that the mirror image of part k has, if the block is symmetric.
static int opposite(const OrderBlock *block, int k) {
    return block->second[k];
}

static OrderBlock transposed(Context *ctx, const OrderBlock *block) {
    OrderBlock result = *block;
    result.parts = NEW(ctx, int, block->part_count);
    result.second = NEW(ctx, int, block->part_count);
    for (int k = 0; k < block->part_count; k++) {
        result.parts[k] = block->parts[block->second[k]];
        result.second[block->second[k]] = k;
    }
    return result;
}

// Puts like parts in pairs from the outside in, and those left over in the middle.
static void pair_parts(Chooser *chooser, OrderBlock *block) {
    Context *ctx = chooser->ctx;
    int count = block->part_count;
    int *parts = CLONE(ctx, int, block->parts, count);
    int *sorted = identity_order(ctx, count);
    double *key = NEW(ctx, double, count);
    for (int k = 0; k < count; k++)
        key[k] = (double)(chooser->shape[parts[k]] >> 12);
    sort_by_key(ctx, sorted, count, key);
    int pairs = 0, singles = 0;
    for (int k = 0; k < count; k++)
        if (k + 1 < count && key[sorted[k]] == key[sorted[k + 1]]) {
            block->parts[pairs++] = parts[sorted[k++]];
            block->parts[count - pairs] = parts[sorted[k]];
        } else {
            sorted[singles++] = sorted[k];
        }
    for (int k = 0; k < singles; k++)
        block->parts[pairs + k] = parts[sorted[k]];
}

static void arrange_canonically(Chooser *chooser, int b) {
    OrderBlock *block = &chooser->blocks.items[b];
    if (block->kind == MODULE_PARALLEL)
        pair_parts(chooser, block);
    OrderBlock other = transposed(chooser->ctx, block);
    uint64_t shape = listed_shape(chooser, block), other_shape = listed_shape(chooser, &other);
    if (other_shape < shape)
        *block = other;
    chooser->shape[b] = other_shape < shape ? other_shape : shape;
    chooser->symmetric[b] = shape == other_shape;
    for (int k = 0; k < block->part_count && shape == other_shape; k++) {
        chooser->blocks.items[block->parts[k]].mirrored = opposite(block, k) < k;
        if (opposite(block, k) == k && !chooser->symmetric[block->parts[k]])
            chooser->symmetric[b] = false;
    }
}

// Like parts of a parallel block trade places, so that they stand in the order of first mention.
static void sort_like_parts(Chooser *chooser, OrderBlock *block) {
    for (int k = 0; k < block->part_count; k++)
        for (int other = k + 1; other < block->part_count; other++) {
            OrderBlock *a = &chooser->blocks.items[block->parts[k]];
            OrderBlock *b = &chooser->blocks.items[block->parts[other]];
            if (chooser->shape[block->parts[k]] != chooser->shape[block->parts[other]] ||
                a->least < b->least)
                continue;
            bool mirrored = a->mirrored;
            a->mirrored = b->mirrored;
            b->mirrored = mirrored;
            swap_ints(&block->parts[k], &block->parts[other]);
        }
}

// With every level centred and evenly spaced.
static Cost estimate_cost(Chooser *chooser) {
    substitution_realize(chooser->ctx, &chooser->blocks, &chooser->realizer);
    Cost cost = {0, 0};
    for (int v = 0; v < chooser->count; v++)
        chooser->filled[v] = 0;
    for (int i = 0; i < chooser->count; i++) {
        int v = chooser->realizer.first[i], row = chooser->row[v];
        chooser->x[v] = 2 * chooser->filled[row]++ - chooser->row_size[row];
        cost.mention -= (int64_t)v * i;
    }
    for (int e = 0; e < chooser->covers->count; e++) {
        Edge cover = chooser->covers->items[e];
        int64_t run = chooser->x[cover.upper] - chooser->x[cover.lower];
        cost.length += run * run;
    }
    chooser->work += chooser->blocks.count + chooser->covers->count;
    return cost;
}

static void change_parts(Chooser *chooser, OrderBlock *block, int k, int other) {
    if (k == other)
        chooser->blocks.items[block->parts[k]].mirrored ^= true;
    else
        swap_ints(&block->parts[k], &block->parts[other]);
}

// Exchanges two parts, or flips one if k == other, in every block like b. It is its own undoing.
static void change_all(Chooser *chooser, int b, int k, int other) {
    for (int like = 0; like < chooser->blocks.count; like++) {
        OrderBlock *block = &chooser->blocks.items[like];
        if (chooser->shape[like] != chooser->shape[b])
            continue;
        change_parts(chooser, block, k, other);
        if (chooser->symmetric[b])
            change_parts(chooser, block, opposite(block, k), opposite(block, other));
    }
}

static bool worth_trying(const Chooser *chooser, int b, int k, int other) {
    const OrderBlock *block = &chooser->blocks.items[b];
    if (chooser->symmetric[b] && opposite(block, other) <= other)
        return false;
    if (k == other)
        return !chooser->symmetric[block->parts[k]];
    return chooser->shape[block->parts[k]] != chooser->shape[block->parts[other]];
}

static bool improve_block(Chooser *chooser, int b) {
    const OrderBlock *block = &chooser->blocks.items[b];
    bool improved = false;
    for (int k = 0; k < block->part_count; k++) {
        int end = block->kind == MODULE_PARALLEL ? block->part_count : k + 1;
        for (int other = k; other < end && chooser->work < SEARCH_WORK; other++) {
            if (!worth_trying(chooser, b, k, other))
                continue;
            change_all(chooser, b, k, other);
            Cost cost = estimate_cost(chooser);
            if (cost.length < chooser->cost.length ||
                (cost.length == chooser->cost.length && cost.mention < chooser->cost.mention)) {
                chooser->cost = cost;
                improved = true;
            } else {
                change_all(chooser, b, k, other);
            }
        }
    }
    return improved;
}

// A row is numbered by its first element.
static void number_rows(Chooser *chooser, const int *level) {
    Context *ctx = chooser->ctx;
    int count = chooser->count;
    Graph graph = graph_new(ctx, count, chooser->covers->items, chooser->covers->count);
    int *component = NEW(ctx, int, count);
    graph_components(ctx, &graph, component);
    chooser->row = NEW(ctx, int, count);
    chooser->row_size = NEW(ctx, int, count);
    chooser->filled = NEW(ctx, int, count);
    chooser->x = NEW(ctx, int, count);
    for (int v = 0; v < count; v++) {
        int first = 0;
        while (component[first] != component[v] || level[first] != level[v])
            first++;
        chooser->row[v] = first;
        chooser->row_size[first]++;
    }
}

// Undoes what the canonical arrangement did to a parallel block that gains no symmetry from it.
static void restore_mention_order(Chooser *chooser, int b) {
    const OrderBlock *blocks = chooser->blocks.items, *block = &blocks[b];
    for (int k = 0; k < block->part_count; k++) {
        int first = k;
        for (int other = k + 1; other < block->part_count; other++)
            if (blocks[block->parts[other]].least < blocks[block->parts[first]].least)
                first = other;
        if (first != k)
            change_all(chooser, b, k, first);
    }
}

static void search(Chooser *chooser) {
    Substitution *blocks = &chooser->blocks;
    for (int b = 0; b < blocks->count; b++)
        arrange_canonically(chooser, b);
    for (int b = blocks->count - 1; b >= 0; b--)
        if (blocks->items[b].kind == MODULE_PARALLEL && !chooser->symmetric[b])
            restore_mention_order(chooser, b);
    for (int b = 0; b < blocks->count; b++)
        if (blocks->items[b].kind == MODULE_PARALLEL)
            sort_like_parts(chooser, &blocks->items[b]);
    chooser->cost = estimate_cost(chooser);
    for (bool improved = true; improved;) {
        improved = false;
        for (int b = blocks->count - 1; b >= 0; b--)
            improved |= improve_block(chooser, b);
    }
    for (int b = 0; b < blocks->count; b++)
        if (blocks->items[b].kind == MODULE_PARALLEL)
            sort_like_parts(chooser, &blocks->items[b]);
    substitution_realize(chooser->ctx, blocks, &chooser->realizer);
}

Realizer best_realizer(Context *ctx, Poset *poset, const int *level) {
    int count = poset->count;
    if (count < 2 || count > MOST_ELEMENTS)
        return *poset_realizer(ctx, poset);
    const BitMatrix *above = poset_above(ctx, poset);
    Chooser chooser = {.ctx = ctx, .count = count, .covers = poset_covers(ctx, poset)};
    chooser.realizer = (Realizer){NEW(ctx, int, count), NEW(ctx, int, count)};
    void *scope = mem_enter(ctx);
    chooser.blocks = substitution_of(ctx, count, above);
    chooser.shape = NEW(ctx, uint64_t, chooser.blocks.count);
    chooser.symmetric = NEW(ctx, bool, chooser.blocks.count);
    number_rows(&chooser, level);
    search(&chooser);
    mem_leave(ctx, scope);
    return chooser.realizer;
}
