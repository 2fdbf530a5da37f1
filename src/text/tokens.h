// Reading the parts of TeX that are not typeset. Each function moves *text past what it reads.
#ifndef HASSE_TEXT_TOKENS_H
#define HASSE_TEXT_TOKENS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *text;
    size_t length;
} TexToken;

bool token_is(TexToken token, const char *text);
// Whether the token is among the words of `list`, each of which has a space before and after it.
bool token_among(TexToken token, const char *list);

void skip_spaces(const char **text);
// The name of the command whose backslash is at *text.
TexToken read_name(const char **text);
// What stands between the braces, or else one command or character.
TexToken read_argument(const char **text);
void skip_optional_argument(const char **text);
double read_decimal(const char **text);
// In points; `em` is the size of the font. The length may stand in braces.
double read_length(const char **text, double em);
// The character of a bracket, or zero for the empty one.
int read_bracket(const char **text);

#endif
