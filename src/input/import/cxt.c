// Burmeister's format for formal contexts: "B", a title, the numbers of objects and attributes,
// their names one to a line, and a row of X and . for each object.
#include "input/import/formal_context.h"

#include <stdlib.h>
#include <string.h>

#define SHAPE                                                                                      \
    HINT "a .cxt file has, line by line: B, a title or nothing, the number of objects, the "       \
         "number of attributes, nothing, their names, and a row of X and . for each object"

typedef struct {
    Context *ctx;
    const char *text;
    VECTOR(Span) lines; // those that are not empty, without the spaces around them
    int next;
} CxtReader;

static void split_lines(CxtReader *reader) {
    const char *text = reader->text;
    for (int at = 0; text[at += (int)strspn(text + at, " \t\n")];) {
        Span line = {at, (int)strcspn(text + at, "\n")};
        at += line.length;
        while (strchr(" \t", text[line.offset + line.length - 1]))
            line.length--;
        PUSH(reader->ctx, &reader->lines, line);
    }
}

// Past the end, the last line.
static Span place_of(const CxtReader *reader, int line) {
    int count = reader->lines.count;
    return count == 0 ? NOWHERE : reader->lines.items[line < count ? line : count - 1];
}

// NONE unless the line is a number.
static int number_in(const CxtReader *reader, int line) {
    enum { MOST_DIGITS = 8 };
    Span at = place_of(reader, line);
    if (line >= reader->lines.count || at.length > MOST_DIGITS ||
        strspn(reader->text + at.offset, "0123456789") != (size_t)at.length)
        return NONE;
    return (int)strtol(reader->text + at.offset, NULL, 10);
}

// Whether the numbers in this line and the next announce just the lines that follow them.
static bool sizes_fit(const CxtReader *reader, int line) {
    int objects = number_in(reader, line), attributes = number_in(reader, line + 1);
    return objects != NONE && attributes != NONE &&
           reader->lines.count - line - 2 == objects + attributes + (attributes ? objects : 0);
}

static bool read_sizes(CxtReader *reader, FormalContext *context) {
    Span first = place_of(reader, 0);
    if (first.length != 1 || (reader->text[first.offset] | 0x20) != 'b')
        return refuse(reader->ctx, first, "expected the B that starts a formal context" SHAPE);
    // A title may be a number, and so may the first object.
    bool titled = number_in(reader, 1) == NONE || (!sizes_fit(reader, 1) && sizes_fit(reader, 2));
    int line = 1 + titled;
    context->objects = number_in(reader, line);
    context->attributes = number_in(reader, line + 1);
    reader->next = line + 2;
    if (context->objects == NONE)
        return refuse(reader->ctx, place_of(reader, line), "expected the number of objects" SHAPE);
    return context->attributes != NONE || refuse(reader->ctx, place_of(reader, line + 1),
                                                 "expected the number of attributes" SHAPE);
}

// Counts the entries of a row, and notes its crosses unless `crosses` is NULL. Returns NONE, with
// the place in `fault`, at a sign that is no entry.
static int read_entries(const CxtReader *reader, Span row, Word *crosses, Span *fault) {
    int count = 0;
    for (int at = row.offset; at < row.offset + row.length; at++) {
        const char *sign = reader->text + at;
        bool times = strncmp(sign, "×", strlen("×")) == 0;
        if (times || strchr("Xx1", *sign)) {
            if (crosses)
                bits_add(crosses, count);
            at += times;
        } else if (strchr(" \t", *sign)) {
            continue;
        } else if (!strchr(".0", *sign)) {
            *fault = (Span){at, 1};
            return NONE;
        }
        count++;
    }
    return count;
}

static bool check_rows(const CxtReader *reader, const FormalContext *context, int rows) {
    Context *ctx = reader->ctx;
    const char *sizes = format_text(ctx, "the file announces %d objects and %d attributes",
                                    context->objects, context->attributes);
    int first = reader->next + context->objects + context->attributes, count = reader->lines.count;
    for (int line = first; line < first + rows && line < count; line++) {
        Span at = place_of(reader, line);
        int entries = read_entries(reader, at, NULL, &at);
        if (entries == NONE)
            return refuse(ctx, at, "a row of the context holds only X and ." HINT "%s", sizes);
        if (entries != context->attributes)
            return refuse(ctx, at, "this row has %d entries, but %s", entries, sizes);
    }
    if (count < first + rows)
        return refuse(ctx, place_of(reader, count),
                      "the file ends here, and lacks %d of its names or rows" HINT
                      "%s; a name cannot be empty",
                      first + rows - count, sizes);
    return count == first + rows ||
           refuse(ctx, place_of(reader, first + rows),
                  "the context has ended, but the file goes on" HINT "%s", sizes);
}

bool read_cxt(Context *ctx, ConceptOptions concepts, Document *document) {
    CxtReader reader = {.ctx = ctx, .text = ctx->source.text};
    FormalContext context = {0};
    split_lines(&reader);
    if (!read_sizes(&reader, &context))
        return false;
    int rows = context.attributes ? context.objects : 0;
    if (!check_rows(&reader, &context, rows))
        return false;
    while (context.headings.count < context.objects + context.attributes) {
        Span at = reader.lines.items[reader.next++];
        Name name = imported_label(ctx, reader.text + at.offset, (size_t)at.length);
        PUSH(ctx, &context.headings, (Heading){name, at});
    }
    context.crosses = matrix_new(ctx, context.objects, context.attributes);
    for (int row = 0; row < rows; row++) {
        Span at = reader.lines.items[reader.next++];
        read_entries(&reader, at, matrix_row(&context.crosses, row), &at);
    }
    return make_concept_lattice(ctx, &context, concepts, document);
}
