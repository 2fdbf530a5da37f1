// "Did you mean": the known word that a misspelt one is closest to.
#ifndef HASSE_BASE_SUGGEST_H
#define HASSE_BASE_SUGGEST_H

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

#endif
