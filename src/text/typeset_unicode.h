// TeX for characters beyond ASCII.
#ifndef HASSE_TEXT_TYPESET_UNICODE_H
#define HASSE_TEXT_TYPESET_UNICODE_H

#include "base/writer.h"

// What TeX will be reading. In the argument of a macro it may be either.
typedef enum { MODE_TEXT, MODE_MATH, MODE_EITHER } TexMode;

// Moves *text past one character and returns it. A byte that is not UTF-8 reads as U+FFFD.
int next_character(const char **text);

// Writes the character at `text` with all that belongs to it: its accents, the rest of a run of
// raised or lowered characters, the rest of a foreign word. Returns what follows.
const char *typeset_unicode(Writer *out, const char *text, TexMode mode);

// Whether `text` starts with a character beyond ASCII, or with one that carries an accent.
bool starts_beyond_ascii(const char *text);

#endif
