// CSV and TSV: rows of lower and upper, a relation matrix, a formal context, or indicators.
#include "input/import/csv.h"

#include "base/numbers.h"
#include <string.h>

static bool is_listed(const Table *table, const NameTable *names, Span cell) {
    return name_table_find(names, table->text + cell.offset, (size_t)cell.length) != NONE;
}

// Takes the first name off a list such as "a, b; c".
static Span take_name(const Table *table, Span *list) {
    const char *text = table->text;
    Span name = {list->offset, 0};
    while (name.length < list->length && !strchr(",;|\n", text[name.offset + name.length]))
        name.length++;
    int taken = min_int(name.length + 1, list->length);
    *list = (Span){list->offset + taken, list->length - taken};
    for (; name.length > 0 && text[name.offset] == ' '; name.length--)
        name.offset++;
    while (name.length > 0 && text[name.offset + name.length - 1] == ' ')
        name.length--;
    return name;
}

// A cell of prerequisites that is no name from the other column may list such names, or say "none".
static bool read_listing(const Table *table, const PairColumns *columns, const NameTable *names,
                         int row, Builder *builder) {
    Span cell = table_cell(table, row, columns->listing);
    Span own = table_cell(table, row, columns->lower + columns->upper - columns->listing);
    if (own.length == 0 || is_listed(table, names, cell))
        return false;
    bool lists = false;
    for (Span rest = cell; rest.length > 0;)
        lists |= is_listed(table, names, take_name(table, &rest));
    if (!lists && !cell_is(table, cell, "none|-|n/a"))
        return false;
    int element = cell_element(table, builder, own);
    for (Span rest = cell; lists && rest.length > 0;) {
        Span name = take_name(table, &rest);
        int other = name.length > 0 ? cell_element(table, builder, name) : element;
        bool below = columns->listing == columns->lower;
        if (other != element)
            builder_relate(builder, below ? other : element, below ? element : other, name);
    }
    return true;
}

static bool read_pair(const Table *table, const PairColumns *columns, const NameTable *names,
                      int row, Builder *builder) {
    const Row *line = &table->rows.items[row];
    if (line->count > columns->width)
        return refuse(table->ctx, table_cell(table, row, line->count - 1),
                      "this row has %d cells, but %s %d" HINT
                      "a name that holds the separator needs quotes: \"a, b\"" HINT
                      "other columns may stand beside two that are headed 'lower' and 'upper'; a "
                      "matrix holds only 0 and 1",
                      line->count, columns->header == NONE ? "a pair has" : "the header has",
                      columns->width);
    if (columns->listing != NONE && read_listing(table, columns, names, row, builder))
        return !builder->failed;
    Span lower = table_cell(table, row, columns->lower);
    Span upper = table_cell(table, row, columns->upper);
    int below = lower.length > 0 ? cell_element(table, builder, lower) : NONE;
    int above = upper.length > 0 ? cell_element(table, builder, upper) : NONE;
    if (below != above)
        builder_relate(builder, below, above, line->at);
    return !builder->failed;
}

// A remark under the table looks just like an element that is in no pair.
static void note_possible_footer(const Table *table, const PairColumns *columns) {
    int last = table->rows.count - 1;
    const Row *rows = table->rows.items;
    if (last > columns->first && rows[last].filled == 1 && rows[last - 1].before_blank)
        report_note(table->ctx, rows[last].at, "this last row is taken as an element");
}

static bool read_pair_rows(const Table *table, CsvOptions options, Builder *builder) {
    Context *ctx = table->ctx;
    PairColumns columns;
    if (!find_pair_columns(table, options, &columns))
        return false;
    if (columns.header != NONE && (columns.width > 2 || columns.lower > columns.upper))
        report_note(ctx, table->rows.items[columns.header].at,
                    "by these headings, column %d is below column %d%s", columns.lower + 1,
                    columns.upper + 1, columns.width > 2 ? ", and the others are left out" : "");
    else if (columns.header != NONE &&
             cell_is(table, table_cell(table, columns.header, 0), "parent"))
        report_note(ctx, table->rows.items[columns.header].at,
                    "the left column is the lower, so each parent is drawn below its children");
    NameTable names = {0};
    for (int row = columns.first; row < table->rows.count && columns.listing != NONE; row++) {
        Span name = table_cell(table, row, columns.lower + columns.upper - columns.listing);
        name_table_intern(ctx, &names, table->text + name.offset, (size_t)name.length);
    }
    for (int row = columns.first; row < table->rows.count; row++) {
        // Files that were joined repeat their header; a header that the user named may be a pair.
        bool repeated = options.header == ANSWER_UNKNOWN && repeats_header(table, &columns, row);
        if (!repeated && !read_pair(table, &columns, &names, row, builder))
            return false;
    }
    note_possible_footer(table, &columns);
    warn_of_like_names(builder);
    if (builder->elements.count > 1 && builder->relations.edges.count == 0) {
        report_warning(ctx, NOWHERE, "no row has two names, so this table states no order");
        report_hint(ctx, SEPARATORS);
    }
    return true;
}

static CsvShape find_shape(const Table *table, Answer header) {
    Answer matrix = is_matrix(table, header);
    if (matrix == ANSWER_NO || (header != ANSWER_NO && has_pair_headings(table)))
        return CSV_PAIRS;
    if (matrix == ANSWER_YES)
        return CSV_MATRIX;
    report_error(table->ctx, table->rows.items[0].at,
                 "this table may be a 2 by 2 matrix, or pairs of the elements 0 and 1");
    report_hint(table->ctx, "say which with --csv matrix or --csv pairs");
    return CSV_UNKNOWN;
}

// After an error, names the shape that most cells below the first row would suit.
static void hint_shape(const Table *table, CsvShape tried) {
    int row = 0, cells = 0, crosses = 0, numbers = 0;
    while (row < table->rows.count && table->rows.items[row].filled == 1)
        row++;
    if (table_width(table, 0) < 3)
        return;
    if (tried == CSV_PAIRS && table_width(table, 0) == 3 && has_row_numbers(table, row))
        report_hint(table->ctx, "for pairs in numbered rows, say --csv pairs");
    while (++row < table->rows.count) {
        cells += table->rows.items[row].count - 1;
        crosses += count_in_row(table, row, 1, is_cross_entry);
        numbers += count_in_row(table, row, 1, is_number);
    }
    if (2 * numbers > cells && tried == CSV_INDICATORS)
        return;
    if (2 * numbers > cells && crosses < cells)
        report_hint(table->ctx,
                    "for objects that are compared by several numbers, say --csv indicators");
    else if (2 * crosses > cells && tried != CSV_CONTEXT)
        report_hint(table->ctx, "for objects and their attributes, say --csv context");
}

static bool is_printed_entry(const Table *table, Span cell) {
    return is_matrix_entry(table, cell) || is_number(table, cell);
}

bool read_csv(Context *ctx, CsvOptions options, ConceptOptions concepts, Document *document) {
    Table table;
    bool printed = read_printed_table(ctx, is_printed_entry, &table);
    if (printed ? !check_printed_table(&table) : !read_table(ctx, options, &table))
        return false;
    options.header = printed && !options.header ? ANSWER_NO : options.header;
    CsvShape shape = options.shape ? options.shape : find_shape(&table, options.header);
    FormalContext context = {0};
    Builder builder = {.ctx = ctx};
    bool read = shape == CSV_INDICATORS ? read_indicators(&table, options.header, document)
                : shape == CSV_CONTEXT  ? read_context_table(&table, options.header, &context)
                : shape == CSV_MATRIX   ? read_matrix(&table, options.header, &builder)
                                        : shape && read_pair_rows(&table, options, &builder);
    if (!read)
        hint_shape(&table, shape);
    FREE_EACH(ctx, table.text, table.cells.items, table.rows.items);
    if (!read || shape == CSV_INDICATORS)
        return read;
    return shape == CSV_CONTEXT ? make_concept_lattice(ctx, &context, concepts, document)
                                : builder_finish(&builder, document);
}
