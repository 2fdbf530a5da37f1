// Burmeister's format for formal contexts: "B", a title, the numbers of objects and attributes,
// their names one to a line, and a row of X and . for each object.
#include "input/import/import.h"

#define SHAPE                                                                                      \
    HINT "a .cxt file has, line by line: B, a title or nothing, the number of objects, the "       \
         "number of attributes, nothing, their names, and a row of X and . for each object"

// Past the end, an empty line in the place of the last.
static Element line_at(const FormalContext *lines, int line) {
    int count = lines->headings.count;
    Span last = count ? lines->headings.items[count - 1].at : NOWHERE;
    return line < count ? lines->headings.items[line] : (Element){{.text = ""}, .at = last};
}

// NONE unless the line is a number.
static int number_in(const FormalContext *lines, int line) {
    enum { MOST_DIGITS = 8 };
    const char *text = line_at(lines, line).name.text;
    bool number = *text && !*skip(text, DIGITS) && strlen(text) <= MOST_DIGITS;
    return number ? (int)strtol(text, NULL, 10) : NONE;
}

// Whether the numbers in this line and the next announce just the lines that follow them.
static bool sizes_fit(const FormalContext *lines, int line) {
    int objects = number_in(lines, line), attributes = number_in(lines, line + 1);
    return objects != NONE && attributes != NONE &&
           lines->headings.count - line - 2 == objects + attributes + (attributes ? objects : 0);
}

// Memory is taken for the entries that are there, not for those that the file announces.
static Word *read_rows(Context *ctx, const Element *rows, int count, int attributes,
                       const char *sizes) {
    VECTOR(Word) crosses = {0};
    RESERVE(ctx, &crosses, 0);
    for (int row = 0; row < count; row++) {
        int entries = 0;
        for (const char *sign = ctx->source.text + rows[row].at.offset; !strchr("\n", *sign);
             entries++) {
            const char *cross = after(sign, "X|x|1|×");
            if (!cross && *sign != '.' && *sign != '0')
                reject(ctx, span_at(ctx, sign, 1),
                       "a row of the context holds only X and ." HINT "%s", sizes);
            if (entries % 64 == 0)
                PUSH(ctx, &crosses, 0);
            if (cross)
                bits_add(&crosses.items[crosses.count - 1], entries % 64);
            sign = skip(cross ? cross : sign + 1, " \t");
        }
        if (entries != attributes)
            reject(ctx, rows[row].at, "this row has %d entries, but %s", entries, sizes);
    }
    return crosses.items;
}

bool read_cxt(Context *ctx, ConceptOptions concepts, Document *document) {
    FormalContext context = {0}; // at first, each line that is not empty is a heading
    for (const char *at = ctx->source.text; *(at = skip(at, BLANKS)); at = next_line(at)) {
        int length = (int)strcspn(at, "\n");
        while (strchr(" \t", at[length - 1]))
            length--;
        Name line = imported_name(mem_string(ctx, at, (size_t)length));
        PUSH(ctx, &context.headings, (Element){line, .at = span_at(ctx, at, length)});
    }
    if (!is_one_of(line_at(&context, 0).name.text, "B"))
        reject(ctx, line_at(&context, 0).at, "expected the B that starts a formal context" SHAPE);
    // A title may be a number, and so may the first object.
    bool titled =
        number_in(&context, 1) == NONE || (!sizes_fit(&context, 1) && sizes_fit(&context, 2));
    int objects = context.objects = number_in(&context, 1 + titled);
    int attributes = context.attributes = number_in(&context, 2 + titled);
    if (objects == NONE || attributes == NONE)
        reject(ctx, line_at(&context, 1 + titled + (objects != NONE)).at,
               "expected the number of %s" SHAPE, objects == NONE ? "objects" : "attributes");
    const Element *lines = context.headings.items;
    int count = context.headings.count;
    const char *sizes =
        format_text(ctx, "the file announces %d objects and %d attributes", objects, attributes);
    int first_row = 3 + titled + objects + attributes, end = first_row + (attributes ? objects : 0);
    Word *crosses = read_rows(ctx, lines + min_int(first_row, count),
                              min_int(end, count) - first_row, attributes, sizes);
    if (count < end)
        reject(ctx, lines[count - 1].at,
               "the file ends here, and lacks %d of its names or rows" HINT
               "%s; a name cannot be empty",
               end - count, sizes);
    if (count > end)
        reject(ctx, lines[end].at, "the context has ended, but the file goes on" HINT "%s", sizes);
    context.headings.items += 3 + titled;
    context.crosses = (BitMatrix){crosses, bits_words(attributes)};
    return make_concept_lattice(ctx, &context, concepts, document);
}
