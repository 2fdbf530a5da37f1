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
// The place on a line's path where it meets the border of its lower or its upper node.
double stroke_border(const Drawing *drawing, int line, bool upper);

// An outline that fills a box.
typedef struct {
    Box box;
    Outline outline;
    int corners; // of a diamond or a polygon
} Border;

Border node_border(const Drawing *drawing, int element);
// They are numbered anticlockwise.
Point border_corner(const Border *border, int number);
// A place between one inside and one `toward` an end, at which the path crosses the border.
double path_leaves(Path path, double inside, double toward, const Border *border);

#endif
