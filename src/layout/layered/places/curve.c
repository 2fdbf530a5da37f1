#include "layout/layered/places/curve.h"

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

static Point handle(Knot own, Knot other) {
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

static Point element_handle(Point element, Point other_handle, KnotKind other) {
    Point share = other == KNOT_JUNCTION ? TOWARD_JUNCTION : TOWARD_BEND;
    return (Point){element.x + share.x * (other_handle.x - element.x),
                   element.y + share.y * (other_handle.y - element.y)};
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

void join_knots(Knot lower, Knot upper, Point *cubic) {
    cubic[0] = lower.at;
    cubic[3] = upper.at;
    cubic[1] = lower.kind == KNOT_ELEMENT ? lower.at : handle(lower, upper);
    cubic[2] = upper.kind == KNOT_ELEMENT ? upper.at : handle(upper, lower);
    if (lower.kind == KNOT_ELEMENT && upper.kind != KNOT_ELEMENT)
        cubic[1] = element_handle(lower.at, cubic[2], upper.kind);
    if (upper.kind == KNOT_ELEMENT && lower.kind != KNOT_ELEMENT)
        cubic[2] = element_handle(upper.at, cubic[1], lower.kind);
    if (lower.steepness > 0)
        cubic[1] = steepened(lower, upper.at, cubic[1]);
    if (upper.steepness > 0)
        cubic[2] = steepened(upper, lower.at, cubic[2]);
    if (lower.steepness > 0 && upper.steepness == 0 && upper.kind == KNOT_ELEMENT)
        cubic[2] = point_between(upper.at, lower.at, STEEP_HANDLE / 2);
    if (upper.steepness > 0 && lower.steepness == 0 && lower.kind == KNOT_ELEMENT)
        cubic[1] = point_between(lower.at, upper.at, STEEP_HANDLE / 2);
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
