// The shapes of a figure's curves, and how they keep clear of each other and of the nodes.
#include "support/audit.h"

// Coordinates are rounded to hundredths at worst, so smaller differences mean nothing.
#define NOISE 0.02
// Two curves that stay this close over this height cannot be told apart.
#define TOUCHING 0.05
#define SHARED_HEIGHT 2.0
#define STRAIGHT_DRIFT 0.5
#define FUSING_DISTANCE 1.0
#define SHALLOW_ANGLE (15 * M_PI / 180)
enum { MOST_SAMPLES = 200 };

// `inward` is 1 at the lower end and -1 at the upper.
static void audit_end(const FigureNode *node, const Point *end, int inward, int segment,
                      Audit *audit) {
    if (point_distance(*end, node->place) > NOISE)
        audit_fault(audit, "segment %d ends away from its node", segment);
    if (node->name)
        return;
    Point handle = end[inward], far = end[(ptrdiff_t)3 * inward];
    if (fabs(handle.x - end->x) > NOISE || (handle.y - end->y) * inward <= 0)
        audit_fault(audit, "segment %d has no upright handle at its junction", segment);
    if (fabs(far.x - end->x) > STRAIGHT_DRIFT)
        audit->shortest_handle =
            lesser(audit->shortest_handle, (handle.y - end->y) / (far.y - end->y));
}

static void audit_shape(const Figure *figure, int number, Audit *audit) {
    const FigureSegment *segment = &figure->segments.items[number];
    const PointVector *line = &segment->line, *controls = &segment->controls;
    bool rises = line->items[line->count - 1].y > line->items[0].y;
    for (int k = 1; k < line->count; k++)
        rises = rises && line->items[k].y > line->items[k - 1].y - NOISE / 2;
    if (segment->level ? fabs(line->items[line->count - 1].y - line->items[0].y) > NOISE : !rises)
        audit_fault(audit, "segment %d %s", number,
                    segment->level ? "is not level" : "does not rise");
    audit_end(&figure->nodes.items[segment->ends.lower], controls->items, 1, number, audit);
    audit_end(&figure->nodes.items[segment->ends.upper], controls->items + controls->count - 1, -1,
              number, audit);
}

// Climbs a line; `next` is its first corner above the height reached.
typedef struct {
    const PointVector *line;
    int next;
} Climber;

static double climb_to(Climber *climber, double y) {
    const Point *corners = climber->line->items;
    while (climber->next < climber->line->count - 1 && corners[climber->next].y <= y)
        climber->next++;
    Point below = corners[climber->next - 1], above = corners[climber->next];
    return above.y > below.y ? point_between(below, above, (y - below.y) / (above.y - below.y)).x
                             : above.x;
}

static bool has_gap_between(const FigureSegment *segment, double bottom, double top) {
    for (int g = 0; g < segment->gaps.count; g++)
        if (segment->gaps.items[g].bottom <= top && bottom <= segment->gaps.items[g].top)
            return true;
    return false;
}

static double lean_of(const Climber *climber) {
    const Point *above = climber->line->items + climber->next;
    return atan2(above->x - above[-1].x, above->y - above[-1].y);
}

static bool is_hidden(const Figure *figure, int node, Point point) {
    return node != NONE && figure->nodes.items[node].labelled &&
           box_holds(figure->nodes.items[node].box, point);
}

// Within the label of an end that they share, tracks are not drawn.
static void audit_fusing(const Figure *figure, const FigureSegment *a, const FigureSegment *b,
                         Heights both, Audit *audit) {
    int lower = a->ends.lower == b->ends.lower ? a->ends.lower : NONE;
    int upper = a->ends.upper == b->ends.upper ? a->ends.upper : NONE;
    if ((lower != NONE && !figure->nodes.items[lower].name) ||
        (upper != NONE && !figure->nodes.items[upper].name))
        return;
    Climber on_a = {&a->line, 1}, on_b = {&b->line, 1};
    int steps = (int)lesser(both.top - both.bottom + 1, MOST_SAMPLES);
    Point last = {climb_to(&on_a, both.bottom), both.bottom};
    double run = 0;
    for (int step = 1; step <= steps; step++) {
        double y = both.bottom + (both.top - both.bottom) * step / steps;
        Point point = {climb_to(&on_a, y), y};
        bool near = fabs(point.x - climb_to(&on_b, y)) * cos(lean_of(&on_a)) < FUSING_DISTANCE &&
                    !is_hidden(figure, lower, point) && !is_hidden(figure, upper, point);
        run = near ? run + point_distance(last, point) : 0;
        audit->fused = greater(audit->fused, run);
        last = point;
    }
}

static void audit_pair(const Figure *figure, int first, int second, Audit *audit) {
    const FigureSegment *a = &figure->segments.items[first], *b = &figure->segments.items[second];
    double bottom = greater(a->line.items[0].y, b->line.items[0].y);
    double top = lesser(a->line.items[a->line.count - 1].y, b->line.items[b->line.count - 1].y);
    Climber on_a = {&a->line, 1}, on_b = {&b->line, 1};
    double y = bottom, widest = 0, last_apart = 0, last_y = bottom;
    while (bottom < top) {
        double apart = climb_to(&on_a, y) - climb_to(&on_b, y);
        widest = greater(widest, fabs(apart));
        if (fabs(apart) > NOISE) {
            if (apart * last_apart < 0) {
                double angle = fabs(lean_of(&on_a) - lean_of(&on_b));
                audit->crossings++;
                audit->shallow += lesser(angle, M_PI - angle) < SHALLOW_ANGLE;
                audit->bare_crossings +=
                    !has_gap_between(a, last_y, y) && !has_gap_between(b, last_y, y);
            }
            last_apart = apart;
            last_y = y;
        }
        if (y >= top)
            break;
        y = lesser(a->line.items[on_a.next].y, b->line.items[on_b.next].y);
    }
    if (bottom < top)
        audit_fusing(figure, a, b, (Heights){bottom, top}, audit);
    if (widest <= TOUCHING && top - bottom > SHARED_HEIGHT)
        audit_fault(audit, "segments %d and %d coincide", first, second);
}

static double distance_to_piece(Point point, Point a, Point b) {
    double along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    double square = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
    return point_distance(point,
                          point_between(a, b, square > 0 ? clamped(along / square, 0, 1) : 0));
}

static void audit_clearance(const Figure *figure, const FigureSegment *segment, Audit *audit) {
    for (int node = 0; node < figure->nodes.count; node++) {
        Point place = figure->nodes.items[node].place;
        if (node == segment->ends.lower || node == segment->ends.upper ||
            box_distance(segment->extent, place) >= audit->clearance)
            continue;
        for (int k = 1; k < segment->line.count; k++)
            audit->clearance =
                lesser(audit->clearance, distance_to_piece(place, segment->line.items[k - 1],
                                                           segment->line.items[k]));
    }
}

static bool is_left_of(Point point, const Point *piece) {
    return (piece[1].x - piece[0].x) * (point.y - piece[0].y) >
           (piece[1].y - piece[0].y) * (point.x - piece[0].x);
}

// For lines of any course. They do not cross where they meet in a node.
static int count_crossings(const Figure *figure, const FigureSegment *link,
                           const FigureSegment *other) {
    int crossings = 0;
    for (int i = 0; boxes_meet(link->extent, other->extent) && i + 1 < link->line.count; i++)
        for (int k = 0; k + 1 < other->line.count; k++) {
            const Point *p = link->line.items + i, *q = other->line.items + k;
            if (is_left_of(q[0], p) == is_left_of(q[1], p) ||
                is_left_of(p[0], q) == is_left_of(p[1], q))
                continue;
            bool in_node = false;
            for (int end = 0; end < 2; end++) {
                int node = end ? link->ends.upper : link->ends.lower;
                in_node |= distance_to_piece(figure->nodes.items[node].place, p[0], p[1]) <=
                               figure->dot_radius ||
                           is_hidden(figure, node, p[0]) || is_hidden(figure, node, p[1]);
            }
            crossings += !in_node;
        }
    return crossings;
}

static void audit_link(const Figure *figure, int number, Audit *audit) {
    const FigureSegment *link = &figure->links.items[number];
    const FigureNode *from = &figure->nodes.items[link->ends.lower],
                     *to = &figure->nodes.items[link->ends.upper];
    if (!from->name || !to->name || point_distance(link->line.items[0], from->place) > NOISE ||
        point_distance(link->line.items[link->line.count - 1], to->place) > NOISE)
        audit_fault(audit, "link %d ends away from its elements", number);
    audit_clearance(figure, link, audit);
    for (int s = 0; s < figure->segments.count; s++)
        audit->link_crossings += count_crossings(figure, link, &figure->segments.items[s]);
    for (int earlier = 0; earlier < number; earlier++)
        audit->link_crossings += count_crossings(figure, link, &figure->links.items[earlier]);
}

void audit_curves(const Figure *figure, Audit *audit) {
    const FigureSegment *segments = figure->segments.items;
    for (int k = 0; k < figure->links.count; k++)
        audit_link(figure, k, audit);
    for (int s = 0; s < figure->segments.count; s++) {
        audit_shape(figure, s, audit);
        audit_clearance(figure, &segments[s], audit);
        for (int earlier = 0; earlier < s; earlier++)
            if (boxes_meet(segments[earlier].extent, segments[s].extent))
                audit_pair(figure, earlier, s, audit);
    }
}
