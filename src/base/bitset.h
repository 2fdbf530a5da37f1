// Bit sets as plain arrays of words, and matrices of them.
#ifndef HASSE_BASE_BITSET_H
#define HASSE_BASE_BITSET_H

#include "base/memory.h"

typedef uint64_t Word;

typedef struct {
    Word *bits;
    int words; // in one row
} BitMatrix;

static inline int bits_words(int count) {
    return (count + 63) / 64;
}

static inline bool bits_has(const Word *set, int bit) {
    return (set[bit >> 6] >> (bit & 63)) & 1;
}

static inline void bits_add(Word *set, int bit) {
    set[bit >> 6] |= (Word)1 << (bit & 63);
}

static inline void bits_remove(Word *set, int bit) {
    set[bit >> 6] &= ~((Word)1 << (bit & 63));
}

static inline void bits_unite(Word *set, const Word *other, int words) {
    for (int w = 0; w < words; w++)
        set[w] |= other[w];
}

static inline void bits_intersect(Word *set, const Word *other, int words) {
    for (int w = 0; w < words; w++)
        set[w] &= other[w];
}

static inline void bits_subtract(Word *set, const Word *other, int words) {
    for (int w = 0; w < words; w++)
        set[w] &= ~other[w];
}

static inline bool bits_subset(const Word *set, const Word *other, int words) {
    for (int w = 0; w < words; w++)
        if (set[w] & ~other[w])
            return false;
    return true;
}

static inline int bits_count(const Word *set, int words) {
    int count = 0;
    for (int w = 0; w < words; w++)
        count += __builtin_popcountll(set[w]);
    return count;
}

static inline int bits_count_common(const Word *set, const Word *other, int words) {
    int count = 0;
    for (int w = 0; w < words; w++)
        if (set[w] & other[w])
            count += __builtin_popcountll(set[w] & other[w]);
    return count;
}

// The first member that is at least `from`, or NONE.
static inline int bits_next(const Word *set, int words, int from) {
    int w = from >> 6;
    if (w >= words)
        return NONE;
    Word rest = set[w] & (~(Word)0 << (from & 63));
    while (!rest) {
        if (++w == words)
            return NONE;
        rest = set[w];
    }
    return w * 64 + __builtin_ctzll(rest);
}

static inline BitMatrix matrix_new(Context *ctx, int rows, int columns) {
    int words = bits_words(columns);
    return (BitMatrix){NEW(ctx, Word, (int64_t)rows * words), words};
}

static inline Word *matrix_row(const BitMatrix *matrix, int row) {
    return matrix->bits + (size_t)row * (size_t)matrix->words;
}

BitMatrix matrix_transposed(Context *ctx, const BitMatrix *matrix, int rows, int columns);

#endif
