// What a document's labels and styles need of TeX.
#ifndef HASSE_DOCUMENT_NEEDS_H
#define HASSE_DOCUMENT_NEEDS_H

#include "document/document.h"
#include "text/packages.h"

Needs document_needs(Context *ctx, const Document *document);
// Its macros, for the group at hand, unless TeX knows their names already.
void write_definitions(Writer *out, const Document *document);

#endif
