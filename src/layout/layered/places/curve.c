#include "layout/layered/places/curve.h"

// Handles, as shares of the cubic's height. Long ones at a junction make its tracks run together
// before they meet, so that it does not pass for a crossing.
#define JUNCTION_TO_ELEMENT 0.64
#define JUNCTION_TO_OTHER 0.52
#define BEND_TO_ELEMENT 0.5
#define BEND_TO_OTHER 0.36
// How far sideways a slanting handle may reach: a share of the cubic's run, and some points.
#define FURTHEST_SWING 0.7
#define LEAST_SWING 3.0
// The handle at an element, as shares of the way to the other handle. Toward a junction it is
// steeper than that, so that the track is seen to rise or fall as it leaves.
#define TOWARD_BEND ((Point){0.6, 0.6})
#define TOWARD_JUNCTION ((Point){0.52, 0.97})

Knot knot_at(const Frame *frame, int vertex) {
    KnotKind kind = is_element(frame->layers, vertex) ? KNOT_ELEMENT
                    : is_bend(frame->layers, vertex)  ? KNOT_BEND
                                                      : KNOT_JUNCTION;
    return (Knot){kind, vertex_point(frame, vertex), 0, 1};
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

void join_knots(Knot lower, Knot upper, Point *cubic) {
    cubic[0] = lower.at;
    cubic[3] = upper.at;
    cubic[1] = lower.kind == KNOT_ELEMENT ? lower.at : handle(lower, upper);
    cubic[2] = upper.kind == KNOT_ELEMENT ? upper.at : handle(upper, lower);
    if (lower.kind == KNOT_ELEMENT && upper.kind != KNOT_ELEMENT)
        cubic[1] = element_handle(lower.at, cubic[2], upper.kind);
    if (upper.kind == KNOT_ELEMENT && lower.kind != KNOT_ELEMENT)
        cubic[2] = element_handle(upper.at, cubic[1], lower.kind);
}

void join_upright(Point lower, Point upper, Point *cubic) {
    double middle = (lower.y + upper.y) / 2;
    cubic[0] = lower;
    cubic[1] = (Point){lower.x, middle};
    cubic[2] = (Point){upper.x, middle};
    cubic[3] = upper;
}
