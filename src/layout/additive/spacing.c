#include "layout/additive/spacing.h"

#include "layout/additive/basis.h"

static double pitch(double set, double least, double labels) {
    return (set > 0 ? greater(set, labels) : greater(least, labels)) / HALF_STEPS;
}

static Box with_margin(Point centre, Point half) {
    return box_around(centre, half.x + ROOM_MARGIN, half.y + ROOM_MARGIN);
}

// Straight out from the node, and to either side: next to it, shifted along it, and a little apart.
static Tag plan_tag(const Problem *problem, int number) {
    const SideLabel *label = &problem->document->side_labels.items[number];
    Point half = turned_size(problem->direction, problem->side_half[number]);
    Point node = turned_size(problem->direction, node_half(problem, label->element));
    Point reach = {greater(node.x, DOT_RADIUS) + OWNER_GAP + half.x,
                   greater(node.y, DOT_RADIUS) + OWNER_GAP + half.y};
    Point on_right[] = {{0, reach.y},
                        {reach.x, half.y + ROOM_MARGIN},
                        {TAG_SHIFT * half.x, reach.y},
                        {reach.x + TAG_PUSH, half.y + ROOM_MARGIN}};
    Tag tag;
    for (int k = 0; k < TAG_SPOTS; k++) {
        Point spot = on_right[(k + 1) / 2];
        Point centre = upright(problem->direction,
                               (Point){k % 2 ? spot.x : -spot.x, label->above ? spot.y : -spot.y});
        tag.spots[k] = box_around(centre, problem->side_half[number].x + TIGHT_AIR,
                                  problem->side_half[number].y + TIGHT_AIR);
    }
    return tag;
}

static void plan_rooms(const Problem *problem, Spacing *spacing) {
    for (int v = 0; v < problem->poset->count; v++) {
        Berth *room = &spacing->rooms[v];
        if (is_large_node(problem, v))
            room->slot = room->solid = with_margin((Point){0, 0}, node_half(problem, v));
        // A label beside its dot goes wherever the lines leave room.
        if (problem->labels == LABELS_BESIDE && is_labelled(problem, v))
            room->slot = box_grown(
                box_union(room->solid, with_margin((Point){0, 0}, problem->element_half[v])),
                BESIDE_AIR, 0);
        spacing->widest = greater(spacing->widest, room->solid.right);
        spacing->tallest = greater(spacing->tallest, room->slot.top);
    }
    for (int k = 0; problem->side_half && k < problem->document->side_labels.count; k++) {
        int v = problem->document->side_labels.items[k].element;
        if (problem->side_half[k].y > 0) {
            spacing->rooms[v].tags[spacing->rooms[v].tag_count++] = plan_tag(problem, k);
            spacing->zooms_x = problem->colsep == 0;
            spacing->zooms_y = problem->rowsep == 0;
        }
    }
}

Spacing plan_spacing(Context *ctx, const Problem *problem) {
    int count = problem->poset->count;
    Spacing spacing = {.rooms = NEW(ctx, Berth, count),
                       .text = {problem->page.x - PAGE_MARGIN, problem->page.y - PAGE_MARGIN},
                       .fixed_rows = problem->rowsep > 0};
    plan_rooms(problem, &spacing);
    Point largest = {0, 0}, mean = {0, 0};
    for (int v = 0; v < count; v++) {
        Point size = box_size(spacing.rooms[v].slot);
        largest = (Point){greater(largest.x, size.x), greater(largest.y, size.y)};
        mean = (Point){mean.x + size.x / count, mean.y + size.y / count};
    }
    Point usual = point_between(mean, largest, 0.5);
    spacing.tight = (Point){pitch(problem->colsep, TIGHT_PITCH.x, mean.x / 2 + TIGHT_SPARE.x),
                            pitch(problem->rowsep, TIGHT_PITCH.y, mean.y + TIGHT_SPARE.y)};
    spacing.comfortable =
        (Point){problem->colsep > 0 ? spacing.tight.x
                                    : pitch(0, COMFORTABLE_PITCH.x, usual.x + COMFORTABLE_AIR.x),
                problem->rowsep > 0 ? spacing.tight.y
                                    : pitch(0, COMFORTABLE_PITCH.y, usual.y + COMFORTABLE_AIR.y)};
    spacing.page =
        (Point){greater(problem->page.x - usual.x - PAGE_MARGIN, problem->page.x / 2),
                greater(problem->page.y - 2 * usual.y - PAGE_MARGIN, problem->page.y / 2)};
    return spacing;
}

// The geometric mean keeps wide figures from lying flat, without making them as tall as wide.
Point unit_on_page(const Spacing *spacing, Point size, double flatness, Point zoom) {
    double across =
        clamped(spacing->page.x / greater(size.x, 1), spacing->tight.x, spacing->comfortable.x);
    double steep = spacing->fixed_rows ? 0 : sqrt(STEEP_UNIT * across * sqrt(flatness));
    return (Point){zoom.x * across,
                   zoom.y * clamped(spacing->page.y / greater(size.y, 1), spacing->tight.y,
                                    greater(spacing->comfortable.y, steep))};
}

static Point between(const int *x, const int *y, int from, int to, Point unit) {
    return (Point){(x[to] - x[from]) * unit.x, (y[to] - y[from]) * unit.y};
}

static bool too_near(const Berth *one, const Berth *other, Point apart) {
    return point_distance(apart, (Point){0, 0}) < NEAREST_DOTS || rooms_meet(one, other, apart);
}

static bool grazes(Point way, Point at, const Berth *room) {
    return at.y + room->solid.top > -LINE_CLEARANCE &&
           at.y + room->solid.bottom < way.y + LINE_CLEARANCE &&
           (line_distance(way, at) < LINE_CLEARANCE || line_meets(way, at, room->solid));
}

// Down, so that equal vectors are written with equal numbers.
static double rounded(double unit) {
    return floor(unit / UNIT_GRAIN) * UNIT_GRAIN;
}

static double larger(double unit) {
    return rounded(unit * UNIT_GROWTH + UNIT_GRAIN);
}

// The axis with more of the page to spare grows, and one that the author has set only with it.
static Point grown(const Problem *problem, const Spacing *spacing, Point size, Point start,
                   Point unit) {
    Point growth = {unit.x / start.x, unit.y / start.y};
    bool wider = size.x * unit.x / spacing->page.x < size.y * unit.y / spacing->page.y;
    if ((problem->colsep > 0) != (problem->rowsep > 0))
        wider = problem->rowsep > 0;
    if (greater(growth.x / growth.y, growth.y / growth.x) > MOST_DISTORTION)
        wider = growth.x < growth.y;
    return wider ? (Point){larger(unit.x), unit.y} : (Point){unit.x, larger(unit.y)};
}

Point settle_unit(const Problem *problem, const Spacing *spacing, const EdgeVector *covers,
                  const int *x, const int *y, Point zoom) {
    int count = problem->poset->count;
    const Berth *rooms = spacing->rooms;
    double flatness = 0;
    for (int c = 0; c < covers->count; c++) {
        double slant = along(x, covers->items[c]) / (double)along(y, covers->items[c]);
        flatness += slant * slant / covers->count;
    }
    Point size = box_size(grid_span(x, y, count));
    Point start = unit_on_page(spacing, size, flatness, zoom);
    Point unit = {spacing->zooms_x ? rounded(start.x + UNIT_GRAIN)
                                   : greater(rounded(start.x), spacing->tight.x),
                  spacing->zooms_y ? rounded(start.y + UNIT_GRAIN)
                                   : greater(rounded(start.y), spacing->tight.y)};
    // Growth never brings things nearer. Neighbours on a level are parted by width alone.
    for (int v = 0; v < count; v++)
        for (int w = 0; w < v; w++)
            while (too_near(&rooms[v], &rooms[w], between(x, y, v, w, unit)))
                unit = y[v] == y[w] ? (Point){larger(unit.x), unit.y}
                                    : grown(problem, spacing, size, start, unit);
    for (int c = 0; c < covers->count; c++) {
        Edge ends = covers->items[c];
        for (int v = 0; v < count; v++)
            while (v != ends.lower && v != ends.upper &&
                   grazes(between(x, y, ends.lower, ends.upper, unit),
                          between(x, y, ends.lower, v, unit), &rooms[v]))
                unit = grown(problem, spacing, size, start, unit);
    }
    return unit;
}
