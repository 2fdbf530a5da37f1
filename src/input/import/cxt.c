// Burmeister's format for formal contexts: "B", a title, the numbers of objects and attributes,
// their names one to a line, and a row of X and . for each object.
#include "input/import/import.h"

#define SHAPE                                                                                      \
    HINT "a .cxt file has, line by line: B, a title or nothing, the number of objects, the "       \
         "number of attributes, nothing, their names, and a row of X and . for each object"

typedef struct {
    Context *ctx;
    const char *text;
    VECTOR(Span) lines; // those that are not empty, without the spaces around them
    const char *sizes;  // for messages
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
        strspn(reader->text + at.offset, DIGITS) != (size_t)at.length)
        return NONE;
    return (int)strtol(reader->text + at.offset, NULL, 10);
}

// Whether the numbers in this line and the next announce just the lines that follow them.
static bool sizes_fit(const CxtReader *reader, int line) {
    int objects = number_in(reader, line), attributes = number_in(reader, line + 1);
    return objects != NONE && attributes != NONE &&
           reader->lines.count - line - 2 == objects + attributes + (attributes ? objects : 0);
}

static int read_size(const CxtReader *reader, int line, const char *what) {
    if (number_in(reader, line) == NONE)
        reject(reader->ctx, place_of(reader, line), "expected the number of %s" SHAPE, what);
    return number_in(reader, line);
}

// Notes the crosses of a row, unless `crosses` is NULL.
static void read_row(const CxtReader *reader, int line, int attributes, Word *crosses) {
    Context *ctx = reader->ctx;
    Span row = place_of(reader, line);
    int count = 0;
    for (const char *sign = reader->text + row.offset; *sign && *sign != '\n'; count++) {
        const char *cross = after(sign, "X|x|1|×");
        if (!cross && *sign != '.' && *sign != '0')
            reject(ctx, span_at(ctx, sign, 1), "a row of the context holds only X and ." HINT "%s",
                   reader->sizes);
        if (cross && crosses)
            bits_add(crosses, count);
        sign = skip(cross ? cross : sign + 1, " \t");
    }
    if (count != attributes)
        reject(ctx, row, "this row has %d entries, but %s", count, reader->sizes);
}

// Before memory is taken for what the file announces.
static void check_rows(const CxtReader *reader, int first, int end, int attributes) {
    int count = reader->lines.count;
    for (int line = first; line < min_int(end, count); line++)
        read_row(reader, line, attributes, NULL);
    if (count < end)
        reject(reader->ctx, place_of(reader, count),
               "the file ends here, and lacks %d of its names or rows" HINT
               "%s; a name cannot be empty",
               end - count, reader->sizes);
    if (count > end)
        reject(reader->ctx, place_of(reader, end),
               "the context has ended, but the file goes on" HINT "%s", reader->sizes);
}

bool read_cxt(Context *ctx, ConceptOptions concepts, Document *document) {
    CxtReader reader = {.ctx = ctx, .text = ctx->source.text};
    split_lines(&reader);
    Span first = place_of(&reader, 0);
    if (first.length != 1 || (reader.text[first.offset] | 0x20) != 'b')
        reject(ctx, first, "expected the B that starts a formal context" SHAPE);
    // A title may be a number, and so may the first object.
    bool titled =
        number_in(&reader, 1) == NONE || (!sizes_fit(&reader, 1) && sizes_fit(&reader, 2));
    int objects = read_size(&reader, 1 + titled, "objects");
    int attributes = read_size(&reader, 2 + titled, "attributes");
    reader.sizes =
        format_text(ctx, "the file announces %d objects and %d attributes", objects, attributes);
    int first_row = 3 + titled + objects + attributes, rows = attributes ? objects : 0;
    check_rows(&reader, first_row, first_row + rows, attributes);
    FormalContext context = {objects, attributes, .crosses = matrix_new(ctx, objects, attributes)};
    RESERVE(ctx, &context.headings, 0);
    for (int line = 3 + titled; line < first_row; line++) {
        Span at = place_of(&reader, line);
        const char *name = mem_string(ctx, reader.text + at.offset, (size_t)at.length);
        PUSH(ctx, &context.headings, (Element){imported_label(ctx, name), .at = at});
    }
    for (int row = 0; row < rows; row++)
        read_row(&reader, first_row + row, attributes, matrix_row(&context.crosses, row));
    return make_concept_lattice(ctx, &context, concepts, document);
}
