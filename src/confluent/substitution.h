// A modular decomposition that can be rearranged. Every realizer of the order comes from
// mirroring some of its blocks and reordering the parts of parallel ones.
#ifndef HASSE_CONFLUENT_SUBSTITUTION_H
#define HASSE_CONFLUENT_SUBSTITUTION_H

#include "order/modules.h"
#include "order/poset.h"

// Elements that stand together in both linear orders.
typedef struct {
    ModuleKind kind;
    int size;
    int least; // the element that was mentioned first
    int part_count;
    int *parts;    // blocks, as they come in the first linear order
    int *second;   // places in `parts`, as they come in the second
    bool mirrored; // relative to the block that contains it
} OrderBlock;

// Each block comes after its parts; the last is the whole order.
typedef VECTOR(OrderBlock) Substitution;

// For at least one element, and dimension at most two.
Substitution substitution_of(Context *ctx, int count, const BitMatrix *above);
// Fills in the arrays of `realizer`.
void substitution_realize(Context *ctx, const Substitution *blocks, Realizer *realizer);

#endif
