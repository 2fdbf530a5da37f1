#include "geometry/clearance.h"

#include <float.h>

void flatten_finely(Context *ctx, Path path, int per_cubic, Polyline *line) {
    line->count = 0;
    PUSH(ctx, line, path.points[0]);
    for (int number = 0; number < path.cubics; number++) {
        const Point *cubic = path_cubic(path, number);
        int pieces = cubic_is_straight(cubic) ? 1 : per_cubic;
        RESERVE(ctx, line, pieces);
        for (int k = 1; k < pieces; k++)
            line->items[line->count++] = cubic_point(cubic, k / (double)per_cubic);
        line->items[line->count++] = cubic[3];
    }
}

const Point *piece_at(const Polyline *line, double y) {
    int low = 0, high = line->count - 1;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        *(line->items[middle].y <= y ? &low : &high) = middle;
    }
    return line->items + low;
}

Box polyline_bounds(const Polyline *line, double from, double to) {
    const Point *piece = piece_at(line, from);
    Box bounds = box_with_point(EMPTY_BOX, (Point){piece_x_at(piece, from), from});
    for (; piece[1].y < to; piece++)
        bounds = box_with_point(bounds, piece[1]);
    return box_with_point(bounds, (Point){piece_x_at(piece, to), to});
}

static bool enters(const Point *piece, Box box) {
    double from = greater(piece[0].y, box.bottom), to = lesser(piece[1].y, box.top);
    if (from > to)
        return false;
    double a = piece_x_at(piece, from), b = piece_x_at(piece, to);
    return greater(a, b) >= box.left && lesser(a, b) <= box.right;
}

bool polyline_grazes(const Polyline *line, double from, double to, Box box, Point centre,
                     double radius) {
    from = greater(from, lesser(box.bottom, centre.y - radius));
    to = lesser(to, greater(box.top, centre.y + radius));
    const Point *last = line->items + line->count - 1;
    for (const Point *piece = piece_at(line, from); piece < last && piece->y < to; piece++)
        if (enters(piece, box) || point_distance(piece_nearest(piece, centre), centre) < radius)
            return true;
    return false;
}

// Adds the part of the last step in which the curves were near to `run`, or ends the run.
static double extend_run(Sweep before, Sweep after, double near, double run, double *longest) {
    double slope = (after.a[1].x - after.a[0].x) / (after.a[1].y - after.a[0].y);
    double lean = 1 + slope * slope, least = lesser(fabs(before.gap), fabs(after.gap));
    if (before.gap * after.gap > 0 && least * least > near * near * lean)
        return 0;
    double reach = near * sqrt(lean), change = fabs(after.gap - before.gap);
    double inside = fabs(clamped(after.gap, -reach, reach) - clamped(before.gap, -reach, reach));
    run += (change > 0 ? inside / change : 1) * (after.y - before.y) * sqrt(lean);
    *longest = greater(*longest, run);
    return fabs(after.gap) < reach ? run : 0;
}

void find_contact(Context *ctx, const Polyline *a, const Polyline *b, double from, double to,
                  double touching, double near, Contact *contact) {
    double run = 0;
    if (from >= to)
        return;
    Sweep sweep = sweep_start(a, b, from, to), apart = sweep;
    for (Sweep before = sweep; sweep_next(&sweep); before = sweep) {
        run = extend_run(before, sweep, near, run, &contact->together);
        if (fabs(sweep.gap) <= touching)
            continue;
        if (sweep.gap * apart.gap < 0 && fabs(apart.gap) > touching) {
            double y = apart.y + (sweep.y - apart.y) * apart.gap / (apart.gap - sweep.gap);
            PUSH(ctx, &contact->crossings,
                 (Crossing){{piece_x_at(sweep.a, y), y}, pieces_sine(sweep.a, sweep.b)});
        }
        apart = sweep;
    }
}

// How much of the first piece is beside the second, and within `near` of it.
static double length_beside(const Point *a, const Point *b, double near) {
    Point along = direction_to(b[0], b[1]);
    Point axes[] = {along, right_of(along)};
    double low[] = {0, -near}, high[] = {point_distance(b[0], b[1]), near}, from = 0, to = 1;
    for (int k = 0; k < 2; k++) {
        double start = dot_product(point_minus(a[0], b[0]), axes[k]);
        double change = dot_product(point_minus(a[1], a[0]), axes[k]);
        change = change == 0 ? DBL_MIN : change;
        from = greater(from, ((change > 0 ? low[k] : high[k]) - start) / change);
        to = lesser(to, ((change > 0 ? high[k] : low[k]) - start) / change);
    }
    return greater(to - from, 0) * point_distance(a[0], a[1]);
}

int find_contact_anywhere(Context *ctx, const Polyline *a, const Polyline *b, double near,
                          Contact *contact) {
    Box all = points_bounds(b->items, b->count);
    const Point *last = a->items + a->count - 1;
    int work = a->count + b->count;
    for (const Point *piece = a->items; piece < last; piece++) {
        Box around = box_padded(piece_bounds(piece), near);
        for (const Point *other = b->items;
             other + 1 < b->items + b->count && boxes_meet(around, all); other++, work++) {
            double share;
            if (!boxes_meet(around, piece_bounds(other)))
                continue;
            contact->together += length_beside(piece, other, near);
            if (!pieces_cross(piece, other, &share))
                continue;
            Point at = point_between(piece[0], piece[1], share);
            if (point_distance(at, a->items[0]) > near && point_distance(at, *last) > near)
                PUSH(ctx, &contact->crossings, (Crossing){at, pieces_sine(piece, other)});
        }
    }
    return work;
}
