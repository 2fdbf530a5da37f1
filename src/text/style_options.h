// The TikZ options of a `style` attribute, one by one.
#ifndef HASSE_TEXT_STYLE_OPTIONS_H
#define HASSE_TEXT_STYLE_OPTIONS_H

#include "base/writer.h"

enum { LONGEST_STYLE_PART = 200 };

// Without the spaces around them, or the braces around the value. An overlong part reads as empty.
typedef struct {
    char key[LONGEST_STYLE_PART], value[LONGEST_STYLE_PART];
} StyleOption;

// Moves *style, which may be NULL, past one option. Returns false at the end.
bool next_style_option(const char **style, StyleOption *option);

// Writes the declarations of any `font` option and a strut in that font, fit to stand before a
// label, to a memory writer.
void write_style_font(Writer *out, const char *style);

// Why a style whose braces balance still cannot stand between TikZ's brackets, or NULL if it can.
const char *style_fault(const char *style);

#endif
