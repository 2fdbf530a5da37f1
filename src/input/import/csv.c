// CSV and TSV: rows of lower and upper, a relation matrix, a formal context, or indicators.
#include "input/import/csv.h"

static bool is_listed(const Table *table, const NameTable *names, Span text) {
    return name_table_find(names, table->text + text.offset, (size_t)text.length) != NONE;
}

// The first name of a list such as "a, b; c", or the one after `name`. Empty at the list's end.
static Span next_name(const Table *table, Span name) {
    const char *text = skip(table->text + name.offset + name.length, " ,;|\n");
    size_t length = strcspn(text, ",;|\n");
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return (Span){(int)(text - table->text), (int)length};
}

// A cell of prerequisites that is no name from the other column may list such names, or say "none".
static bool read_listing(const Table *table, const PairColumns *columns, const NameTable *names,
                         int row, Builder *builder) {
    int own = columns->lower + columns->upper - columns->listing;
    Span cell = cell_place(table, row, columns->listing), start = {cell.offset, 0};
    if (cell.length == 0 || !*cell_text(table, row, own) || is_listed(table, names, cell))
        return false;
    bool lists = false, below = columns->listing == columns->lower;
    for (Span name = start; (name = next_name(table, name)).length > 0;)
        lists |= is_listed(table, names, name);
    if (!lists && !is_one_of(table->text + cell.offset, "none|-|n/a"))
        return false;
    int element = cell_element(table, row, own, builder);
    for (Span name = start; lists && (name = next_name(table, name)).length > 0;) {
        char *text = mem_string(table->ctx, table->text + name.offset, (size_t)name.length);
        int other = builder_element(builder, text, name);
        builder_relate(builder, below ? other : element, below ? element : other, name);
        mem_free(table->ctx, text);
    }
    return true;
}

static void read_pair(const Table *table, const PairColumns *columns, const NameTable *names,
                      int row, Builder *builder) {
    const Row *line = &table->rows.items[row];
    if (line->count > columns->width)
        reject(table->ctx, cell_place(table, row, line->count - 1),
               "this row has %d cells, but %s %d" HINT
               "a name that holds the separator needs quotes: \"a, b\"" HINT
               "other columns may stand beside two that are headed 'lower' and 'upper'; a matrix "
               "holds only 0 and 1",
               line->count, columns->header == NONE ? "a pair has" : "the header has",
               columns->width);
    if (columns->listing != NONE && read_listing(table, columns, names, row, builder))
        return;
    int lower = cell_element(table, row, columns->lower, builder);
    builder_relate(builder, lower, cell_element(table, row, columns->upper, builder), line->at);
}

static void read_pair_rows(const Table *table, PairColumns columns, Builder *builder) {
    Context *ctx = table->ctx;
    const Row *rows = table->rows.items;
    int header = columns.header, last = table->rows.count - 1;
    if (header != NONE && (columns.width > 2 || columns.lower > columns.upper))
        report_note(ctx, rows[header].at, "by these headings, column %d is below column %d%s",
                    columns.lower + 1, columns.upper + 1,
                    columns.width > 2 ? ", and the others are left out" : "");
    else if (header != NONE && is_one_of(cell_text(table, header, 0), "parent"))
        report_note(ctx, rows[header].at,
                    "the left column is the lower, so each parent is drawn below its children");
    NameTable names = {0};
    if (columns.listing != NONE)
        names = column_names(table, columns.first, columns.lower + columns.upper - columns.listing);
    // Files that were joined repeat their header; a header that the user named may be a pair.
    for (int row = columns.first; row <= last; row++)
        if (table->header != ANSWER_UNKNOWN || header == NONE || !same_rows(table, header, row))
            read_pair(table, &columns, &names, row, builder);
    // A remark under the table looks just like an element that is in no pair.
    if (last > columns.first && rows[last].filled == 1 && rows[last - 1].before_blank)
        report_note(ctx, rows[last].at, "this last row is taken as an element");
    warn_of_like_names(builder);
    if (builder->elements.count > 1 && builder->relations.edges.count == 0)
        report_warning(ctx, NOWHERE,
                       "no row has two names, so this table states no order" HINT SEPARATORS);
}

static CsvShape find_shape(const Table *table) {
    Answer matrix = is_matrix(table);
    if (matrix == ANSWER_NO || (table->header != ANSWER_NO && has_pair_headings(table)))
        return CSV_PAIRS;
    if (matrix == ANSWER_UNKNOWN)
        reject(table->ctx, table->rows.items[0].at,
               "this table may be a 2 by 2 matrix, or pairs of the elements 0 and 1" HINT
               "say which with --csv matrix or --csv pairs");
    return CSV_MATRIX;
}

// After an error, names the shape that most cells below the first row would suit.
static void hint_shape(const Table *table, CsvShape tried) {
    int row = count_lone_rows(table), cells = 0, crosses = 0, numbers = 0;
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

static bool read_shape(Table *table, CsvShape asked, ConceptOptions concepts, Document *document) {
    Context *ctx = table->ctx;
    volatile CsvShape shape = asked ? asked : find_shape(table);
    if (setjmp(ctx->bad_input)) {
        hint_shape(table, shape);
        return false;
    }
    FormalContext context = {0};
    Builder builder = {.ctx = ctx};
    if (shape == CSV_INDICATORS)
        read_indicators(table, document);
    else if (shape == CSV_CONTEXT)
        read_context_table(table, &context);
    else if (shape == CSV_MATRIX)
        read_matrix(table, &builder);
    else
        read_pair_rows(table, find_pair_columns(table, asked), &builder);
    FREE_EACH(ctx, table->text, table->cells.items, table->rows.items);
    return shape == CSV_INDICATORS ? hand_over(document)
           : shape == CSV_CONTEXT  ? make_concept_lattice(ctx, &context, concepts, document)
                                   : builder_finish(&builder, document);
}

static bool is_printed_entry(const char *text) {
    return is_matrix_entry(text) || is_number(text);
}

bool read_csv(Context *ctx, CsvOptions options, ConceptOptions concepts, Document *document) {
    Table table;
    if (read_printed_table(ctx, is_printed_entry, &table))
        check_printed_table(&table);
    else
        table = read_table(ctx, options);
    table.header = options.header ? options.header : table.header;
    return read_shape(&table, options.shape, concepts, document);
}
