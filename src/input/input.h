// The readers. Each takes ctx->source, and returns false after reporting errors.
#ifndef HASSE_INPUT_INPUT_H
#define HASSE_INPUT_INPUT_H

#include "document/document.h"

typedef enum { CSV_UNKNOWN, CSV_PAIRS, CSV_MATRIX } CsvShape;

// What the user has said of a table; zeros leave it to the reader.
typedef struct {
    CsvShape shape;
    Answer header;
    char separator;
} CsvOptions;

bool read_poset(Context *ctx, Document *document);
bool read_csv(Context *ctx, CsvOptions options, Document *document);
bool read_digraph6(Context *ctx, Document *document);
bool read_dot(Context *ctx, Document *document);
bool read_pairs(Context *ctx, Document *document);

#endif
