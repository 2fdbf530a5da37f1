// `set effort` and `set seed`. A search runs in rounds of growing size, each from a fresh start,
// and keeps the best. More effort only adds rounds, so it finds all that less would have found.
#ifndef HASSE_LAYOUT_EFFORT_H
#define HASSE_LAYOUT_EFFORT_H

#include "base/numbers.h"
#include "layout/problem.h"

typedef struct {
    int size;  // in multiples of the usual work
    int spent; // by this round and those before it
    Random random;
} Round;

// Starts from a zeroed round. False once the effort is spent.
static inline bool next_round(const Problem *problem, Round *round) {
    const Settings *settings = &problem->document->settings;
    round->random.state =
        hash_mix((uint64_t)(max_int(settings->seed, 1) - 1) << 32 | (uint64_t)round->spent);
    round->size = 1 + (int)(ROUND_GROWTH * round->spent);
    round->spent += round->size;
    return round->spent <= max_int(settings->effort, 1);
}

#endif
