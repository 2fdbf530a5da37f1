// The ink of a line: its path without the parts inside its end nodes and without its gaps.
#ifndef HASSE_LAYOUT_STROKE_H
#define HASSE_LAYOUT_STROKE_H

#include "layout/drawing.h"

typedef struct {
    Point points[4];
    bool straight; // a line from points[0] to points[3]
    bool joined;   // it goes on from where the piece before it ends
} StrokePiece;

typedef VECTOR(StrokePiece) Stroke;

// Replaces the contents of `stroke`, which can serve for one line after another. The first piece
// starts on the border of the lower node and the last ends on that of the upper; there is no piece
// if the two overlap.
void stroke_line(Context *ctx, const Drawing *drawing, int line, Stroke *stroke);
// The gaps of a line start here in drawing->gaps, and end where those of the next start.
int first_gap(const Drawing *drawing, int line);
// Fills in the two pieces of an arrow tip, at one end of a stroke that is not empty.
void stroke_tip(const Stroke *stroke, bool at_end, double width, StrokePiece *barbs);

// The corners of a diamond or a polygon that fills the box, anticlockwise.
static inline int outline_corners(NodeSize size) {
    return size.outline == OUTLINE_DIAMOND ? 4 : size.sides;
}
Point outline_corner(Box box, NodeSize size, int number);

// The place on a line's path where it meets the border of its lower or its upper node.
double stroke_border(const Drawing *drawing, int line, bool upper);
// A place between one inside the box and one `toward` an end, at which the path leaves the box.
double path_leaves(Path path, double inside, double toward, Box box);

#endif
