// The path of one segment, and a polyline that follows it closely.
#ifndef HASSE_LAYOUT_LAYERED_ROUTES_SPLINE_H
#define HASSE_LAYOUT_LAYERED_ROUTES_SPLINE_H

#include "layout/layered/places/spacing.h"

// What holds a path to the layered drawing. With nothing set, a segment is one cubic.
typedef struct {
    bool *pinned;  // for each vertex: the path goes through this bend
    int *taut;     // for each vertex: how often the handles at this bend have been halved
    bool *upright; // for each link: it is an S from row to row, with both ends pinned
} Restraints;

typedef struct {
    PointVector path, line;
    Edge ends;
    bool from_junction, to_junction;
} Route;

// Appends the 3k + 1 points of the segment's spline.
void append_path(const Frame *frame, const Restraints *restraints, int segment, PointVector *path);
void trace_route(const Frame *frame, const Restraints *restraints, int segment, Route *route);

// The box around a route between two heights.
Box route_span(const Route *route, double from, double to);

// The piece of a rising polyline that reaches height y: from the returned point to the next.
int line_piece_at(const PointVector *line, double y);
static inline double piece_x_at(const Point *piece, double y) {
    return piece[0].x + (piece[1].x - piece[0].x) * (y - piece[0].y) / (piece[1].y - piece[0].y);
}

#endif
