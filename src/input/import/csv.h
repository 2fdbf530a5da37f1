// The parts of the CSV reader; each calls only those before it.
#ifndef HASSE_INPUT_IMPORT_CSV_H
#define HASSE_INPUT_IMPORT_CSV_H

#include "input/import/import.h"

// csv_cells.c. A CSV file as rows of cells, before anything is known of what they mean.

typedef struct {
    int first, count;   // its cells, up to the last that is not empty
    int filled, indent; // cells that are not empty, and those before the first of them
    bool before_blank;  // an empty row follows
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
    // The reader of each shape finds its frame:
    int top;          // the first row after any title; it holds headings, unless it is `first`
    int first;        // row of data
    int left;         // the first column after any row numbers, or a matrix's headings
    int width;        // of the widest row, or the widest that pairs may have
    int names;        // the column of the objects' names, or NONE
    int lower, upper; // the columns of the pairs
    int listing;      // that of the two whose cells may list names from the other, or NONE
    Builder builder;
} Table;

#define SEPARATORS "cells end at commas, semicolons or tabs; for spaces, say --separator space"
#define HEADER_HINT HINT "say which with --header or --no-header"
#define reject_row(table, row, ...) reject((table)->ctx, (table)->rows.items[row].at, __VA_ARGS__)
#define reject_cell(table, row, column, ...)                                                       \
    reject((table)->ctx, cell_place(table, row, column), __VA_ARGS__)

// The row's cells must be the table's last.
void add_cell(Table *table, Row *row, Span cell);
// Past the end of the row a cell is empty.
Span cell_place(const Table *table, int row, int column);
const char *cell_text(const Table *table, int row, int column);
const char *show_cell(const Table *table, int row, int column);
// NONE for an empty cell.
int cell_element(Table *table, int row, int column);
// It is an error if this `kind` of name is there twice.
void add_new_element(Table *table, int row, int column, const char *kind);

typedef bool CellTest(const char *text);
CellTest is_empty, is_numeral;
// These look at a row from column `first` on, or at the data in a column.
int count_in_row(const Table *table, int row, int first, CellTest *test);
bool row_keeps_to(const Table *table, int row, int first, CellTest *test);
bool column_keeps_to(const Table *table, int column, CellTest *test);
NameTable column_names(const Table *table, int column);
bool has_repeats(const Table *table, int column);
int table_width(const Table *table, int first);
// Takes the first row that has more than one cell, as a title has not, for the headings.
void pass_lone_rows(Table *table);
// Whether the first column has numerals under an empty heading, as R and pandas write it.
bool has_row_numbers(const Table *table);
// Puts an empty cell in front of the top row, if all rows below it are one cell longer.
bool add_corner(Table *table);

// csv_table.c. From the text to the cells. It finds the separator unless one is given.
Table read_table(Context *ctx, CsvOptions options);

// csv_values.c. Zeros and ones, crosses, and numbers with a decimal point or comma.

// 0, 1 or NONE. Numeric tools write 1.0 or 1.000e+00, and spreadsheets TRUE.
int matrix_entry(const char *text);
// 1 for a cross, 0 for the lack of one, or NONE.
int cross_in(const char *text);
CellTest is_matrix_entry, is_cross_entry, is_number;
// The set of decimal marks that some number in the column cannot be read without.
int decimal_marks_in(const Table *table, int column);
// For each row, how many values in the column are smaller than its own, by exact comparison.
double *rank_column(const Table *table, int column, int table_marks);

// csv_printed.c. A matrix as NumPy, SageMath or Macaulay2 prints it, or as a nested list.

// Returns false if the source is no such matrix of zeros and ones, or else of any `numbers`.
bool read_printed_table(Context *ctx, bool numbers, Table *table);
// It is an error if part of it is missing.
void check_printed_table(const Table *table);

// csv_likeness.c. Names in a table that differ only as typing or a spreadsheet makes them differ.

// The same for "Top", "top." and full-width "top", and for "1" and "1.0".
const char *likeness_of(Context *ctx, const char *text);
// They stay two elements, since that is what the table says.
void warn_of_like_names(const Builder *builder);

// csv_header.c. Where the pairs of a table start, below any title and header, and which columns
// hold them.

// Whether one of the first rows has headings that we know, such as "lower" and "upper".
bool has_pair_headings(Table table);
// `asked` if the user has said that the table holds pairs.
void find_pair_columns(Table *table, bool asked);
// Whether a name in this row is there again further down, as a heading or a title would not be.
bool recurs(const Table *table, int row);
bool same_rows(const Table *table, int row, int other);

// csv_matrix.c. A table as a square relation matrix: a 1 puts its row below its column.

// ANSWER_UNKNOWN for a table that reads as well as a list of pairs.
Answer is_matrix(Table table);
void read_matrix(Table *table);

// csv_objects.c. What is common to the tables that have an object in each row.

void find_object_rows(Table *table, CellTest *is_value);
#define OBJECT_OR_HEADINGS "this row may hold the columns' headings or an object" HEADER_HINT
// The names stand in the first column, unless that holds values or only numbers the rows.
void find_object_names(Table *table, CellTest *is_value);
void note_object_names(const Table *table);
void require_object_name(const Table *table, int row);

// csv_context.c. A formal context, as a cross table or as pairs of an object and an attribute.
void read_context_table(Table *table, FormalContext *context);

// csv_indicators.c. An object is below another if it is at most that one in every column.
void read_indicators(Table *table, Document *document);

#endif
