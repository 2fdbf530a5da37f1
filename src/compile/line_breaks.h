// Breaking long labels into lines, so that a figure keeps within its width without being squeezed.
#ifndef HASSE_COMPILE_LINE_BREAKS_H
#define HASSE_COMPILE_LINE_BREAKS_H

#include "document/label_sizes.h"

// Changes the texts of `labels`, and only if the document has a width.
void break_long_labels(Context *ctx, Document *document, DocumentLabels *labels);

#endif
