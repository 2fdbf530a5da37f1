#include "input/import/csv.h"

static bool is_title(const Table *table, int row, CellTest *is_value) {
    const Row *line = &table->rows.items[row];
    return row + 1 < table->rows.count && *cell_text(table, row, 0) &&
           (line->count == 1 || (line->before_blank && !row_keeps_to(table, row + 1, 1, is_value)));
}

void find_object_rows(Table *table, CellTest *is_value) {
    Context *ctx = table->ctx;
    if (table->rows.count == 0)
        reject(ctx, NOWHERE, "the table is empty");
    bool headed = table->header != ANSWER_NO;
    while (headed && is_title(table, table->top, is_value))
        table->top++;
    if (headed && table->rows.items[table->top].count == 1)
        reject(ctx, table->rows.items[0].at, "expected a row of headings" HINT SEPARATORS);
    if (table->top > 0)
        report_note(ctx, table->rows.items[0].at, "this is taken as a title, not as an object");
    table->first = table->top + headed;
    table->width = table_width(table, table->top);
}

// The first column that could be nothing but names: they all differ, and none is a value.
static int find_text_column(const Table *table, CellTest *is_value) {
    for (int column = 1; column < table->width; column++) {
        bool names = true;
        for (int row = table->first; row < table->rows.count && names; row++) {
            const char *text = cell_text(table, row, column);
            names = *text && !is_value(text) && !is_number(text);
        }
        if (names && !has_repeats(table, column))
            return column;
    }
    return NONE;
}

void find_object_names(Table *table, CellTest *is_value) {
    if (table->first == table->rows.count)
        return;
    bool headed = table->first > table->top;
    bool values = column_keeps_to(table, 0, is_value);
    if (headed && !(values && has_repeats(table, 0)) && add_corner(table))
        report_note(table->ctx, table->rows.items[table->top].at,
                    "this row is one cell short, so the first column is taken to have no heading");
    if (headed && !*cell_text(table, table->top, 0))
        table->left = table->names =
            has_row_numbers(table) && find_text_column(table, is_value) == 1;
    else if (values)
        table->names = find_text_column(table, is_value);
}

void note_object_names(const Table *table) {
    report_note(table->ctx, cell_place(table, table->first, max_int(table->names, 0)),
                table->names == NONE
                    ? "this column is not taken as the objects' names; they get numbers"
                    : "this column is taken as the objects' names");
}

void require_object_name(const Table *table, int row) {
    if (table->names != NONE && !*cell_text(table, row, table->names))
        reject_row(table, row, "this row has no object's name");
}
