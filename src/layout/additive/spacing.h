// From steps of the grid to points. Each axis has one unit, so parallelograms stay what they are.
#ifndef HASSE_LAYOUT_ADDITIVE_SPACING_H
#define HASSE_LAYOUT_ADDITIVE_SPACING_H

#include "layout/problem.h"

// What an element takes around its centre. All zeros for a plain dot without labels.
typedef struct {
    Point node; // half its size; other nodes and the lines of other elements keep off it
    Box slot;   // roughly, with its labels; it should keep clear of other slots
} Footprint;

typedef struct {
    Footprint *footprints;    // of each element
    Point largest_node;       // half its size
    double tallest_slot;      // its height
    Point comfortable, tight; // units
    Point page;               // for the centres
    bool fixed_rows;
} Spacing;

Spacing plan_spacing(Context *ctx, const Problem *problem);
// For a figure of so many steps, whose covers have that mean square of run per rise.
Point unit_on_page(const Spacing *spacing, Point size, double flatness);
// The unit at which no node is too near to another or to a line. None may lie on one.
Point settle_unit(const Problem *problem, const Spacing *spacing, const EdgeVector *covers,
                  const int *x, const int *y);

static inline Box grid_span(const int *x, const int *y, int count) {
    Box span = EMPTY_BOX;
    for (int v = 0; v < count; v++)
        span = box_with_point(span, (Point){x[v], y[v]});
    return span;
}

// The factor by which a figure must grow for a node at `at` to be clear of the line from the origin
// to `way`. A box is clear of it if they are apart sideways, in height or across the line.
static inline double growth_for_line(Point way, Point at, Point node, double distance) {
    double sideways = fabs(at.x - way.x / 2) - fabs(way.x) / 2;
    double in_height = fabs(at.y - way.y / 2) - way.y / 2;
    double growth = (node.x * way.y + node.y * fabs(way.x)) / fabs(at.x * way.y - at.y * way.x);
    if (sideways > 0)
        growth = lesser(node.x / sideways, growth);
    if (in_height > 0)
        growth = lesser(node.y / in_height, growth);
    return greater(growth, NODE_CLEARANCE / distance);
}

static inline double line_distance(Point way, Point at) {
    double share = (way.x * at.x + way.y * at.y) / (way.x * way.x + way.y * way.y);
    return point_distance(at, point_between((Point){0, 0}, way, clamped(share, 0, 1)));
}

#endif
