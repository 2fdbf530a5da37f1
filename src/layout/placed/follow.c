// First the whole drawing is stretched toward the pins. What each pin then still lacks spreads to
// the free nodes along the segments, as in Tutte's method.
#include "layout/placed/follow.h"

#include "base/sort.h"
#include "layout/placed/placed.h"

static double median(Context *ctx, const double *values, int count) {
    const int *order = order_by_key(ctx, count, values);
    return count == 0 ? 0 : (values[order[(count - 1) / 2]] + values[order[count / 2]]) / 2;
}

// For each pinned element: x is its coordinate in the source, and y its pin. Sorted by x.
static PointVector pinned_pairs(const Settling *settling, Axis axis) {
    const Ties *ties = &settling->ties[axis];
    int count = settling->source->diagram.element_count;
    double *key = NEW(settling->ctx, double, count);
    for (int e = 0; e < count; e++)
        key[e] = along(settling->source->places[e], axis);
    const int *order = order_by_key(settling->ctx, count, key);
    PointVector pairs = {0};
    for (int k = 0; k < count; k++)
        if (is_pinned(ties, order[k]))
            PUSH(settling->ctx, &pairs,
                 (Point){key[order[k]], ties->pinned[ties->group[order[k]]]});
    return pairs;
}

static double median_offset(Context *ctx, const Point *pairs, int count, double slope) {
    double *offsets = NEW(ctx, double, count);
    for (int k = 0; k < count; k++)
        offsets[k] = pairs[k].y - slope * pairs[k].x;
    return median(ctx, offsets, count);
}

// The median of the slopes between pairs that are half of the list apart, after Theil.
LineFit fit_pins(const Settling *settling, Axis axis) {
    PointVector pairs = pinned_pairs(settling, axis);
    double *slopes = NEW(settling->ctx, double, pairs.count);
    int count = 0;
    for (int k = 0; k < pairs.count; k++) {
        Point a = pairs.items[k], b = pairs.items[(k + pairs.count / 2) % pairs.count];
        if (fabs(b.x - a.x) > NODE_CLEARANCE)
            slopes[count++] = (b.y - a.y) / (b.x - a.x);
    }
    double slope = greater(median(settling->ctx, slopes, count), 0);
    return (LineFit){slope, median_offset(settling->ctx, pairs.items, pairs.count, slope)};
}

// A level goes where most of its pins are, unless that is below an earlier one.
static PointVector level_knots(const Settling *settling, double step) {
    PointVector pairs = pinned_pairs(settling, AXIS_Y), knots = {0};
    for (int k = 0, end = 0; k < pairs.count; k = end) {
        while (end < pairs.count && pairs.items[end].x < pairs.items[k].x + SAME_PLACE)
            end++;
        double height = step * median_offset(settling->ctx, pairs.items + k, end - k, 0);
        if (knots.count == 0 || height > knots.items[knots.count - 1].y)
            PUSH(settling->ctx, &knots, (Point){pairs.items[k].x, height});
    }
    return knots;
}

// Between the knots it is linear, and beyond them distances stay as they are.
static double through_knots(PointVector knots, double value) {
    int next = 0;
    while (next < knots.count && knots.items[next].x < value)
        next++;
    if (knots.count == 0)
        return value;
    if (next == 0 || next == knots.count) {
        Point end = knots.items[next == 0 ? 0 : next - 1];
        return end.y + value - end.x;
    }
    Point a = knots.items[next - 1], b = knots.items[next];
    return point_between(a, b, (value - a.x) / (b.x - a.x)).y;
}

// Free elements keep their distances, so only a drawing without any is stretched sideways.
static void stretch(Settling *settling, Axis axis, double step) {
    const Drawing *source = settling->source;
    if (axis == AXIS_Y) {
        PointVector knots = level_knots(settling, step);
        for (int node = 0; node < source->diagram.node_count; node++)
            settling->places[node].y = through_knots(knots, source->places[node].y);
        return;
    }
    PointVector pairs = pinned_pairs(settling, axis);
    double slope =
        pairs.count == source->diagram.element_count ? fit_pins(settling, axis).slope : 0;
    slope = slope > 0 ? slope : 1 / step;
    double offset = median_offset(settling->ctx, pairs.items, pairs.count, slope);
    for (int node = 0; node < source->diagram.node_count; node++)
        settling->places[node].x = step * (offset + slope * source->places[node].x);
}

static double sum_beside(const Adjacency *side, int node, const double *shift) {
    double sum = 0;
    for (int k = side->start[node]; k < side->start[node + 1]; k++)
        sum += shift[side->node[k]];
    return sum;
}

// A junction stays if most of the elements at it do, so that their tracks are as they were.
static bool stays(const Diagram *diagram, const Graph *graph, const Ties *ties, int junction,
                  const double *shift) {
    const Adjacency *sides[] = {&graph->up, &graph->down};
    int majority = 0;
    for (int s = 0; s < 2; s++)
        for (int k = sides[s]->start[junction]; k < sides[s]->start[junction + 1]; k++) {
            int node = sides[s]->node[k];
            if (!is_junction(diagram, node))
                majority += is_pinned(ties, node) && fabs(shift[node]) < SAME_PLACE ? 1 : -2;
        }
    return majority > 0;
}

void follow_pins(Settling *settling, Axis axis, double step) {
    const Diagram *diagram = &settling->source->diagram;
    const Ties *ties = &settling->ties[axis];
    stretch(settling, axis, step);
    double *shift = NEW(settling->ctx, double, diagram->node_count);
    for (int node = 0; node < diagram->node_count; node++)
        if (is_pinned(ties, node))
            shift[node] =
                step * ties->pinned[ties->group[node]] - along(settling->places[node], axis);
    Graph graph = graph_new(settling->ctx, diagram->node_count, diagram->segments.items,
                            diagram->segments.count);
    IntVector loose = {0};
    for (int node = 0; node < diagram->node_count; node++)
        if (is_junction(diagram, node)
                ? !stays(diagram, &graph, ties, node, shift)
                : axis == AXIS_X && !is_pinned(ties, node)) // free elements keep to their levels
            PUSH(settling->ctx, &loose, node);
    for (int round = 0; round < SPREADING_ROUNDS; round++)
        for (int k = 0; k < loose.count; k++) {
            int node = loose.items[k];
            shift[node] =
                (sum_beside(&graph.up, node, shift) + sum_beside(&graph.down, node, shift)) /
                greater(degree(&graph.up, node) + degree(&graph.down, node), 1);
        }
    for (int node = 0; node < diagram->node_count; node++)
        set_along(&settling->places[node], axis,
                  is_pinned(ties, node) ? step * ties->pinned[ties->group[node]]
                                        : along(settling->places[node], axis) + shift[node]);
}

// An affine map, so that the path stays smooth, and then upright again at junctions.
static void move_path(const Drawing *drawing, int segment, double widening) {
    Edge ends = drawing->diagram.segments.items[segment];
    Point *points = drawing->points.items + drawing->path_start[segment];
    int last = 3 * segment_path(drawing, segment).cubics;
    Point from = points[0], to = points[last];
    Point lower = drawing->places[ends.lower], upper = drawing->places[ends.upper];
    for (int k = 0; k <= last; k++) {
        double share = (points[k].y - from.y) / (to.y - from.y);
        double aside = points[k].x - point_between(from, to, share).x;
        points[k] = share == 1 ? upper : point_between(lower, upper, share);
        points[k].x += share == 1 && fabs(aside) < ROUNDING ? 0 : widening * aside;
    }
    if (is_junction(&drawing->diagram, ends.lower))
        points[1].x = lower.x;
    if (is_junction(&drawing->diagram, ends.upper))
        points[last - 1].x = upper.x;
}

void follow_paths(Context *ctx, const Drawing *source, Drawing *drawing, Point scale) {
    drawing->points = (PointVector){0};
    RESERVE(ctx, &drawing->points, source->points.count);
    drawing->path_start = NEW(ctx, int, source->diagram.segments.count + 1);
    for (int s = 0; s < source->diagram.segments.count; s++) {
        Edge ends = source->diagram.segments.items[s];
        Path path = segment_path(source, s);
        Point lower = drawing->places[ends.lower], from = path.points[0], to = path_end(path);
        Point unshifted = {lower.x + scale.x * (to.x - from.x),
                           lower.y + scale.y * (to.y - from.y)};
        double shift = point_distance(unshifted, drawing->places[ends.upper]);
        double most =
            path.cubics > 1 ? GREAT_SHIFT * point_distance(lower, unshifted) : SLIGHT_SHIFT;
        set_next_path(ctx, drawing, s, shift <= most ? path : (Path){0});
        if (shift <= most)
            move_path(drawing, s, scale.x);
    }
}
