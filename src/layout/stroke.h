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

// The same for a link between these elements.
void stroke_link(Context *ctx, const Drawing *drawing, int link, Edge ends, Stroke *stroke);
// Fills in the two pieces of an arrow tip, at one end of a stroke that is not empty.
void stroke_tip(const Stroke *stroke, bool at_end, double width, StrokePiece *barbs);

// The corners of a diamond or a polygon that fills the box, anticlockwise.
static inline int outline_corners(NodeSize size) {
    return size.outline == OUTLINE_DIAMOND ? 4 : size.sides;
}
Point outline_corner(Box box, NodeSize size, int number);

// The place on a segment's path where it meets the border of its lower or its upper node.
double stroke_border(const Drawing *drawing, int segment, bool upper);

#endif
