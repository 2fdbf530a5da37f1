#include "input/import/csv.h"

// Where the table has no headings for them, objects and attributes have their numbers.
static void add_heading(const Table *table, int row, int column, int number,
                        FormalContext *context) {
    Context *ctx = table->ctx;
    const char *text = number ? format_text(ctx, "%d", number) : cell_text(table, row, column);
    PUSH(ctx, &context->headings,
         (Element){imported_label(ctx, text), .at = cell_place(table, row, column)});
}

static void read_crosses(const Table *table, FormalContext *context) {
    Context *ctx = table->ctx;
    int *attribute_of = mem_ints(ctx, table->width, NONE);
    bool headed = table->first > table->top, any = false;
    for (int column = table->left; column < table->width; column++) {
        if (column == table->names || (headed && !*cell_text(table, table->top, column)))
            continue;
        attribute_of[column] = context->attributes++;
        add_heading(table, table->top, column, headed ? 0 : context->attributes, context);
    }
    context->crosses = matrix_new(ctx, context->objects, context->attributes);
    for (int row = table->first; row < table->rows.count; row++) {
        for (int column = table->left; column < table->rows.items[row].count; column++) {
            if (column == table->names || !*cell_text(table, row, column))
                continue;
            int cross = cross_in(cell_text(table, row, column));
            if (cross == NONE)
                reject_cell(
                    table, row, column,
                    "a cell of a cross table is x or empty, 1 or 0, but column %s has '%s'" HINT
                    "remove a column of remarks; an attribute with several values needs a "
                    "column for each",
                    headed && attribute_of[column] != NONE
                        ? format_text(ctx, "'%s'", show_cell(table, table->top, column))
                        : format_text(ctx, "%d", column + 1),
                    show_cell(table, row, column));
            if (attribute_of[column] == NONE)
                reject_cell(table, row, column, "this column has no attribute's name above it");
            if (cross)
                bits_add(matrix_row(&context->crosses, row - table->first), attribute_of[column]);
            any = true;
        }
    }
    if (!any)
        reject_row(table, table->top, "this table has no crosses");
}

static void read_cross_table(Table *table, FormalContext *context) {
    const Row *rows = table->rows.items;
    if (table->header == ANSWER_UNKNOWN && *cell_text(table, table->top, 0) &&
        row_keeps_to(table, table->top, 1, is_cross_entry))
        reject_row(table, table->top, OBJECT_OR_HEADINGS);
    find_object_names(table, is_cross_entry);
    // A first column that could be crosses holds names only under an empty corner.
    if (table->names == NONE && table->rows.count - table->first <= 2)
        reject_cell(table, table->first, 0,
                    "this column may hold the objects' names or an attribute" HINT
                    "put the names in the first column, under an empty cell");
    if (table->names != 0)
        note_object_names(table);
    for (int row = table->first, column = max_int(table->names, 0); row < table->rows.count;
         row++) {
        require_object_name(table, row);
        if (row > table->first && rows[row].count == 1 && rows[row - 1].before_blank)
            report_note(table->ctx, cell_place(table, row, column),
                        "this is taken as an object that has no attribute");
        context->objects++;
        add_heading(table, row, column, table->names == NONE ? context->objects : 0, context);
    }
    read_crosses(table, context);
}

// Adds a heading for each name in the column. Returns each row's, counted from 0, or NONE.
static int *add_listed(Table *table, int column, FormalContext *context) {
    table->builder = (Builder){.ctx = table->ctx, .without_relations = true};
    int *number = NEW(table->ctx, int, table->rows.count);
    for (int row = table->first; row < table->rows.count; row++)
        number[row] = cell_element(table, row, column);
    for (int i = 0; i < table->builder.elements.count; i++)
        PUSH(table->ctx, &context->headings, table->builder.elements.items[i]);
    warn_of_like_names(&table->builder);
    return number;
}

static void read_incidences(Table *table, FormalContext *context) {
    const int *object = add_listed(table, table->names, context);
    context->objects = context->headings.count;
    const int *attribute = add_listed(table, !table->names, context);
    context->attributes = context->headings.count - context->objects;
    if ((int64_t)context->objects * context->attributes >
        (int64_t)MAX_RELATION_ELEMENTS * MAX_RELATION_ELEMENTS)
        reject(table->ctx, NOWHERE, "this context is too large to find its concepts");
    context->crosses = matrix_new(table->ctx, context->objects, context->attributes);
    for (int row = table->first; row < table->rows.count; row++) {
        if (table->rows.items[row].count > 2)
            reject_cell(table, row, table->rows.items[row].count - 1,
                        "a list of objects and attributes has two columns; remove this one");
        require_object_name(table, row);
        if (attribute[row] != NONE)
            bits_add(matrix_row(&context->crosses, object[row]), attribute[row]);
    }
}

static bool heads_objects(const Table *table, int column) {
    return is_one_of(cell_text(table, table->top, column), "object|objects") &&
           is_one_of(cell_text(table, table->top, !column), "attribute|attributes");
}

static bool is_letter_entry(const char *text) {
    return is_one_of(text, "x|y|n");
}

// Attributes may be named x and y, but a cross table does not repeat its objects.
static bool lists_incidences(const Table *table, bool headed) {
    bool crosses = column_keeps_to(table, 1, is_cross_entry);
    if (table->width != 2 || !*cell_text(table, table->top, 0))
        return headed && !crosses;
    return headed || !crosses ||
           (column_keeps_to(table, 1, is_letter_entry) && has_repeats(table, 0) &&
            !column_keeps_to(table, 0, is_cross_entry));
}

void read_context_table(Table *table, FormalContext *context) {
    RESERVE(table->ctx, &context->headings, 0);
    find_object_rows(table, is_cross_entry);
    bool headed = heads_objects(table, 0) || heads_objects(table, 1);
    if (!lists_incidences(table, headed)) {
        read_cross_table(table, context);
        return;
    }
    table->first -= table->header == ANSWER_UNKNOWN && !headed;
    if (table->header == ANSWER_UNKNOWN && !headed && !recurs(table, table->top))
        reject_row(table, table->top, OBJECT_OR_HEADINGS);
    table->names = table->header != ANSWER_NO && heads_objects(table, 1);
    read_incidences(table, context);
}
