#include "input/import/csv.h"

#include "base/numbers.h"
#include <string.h>
#include <strings.h>

Span table_cell(const Table *table, int row, int column) {
    const Row *line = &table->rows.items[row];
    return column < line->count ? table->cells.items[line->first + column]
                                : (Span){line->at.offset + line->at.length, 0};
}

bool cell_is(const Table *table, Span cell, const char *words) {
    for (size_t length;; words += length + 1) {
        length = strcspn(words, "|");
        if (length == (size_t)cell.length &&
            strncasecmp(table->text + cell.offset, words, length) == 0)
            return true;
        if (!words[length])
            return false;
    }
}

int cell_element(const Table *table, Builder *builder, Span cell) {
    return builder_element(builder, table->text + cell.offset, (size_t)cell.length, cell);
}

const char *show_cell(const Table *table, Span cell) {
    return show_text(table->ctx, table->text + cell.offset, (size_t)cell.length);
}

bool add_new_element(const Table *table, Builder *builder, Span cell, const char *kind) {
    int known = builder->elements.count, element = cell_element(table, builder, cell);
    if (element != NONE && element < known)
        report_error(table->ctx, cell, "this %s is there twice", kind);
    return element == known;
}

bool is_empty(const Table *table, Span cell) {
    return cell_is(table, cell, "");
}

bool is_numeral(const Table *table, Span cell) {
    return cell.length > 0 &&
           strspn(table->text + cell.offset, "0123456789") >= (size_t)cell.length;
}

int count_in_row(const Table *table, int row, int first, CellTest *test) {
    int count = 0;
    for (int column = first; column < table->rows.items[row].count; column++)
        count += test(table, table_cell(table, row, column));
    return count;
}

bool row_keeps_to(const Table *table, int row, int first, CellTest *test) {
    return first + count_in_row(table, row, first, test) >= table->rows.items[row].count;
}

bool column_keeps_to(const Table *table, int first, int column, CellTest *test) {
    for (int row = first; row < table->rows.count; row++)
        if (!test(table, table_cell(table, row, column)))
            return false;
    return true;
}

bool has_repeats(const Table *table, int first, int column) {
    void *scope = mem_enter(table->ctx);
    NameTable seen = {0};
    for (int row = first; row < table->rows.count; row++) {
        Span cell = table_cell(table, row, column);
        name_table_intern(table->ctx, &seen, table->text + cell.offset, (size_t)cell.length);
    }
    mem_leave(table->ctx, scope);
    return first + seen.texts.count < table->rows.count;
}

int table_width(const Table *table, int first) {
    int width = 0;
    for (int row = first; row < table->rows.count; row++)
        width = max_int(width, table->rows.items[row].count);
    return width;
}

bool has_row_numbers(const Table *table, int header) {
    return header + 1 < table->rows.count && table_cell(table, header, 0).length == 0 &&
           column_keeps_to(table, header + 1, 0, is_numeral);
}

bool add_corner(Table *table, int header) {
    Row *top = &table->rows.items[header];
    for (int row = header + 1; row < table->rows.count; row++)
        if (table->rows.items[row].count != top->count + 1)
            return false;
    if (header + 1 == table->rows.count || table_cell(table, header, 0).length == 0)
        return false;
    int first = table->cells.count;
    PUSH(table->ctx, &table->cells, (Span){top->at.offset, 0});
    for (int column = 0; column < top->count; column++)
        PUSH(table->ctx, &table->cells, table_cell(table, header, column));
    top->first = first;
    top->count++;
    return true;
}
