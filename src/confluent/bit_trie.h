// A set of small integers as a 64-ary trie: a bit on one level says that a word on the level below
// is not empty. Every operation touches at most four levels.
#ifndef HASSE_CONFLUENT_BIT_TRIE_H
#define HASSE_CONFLUENT_BIT_TRIE_H

#include "base/bitset.h"
#include <assert.h>

enum { TRIE_LEVELS = 4 };

typedef struct {
    Word *level[TRIE_LEVELS];
} BitTrie;

// For the keys 0 .. size - 1.
static inline BitTrie trie_new(Context *ctx, int size) {
    assert(size <= 1 << (6 * TRIE_LEVELS));
    BitTrie trie;
    for (int l = 0; l < TRIE_LEVELS; l++) {
        size = bits_words(size);
        trie.level[l] = NEW(ctx, Word, size);
    }
    return trie;
}

static inline void trie_add(BitTrie *trie, int key) {
    for (int l = 0; l < TRIE_LEVELS && !bits_has(trie->level[l], key); l++, key >>= 6)
        bits_add(trie->level[l], key);
}

static inline void trie_remove(BitTrie *trie, int key) {
    for (int l = 0; l < TRIE_LEVELS; l++, key >>= 6) {
        bits_remove(trie->level[l], key);
        if (trie->level[l][key >> 6])
            return;
    }
}

// The least member above `key`, or NONE.
static inline int trie_after(const BitTrie *trie, int key) {
    for (int l = 0; l < TRIE_LEVELS; l++, key >>= 6) {
        Word higher = trie->level[l][key >> 6] & (~(Word)1 << (key & 63));
        if (!higher)
            continue;
        key = (key & ~63) + __builtin_ctzll(higher);
        while (l-- > 0)
            key = 64 * key + __builtin_ctzll(trie->level[l][key]);
        return key;
    }
    return NONE;
}

// The greatest member below `key`, or NONE.
static inline int trie_before(const BitTrie *trie, int key) {
    for (int l = 0; l < TRIE_LEVELS; l++, key >>= 6) {
        Word lower = trie->level[l][key >> 6] & (((Word)1 << (key & 63)) - 1);
        if (!lower)
            continue;
        key = (key | 63) - __builtin_clzll(lower);
        while (l-- > 0)
            key = 64 * key + 63 - __builtin_clzll(trie->level[l][key]);
        return key;
    }
    return NONE;
}

#endif
