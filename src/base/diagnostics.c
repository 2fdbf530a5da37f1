#include "base/diagnostics.h"

#include <stdarg.h>

int source_line(const Source *source, int offset) {
    int line = 1;
    for (int i = 0; i < offset && i < source->length; i++)
        line += source->text[i] == '\n';
    return line;
}

static void report(Context *ctx, const char *kind, Span at, const char *format, va_list arguments) {
    const Source *source = &ctx->source;
    fputs(source->name ? source->name : "hasse", ctx->messages);
    if (at.offset != NONE)
        fprintf(ctx->messages, ":%d", source_line(source, at.offset));
    fprintf(ctx->messages, ": %s: ", kind);
    vfprintf(ctx->messages, format, arguments);
    fputc('\n', ctx->messages);
}

void report_error(Context *ctx, Span at, const char *format, ...) {
    ctx->muted = ++ctx->errors > MAX_MESSAGES;
    va_list arguments;
    va_start(arguments, format);
    if (!ctx->muted)
        report(ctx, "error", at, format, arguments);
    va_end(arguments);
}

void report_warning(Context *ctx, Span at, const char *format, ...) {
    ctx->muted = ++ctx->warnings > MAX_MESSAGES || ctx->quiet;
    va_list arguments;
    va_start(arguments, format);
    if (!ctx->muted)
        report(ctx, "warning", at, format, arguments);
    va_end(arguments);
}

void report_note(Context *ctx, Span at, const char *format, ...) {
    ctx->muted = ctx->quiet;
    va_list arguments;
    va_start(arguments, format);
    if (!ctx->muted)
        report(ctx, "note", at, format, arguments);
    va_end(arguments);
}

void report_hint(Context *ctx, const char *format, ...) {
    if (ctx->muted)
        return;
    va_list arguments;
    va_start(arguments, format);
    fputs("  ", ctx->messages);
    vfprintf(ctx->messages, format, arguments);
    fputc('\n', ctx->messages);
    va_end(arguments);
}
