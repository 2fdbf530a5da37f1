#include "layout/label/label.h"

#include <stdlib.h>

// Half of the way round a node; the rest is its mirror image.
static const struct {
    Point side;     // of the label's centre, on the unit square; positive is outward
    Point normal;   // in which it is moved off the node
    double rank[3]; // for an inner element's label, an extreme one's, and a side label
} round_node[] = {
    {{0, 1}, {0, 1}, {3.5, 0, 0}},
    {{1, 0}, {1, 0}, {0, 2, INFINITY}},
    {{1, 1}, {1, 1}, {2.4, 2.4, 1.2}},
    {{1, 1}, {1, 0.35}, {INFINITY, INFINITY, 1.5}},
    {{1, 1}, {1, 0.02}, {INFINITY, INFINITY, 2.2}},
    {{0.5, 1}, {0, 1}, {5, 2.6, 1.6}},
    {{1, 1}, {0, 1}, {INFINITY, INFINITY, 2}},
    {{1, 0.5}, {1, 0}, {1.8, 3, INFINITY}},
    {{1, -0.5}, {1, 0}, {1.9, 4, INFINITY}},
    {{1, -1}, {1, -1}, {2.5, 4.2, INFINITY}},
    {{0.5, -1}, {0, -1}, {5.1, 6, INFINITY}},
    {{0, -1}, {0, -1}, {3.6, 4.5, INFINITY}},
};

// Each is tried at several distances. By a line, the stops are spread over its middle part.
enum { PUSHES = 6, STOPS_ON_LINE = 11 };
#define SLIDING_SHARE 0.7

enum { HAS_ABOVE = 1, HAS_BELOW = 2, HAS_LEFT = 4, HAS_RIGHT = 8, WAYS = 2 * COUNT_OF(round_node) };

static int sideways(double offset) {
    return offset < -UPRIGHT_RUN ? HAS_LEFT : offset > UPRIGHT_RUN ? HAS_RIGHT : 0;
}

// For each element, the directions in which segments leave it.
static int *departures(Context *ctx, const Drawing *drawing) {
    int *leaving = NEW(ctx, int, drawing->diagram.element_count);
    for (const Drawing *each = drawing; each; each = each->twin)
        for (int s = 0; must_rise(each, s); s++) {
            Edge ends = line_ends(each, s);
            int lean = sideways(line_span(each, s).x);
            if (!is_junction(&each->diagram, ends.lower))
                leaving[ends.lower] |= HAS_ABOVE | lean;
            if (!is_junction(&each->diagram, ends.upper))
                leaving[ends.upper] |= HAS_BELOW | (lean ? lean ^ (HAS_LEFT | HAS_RIGHT) : 0);
        }
    return leaving;
}

static double away_from(double middle, double x) {
    return sideways(x - middle) == HAS_LEFT ? -1 : 1;
}

static void face_from_node(Label *label, Point place, int leaving, Point middle) {
    int beside = leaving & (HAS_LEFT | HAS_RIGHT);
    label->extreme = !(leaving & HAS_ABOVE) || !(leaving & HAS_BELOW);
    bool up = label->extreme ? leaving & HAS_BELOW : place.y >= middle.y - UPRIGHT_RUN;
    double x = beside == HAS_LEFT ? 1 : beside == HAS_RIGHT ? -1 : away_from(middle.x, place.x);
    label->way = (Point){x, up ? 1 : -1};
}

// On the page.
static Point flank_of(const Drawing *drawing, const Label *label) {
    return toward_flank(DIRECTION_UP, drawing->document->side_labels.items[label->number].flank);
}

static Point face_flank(const Drawing *drawing, const Label *label, Point middle) {
    Point way = flank_of(drawing, label);
    Point off = on_page(drawing->direction, point_minus(drawing->places[label->owner], middle));
    return way.x ? (Point){away_from(0, off.y), way.x} : (Point){away_from(0, off.x), way.y};
}

static bool is_one_sided(const Label *label) {
    return label->side == SIDE_LEFT || label->side == SIDE_RIGHT;
}

// The outside of a bow; else over a line that is level on the page; else away from the middle.
static bool faces_right(const Drawing *drawing, const Label *label, Point middle) {
    Direction direction = drawing->direction;
    if (is_one_sided(label))
        return (label->side == SIDE_RIGHT) != (label->role == ROLE_LINK && is_mirrored(direction));
    Path path = line_path(drawing, label->owner);
    Point right = right_of(direction_to(path.points[0], path_end(path)));
    Point at = path_point(path, path.cubics / 2.0);
    double outward = dot_product(point_minus(at, middle), right);
    double bulge = path_bulge(path), over = on_page(direction, right).y;
    if (must_rise(drawing, label->owner))
        outward = sideways(at.x - middle.x) ? at.x - middle.x : is_sideways(direction) ? over : 1;
    else if (sideways(bulge) || fabs(over) > M_SQRT1_2)
        outward = sideways(bulge) ? bulge : over;
    return outward >= -UPRIGHT_RUN / 2;
}

void face_labels(Drawing *drawing) {
    const int *leaving = departures(drawing->ctx, drawing);
    Point middle = box_centre(element_span(drawing));
    for (int k = 0; k < drawing->labels.count; k++) {
        Label *label = &drawing->labels.items[k];
        if (!is_movable(drawing, label))
            continue;
        if (stands_by_line(label))
            label->way.x = faces_right(drawing, label, middle) ? 1 : -1;
        else if (label->role == ROLE_SIDE)
            label->way = face_flank(drawing, label, middle);
        else if (label->role == ROLE_ELEMENT)
            face_from_node(label, drawing->places[label->owner], leaving[label->owner], middle);
    }
}

// Positions by a node go round it, outward and inward, and then round again farther off. Those by
// a line alternate between its sides, and spread from its middle. Those of a region go straight
// out.
int position_count(const Label *label) {
    return stands_by_line(label)        ? 2 * STOPS_ON_LINE
           : label->role == ROLE_REGION ? PUSHES
                                        : WAYS * PUSHES;
}

uint32_t position_kind(int position) {
    _Static_assert(WAYS <= 32 && 2 * STOPS_ON_LINE <= WAYS, "kinds fit a word");
    return 1U << position % WAYS;
}

// On a grid no node can give way, so the labels must go farther, unless its size is set.
static double farthest_push(const Drawing *drawing) {
    return FARTHEST_PUSH * (drawing->twin && !drawing->fixed_size ? 3 : 1);
}

// Finer near the node.
static double push_of(const Drawing *drawing, int position) {
    int ring = position / WAYS;
    return farthest_push(drawing) * ring * (ring + 1) / (PUSHES * (PUSHES - 1));
}

static int stop_of(int position) {
    int stop = position / 2;
    return stop % 2 ? (stop + 1) / 2 : -stop / 2;
}

double position_cost(const Drawing *drawing, const Label *label) {
    int position = label->position, inward = position % 2;
    if (stands_by_line(label))
        return inward && (label->on_line || is_one_sided(label))
                   ? INFINITY
                   : abs(stop_of(position)) * INWARD_COST / 2 + inward * INWARD_COST;
    if (label->role == ROLE_REGION)
        return PUSH_COST * push_of(drawing, position * WAYS);
    int way = position % WAYS / 2;
    double push = push_of(drawing, position);
    if ((inward && round_node[way].side.x == 0) ||
        (label->role != ROLE_SIDE && 2 * push > farthest_push(drawing)))
        return INFINITY;
    // Off the corner of a large node a label looks adrift.
    const Label *owner = sized_node(drawing, label->owner);
    if (owner && round_node[way].normal.x == fabs(round_node[way].normal.y))
        push += lesser(owner->half.x, owner->half.y);
    return round_node[way].rank[label->role == ROLE_SIDE ? 2 : label->extreme] +
           inward * INWARD_COST + push * PUSH_COST;
}

// From the table's frame to the drawing's.
static Point faced(const Drawing *drawing, const Label *label, Point way) {
    way = scaled(way, (Point){label->position % 2 ? -label->way.x : label->way.x, label->way.y});
    if (label->role != ROLE_SIDE)
        return way;
    return upright(drawing->direction, flank_of(drawing, label).x ? (Point){way.y, way.x} : way);
}

static Point centre_by_node(const Drawing *drawing, const Label *label) {
    Point side = faced(drawing, label, round_node[label->position % WAYS / 2].side);
    Point normal = faced(drawing, label, round_node[label->position % WAYS / 2].normal);
    const Label *owner = sized_node(drawing, label->owner);
    Point node = drawing->places[label->owner], half = owner ? owner->half : (Point){0, 0};
    double distance =
        ((owner ? 0 : drawing->dot_radius) + OWNER_GAP + push_of(drawing, label->position)) /
        point_distance(normal, (Point){0, 0});
    return (Point){node.x + side.x * label->half.x + normal.x * (half.x + distance),
                   node.y + side.y * label->half.y + normal.y * (half.y + distance)};
}

// Just beyond the outline, where that turns round the label's owner.
static Point centre_by_region(const Drawing *drawing, const Label *label) {
    double unit = region_unit(drawing->scale);
    Point core = core_half(node_box(drawing, label->owner), unit);
    double distance = reach_along(core, label->way) + label->beyond +
                      push_of(drawing, label->position * WAYS) +
                      unit * level_radius(drawing->problem->nesting.level[label->number]) +
                      2 * OWNER_GAP + reach_along(label->half, label->way);
    return point_moved(drawing->places[label->owner], label->way, distance);
}

// How far a line that leaves a node's centre in this direction is hidden by it.
static double length_inside(const Drawing *drawing, int node, Point direction) {
    Point size = box_size(node_box(drawing, node));
    return lesser(size.x / (fabs(direction.x) + ROUNDING),
                  size.y / (fabs(direction.y) + ROUNDING)) /
           2;
}

static Point centre_by_line(const Drawing *drawing, const Label *label, const Polyline *line) {
    const Point *piece = line->items, *last = line->items + line->count - 1;
    Edge ends = line_ends(drawing, label->owner);
    double length = 0, from = length_inside(drawing, ends.lower, direction_to(piece[0], piece[1]));
    for (; piece < last; piece++)
        length += point_distance(piece[0], piece[1]);
    double to = length - length_inside(drawing, ends.upper, direction_to(last[0], last[-1]));
    double share = 0.5 + stop_of(label->position) * SLIDING_SHARE / (STOPS_ON_LINE - 1);
    double stop = clamped(from + (to - from) * share, 0, length), left = stop;
    for (piece = line->items; piece + 1 < last && left > point_distance(piece[0], piece[1]);
         piece++)
        left -= point_distance(piece[0], piece[1]);
    Point along = direction_to(piece[0], piece[1]), centre = point_moved(piece[0], along, left);
    if (label->on_line)
        return centre;
    Point normal = point_times(right_of(along), label->position % 2 ? -label->way.x : label->way.x);
    // Inside a bow it must also clear the line on either side of that point.
    double bulge = 0, span = reach_along(label->half, along);
    for (piece = line->items; piece <= last; piece++)
        if (fabs(dot_product(point_minus(*piece, centre), along)) < span &&
            point_distance(*piece, centre) < 2 * span)
            bulge = greater(bulge, dot_product(point_minus(*piece, centre), normal));
    centre = point_moved(centre, normal, reach_along(label->half, normal) + bulge + OWNER_GAP);
    // It touches a slanted line with a corner, which must be at the middle half of that line.
    Point corner = {-copysign(label->half.x, normal.x), -copysign(label->half.y, normal.y)};
    double touch = stop + dot_product(corner, along), quarter = (to - from) / 4;
    double slant = lesser(fabs(along.x * along.y) / OPEN_SINE, 1);
    return point_moved(centre, along,
                       slant * (clamped(touch, from + quarter, to - quarter) - touch));
}

Box position_box(ClashFinder *finder, const Label *label) {
    const Drawing *drawing = finder->drawing;
    Point centre = stands_by_line(label)
                       ? centre_by_line(drawing, label, line_polyline(finder, label->owner))
                   : label->role == ROLE_REGION ? centre_by_region(drawing, label)
                                                : centre_by_node(drawing, label);
    return box_about(centre, label->half);
}

Box positions_area(const Drawing *drawing, const Label *label) {
    double size = 2 * greater(label->half.x, label->half.y);
    if (stands_by_line(label))
        return box_padded(path_bounds(line_path(drawing, label->owner)), size + NODE_CLEARANCE);
    double margin = (label->role == ROLE_SIDE ? 2 : 1) * farthest_push(drawing) + NODE_CLEARANCE +
                    drawing->region_reach + label->beyond;
    return box_grown(node_box(drawing, label->owner), 2 * label->half.x + margin,
                     2 * label->half.y + margin);
}
