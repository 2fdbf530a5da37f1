// Where the pairs of a table start, below any title and header, and which columns hold them.
#ifndef HASSE_INPUT_IMPORT_CSV_HEADER_H
#define HASSE_INPUT_IMPORT_CSV_HEADER_H

#include "input/import/csv_table.h"

typedef struct {
    int header;       // its row, or NONE
    int first;        // row of data
    int lower, upper; // columns
    int width;        // that a row may have
} PairColumns;

// Whether one of the first rows has headings that we know, such as "lower" and "upper".
bool has_pair_headings(const Table *table);
// Returns false after reporting that it cannot be told.
bool find_pair_columns(const Table *table, Answer header, PairColumns *columns);
bool repeats_header(const Table *table, const PairColumns *columns, int row);

#endif
