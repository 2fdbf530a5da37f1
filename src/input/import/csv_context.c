#include "input/import/csv.h"

#include <string.h>

// A first column that could be crosses holds names only under an empty corner.
static bool find_names(Table *table, ObjectFrame *frame) {
    find_object_names(table, is_cross_entry, frame);
    if (frame->names == NONE && table->rows.count - frame->first <= 2)
        return refuse(table->ctx, table_cell(table, frame->first, 0),
                      "this column may hold the objects' names or an attribute" HINT
                      "put the names in the first column, under an empty cell");
    if (frame->names != 0)
        note_object_names(table, frame);
    return true;
}

// Without a heading in the table, it is its number.
static Heading heading_in(const Table *table, Span cell, int number) {
    const char *text = number ? format_text(table->ctx, "%d", number) : table->text + cell.offset;
    return (Heading){imported_label(table->ctx, text, number ? strlen(text) : (size_t)cell.length),
                     cell};
}

static bool add_objects(const Table *table, const ObjectFrame *frame, FormalContext *context) {
    const Row *rows = table->rows.items;
    for (int row = frame->first; row < table->rows.count; row++) {
        bool named = frame->names != NONE;
        Span cell = table_cell(table, row, named ? frame->names : 0);
        if (!check_object_name(table, frame, row))
            return false;
        if (row > frame->first && rows[row].count == 1 && rows[row - 1].before_blank)
            report_note(table->ctx, cell, "this is taken as an object that has no attribute");
        context->objects++;
        PUSH(table->ctx, &context->headings, heading_in(table, cell, named ? 0 : context->objects));
    }
    return true;
}

// For each column, its attribute or NONE.
static int *add_attributes(const Table *table, const ObjectFrame *frame, FormalContext *context) {
    int *attribute_of = mem_ints(table->ctx, frame->width, NONE);
    bool headed = frame->first > frame->top;
    for (int column = frame->left; column < frame->width; column++) {
        Span cell = table_cell(table, frame->top, column);
        if (column == frame->names || (headed && cell.length == 0))
            continue;
        attribute_of[column] = context->attributes++;
        PUSH(table->ctx, &context->headings,
             heading_in(table, cell, headed ? 0 : context->attributes));
    }
    return attribute_of;
}

static bool refuse_cross(const Table *table, const ObjectFrame *frame, int row, int column) {
    Span cell = table_cell(table, row, column), heading = table_cell(table, frame->top, column);
    return refuse(table->ctx, cell,
                  "a cell of a cross table is x or empty, 1 or 0, but column %s has '%s'" HINT
                  "remove a column of remarks; an attribute with several values needs a column "
                  "for each",
                  frame->first > frame->top && heading.length > 0
                      ? format_text(table->ctx, "'%s'", show_cell(table, heading))
                      : format_text(table->ctx, "%d", column + 1),
                  show_cell(table, cell));
}

static bool read_crosses(const Table *table, const ObjectFrame *frame, FormalContext *context) {
    Context *ctx = table->ctx;
    const int *attribute_of = add_attributes(table, frame, context);
    context->crosses = matrix_new(ctx, context->objects, context->attributes);
    bool any = false;
    for (int row = frame->first; row < table->rows.count; row++) {
        for (int column = frame->left; column < table->rows.items[row].count; column++) {
            Span cell = table_cell(table, row, column);
            if (column == frame->names || cell.length == 0)
                continue;
            int cross = cross_in(table, cell);
            if (cross == NONE)
                return refuse_cross(table, frame, row, column);
            if (attribute_of[column] == NONE)
                return refuse(ctx, cell, "this column has no attribute's name above it");
            if (cross)
                bits_add(matrix_row(&context->crosses, row - frame->first), attribute_of[column]);
            any = true;
        }
    }
    return any || refuse(ctx, table->rows.items[frame->top].at, "this table has no crosses");
}

// The column of the objects, if the row says which that is; else NONE.
static int object_column(const Table *table, int row) {
    for (int column = 0; column < 2; column++)
        if (cell_is(table, table_cell(table, row, column), "object|objects") &&
            cell_is(table, table_cell(table, row, !column), "attribute|attributes"))
            return column;
    return NONE;
}

// Adds a heading for each name in the column. Returns each row's, counted from 0, or NONE.
static int *add_listed(const Table *table, int first, int column, FormalContext *context) {
    Builder names = {.ctx = table->ctx, .without_relations = true};
    int *number = mem_ints(table->ctx, table->rows.count, NONE);
    for (int row = first; row < table->rows.count; row++)
        if (table_cell(table, row, column).length > 0)
            number[row] = cell_element(table, &names, table_cell(table, row, column));
    for (int i = 0; i < names.elements.count; i++)
        PUSH(table->ctx, &context->headings,
             (Heading){names.elements.items[i].name, names.elements.items[i].at});
    warn_of_like_names(&names);
    return number;
}

static bool read_incidences(const Table *table, Answer header, ObjectFrame *frame,
                            FormalContext *context) {
    int column = header == ANSWER_NO ? NONE : object_column(table, frame->top);
    if (header == ANSWER_UNKNOWN && column == NONE) {
        if (!recurs(table, frame->top))
            return refuse_headings(table, frame);
        frame->first = frame->top;
    }
    frame->names = column == 1;
    const int *object = add_listed(table, frame->first, frame->names, context);
    context->objects = context->headings.count;
    const int *attribute = add_listed(table, frame->first, !frame->names, context);
    context->attributes = context->headings.count - context->objects;
    if ((int64_t)context->objects * context->attributes >
        (int64_t)MAX_RELATION_ELEMENTS * MAX_RELATION_ELEMENTS)
        return refuse(table->ctx, NOWHERE, "this context is too large to find its concepts");
    context->crosses = matrix_new(table->ctx, context->objects, context->attributes);
    for (int row = frame->first; row < table->rows.count && !table->ctx->errors; row++) {
        if (table->rows.items[row].count > 2)
            return refuse(table->ctx, table_cell(table, row, table->rows.items[row].count - 1),
                          "a list of objects and attributes has two columns; remove this one");
        if (check_object_name(table, frame, row) && attribute[row] != NONE)
            bits_add(matrix_row(&context->crosses, object[row]), attribute[row]);
    }
    return !table->ctx->errors;
}

static bool is_letter_entry(const Table *table, Span cell) {
    return cell_is(table, cell, "x|y|n");
}

// Attributes may be named x and y, but a cross table does not repeat its objects.
static bool lists_incidences(const Table *table, const ObjectFrame *frame) {
    bool headed = object_column(table, frame->top) != NONE;
    bool crosses = column_keeps_to(table, frame->first, 1, is_cross_entry);
    if (frame->width != 2 || table_cell(table, frame->top, 0).length == 0)
        return headed && !crosses;
    return headed || !crosses ||
           (column_keeps_to(table, frame->first, 1, is_letter_entry) &&
            has_repeats(table, frame->first, 0) &&
            !column_keeps_to(table, frame->first, 0, is_cross_entry));
}

bool read_context_table(Table *table, Answer header, FormalContext *context) {
    ObjectFrame frame;
    if (!find_object_rows(table, header, is_cross_entry, &frame))
        return false;
    if (lists_incidences(table, &frame))
        return read_incidences(table, header, &frame, context);
    if (header == ANSWER_UNKNOWN && table_cell(table, frame.top, 0).length > 0 &&
        row_keeps_to(table, frame.top, 1, is_cross_entry))
        return refuse_headings(table, &frame);
    return find_names(table, &frame) && add_objects(table, &frame, context) &&
           read_crosses(table, &frame, context);
}
