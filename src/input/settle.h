// What follows every reader, whatever the format.
#ifndef HASSE_INPUT_SETTLE_H
#define HASSE_INPUT_SETTLE_H

#include "document/document.h"

// Carries out `only` and the settings `cycles` and `dual`, and clears them; then checks the
// placing. Returns false after reporting an error.
bool settle_document(Context *ctx, Document *document);
// Turns a series-parallel tree upside down.
void reverse_tree(Context *ctx, TreeNode *nodes, int count);

// renumber.c: carries out document->merged_into, and clears it.
bool renumber_document(Context *ctx, Document *document);

#endif
