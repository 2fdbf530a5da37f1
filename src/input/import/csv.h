// The parts of the CSV reader; each calls only those before it.
#ifndef HASSE_INPUT_IMPORT_CSV_H
#define HASSE_INPUT_IMPORT_CSV_H

#include "input/import/formal_context.h"

// csv_table.c. A CSV file as rows of cells, before anything is known of what they mean.

typedef struct {
    int first, count;  // its cells, up to the last that is not empty
    int filled;        // cells that are not empty
    bool before_blank; // an empty row follows
    Span at;
} Row;

// It has no empty rows, and no empty columns at its left.
typedef struct {
    Context *ctx;
    // A copy of the source in which each cell's text, trimmed and with its doubled quotes undone,
    // starts where it does there.
    char *text;
    VECTOR(Span) cells;
    VECTOR(Row) rows;
} Table;

// Finds the separator unless one is given. Returns false after reporting an error.
bool read_table(Context *ctx, char separator, Table *table);

// Past the end of the row it is empty.
Span table_cell(const Table *table, int row, int column);
// Whether the cell is this word, in either case.
bool cell_is(const Table *table, Span cell, const char *word);
int cell_element(const Table *table, Builder *builder, Span cell);

// csv_likeness.c. Names in a table that differ only as typing or a spreadsheet makes them differ.

// The same for "Top", "top." and full-width "top", and for "1" and "1.0".
const char *likeness_of(Context *ctx, const char *text, size_t length);
// They stay two elements, since that is what the table says.
void warn_of_like_names(const Builder *builder);

// csv_header.c. Where the pairs of a table start, below any title and header, and which columns
// hold them.

typedef struct {
    int header;       // its row, or NONE
    int first;        // row of data
    int lower, upper; // columns
    int width;        // that a row may have
    int listing;      // that of the two whose cells may list names from the other, or NONE
} PairColumns;

// Whether one of the first rows has headings that we know, such as "lower" and "upper".
bool has_pair_headings(const Table *table);
// Returns false after reporting that it cannot be told.
bool find_pair_columns(const Table *table, Answer header, PairColumns *columns);
bool repeats_header(const Table *table, const PairColumns *columns, int row);

// csv_matrix.c. A table as a square relation matrix: a 1 puts its row below its column.

// 0, 1 or NONE. Numeric tools write 1.0 or 1.000e+00, and spreadsheets TRUE.
int matrix_entry(const Table *table, Span cell);
// ANSWER_UNKNOWN for a table that reads as well as a list of pairs.
Answer is_matrix(const Table *table, Answer header);
// Returns false after reporting an error.
bool read_matrix(Table *table, Answer header, Builder *builder);

// csv_context.c. A table as a formal context: objects in its rows, attributes in its columns.

// Fills a zeroed context. Returns false after reporting an error.
bool read_cross_table(const Table *table, Answer header, FormalContext *context);

#endif
