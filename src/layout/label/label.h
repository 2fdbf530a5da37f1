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

#endif
