#include "input/input.h"

#include <string.h>
#include <utf8proc.h>

enum { DROPPED = -1 };
// Normalising takes time quadratic in the marks on one letter. No script needs more than 30.
enum { MAX_MARKS = 100 };

static bool is_plain(unsigned char byte) {
    return (byte >= ' ' && byte < 0x7f) || byte == '\n' || byte == '\t';
}

static int32_t plain_form(int32_t point) {
    if (point == '\r' || point == 0x85 || point == 0x2028 || point == 0x2029)
        return '\n';
    // A soft hyphen, a zero-width space, the two direction marks, a word joiner, and a byte-order
    // mark, as inside files that were joined.
    if (point == 0xad || point == 0x200b || point == 0x200e || point == 0x200f || point == 0x2060 ||
        point == 0xfeff)
        return DROPPED;
    bool space = point == '\f' || point == '\v' || utf8proc_category(point) == UTF8PROC_CATEGORY_ZS;
    return space ? ' ' : point;
}

static bool is_mark(int32_t point) {
    return utf8proc_category_string(point)[0] == 'M';
}

bool write_code_point(Writer *out, long code) {
    if (code < 0 || code > 0x10ffff || !utf8proc_codepoint_valid((int32_t)code) ||
        utf8proc_category((int32_t)code) == UTF8PROC_CATEGORY_CC)
        return false;
    uint8_t bytes[4];
    write_bytes(out, (const char *)bytes, (size_t)utf8proc_encode_char((int32_t)code, bytes));
    return true;
}

// Puts what a memory writer holds from `start` on into NFC.
static void compose(Writer *out, size_t start) {
    const utf8proc_option_t nfc = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    // No character decomposes into more than two for each of its bytes.
    utf8proc_ssize_t size = (utf8proc_ssize_t)(out->length - start), room = 2 * size;
    int32_t *points = NEW(out->ctx, int32_t, room + 1);
    size = utf8proc_decompose((uint8_t *)out->buffer + start, size, points, room, nfc);
    if (size >= 0 && size <= room) {
        out->length = start;
        write_bytes(out, (const char *)points, (size_t)utf8proc_reencode(points, size, nfc));
    }
    mem_free(out->ctx, points);
}

static const char *skip_plain(const char *text, const char *end) {
    while (text < end && is_plain((unsigned char)*text))
        text++;
    return text;
}

// Returns the first plain character, or the first fault.
static const char *clean_run(Writer *out, const char *text, const char *end) {
    for (int marks = 0, size; text < end && !is_plain((unsigned char)*text); text += size) {
        int32_t point;
        if ((size = (int)utf8proc_iterate((const uint8_t *)text, end - text, &point)) < 0)
            break;
        point = point == '\r' && text + 1 < end && text[1] == '\n' ? DROPPED : plain_form(point);
        if (point == DROPPED)
            continue;
        marks = is_mark(point) ? marks + 1 : 0;
        if (point == '\n')
            write_char(out, '\n');
        else if (marks > MAX_MARKS || !write_code_point(out, point))
            break;
    }
    return text;
}

// Returns the end or the first fault, with all before it written.
static const char *clean(Writer *out, const char *text, const char *end) {
    do {
        const char *other = skip_plain(text, end);
        write_bytes(out, text, (size_t)(other - text));
        size_t start = out->length - (other > text); // an accent may follow the last plain letter
        text = clean_run(out, other, end);
        if (out->length > start + 1)
            compose(out, start);
    } while (text < end && is_plain((unsigned char)*text));
    return text;
}

char *clean_text(Context *ctx, const char *text, size_t length) {
    Writer out = writer_to_memory(ctx);
    if (clean(&out, text, text + length) < text + length)
        return NULL;
    for (char *line_end = writer_string(&out); (line_end = strchr(line_end, '\n'));)
        *line_end = ' ';
    return out.buffer;
}

// Text copied from a Markdown page brings the lines of backticks around it. Spaces keep the places.
static void blank_fence(char *text, size_t length) {
    char *open = text + strspn(text, " \t\n"), *end = text + length;
    if (strncmp(open, "```", 3) != 0)
        return;
    char *body = open + strcspn(open, "\n");
    while (end > body && strchr(" \t\n", end[-1]))
        end--;
    if (end - body < 4 || strncmp(end - 4, "\n```", 4) != 0)
        return;
    memset(open, ' ', (size_t)(body - open));
    memset(end - 3, ' ', 3);
}

static void adopt(Context *ctx, Writer *text) {
    ctx->source.length = (int)text->length;
    write_bytes(text, "\0", 2);
    ctx->source.text = text->buffer;
    blank_fence(text->buffer, (size_t)ctx->source.length);
}

static bool refuse_fault(Context *ctx, const char *fault, Span at) {
    int32_t point;
    if (utf8proc_iterate((const uint8_t *)fault, -1, &point) < 0)
        return refuse(
            ctx, at,
            "the byte 0x%02X is not UTF-8; the file may need --encoding" ENCODING_HINT HINT
            "if all the rest is UTF-8, type this character again",
            (unsigned char)*fault);
    if (is_mark(point))
        return refuse(ctx, at, "more than %d combining marks on one letter", MAX_MARKS);
    if (point == '\033' && strstr(fault, "\033$")) // so ISO 2022 shifts to kanji
        return refuse(ctx, at,
                      "this escape is not UTF-8; the file may need --encoding ISO-2022-JP");
    if (point == 0)
        return refuse(ctx, at, "a zero byte: this is a binary or damaged file, not text");
    return refuse(ctx, at, "the control character U+%04X does not belong in a text file", point);
}

bool decode_source(Context *ctx, Writer *bytes, const char *encoding) {
    bool guessed = false;
    if (!convert_to_utf8(ctx, bytes, encoding, &guessed))
        return false;
    if (bytes->length > 0 && bytes->buffer[bytes->length - 1] == '\x1a')
        bytes->length--; // DOS marks the end of a file so
    const char *end = writer_string(bytes) + bytes->length;
    if (skip_plain(bytes->buffer, end) == end) {
        adopt(ctx, bytes);
        return true;
    }
    Writer out = writer_to_memory(ctx);
    writer_make_room(&out, bytes->length + 2);
    const char *fault = clean(&out, bytes->buffer, end);
    Span at = {(int)out.length, 1};
    write_text(&out, fault < end ? "\ufffd" : "");
    adopt(ctx, &out);
    if (fault < end)
        return refuse_fault(ctx, fault, at);
    mem_free(ctx, bytes->buffer);
    at.offset = (int)(skip_plain(out.buffer, out.buffer + at.offset) - out.buffer);
    if (guessed && at.offset < ctx->source.length)
        report_warning(ctx, at, "this file is not UTF-8; it is read as Windows-1252" ENCODING_HINT);
    return true;
}
