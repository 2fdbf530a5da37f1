// How near a rising curve comes to a node or to another curve, and where two of them cross. Curves
// are compared as polylines, which stay within about a tenth of a point of them.
#ifndef HASSE_GEOMETRY_CLEARANCE_H
#define HASSE_GEOMETRY_CLEARANCE_H

#include "geometry/geometry.h"

// pieces.c: a piece is two points in a row, and runs in any direction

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

// clearance.c

typedef PointVector Polyline;

// Replaces the contents of `line`. A straight path gives two points.
void flatten_finely(Context *ctx, Path path, int per_cubic, Polyline *line);

static inline void flatten_path(Context *ctx, Path path, Polyline *line) {
    flatten_finely(ctx, path, 24, line);
}

// The piece that reaches height y: from the returned point to the next.
const Point *piece_at(const Polyline *line, double y);

static inline double piece_x_at(const Point *piece, double y) {
    return piece[0].x + (piece[1].x - piece[0].x) * (y - piece[0].y) / (piece[1].y - piece[0].y);
}

static inline double polyline_x_at(const Polyline *line, double y) {
    return piece_x_at(piece_at(line, y), y);
}

// These two look between two heights only.
Box polyline_bounds(const Polyline *line, double from, double to);
// Whether it enters the box, or comes within `radius` of the centre.
bool polyline_grazes(const Polyline *line, double from, double to, Box box, Point centre,
                     double radius);

// Goes up two polylines side by side, and stops at every corner of either.
typedef struct {
    const Point *a, *b; // the pieces under `y`
    double y, top;
    double gap; // how far right of the first the second is
} Sweep;

// Between two heights that both reach.
static inline Sweep sweep_start(const Polyline *a, const Polyline *b, double from, double to) {
    Sweep sweep = {piece_at(a, from), piece_at(b, from), from, to, 0};
    sweep.gap = piece_x_at(sweep.b, from) - piece_x_at(sweep.a, from);
    return sweep;
}

static inline bool sweep_next(Sweep *sweep) {
    if (sweep->y >= sweep->top)
        return false;
    sweep->a += sweep->a[1].y <= sweep->y;
    sweep->b += sweep->b[1].y <= sweep->y;
    sweep->y = lesser(lesser(sweep->a[1].y, sweep->b[1].y), sweep->top);
    sweep->gap = piece_x_at(sweep->b, sweep->y) - piece_x_at(sweep->a, sweep->y);
    return true;
}

typedef struct {
    Point at;
    double sine; // of the angle between the two curves
} Crossing;

typedef struct {
    VECTOR(Crossing) crossings;
    double together; // the longest stretch over which the two keep within `near` of each other
} Contact;

// Adds what lies between two heights that both reach. Curves within `touching` of each other are on
// neither side.
void find_contact(Context *ctx, const Polyline *a, const Polyline *b, double from, double to,
                  double touching, double near, Contact *contact);
// The slower form for curves that need not rise. Returns the work done.
int find_contact_anywhere(Context *ctx, const Polyline *a, const Polyline *b, double near,
                          Contact *contact);

#endif
