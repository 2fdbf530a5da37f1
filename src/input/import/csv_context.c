#include "input/import/csv.h"

#include "base/numbers.h"
#include <string.h>

typedef struct {
    int top;         // the first row after any title
    int first;       // row of an object
    int width;       // of the widest row
    bool has_names;  // of objects, in the first column
    bool has_corner; // a cell above those names
} CrossFrame;

// 1, 0 or NONE.
static int cross_in(const Table *table, Span cell) {
    static const char *const yes[] = {"x", "×", "✓", "✔", "✗", "✕", "*", "+", "•", "yes", "y"};
    static const char *const no[] = {"", ".", "-", "–", "no", "n"};
    for (int i = 0; i < COUNT_OF(yes); i++)
        if (cell_is(table, cell, yes[i]))
            return 1;
    for (int i = 0; i < COUNT_OF(no); i++)
        if (cell_is(table, cell, no[i]))
            return 0;
    return matrix_entry(table, cell);
}

static bool has_only_crosses(const Table *table, int row) {
    for (int column = 1; column < table->rows.items[row].count; column++)
        if (cross_in(table, table_cell(table, row, column)) == NONE)
            return false;
    return true;
}

static bool is_title(const Table *table, int row) {
    const Row *line = &table->rows.items[row];
    return row + 1 < table->rows.count && table_cell(table, row, 0).length > 0 &&
           (line->count == 1 || (line->before_blank && !has_only_crosses(table, row + 1)));
}

// A first column that could be crosses holds names only under an empty corner.
static bool find_names(const Table *table, CrossFrame *frame) {
    frame->has_names = frame->first > frame->top && table_cell(table, frame->top, 0).length == 0;
    bool repeats = false, seen[2] = {false, false};
    for (int row = frame->first; row < table->rows.count && !frame->has_names; row++) {
        int cross = cross_in(table, table_cell(table, row, 0));
        frame->has_names = cross == NONE;
        if (cross != NONE) {
            repeats |= seen[cross] && table->rows.count - frame->first > 2;
            seen[cross] = true;
        }
    }
    frame->has_names |= frame->first == table->rows.count;
    if (frame->has_names)
        return true;
    Span at = table_cell(table, frame->first, 0);
    if (!repeats)
        return refuse(table->ctx, at,
                      "this column may hold the objects' names or an attribute" HINT
                      "put the names in the first column, under an empty cell");
    report_note(table->ctx, at, "this column is taken as an attribute; the objects get numbers");
    return true;
}

static bool find_frame(const Table *table, Answer header, CrossFrame *frame) {
    Context *ctx = table->ctx;
    *frame = (CrossFrame){.has_corner = true};
    if (table->rows.count == 0)
        return refuse(ctx, NOWHERE, "the cross table is empty");
    while (header != ANSWER_NO && is_title(table, frame->top))
        frame->top++;
    const Row *top = &table->rows.items[frame->top];
    if (top->count == 1 && header != ANSWER_NO)
        return refuse(ctx, table->rows.items[0].at,
                      "expected a row of attributes" HINT
                      "the cells of a row end at commas, semicolons or tabs");
    bool headed_corner = table_cell(table, frame->top, 0).length > 0;
    if (header == ANSWER_UNKNOWN && headed_corner && has_only_crosses(table, frame->top))
        return refuse(ctx, top->at,
                      "this row may hold the attributes' names or an object" HINT
                      "say which with --header or --no-header");
    if (frame->top > 0)
        report_note(ctx, table->rows.items[0].at, "this is taken as a title, not as an object");
    frame->first = frame->top + (header != ANSWER_NO);
    bool all_longer = frame->first > frame->top && frame->first < table->rows.count;
    for (int row = frame->top; row < table->rows.count; row++) {
        frame->width = max_int(frame->width, table->rows.items[row].count);
        all_longer &= row == frame->top || table->rows.items[row].count == top->count + 1;
    }
    if (!find_names(table, frame))
        return false;
    frame->has_corner = !(all_longer && headed_corner && frame->has_names); // R writes none
    if (!frame->has_corner)
        report_note(ctx, top->at,
                    "this row is one cell short, so all of it is taken as attributes");
    return true;
}

// Without a heading in the table, it is its number.
static void add_heading(const Table *table, FormalContext *context, Span cell, int number) {
    Context *ctx = table->ctx;
    const char *text = number ? format_text(ctx, "%d", number) : table->text + cell.offset;
    Name name = imported_label(ctx, text, number ? strlen(text) : (size_t)cell.length);
    PUSH(ctx, &context->headings, (Heading){name, cell});
}

static bool add_objects(const Table *table, const CrossFrame *frame, FormalContext *context) {
    const Row *rows = table->rows.items;
    for (int row = frame->first; row < table->rows.count; row++) {
        Span cell = table_cell(table, row, 0);
        if (frame->has_names && cell.length == 0)
            return refuse(table->ctx, rows[row].at, "this row has no object's name in front");
        if (row > frame->first && rows[row].count == 1 && rows[row - 1].before_blank)
            report_note(table->ctx, cell, "this is taken as an object that has no attribute");
        context->objects++;
        add_heading(table, context, cell, frame->has_names ? 0 : context->objects);
    }
    return true;
}

// For each column, its attribute or NONE.
static int *add_attributes(const Table *table, const CrossFrame *frame, FormalContext *context) {
    int *attribute_of = mem_ints(table->ctx, frame->width, NONE);
    bool headed = frame->first > frame->top;
    for (int column = frame->has_names; column < frame->width; column++) {
        Span cell = table_cell(table, frame->top, column - !frame->has_corner);
        if (headed && cell.length == 0)
            continue;
        attribute_of[column] = context->attributes++;
        add_heading(table, context, cell, headed ? 0 : context->attributes);
    }
    return attribute_of;
}

bool read_cross_table(const Table *table, Answer header, FormalContext *context) {
    Context *ctx = table->ctx;
    CrossFrame frame;
    if (!find_frame(table, header, &frame) || !add_objects(table, &frame, context))
        return false;
    const int *attribute_of = add_attributes(table, &frame, context);
    context->crosses = matrix_new(ctx, context->objects, context->attributes);
    bool any = false;
    for (int row = frame.first; row < table->rows.count; row++) {
        for (int column = frame.has_names; column < table->rows.items[row].count; column++) {
            Span cell = table_cell(table, row, column);
            int cross = cross_in(table, cell);
            if (cross == NONE)
                return refuse(ctx, cell,
                              "a cell of a cross table is x or empty, 1 or 0, not '%s'" HINT
                              "the objects stand in the first column and the attributes in the "
                              "first row; an attribute with several values needs a column for each",
                              show_text(ctx, table->text + cell.offset, (size_t)cell.length));
            if (cell.length > 0 && attribute_of[column] == NONE)
                return refuse(ctx, cell, "this column has no attribute's name above it");
            if (cross)
                bits_add(matrix_row(&context->crosses, row - frame.first), attribute_of[column]);
            any |= cell.length > 0;
        }
    }
    return any || refuse(ctx, table->rows.items[frame.top].at, "this table has no crosses");
}
