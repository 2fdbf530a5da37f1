#include "layout/layered/places/places.h"

Knot knot_at(const Layers *layers, const Places *places, int vertex) {
    KnotKind kind = is_element(layers, vertex) ? KNOT_ELEMENT
                    : is_bend(layers, vertex)  ? KNOT_BEND
                                               : KNOT_JUNCTION;
    return (Knot){.kind = kind, .at = vertex_point(layers, places, vertex), .reach = 1};
}

// Between the chords on either side and nearer to the shorter, which has less room to turn in.
// Where the path turns back it is upright, so that it does not swing out past the bend.
double slant_through(Point before, Point bend, Point after) {
    if ((bend.x - before.x) * (after.x - bend.x) <= 0)
        return 0;
    double a = point_distance(before, bend), b = point_distance(bend, after);
    double own = b / a, other = a / b;
    return ((bend.x - before.x) * own + (after.x - bend.x) * other) /
           ((bend.y - before.y) * own + (after.y - bend.y) * other);
}

static Point rising_handle(Knot own, Knot other) {
    bool to_element = other.kind == KNOT_ELEMENT;
    double share = own.kind == KNOT_JUNCTION
                       ? (to_element ? JUNCTION_TO_ELEMENT : JUNCTION_TO_OTHER)
                       : (to_element ? BEND_TO_ELEMENT : BEND_TO_OTHER);
    double rise = own.reach * share * (other.at.y - own.at.y);
    double run = fabs(own.slant * rise),
           most = FURTHEST_SWING * fabs(other.at.x - own.at.x) + LEAST_SWING;
    if (run > most)
        rise *= most / run;
    return (Point){own.at.x + own.slant * rise, own.at.y + rise};
}

// A steep track keeps a smaller share of its sideways start, to pass its element's neighbours.
static Point steepened(Knot element, Point other, Point natural) {
    Point start = point_between(element.at, other, STEEP_HANDLE);
    double slant = natural.y == element.at.y
                       ? (other.x - element.at.x) / (other.y - element.at.y)
                       : (natural.x - element.at.x) / (natural.y - element.at.y);
    double kept = (STEEPEST - element.steepness) / (double)STEEPEST;
    return (Point){element.at.x + kept * kept * slant * (start.y - element.at.y), start.y};
}

static Point handle_at(Knot own, Knot other) {
    Point tip = own.kind == KNOT_ELEMENT ? own.at : rising_handle(own, other);
    if (own.kind == KNOT_ELEMENT && other.kind != KNOT_ELEMENT) {
        Point way = scaled(point_minus(rising_handle(other, own), own.at),
                           other.kind == KNOT_JUNCTION ? TOWARD_JUNCTION : TOWARD_BEND);
        tip = point_moved(own.at, way, 1);
    }
    if (own.steepness > 0)
        return steepened(own, other.at, tip);
    return other.steepness > 0 && own.kind == KNOT_ELEMENT
               ? point_between(own.at, other.at, STEEP_HANDLE / 2)
               : tip;
}

void join_knots(Knot lower, Knot upper, Point *cubic) {
    cubic[0] = lower.at;
    cubic[1] = handle_at(lower, upper);
    cubic[2] = handle_at(upper, lower);
    cubic[3] = upper.at;
}

void join_upright(Point lower, Point upper, Point *cubic) {
    double middle = (lower.y + upper.y) / 2;
    cubic[0] = lower;
    cubic[1] = (Point){lower.x, middle};
    cubic[2] = (Point){upper.x, middle};
    cubic[3] = upper;
}

bool may_graze(Box span, Point node, Box label) {
    double reach = greater(NODE_CLEARANCE, greater(label.right, -label.left) + LABEL_CLEARANCE);
    return span.left - reach <= node.x && node.x <= span.right + reach;
}

bool grazes_node(const Polyline *line, double from, double to, Point node, Box label) {
    Box kept = box_grown(box_moved(label, node), LABEL_CLEARANCE, LABEL_CLEARANCE);
    return polyline_grazes(line, from, to, kept, node, NODE_CLEARANCE);
}
