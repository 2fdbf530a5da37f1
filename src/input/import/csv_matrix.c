#include "input/import/csv.h"

#include "base/sort.h"

typedef struct {
    int top;   // the first row after any title
    int width; // of the widest row
    int size;  // rows of entries
    bool column_headings, row_headings;
} MatrixFrame;

static bool is_title(const Table *table, int row, int width) {
    const Row *line = &table->rows.items[row];
    if (row_keeps_to(table, row, 0, is_matrix_entry) || !*cell_text(table, row, 0))
        return false;
    bool spare = table->rows.count - row > width + 1;
    return line->count < width - 1 || (line->count == 1 && width > 1) ||
           (spare && line->before_blank);
}

static MatrixFrame find_frame(const Table *table) {
    MatrixFrame frame = {.width = table_width(table, 0)};
    int rows = table->rows.count;
    while (frame.top < rows - 1 && is_title(table, frame.top, frame.width))
        frame.top++;
    rows -= frame.top;
    if (rows == 0)
        return frame;
    const char *corner = cell_text(table, frame.top, 0);
    bool headed = !row_keeps_to(table, frame.top, 1, is_matrix_entry) || !*corner ||
                  rows == frame.width + 1 || (rows == frame.width && !is_matrix_entry(corner));
    frame.column_headings = table->header == ANSWER_UNKNOWN ? headed : table->header == ANSWER_YES;
    frame.size = rows - frame.column_headings;
    frame.row_headings = table->separator && frame.width == frame.size + 1;
    return frame;
}

Answer is_matrix(const Table *table) {
    MatrixFrame frame = find_frame(table);
    int64_t entries = 0, filled = 0;
    for (int row = frame.top + frame.column_headings; row < table->rows.count; row++) {
        entries += count_in_row(table, row, 0, is_matrix_entry);
        filled += table->rows.items[row].filled;
    }
    int64_t texts = filled - entries;
    bool empty_corner = frame.size > 0 && !*cell_text(table, frame.top, 0);
    if ((empty_corner || frame.width > 2) && frame.row_headings && texts <= frame.size)
        return ANSWER_YES;
    if (frame.width > 2)
        return entries > texts ? ANSWER_YES : ANSWER_NO;
    return frame.size == 2 && entries == 4 ? ANSWER_UNKNOWN : ANSWER_NO;
}

static void add_elements(const Table *table, const MatrixFrame *frame, Builder *builder) {
    for (int i = 0; i < frame->size; i++) {
        int row = frame->top + frame->column_headings + i;
        if (frame->row_headings)
            add_new_element(table, row, 0, builder, "heading");
        else if (frame->column_headings)
            add_new_element(table, frame->top, i, builder, "heading");
        else
            add_numbered_element(builder, i + 1, table->rows.items[row].at);
    }
}

// The columns need not be in the order of the rows; where they are, their headings may differ in
// case. NONE if no row fits.
static int match_heading(const Builder *builder, const char *heading, int place) {
    Context *ctx = builder->ctx;
    const char *name = imported_label(ctx, heading).text;
    const char *opposite = builder->elements.items[place].name.text;
    int element = name_table_find(&builder->names, name, strlen(name));
    // R heads its columns V1 or X1 where the rows have 1.
    if (element == NONE && ((strchr("VX", *name) && strcmp(name + 1, opposite) == 0) ||
                            strcmp(likeness_of(ctx, name), likeness_of(ctx, opposite)) == 0))
        return place;
    return element;
}

// The element of each column.
static int *match_columns(const Table *table, const MatrixFrame *frame, const Builder *builder) {
    int *element_of = identity_order(table->ctx, frame->size);
    int corner = table->rows.items[frame->top].count > frame->size; // R writes none
    bool *seen = NEW(table->ctx, bool, frame->size);
    for (int i = 0; i < frame->size && frame->row_headings && frame->column_headings; i++) {
        const char *heading = cell_text(table, frame->top, corner + i);
        int element = element_of[i] = *heading ? match_heading(builder, heading, i) : NONE;
        if (element == NONE || seen[element])
            reject(table->ctx, cell_place(table, frame->top, corner + i),
                   "%s" HINT "rows and columns are headed by the same names, once each",
                   element == NONE ? "no row has this heading" : "this heading is there twice");
        seen[element] = true;
    }
    return element_of;
}

static void read_entries(const Table *table, const MatrixFrame *frame, Builder *builder, int lower,
                         const int *element_of) {
    int row = frame->top + frame->column_headings + lower, left = frame->row_headings;
    // Without both headings, a short row is more likely damaged than sparse.
    bool blank_is_zero = frame->column_headings && frame->row_headings;
    int end = blank_is_zero ? table->rows.items[row].count : frame->width;
    for (int column = left; column < end; column++) {
        Span cell = cell_place(table, row, column);
        int entry = !cell.length && blank_is_zero ? 0 : matrix_entry(cell_text(table, row, column));
        if (entry == NONE)
            reject(table->ctx, cell, "an entry of a relation matrix is 0 or 1, not '%s'",
                   show_cell(table, row, column));
        if (entry)
            builder_relate(builder, lower, element_of[column - left], cell);
    }
}

static bool is_no_entry(const char *text) {
    return !is_matrix_entry(text);
}

static void pick_columns(Table *table, const MatrixFrame *frame, const IntVector *columns) {
    for (int r = frame->top; r < table->rows.count; r++) {
        Row picked = {.first = table->cells.count};
        for (int i = 0; i < columns->count; i++)
            add_cell(table, &picked, cell_place(table, r, columns->items[i]));
        table->rows.items[r].first = picked.first;
        table->rows.items[r].count = picked.count;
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
        report_note(table->ctx, cell_place(table, frame->top, remark),
                    "columns of text, such as this one, are left out of the matrix");
    pick_columns(table, frame, &kept);
    frame->width = kept.count;
    frame->row_headings = true;
}

void read_matrix(Table *table, Builder *builder) {
    if (table->rows.count == 0)
        return;
    MatrixFrame frame = find_frame(table);
    arrange_columns(table, &frame);
    if (frame.width != frame.size + frame.row_headings)
        reject(table->ctx, table->rows.items[frame.top].at,
               "a relation matrix is square, but this table has %d rows and %d columns",
               table->rows.count - frame.top, frame.width);
    add_elements(table, &frame, builder);
    const int *element_of = match_columns(table, &frame, builder);
    for (int lower = 0; lower < frame.size; lower++)
        read_entries(table, &frame, builder, lower, element_of);
}
