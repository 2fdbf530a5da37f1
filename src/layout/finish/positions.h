// Where a label may stand, whatever else is there.
#ifndef HASSE_LAYOUT_FINISH_POSITIONS_H
#define HASSE_LAYOUT_FINISH_POSITIONS_H

#include "layout/finish/labels.h"

// For an element's own label, and for one above or below.
Positions positions_around_dot(Context *ctx, bool extreme);
Positions positions_over_node(Context *ctx, bool large);

// A label's positions are numbered by rising cost.
int position_count(const Labelling *labelling, const Label *label);
double position_cost(const Label *label, int position);
Box position_box(const Labelling *labelling, const Label *label, int position);
// How far any of those boxes reaches from the label's node or segment.
Point label_reach(const Label *label);

#endif
