// Where the rest of a drawing goes when its pinned elements are moved onto their pins.
#ifndef HASSE_LAYOUT_PLACED_FOLLOW_H
#define HASSE_LAYOUT_PLACED_FOLLOW_H

#include "layout/placed/settle.h"

// Takes a coordinate of the drawing to a pin's, in steps.
typedef struct {
    double slope, offset;
} LineFit;

// Through most of the pinned elements, whatever a few others do. The slope is zero if they do not
// tell one.
LineFit fit_pins(const Settling *settling, Axis axis);
// Sets settling->places along the axis, for pins that count in steps of that length.
void follow_pins(Settling *settling, Axis axis, double step);
// Takes over the paths of the source, which has grown by about `scale`, for the new places. Those
// that would be bent out of shape are left out.
void follow_paths(Context *ctx, const Drawing *source, Drawing *drawing, Point scale);

#endif
