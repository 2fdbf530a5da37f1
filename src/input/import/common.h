// What the importers share besides the builder.
#ifndef HASSE_INPUT_IMPORT_COMMON_H
#define HASSE_INPUT_IMPORT_COMMON_H

#include "base/writer.h"
#include "input/builder.h"

// The bytes in the curly double (or single) quote at `text`, as word processors set them for the
// straight one; zero if there is none.
int curly_quote_length(const char *text, char straight);

// For formats whose elements have numbers and no names.
void add_numbered_element(Builder *builder, int number, Span at);

// In UTF-8. Returns false, with nothing written, for a number that is no printable character.
bool write_code_point(Writer *out, long code);

#endif
