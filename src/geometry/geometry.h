// Plane geometry in TeX points at a 10pt font, with y upward.
#ifndef HASSE_GEOMETRY_GEOMETRY_H
#define HASSE_GEOMETRY_GEOMETRY_H

#include "base/vector.h"
#include <math.h>

typedef struct {
    double x, y;
} Point;

typedef VECTOR(Point) PointVector;

typedef struct {
    double left, bottom, right, top;
} Box;

// Its union with any box is that box.
#define EMPTY_BOX ((Box){INFINITY, INFINITY, -INFINITY, -INFINITY})

// A cubic spline of 3 * cubics + 1 points. Place k + t is at t on its cubic number k. What takes a
// height, and path_meets_box, is for one that rises.
typedef struct {
    const Point *points;
    int cubics;
} Path;

// Unlike fmin and fmax, these compile to one instruction.
static inline double lesser(double a, double b) {
    return a < b ? a : b;
}

static inline double greater(double a, double b) {
    return a > b ? a : b;
}

static inline double clamped(double value, double low, double high) {
    return lesser(greater(value, low), high);
}

static inline double point_distance(Point a, Point b) {
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline Point point_between(Point a, Point b, double share) {
    return (Point){a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share};
}

static inline Point point_minus(Point a, Point b) {
    return (Point){a.x - b.x, a.y - b.y};
}

// So far along a direction from a point.
static inline Point point_moved(Point from, Point direction, double distance) {
    return (Point){from.x + direction.x * distance, from.y + direction.y * distance};
}

static inline Point scaled(Point point, Point factor) {
    return (Point){point.x * factor.x, point.y * factor.y};
}

static inline Point point_times(Point point, double factor) {
    return (Point){point.x * factor, point.y * factor};
}

static inline double dot_product(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

// A quarter turn clockwise.
static inline Point right_of(Point direction) {
    return (Point){direction.y, -direction.x};
}

// A unit vector; upward between equal points.
static inline Point direction_to(Point from, Point to) {
    double length = point_distance(from, to);
    return length == 0 ? (Point){0, 1}
                       : (Point){(to.x - from.x) / length, (to.y - from.y) / length};
}

enum { AXIS_X, AXIS_Y, AXES };

static inline double coordinate(Point point, int axis) {
    return axis == AXIS_X ? point.x : point.y;
}

static inline double *coordinate_in(Point *point, int axis) {
    return axis == AXIS_X ? &point->x : &point->y;
}

// How far a box of that half size reaches from its centre along a unit vector.
static inline double reach_along(Point half, Point direction) {
    return half.x * fabs(direction.x) + half.y * fabs(direction.y);
}

static inline Box box_around(Point centre, double half_width, double half_height) {
    return (Box){centre.x - half_width, centre.y - half_height, centre.x + half_width,
                 centre.y + half_height};
}

static inline Box box_about(Point centre, Point half) {
    return box_around(centre, half.x, half.y);
}

static inline Point box_centre(Box box) {
    return (Point){(box.left + box.right) / 2, (box.bottom + box.top) / 2};
}

// They are numbered anticlockwise from the lower left.
static inline Point box_corner(Box box, int number) {
    return (Point){number == 1 || number == 2 ? box.right : box.left,
                   number >= 2 ? box.top : box.bottom};
}

static inline Box box_grown(Box box, double dx, double dy) {
    return (Box){box.left - dx, box.bottom - dy, box.right + dx, box.top + dy};
}

static inline Box box_padded(Box box, double margin) {
    return box_grown(box, margin, margin);
}

static inline Box box_union(Box a, Box b) {
    return (Box){lesser(a.left, b.left), lesser(a.bottom, b.bottom), greater(a.right, b.right),
                 greater(a.top, b.top)};
}

static inline Box box_with_point(Box box, Point point) {
    return box_union(box, (Box){point.x, point.y, point.x, point.y});
}

static inline Box points_bounds(const Point *points, int count) {
    Box bounds = EMPTY_BOX;
    for (int k = 0; k < count; k++)
        bounds = box_with_point(bounds, points[k]);
    return bounds;
}

static inline Point box_size(Box box) {
    return (Point){box.right - box.left, box.top - box.bottom};
}

static inline Box box_moved(Box box, Point by) {
    return (Box){box.left + by.x, box.bottom + by.y, box.right + by.x, box.top + by.y};
}

// Boxes include their borders.
static inline bool boxes_meet(Box a, Box b) {
    return a.left <= b.right && b.left <= a.right && a.bottom <= b.top && b.bottom <= a.top;
}

static inline bool box_holds(Box box, Point point) {
    return box.left <= point.x && point.x <= box.right && box.bottom <= point.y &&
           point.y <= box.top;
}

static inline Point box_nearest(Box box, Point point) {
    return (Point){clamped(point.x, box.left, box.right), clamped(point.y, box.bottom, box.top)};
}

static inline double box_distance(Box box, Point point) {
    return point_distance(point, box_nearest(box, point));
}

// A cubic is four points in a row.
static inline Point cubic_point(const Point *cubic, double t) {
    double u = 1 - t;
    double a = u * u * u, b = 3 * u * u * t, c = 3 * u * t * t, d = t * t * t;
    return (Point){a * cubic[0].x + b * cubic[1].x + c * cubic[2].x + d * cubic[3].x,
                   a * cubic[0].y + b * cubic[1].y + c * cubic[2].y + d * cubic[3].y};
}

// Whether its handles lie on its ends.
static inline bool cubic_is_straight(const Point *cubic) {
    return cubic[0].x == cubic[1].x && cubic[0].y == cubic[1].y && cubic[2].x == cubic[3].x &&
           cubic[2].y == cubic[3].y;
}

// The numbers of the points, by how far they lie along the direction.
int *order_along(Context *ctx, const Point *points, int count, Point direction);

// The stretch from one parameter to another, as a cubic of its own.
void cubic_part(const Point *cubic, double from, double to, Point *part);
// Of a rising cubic; heights beyond its ends count as those ends.
double cubic_x_at(const Point *cubic, double y);

static inline const Point *path_cubic(Path path, int number) {
    return path.points + (ptrdiff_t)3 * number;
}

static inline Point path_end(Path path) {
    return *path_cubic(path, path.cubics);
}

static inline bool path_is_straight(Path path) {
    return path.cubics == 1 && cubic_is_straight(path.points);
}

Point path_point(Path path, double place);
// A unit vector along the path.
Point path_direction(Path path, double place);
// How far its middle lies to the right of its chord.
double path_bulge(Path path);
// Heights beyond the path's ends count as those ends.
double path_place_at(Path path, double y);
// The place that is nearest to a point.
double path_place_near(Path path, Point point);
// The smallest box around the curve itself.
Box path_bounds(Path path);
bool path_meets_box(Path path, Box box);

#endif
