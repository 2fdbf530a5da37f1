// The ink of a segment: its path without the parts inside its end nodes and without its gaps.
#ifndef HASSE_LAYOUT_STROKE_H
#define HASSE_LAYOUT_STROKE_H

#include "layout/drawing.h"

typedef struct {
    Point points[4];
    bool straight; // a line from points[0] to points[3]
    bool joined;   // it goes on from where the piece before it ends
} StrokePiece;

typedef VECTOR(StrokePiece) Stroke;

// Replaces the contents of `stroke`, which can serve for one segment after another. The first piece
// starts on the border of the lower node and the last ends on that of the upper; there is no piece
// if the two overlap.
void stroke_segment(Context *ctx, const Drawing *drawing, int segment, Stroke *stroke);

// The place on a segment's path where it meets the border of its lower or its upper node.
double stroke_border(const Drawing *drawing, int segment, bool upper);

#endif
