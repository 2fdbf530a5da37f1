// The layout works upright, with the order growing upward. These turn or mirror between that and
// the page. What is left in the upright figure is at the top under `right` and `left`.
#ifndef HASSE_LAYOUT_DIRECTION_H
#define HASSE_LAYOUT_DIRECTION_H

#include "document/document.h"
#include "geometry/geometry.h"

static inline bool is_sideways(Direction direction) {
    return direction == DIRECTION_RIGHT || direction == DIRECTION_LEFT;
}

// Whether what turns left in the upright figure turns right on the page.
static inline bool is_mirrored(Direction direction) {
    return direction == DIRECTION_DOWN || direction == DIRECTION_LEFT;
}

static inline Point on_page(Direction direction, Point point) {
    if (is_sideways(direction))
        return (Point){direction == DIRECTION_RIGHT ? point.y : -point.y, -point.x};
    return (Point){point.x, direction == DIRECTION_DOWN ? -point.y : point.y};
}

static inline Point upright(Direction direction, Point point) {
    if (is_sideways(direction))
        return (Point){-point.y, direction == DIRECTION_RIGHT ? point.x : -point.x};
    return on_page(direction, point);
}

// A unit vector along an axis of the upright figure.
static inline Point toward_flank(Direction direction, Flank flank) {
    return upright(direction, (Point){(flank == FLANK_RIGHT) - (flank == FLANK_LEFT),
                                      (flank == FLANK_ABOVE) - (flank == FLANK_BELOW)});
}

// A width and a height, in either way.
static inline Point turned_size(Direction direction, Point size) {
    return is_sideways(direction) ? (Point){size.y, size.x} : size;
}

#endif
