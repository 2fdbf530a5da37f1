// A segment that has to swerve around a node may, with no more crossings, pass on its other side.
#ifndef HASSE_LAYOUT_RANKED_STRAIGHTEN_H
#define HASSE_LAYOUT_RANKED_STRAIGHTEN_H

#include "layout/ranked/frame.h"

// Tries that for the worst few, in a small figure with crossings. `layers` are the frame's.
void straighten_segments(Frame *frame, Layers *layers);

#endif
