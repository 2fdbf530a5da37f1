// The stages that every layout goes through: marks on covers, labels, size and gaps.
#ifndef HASSE_LAYOUT_FINISH_FINISH_H
#define HASSE_LAYOUT_FINISH_FINISH_H

#include "document/label_sizes.h"
#include "layout/drawing.h"

// Completes a drawing that has its diagram, places and paths. Returns false after reporting errors.
bool finish_drawing(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing);

#endif
