// Links are laid over the finished figure, the shortest first, and pass under what they cross.
#include "base/sort.h"
#include "layout/placed/placed.h"
#include "layout/placed/route.h"

static Obstacles figure_obstacles(Context *ctx, const Problem *problem, const Drawing *drawing) {
    Obstacles obstacles = {0};
    for (int node = 0; node < drawing->diagram.node_count; node++) {
        double berth = is_junction(&drawing->diagram, node) ? JUNCTION_BERTH : 0;
        PUSH(ctx, &obstacles,
             (Obstacle){box_around(drawing->places[node], 0, berth), NODE_CLEARANCE + berth, node});
        if (sized_node(drawing, node))
            PUSH(ctx, &obstacles, (Obstacle){node_box(drawing, node), LABEL_BERTH, node});
    }
    add_outer_labels(ctx, problem, drawing, OWNER_GAP, &obstacles);
    for (int k = 0; k < drawing->cover_labels.count; k++)
        PUSH(ctx, &obstacles, (Obstacle){drawing->cover_labels.items[k].box, LABEL_BERTH, NONE});
    return obstacles;
}

// The place at that distance from another, forward or backward.
static double place_beyond(Path path, double place, double distance, double way) {
    Point start = path_point(path, place);
    while (place > 0 && place < path.cubics &&
           point_distance(start, path_point(path, place)) < distance)
        place += way * GAP_STEP;
    return clamped(place, 0, path.cubics);
}

static void cut_link(Chart *chart, int number, DrawnLink *link) {
    Context *ctx = chart->ctx;
    int line = chart->drawing->diagram.segments.count + number;
    Path path = chart->lines.items[line].path;
    double width = chart->drawing->track_width;
    Meetings meetings = earlier_crossings(chart, line);
    double *key = NEW(ctx, double, meetings.count);
    for (int k = 0; k < meetings.count; k++)
        key[k] = meetings.items[k].place;
    const int *order = order_by_key(ctx, meetings.count, key);
    Edge ends = chart->lines.items[line].ends;
    for (int k = 0; k < meetings.count; k++) {
        Meeting meeting = meetings.items[order[k]];
        Point at = path_point(path, meeting.place);
        double half = GAP_WIDTHS * width / greater(meeting.sine, WIDEST_GAP_SINE);
        // A stub stays at either end, to carry an arrow's tip.
        half = lesser(half, lesser(box_distance(node_box(chart->drawing, ends.lower), at),
                                   box_distance(node_box(chart->drawing, ends.upper), at)) /
                                2);
        Gap gap = {number, place_beyond(path, meeting.place, half, -1),
                   place_beyond(path, meeting.place, half, 1)};
        Gap *last = link->gaps.count > 0 ? &link->gaps.items[link->gaps.count - 1] : NULL;
        if (last && gap.from <= place_beyond(path, last->to, SHORTEST_DASH * width, 1))
            last->to = greater(last->to, gap.to);
        else if (gap.from < gap.to)
            PUSH(ctx, &link->gaps, gap);
    }
}

// Its label is the obstacle `slot`.
static void route_link(Chart *chart, const Problem *problem, int number, int slot,
                       DrawnLink *link) {
    int line = chart->drawing->diagram.segments.count + number;
    Point half = problem->link_half ? problem->link_half[number] : (Point){0, 0};
    chart->obstacles.items[slot].box = EMPTY_BOX;
    Route route = find_route(chart, line, half);
    *link = (DrawnLink){.path = route.points, .box = route.label, .cramped = route.cramped};
    lay_line(chart, line, route_path(&route));
    if (half.y > 0)
        chart->obstacles.items[slot].box = route.label;
}

// Unlike path_bounds, for a path that need not rise.
static Box link_bounds(const Drawing *drawing, int number) {
    Path path = link_path(drawing, number);
    Box bounds = EMPTY_BOX;
    for (int k = 0; k <= BOUNDING_POINTS * path.cubics; k++)
        bounds = box_with_point(bounds, path_point(path, k / (double)BOUNDING_POINTS));
    return box_grown(bounds, drawing->track_width / 2, drawing->track_width / 2);
}

Point given_size(const Problem *problem) {
    const Settings *settings = &problem->document->settings;
    return turned_size(problem->direction,
                       (Point){settings->width > 0 ? settings->width : INFINITY,
                               settings->height > 0 ? settings->height : INFINITY});
}

void route_links(Context *ctx, const Problem *problem, Drawing *drawing) {
    int count = problem->document->links.count;
    if (count == 0)
        return;
    Chart chart = chart_new(ctx, drawing, figure_obstacles(ctx, problem, drawing));
    chart.frame = given_size(problem);
    double *length = NEW(ctx, double, count);
    for (int k = 0; k < count; k++) {
        Link link = problem->document->links.items[k];
        length[k] = point_distance(drawing->places[link.from], drawing->places[link.to]);
        PUSH(ctx, &chart.lines, (ChartLine){{link.from, link.to}, .bounds = EMPTY_BOX});
        PUSH(ctx, &chart.obstacles, (Obstacle){EMPTY_BOX, LABEL_BERTH, NONE});
        PUSH(ctx, &drawing->links, (DrawnLink){0});
    }
    // In the second round each knows of all the others.
    const int *order = order_by_key(ctx, count, length);
    for (int round = 0; round < (count > 1 ? 2 : 1); round++)
        for (int k = 0; k < count; k++)
            route_link(&chart, problem, order[k], chart.indexed + order[k],
                       &drawing->links.items[order[k]]);
    for (int k = 0; k < count; k++) {
        cut_link(&chart, k, &drawing->links.items[k]);
        drawing->bounds = box_union(box_union(drawing->bounds, link_bounds(drawing, k)),
                                    chart.obstacles.items[chart.indexed + k].box);
    }
}
