// Labels in scripts that TeX's own fonts lack, such as Cyrillic or Chinese.
#ifndef HASSE_CLI_FOREIGN_H
#define HASSE_CLI_FOREIGN_H

#include "cli/tex.h"
#include "document/document.h"

// Call these once the document's `labels` is resolved.

// For a document that hasse writes itself: picks the engine that the author's preamble needs, or
// without one, an engine and fonts that can print the labels.
void prepare_foreign_labels(Context *ctx, const Document *document, TexSetup *setup);
// For a figure that goes into the author's document: says what that needs, if anything.
void note_foreign_labels(Context *ctx, const Document *document);

#endif
