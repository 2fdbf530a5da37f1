// Moves nodes and bends for what the engines do not plan: pins, and room for labels.
#ifndef HASSE_LAYOUT_SPACE_SPACE_H
#define HASSE_LAYOUT_SPACE_SPACE_H

#include "layout/clash.h"

// Puts the pinned nodes on their pins, with the others round them. Lines that this would bend out
// of shape lose their paths. Returns two nodes that cannot be put in order, or NONE.
Edge move_onto_pins(Context *ctx, const Problem *problem, Drawing *drawing);
// Moves the drawing as little as it takes for every node and label to have room, and for all to
// keep within the page. It leaves the labels in their positions.
Flaws make_room(Context *ctx, const Problem *problem, Drawing *drawing);
// The same by scaling alone, to a size of at most `most`.
Flaws scale_for_room(Context *ctx, const Problem *problem, Drawing *drawing, Point most);

// Of an element or of a written junction, loose or exact.
bool has_pins_along(const Document *document, int axis);
// Whether exact pins and steps leave no element free to move.
bool is_rigid(const Problem *problem);

#endif
