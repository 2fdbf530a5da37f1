// Paths for all segments.
#ifndef HASSE_LAYOUT_RANKED_ROUTING_H
#define HASSE_LAYOUT_RANKED_ROUTING_H

#include "layout/ranked/frame.h"

// Sets the drawing's places and paths. It may move the rows further apart.
void route_segments(Frame *frame, Drawing *drawing);

#endif
