// Documents from .poset text.
#ifndef HASSE_TESTS_SOURCES_H
#define HASSE_TESTS_SOURCES_H

#include "document/document.h"

// The text must be free of errors.
__attribute__((format(printf, 2, 3))) Document read_source(Context *ctx, const char *format, ...);
// The element must exist.
int element_named(const Document *document, const char *name);

#endif
