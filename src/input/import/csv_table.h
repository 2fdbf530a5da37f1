// A CSV file as rows of cells, before anything is known of what they mean.
#ifndef HASSE_INPUT_IMPORT_CSV_TABLE_H
#define HASSE_INPUT_IMPORT_CSV_TABLE_H

#include "input/builder.h"
#include "input/import/import.h"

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

#endif
