#include "input/import/csv.h"

void add_cell(Table *table, Row *row, Span cell) {
    PUSH(table->ctx, &table->cells, cell);
    row->indent += row->filled == 0 && cell.length == 0;
    if (cell.length > 0) {
        table->text[cell.offset + cell.length] = '\0';
        row->filled++;
        row->count = table->cells.count - row->first;
    }
}

Span cell_place(const Table *table, int row, int column) {
    const Row *line = &table->rows.items[row];
    return column < line->count ? table->cells.items[line->first + column]
                                : (Span){line->at.offset + line->at.length, 0};
}

const char *cell_text(const Table *table, int row, int column) {
    Span cell = cell_place(table, row, column);
    return cell.length > 0 ? table->text + cell.offset : "";
}

const char *show_cell(const Table *table, int row, int column) {
    const char *text = cell_text(table, row, column);
    return show_text(table->ctx, text, strlen(text));
}

int cell_element(Table *table, int row, int column) {
    Span cell = cell_place(table, row, column);
    return cell.length > 0 ? builder_element(&table->builder, table->text + cell.offset, cell)
                           : NONE;
}

void add_new_element(Table *table, int row, int column, const char *kind) {
    int known = table->builder.elements.count;
    Span at = cell_place(table, row, column);
    if (builder_element(&table->builder, cell_text(table, row, column), at) < known)
        reject(table->ctx, at, "this %s is there twice", kind);
}

bool is_empty(const char *text) {
    return !*text;
}

bool is_numeral(const char *text) {
    return *text && !*skip(text, DIGITS);
}

int count_in_row(const Table *table, int row, int first, CellTest *test) {
    int count = 0;
    for (int column = first; column < table->rows.items[row].count; column++)
        count += test(cell_text(table, row, column));
    return count;
}

bool row_keeps_to(const Table *table, int row, int first, CellTest *test) {
    return first + count_in_row(table, row, first, test) >= table->rows.items[row].count;
}

bool column_keeps_to(const Table *table, int column, CellTest *test) {
    for (int row = table->first; row < table->rows.count; row++)
        if (!test(cell_text(table, row, column)))
            return false;
    return true;
}

NameTable column_names(const Table *table, int column) {
    NameTable names = {0};
    for (int row = table->first; row < table->rows.count; row++) {
        const char *text = cell_text(table, row, column);
        name_table_intern(table->ctx, &names, text, strlen(text));
    }
    return names;
}

bool has_repeats(const Table *table, int column) {
    void *scope = mem_enter(table->ctx);
    int different = column_names(table, column).texts.count;
    mem_leave(table->ctx, scope);
    return table->first + different < table->rows.count;
}

int table_width(const Table *table, int first) {
    int width = 0;
    for (int row = first; row < table->rows.count; row++)
        width = max_int(width, table->rows.items[row].count);
    return width;
}

void pass_lone_rows(Table *table) {
    table->top = 0;
    while (table->top < table->rows.count && table->rows.items[table->top].filled == 1)
        table->top++;
    table->first = table->top + 1;
}

bool has_row_numbers(const Table *table) {
    return table->first < table->rows.count && !*cell_text(table, table->top, 0) &&
           column_keeps_to(table, 0, is_numeral);
}

bool add_corner(Table *table) {
    Row *top = &table->rows.items[table->top];
    for (int row = table->top + 1; row < table->rows.count; row++)
        if (table->rows.items[row].count != top->count + 1)
            return false;
    if (table->top + 1 == table->rows.count || !*cell_text(table, table->top, 0))
        return false;
    int first = table->cells.count;
    PUSH(table->ctx, &table->cells, (Span){top->at.offset, 0});
    for (int column = 0; column < top->count; column++)
        PUSH(table->ctx, &table->cells, cell_place(table, table->top, column));
    top->first = first;
    top->count++;
    return true;
}
