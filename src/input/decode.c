#include "input/input.h"

#include <string.h>
#include <utf8proc.h>

enum {
    DROPPED = -1,
    FIRST_COMBINING = 0x300,
    // Normalising takes time quadratic in the marks on one letter. No script needs more than 30.
    MAX_MARKS = 100,
};

typedef enum { FAULT_NONE, FAULT_ENCODING, FAULT_CONTROL, FAULT_MARKS } Fault;

typedef struct {
    Writer out;
    VECTOR(int32_t) pending; // code points that may still combine with what follows
    int32_t culprit;
} Cleaner;

static bool is_plain(unsigned char byte) {
    return (byte >= ' ' && byte < 0x7f) || byte == '\n' || byte == '\t';
}

static int32_t plain_form(int32_t point) {
    switch (point) {
    case '\r':
    case 0x85:
    case 0x2028:
    case 0x2029:
        return '\n';
    case '\f':
    case '\v':
        return ' ';
    case 0xad:   // soft hyphen
    case 0x200b: // zero-width space
    case 0x200e: // the two direction marks
    case 0x200f:
    case 0x2060: // word joiner
    case 0xfeff: // a byte-order mark, as inside files that were joined
        return DROPPED;
    default:
        return point > 0x7f && utf8proc_category(point) == UTF8PROC_CATEGORY_ZS ? ' ' : point;
    }
}

static void write_point(Writer *out, int32_t point) {
    writer_make_room(out, 4);
    out->length +=
        (size_t)utf8proc_encode_char(point, (utf8proc_uint8_t *)out->buffer + out->length);
}

static void flush_pending(Cleaner *cleaner) {
    Writer *out = &cleaner->out;
    size_t start = out->length;
    int count = cleaner->pending.count;
    for (int i = 0; i < count; i++)
        write_point(out, cleaner->pending.items[i]);
    cleaner->pending.count = 0;
    if (count == 0 || cleaner->pending.items[count - 1] < FIRST_COMBINING)
        return;
    // A code point decomposes into at most four.
    RESERVE(out->ctx, &cleaner->pending, 4 * count + 1);
    int32_t *points = cleaner->pending.items;
    const utf8proc_option_t nfc = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    utf8proc_ssize_t length =
        utf8proc_decompose((utf8proc_uint8_t *)out->buffer + start,
                           (utf8proc_ssize_t)(out->length - start), points, 4L * count, nfc);
    if (length < 0 || length > 4L * count)
        return;
    length = utf8proc_reencode(points, length, nfc);
    out->length = start;
    write_bytes(out, (const char *)points, (size_t)length);
}

static size_t plain_length(const char *text, size_t length) {
    size_t plain = 0;
    while (plain < length && is_plain((unsigned char)text[plain]))
        plain++;
    return plain;
}

// Copies a run of ASCII but for its last character, which an accent may follow.
static size_t copy_plain(Cleaner *cleaner, const char *text, size_t length) {
    size_t plain = plain_length(text, length);
    if (plain < 2)
        return 0;
    flush_pending(cleaner);
    write_bytes(&cleaner->out, text, plain - 1);
    return plain - 1;
}

// Stops at the first fault, with all before it written.
static Fault clean(Cleaner *cleaner, const char *text, size_t length) {
    Fault fault = FAULT_NONE;
    int marks = 0;
    for (size_t at = 0; at < length && !fault;) {
        at += copy_plain(cleaner, text + at, length - at);
        int32_t point;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)text + at,
                                                 (utf8proc_ssize_t)(length - at), &point);
        if (size < 0) {
            cleaner->culprit = (unsigned char)text[at];
            fault = FAULT_ENCODING;
            break;
        }
        at += (size_t)size;
        if (point == '\r' && at < length && text[at] == '\n')
            continue;
        cleaner->culprit = point = plain_form(point);
        if (point == DROPPED)
            continue;
        if (point < FIRST_COMBINING)
            flush_pending(cleaner);
        utf8proc_category_t category = utf8proc_category(point);
        marks =
            category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME ? marks + 1 : 0;
        if (marks > MAX_MARKS)
            fault = FAULT_MARKS;
        else if (category == UTF8PROC_CATEGORY_CC && point != '\n' && point != '\t')
            fault = FAULT_CONTROL;
        else
            PUSH(cleaner->out.ctx, &cleaner->pending, point);
    }
    flush_pending(cleaner);
    mem_free(cleaner->out.ctx, cleaner->pending.items);
    return fault;
}

char *clean_text(Context *ctx, const char *text, size_t length) {
    Cleaner cleaner = {.out = writer_to_memory(ctx)};
    if (clean(&cleaner, text, length))
        return NULL;
    char *result = writer_string(&cleaner.out);
    for (char *line_end = result; (line_end = strchr(line_end, '\n'));)
        *line_end = ' ';
    return result;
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

static void report_fault(Context *ctx, Fault fault, int32_t culprit, bool shifts, Span at) {
    if (fault == FAULT_ENCODING) {
        report_error(ctx, at, "the byte 0x%02X is not UTF-8; the file may need --encoding",
                     (unsigned)culprit);
        report_hint(ctx, ENCODING_HINT);
        report_hint(ctx, "if all the rest is UTF-8, type this character again");
    } else if (fault == FAULT_MARKS) {
        report_error(ctx, at, "more than %d combining marks on one letter", MAX_MARKS);
    } else if (culprit == '\033' && shifts) {
        report_error(ctx, at, "this escape is not UTF-8; the file may need --encoding ISO-2022-JP");
    } else if (culprit == 0) {
        report_error(ctx, at, "a zero byte: this is a binary or damaged file, not text");
    } else {
        report_error(ctx, at, "the control character U+%04X does not belong in a text file",
                     (unsigned)culprit);
    }
}

static Span first_foreign_character(const Source *source) {
    for (int i = 0; i < source->length; i++)
        if (source->text[i] & 0x80)
            return (Span){i, 1};
    return NOWHERE;
}

bool decode_source(Context *ctx, Writer *bytes, const char *encoding) {
    bool guessed = false;
    if (!convert_to_utf8(ctx, bytes, encoding, &guessed))
        return false;
    if (bytes->length > 0 && bytes->buffer[bytes->length - 1] == '\x1a')
        bytes->length--; // DOS marks the end of a file so
    if (plain_length(bytes->buffer, bytes->length) == bytes->length) {
        adopt(ctx, bytes);
        return true;
    }
    Cleaner cleaner = {.out = writer_to_memory(ctx)};
    writer_make_room(&cleaner.out, bytes->length + 2);
    Fault fault = clean(&cleaner, bytes->buffer, bytes->length);
    bool shifts = fault && strstr(writer_string(bytes), "\033$"); // as ISO 2022 does to kanji
    mem_free(ctx, bytes->buffer);
    Span at = {(int)cleaner.out.length, 1};
    if (fault)
        write_point(&cleaner.out, 0xfffd);
    adopt(ctx, &cleaner.out);
    if (fault) {
        report_fault(ctx, fault, cleaner.culprit, shifts, at);
    } else if (guessed && (at = first_foreign_character(&ctx->source)).offset != NONE) {
        report_warning(ctx, at, "this file is not UTF-8; it is read as Windows-1252");
        report_hint(ctx, ENCODING_HINT);
    }
    return !fault;
}
