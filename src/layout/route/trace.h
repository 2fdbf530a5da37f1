// The path of a line from the points that it passes. These are all that --pin has to write down.
#ifndef HASSE_LAYOUT_ROUTE_TRACE_H
#define HASSE_LAYOUT_ROUTE_TRACE_H

#include "layout/problem.h"

// Fills in 3 * cubics + 1 points from cubics + 1 knots, of which the first and the last are the
// line's ends. Returns false if the line must rise and the knots do not.
bool trace_line(const Drawing *drawing, int line, const Point *knots, int cubics, Point *points);
// One cubic, as TikZ's `bend left` draws it, but flatter if the line would not rise.
void trace_bend(const Drawing *drawing, int line, const Route *route, Direction direction,
                Point *cubic);
// Moves the knots of the line's path, which keeps its kind of shape.
void reshape_path(Context *ctx, Drawing *drawing, int line, const Point *knots);
// Points through which the line is traced within `tolerance` of its path, or as near as a few more
// will bring it. There are none if the `written` route is a bend that does; then *bend is that.
PointVector fit_waypoints(Context *ctx, const Drawing *drawing, int line, const Route *written,
                          double tolerance, Route *bend);
// What the author has written for each line, or NULL.
const Route **written_routes(Context *ctx, const Document *document, const Drawing *drawing);

#endif
