// CSV and TSV: rows of lower and upper, a relation matrix, a formal context, or indicators.
#include "input/import/csv.h"

// Takes the first name off a list such as "a, b; c".
static Span take_name(const Table *table, const char **list) {
    const char *text = skip(*list, " ");
    size_t length = strcspn(text, ",;|\n");
    *list = text + length + (text[length] != '\0');
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return (Span){(int)(text - table->text), (int)length};
}

// A cell of prerequisites that is no name from the other column may list such names, or say "none".
static bool read_listing(Table *table, const NameTable *names, int row) {
    const char *list = cell_text(table, row, table->listing);
    bool lists = false, below = table->listing == table->lower;
    int own = below ? table->upper : table->lower;
    if (!*cell_text(table, row, own) || name_table_find(names, list, strlen(list)) != NONE)
        return false;
    for (const char *rest = list; *rest;) {
        Span name = take_name(table, &rest);
        lists |= name_table_find(names, table->text + name.offset, (size_t)name.length) != NONE;
    }
    if (!lists && !is_one_of(list, "none|-|n/a"))
        return false;
    for (int element = cell_element(table, row, own); lists && *list;) {
        Span name = take_name(table, &list);
        char *text = mem_string(table->ctx, table->text + name.offset, (size_t)name.length);
        int other = *text ? builder_element(&table->builder, text, name) : NONE;
        builder_relate(&table->builder, below ? other : element, below ? element : other, name);
        mem_free(table->ctx, text);
    }
    return true;
}

static void read_pair_rows(Table *table, bool asked) {
    find_pair_columns(table, asked);
    Context *ctx = table->ctx;
    const Row *rows = table->rows.items;
    int top = table->top, last = table->rows.count - 1;
    bool headed = table->first > top;
    if (table->width > 2 || table->lower > table->upper)
        report_note(ctx, rows[top].at, "by these headings, column %d is below column %d%s",
                    table->lower + 1, table->upper + 1,
                    table->width > 2 ? ", and the others are left out" : "");
    else if (headed && is_one_of(cell_text(table, top, 0), "parent"))
        report_note(ctx, rows[top].at,
                    "the left column is the lower, so each parent is drawn below its children");
    NameTable names = {0};
    if (table->listing != NONE)
        names = column_names(table, table->lower + table->upper - table->listing);
    for (int row = table->first; row <= last; row++) {
        if (rows[row].count > table->width)
            reject_cell(
                table, row, rows[row].count - 1,
                "this row has %d cells, but %s %d" HINT
                "a name that holds the separator needs quotes: \"a, b\"" HINT
                "other columns may stand beside two that are headed 'lower' and 'upper'; a matrix "
                "holds only 0 and 1",
                rows[row].count, headed ? "the header has" : "a pair has", table->width);
        // Files that were joined repeat their header; a header that the user named may be a pair.
        if ((table->header == ANSWER_UNKNOWN && headed && same_rows(table, top, row)) ||
            (table->listing != NONE && read_listing(table, &names, row)))
            continue;
        int lower = cell_element(table, row, table->lower);
        builder_relate(&table->builder, lower, cell_element(table, row, table->upper),
                       rows[row].at);
    }
    // A remark under the table looks just like an element that is in no pair.
    if (last > table->first && rows[last].filled == 1 && rows[last - 1].before_blank)
        report_note(ctx, rows[last].at, "this last row is taken as an element");
    warn_of_like_names(&table->builder);
    if (table->builder.elements.count > 1 && table->builder.relations.edges.count == 0)
        report_warning(ctx, NOWHERE,
                       "no row has two names, so this table states no order" HINT SEPARATORS);
}

static CsvShape find_shape(const Table *table) {
    Answer matrix = is_matrix(*table);
    if (matrix == ANSWER_NO || (table->header != ANSWER_NO && has_pair_headings(*table)))
        return CSV_PAIRS;
    if (matrix == ANSWER_UNKNOWN)
        reject_row(table, 0,
                   "this table may be a 2 by 2 matrix, or pairs of the elements 0 and 1" HINT
                   "say which with --csv matrix or --csv pairs");
    return CSV_MATRIX;
}

// After an error, names the shape that most cells below the first row would suit.
static void hint_shape(Table *table, CsvShape tried) {
    int cells = 0, crosses = 0, numbers = 0, width = table_width(table, 0);
    pass_lone_rows(table);
    if (tried == CSV_PAIRS && width == 3 && has_row_numbers(table))
        report_hint(table->ctx, "for pairs in numbered rows, say --csv pairs");
    for (int row = table->first; row < table->rows.count && width >= 3; row++) {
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
    if (shape == CSV_INDICATORS)
        read_indicators(table, document);
    else if (shape == CSV_CONTEXT)
        read_context_table(table, &context);
    else if (shape == CSV_MATRIX)
        read_matrix(table);
    else
        read_pair_rows(table, asked);
    FREE_EACH(ctx, table->text, table->cells.items, table->rows.items);
    return shape == CSV_INDICATORS ? hand_over(document)
           : shape == CSV_CONTEXT  ? make_concept_lattice(ctx, &context, concepts, document)
                                   : builder_finish(&table->builder, document);
}

bool read_csv(Context *ctx, CsvOptions options, ConceptOptions concepts, Document *document) {
    Table table;
    if (read_printed_table(ctx, true, &table))
        check_printed_table(&table);
    else
        table = read_table(ctx, options);
    table.header = options.header ? options.header : table.header;
    table.builder.ctx = ctx;
    return read_shape(&table, options.shape, concepts, document);
}
