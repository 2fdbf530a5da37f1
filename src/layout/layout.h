// From a document to a drawing.
#ifndef HASSE_LAYOUT_LAYOUT_H
#define HASSE_LAYOUT_LAYOUT_H

#include "document/label_sizes.h"
#include "layout/drawing.h"

// What `labels = auto` means for this document, with a note if that drops its labels.
LabelMode resolve_labels(Context *ctx, const Document *document);

// Follows document->settings, whose `labels` is resolved. Under `grid` and `compact` the order has
// dimension at most two. Returns false after reporting an error.
bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing);

#endif
