// Which segments carry the styles and labels of covers.
#ifndef HASSE_LAYOUT_FINISH_MARKS_H
#define HASSE_LAYOUT_FINISH_MARKS_H

#include "layout/drawing.h"

// Fills in drawing->styled, and for each mark the segment of its label or NONE. Returns false
// after reporting the marks that would mislead the reader.
bool mark_covers(Context *ctx, Document *document, Drawing *drawing, int *label_segment);

#endif
