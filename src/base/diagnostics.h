// Messages are values, which go to the context's hook as they arise.
#ifndef HASSE_BASE_DIAGNOSTICS_H
#define HASSE_BASE_DIAGNOSTICS_H

#include "base/writer.h"

// Bytes of ctx->source.
typedef struct {
    int offset, length;
} Span;

// For a message about the file as a whole (or about the run, while there is no file).
#define NOWHERE ((Span){NONE, 0})

// Errors past this many are counted and not shown, and warnings likewise.
enum { MAX_MESSAGES = 20 };

// A hint belongs to the message before it: the fix, or a detail. It comes on its own, so that no
// message has to wait for its hints.
typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE, SEVERITY_HINT } Severity;

struct Diagnostic {
    Severity severity;
    const Source *source;
    Span at;
    int line, column; // from one, in characters; zero for a message without a place
    const char *text;
};

// In the format of a message, this starts a hint.
#define HINT "\2"

// Takes nothing from the context's memory, whose exhaustion has to be reported too. Returns false.
__attribute__((format(printf, 4, 5))) bool report_message(Context *ctx, Severity severity, Span at,
                                                          const char *format, ...);
// For `return refuse(...)`: all that is so named reports an error and returns false.
#define refuse report_error
#define report_error(ctx, ...) report_message(ctx, SEVERITY_ERROR, __VA_ARGS__)
#define report_warning(ctx, ...) report_message(ctx, SEVERITY_WARNING, __VA_ARGS__)
#define report_note(ctx, ...) report_message(ctx, SEVERITY_NOTE, __VA_ARGS__)
#define report_hint(ctx, ...) report_message(ctx, SEVERITY_HINT, NOWHERE, __VA_ARGS__)

// As FILE:LINE:COL: error: what, with the source line and a caret; a hint as an indented line.
void write_diagnostic(Writer *out, const Diagnostic *diagnostic);

// Counted from one; takes time in proportion to the offset.
int source_line(const Source *source, int offset);
// As "line 3", for the text of a message.
const char *show_line(Context *ctx, Span at);

#endif
