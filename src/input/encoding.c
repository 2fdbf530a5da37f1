#include "input/input.h"

#include "base/numbers.h"
#include <iconv.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

typedef struct {
    const char *start;
    size_t length;
    const char *meaning;
} Signature;

static const Signature byte_order_marks[] = {{"\xff\xfe\0\0", 4, "UTF-32LE"},
                                             {"\0\0\xfe\xff", 4, "UTF-32BE"},
                                             {"\xff\xfe", 2, "UTF-16LE"},
                                             {"\xfe\xff", 2, "UTF-16BE"},
                                             {"\xef\xbb\xbf", 3, "UTF-8"}};

static const Signature other_kinds[] = {
    {"PK\3\4", 4, "a zip archive, such as an .xlsx, .ods or .docx document"},
    {"\xd0\xcf\x11\xe0", 4, "an .xls or .doc document"},
    {"{\\rtf", 5, "a rich text (RTF) document"},
    {"%PDF-", 5, "a PDF"},
    {"\x89PNG", 4, "a PNG image"},
    {"\xff\xd8\xff", 3, "a JPEG image"},
    {"\x1f\x8b", 2, "compressed with gzip"}};

static const char *recognise(const Writer *bytes, const Signature *signatures, int count) {
    for (int i = 0; i < count; i++)
        if (bytes->length >= signatures[i].length &&
            memcmp(bytes->buffer, signatures[i].start, signatures[i].length) == 0)
            return signatures[i].meaning;
    return NULL;
}

// Signs, spaces and line ends are ASCII in every format, so UTF-16 shows as zero bytes that keep
// to one side of each pair.
static const char *unmarked_utf16(const Writer *bytes) {
    enum { SAMPLE = 4096 };
    size_t length = bytes->length < SAMPLE ? bytes->length : SAMPLE, zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes->buffer[i] == 0;
    for (int side = 0; side < 2 && bytes->length % 2 == 0; side++)
        if (zeros[side] > 1 && 8 * zeros[side] >= length && zeros[side] > 8 * zeros[!side])
            return side ? "UTF-16LE" : "UTF-16BE";
    return NULL;
}

static bool convert(Context *ctx, Writer *bytes, const char *encoding, bool guessed) {
    Writer converted = writer_to_memory(ctx);
    writer_make_room(&converted, 4 * bytes->length + 4);
    // To iconv, an empty name is the locale's, and a slash asks it to drop what it cannot read.
    bool plain = *encoding && !strchr(encoding, '/');
    iconv_t converter = iconv_open("UTF-8", plain ? encoding : "no such encoding");
    if ((intptr_t)converter == -1)
        return refuse(ctx, NOWHERE,
                      "this system knows no encoding '%s'" HINT
                      "'iconv -l' lists those that it knows",
                      encoding);
    char *from = bytes->buffer, *to = converted.buffer;
    size_t unread = bytes->length, room = converted.capacity;
    iconv(converter, &from, &unread, &to, &room);
    iconv(converter, NULL, NULL, &to, &room); // a last letter may be waiting for an accent
    iconv_close(converter);
    converted.length = (size_t)(to - converted.buffer);
    Source readable = {.text = converted.buffer, .length = (int)converted.length};
    if (unread > 0)
        return refuse(ctx, NOWHERE, "in line %d the file is not %s%s" ENCODING_HINT,
                      source_line(&readable, readable.length), encoding,
                      guessed ? " or UTF-8; it may need --encoding" : "");
    mem_free(ctx, bytes->buffer);
    *bytes = converted;
    return true;
}

bool convert_to_utf8(Context *ctx, Writer *bytes, const char *named, bool *guessed) {
    const char *kind = recognise(bytes, other_kinds, COUNT_OF(other_kinds));
    if (kind)
        return refuse(ctx, NOWHERE,
                      "this file is %s, not plain text" HINT
                      "hasse reads .poset, DOT, CSV, lists of pairs, digraph6 and .cxt",
                      kind);
    const char *encoding = recognise(bytes, byte_order_marks, COUNT_OF(byte_order_marks));
    if (!encoding) // a mark proves more than an option, which may be meant for many files
        encoding = named ? named : unmarked_utf16(bytes);
    size_t good = 0, bad = 0; // characters past ASCII in UTF-8, and bytes that are no part of one
    const uint8_t *text = (const uint8_t *)bytes->buffer, *end = text + bytes->length;
    for (utf8proc_ssize_t size; text<end; text += size> 1 ? size : 1) {
        size = *text & 0x80 ? utf8proc_iterate(text, end - text, &(int32_t){0}) : 1;
        good += size > 1;
        bad += size < 1;
    }
    // A few bytes can be UTF-8 by chance, as in "É”".
    *guessed = !encoding && bad > 20 * good && !memchr(bytes->buffer, 0, bytes->length);
    if (*guessed)
        encoding = "Windows-1252";
    else if (encoding && encoding == named && strncasecmp(named, "UTF", 3) != 0 && good > 0 &&
             bad == 0)
        report_warning(ctx, NOWHERE, "this file looks like UTF-8, but is read as %s", named);
    return !encoding || strcmp(encoding, "UTF-8") == 0 || convert(ctx, bytes, encoding, *guessed);
}
