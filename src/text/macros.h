// The macros that a source defines for its labels.
#ifndef HASSE_TEXT_MACROS_H
#define HASSE_TEXT_MACROS_H

#include "base/name_table.h"
#include "text/tokens.h"

// Its tokens point into the text that was read, and are without the backslash, braces or brackets.
typedef struct {
    TexToken name, body;
    TexToken preset; // for the first parameter, if that is optional; else its text is NULL
    int parameters;
    bool is_operator; // the body is the name that \DeclareMathOperator prints
    bool starred;
} Macro;

// Reads a \newcommand, \def or \DeclareMathOperator. Returns what is wrong with it, or NULL.
const char *read_macro(const char *text, Macro *macro);

// A zeroed set is empty.
typedef struct {
    NameTable names;
    VECTOR(Macro) all; // numbered like the names
} Macros;

// Returns the number of the first macro that has this one's name.
int add_macro(Context *ctx, Macros *macros, Macro macro);

// How much may be put in the place of one label's macros. A step counts as at least one byte.
enum { MOST_EXPANDED_BYTES = 10000 };

typedef struct {
    const char *text;     // a new string; or the given one, if it has no macro or is endless
    const Macro *endless; // the one in the given text with which the limit was passed, or NULL
    const Macro *starved; // one that lacks an argument, or NULL
} Expansion;

Expansion expand_macros(Context *ctx, const Macros *macros, const char *tex);

#endif
