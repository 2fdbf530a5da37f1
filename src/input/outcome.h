// The two ways in which reading ends: with an error, or with a sound document.
#ifndef HASSE_INPUT_OUTCOME_H
#define HASSE_INPUT_OUTCOME_H

#include "base/bounds.h"
#include "document/document.h"

// Starts a hint in the format of `refuse`. Decoded text has no control characters.
#define HINT "\2"

// Reports an error with its hints, from a format. Like all that is named refuse, it returns false.
__attribute__((format(printf, 3, 4))) bool refuse(Context *ctx, Span at, const char *format, ...);
// For more than MAX_RELATION_ELEMENTS elements.
bool refuse_too_many_elements(Context *ctx, Span at);
// For more than MAX_ELEMENTS.
bool refuse_too_large(Context *ctx, Span at);

// Asserts what the later stages rely on, and returns true.
bool hand_over(const Document *document);

#endif
