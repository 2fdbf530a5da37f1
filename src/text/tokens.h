// Reading the parts of TeX that are not typeset.
#ifndef HASSE_TEXT_TOKENS_H
#define HASSE_TEXT_TOKENS_H

#include "base/numbers.h"
#include "base/scan.h"
#include "text/names.h"
#include <math.h>

typedef struct {
    const char *text;
    size_t length;
} TexToken;

static inline const char *token_end(TexToken token) {
    return token.text + token.length;
}

char *token_text(Context *ctx, TexToken token);
bool token_is(TexToken token, const char *text);
bool token_has(TexToken token, const char *part);
// Its place among the words of `list`, each of which has a space before and after it; or NONE.
int token_index(TexToken token, const char *list);

static inline bool token_among(TexToken token, const char *list) {
    return token_index(token, list) != NONE;
}

#define DEFINING_COMMANDS " def gdef edef xdef newcommand renewcommand providecommand "

// The first of `signs` that stands outside all braces, or the end.
const char *find_outside_braces(const char *text, const char *signs);
// Whether anything but the end of a group or a formula comes next.
bool has_argument(const char *text);

// Each of these moves *text past what it reads.
void skip_spaces(const char **text);
// With the spaces around it. Returns whether it was there.
bool skip_sign(const char **text, char sign);
// The name of the command whose backslash is at *text.
TexToken read_name(const char **text);
// What stands between the braces, or else one command or character.
TexToken read_argument(const char **text);
// What stands between the brackets. Its text is NULL if there are none.
TexToken read_optional_argument(const char **text);
double read_decimal(const char **text);
// A byte that is not UTF-8 reads as U+FFFD.
int next_character(const char **text);

#endif
