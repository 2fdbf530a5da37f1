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
            int lean = sideways(each->places[ends.upper].x - each->places[ends.lower].x);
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

static Facing face_from_node(Point place, int leaving, Point middle) {
    int beside = leaving & (HAS_LEFT | HAS_RIGHT);
    bool extreme = !(leaving & HAS_ABOVE) || !(leaving & HAS_BELOW);
    bool up = extreme ? leaving & HAS_BELOW : place.y >= middle.y - UPRIGHT_RUN;
    double x = beside == HAS_LEFT ? 1 : beside == HAS_RIGHT ? -1 : away_from(middle.x, place.x);
    return (Facing){{x, up ? 1 : -1}, .extreme = extreme};
}

static Facing face_flank(const Problem *problem, const Label *label, Point from_middle) {
    Flank flank = problem->document->side_labels.items[label->number].flank;
    Point way = toward_flank(DIRECTION_UP, flank), off = on_page(problem->direction, from_middle);
    return (Facing){way.x ? (Point){away_from(0, off.y), way.x}
                          : (Point){away_from(0, off.x), way.y},
                    .crosswise = way.x != 0};
}

// The outside of a bow; else over a line that is level on the page; else away from the middle.
static Facing face_from_line(const ClashFinder *finder, const Label *label, Point middle) {
    const Document *document = finder->problem->document;
    Direction direction = finder->problem->direction;
    TrackSide side = label->role == ROLE_COVER ? document->marks.items[label->number].side
                                               : document->links.items[label->number].side;
    bool mirrored = label->role == ROLE_LINK && is_mirrored(direction);
    if (side == SIDE_LEFT || side == SIDE_RIGHT)
        return (Facing){{(side == SIDE_RIGHT) != mirrored ? 1 : -1, 1}, .one_sided = true};
    Path path = line_path(finder->drawing, label->owner);
    Point right = right_of(direction_to(path.points[0], path_end(path)));
    Point at = path_point(path, path.cubics / 2.0);
    double bulge = dot_product(point_minus(at, path.points[0]), right);
    double outward = dot_product(point_minus(at, middle), right),
           over = on_page(direction, right).y;
    if (must_rise(finder->drawing, label->owner))
        outward = sideways(at.x - middle.x) ? at.x - middle.x : is_sideways(direction) ? over : 1;
    else if (sideways(bulge) || fabs(over) > M_SQRT1_2)
        outward = sideways(bulge) ? bulge : over;
    return (Facing){.outward = {outward < -UPRIGHT_RUN / 2 ? -1 : 1, 1}};
}

Facing *find_facings(const ClashFinder *finder) {
    const Drawing *drawing = finder->drawing;
    Facing *facings = NEW(finder->ctx, Facing, drawing->labels.count);
    const int *leaving = departures(finder->ctx, drawing);
    Point middle = box_centre(element_span(drawing));
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        if (!is_movable(drawing, label))
            continue;
        if (stands_by_line(label)) {
            facings[k] = face_from_line(finder, label, middle);
            continue;
        }
        Point place = drawing->places[label->owner];
        facings[k] = label->role == ROLE_SIDE
                         ? face_flank(finder->problem, label, point_minus(place, middle))
                         : face_from_node(place, leaving[label->owner], middle);
    }
    return facings;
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

double position_cost(const Drawing *drawing, const Label *label, Facing facing, int position) {
    bool inward = position % 2;
    if (stands_by_line(label))
        return inward && (label->on_line || facing.one_sided)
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
    return round_node[way].rank[label->role == ROLE_SIDE ? 2 : facing.extreme] +
           inward * INWARD_COST + push * PUSH_COST;
}

// From the table's frame to the drawing's.
static Point faced(Direction frame, Facing facing, bool inward, Point way) {
    way = scaled(way, (Point){inward ? -facing.outward.x : facing.outward.x, facing.outward.y});
    return upright(frame, facing.crosswise ? (Point){way.y, way.x} : way);
}

static Box box_by_node(const ClashFinder *finder, const Label *label, Facing facing, int position) {
    Direction frame = label->role == ROLE_SIDE ? finder->problem->direction : DIRECTION_UP;
    Point side = faced(frame, facing, position % 2, round_node[position % WAYS / 2].side);
    Point normal = faced(frame, facing, position % 2, round_node[position % WAYS / 2].normal);
    const Label *owner = sized_node(finder->drawing, label->owner);
    Point node = finder->drawing->places[label->owner], half = owner ? owner->half : (Point){0, 0};
    double distance = ((owner ? 0 : finder->drawing->dot_radius) + OWNER_GAP +
                       push_of(finder->drawing, position)) /
                      point_distance(normal, (Point){0, 0});
    return box_around((Point){node.x + side.x * label->half.x + normal.x * (half.x + distance),
                              node.y + side.y * label->half.y + normal.y * (half.y + distance)},
                      label->half.x, label->half.y);
}

// Just beyond the outline, where that turns round the label's owner.
static Box box_by_region(const ClashFinder *finder, const Label *label, int position) {
    double unit = region_unit(finder->drawing->scale);
    Point core = core_half(node_box(finder->drawing, label->owner), unit);
    double distance = reach_along(core, label->way) + label->beyond +
                      push_of(finder->drawing, position * WAYS) +
                      unit * level_radius(finder->problem->nesting.level[label->number]) +
                      2 * OWNER_GAP + reach_along(label->half, label->way);
    return box_around(point_moved(finder->drawing->places[label->owner], label->way, distance),
                      label->half.x, label->half.y);
}

// How far a line that leaves a node's centre in this direction is hidden by it.
static double length_inside(const Drawing *drawing, int node, Point direction) {
    Point size = box_size(node_box(drawing, node));
    return lesser(size.x / (fabs(direction.x) + ROUNDING),
                  size.y / (fabs(direction.y) + ROUNDING)) /
           2;
}

static Box box_by_line(ClashFinder *finder, const Label *label, Facing facing, int position) {
    const Polyline *line = line_polyline(finder, label->owner);
    const Point *piece = line->items, *last = line->items + line->count - 1;
    Edge ends = line_ends(finder->drawing, label->owner);
    double length = 0;
    for (; piece < last; piece++)
        length += point_distance(piece[0], piece[1]);
    double from =
        length_inside(finder->drawing, ends.lower, direction_to(line->items[0], line->items[1]));
    double to =
        length - length_inside(finder->drawing, ends.upper, direction_to(last[0], last[-1]));
    double stop = clamped(
               from + (to - from) * (0.5 + stop_of(position) * SLIDING_SHARE / (STOPS_ON_LINE - 1)),
               0, length),
           left = stop;
    for (piece = line->items; piece + 1 < last && left > point_distance(piece[0], piece[1]);
         piece++)
        left -= point_distance(piece[0], piece[1]);
    Point along = direction_to(piece[0], piece[1]), centre = point_moved(piece[0], along, left);
    if (label->on_line)
        return box_around(centre, label->half.x, label->half.y);
    double side = position % 2 ? -facing.outward.x : facing.outward.x;
    Point normal = scaled(right_of(along), (Point){side, side});
    // Inside a bow it must also clear the line on either side of that point.
    double bulge = 0, span = reach_along(label->half, along);
    for (piece = line->items; piece <= last; piece++)
        if (fabs(dot_product(point_minus(*piece, centre), along)) < span &&
            point_distance(*piece, centre) < 2 * span)
            bulge = greater(bulge, dot_product(point_minus(*piece, centre), normal));
    centre = point_moved(centre, normal, reach_along(label->half, normal) + bulge + OWNER_GAP);
    // It touches a slanted line with a corner, which must be at the middle half of that line.
    Point corner = {-copysign(label->half.x, normal.x), -copysign(label->half.y, normal.y)};
    double touch = stop + dot_product(corner, along),
           slant = lesser(fabs(along.x * along.y) / OPEN_SINE, 1);
    centre =
        point_moved(centre, along,
                    slant * (clamped(touch, from + (to - from) / 4, to - (to - from) / 4) - touch));
    return box_around(centre, label->half.x, label->half.y);
}

Box position_box(ClashFinder *finder, const Label *label, Facing facing, int position) {
    return stands_by_line(label)        ? box_by_line(finder, label, facing, position)
           : label->role == ROLE_REGION ? box_by_region(finder, label, position)
                                        : box_by_node(finder, label, facing, position);
}

Box positions_area(const Drawing *drawing, const Label *label) {
    double size = 2 * greater(label->half.x, label->half.y);
    if (stands_by_line(label))
        return box_grown(path_bounds(line_path(drawing, label->owner)), size + NODE_CLEARANCE,
                         size + NODE_CLEARANCE);
    double margin = (label->role == ROLE_SIDE ? 2 : 1) * farthest_push(drawing) + NODE_CLEARANCE +
                    drawing->region_reach + label->beyond;
    return box_grown(node_box(drawing, label->owner), 2 * label->half.x + margin,
                     2 * label->half.y + margin);
}
