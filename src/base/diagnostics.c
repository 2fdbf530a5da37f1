#include "base/diagnostics.h"

#include "base/numbers.h"
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

// A long line is shown from this many characters before the caret, and this many in all.
enum { WINDOW_LEAD = 50, WINDOW = 110, SHORT_MESSAGE = 512 };

int source_line(const Source *source, int offset) {
    int line = 1;
    int end = min_int(offset, source->length);
    for (int i = 0; i < end; i++)
        line += source->text[i] == '\n';
    return line;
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

static Glyph glyph_at(const char *text, int available) {
    Glyph glyph = {0};
    int32_t code;
    glyph.size = (int)utf8proc_iterate((const uint8_t *)text, available, &code);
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

// Standard error is unbuffered, so text is gathered and leaves in few writes.
typedef struct {
    FILE *stream;
    size_t length;
    char bytes[SHORT_MESSAGE];
} Line;

static void flush(Line *line) {
    fwrite(line->bytes, 1, line->length, line->stream);
    line->length = 0;
}

static void put(Line *line, const char *text) {
    for (; *text; text++) {
        if (line->length == sizeof line->bytes)
            flush(line);
        line->bytes[line->length++] = *text;
    }
}

static void put_safely(Line *line, const char *text, int length) {
    for (int i = 0; i < length;) {
        Glyph glyph = glyph_at(text + i, length - i);
        put(line, glyph.shown);
        i += glyph.size;
    }
}

// Takes nothing from the context's memory, whose exhaustion has to be reported too.
__attribute__((format(printf, 2, 0))) static void put_message(Line *line, const char *format,
                                                              va_list arguments) {
    char small[SHORT_MESSAGE];
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(small, sizeof small, format, arguments);
    char *large = length >= SHORT_MESSAGE ? malloc((size_t)length + 1) : NULL;
    if (large)
        vsnprintf(large, (size_t)length + 1, format, again);
    va_end(again);
    put_safely(line, large ? large : small, large ? length : min_int(length, SHORT_MESSAGE - 1));
    put(line, "\n");
    free(large);
}

static bool continues_character(char byte) {
    return (byte & 0xc0) == 0x80;
}

// The offset `count` characters on from `offset`, but at most `end`.
static int skip_characters(const char *text, int offset, int end, int count) {
    for (; offset < end && count > 0; count--)
        offset += glyph_at(text + offset, end - offset).size;
    return offset;
}

// Tabs are repeated under tabs, so the caret is in place whatever the tab width.
static void put_caret(Line *line, const char *text, int from, int to, Span at) {
    bool marked = false;
    for (int i = from; i < to && i - at.offset < max_int(at.length, 1);) {
        Glyph glyph = glyph_at(text + i, to - i);
        if (text[i] == '\t' && i != at.offset)
            put(line, "\t");
        for (int column = 0; column < glyph.width; column++) {
            put(line, i < at.offset ? " " : marked ? "~" : "^");
            marked = i >= at.offset;
        }
        if (text[i] == '\t' && i == at.offset)
            break;
        i += glyph.size;
    }
    put(line, marked ? "\n" : "^\n");
}

static void put_excerpt(Line *line, const Source *source, int start, int column, Span at) {
    const char *text = source->text;
    const char *newline = memchr(text + at.offset, '\n', (size_t)(source->length - at.offset));
    int end = newline ? (int)(newline - text) : source->length;
    int from = start;
    if (skip_characters(text, start, end, WINDOW) < end && column > WINDOW_LEAD + 4) {
        from = at.offset;
        for (int lead = 0; lead < WINDOW_LEAD; lead += !continues_character(text[from]))
            from--;
    }
    int to = skip_characters(text, from, end, WINDOW);
    put(line, from > start ? "..." : "");
    put_safely(line, text + from, to - from);
    put(line, to < end ? "...\n" : "\n");
    put(line, from > start ? "   " : "");
    put_caret(line, text, from, to, at);
}

__attribute__((format(printf, 4, 0))) static void report(Context *ctx, const char *kind, Span at,
                                                         const char *format, va_list arguments) {
    const Source *source = &ctx->source;
    const char *name = source->name ? source->name : "hasse";
    Line line = {.stream = ctx->messages};
    flockfile(ctx->messages);
    put_safely(&line, name, (int)strlen(name));
    bool placed = at.offset != NONE && source->text;
    at.offset = min_int(at.offset, source->length);
    int start = at.offset;
    int column = 1;
    if (placed) {
        for (; start > 0 && source->text[start - 1] != '\n'; start--)
            column += !continues_character(source->text[start - 1]);
        char place[32];
        snprintf(place, sizeof place, ":%d:%d", source_line(source, at.offset), column);
        put(&line, place);
    }
    put(&line, kind);
    put_message(&line, format, arguments);
    if (placed)
        put_excerpt(&line, source, start, column, at);
    flush(&line);
    funlockfile(ctx->messages);
}

void report_error(Context *ctx, Span at, const char *format, ...) {
    if (++ctx->errors == MAX_MESSAGES + 1)
        report_note(ctx, NOWHERE, "errors after the first %d are not shown", MAX_MESSAGES);
    ctx->muted = ctx->errors > MAX_MESSAGES;
    va_list arguments;
    va_start(arguments, format);
    if (!ctx->muted)
        report(ctx, ": error: ", at, format, arguments);
    va_end(arguments);
}

void report_warning(Context *ctx, Span at, const char *format, ...) {
    if (++ctx->warnings == MAX_MESSAGES + 1)
        report_note(ctx, NOWHERE, "warnings after the first %d are not shown", MAX_MESSAGES);
    ctx->muted = ctx->warnings > MAX_MESSAGES || ctx->quiet;
    va_list arguments;
    va_start(arguments, format);
    if (!ctx->muted)
        report(ctx, ": warning: ", at, format, arguments);
    va_end(arguments);
}

void report_note(Context *ctx, Span at, const char *format, ...) {
    ctx->muted = ctx->quiet;
    va_list arguments;
    va_start(arguments, format);
    if (!ctx->muted)
        report(ctx, ": note: ", at, format, arguments);
    va_end(arguments);
}

void report_hint(Context *ctx, const char *format, ...) {
    if (ctx->muted)
        return;
    Line line = {.stream = ctx->messages};
    flockfile(ctx->messages);
    put(&line, "  ");
    va_list arguments;
    va_start(arguments, format);
    put_message(&line, format, arguments);
    va_end(arguments);
    flush(&line);
    funlockfile(ctx->messages);
}
