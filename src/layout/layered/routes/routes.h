// Paths for all segments.
#ifndef HASSE_LAYOUT_LAYERED_ROUTES_ROUTES_H
#define HASSE_LAYOUT_LAYERED_ROUTES_ROUTES_H

#include "layout/layered/places/spacing.h"

// Sets the drawing's places and paths. Returns whether it had to move rows further apart.
bool route_segments(Frame *frame, Drawing *drawing);

#endif
