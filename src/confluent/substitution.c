#include "confluent/substitution.h"

#include "base/sort.h"
#include "order/modules.h"

Substitution substitution_of(Context *ctx, int count, const BitMatrix *above) {
    Comparisons order = comparisons_new(ctx, count, above);
    Decomposition tree = decompose(ctx, &order, identity_order(ctx, count), count);
    int last = tree.modules.count - 1;
    int *place = NEW(ctx, int, tree.modules.count);
    Substitution blocks = {0};
    for (int m = last; m >= 0; m--) {
        const Module *module = &tree.modules.items[m];
        int parts = range_size(module->children);
        OrderBlock block = {.kind = module->kind,
                            .size = module->size,
                            .least = module->least,
                            .part_count = parts,
                            .parts = NEW(ctx, int, parts),
                            .second = NEW(ctx, int, parts)};
        for (int k = 0; k < parts; k++) {
            block.parts[k] = last - tree.first[module->children.start + k];
            place[tree.first[module->children.start + k]] = k;
        }
        for (int k = 0; k < parts; k++)
            block.second[k] = place[tree.second[module->children.start + k]];
        PUSH(ctx, &blocks, block);
    }
    return blocks;
}

void substitution_realize(Context *ctx, const Substitution *blocks, Realizer *realizer) {
    typedef struct {
        int start[2]; // in the first and the second order
        bool mirrored;
    } Placing;
    Placing *placings = NEW(ctx, Placing, blocks->count);
    for (int b = blocks->count - 1; b >= 0; b--) {
        const OrderBlock *block = &blocks->items[b];
        Placing at = placings[b];
        if (block->kind == MODULE_ELEMENT)
            realizer->first[at.start[0]] = realizer->second[at.start[1]] = block->least;
        bool mirrored = at.mirrored != block->mirrored;
        for (int k = 0; k < block->part_count; k++)
            for (int side = 0; side < 2; side++) {
                int part = block->parts[side == mirrored ? k : block->second[k]];
                placings[part].start[side] = at.start[side];
                placings[part].mirrored = mirrored;
                at.start[side] += blocks->items[part].size;
            }
    }
    mem_free(ctx, placings);
}
