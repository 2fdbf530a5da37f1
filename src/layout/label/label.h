// Where a label may stand, whatever else is there.
#ifndef HASSE_LAYOUT_LABEL_LABEL_H
#define HASSE_LAYOUT_LABEL_LABEL_H

#include "layout/phases.h"

// Notes in each label which way it would like to face.
void face_labels(Drawing *drawing);
int position_count(const Label *label);
// Positions that differ only in their distance from a node are of one kind. One bit for each kind.
uint32_t position_kind(int position);
// A matter of taste. Infinite for a position that the label may not take.
double position_cost(const Drawing *drawing, const Label *label);
Box position_box(ClashFinder *finder, const Label *label);
// Around the boxes of all its positions.
Box positions_area(const Drawing *drawing, const Label *label);

#endif
