// The labels of a drawing. Their positions depend on its geometry alone, and never change that.
#ifndef HASSE_LAYOUT_LABEL_LABEL_H
#define HASSE_LAYOUT_LABEL_LABEL_H

#include "layout/clash.h"

// Fills in drawing->labels, with no positions yet, and no owners for those of lines and regions.
void collect_labels(Context *ctx, const Problem *problem, Drawing *drawing);
// Gives each region's label the member and the way, out of the region, where it has most room.
void attach_region_labels(Context *ctx, const Problem *problem, Drawing *drawing);
// Settles whether the labels of lines stand beside them or on them. Unless the drawing `may_move`,
// they stand beside only if all have room there.
void choose_sides(ClashFinder *finder, bool may_move);
// Gives each label its best position. If `hopeful`, a good position that lacks a little room beats
// a poor one that has it.
void place_labels(ClashFinder *finder, bool hopeful);
// Labels that still lack room will rather lack it elsewhere. Returns whether there are any.
bool note_futile_positions(ClashFinder *finder);
// After the drawing was scaled: the boxes for the same positions.
void keep_positions(ClashFinder *finder);
// Puts the captions in the margin beside this ink, and returns the ink with them.
Box place_captions(Drawing *drawing, Box ink, double stretch);

// positions.c: where a label may stand, whatever else is there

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
