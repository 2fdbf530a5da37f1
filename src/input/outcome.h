// The two ways in which reading ends: with an error, or with a sound document.
#ifndef HASSE_INPUT_OUTCOME_H
#define HASSE_INPUT_OUTCOME_H

#include "base/bounds.h"
#include "document/document.h"

// Reports an error, and jumps to where the reader has set ctx->bad_input.
#define reject(ctx, ...) (report_error(ctx, __VA_ARGS__), stop_reading(ctx))

static inline _Noreturn void stop_reading(Context *ctx) {
    longjmp(ctx->bad_input, 1);
}

// For more than MAX_RELATION_ELEMENTS elements.
_Noreturn void reject_too_many_elements(Context *ctx, Span at);
// For more than MAX_ELEMENTS.
_Noreturn void reject_too_large(Context *ctx, Span at);

// Asserts what the later stages rely on, and returns true.
bool hand_over(const Document *document);

#endif
