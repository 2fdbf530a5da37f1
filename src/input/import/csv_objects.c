#include "input/import/csv.h"

static bool is_title(const Table *table, int row, CellTest *is_value) {
    const Row *line = &table->rows.items[row];
    return row + 1 < table->rows.count && table_cell(table, row, 0).length > 0 &&
           (line->count == 1 || (line->before_blank && !row_keeps_to(table, row + 1, 1, is_value)));
}

bool find_object_rows(const Table *table, Answer header, CellTest *is_value, ObjectFrame *frame) {
    Context *ctx = table->ctx;
    *frame = (ObjectFrame){0};
    if (table->rows.count == 0)
        return refuse(ctx, NOWHERE, "the table is empty");
    while (header != ANSWER_NO && is_title(table, frame->top, is_value))
        frame->top++;
    if (header != ANSWER_NO && table->rows.items[frame->top].count == 1)
        return refuse(ctx, table->rows.items[0].at, "expected a row of headings" HINT SEPARATORS);
    if (frame->top > 0)
        report_note(ctx, table->rows.items[0].at, "this is taken as a title, not as an object");
    frame->first = frame->top + (header != ANSWER_NO);
    frame->width = table_width(table, frame->top);
    return true;
}

bool refuse_headings(const Table *table, const ObjectFrame *frame) {
    return refuse(table->ctx, table->rows.items[frame->top].at,
                  "this row may hold the columns' headings or an object" HINT
                  "say which with --header or --no-header");
}

// The first column that could be nothing but names: they all differ, and none is a value.
static int find_text_column(const Table *table, const ObjectFrame *frame, CellTest *is_value) {
    for (int column = 1; column < frame->width; column++) {
        int row = frame->first;
        for (; row < table->rows.count; row++) {
            Span cell = table_cell(table, row, column);
            if (cell.length == 0 || is_value(table, cell) || is_number(table, cell))
                break;
        }
        if (row == table->rows.count && !has_repeats(table, frame->first, column))
            return column;
    }
    return NONE;
}

void find_object_names(Table *table, CellTest *is_value, ObjectFrame *frame) {
    if (frame->first == table->rows.count)
        return;
    bool headed = frame->first > frame->top;
    bool values = column_keeps_to(table, frame->first, 0, is_value);
    if (headed && !(values && has_repeats(table, frame->first, 0)) && add_corner(table, frame->top))
        report_note(table->ctx, table->rows.items[frame->top].at,
                    "this row is one cell short, so the first column is taken to have no heading");
    if (headed && table_cell(table, frame->top, 0).length == 0)
        frame->left = frame->names =
            has_row_numbers(table, frame->top) && find_text_column(table, frame, is_value) == 1;
    else if (values)
        frame->names = find_text_column(table, frame, is_value);
}

void note_object_names(const Table *table, const ObjectFrame *frame) {
    if (frame->names == NONE)
        report_note(table->ctx, table_cell(table, frame->first, 0),
                    "this column is not taken as the objects' names; they get numbers");
    else if (frame->first < table->rows.count)
        report_note(table->ctx, table_cell(table, frame->first, frame->names),
                    "this column is taken as the objects' names");
}

bool check_object_name(const Table *table, const ObjectFrame *frame, int row) {
    return frame->names == NONE || table_cell(table, row, frame->names).length > 0 ||
           refuse(table->ctx, table->rows.items[row].at, "this row has no object's name");
}
