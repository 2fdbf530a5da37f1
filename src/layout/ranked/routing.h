// Paths for all segments.
#ifndef HASSE_LAYOUT_RANKED_ROUTING_H
#define HASSE_LAYOUT_RANKED_ROUTING_H

#include "layout/ranked/frame.h"

// Sets the drawing's places and paths. Returns whether it had to move rows further apart.
bool route_segments(Frame *frame, Drawing *drawing);

#endif
