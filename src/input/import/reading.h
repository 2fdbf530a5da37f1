// What all importers do with their text. They stop at the first error, by a jump.
#ifndef HASSE_INPUT_IMPORT_READING_H
#define HASSE_INPUT_IMPORT_READING_H

#include "base/numbers.h"
#include "base/scan.h"
#include "input/input.h"
#include "input/outcome.h"
#include <stdlib.h>
#include <strings.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define BLANKS " \t\n"

// `text` points into ctx->source.
static inline Span span_at(const Context *ctx, const char *text, ptrdiff_t length) {
    return (Span){(int)(text - ctx->source.text), (int)length};
}

static inline const char *skip(const char *text, const char *signs) {
    return text + strspn(text, signs);
}

// Whether the text is one of these words, in either case. Bars stand between them.
bool spells_one_of(const char *text, size_t length, const char *words);

static inline bool is_one_of(const char *text, const char *words) {
    return spells_one_of(text, strlen(text), words);
}

// What follows the first of these patterns with which the text starts, or NULL. Bars stand between
// them, and # for a number.
const char *after(const char *text, const char *patterns);

// The bytes in the double (or single) quote at `text`, be it straight or curly, as word processors
// set it; zero if there is none.
int quote_length(const char *text, char straight);

#endif
