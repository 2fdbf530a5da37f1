#include "layout/finish/positions.h"

#include "base/numbers.h"
#include "base/sort.h"

enum { SIDES = 16 }; // round a dot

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

Position *positions_around_dot(Context *ctx, bool extreme) {
    Position all[SIDES * PUSHES];
    double costs[SIDES * PUSHES];
    int count = 0;
    for (int k = 0; k < COUNT_OF(outward_sides); k++)
        for (int inward = 0; inward <= (outward_sides[k].side.x > 0); inward++)
            for (int pushes = 0; pushes < PUSHES; pushes++) {
                Side side = outward_sides[k];
                double push = pushes * PUSH_STEP;
                costs[count] = side.cost[extreme] + inward * COST_OF_INWARD + push * COST_OF_PUSH;
                all[count] = (Position){
                    {inward ? -side.side.x : side.side.x, side.side.y}, push, costs[count]};
                count++;
            }
    int *order = identity_order(ctx, count);
    sort_by_key(ctx, order, count, costs);
    Position *sorted = NEW(ctx, Position, count);
    for (int k = 0; k < count; k++)
        sorted[k] = all[order[k]];
    return sorted;
}

int position_count(const Label *label) {
    if (label->kind == LABEL_INSIDE)
        return 1;
    return label->kind == LABEL_BESIDE ? SIDES * PUSHES : 2 * STEPS_ON_COVER;
}

double position_cost(const Labelling *labelling, const Label *label, int position) {
    if (label->kind == LABEL_BESIDE)
        return labelling->positions[label->extreme][position].cost;
    return position * COST_OF_OFF_MIDDLE / 2;
}

static Box box_by_dot(const Labelling *labelling, const Label *label, Position position) {
    Point side = scaled(position.side, label->outward);
    Point normal = {trunc(side.x), trunc(side.y)};
    double distance =
        (labelling->dot_radius + OWNER_GAP + position.push) / point_distance(normal, (Point){0, 0});
    Point dot = scaled(labelling->drawing->places[label->item], labelling->scale);
    Point centre = {dot.x + side.x * label->half.x + normal.x * distance,
                    dot.y + side.y * label->half.y + normal.y * distance};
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
        return box_by_dot(labelling, label, labelling->positions[label->extreme][position]);
    if (label->kind == LABEL_ON_COVER)
        return box_by_track(labelling, label, position);
    return box_around(scaled(labelling->drawing->places[label->item], labelling->scale),
                      label->half.x, label->half.y);
}

Point label_reach(const Label *label) {
    if (label->kind == LABEL_INSIDE)
        return label->half;
    double farthest = DOT_RADIUS + OWNER_GAP + (PUSHES - 1) * PUSH_STEP;
    return (Point){2 * label->half.x + farthest, 2 * label->half.y + farthest};
}
