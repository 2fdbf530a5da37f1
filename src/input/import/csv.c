// CSV and TSV: rows of lower and upper, a relation matrix, or a cross table.
#include "input/import/csv.h"

static bool read_pair(const Table *table, const PairColumns *columns, int row, Builder *builder) {
    const Row *line = &table->rows.items[row];
    if (line->count > columns->width)
        return refuse(table->ctx, table_cell(table, row, line->count - 1),
                      "this row has %d cells, but %s %d" HINT
                      "a name that holds the separator needs quotes: \"a, b\"" HINT
                      "other columns may stand beside two that are headed 'lower' and 'upper'; a "
                      "matrix holds only 0 and 1; objects and their attributes need --csv context",
                      line->count, columns->header == NONE ? "a pair has" : "the header has",
                      columns->width);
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

static bool read_pair_rows(const Table *table, Answer header, Builder *builder) {
    Context *ctx = table->ctx;
    PairColumns columns;
    if (!find_pair_columns(table, header, &columns))
        return false;
    if (columns.header != NONE && (columns.width > 2 || columns.lower > columns.upper))
        report_note(ctx, table->rows.items[columns.header].at,
                    "by these headings, column %d is below column %d%s", columns.lower + 1,
                    columns.upper + 1, columns.width > 2 ? ", and the others are left out" : "");
    else if (columns.header != NONE &&
             cell_is(table, table_cell(table, columns.header, 0), "parent"))
        report_note(ctx, table->rows.items[columns.header].at,
                    "the left column is the lower, so each parent is drawn below its children");
    for (int row = columns.first; row < table->rows.count; row++) {
        // Files that were joined repeat their header; a header that the user named may be a pair.
        bool repeated = header == ANSWER_UNKNOWN && repeats_header(table, &columns, row);
        if (!repeated && !read_pair(table, &columns, row, builder))
            return false;
    }
    note_possible_footer(table, &columns);
    warn_of_like_names(builder);
    if (builder->elements.count > 1 && builder->relations.edges.count == 0) {
        report_warning(ctx, NOWHERE, "no row has two names, so this table states no order");
        report_hint(ctx, "the cells of a row end at commas, semicolons or tabs");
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

bool read_csv(Context *ctx, CsvOptions options, bool labelled_only, Document *document) {
    Table table;
    if (!read_table(ctx, options.separator, &table))
        return false;
    if (options.shape == CSV_CONTEXT) {
        FormalContext context = {0};
        return read_cross_table(&table, options.header, &context) &&
               make_concept_lattice(ctx, &context, labelled_only, document);
    }
    CsvShape shape = options.shape ? options.shape : find_shape(&table, options.header);
    Builder builder = {.ctx = ctx};
    bool read = shape == CSV_MATRIX ? read_matrix(&table, options.header, &builder)
                                    : shape && read_pair_rows(&table, options.header, &builder);
    FREE_EACH(ctx, table.text, table.cells.items, table.rows.items);
    return read && builder_finish(&builder, document);
}
