// The last phase: a curve for each segment.
#ifndef HASSE_LAYOUT_LAYERED_ROUTES_ROUTES_H
#define HASSE_LAYOUT_LAYERED_ROUTES_ROUTES_H

#include "layout/layered/places/places.h"

Drawing route_segments(Context *ctx, const Layers *layers, const Places *places);

#endif
