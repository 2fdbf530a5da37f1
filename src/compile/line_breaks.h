// Breaking long labels into lines, so that a figure keeps within its width without being squeezed.
#ifndef HASSE_COMPILE_LINE_BREAKS_H
#define HASSE_COMPILE_LINE_BREAKS_H

#include "document/label_sizes.h"

// Changes the texts of `labels`. Where the document has no width: only those above and below
// nodes, to keep within the page.
void break_long_labels(Context *ctx, Document *document, DocumentLabels *labels);

#endif
