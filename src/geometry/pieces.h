// Straight pieces in any direction. A piece is two points in a row.
#ifndef HASSE_GEOMETRY_PIECES_H
#define HASSE_GEOMETRY_PIECES_H

#include "geometry/geometry.h"

static inline Box piece_bounds(const Point *piece) {
    return (Box){lesser(piece[0].x, piece[1].x), lesser(piece[0].y, piece[1].y),
                 greater(piece[0].x, piece[1].x), greater(piece[0].y, piece[1].y)};
}

// Positive for a point on the piece's left.
static inline double side_of(const Point *piece, Point point) {
    return (piece[1].x - piece[0].x) * (point.y - piece[0].y) -
           (piece[1].y - piece[0].y) * (point.x - piece[0].x);
}

Point piece_nearest(const Point *piece, Point point);

typedef struct {
    double distance; // negative for an overlap
    Point normal;    // the unit vector along which the box gains distance
    Point at;        // on the piece
} Separation;

// For a box that belongs on the same side of the piece as the point `side`.
Separation separate_from_piece(Box box, const Point *piece, Point side);
// Of the angle between them; never negative.
double pieces_sine(const Point *a, const Point *b);
// Whether they cross, and if so at what share of the first. A polyline that crosses at one of its
// corners does so in just one of its pieces.
bool pieces_cross(const Point *a, const Point *b, double *share);

#endif
