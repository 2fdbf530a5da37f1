// What follows every reader, whatever the format.
#ifndef HASSE_INPUT_SETTLE_H
#define HASSE_INPUT_SETTLE_H

#include "document/document.h"

// Carries out the settings `cycles` and `dual`, and clears them; then checks the placing. Returns
// false after reporting an error.
bool settle_document(Context *ctx, Document *document);

// merge.c: makes one element of each class in document->merged_into.
bool merge_twins(Context *ctx, Document *document);

#endif
