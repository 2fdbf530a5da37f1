#include "input/import/csv.h"

#include "base/sort.h"
#include <string.h>

typedef struct {
    int top;   // the first row after any title
    int width; // of the widest row
    int size;  // rows of entries
    bool column_headings, row_headings;
} MatrixFrame;

static bool is_title(const Table *table, int row, int width) {
    const Row *line = &table->rows.items[row];
    if (row_keeps_to(table, row, 0, is_matrix_entry) || table_cell(table, row, 0).length == 0)
        return false;
    bool spare = table->rows.count - row > width + 1;
    return line->count < width - 1 || (line->count == 1 && width > 1) ||
           (spare && line->before_blank);
}

static MatrixFrame find_frame(const Table *table, Answer header) {
    MatrixFrame frame = {.width = table_width(table, 0)};
    int rows = table->rows.count;
    while (frame.top < rows - 1 && is_title(table, frame.top, frame.width))
        frame.top++;
    rows -= frame.top;
    if (rows == 0)
        return frame;
    Span corner = table_cell(table, frame.top, 0);
    bool headed = !row_keeps_to(table, frame.top, 1, is_matrix_entry) || corner.length == 0 ||
                  rows == frame.width + 1 ||
                  (rows == frame.width && matrix_entry(table, corner) == NONE);
    frame.column_headings = header == ANSWER_UNKNOWN ? headed : header == ANSWER_YES;
    frame.size = rows - frame.column_headings;
    frame.row_headings = table->separator && frame.width == frame.size + 1;
    return frame;
}

Answer is_matrix(const Table *table, Answer header) {
    MatrixFrame frame = find_frame(table, header);
    int64_t entries = 0, texts = 0;
    for (int row = frame.top + frame.column_headings; row < table->rows.count; row++) {
        for (int column = 0; column < table->rows.items[row].count; column++) {
            Span cell = table_cell(table, row, column);
            if (matrix_entry(table, cell) != NONE)
                entries++;
            else
                texts += cell.length > 0;
        }
    }
    bool empty_corner = frame.size > 0 && table_cell(table, frame.top, 0).length == 0;
    if ((empty_corner || frame.width > 2) && frame.row_headings && texts <= frame.size)
        return ANSWER_YES;
    if (frame.width > 2)
        return entries > texts ? ANSWER_YES : ANSWER_NO;
    return frame.size == 2 && entries == 4 ? ANSWER_UNKNOWN : ANSWER_NO;
}

static bool add_elements(const Table *table, const MatrixFrame *frame, Builder *builder) {
    for (int i = 0; i < frame->size && !builder->failed; i++) {
        int row = frame->top + frame->column_headings + i;
        if (!frame->row_headings && !frame->column_headings)
            add_numbered_element(builder, i + 1, table->rows.items[row].at);
        else if (!add_new_element(table, builder,
                                  frame->row_headings ? table_cell(table, row, 0)
                                                      : table_cell(table, frame->top, i),
                                  "heading"))
            return false;
    }
    return !builder->failed;
}

// The columns need not be in the order of the rows; where they are, their headings may differ in
// case. NONE if no row fits.
static int match_heading(const Table *table, const Builder *builder, Span cell, int place) {
    Context *ctx = table->ctx;
    if (cell.length == 0)
        return NONE;
    const char *name = imported_label(ctx, table->text + cell.offset, (size_t)cell.length).text;
    const char *opposite = builder->elements.items[place].name.text;
    int element = name_table_find(&builder->names, name, strlen(name));
    // R heads its columns V1 or X1 where the rows have 1.
    if (element == NONE && strchr("VX", *name) && strcmp(name + 1, opposite) == 0)
        return place;
    if (element == NONE && strcmp(likeness_of(ctx, name, strlen(name)),
                                  likeness_of(ctx, opposite, strlen(opposite))) == 0)
        return place;
    return element;
}

// The element of each column, or NULL after reporting an error.
static int *match_columns(const Table *table, const MatrixFrame *frame, const Builder *builder) {
    int *element_of = identity_order(table->ctx, frame->size);
    if (!frame->row_headings || !frame->column_headings)
        return element_of;
    int corner = table->rows.items[frame->top].count > frame->size; // R writes none
    bool *seen = NEW(table->ctx, bool, frame->size);
    for (int i = 0; i < frame->size; i++) {
        Span cell = table_cell(table, frame->top, corner + i);
        int element = element_of[i] = match_heading(table, builder, cell, i);
        if (element == NONE || seen[element]) {
            report_error(table->ctx, cell,
                         element == NONE ? "no row has this heading"
                                         : "this heading is there twice");
            report_hint(table->ctx, "rows and columns are headed by the same names, once each");
            return NULL;
        }
        seen[element] = true;
    }
    return element_of;
}

static bool read_entries(const Table *table, const MatrixFrame *frame, Builder *builder, int lower,
                         const int *element_of) {
    int row = frame->top + frame->column_headings + lower;
    const Row *line = &table->rows.items[row];
    // Without both headings, a short row is more likely damaged than sparse.
    bool blank_is_zero = frame->column_headings && frame->row_headings;
    int written = line->count - frame->row_headings;
    for (int i = 0; i < (blank_is_zero ? written : frame->size); i++) {
        Span cell = table_cell(table, row, frame->row_headings + i);
        int entry = cell.length == 0 && blank_is_zero ? 0 : matrix_entry(table, cell);
        if (entry == NONE)
            return refuse(table->ctx, cell, "an entry of a relation matrix is 0 or 1, not '%s'",
                          show_cell(table, cell));
        if (entry && lower != element_of[i])
            builder_relate(builder, lower, element_of[i], cell);
    }
    return true;
}

static bool is_no_entry(const Table *table, Span cell) {
    return !is_matrix_entry(table, cell);
}

static void pick_columns(Table *table, const MatrixFrame *frame, const IntVector *columns) {
    for (int r = frame->top; r < table->rows.count; r++) {
        int first = table->cells.count, count = 0;
        for (int i = 0; i < columns->count; i++) {
            Span cell = table_cell(table, r, columns->items[i]);
            PUSH(table->ctx, &table->cells, cell);
            count = cell.length > 0 ? i + 1 : count;
        }
        table->rows.items[r].first = first;
        table->rows.items[r].count = count;
    }
}

// In a spreadsheet the row headings may stand in any column, and remarks beside the matrix. This
// moves the first column of text to the left and drops the others, if a square is what remains.
static void arrange_columns(Table *table, MatrixFrame *frame) {
    enum { MOST_REMARKS = 16 };
    if (!frame->column_headings || frame->width <= frame->size ||
        frame->width > frame->size + MOST_REMARKS)
        return;
    IntVector kept = {0};
    PUSH(table->ctx, &kept, NONE);
    int remark = NONE;
    for (int column = 0; column < frame->width; column++) {
        if (!column_keeps_to(table, frame->top + 1, column, is_no_entry) ||
            column_keeps_to(table, frame->top + 1, column, is_empty))
            PUSH(table->ctx, &kept, column);
        else if (kept.items[0] == NONE)
            kept.items[0] = column;
        else if (remark == NONE)
            remark = column;
    }
    if (kept.items[0] == NONE || kept.count != frame->size + 1 ||
        (kept.items[0] == 0 && remark == NONE))
        return;
    if (remark != NONE)
        report_note(table->ctx, table_cell(table, frame->top, remark),
                    "columns of text, such as this one, are left out of the matrix");
    pick_columns(table, frame, &kept);
    frame->width = kept.count;
    frame->row_headings = true;
}

bool read_matrix(Table *table, Answer header, Builder *builder) {
    Context *ctx = table->ctx;
    if (table->rows.count == 0)
        return true;
    MatrixFrame frame = find_frame(table, header);
    arrange_columns(table, &frame);
    if (frame.width != frame.size + frame.row_headings)
        return refuse(ctx, table->rows.items[frame.top].at,
                      "a relation matrix is square, but this table has %d rows and %d columns",
                      table->rows.count - frame.top, frame.width);
    const int *element_of =
        add_elements(table, &frame, builder) ? match_columns(table, &frame, builder) : NULL;
    for (int lower = 0; element_of && lower < frame.size; lower++)
        if (!read_entries(table, &frame, builder, lower, element_of))
            return false;
    return element_of;
}
