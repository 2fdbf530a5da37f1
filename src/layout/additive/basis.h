// The drawings that obey a set of rules form a vector space. In a basis of it, every element stands
// at a sum of whole multiples of a few vectors, which can be chosen freely.
#ifndef HASSE_LAYOUT_ADDITIVE_BASIS_H
#define HASSE_LAYOUT_ADDITIVE_BASIS_H

#include "base/numbers.h"
#include "layout/additive/rules.h"
#include "layout/tuning.h"

typedef struct {
    Edge step;  // the vector leads from one of these elements to the other
    int *times; // how often it occurs in the sum of each element
} Generator;

typedef struct {
    const Skeleton *skeleton;
    int count;
    Generator *generators;
    int *heights; // on the grid: they obey the rules, and every cover rises by HALF_STEPS or more
} Basis;

// Keeps each rule in turn, unless it would put two elements on one spot or no rising heights are
// found for it.
Basis basis_new(Context *ctx, const Skeleton *skeleton, const Rules *rules, Random *random);
// Makes the cover's vector a generator in place of a random one that can give way, if there is any.
void rebase(Basis *basis, Edge cover, Random *random);

static inline void add_times(int *values, const int *times, int factor, int count) {
    for (int v = 0; v < count; v++)
        values[v] += factor * times[v];
}

// How far the values are from obeying the rule.
static inline int excess(const int *values, Rule rule) {
    return values[rule.high] - values[rule.right] - values[rule.left] + values[rule.low];
}

static inline int along(const int *values, Edge step) {
    return values[step.upper] - values[step.lower];
}

#endif
