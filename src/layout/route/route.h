// The router. A line depends on its ends and on what lies near it.
#ifndef HASSE_LAYOUT_ROUTE_ROUTE_H
#define HASSE_LAYOUT_ROUTE_ROUTE_H

#include "layout/phases.h"

// search.c

// What a new path has to reckon with.
typedef struct {
    Drawing *drawing;
    const Route **routes; // as written
    Point origin;         // of their steps
    Path *paths;          // for each line, as it is laid now
    Polyline *flat;       // the same, once it is needed
    Box *bounds;
    bool labels_block;  // no room can be made for them, so tracks must go round
    ClashFinder finder; // for the nodes and the labels
} LineRouter;

// It keeps the points.
void lay_path(LineRouter *router, int line, Path path);
// The line's ends, and between them the points of its route.
PointVector written_knots(const LineRouter *router, int line, bool with_loose);
// Lays a better path through the route's exact points if the line is blocked. One that is new may
// also swerve for what it would cross or run along.
void mend_line(LineRouter *router, int line, bool is_new);

static inline bool is_plain_bend(const Route *route) {
    return route && route->via.count == 0;
}

// trace.c: the path of a line from the points that it passes, which are all that --pin writes down

// Fills in 3 * cubics + 1 points from cubics + 1 knots, of which the first and the last are the
// line's ends. Returns false if the line must rise and the knots do not.
bool trace_line(const Drawing *drawing, int line, const Point *knots, int cubics, Point *points);
// One cubic, as TikZ's `bend left` draws it, but flatter if the line would not rise.
Path trace_bend(Context *ctx, const Drawing *drawing, int line, const Route *route);
// Moves the line's path, if it has one, onto its nodes and these inner knots. It keeps its kind of
// shape.
void reshape_path(Drawing *drawing, int line, const Point *via);
// Points through which the line is traced within `tolerance` of its path, or as near as a few more
// will bring it. There are none if the `written` route is a bend that does; then *bend is that.
PointVector fit_waypoints(Context *ctx, const Drawing *drawing, int line, const Route *written,
                          double tolerance, Route *bend);
// What the author has written for each line, or NULL.
const Route **written_routes(Context *ctx, const Document *document, const Drawing *drawing);

#endif
