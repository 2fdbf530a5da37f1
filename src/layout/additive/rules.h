// Which covers mean the same, as equations between the places of elements.
#ifndef HASSE_LAYOUT_ADDITIVE_RULES_H
#define HASSE_LAYOUT_ADDITIVE_RULES_H

#include "order/poset.h"

// The step from `low` to `left` is the step from `right` to `high`.
typedef struct {
    int low, left, right, high;
} Rule;

typedef VECTOR(Rule) Rules;

// A connected order.
typedef struct {
    int count;
    EdgeVector covers;
    Graph graph;
    int *level;      // of each element; every cover rises
    bool ranked;     // by exactly one
    Rules squares;   // each interval of four elements is a parallelogram
    Rules parallels; // chains run straight on, and a hexagon's opposite sides are alike
} Skeleton;

// Without its rules.
Skeleton skeleton_new(Context *ctx, int count, const EdgeVector *covers);
// Each kind from the bottom up.
void find_rules(Context *ctx, Poset *poset, Skeleton *skeleton);

#endif
