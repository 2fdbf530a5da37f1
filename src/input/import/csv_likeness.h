// Names in a table that differ only as typing or a spreadsheet makes them differ.
#ifndef HASSE_INPUT_IMPORT_CSV_LIKENESS_H
#define HASSE_INPUT_IMPORT_CSV_LIKENESS_H

#include "input/builder.h"

// The same for "Top", "top." and full-width "top", and for "1" and "1.0".
const char *likeness_of(Context *ctx, const char *text, size_t length);
// They stay two elements, since that is what the table says.
void warn_of_like_names(const Builder *builder);

#endif
