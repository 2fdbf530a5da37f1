// Where a label may stand, whatever else is there.
#ifndef HASSE_LAYOUT_LABEL_POSITIONS_H
#define HASSE_LAYOUT_LABEL_POSITIONS_H

#include "layout/clash.h"

// Which way a label would like to face.
typedef struct {
    Point outward;  // +1 or -1 along each axis; on the page for a side label
    bool crosswise; // a label left or right: the table's axes are exchanged
    bool extreme;   // its element has no segment on the side of outward.y
    bool one_sided; // a line's label keeps to outward.x, which is +1 for the right going along it
} Facing;

// One for each label.
Facing *find_facings(const ClashFinder *finder);
int position_count(const Label *label);
// Positions that differ only in their distance from a node are of one kind. One bit for each kind.
uint32_t position_kind(int position);
// A matter of taste. Infinite for a position that the label may not take.
double position_cost(const Drawing *drawing, const Label *label, Facing facing, int position);
Box position_box(ClashFinder *finder, const Label *label, Facing facing, int position);
// Around the boxes of all its positions.
Box positions_area(const Drawing *drawing, const Label *label);

#endif
