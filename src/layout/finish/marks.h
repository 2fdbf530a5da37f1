// Labels and styles on covers, whose tracks may share segments.
#ifndef HASSE_LAYOUT_FINISH_MARKS_H
#define HASSE_LAYOUT_FINISH_MARKS_H

#include "layout/problem.h"

// The covers whose marks would mislead the reader on these tracks. It needs no paths.
EdgeVector covers_in_need(Context *ctx, const Problem *problem, const Drawing *drawing);
// Where no cover is in need: fills in drawing->styled, and for each mark the segment of its label
// or NONE.
void mark_covers(Context *ctx, const Problem *problem, Drawing *drawing, int *label_segment);

#endif
