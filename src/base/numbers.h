// Small integer helpers, and a seeded generator that gives the same numbers on every platform.
#ifndef HASSE_BASE_NUMBERS_H
#define HASSE_BASE_NUMBERS_H

#include <stdint.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

static inline void swap_ints(int *a, int *b) {
    int kept = *a;
    *a = *b;
    *b = kept;
}

// The SplitMix64 finaliser: a bijection in which every input bit moves every output bit.
static inline uint64_t hash_mix(uint64_t value) {
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31);
}

static inline uint64_t hash_pair(uint64_t first, uint64_t second) {
    return hash_mix(hash_mix(first + 0x9e3779b97f4a7c15U) + second);
}

typedef struct {
    uint64_t state; // the seed, at first
} Random;

static inline uint64_t random_next(Random *random) {
    random->state += 0x9e3779b97f4a7c15U;
    return hash_mix(random->state);
}

// Uniform on 0 .. bound - 1, with a bias below 2^-32.
static inline int random_below(Random *random, int bound) {
    return (int)(random_next(random) % (uint64_t)bound);
}

static inline void random_shuffle(Random *random, int *items, int count) {
    for (int i = count - 1; i > 0; i--)
        swap_ints(&items[i], &items[random_below(random, i + 1)]);
}

#endif
