#include "geometry/contour.h"

#include "base/numbers.h"
#include "geometry/clearance.h"
#include <string.h>

enum { FILLING_PASSES = 24, EVENING_PASSES = 1 };

typedef struct {
    int column, row;
} Site;

static Site site_near(Tracer *tracer, Point point) {
    if (!tracer->last_in_row)
        tracer->last_in_row =
            mem_ints(tracer->ctx, (int64_t)(box_size(tracer->area).y / tracer->cell) + 2, NONE);
    point = box_nearest(tracer->area, point);
    return (Site){(int)round((point.x - tracer->area.left) / tracer->cell),
                  (int)round((point.y - tracer->area.bottom) / tracer->cell)};
}

static Point site_point(const Tracer *tracer, Site site) {
    return (Point){tracer->area.left + site.column * tracer->cell,
                   tracer->area.bottom + site.row * tracer->cell};
}

static double value_at(const Tracer *tracer, Site site) {
    return tracer->value(tracer->state, site_point(tracer, site));
}

static int crossings_beyond(const Tracer *tracer, Site site) {
    int count = 0;
    for (int k = tracer->last_in_row[site.row]; k != NONE; k = tracer->crossings.items[k].earlier)
        count += tracer->crossings.items[k].column >= site.column;
    return count;
}

bool is_enclosed(Tracer *tracer, Point point) {
    return crossings_beyond(tracer, site_near(tracer, point)) % 2;
}

// The same closed line, through points that are equally far apart.
static PointVector spaced_evenly(Context *ctx, const PointVector *line, double distance) {
    double length = 0;
    for (int k = 0; k < line->count; k++)
        length += point_distance(line->items[k], line->items[(k + 1) % line->count]);
    double step = length / greater(round(length / distance), 8), ahead = step / 2;
    PointVector even = {0};
    for (int k = 0; k < line->count; k++) {
        Point from = line->items[k], to = line->items[(k + 1) % line->count];
        length = point_distance(from, to);
        while (ahead < length) {
            PUSH(ctx, &even, point_between(from, to, ahead / length));
            ahead += step;
        }
        ahead -= length;
    }
    return even;
}

// Two neighbouring sites, one on either side of the border, walk along it in turn. Each step looks
// at the third corner of their triangle, where every cell is cut by its rising diagonal.
PointVector trace_border(Tracer *tracer, Point point) {
    Site site = site_near(tracer, point), next = {site.column + 1, site.row};
    bool inside = value_at(tracer, site) < 0;
    for (; (value_at(tracer, next) < 0) == inside; site = next, next.column++)
        if (site_point(tracer, next).x > tracer->area.right)
            return (PointVector){0};
    if (crossings_beyond(tracer, site) > crossings_beyond(tracer, next))
        return (PointVector){0};
    Site ends[] = {inside ? site : next, inside ? next : site}, first[] = {ends[0], ends[1]};
    double values[] = {value_at(tracer, ends[0]), value_at(tracer, ends[1])};
    PointVector border = {0};
    do {
        Site in = ends[0], out = ends[1];
        PUSH(tracer->ctx, &border,
             point_between(site_point(tracer, in), site_point(tracer, out),
                           values[0] / (values[0] - values[1])));
        if (in.row == out.row) {
            PUSH(tracer->ctx, &tracer->crossings,
                 (RowCrossing){min_int(in.column, out.column), tracer->last_in_row[in.row]});
            tracer->last_in_row[in.row] = tracer->crossings.count - 1;
        }
        Site third = {out.column - (out.row - in.row), in.row + (out.column - in.column)};
        double value = value_at(tracer, third);
        ends[value >= 0] = third;
        values[value >= 0] = value;
    } while (memcmp(ends, first, sizeof ends) != 0);
    return spaced_evenly(tracer->ctx, &border, tracer->cell);
}

static Point border_point(const PointVector *border, int k) {
    return border->items[(k + border->count) % border->count];
}

static Point tangent_at(const PointVector *border, int k) {
    return direction_to(border_point(border, k - 1), border_point(border, k + 1));
}

// Each pass moves a point half way to the middle of its neighbours: at first only outward.
void fill_corners(Context *ctx, PointVector *border, const double *slack) {
    const Point *traced = CLONE(ctx, Point, border->items, border->count);
    PointVector before = {NEW(ctx, Point, border->count), border->count, border->count};
    for (int pass = 0; pass < FILLING_PASSES + EVENING_PASSES; pass++) {
        memcpy(before.items, border->items, (size_t)border->count * sizeof(Point));
        for (int k = 0; k < border->count; k++) {
            Point at = before.items[k], last = border_point(&before, k - 1),
                  next = border_point(&before, k + 1);
            Point moved = point_between(at, point_between(last, next, 0.5), 0.5);
            if (pass >= FILLING_PASSES || (side_of((Point[]){last, next}, at) > 0 &&
                                           point_distance(moved, traced[k]) < slack[k]))
                border->items[k] = moved;
        }
    }
}

// With the border's tangents at both ends, and the handles that an arc of a circle would have.
// Returns how far the border is from it.
static double fit_cubic(const PointVector *border, int from, int to, Point *cubic) {
    Point start = border_point(border, from), end = border_point(border, to);
    Point leaving = tangent_at(border, from), arriving = tangent_at(border, to);
    double cosine = sqrt((1 + greater(dot_product(leaving, arriving), 0)) / 2);
    double handle = point_distance(start, end) / (1.5 + 1.5 * cosine), error = 0;
    cubic[0] = start;
    cubic[1] = point_moved(start, leaving, handle);
    cubic[2] = point_moved(end, arriving, -handle);
    cubic[3] = end;
    for (int k = from + 1; k < to; k++) {
        Point off = point_minus(cubic_point(cubic, (k - from) / (double)(to - from)),
                                border_point(border, k));
        error = greater(error, fabs(dot_product(off, right_of(tangent_at(border, k)))));
    }
    return error;
}

// Each cubic goes as far as it can: by strides that double, and then by ones that halve.
PointVector fit_spline(Context *ctx, const PointVector *border, double tolerance) {
    PointVector spline = {0};
    PUSH(ctx, &spline, border->items[0]);
    Point cubic[4];
    for (int from = 0, to = 1; from < border->count; from = to++) {
        bool growing = true;
        for (int stride = 1; stride > 0; stride = growing ? 2 * stride : stride / 2) {
            bool fits = to + stride <= border->count && 2 * (to + stride - from) < border->count &&
                        fit_cubic(border, from, to + stride, cubic) < tolerance;
            to += fits ? stride : 0;
            growing &= fits;
        }
        fit_cubic(border, from, to, cubic);
        for (int k = 1; k <= 3; k++)
            PUSH(ctx, &spline, cubic[k]);
    }
    return spline;
}
