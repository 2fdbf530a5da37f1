#include "layout/additive/additive.h"

#define NEAREST_DOTS (2 * DOT_RADIUS + NODE_CLEARANCE) // between their centres
#define UNIT_GRAIN 0.25 // its multiples are exact in binary, and in two decimals

static Box with_clearance(Point half) {
    return box_around((Point){0, 0}, half.x + LABEL_CLEARANCE, half.y + LABEL_CLEARANCE);
}

static Footprint *plan_footprints(Context *ctx, const Problem *problem) {
    Footprint *footprints = NEW(ctx, Footprint, problem->poset->count);
    for (int v = 0; v < problem->poset->count; v++) {
        Box node = is_large_node(problem, v) ? with_clearance(node_half(problem, v)) : (Box){0};
        if (has_style(problem->document, v)) // it may draw the border
            node = box_grown(node, LABEL_PADDING, 0);
        footprints[v] = (Footprint){{node.right, node.top}, node};
        // A label beside its dot goes wherever the lines leave room.
        if (problem->labels == LABELS_BESIDE && is_labelled(problem, v))
            footprints[v].slot = box_grown(
                box_union(node, with_clearance(problem->element_half[v])), NODE_CLEARANCE, 0);
    }
    for (int k = 0; problem->side_half && k < problem->document->side_labels.count; k++) {
        const SideLabel *label = &problem->document->side_labels.items[k];
        Footprint *footprint = &footprints[label->element];
        Point half = problem->side_half[k];
        Point way = toward_flank(problem->direction, label->flank);
        Point centre = {way.x * (footprint->node.x + half.x), way.y * (footprint->node.y + half.y)};
        footprint->slot = box_union(footprint->slot, box_about(centre, half));
    }
    return footprints;
}

// The author's step, or else the least one; either grows to hold the labels.
static double unit_for(double set, double least, double labels) {
    return greater(set > 0 ? set : least, labels) / HALF_STEPS;
}

Spacing plan_spacing(Context *ctx, const Problem *problem) {
    int count = problem->poset->count;
    Spacing spacing = {plan_footprints(ctx, problem), .fixed_rows = problem->rowsep > 0};
    Point mean = {0, 0};
    for (int v = 0; v < count; v++) {
        Point size = box_size(spacing.footprints[v].slot), node = spacing.footprints[v].node;
        spacing.tallest_slot = greater(spacing.tallest_slot, size.y);
        mean = (Point){mean.x + size.x / count, mean.y + size.y / count};
        spacing.largest_node = (Point){greater(spacing.largest_node.x, node.x),
                                       greater(spacing.largest_node.y, node.y)};
    }
    spacing.comfortable = spacing.tight =
        (Point){unit_for(problem->colsep, NEAREST_DOTS, mean.x / 2 + LABEL_TO_LABEL.tight),
                unit_for(problem->rowsep, ELEMENT_PITCH.tight, mean.y + AIR_BETWEEN_ROWS.tight)};
    // Labels outside their nodes can step aside, so the largest of them sets no pace.
    Point usual = {greater(mean.x, mean.x / 2 + spacing.largest_node.x),
                   greater(mean.y, mean.y / 2 + spacing.largest_node.y)};
    Point text = {usual.x - 2 * LABEL_CLEARANCE, usual.y - 2 * LABEL_CLEARANCE};
    double gap = mean.y + AIR_BETWEEN_ROWS.comfortable; // lines in high ones need width to part
    if (problem->colsep == 0)
        spacing.comfortable.x =
            unit_for(0, greater(ELEMENT_PITCH.comfortable, sqrt(LEVEL_GAP * gap)),
                     text.x + LABEL_TO_LABEL.comfortable);
    if (problem->rowsep == 0)
        spacing.comfortable.y = unit_for(0, LEVEL_GAP, text.y + AIR_BETWEEN_ROWS.comfortable);
    spacing.page =
        (Point){greater(problem->page.x - usual.x - PAGE_SPARE, problem->page.x / 2),
                greater(problem->page.y - 2 * usual.y - PAGE_SPARE, problem->page.y / 2)};
    return spacing;
}

// The geometric mean keeps wide figures from lying flat, without making them as tall as wide.
Point unit_on_page(const Spacing *spacing, Point size, double flatness) {
    double across =
        clamped(spacing->page.x / greater(size.x, 1), spacing->tight.x, spacing->comfortable.x);
    double steep = spacing->fixed_rows ? 0 : sqrt(STEEP_UNIT * across * sqrt(flatness));
    return (Point){across, clamped(spacing->page.y / greater(size.y, 1), spacing->tight.y,
                                   greater(spacing->comfortable.y, steep))};
}

static Point between(const int *x, const int *y, int from, int to, Point unit) {
    return (Point){(x[to] - x[from]) * unit.x, (y[to] - y[from]) * unit.y};
}

// The factor by which a figure must grow for two nodes to be clear of each other.
static double growth_for_nodes(Point one, Point other, Point apart) {
    double sideways = apart.x != 0 ? (one.x + other.x) / fabs(apart.x) : INFINITY;
    double in_height = apart.y != 0 ? (one.y + other.y) / fabs(apart.y) : INFINITY;
    return greater(lesser(sideways, in_height),
                   NEAREST_DOTS / point_distance(apart, (Point){0, 0}));
}

// The least unit in the proportions of `shape` at which every node is clear. Neighbours on a level
// are parted by width alone.
static Point least_unit(const Spacing *spacing, int count, const EdgeVector *covers, const int *x,
                        const int *y, Point shape) {
    const Footprint *footprints = spacing->footprints;
    double growth = 0, widening = 0;
    for (int v = 0; v < count; v++) {
        for (int w = 0; w < v; w++) {
            double *most = y[v] == y[w] ? &widening : &growth;
            *most = greater(*most, growth_for_nodes(footprints[v].node, footprints[w].node,
                                                    between(x, y, v, w, shape)));
        }
        for (const Edge *ends = covers->items; ends < covers->items + covers->count; ends++) {
            if (v == ends->lower || v == ends->upper)
                continue;
            Point way = between(x, y, ends->lower, ends->upper, shape);
            Point at = between(x, y, ends->lower, v, shape);
            growth = greater(growth,
                             growth_for_line(way, at, footprints[v].node, line_distance(way, at)));
        }
    }
    return (Point){greater(growth, widening) * shape.x, growth * shape.y};
}

// In whole grains where hasse has the choice, so that equal vectors are written with equal numbers.
static double settled(double wanted, double tight, double least) {
    double unit = greater(floor(wanted / UNIT_GRAIN) * UNIT_GRAIN, tight);
    return unit >= least ? unit : ceil(least / UNIT_GRAIN) * UNIT_GRAIN;
}

Point settle_unit(const Problem *problem, const Spacing *spacing, const EdgeVector *covers,
                  const int *x, const int *y) {
    int count = problem->poset->count;
    double flatness = 0, visible = 0; // the unit at which no line between large labels is a stub
    for (int c = 0; c < covers->count; c++) {
        Edge ends = covers->items[c];
        double slant = along(x, ends) / (double)along(y, ends);
        double labels =
            spacing->footprints[ends.lower].node.y + spacing->footprints[ends.upper].node.y;
        double air = lesser(VISIBLE_SHARE * labels, AIR_BETWEEN_ROWS.comfortable);
        visible = greater(visible, (labels + air) / along(y, ends));
        flatness += slant * slant / covers->count;
    }
    Point size = box_size(grid_span(x, y, count)), unit = unit_on_page(spacing, size, flatness);
    // One axis grows first: that which the author has not set, or which has more page to spare.
    // Growth along either never brings things nearer.
    bool wider = size.x * unit.x / spacing->page.x < size.y * unit.y / spacing->page.y;
    if ((problem->colsep > 0) != (problem->rowsep > 0))
        wider = problem->rowsep > 0;
    Point shape = {unit.x * (wider ? MOST_DISTORTION : 1), unit.y * (wider ? 1 : MOST_DISTORTION)};
    Point least = least_unit(spacing, count, covers, x, y, shape);
    bool may_grow = problem->rowsep == 0 && problem->limit.y == 0;
    return (Point){settled(unit.x, spacing->tight.x, least.x),
                   settled(unit.y, spacing->tight.y, greater(least.y, may_grow ? visible : 0))};
}
