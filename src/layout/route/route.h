// Paths for the lines that no engine has drawn, and for those that pins have put a node in the way
// of. A line depends on its ends and on what lies near it.
#ifndef HASSE_LAYOUT_ROUTE_ROUTE_H
#define HASSE_LAYOUT_ROUTE_ROUTE_H

#include "layout/clash.h"

// Returns the route of a track whose exact points do not rise with it, or NULL.
const Route *route_lines(Context *ctx, const Problem *problem, Drawing *drawing);

// search.c

// What a new path has to reckon with.
typedef struct {
    ClashFinder finder; // for the nodes and the labels
    PointVector *paths; // for each line, as it is laid now
    Polyline *flat;     // the same
    Box *bounds;
    bool labels_block; // no room can be made for them, so tracks must go round
    Polyline trial;
    Contact contact;
    bool must_bow; // the line in hand, since the author has bent it
} LineRouter;

typedef struct {
    double cost;
    double fusing; // the part of the cost that is for running along other lines
    double depth;  // of the worst obstacle within its margin, or zero
    Box obstacle;  // that one, grown by its margin,
    Point heading; // and the direction of the path there
} Verdict;

// `side` is +1 or -1 for a line that should bow to its right or its left, and else zero. Other
// lines are looked at only while the cost is below `enough`.
Verdict judge_path(LineRouter *router, int line, Path path, double side, double enough);
void lay_path(LineRouter *router, int line, Path path);
// Lays the best path that it finds through the `fixed` points, unless the present one is better.
void search_route(LineRouter *router, int line, PointVector fixed, double side);

// trace.c: the path of a line from the points that it passes, which are all that --pin writes down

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
