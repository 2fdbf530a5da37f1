// The parts of the CSV reader; each calls only those before it.
#ifndef HASSE_INPUT_IMPORT_CSV_H
#define HASSE_INPUT_IMPORT_CSV_H

#include "input/import/import.h"

// csv_cells.c. A CSV file as rows of cells, before anything is known of what they mean.

typedef struct {
    int first, count;  // its cells, up to the last that is not empty
    int filled;        // cells that are not empty
    bool before_blank; // an empty row follows
    Span at;
} Row;

// It has no empty rows, and no empty columns at its left.
typedef struct {
    Context *ctx;
    // A copy of the source in which each cell is a string, trimmed and with its doubled quotes
    // undone, that starts where it does there.
    char *text;
    VECTOR(Span) cells;
    VECTOR(Row) rows;
    char separator; // zero for a printed matrix, which has no headings
    Answer header;  // as the user says
    // Where each row holds an object:
    int top;   // the first row after any title
    int first; // row of an object
    int left;  // the first column after any row numbers
    int width; // of the widest row
    int names; // their column, or NONE
} Table;

#define SEPARATORS "cells end at commas, semicolons or tabs; for spaces, say --separator space"
#define HEADER_HINT HINT "say which with --header or --no-header"

// The row's cells must be the table's last.
void add_cell(Table *table, Row *row, Span cell);
// Past the end of the row a cell is empty.
Span cell_place(const Table *table, int row, int column);
const char *cell_text(const Table *table, int row, int column);
const char *show_cell(const Table *table, int row, int column);
// NONE for an empty cell.
int cell_element(const Table *table, int row, int column, Builder *builder);
// It is an error if this `kind` of name is there twice.
void add_new_element(const Table *table, int row, int column, Builder *builder, const char *kind);

typedef bool CellTest(const char *text);
CellTest is_empty, is_numeral;
// These look at the cells from row or column `first` on.
int count_in_row(const Table *table, int row, int first, CellTest *test);
bool row_keeps_to(const Table *table, int row, int first, CellTest *test);
bool column_keeps_to(const Table *table, int first, int column, CellTest *test);
NameTable column_names(const Table *table, int first, int column);
bool has_repeats(const Table *table, int first, int column);
int table_width(const Table *table, int first);
// The rows at the top that have one cell, as a title does.
int count_lone_rows(const Table *table);
// Whether the first column has numerals under an empty heading, as R and pandas write it.
bool has_row_numbers(const Table *table, int header);
// Puts an empty cell in front of the header, if all rows below it are one cell longer.
bool add_corner(Table *table, int header);

// csv_table.c. From the text to the cells. It finds the separator unless one is given.
Table read_table(Context *ctx, CsvOptions options);

// csv_printed.c. A matrix as NumPy, SageMath or Macaulay2 prints it, or as a nested list.

// Returns false if the source is no such matrix of these entries.
bool read_printed_table(Context *ctx, CellTest *is_entry, Table *table);
// It is an error if part of it is missing.
void check_printed_table(const Table *table);

// csv_values.c. Zeros and ones, crosses, and numbers with a decimal point or comma.

// 0, 1 or NONE. Numeric tools write 1.0 or 1.000e+00, and spreadsheets TRUE.
int matrix_entry(const char *text);
// 1 for a cross, 0 for the lack of one, or NONE.
int cross_in(const char *text);
CellTest is_matrix_entry, is_cross_entry, is_number;
// The set of decimal marks that some number in the column cannot be read without.
int decimal_marks_in(const Table *table, int first, int column);
// For each row from `first` on, how many values in the column are smaller than its own, by exact
// comparison. NULL after reporting an error.
double *rank_column(const Table *table, int first, int column, int table_marks);

// csv_likeness.c. Names in a table that differ only as typing or a spreadsheet makes them differ.

// The same for "Top", "top." and full-width "top", and for "1" and "1.0".
const char *likeness_of(Context *ctx, const char *text);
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
// `asked` if the user has said that the table holds pairs.
PairColumns find_pair_columns(const Table *table, bool asked);
// Whether a name in this row is there again further down, as a heading or a title would not be.
bool recurs(const Table *table, int row);
bool same_rows(const Table *table, int row, int other);

// csv_matrix.c. A table as a square relation matrix: a 1 puts its row below its column.

// ANSWER_UNKNOWN for a table that reads as well as a list of pairs.
Answer is_matrix(const Table *table);
void read_matrix(Table *table, Builder *builder);

// csv_objects.c. What is common to the tables that have an object in each row.

// Sets all but `left` and `names`.
void find_object_rows(Table *table, CellTest *is_value);
// For a top row that may be an object.
_Noreturn void reject_headings(const Table *table);
// The names stand in the first column, unless that holds values or only numbers the rows.
void find_object_names(Table *table, CellTest *is_value);
void note_object_names(const Table *table);
void require_object_name(const Table *table, int row);

// csv_context.c. A formal context, as a cross table or as pairs of an object and an attribute.
void read_context_table(Table *table, FormalContext *context);

// csv_indicators.c. An object is below another if it is at most that one in every column.
void read_indicators(Table *table, Document *document);

#endif
