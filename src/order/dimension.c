// Transitive orientation. An order has dimension two if its incomparable pairs can be oriented
// transitively, left to right (Dushnik and Miller). Under a prime module there is one way and its
// mirror image; partition refinement finds it (McConnell and Spinrad).
#include "order/modules.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <string.h>

static void transpose_block(Word *block) {
    Word mask = 0xffffffffU;
    for (int step = 32; step > 0; step /= 2, mask ^= mask << step)
        for (int k = 0; k < 64; k = (k + step + 1) & ~step) {
            Word change = ((block[k] >> step) ^ block[k + step]) & mask;
            block[k] ^= change << step;
            block[k + step] ^= change;
        }
}

static void add_mirrored_block(Comparisons *order, int row_word, int column_word) {
    Word block[64] = {0}, any = 0;
    for (int k = 0; k < min_int(64, order->count - 64 * row_word); k++)
        any |= block[k] = matrix_row(&order->above, 64 * row_word + k)[column_word];
    if (!any)
        return;
    transpose_block(block);
    for (int k = 0; k < min_int(64, order->count - 64 * column_word); k++)
        matrix_row(&order->comparable, 64 * column_word + k)[row_word] |= block[k];
}

Comparisons comparisons_new(Context *ctx, int count, const BitMatrix *above) {
    enum { WORDS_IN_CACHE_LINE = 8 };
    int words = above->words;
    Comparisons order = {
        count, *above, {CLONE(ctx, Word, above->bits, (int64_t)count * words), words}};
    for (int band = 0; band < words; band += WORDS_IN_CACHE_LINE)
        for (int column = 0; column < words; column++)
            for (int row = band; row < min_int(band + WORDS_IN_CACHE_LINE, words); row++)
                add_mirrored_block(&order, row, column);
    return order;
}

typedef struct {
    Context *ctx;
    const Comparisons *order;
    Partition partition;
    Decomposition tree;
    double *key;    // for each module
    int *module_of; // for each element that stands for a child
    int *standing;  // those elements
    Word *earlier, *later;
} Arranger;

static void arrange_series_or_parallel(Arranger *a, const Module *module) {
    int *first = module->children;
    int count = module->child_count;
    bool series = module->kind == MODULE_SERIES;
    for (int k = 0; k < count; k++) {
        int least = a->tree.items[first[k]].least;
        a->key[first[k]] =
            series ? -bits_count(matrix_row(&a->order->above, least), a->order->above.words)
                   : least;
    }
    sort_by_key(a->ctx, first, count, a->key);
    for (int k = 0; k < count; k++)
        module->second[k] = series ? k : count - 1 - k;
}

// Refining from any element ends on one that is leftmost or rightmost, and refining from that one
// lists every incomparable pair from that side to the other, if the dimension is two.
static void sort_sideways(Arranger *a, int count) {
    int start = a->standing[0];
    for (int pass = 0; pass < 2; pass++) {
        partition_reset(&a->partition, a->standing, count);
        partition_around(&a->partition, start);
        start = a->partition.element[count - 1];
    }
}

// An element's place in a linear order is the number of elements that precede it. If those numbers
// all differ, then precedence is transitive, and so the two lists are a realizer.
static bool place_children(Arranger *a, const Module *module, bool mirrored) {
    int words = a->order->above.words, count = module->child_count;
    int *first = module->children, *second = module->second;
    memset(a->earlier, 0, (size_t)words * sizeof(Word));
    memset(a->later, 0, (size_t)words * sizeof(Word));
    for (int k = 0; k < count; k++) {
        bits_add(a->later, a->standing[k]);
        first[k] = second[k] = NONE;
    }
    for (int k = 0; k < count; k++) {
        int x = a->partition.element[k];
        const Word *comparable = matrix_row(&a->order->comparable, x);
        int above = count_common(matrix_row(&a->order->above, x), a->partition.focused, words);
        int left = k - count_common(comparable, a->earlier, words);
        int right = count - 1 - k - count_common(comparable, a->later, words);
        int in_first = count - 1 - above - right, in_second = count - 1 - above - left;
        if (mirrored)
            swap_ints(&in_first, &in_second);
        if (first[in_first] != NONE || second[in_second] != NONE)
            return false;
        first[in_first] = a->module_of[x];
        second[in_second] = in_first;
        bits_remove(a->later, x);
        bits_add(a->earlier, x);
    }
    return true;
}

// Whether the lowest-numbered child is right of the lowest-numbered one that is beside it.
static bool is_mirrored(const Arranger *a, int least, int count) {
    const Word *comparable = matrix_row(&a->order->comparable, least);
    int rival = NONE;
    for (int k = 0; k < count; k++) {
        int x = a->standing[k];
        if (x != least && !bits_has(comparable, x) && (rival == NONE || x < rival))
            rival = x;
    }
    return a->partition.place[rival] < a->partition.place[least];
}

static void arrange_prime(Arranger *a, Module *module) {
    int *first = module->children;
    int count = module->child_count;
    for (int k = 0; k < count; k++) {
        a->standing[k] = a->tree.items[first[k]].least;
        a->module_of[a->standing[k]] = first[k];
    }
    sort_sideways(a, count);
    module->tangled = !place_children(a, module, is_mirrored(a, module->least, count));
    for (int k = 0; module->tangled && k < count; k++)
        first[k] = a->module_of[a->standing[k]];
}

Decomposition decompose(Context *ctx, const Comparisons *order, const int *members, int count) {
    Arranger a = {.ctx = ctx,
                  .order = order,
                  .partition = partition_new(ctx, &order->comparable, order->count),
                  .key = NEW(ctx, double, 2 * (int64_t)count),
                  .module_of = NEW(ctx, int, order->count),
                  .standing = NEW(ctx, int, count),
                  .earlier = NEW(ctx, Word, order->above.words),
                  .later = NEW(ctx, Word, order->above.words)};
    a.tree = find_modules(&a.partition, members, count);
    for (int m = a.tree.count - 1; m >= 0; m--) {
        Module *module = &a.tree.items[m];
        if (module->kind == MODULE_PRIME)
            arrange_prime(&a, module);
        else
            arrange_series_or_parallel(&a, module);
        module->planar = !module->tangled;
        for (int k = 0; k < module->child_count; k++)
            module->planar &= a.tree.items[module->children[k]].planar;
    }
    return a.tree;
}

void realize(Context *ctx, const Decomposition *tree, Realizer *realizer) {
    typedef struct {
        int start[2]; // in the first and the second order
        bool mirrored;
    } Stretch;
    Stretch *stretches = NEW(ctx, Stretch, tree->count);
    for (int m = 0; m < tree->count; m++) {
        const Module *module = &tree->items[m];
        Stretch at = stretches[m];
        if (module->kind == MODULE_ELEMENT)
            realizer->first[at.start[0]] = realizer->second[at.start[1]] = module->least;
        bool mirrored = at.mirrored != module->mirrored;
        for (int k = 0; k < module->child_count; k++)
            for (int side = 0; side < 2; side++) {
                int child = module->children[side == mirrored ? k : module->second[k]];
                stretches[child].start[side] = at.start[side];
                stretches[child].mirrored = mirrored;
                at.start[side] += tree->items[child].size;
            }
    }
    mem_free(ctx, stretches);
}

bool find_realizer(Context *ctx, int count, const BitMatrix *above, Realizer *realizer) {
    Comparisons order = comparisons_new(ctx, count, above);
    Decomposition tree = decompose(ctx, &order, identity_order(ctx, count), count);
    if (count > 0 && !tree.items[0].planar)
        return false;
    *realizer = (Realizer){NEW(ctx, int, count), NEW(ctx, int, count)};
    realize(ctx, &tree, realizer);
    mem_free(ctx, order.comparable.bits); // to make room for the check
    BitMatrix agreed =
        common_order(ctx, count, (const int *[]){realizer->first, realizer->second}, 2);
    return memcmp(agreed.bits, above->bits, (size_t)count * (size_t)above->words * sizeof(Word)) ==
           0;
}
