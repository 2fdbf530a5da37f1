// Messages in the form FILE:LINE:COL: error: what, with the source line and a caret.
#ifndef HASSE_BASE_DIAGNOSTICS_H
#define HASSE_BASE_DIAGNOSTICS_H

#include "base/context.h"

// Bytes of ctx->source.
typedef struct {
    int offset, length;
} Span;

// For a message about the file as a whole (or about the run, while there is no file).
#define NOWHERE ((Span){NONE, 0})

// Errors past this many are counted and not shown, and warnings likewise.
enum { MAX_MESSAGES = 20 };

__attribute__((format(printf, 3, 4))) void report_error(Context *ctx, Span at, const char *format,
                                                        ...);
__attribute__((format(printf, 3, 4))) void report_warning(Context *ctx, Span at, const char *format,
                                                          ...);
__attribute__((format(printf, 3, 4))) void report_note(Context *ctx, Span at, const char *format,
                                                       ...);
// An indented line under the last message: the fix, or a detail.
__attribute__((format(printf, 2, 3))) void report_hint(Context *ctx, const char *format, ...);

// Counted from one; takes time in proportion to the offset.
int source_line(const Source *source, int offset);

#endif
