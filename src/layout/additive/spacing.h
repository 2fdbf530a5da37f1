// From steps of the grid to points. Each axis has one unit, so parallelograms stay what they are.
#ifndef HASSE_LAYOUT_ADDITIVE_SPACING_H
#define HASSE_LAYOUT_ADDITIVE_SPACING_H

#include "layout/problem.h"

// A label above or below: some of the places that finish/ may give it.
typedef struct {
    Box spots[TAG_SPOTS];
} Tag;

// What an element's labels are expected to take, around its centre. All zeros without any.
typedef struct {
    Box slot;  // keeps clear of other slots
    Box solid; // and of the lines of other elements
    int tag_count;
    Tag tags[MOST_TAGS];
} Berth;

typedef struct {
    Berth *rooms;             // of each element
    double widest, tallest;   // the furthest that any reaches from its centre
    Point comfortable, tight; // units
    Point page;               // for the centres
    Point text;               // for all the ink
    bool fixed_rows;
    bool zooms_x, zooms_y; // the search may scale the units, to make room for tags
} Spacing;

Spacing plan_spacing(Context *ctx, const Problem *problem);
// For a figure of so many steps, whose covers have that mean square of run per rise.
Point unit_on_page(const Spacing *spacing, Point size, double flatness, Point zoom);
// The unit at which no element is too near to another or to a line. None may lie on one.
Point settle_unit(const Problem *problem, const Spacing *spacing, const EdgeVector *covers,
                  const int *x, const int *y, Point zoom);

static inline bool has_zoom(const Spacing *spacing) {
    return spacing->zooms_x || spacing->zooms_y;
}

static inline Box grid_span(const int *x, const int *y, int count) {
    Box span = EMPTY_BOX;
    for (int v = 0; v < count; v++)
        span = box_with_point(span, (Point){x[v], y[v]});
    return span;
}

static inline bool rooms_meet(const Berth *one, const Berth *other, Point apart) {
    return one->slot.top > one->slot.bottom && other->slot.top > other->slot.bottom &&
           boxes_meet(one->slot, box_moved(other->slot, apart));
}

// These two take a line from the origin to `way`, and an element at `at`.
static inline double line_distance(Point way, Point at) {
    double share = (way.x * at.x + way.y * at.y) / (way.x * way.x + way.y * way.y);
    return point_distance(at, point_between((Point){0, 0}, way, clamped(share, 0, 1)));
}

static inline bool line_meets(Point way, Point at, Box box) {
    double low = greater(at.y + box.bottom, 0), high = lesser(at.y + box.top, way.y);
    if (low >= high)
        return false;
    double from = way.x * low / way.y, to = way.x * high / way.y;
    return lesser(from, to) < at.x + box.right && greater(from, to) > at.x + box.left;
}

#endif
