// Reading the parts of TeX that are not typeset, and TikZ's options.
#ifndef HASSE_TEXT_TOKENS_H
#define HASSE_TEXT_TOKENS_H

#include "base/writer.h"

typedef struct {
    const char *text;
    size_t length;
} TexToken;

bool token_is(TexToken token, const char *text);
// Whether the token is among the words of `list`, each of which has a space before and after it.
bool token_among(TexToken token, const char *list);

#define DEFINING_COMMANDS " def gdef edef xdef newcommand renewcommand providecommand "

// Each of these moves *text past what it reads.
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

// style_options.c

enum { LONGEST_STYLE_PART = 200 };

// Without the spaces around them, or the braces around the value. An overlong part reads as empty.
typedef struct {
    char key[LONGEST_STYLE_PART], value[LONGEST_STYLE_PART];
} StyleOption;

// Moves *style, which may be NULL, past one option. Returns false at the end.
bool next_style_option(const char **style, StyleOption *option);

// Which ends of a line have an arrow tip.
typedef struct {
    bool tail, head;
} Tipped;

// As the style's arrows, such as -> or stealth-stealth, change them.
Tipped style_tips(Tipped tips, const char *style);

// Writes the declarations of any `font` option and a strut in that font, fit to stand before a
// label, to a memory writer.
void write_style_font(Writer *out, const char *style);

// Why a style whose braces balance still cannot stand between TikZ's brackets, or NULL if it can.
const char *style_fault(const char *style);

#endif
