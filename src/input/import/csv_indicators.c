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

static void find_frame(Table *table) {
    find_object_rows(table, is_number);
    if (table->header == ANSWER_UNKNOWN && *cell_text(table, table->top, 0) &&
        count_in_row(table, table->top, 1, is_number))
        reject_row(table, table->top, OBJECT_OR_HEADINGS);
    if (table->first == table->rows.count || table->width == 1)
        reject_row(table, 0, "expected rows with an object's name and its numbers" HINT SEPARATORS);
    find_object_names(table, is_number);
    if (table->names == 0)
        return;
    // Whole numbers in the first column are names if they differ, and if nothing else could be.
    if (table->left == 0 && table->separator && !direction_of(table, 0) &&
        column_keeps_to(table, 0, is_numeral)) {
        bool repeats = has_repeats(table, 0);
        if (table->names == NONE ? repeats || table->width == 2 : !repeats)
            reject_cell(
                table, table->top, 0,
                "this column may hold the objects' names or an indicator" HINT
                "over an indicator put a heading that ends in (+), and over names an empty cell");
        table->names = max_int(table->names, 0);
    }
    note_object_names(table);
}

static void add_objects(Table *table) {
    const Row *rows = table->rows.items;
    int last = table->rows.count - 1, column = max_int(table->names, 0);
    for (int row = table->first; row <= last; row++) {
        if (table->first > table->top && rows[row].count > rows[table->top].count)
            reject_cell(table, row, rows[row].count - 1, "this column has no heading");
        require_object_name(table, row);
        if (table->names == NONE)
            add_numbered_element(&table->builder, row - table->first + 1, rows[row].at);
        else
            add_new_element(table, row, column, "name");
    }
    if (is_one_of(cell_text(table, last, column), "total|sum|mean|average|median"))
        report_warning(table->ctx, cell_place(table, last, column),
                       "this last row is taken as an object like the others");
}

static Ranks rank_objects(const Table *table) {
    Ranks ranks = {0};
    int marks = 0;
    for (int column = table->left; column < table->width; column++)
        marks |= column == table->names ? 0 : decimal_marks_in(table, column);
    for (int column = table->left; column < table->width; column++) {
        if (column == table->names ||
            (!*cell_text(table, table->top, column) && column_keeps_to(table, column, is_empty)))
            continue;
        double *rank = rank_column(table, column, marks);
        if (direction_of(table, column) < 0)
            for (int i = 0; i < table->rows.count - table->first; i++)
                rank[i] = -rank[i];
        PUSH(table->ctx, &ranks, rank);
    }
    if (ranks.count == 0)
        reject_row(table, table->top, "this table has no indicator");
    return ranks;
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
    for (int i = 1; i < count; i++) {
        int object = lexicographic[i], before = lexicographic[i - 1], k = 0;
        while (k < ranks->count && ranks->items[k][object] == ranks->items[k][before])
            k++;
        if (k == ranks->count && !document->merged_into)
            document->merged_into = identity_order(ctx, count);
        if (k == ranks->count)
            document->merged_into[object] = document->merged_into[before];
    }
    if (list_count == 2)
        document->poset = poset_from_realizer(count, (Realizer){lists[0], lists[1]});
    else
        document->poset =
            (Poset){.count = count,
                    .form = FORM_RELATIONS,
                    .above = common_order(ctx, count, (const int *const *)lists, list_count)};
}

void read_indicators(Table *table, Document *document) {
    table->builder.without_relations = true;
    find_frame(table);
    add_objects(table);
    Ranks ranks = rank_objects(table);
    document->elements = table->builder.elements.items;
    if (ranks.count > 2 && table->builder.elements.count > MAX_RELATION_ELEMENTS)
        reject(table->ctx, document->elements[MAX_RELATION_ELEMENTS].at,
               "too many objects: the limit is 32,768, and 4,000,000 for two indicators");
    order_objects(table->ctx, &ranks, table->builder.elements.count, document);
}
