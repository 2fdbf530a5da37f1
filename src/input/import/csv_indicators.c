#include "input/import/csv.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <string.h>

typedef VECTOR(double *) Ranks; // for each indicator, of each object

// -1 or 1 where the heading says which way its column counts, else 0.
static int direction_of(const Table *table, const ObjectFrame *frame, int column) {
    static const char *const marks[] = {"(+)", "↑", "(-)", "↓", "(−)", "(–)", "(↓)"};
    Span cell = table_cell(table, frame->top, column);
    const char *heading = likeness_of(table->ctx, table->text + cell.offset, (size_t)cell.length);
    for (int i = 0; i < COUNT_OF(marks); i++)
        if (strlen(heading) >= strlen(marks[i]) &&
            strcmp(heading + strlen(heading) - strlen(marks[i]), marks[i]) == 0)
            return i < 2 ? 1 : -1;
    return 0;
}

// Whole numbers in the first column are names if they differ, and if nothing else could be.
static bool settle_numeric_names(const Table *table, ObjectFrame *frame) {
    if (!table->separator || direction_of(table, frame, 0) ||
        !column_keeps_to(table, frame->first, 0, is_numeral))
        return true;
    bool repeats = has_repeats(table, frame->first, 0);
    if (repeats && frame->names != NONE)
        return true;
    if (repeats || frame->names != NONE || frame->width == 2)
        return refuse(
            table->ctx, table_cell(table, frame->top, 0),
            "this column may hold the objects' names or an indicator" HINT
            "over an indicator put a heading that ends in (+), and over names an empty cell");
    frame->names = 0;
    return true;
}

static bool find_frame(Table *table, Answer header, ObjectFrame *frame) {
    if (!find_object_rows(table, header, is_number, frame))
        return false;
    bool has_corner = table_cell(table, frame->top, 0).length > 0;
    if (header == ANSWER_UNKNOWN && has_corner && count_in_row(table, frame->top, 1, is_number))
        return refuse_headings(table, frame);
    if (frame->first == table->rows.count || frame->width == 1)
        return refuse(table->ctx, table->rows.items[0].at,
                      "expected rows with an object's name and its numbers" HINT SEPARATORS);
    find_object_names(table, is_number, frame);
    if (frame->names == 0)
        return true;
    if (frame->left == 0 && !settle_numeric_names(table, frame))
        return false;
    note_object_names(table, frame);
    return true;
}

static bool add_objects(const Table *table, const ObjectFrame *frame, Builder *builder) {
    int headings = frame->first > frame->top ? table->rows.items[frame->top].count : frame->width;
    for (int row = frame->first; row < table->rows.count && !builder->failed; row++) {
        const Row *line = &table->rows.items[row];
        if (line->count > headings)
            return refuse(table->ctx, table_cell(table, row, line->count - 1),
                          "this column has no heading");
        if (frame->names == NONE)
            add_numbered_element(builder, row - frame->first + 1, line->at);
        else if (!check_object_name(table, frame, row) ||
                 !add_new_element(table, builder, table_cell(table, row, frame->names), "name"))
            return false;
    }
    Span last = table_cell(table, table->rows.count - 1, max_int(frame->names, 0));
    if (cell_is(table, last, "total|sum|mean|average|median"))
        report_warning(table->ctx, last, "this last row is taken as an object like the others");
    return !builder->failed;
}

static bool rank_objects(const Table *table, const ObjectFrame *frame, Ranks *ranks) {
    int marks = 0;
    for (int column = frame->left; column < frame->width; column++)
        marks |= column == frame->names ? 0 : decimal_marks_in(table, frame->first, column);
    for (int column = frame->left; column < frame->width; column++) {
        if (column == frame->names || column_keeps_to(table, frame->top, column, is_empty))
            continue;
        double *rank = rank_column(table, frame->first, column, marks);
        if (!rank && frame->first > frame->top)
            report_hint(table->ctx, "this is in the column '%s'",
                        show_cell(table, table_cell(table, frame->top, column)));
        if (!rank)
            return false;
        if (direction_of(table, frame, column) < 0)
            for (int i = 0; i < table->rows.count - frame->first; i++)
                rank[i] = -rank[i];
        PUSH(table->ctx, ranks, rank);
    }
    if (ranks->count == 0)
        report_error(table->ctx, table->rows.items[frame->top].at, "this table has no indicator");
    return ranks->count > 0;
}

// For each object, the first with the same ranks; NULL if all differ.
static int *find_equal_rows(Context *ctx, const Ranks *ranks, const int *sorted, int count) {
    int *first = identity_order(ctx, count);
    bool any = false;
    for (int i = 1; i < count; i++) {
        bool equal = true;
        for (int k = 0; k < ranks->count && equal; k++)
            equal = ranks->items[k][sorted[i]] == ranks->items[k][sorted[i - 1]];
        first[sorted[i]] = equal ? first[sorted[i - 1]] : sorted[i];
        any |= equal;
    }
    return any ? first : NULL;
}

// Each indicator, with its ties broken lexicographically, is a linear extension, and the order is
// what they agree on. Equal rows stand side by side in all of them, until they are merged.
static void order_objects(Context *ctx, const Ranks *ranks, int count, Document *document) {
    int *lexicographic = identity_order(ctx, count), list_count = max_int(ranks->count, 2);
    for (int k = ranks->count - 1; k >= 0; k--)
        sort_by_key(ctx, lexicographic, count, ranks->items[k]);
    int **lists = NEW(ctx, int *, list_count);
    for (int k = 0; k < list_count; k++) {
        lists[k] = CLONE(ctx, int, lexicographic, count);
        sort_by_key(ctx, lists[k], count, ranks->items[k % ranks->count]);
    }
    document->merged_into = find_equal_rows(ctx, ranks, lexicographic, count);
    if (list_count == 2)
        document->poset = poset_from_realizer(count, (Realizer){lists[0], lists[1]});
    else
        document->poset =
            (Poset){.count = count,
                    .form = FORM_RELATIONS,
                    .above = common_order(ctx, count, (const int *const *)lists, list_count)};
}

bool read_indicators(Table *table, Answer header, Document *document) {
    Context *ctx = table->ctx;
    ObjectFrame frame;
    Ranks ranks = {0};
    Builder builder = {.ctx = ctx, .without_relations = true};
    if (!find_frame(table, header, &frame) || !add_objects(table, &frame, &builder) ||
        !rank_objects(table, &frame, &ranks))
        return false;
    if (ranks.count > 2 && builder.elements.count > MAX_RELATION_ELEMENTS)
        return refuse(ctx, builder.elements.items[MAX_RELATION_ELEMENTS].at,
                      "too many objects: the limit is 32,768, and 4,000,000 for two indicators");
    document->elements = builder.elements.items;
    order_objects(ctx, &ranks, builder.elements.count, document);
    return hand_over(document);
}
