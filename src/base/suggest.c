#include "base/suggest.h"

#include "base/diagnostics.h"
#include "base/numbers.h"
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { LONGEST_WORD = 64, MOST_EDITS = 3 };

typedef struct {
    int32_t signs[LONGEST_WORD];
    int count;
} Folded;

// Wrong case costs nothing. Returns false if the word is too long to compare.
static bool fold(const char *word, Folded *folded) {
    for (folded->count = 0; *word; folded->count++) {
        int32_t code;
        utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)word, -1, &code);
        if (size < 0 || folded->count == LONGEST_WORD)
            return false;
        folded->signs[folded->count] = utf8proc_tolower(code);
        word += size;
    }
    return true;
}

// Insertions, deletions, replacements and swaps of neighbours.
static int edit_distance(const Folded *a, const Folded *b) {
    int cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (int i = 0; i <= a->count; i++)
        for (int j = 0; j <= b->count; j++) {
            cost[i][j] = i == 0 || j == 0
                             ? i + j
                             : min_int(min_int(cost[i][j - 1], cost[i - 1][j]) + 1,
                                       cost[i - 1][j - 1] + (a->signs[i - 1] != b->signs[j - 1]));
            if (i > 1 && j > 1 && a->signs[i - 1] == b->signs[j - 2] &&
                a->signs[i - 2] == b->signs[j - 1])
                cost[i][j] = min_int(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[a->count][b->count];
}

void suggestion_offer(Suggestion *suggestion, const char *candidate) {
    Folded word, known;
    if (!fold(suggestion->word, &word) || !fold(candidate, &known))
        return;
    int allowed = min_int((max_int(word.count, known.count) + 1) / 3, MOST_EDITS);
    if (suggestion->best)
        allowed = min_int(allowed, suggestion->distance - 1);
    if (abs(word.count - known.count) > allowed)
        return;
    int distance = edit_distance(&word, &known);
    if (distance <= allowed)
        *suggestion = (Suggestion){suggestion->word, candidate, distance};
}

const char *suggest(const char *word, const char *const *candidates, int count) {
    Suggestion suggestion = {.word = word};
    for (int i = 0; i < count; i++)
        suggestion_offer(&suggestion, candidates[i]);
    return suggestion.best;
}

int word_index(const char *const *words, const char *word) {
    for (int i = 0; words[i]; i++)
        if (strcmp(word, words[i]) == 0)
            return i;
    return NONE;
}

void hint_closest(Context *ctx, const char *const *words, const char *word) {
    Suggestion suggestion = {.word = word};
    while (*words)
        suggestion_offer(&suggestion, *words++);
    if (suggestion.best)
        report_hint(ctx, "did you mean '%s'?", suggestion.best);
}

const char *list_words(Context *ctx, const char *const *words, const char *last_joint) {
    Writer list = writer_to_memory(ctx);
    for (int i = 0; words[i]; i++)
        write_format(&list, "%s%s", i == 0 ? "" : words[i + 1] ? ", " : last_joint, words[i]);
    return writer_string(&list);
}
