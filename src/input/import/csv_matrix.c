#include "input/import/csv.h"

#include "base/sort.h"

static bool is_title(const Table *table, int row) {
    const Row *line = &table->rows.items[row];
    return !row_keeps_to(table, row, 0, is_matrix_entry) && *cell_text(table, row, 0) &&
           (line->count < table->width - 1 || (line->count == 1 && table->width > 1) ||
            (line->before_blank && table->rows.count - row > table->width + 1));
}

// Returns how many rows of entries there are.
static int find_frame(Table *table) {
    int width = table->width = table_width(table, 0);
    while (table->top < table->rows.count - 1 && is_title(table, table->top))
        table->top++;
    int rows = table->rows.count - table->top;
    const char *corner = cell_text(table, table->top, 0);
    bool headed = !row_keeps_to(table, table->top, 1, is_matrix_entry) || !*corner ||
                  rows == width + 1 || (rows == width && !is_matrix_entry(corner));
    table->first = table->top + (table->header ? table->header == ANSWER_YES : headed);
    table->left = table->separator && width == table->rows.count - table->first + 1;
    return table->rows.count - table->first;
}

Answer is_matrix(Table table) {
    int size = table.rows.count ? find_frame(&table) : 0;
    int64_t entries = 0, filled = 0;
    for (int row = table.first; row < table.rows.count; row++) {
        entries += count_in_row(&table, row, 0, is_matrix_entry);
        filled += table.rows.items[row].filled;
    }
    bool empty_corner = size > 0 && !*cell_text(&table, table.top, 0);
    if ((empty_corner || table.width > 2) && table.left && filled - entries <= size)
        return ANSWER_YES;
    if (table.width > 2)
        return 2 * entries > filled ? ANSWER_YES : ANSWER_NO;
    return size == 2 && entries == 4 ? ANSWER_UNKNOWN : ANSWER_NO;
}

static bool is_no_entry(const char *text) {
    return !is_matrix_entry(text);
}

// In a spreadsheet the row headings may stand in any column, and remarks beside the matrix. This
// moves the first column of text to the left and drops the others, if a square is what remains.
static void arrange_columns(Table *table, int size) {
    int *kept = mem_ints(table->ctx, table->width + 1, NONE), count = 1, remark = NONE;
    for (int column = 0; column < table->width; column++) {
        if (!column_keeps_to(table, column, is_no_entry) ||
            column_keeps_to(table, column, is_empty))
            kept[count++] = column;
        else if (kept[0] == NONE)
            kept[0] = column;
        else if (remark == NONE)
            remark = column;
    }
    if (kept[0] == NONE || count != size + 1 || (kept[0] == 0 && remark == NONE))
        return;
    if (remark != NONE)
        report_note(table->ctx, cell_place(table, table->top, remark),
                    "columns of text, such as this one, are left out of the matrix");
    for (int row = table->top; row < table->rows.count; row++) {
        Row picked = {.first = table->cells.count};
        for (int i = 0; i < count; i++)
            add_cell(table, &picked, cell_place(table, row, kept[i]));
        table->rows.items[row].first = picked.first;
        table->rows.items[row].count = picked.count;
    }
    table->width = count;
    table->left = 1;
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

static void read_entries(Table *table, int size) {
    bool both_headed = table->left && table->first > table->top;
    int *element_of = identity_order(table->ctx, size);
    int corner = table->rows.items[table->top].count > size; // R writes none
    bool *seen = NEW(table->ctx, bool, size);
    for (int i = 0; i < size && both_headed; i++) {
        const char *heading = cell_text(table, table->top, corner + i);
        int element = element_of[i] = *heading ? match_heading(&table->builder, heading, i) : NONE;
        if (element == NONE || seen[element])
            reject_cell(table, table->top, corner + i,
                        "%s" HINT "rows and columns are headed by the same names, once each",
                        element == NONE ? "no row has this heading"
                                        : "this heading is there twice");
        seen[element] = true;
    }
    for (int row = table->first; row < table->rows.count; row++) {
        // Without both headings, a short row is more likely damaged than sparse.
        int end = both_headed ? table->rows.items[row].count : table->width;
        for (int column = table->left; column < end; column++) {
            Span cell = cell_place(table, row, column);
            int entry =
                !cell.length && both_headed ? 0 : matrix_entry(cell_text(table, row, column));
            if (entry == NONE)
                reject(table->ctx, cell, "an entry of a relation matrix is 0 or 1, not '%s'",
                       show_cell(table, row, column));
            if (entry)
                builder_relate(&table->builder, row - table->first,
                               element_of[column - table->left], cell);
        }
    }
}

void read_matrix(Table *table) {
    enum { MOST_REMARKS = 16 };
    if (table->rows.count == 0)
        return;
    int size = find_frame(table);
    if (table->first > table->top && table->width > size && table->width <= size + MOST_REMARKS)
        arrange_columns(table, size);
    if (table->width != size + table->left)
        reject_row(table, table->top,
                   "a relation matrix is square, but this table has %d rows and %d columns",
                   table->rows.count - table->top, table->width);
    for (int i = 0; i < size; i++) {
        if (table->left)
            add_new_element(table, table->first + i, 0, "heading");
        else if (table->first > table->top)
            add_new_element(table, table->top, i, "heading");
        else
            add_numbered_element(&table->builder, i + 1, table->rows.items[table->first + i].at);
    }
    read_entries(table, size);
}
