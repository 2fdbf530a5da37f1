#include "input/import/csv.h"

#include "base/sort.h"

typedef VECTOR(double *) Ranks; // for each indicator, of each object

// -1 or 1 where the heading says which way its column counts, else 0.
static int direction_of(const Table *table, int column) {
    static const char *const marks[] = {"(+)", "↑", "(-)", "↓", "(−)", "(–)", "(↓)"};
    const char *heading = likeness_of(table->ctx, cell_text(table, table->top, column));
    for (int i = 0; i < COUNT_OF(marks); i++)
        if (strlen(heading) >= strlen(marks[i]) &&
            strcmp(heading + strlen(heading) - strlen(marks[i]), marks[i]) == 0)
            return i < 2 ? 1 : -1;
    return 0;
}

// Whole numbers in the first column are names if they differ, and if nothing else could be.
static void settle_numeric_names(Table *table) {
    if (!table->separator || direction_of(table, 0) ||
        !column_keeps_to(table, table->first, 0, is_numeral))
        return;
    bool repeats = has_repeats(table, table->first, 0);
    if (!repeats && table->names == NONE && table->width != 2)
        table->names = 0;
    else if (!repeats || table->names == NONE)
        reject(table->ctx, cell_place(table, table->top, 0),
               "this column may hold the objects' names or an indicator" HINT
               "over an indicator put a heading that ends in (+), and over names an empty cell");
}

static void find_frame(Table *table) {
    find_object_rows(table, is_number);
    if (table->header == ANSWER_UNKNOWN && *cell_text(table, table->top, 0) &&
        count_in_row(table, table->top, 1, is_number))
        reject_headings(table);
    if (table->first == table->rows.count || table->width == 1)
        reject(table->ctx, table->rows.items[0].at,
               "expected rows with an object's name and its numbers" HINT SEPARATORS);
    find_object_names(table, is_number);
    if (table->names != 0) {
        if (table->left == 0)
            settle_numeric_names(table);
        note_object_names(table);
    }
}

static void add_objects(const Table *table, Builder *builder) {
    int headings = table->first > table->top ? table->rows.items[table->top].count : table->width;
    int last = table->rows.count - 1, column = max_int(table->names, 0);
    for (int row = table->first; row <= last; row++) {
        const Row *line = &table->rows.items[row];
        if (line->count > headings)
            reject(table->ctx, cell_place(table, row, line->count - 1),
                   "this column has no heading");
        require_object_name(table, row);
        if (table->names == NONE)
            add_numbered_element(builder, row - table->first + 1, line->at);
        else
            add_new_element(table, row, column, builder, "name");
    }
    if (is_one_of(cell_text(table, last, column), "total|sum|mean|average|median"))
        report_warning(table->ctx, cell_place(table, last, column),
                       "this last row is taken as an object like the others");
}

static Ranks rank_objects(const Table *table) {
    Context *ctx = table->ctx;
    Ranks ranks = {0};
    int marks = 0;
    for (int column = table->left; column < table->width; column++)
        marks |= column == table->names ? 0 : decimal_marks_in(table, table->first, column);
    for (int column = table->left; column < table->width; column++) {
        if (column == table->names || column_keeps_to(table, table->top, column, is_empty))
            continue;
        double *rank = rank_column(table, table->first, column, marks);
        if (!rank && table->first > table->top)
            report_hint(ctx, "this is in the column '%s'", show_cell(table, table->top, column));
        if (!rank)
            stop_reading(ctx);
        if (direction_of(table, column) < 0)
            for (int i = 0; i < table->rows.count - table->first; i++)
                rank[i] = -rank[i];
        PUSH(ctx, &ranks, rank);
    }
    if (ranks.count == 0)
        reject(ctx, table->rows.items[table->top].at, "this table has no indicator");
    return ranks;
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

void read_indicators(Table *table, Document *document) {
    Context *ctx = table->ctx;
    find_frame(table);
    Builder builder = {.ctx = ctx, .without_relations = true};
    add_objects(table, &builder);
    Ranks ranks = rank_objects(table);
    if (ranks.count > 2 && builder.elements.count > MAX_RELATION_ELEMENTS)
        reject(ctx, builder.elements.items[MAX_RELATION_ELEMENTS].at,
               "too many objects: the limit is 32,768, and 4,000,000 for two indicators");
    document->elements = builder.elements.items;
    order_objects(ctx, &ranks, builder.elements.count, document);
}
