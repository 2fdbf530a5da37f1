// Gaussian elimination in whole numbers. At first every element is free, and each rule that is
// kept removes one generator. Only coefficients of 1 and -1 serve as pivots, so nothing is divided.
#include "layout/additive/additive.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_TIMES = 1000 }; // in a sum; it keeps all arithmetic far from overflow

// A random generator that occurs once in the rule, or NONE.
static int choose_pivot(const Basis *basis, Rule rule, Random *random) {
    assert(basis->count > 0); // or all elements would be on one spot
    for (int k = 0, first = random_below(random, basis->count); k < basis->count; k++)
        if (abs(excess(basis->generators[(first + k) % basis->count].times, rule)) == 1)
            return (first + k) % basis->count;
    return NONE;
}

// The same, but the one that leads highest. With rules from the bottom up that is the rule's
// own top, so the numbers stay small, and in a distributive lattice there always is one.
static int highest_pivot(const Basis *basis, Rule rule) {
    const int *level = basis->skeleton->level;
    int best = NONE;
    for (int k = 0; k < basis->count; k++)
        if (abs(excess(basis->generators[k].times, rule)) == 1 &&
            (best == NONE ||
             level[basis->generators[k].step.upper] > level[basis->generators[best].step.upper]))
            best = k;
    return best;
}

// Makes all other generators obey the rule, and the pivot exceed it by one. Returns false, with the
// same space in the same basis, if the numbers would grow too large.
static bool eliminate(Basis *basis, Rule rule, int pivot) {
    int count = basis->skeleton->count, *eliminated = basis->generators[pivot].times;
    int sign = excess(eliminated, rule);
    for (int k = 0; k < basis->count; k++) {
        const int *times = basis->generators[k].times;
        int factor = sign * excess(times, rule);
        for (int v = 0; factor != 0 && v < count; v++)
            if (abs(times[v] - factor * eliminated[v]) > MOST_TIMES)
                return false;
    }
    for (int v = 0; v < count; v++)
        eliminated[v] *= sign;
    for (int k = 0; k < basis->count; k++) {
        int *times = basis->generators[k].times;
        if (k != pivot && excess(times, rule) != 0)
            add_times(times, eliminated, -excess(times, rule), count);
    }
    return true;
}

void rebase(Basis *basis, Edge cover, Random *random) {
    Rule vanishes = {cover.lower, cover.lower, cover.lower, cover.upper};
    int pivot = choose_pivot(basis, vanishes, random);
    if (pivot != NONE && eliminate(basis, vanishes, pivot))
        basis->generators[pivot].step = cover;
}

// Whether every cover still rises, with `times` added so often.
static bool keeps_rising(const Basis *basis, const int *times, int factor) {
    for (int c = 0; c < basis->skeleton->covers.count; c++) {
        Edge cover = basis->skeleton->covers.items[c];
        if (along(basis->heights, cover) + factor * along(times, cover) < HALF_STEPS)
            return false;
    }
    return true;
}

// The generic drawing once the rule is kept, or NULL if two elements would coincide.
static uint64_t *generic_under(Context *ctx, const uint64_t *generic, int count, Rule rule,
                               const int *pivot) {
    int size = 2 * count;
    uint64_t *place = CLONE(ctx, uint64_t, generic, count);
    uint64_t shift = (place[rule.high] - place[rule.right] - place[rule.left] + place[rule.low]) *
                     (uint64_t)excess(pivot, rule);
    int *table = mem_ints(ctx, size, NONE);
    for (int v = 0; v < count; v++) {
        place[v] -= shift * (uint64_t)pivot[v];
        int slot = (int)(hash_mix(place[v]) % (uint64_t)size);
        for (; table[slot] != NONE; slot = (slot + 1) % size)
            if (place[table[slot]] == place[v])
                return NULL;
        table[slot] = v;
    }
    return place;
}

static void keep_rule(Context *ctx, Basis *basis, Rule rule, uint64_t *generic, Random *random) {
    int count = basis->skeleton->count, lift = excess(basis->heights, rule);
    int pivot = lift == 0 ? highest_pivot(basis, rule) : choose_pivot(basis, rule, random);
    if (pivot == NONE)
        return;
    const int *gone = basis->generators[pivot].times;
    const uint64_t *moved = generic_under(ctx, generic, count, rule, gone);
    if (!moved || (lift != 0 && !keeps_rising(basis, gone, -lift * excess(gone, rule))) ||
        !eliminate(basis, rule, pivot))
        return;
    basis->generators[pivot] = basis->generators[--basis->count];
    add_times(basis->heights, gone, -lift, count);
    memcpy(generic, moved, (size_t)count * sizeof *generic);
}

Basis basis_new(Context *ctx, const Skeleton *skeleton, const Rules *rules, Random *random) {
    int count = skeleton->count, lowest = 0;
    Basis basis = {skeleton, 0, NEW(ctx, Generator, count), NEW(ctx, int, count)};
    add_times(basis.heights, skeleton->level, HALF_STEPS, count);
    while (skeleton->level[lowest] > 0)
        lowest++;
    // A drawing in general position, modulo 2^64: what coincides in it coincides in all.
    uint64_t *generic = NEW(ctx, uint64_t, count);
    for (int v = 0; v < count; v++) {
        generic[v] = random_next(random);
        basis.generators[basis.count] = (Generator){{lowest, v}, NEW(ctx, int, count)};
        basis.generators[basis.count].times[v] = 1;
        basis.count += v != lowest; // all others start with a vector of their own
    }
    for (int k = 0; k < rules->count; k++) {
        Rule rule = rules->items[k];
        void *scope = mem_enter(ctx);
        if (generic[rule.high] - generic[rule.right] != generic[rule.left] - generic[rule.low])
            keep_rule(ctx, &basis, rule, generic, random);
        mem_leave(ctx, scope);
    }
    for (int c = 0; c < skeleton->covers.count; c++)
        rebase(&basis, skeleton->covers.items[c], random);
    return basis;
}
