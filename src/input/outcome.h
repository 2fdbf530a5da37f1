// The two ways in which reading ends: with an error, or with a sound document.
#ifndef HASSE_INPUT_OUTCOME_H
#define HASSE_INPUT_OUTCOME_H

#include "base/bounds.h"
#include "document/document.h"

// For more than MAX_RELATION_ELEMENTS elements.
bool refuse_too_many_elements(Context *ctx, Span at);
// For more than MAX_ELEMENTS.
bool refuse_too_large(Context *ctx, Span at);

// Asserts what the later stages rely on, and returns true.
bool hand_over(const Document *document);

#endif
