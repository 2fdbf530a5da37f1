// Burmeister's format for formal contexts: "B", a title, the numbers of objects and attributes,
// their names one to a line, and a row of X and . for each object.
#include "input/import/import.h"

enum { LONGEST_HEAD = 4, MOST_DIGITS = 8 };

#define SHAPE                                                                                      \
    HINT "a .cxt file has, line by line: B, a title or nothing, the number of objects, the "       \
         "number of attributes, nothing, their names, and a row of X and . for each object"

// The lines that are not empty, without the spaces around them. The names among them are headings.
static FormalContext split_lines(Context *ctx) {
    FormalContext lines = {0};
    for (const char *text = ctx->source.text; *(text = skip(text, BLANKS));
         text = next_line(text)) {
        Span at = span_at(ctx, text, (int)strcspn(text, "\n"));
        while (strchr(" \t", text[at.length - 1]))
            at.length--;
        PUSH(ctx, &lines.headings,
             (Element){imported_name(mem_string(ctx, text, (size_t)at.length)), .at = at});
    }
    // What is missing is reported at the last line.
    int count = lines.headings.count;
    for (int i = 0; i < LONGEST_HEAD; i++)
        PUSH(ctx, &lines.headings,
             (Element){{.text = ""}, .at = count ? lines.headings.items[count - 1].at : NOWHERE});
    lines.headings.count = count;
    return lines;
}

// NONE unless the line is a number.
static int number_in(const Element *line) {
    const char *text = line->name.text;
    return *text && !*skip(text, DIGITS) && strlen(text) <= MOST_DIGITS
               ? (int)strtol(text, NULL, 10)
               : NONE;
}

// Whether the numbers in this line and the next announce just the lines that follow them.
static bool sizes_fit(const Element *line, int following) {
    int objects = number_in(line), attributes = number_in(line + 1);
    return objects != NONE && attributes != NONE &&
           following == objects + attributes + (attributes ? objects : 0);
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
    FormalContext context = split_lines(ctx);
    Element *lines = context.headings.items;
    int count = context.headings.count;
    if (!is_one_of(lines[0].name.text, "B"))
        reject(ctx, lines[0].at, "expected the B that starts a formal context" SHAPE);
    // A title may be a number, and so may the first object.
    bool titled = number_in(&lines[1]) == NONE ||
                  (!sizes_fit(&lines[1], count - 3) && sizes_fit(&lines[2], count - 4));
    for (int i = 0; i < 2; i++)
        if (number_in(&lines[1 + titled + i]) == NONE)
            reject(ctx, lines[1 + titled + i].at, "expected the number of %s" SHAPE,
                   i ? "attributes" : "objects");
    int objects = context.objects = number_in(&lines[1 + titled]);
    int attributes = context.attributes = number_in(&lines[2 + titled]);
    const char *sizes =
        format_text(ctx, "the file announces %d objects and %d attributes", objects, attributes);
    int first_row = 3 + titled + objects + attributes, end = first_row + (attributes ? objects : 0);
    Word *crosses = read_rows(ctx, lines + min_int(first_row, count),
                              min_int(end, count) - first_row, attributes, sizes);
    if (count < end)
        reject(ctx, lines[count].at,
               "the file ends here, and lacks %d of its names or rows" HINT
               "%s; a name cannot be empty",
               end - count, sizes);
    if (count > end)
        reject(ctx, lines[end].at, "the context has ended, but the file goes on" HINT "%s", sizes);
    context.headings.items += 3 + titled;
    context.crosses = (BitMatrix){crosses, bits_words(attributes)};
    return make_concept_lattice(ctx, &context, concepts, document);
}
