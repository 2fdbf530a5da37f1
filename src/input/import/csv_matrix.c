#include "input/import/csv_matrix.h"

#include "base/numbers.h"
#include "input/import/common.h"
#include "input/names.h"
#include <string.h>

typedef struct {
    int top;   // the first row after any title
    int width; // of the widest row
    int size;  // rows of entries
    bool column_headings, row_headings;
} Frame;

// 0, 1 or NONE. Numeric tools write 1.0 or 1.000e+00, and spreadsheets TRUE.
static int entry_of(const Table *table, Span cell) {
    if (cell_is(table, cell, "true") || cell_is(table, cell, "false"))
        return cell_is(table, cell, "true");
    const char *text = table->text + cell.offset;
    if (cell.length == 0 || (*text != '0' && *text != '1'))
        return NONE;
    int at = 1;
    if (at < cell.length && (text[at] == '.' || text[at] == ','))
        for (at++; at < cell.length && text[at] == '0';)
            at++;
    Span rest = {cell.offset + at, cell.length - at};
    return rest.length == 0 || cell_is(table, rest, "e+00") ? *text - '0' : NONE;
}

static bool has_only_entries(const Table *table, int row, int from) {
    for (int column = from; column < table->rows.items[row].count; column++)
        if (entry_of(table, table_cell(table, row, column)) == NONE)
            return false;
    return true;
}

static bool is_title(const Table *table, int row, int width) {
    const Row *line = &table->rows.items[row];
    if (has_only_entries(table, row, 0) || table_cell(table, row, 0).length == 0)
        return false;
    bool spare = table->rows.count - row > width + 1;
    return line->count < width - 1 || (line->count == 1 && width > 1) ||
           (spare && line->before_blank);
}

static Frame find_frame(const Table *table, Answer header) {
    Frame frame = {0};
    int rows = table->rows.count;
    for (int row = 0; row < rows; row++)
        frame.width = max_int(frame.width, table->rows.items[row].count);
    while (frame.top < rows - 1 && is_title(table, frame.top, frame.width))
        frame.top++;
    rows -= frame.top;
    if (rows == 0)
        return frame;
    Span corner = table_cell(table, frame.top, 0);
    bool headed = !has_only_entries(table, frame.top, 1) || corner.length == 0 ||
                  rows == frame.width + 1 ||
                  (rows == frame.width && entry_of(table, corner) == NONE);
    frame.column_headings = header == ANSWER_UNKNOWN ? headed : header == ANSWER_YES;
    frame.size = rows - frame.column_headings;
    frame.row_headings = frame.width == frame.size + 1;
    return frame;
}

Answer is_matrix(const Table *table, Answer header) {
    Frame frame = find_frame(table, header);
    int64_t entries = 0, others = 0;
    for (int row = frame.top + frame.column_headings; row < table->rows.count; row++) {
        for (int column = frame.width > 2 || frame.row_headings;
             column < table->rows.items[row].count; column++) {
            Span cell = table_cell(table, row, column);
            entries += entry_of(table, cell) != NONE;
            others += entry_of(table, cell) == NONE && cell.length > 0;
        }
    }
    bool empty_corner = frame.size > 0 && table_cell(table, frame.top, 0).length == 0;
    if (frame.width > 2)
        return entries > others || (empty_corner && others == 0) ? ANSWER_YES : ANSWER_NO;
    if (frame.width < 2 || others > 0)
        return ANSWER_NO;
    if (frame.size == 1 && empty_corner)
        return ANSWER_YES;
    return frame.size == 2 && entries == 4 ? ANSWER_UNKNOWN : ANSWER_NO;
}

static bool add_heading(const Table *table, Builder *builder, Span cell) {
    int known = builder->elements.count, element = cell_element(table, builder, cell);
    if (element != NONE && element < known)
        report_error(table->ctx, cell, "this heading is there twice");
    return element == known;
}

static bool add_elements(const Table *table, const Frame *frame, Builder *builder) {
    // R writes no corner cell.
    int corner = frame->row_headings && table->rows.items[frame->top].count > frame->size;
    for (int i = 0; i < frame->size && !builder->failed; i++) {
        if (frame->column_headings || frame->row_headings) {
            Span cell = frame->column_headings ? table_cell(table, frame->top, corner + i)
                                               : table_cell(table, frame->top + i, 0);
            if (!add_heading(table, builder, cell))
                return false;
        } else {
            add_numbered_element(builder, i + 1, table->rows.items[frame->top + i].at);
        }
    }
    return !builder->failed;
}

// The rows need not be in the order of the columns. NONE after reporting an error.
static int element_of_row(const Table *table, Builder *builder, int row, bool *seen) {
    Span cell = table_cell(table, row, 0);
    int known = builder->elements.count, element = cell_element(table, builder, cell);
    if (element == NONE)
        return NONE;
    if (element == known || seen[element]) {
        report_error(table->ctx, cell,
                     element == known ? "no column has this heading"
                                      : "this heading is there twice");
        report_hint(table->ctx, "rows and columns are headed by the same names, once each");
        return NONE;
    }
    seen[element] = true;
    return element;
}

static bool read_entries(const Table *table, const Frame *frame, Builder *builder, int row,
                         int lower) {
    const Row *line = &table->rows.items[row];
    // Without both headings, a short row is more likely damaged than sparse.
    bool blank_is_zero = frame->column_headings && frame->row_headings;
    int written = line->count - frame->row_headings;
    for (int upper = 0; upper < (blank_is_zero ? written : frame->size); upper++) {
        Span cell = table_cell(table, row, frame->row_headings + upper);
        int entry = cell.length == 0 && blank_is_zero ? 0 : entry_of(table, cell);
        if (entry == NONE) {
            report_error(table->ctx, cell, "an entry of a relation matrix is 0 or 1, not '%s'",
                         show_text(table->ctx, table->text + cell.offset, (size_t)cell.length));
            return false;
        }
        if (entry && lower != upper)
            builder_relate(builder, lower, upper, cell);
    }
    return true;
}

bool read_matrix(const Table *table, Answer header, Builder *builder) {
    Context *ctx = table->ctx;
    Frame frame = find_frame(table, header);
    if (table->rows.count == 0)
        return true;
    if (frame.width != frame.size + frame.row_headings) {
        report_error(ctx, table->rows.items[frame.top].at,
                     "a relation matrix is square, but this table has %d rows and %d columns",
                     table->rows.count - frame.top, frame.width);
        report_hint(ctx, "--header or --no-header says whether the first row holds headings");
        return false;
    }
    if (!add_elements(table, &frame, builder))
        return false;
    bool *seen = NEW(ctx, bool, frame.size);
    for (int i = 0; i < frame.size; i++) {
        int row = frame.top + frame.column_headings + i;
        int lower = frame.row_headings ? element_of_row(table, builder, row, seen) : i;
        if (lower == NONE || !read_entries(table, &frame, builder, row, lower))
            return false;
    }
    return true;
}
