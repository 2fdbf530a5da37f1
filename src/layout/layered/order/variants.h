// A segment that has to swerve around a node may, with no more crossings, pass on its other side.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_VARIANTS_H
#define HASSE_LAYOUT_LAYERED_ORDER_VARIANTS_H

#include "layout/layered/places/spacing.h"

// Tries that for the worst few, in a small figure with crossings. `layers` are the frame's.
void straighten_segments(Frame *frame, Layers *layers);

#endif
