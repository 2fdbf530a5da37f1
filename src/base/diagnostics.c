#include "base/diagnostics.h"

#include "base/numbers.h"
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

// A long line is shown from this many characters before the caret, and this many in all.
enum { WINDOW_LEAD = 50, WINDOW = 110, SHORT_MESSAGE = 512 };

int source_line(const Source *source, int offset) {
    bool added = is_added(source, offset);
    int line = 1, end = min_int(offset, added ? source->added_end : source->length);
    for (int i = added ? added_start(source) : 0; i < end; i++)
        line += source->text[i] == '\n';
    return line;
}

const char *show_line(Context *ctx, Span at) {
    return format_text(ctx, "line %d%s", source_line(&ctx->source, at.offset),
                       is_added(&ctx->source, at.offset) ? " of -e" : "");
}

// What could move the cursor, or turn the direction of the text that follows.
static bool is_control(int32_t code) {
    return (code < ' ' && code != '\t') || (code >= 0x7f && code < 0xa0) ||
           (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

typedef struct {
    char shown[16];
    int size;  // in the text
    int width; // on a terminal
} Glyph;

static Glyph glyph_at(const char *text) {
    int32_t code;
    Glyph glyph = {.size = (int)utf8proc_iterate((const uint8_t *)text, -1, &code)};
    if (glyph.size <= 0) {
        glyph.size = 1;
        glyph.width = snprintf(glyph.shown, sizeof glyph.shown, "<%02X>", (unsigned char)*text);
    } else if (is_control(code)) {
        glyph.width = snprintf(glyph.shown, sizeof glyph.shown, "<U+%04X>", (unsigned)code);
    } else {
        memcpy(glyph.shown, text, (size_t)glyph.size);
        glyph.width = utf8proc_charwidth(code);
    }
    return glyph;
}

static void write_safely(Writer *out, const char *text, size_t length) {
    for (const char *end = text + length; text < end; text += glyph_at(text).size)
        write_text(out, glyph_at(text).shown);
}

// The offset `count` characters on from `offset`, but not past its line.
static int skip_characters(const char *text, int offset, int count) {
    for (; text[offset] && text[offset] != '\n' && count > 0; count--)
        offset += glyph_at(text + offset).size;
    return offset;
}

// Tabs are repeated under tabs, so the caret is in place whatever the tab width.
static void write_caret(Writer *out, const char *text, int from, int to, Span at) {
    bool marked = false;
    int end = min_int(to, at.offset + (text[at.offset] == '\t' ? 0 : max_int(at.length, 1)));
    for (int i = from; i < end; i += glyph_at(text + i).size) {
        write_text(out, text[i] == '\t' ? "\t" : "");
        for (int column = glyph_at(text + i).width; column > 0; column--) {
            write_text(out, i < at.offset ? " " : marked ? "~" : "^");
            marked = i >= at.offset;
        }
    }
    write_text(out, marked ? "\n" : "^\n");
}

static int line_start(const char *text, int offset) {
    while (offset > 0 && text[offset - 1] != '\n')
        offset--;
    return offset;
}

static void write_excerpt(Writer *out, const char *text, int column, Span at) {
    int start = line_start(text, at.offset), end = start + (int)strcspn(text + start, "\n");
    bool cut = skip_characters(text, start, WINDOW) < end && column > WINDOW_LEAD + 4;
    int from = skip_characters(text, start, cut ? column - 1 - WINDOW_LEAD : 0);
    int to = skip_characters(text, from, WINDOW);
    write_text(out, cut ? "..." : "");
    write_safely(out, text + from, (size_t)(to - from));
    write_text(out, to < end ? "...\n" : "\n");
    write_text(out, cut ? "   " : "");
    write_caret(out, text, from, to, at);
}

void write_diagnostic(Writer *out, const Diagnostic *diagnostic) {
    static const char *const leads[] = {": error: ", ": warning: ", ": note: ", "  "};
    const Source *source = diagnostic->source;
    const char *name = is_added(source, diagnostic->at.offset) ? "<-e>"
                       : source->name                          ? source->name
                                                               : "hasse";
    if (diagnostic->severity != SEVERITY_HINT)
        write_safely(out, name, strlen(name));
    if (diagnostic->line)
        write_format(out, ":%d:%d", diagnostic->line, diagnostic->column);
    write_text(out, leads[diagnostic->severity]);
    write_safely(out, diagnostic->text, strlen(diagnostic->text));
    write_char(out, '\n');
    if (diagnostic->line)
        write_excerpt(out, source->text, diagnostic->column, diagnostic->at);
}

static void deliver(Context *ctx, Severity severity, Span at, const char *text) {
    const Source *source = &ctx->source;
    Diagnostic diagnostic = {severity, source, NOWHERE, .text = text};
    if (at.offset != NONE && source->text) {
        at.offset =
            min_int(at.offset, is_added(source, at.offset) ? source->added_end : source->length);
        diagnostic = (Diagnostic){severity, source, at, source_line(source, at.offset), 1, text};
        for (int i = line_start(source->text, at.offset); i < at.offset; i++)
            diagnostic.column += (source->text[i] & 0xc0) != 0x80; // it starts a character
    }
    ctx->on_message(ctx->message_state, &diagnostic);
}

bool report_message(Context *ctx, Severity severity, Span at, const char *format, ...) {
    char small[SHORT_MESSAGE];
    bool error = severity == SEVERITY_ERROR;
    int number = error ? ++ctx->errors : severity == SEVERITY_WARNING ? ++ctx->warnings : 0;
    if (number == MAX_MESSAGES + 1 && !ctx->quiet && ctx->on_message) {
        snprintf(small, sizeof small, "%s after the first %d are not shown",
                 error ? "errors" : "warnings", MAX_MESSAGES);
        deliver(ctx, SEVERITY_NOTE, NOWHERE, small);
    }
    if (severity != SEVERITY_HINT)
        ctx->muted = number > MAX_MESSAGES || (ctx->quiet && !error);
    if (ctx->muted || !ctx->on_message)
        return false;
    va_list arguments, again;
    va_start(arguments, format);
    va_copy(again, arguments);
    int length = vsnprintf(small, sizeof small, format, arguments);
    char *large = length >= SHORT_MESSAGE ? malloc((size_t)length + 1) : NULL;
    if (large)
        vsnprintf(large, (size_t)length + 1, format, again);
    va_end(again);
    va_end(arguments);
    // The sign of a hint is text where the format has none: a word of the command line may hold it.
    char *rest = NULL, *part = large ? large : small;
    deliver(ctx, severity, at, strchr(format, *HINT) ? strtok_r(part, HINT, &rest) : part);
    while (rest && (part = strtok_r(NULL, HINT, &rest)))
        deliver(ctx, SEVERITY_HINT, NOWHERE, part);
    free(large);
    return false;
}
