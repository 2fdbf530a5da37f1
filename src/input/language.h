// The .poset language.
#ifndef HASSE_INPUT_LANGUAGE_H
#define HASSE_INPUT_LANGUAGE_H

#include "document/document.h"

// Reads ctx->source. Returns false after reporting errors.
bool read_poset(Context *ctx, Document *document);

#endif
