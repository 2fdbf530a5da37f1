#include "layout/finish/positions.h"

#include "base/numbers.h"
#include "base/sort.h"

typedef struct {
    Point side;
    double cost[2]; // by Label.extreme
} Side;

// Half of the way round a dot; the rest is its mirror image.
static const Side outward_sides[] = {
    {{0, 1}, {3.5, 0}},    {{0.5, 1}, {5, 2.6}},  {{1, 1}, {2.4, 2.4}},
    {{1, 0.5}, {1.8, 3}},  {{1, 0}, {0, 2}},      {{1, -0.5}, {1.9, 4}},
    {{1, -1}, {2.5, 4.2}}, {{0.5, -1}, {5.1, 6}}, {{0, -1}, {3.6, 4.5}},
};

// Right over the node, along its top, off its corner, and at its side with the foot level with its
// centre. All are wholly above the centre, so that `above` is never taken for `below`.
static const Position over_node[] = {
    {{0, 1}, {0, 1}, 0, 0},   {{0.5, 1}, {0, 1}, 0, 1.6}, {{0.8, 1}, {0, 1}, 0, 1.8},
    {{1, 1}, {0, 1}, 0, 2.0}, {{1, 1}, {1, 1}, 0, 1.2},   {{1, 1}, {1, 0.35}, 0, 1.5},
};

// Up the wedge between two of the node's tracks, or out from under the flattest.
static const Position far_over_node[] = {
    {{0, 1}, {0, 1}, 0, 0},   {{0.3, 1}, {0, 1}, 0, 0.2},  {{0.6, 1}, {0, 1}, 0, 0.4},
    {{1, 1}, {0, 1}, 0, 0.6}, {{1, 1}, {0.25, 1}, 0, 0.8}, {{1, 1}, {0.55, 1}, 0, 0.8},
    {{1, 1}, {1, 1}, 0, 0.8}, {{1, 1}, {1, 0.5}, 0, 0.8},  {{1, 1}, {1, 0.03}, 0, 0.4},
};

enum { FAR_POSITIONS = (2 * COUNT_OF(far_over_node) - 1) * FAR_PUSHES }; // the first has no mirror

// At each distance, outward and inward.
static void add_positions(Context *ctx, Positions *all, Position nearest, int pushes, double step) {
    for (int inward = 0; inward <= (nearest.side.x > 0); inward++)
        for (int k = 0; k < pushes; k++) {
            Point mirror = {inward ? -1 : 1, 1};
            double push = k * step;
            PUSH(ctx, all,
                 (Position){scaled(nearest.side, mirror), scaled(nearest.normal, mirror), push,
                            nearest.cost + inward * COST_OF_INWARD + push * COST_OF_PUSH});
        }
}

static Positions cheapest_first(Context *ctx, Positions all) {
    double *costs = NEW(ctx, double, all.count);
    for (int k = 0; k < all.count; k++)
        costs[k] = all.items[k].cost;
    int *order = order_by_key(ctx, all.count, costs);
    Positions sorted = {0};
    for (int k = 0; k < all.count; k++)
        PUSH(ctx, &sorted, all.items[order[k]]);
    return sorted;
}

Positions positions_around_dot(Context *ctx, bool extreme) {
    Positions all = {0};
    for (int k = 0; k < COUNT_OF(outward_sides); k++) {
        Point side = outward_sides[k].side, normal = {trunc(side.x), trunc(side.y)};
        add_positions(ctx, &all, (Position){side, normal, 0, outward_sides[k].cost[extreme]},
                      PUSHES, PUSH_STEP);
    }
    return cheapest_first(ctx, all);
}

Positions positions_over_node(Context *ctx, bool large) {
    Positions all = {0};
    for (int k = 0; k < COUNT_OF(over_node); k++) {
        Position nearest = over_node[k];
        if (large && nearest.normal.x == nearest.normal.y)
            nearest.cost += COST_OF_CORNER;
        add_positions(ctx, &all, nearest, PUSHES, PUSH_STEP);
    }
    for (int k = 0; k < COUNT_OF(far_over_node); k++) {
        Position nearest = far_over_node[k];
        nearest.cost += COST_OF_FAR;
        add_positions(ctx, &all, nearest, FAR_PUSHES, FAR_STEP);
    }
    return cheapest_first(ctx, all);
}

int position_count(const Labelling *labelling, const Label *label) {
    if (label->role == ROLE_SIDE && !labelling->goes_far)
        return label->positions.count - FAR_POSITIONS;
    if (label->kind == LABEL_ON_COVER)
        return (label->one_sided ? 1 : 2) * STEPS_ON_COVER;
    return label->kind == LABEL_BESIDE ? label->positions.count : 1;
}

double position_cost(const Label *label, int position) {
    if (label->kind == LABEL_BESIDE)
        return label->positions.items[position].cost;
    return position * COST_OF_OFF_MIDDLE / 2;
}

static Box box_by_node(const Labelling *labelling, const Label *label, Position position) {
    Direction frame = label->role == ROLE_SIDE ? labelling->problem->direction : DIRECTION_UP;
    Point side = upright(frame, scaled(position.side, label->outward));
    Point normal = upright(frame, scaled(position.normal, label->outward)),
          owner = label->owner_half;
    double distance = ((owner.y > 0 ? 0 : labelling->dot_radius) + OWNER_GAP + position.push) /
                      point_distance(normal, (Point){0, 0});
    Point node = scaled(labelling->drawing->places[label->item], labelling->scale);
    Point centre = {node.x + side.x * label->half.x + normal.x * (owner.x + distance),
                    node.y + side.y * label->half.y + normal.y * (owner.y + distance)};
    return box_around(centre, label->half.x, label->half.y);
}

// Positions alternate between the two sides of the track and spread from its middle. Beside a
// slanting track the box moves up or down, so that a corner points at its place.
static Box box_by_track(const Labelling *labelling, const Label *label, int position) {
    Path path =
        segment_path(labelling->drawing, label->item - labelling->drawing->diagram.node_count);
    Scale scale = labelling->scale;
    int step = position / 2, offset = step % 2 ? (step + 1) / 2 : -step / 2;
    double side = position % 2 ? -label->outward.x : label->outward.x;
    double y = point_between(path.points[0], path_end(path), 0.5 + offset * SHARE_STEP).y;
    Point along = scaled(path_direction(path, path_place_at(path, y)), scale);
    double lean = clamped(along.x / greater(along.y, 1e-9), -1, 1);
    double middle = y * scale.y - side * lean * label->half.y * 0.8;
    double edge = -INFINITY;
    for (int k = -2; k <= 2; k++)
        edge = greater(edge, side * path_x_at(path, (middle + k * label->half.y / 2) / scale.y));
    double gap = OWNER_GAP / 2 * (1 + fabs(along.x) / greater(along.y, 0.1 * fabs(along.x) + 1e-9));
    return box_around((Point){side * (edge * scale.x + gap + label->half.x), middle}, label->half.x,
                      label->half.y);
}

Box position_box(const Labelling *labelling, const Label *label, int position) {
    if (label->kind == LABEL_BESIDE)
        return box_by_node(labelling, label, label->positions.items[position]);
    if (label->kind == LABEL_ON_COVER)
        return box_by_track(labelling, label, label->one_sided ? 2 * position : position);
    return box_around(scaled(labelling->drawing->places[label->item], labelling->scale),
                      label->half.x, label->half.y);
}

Point label_reach(const Label *label) {
    if (label->kind == LABEL_INSIDE)
        return label->half;
    double farthest =
        DOT_RADIUS + OWNER_GAP +
        (label->role == ROLE_SIDE ? (FAR_PUSHES - 1) * FAR_STEP : (PUSHES - 1) * PUSH_STEP);
    return (Point){label->owner_half.x + 2 * label->half.x + farthest,
                   label->owner_half.y + 2 * label->half.y + farthest};
}
