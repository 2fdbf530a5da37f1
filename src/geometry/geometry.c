#include "geometry/geometry.h"

#include "base/numbers.h"
#include "base/sort.h"

enum { MOST_ROOT_STEPS = 60, SAMPLES_PER_CUBIC = 16, HALVINGS = 14 };

int *order_along(Context *ctx, const Point *points, int count, Point direction) {
    double *key = NEW(ctx, double, count);
    for (int k = 0; k < count; k++)
        key[k] = dot_product(points[k], direction);
    return order_by_key(ctx, count, key);
}

// De Casteljau's construction with a parameter of its own for each round.
static Point blossom(const Point *cubic, double r, double s, double t) {
    Point a = point_between(cubic[0], cubic[1], r);
    Point b = point_between(cubic[1], cubic[2], r);
    Point c = point_between(cubic[2], cubic[3], r);
    return point_between(point_between(a, b, s), point_between(b, c, s), t);
}

void cubic_part(const Point *cubic, double from, double to, Point *part) {
    part[0] = cubic_point(cubic, from);
    part[1] = blossom(cubic, from, from, to);
    part[2] = blossom(cubic, from, to, to);
    part[3] = cubic_point(cubic, to);
}

// At which a rising cubic reaches height y. Newton's method, falling back on bisection where a step
// would leave the bracket.
static double cubic_parameter_at(const Point *cubic, double y) {
    double rise = cubic[3].y - cubic[0].y, wanted = y - cubic[0].y;
    if (wanted <= 0)
        return 0;
    if (wanted >= rise)
        return 1;
    double c = 3 * (cubic[1].y - cubic[0].y);
    double b = 3 * (cubic[2].y - cubic[1].y) - c;
    double a = rise - b - c;
    double low = 0, high = 1, t = wanted / rise;
    for (int step = 0; step < MOST_ROOT_STEPS; step++) {
        double excess = ((a * t + b) * t + c) * t - wanted;
        if (fabs(excess) <= 1e-11 * rise)
            break;
        *(excess < 0 ? &low : &high) = t;
        double slope = (3 * a * t + 2 * b) * t + c;
        double next = slope > 0 ? t - excess / slope : low;
        t = low < next && next < high ? next : (low + high) / 2;
    }
    return t;
}

double cubic_x_at(const Point *cubic, double y) {
    if (y <= cubic[0].y)
        return cubic[0].x;
    if (y >= cubic[3].y)
        return cubic[3].x;
    if (cubic_is_straight(cubic))
        return point_between(cubic[0], cubic[3], (y - cubic[0].y) / (cubic[3].y - cubic[0].y)).x;
    return cubic_point(cubic, cubic_parameter_at(cubic, y)).x;
}

Point path_point(Path path, double place) {
    int number = min_int((int)place, path.cubics - 1);
    return cubic_point(path_cubic(path, number), place - number);
}

// A short chord stands in for the derivative, which vanishes where a handle has no length.
Point path_direction(Path path, double place) {
    return direction_to(path_point(path, greater(place - 1e-3, 0)),
                        path_point(path, lesser(place + 1e-3, path.cubics)));
}

double path_bulge(Path path) {
    return dot_product(point_minus(path_point(path, path.cubics / 2.0), path.points[0]),
                       right_of(direction_to(path.points[0], path_end(path))));
}

static int cubic_number_at(Path path, double y) {
    int low = 0, high = path.cubics;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(path_cubic(path, middle)->y <= y ? &low : &high) = middle;
    }
    return low;
}

double path_place_at(Path path, double y) {
    int number = cubic_number_at(path, y);
    return number + cubic_parameter_at(path_cubic(path, number), y);
}

// The best of some samples, and then of its neighbours at ever smaller distances.
double path_place_near(Path path, Point point) {
    double best = 0, least = INFINITY, step = 1.0 / SAMPLES_PER_CUBIC;
    int samples = SAMPLES_PER_CUBIC * path.cubics;
    for (int k = 0; k <= samples + 2 * HALVINGS; k++) {
        if (k > samples)
            step /= (k - samples) % 2 ? 2 : -1;
        double place = k <= samples ? k * step : clamped(best + step, 0, path.cubics);
        double distance = point_distance(path_point(path, place), point);
        best = distance < least ? place : best;
        least = lesser(least, distance);
    }
    return best;
}

// Adds to `box` the points between two heights at which the cubic turns back sideways.
static Box with_turning_points(Box box, const Point *cubic, double bottom, double top) {
    double p = cubic[1].x - cubic[0].x, q = cubic[2].x - cubic[1].x, r = cubic[3].x - cubic[2].x;
    double discriminant = q * q - p * r;
    if ((p >= 0 && q >= 0 && r >= 0) || (p <= 0 && q <= 0 && r <= 0) || discriminant < 0)
        return box;
    // The roots of (p - 2q + r) t² + 2 (q - p) t + p, in the form that does not cancel.
    double w = p - q + copysign(sqrt(discriminant), p - q), leading = p - 2 * q + r;
    double roots[] = {w != 0 ? p / w : 0, leading != 0 ? w / leading : 0};
    for (int k = 0; k < COUNT_OF(roots); k++) {
        Point turn = cubic_point(cubic, clamped(roots[k], 0, 1));
        if (bottom <= turn.y && turn.y <= top)
            box = box_with_point(box, turn);
    }
    return box;
}

static Box transposed(Box box) {
    return (Box){box.bottom, box.left, box.top, box.right};
}

Box path_bounds(Path path) {
    Box bounds = box_around(path.points[0], 0, 0);
    for (int number = 0; number < path.cubics; number++) {
        const Point *cubic = path_cubic(path, number);
        bounds = with_turning_points(box_with_point(bounds, cubic[3]), cubic, -INFINITY, INFINITY);
        Point swapped[4];
        for (int k = 0; k < 4; k++)
            swapped[k] = (Point){cubic[k].y, cubic[k].x};
        bounds = transposed(with_turning_points(transposed(bounds), swapped, -INFINITY, INFINITY));
    }
    return bounds;
}

static bool cubic_meets_box(const Point *cubic, Box box) {
    if (!boxes_meet(points_bounds(cubic, 4), box))
        return false;
    Box stretch = box_around((Point){cubic_x_at(cubic, box.bottom), box.bottom}, 0, 0);
    stretch = box_with_point(stretch, (Point){cubic_x_at(cubic, box.top), box.top});
    return boxes_meet(with_turning_points(stretch, cubic, box.bottom, box.top), box);
}

bool path_meets_box(Path path, Box box) {
    if (path_end(path).y < box.bottom)
        return false;
    for (int number = cubic_number_at(path, box.bottom);
         number < path.cubics && path_cubic(path, number)->y <= box.top; number++)
        if (cubic_meets_box(path_cubic(path, number), box))
            return true;
    return false;
}
