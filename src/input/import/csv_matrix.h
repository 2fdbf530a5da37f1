// A table as a square relation matrix: a 1 puts its row below its column.
#ifndef HASSE_INPUT_IMPORT_CSV_MATRIX_H
#define HASSE_INPUT_IMPORT_CSV_MATRIX_H

#include "input/import/csv_table.h"

// ANSWER_UNKNOWN for a table that reads as well as a list of pairs.
Answer is_matrix(const Table *table, Answer header);
// Returns false after reporting an error.
bool read_matrix(Table *table, Answer header, Builder *builder);

#endif
