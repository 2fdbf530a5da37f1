// "Did you mean": the known word that a misspelt one is closest to.
#ifndef HASSE_BASE_SUGGEST_H
#define HASSE_BASE_SUGGEST_H

#include "base/context.h"

// Start with (Suggestion){.word = misspelt} and offer each candidate.
typedef struct {
    const char *word;
    const char *best; // NULL while nothing is close enough
    int distance;
} Suggestion;

// Of equally close candidates the first is kept.
void suggestion_offer(Suggestion *suggestion, const char *candidate);
// The closest of `count` candidates, or NULL if none is close.
const char *suggest(const char *word, const char *const *candidates, int count);

// These take a list of words that ends with NULL.
// The word's place in the list, or NONE.
int word_index(const char *const *words, const char *word);
// Adds the closest word, if there is one, to the last message.
void hint_closest(Context *ctx, const char *const *words, const char *word);
// As "a, b or c", where `last_joint` is " or ".
const char *list_words(Context *ctx, const char *const *words, const char *last_joint);

#endif
