// Gaussian elimination in whole numbers. At first every element is free, and each rule that is
// kept removes one generator. Only coefficients of 1 and -1 serve as pivots, so nothing is divided.
#include "layout/additive/additive.h"

#include <assert.h>
#include <limits.h>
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

typedef struct {
    Context *ctx;
    Basis basis;
    Random *random;
    // A drawing in general position, modulo 2^64: what coincides in it coincides in all.
    uint64_t *generic;
    int64_t work;
} Builder;

static bool has_work_left(const Builder *builder) {
    return builder->work < MOST_SEARCH_WORK / SKETCH_RUNS;
}

// By how much the covers would fail to rise, with `times` added so often.
static int shortfall(const Basis *basis, const int *times, int factor) {
    int sum = 0;
    for (int c = 0; c < basis->skeleton->covers.count; c++) {
        Edge cover = basis->skeleton->covers.items[c];
        sum += max_int(0, HALF_STEPS - along(basis->heights, cover) - factor * along(times, cover));
    }
    return sum;
}

static const Edge *random_short_cover(const Basis *basis, Random *random) {
    const EdgeVector *covers = &basis->skeleton->covers;
    for (int k = 0, first = random_below(random, covers->count); k < covers->count; k++)
        if (along(basis->heights, covers->items[(first + k) % covers->count]) < HALF_STEPS)
            return &covers->items[(first + k) % covers->count];
    return NULL;
}

// A local search: a cover that does not rise is lengthened by the generator that harms least.
static bool repair_heights(Builder *builder) {
    Basis *basis = &builder->basis;
    for (int step = 0; step < basis->skeleton->covers.count && has_work_left(builder); step++) {
        const Edge *cover = random_short_cover(basis, builder->random);
        if (!cover)
            return true;
        assert(basis->count > 0);
        int least = INT_MAX, best = NONE, best_factor = 0;
        for (int i = 0, first = random_below(builder->random, basis->count); i < basis->count;
             i++) {
            int k = (first + i) % basis->count;
            const int *times = basis->generators[k].times;
            if (along(times, *cover) == 0)
                continue;
            int factor = along(times, *cover) > 0 ? HALF_STEPS : -HALF_STEPS;
            int left = shortfall(basis, times, factor);
            builder->work += basis->skeleton->covers.count;
            if (left < least) {
                least = left;
                best = k;
                best_factor = factor;
            }
        }
        if (best == NONE)
            return false;
        add_times(basis->heights, basis->generators[best].times, best_factor,
                  basis->skeleton->count);
        rebase(basis, *cover, builder->random);
    }
    return false;
}

// The generic drawing once the rule is kept, or NULL if two elements would coincide.
static uint64_t *generic_under(Builder *builder, Rule rule, const int *pivot) {
    int count = builder->basis.skeleton->count, size = 2 * count;
    uint64_t *place = CLONE(builder->ctx, uint64_t, builder->generic, count);
    uint64_t shift = (place[rule.high] - place[rule.right] - place[rule.left] + place[rule.low]) *
                     (uint64_t)excess(pivot, rule);
    int *table = mem_ints(builder->ctx, size, NONE);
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

static void copy_basis(Basis *to, const Basis *from) {
    size_t bytes = (size_t)from->skeleton->count * sizeof(int);
    to->count = from->count;
    memcpy(to->heights, from->heights, bytes);
    for (int k = 0; k < from->count; k++) {
        to->generators[k].step = from->generators[k].step;
        memcpy(to->generators[k].times, from->generators[k].times, bytes);
    }
}

static void keep_rule(Builder *builder, Rule rule, Basis *spare) {
    Basis *basis = &builder->basis;
    int count = basis->skeleton->count, lift = excess(basis->heights, rule);
    int pivot = lift == 0 ? highest_pivot(basis, rule) : choose_pivot(basis, rule, builder->random);
    if (pivot == NONE || (lift != 0 && !has_work_left(builder)))
        return;
    Generator gone = basis->generators[pivot];
    const uint64_t *generic = generic_under(builder, rule, gone.times);
    if (generic && lift != 0) {
        copy_basis(spare, basis);
        builder->work += (int64_t)count * basis->count;
    }
    if (!generic || !eliminate(basis, rule, pivot))
        return;
    basis->generators[pivot] = basis->generators[--basis->count];
    basis->generators[basis->count] = gone;
    add_times(basis->heights, gone.times, -lift, count);
    if (lift != 0 && !repair_heights(builder))
        copy_basis(basis, spare);
    else
        memcpy(builder->generic, generic, (size_t)count * sizeof *generic);
}

// Every element but a lowest one has a vector of its own.
static Basis free_basis(Context *ctx, const Skeleton *skeleton) {
    Basis basis = {.skeleton = skeleton,
                   .count = skeleton->count - 1,
                   .generators = NEW(ctx, Generator, skeleton->count),
                   .heights = NEW(ctx, int, skeleton->count)};
    add_times(basis.heights, skeleton->level, HALF_STEPS, skeleton->count);
    int lowest = 0;
    while (skeleton->level[lowest] > 0)
        lowest++;
    for (int k = 0; k < basis.count; k++) {
        int v = k + (k >= lowest);
        basis.generators[k] = (Generator){{lowest, v}, NEW(ctx, int, skeleton->count)};
        basis.generators[k].times[v] = 1;
    }
    return basis;
}

Basis basis_new(Context *ctx, const Skeleton *skeleton, const Rules *rules, Random *random) {
    Builder builder = {ctx, free_basis(ctx, skeleton), random, NEW(ctx, uint64_t, skeleton->count),
                       0};
    Basis spare = free_basis(ctx, skeleton);
    const uint64_t *place = builder.generic;
    for (int v = 0; v < skeleton->count; v++)
        builder.generic[v] = random_next(random);
    for (int k = 0; k < rules->count; k++) {
        Rule rule = rules->items[k];
        if (place[rule.high] - place[rule.right] == place[rule.left] - place[rule.low])
            continue;
        void *scope = mem_enter(ctx);
        keep_rule(&builder, rule, &spare);
        mem_leave(ctx, scope);
    }
    for (int c = 0; c < skeleton->covers.count; c++)
        rebase(&builder.basis, skeleton->covers.items[c], random);
    return builder.basis;
}
