// Series-parallel decomposition trees. Everything here takes linear time.
#ifndef HASSE_ORDER_TREE_H
#define HASSE_ORDER_TREE_H

#include "order/poset.h"

// The nodes' numbers in postfix order once each operator of this kind has its operands reversed.
int *tree_mirrored(Context *ctx, const TreeNode *nodes, int count, TreeKind kind);
// `first` lists the leaves as they stand, and `second` with every parallel node reversed.
Realizer tree_realizer(Context *ctx, int count, const Tree *tree);
// The tree with that realizer in which no operand has the kind of its operator. False if the order
// is not series-parallel.
bool tree_from_realizer(Context *ctx, int count, const Realizer *realizer, Tree *tree);

// Elements from right to left: `head`, next[head], and so on to `tail`, whose next is NONE.
typedef struct {
    int head, tail, count;
    const int *next;
} Fringe;

// A joint lies between two consecutive operands of a series node: each minimal element of the
// upper operand covers each maximal element of the lower, and there are no other covers.
typedef bool JointVisitor(void *state, Fringe below, Fringe above);

// Stops and returns false as soon as the visitor does.
bool tree_visit_joints(Context *ctx, int count, const Tree *tree, JointVisitor *visit, void *state);

#endif
