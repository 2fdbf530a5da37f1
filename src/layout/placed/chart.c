#include "layout/placed/chart.h"

#include "geometry/pieces.h"

// For a track, and for a link, which should be seen to have nothing to do with what it passes.
static const double wanted_air[] = {3, 7}, running_distance[] = {2, 4.5};
// A link may cross more freely: it has its gaps, and a long way round would hide what it joins.
static const double crossing_cost[] = {40, 18};

static int pieces_for(Path path) {
    double longest = 0;
    for (int number = 0; number < path.cubics; number++)
        longest = greater(longest,
                          point_distance(*path_cubic(path, number), path_cubic(path, number)[3]));
    return (int)clamped(longest / PIECE_LENGTH, FEWEST_PIECES, MOST_PIECES);
}

// Unlike flatten_finely it divides straight lines too, so that a piece tells its place.
static void divide_path(Context *ctx, Path path, int per_cubic, Polyline *line) {
    line->count = 0;
    for (int k = 0; k <= per_cubic * path.cubics; k++)
        PUSH(ctx, line, path_point(path, k / (double)per_cubic));
}

void add_outer_labels(Context *ctx, const Problem *problem, const Drawing *drawing, double margin,
                      Obstacles *obstacles) {
    for (int e = 0; e < drawing->diagram.element_count; e++)
        if (has_label(drawing, e) && !is_boxed(drawing, e))
            PUSH(ctx, obstacles, (Obstacle){drawing->boxes[e], margin, NONE});
    for (int k = 0; drawing->side_boxes && k < problem->document->side_labels.count; k++)
        if (drawing->side_boxes[k].right > drawing->side_boxes[k].left)
            PUSH(ctx, obstacles, (Obstacle){drawing->side_boxes[k], margin, NONE});
}

Chart chart_new(Context *ctx, const Drawing *drawing, Obstacles obstacles) {
    Chart chart = {ctx, drawing, obstacles, .indexed = obstacles.count,
                   .frame = {INFINITY, INFINITY}};
    Point *centres = NEW(ctx, Point, obstacles.count);
    for (int k = 0; k < obstacles.count; k++) {
        Obstacle obstacle = obstacles.items[k];
        Point size = box_size(obstacle.box);
        centres[k] = box_centre(obstacle.box);
        chart.reach = (Point){greater(chart.reach.x, size.x / 2 + obstacle.margin),
                              greater(chart.reach.y, size.y / 2 + obstacle.margin)};
    }
    chart.nearby = nearby_new(ctx, (Scene){.point_count = obstacles.count, .points = centres});
    for (int s = 0; s < drawing->diagram.segments.count; s++) {
        PUSH(ctx, &chart.lines, (ChartLine){.ends = drawing->diagram.segments.items[s]});
        lay_line(&chart, s, segment_path(drawing, s));
    }
    return chart;
}

void lay_line(Chart *chart, int line, Path path) {
    ChartLine *laid = &chart->lines.items[line];
    laid->path = path;
    laid->bounds = path.cubics > 0 ? points_bounds(path.points, 3 * path.cubics + 1) : EMPTY_BOX;
    laid->flat.count = 0;
}

// NULL unless the line may reach into the box.
static const Polyline *line_within(Chart *chart, int line, Box box) {
    ChartLine *laid = &chart->lines.items[line];
    chart->work++;
    if (!boxes_meet(laid->bounds, box))
        return NULL;
    if (laid->flat.count == 0)
        flatten_finely(chart->ctx, laid->path, pieces_for(laid->path), &laid->flat);
    return &laid->flat;
}

static void find_obstacles(Chart *chart, Box box) {
    Box centres = box_grown(box, chart->reach.x, chart->reach.y);
    chart->work += nearby_find(chart->ctx, &chart->nearby, centres, &chart->found);
    for (int k = chart->indexed; k < chart->obstacles.count; k++)
        PUSH(chart->ctx, &chart->found, k);
}

// To the nearest piece, if that is less than `most`.
static double distance_to_box(const Polyline *line, Box box, double most, const Point **nearest) {
    Box around = box_grown(box, most, most);
    for (const Point *piece = line->items; piece + 1 < line->items + line->count; piece++) {
        double distance =
            boxes_meet(piece_bounds(piece), around) ? piece_box_distance(piece, box) : most;
        if (distance < most) {
            most = distance;
            *nearest = piece;
        }
    }
    return most;
}

static double cost_of_shape(const Polyline *line) {
    double cost = -DETOUR_COST * point_distance(line->items[0], line->items[line->count - 1]);
    for (const Point *piece = line->items; piece + 1 < line->items + line->count; piece++) {
        double length = point_distance(piece[0], piece[1]);
        double turn = piece == line->items
                          ? 0
                          : point_distance(piece_direction(piece - 1), piece_direction(piece));
        cost += DETOUR_COST * length + BENDING_COST * turn * turn / greater(length, 1);
    }
    return cost;
}

static void judge_obstacles(Chart *chart, int line, Box bounds, Verdict *verdict) {
    Edge ends = chart->lines.items[line].ends;
    double air = wanted_air[is_link(chart, line)];
    find_obstacles(chart, box_grown(bounds, air, air));
    for (int k = 0; k < chart->found.count; k++) {
        Obstacle obstacle = chart->obstacles.items[chart->found.items[k]];
        if (obstacle.node == ends.lower || obstacle.node == ends.upper)
            continue;
        const Point *piece = NULL;
        double depth = obstacle.margin -
                       distance_to_box(&chart->trial, obstacle.box, obstacle.margin + air, &piece);
        chart->work += chart->trial.count;
        verdict->cost +=
            CROWDING_COST * (depth + air) * (depth + air) / air + (depth > 0 ? BLOCKED_COST : 0);
        if (depth > verdict->depth) {
            verdict->blocker = chart->found.items[k];
            verdict->depth = depth;
            verdict->heading = piece_direction(piece);
        }
    }
}

// Lines that share an end meet there by right.
static bool is_at_end(const Chart *chart, Edge ends, Point point) {
    return point_distance(point, chart->drawing->places[ends.lower]) < NODE_CLEARANCE ||
           point_distance(point, chart->drawing->places[ends.upper]) < NODE_CLEARANCE;
}

// Of the trial path with another line. Adds the crossings to `meetings`, unless that is NULL, with
// their places counted in pieces.
static void judge_pair(Chart *chart, int line, int other, Verdict *verdict, Meetings *meetings) {
    const ChartLine *laid = &chart->lines.items[other];
    const Diagram *diagram = &chart->drawing->diagram;
    Edge ends = chart->lines.items[line].ends;
    bool merges = (ends.lower == laid->ends.lower && is_junction(diagram, ends.lower)) ||
                  (ends.upper == laid->ends.upper && is_junction(diagram, ends.upper));
    double near = running_distance[is_link(chart, line)], together = 0, share;
    for (int k = 0; k + 1 < chart->trial.count; k++) {
        const Point *own = chart->trial.items + k;
        Box around = box_grown(piece_bounds(own), near, near);
        const Polyline *flat = line_within(chart, other, around);
        bool runs_along = false;
        for (int p = 0; flat && p + 1 < flat->count; p++, chart->work++) {
            const Point *piece = flat->items + p;
            if (!boxes_meet(piece_bounds(piece), around))
                continue;
            runs_along |=
                piece_squared_distance(piece, point_between(own[0], own[1], 0.5)) < near * near &&
                pieces_sine(own, piece) < SHALLOW_SINE;
            if (!pieces_cross(own, piece, &share) ||
                is_at_end(chart, ends, point_between(own[0], own[1], share)))
                continue;
            double sine = pieces_sine(own, piece);
            verdict->cost += crossing_cost[is_link(chart, line)] * (1 + (1 - sine) * (1 - sine));
            if (verdict->crossings++ == 0 && is_link(chart, line))
                verdict->cost += FIRST_CROSSING_COST;
            if (meetings)
                PUSH(chart->ctx, meetings, (Meeting){k + share, sine});
        }
        together += runs_along && !merges ? point_distance(own[0], own[1]) : 0;
    }
    double fusing = RUNNING_ALONG_COST * greater(together - HARMLESS_FUSING, 0);
    verdict->fusing += fusing;
    verdict->cost += fusing;
}

Verdict judge_path(Chart *chart, int line, Path path, double enough) {
    divide_path(chart->ctx, path, pieces_for(path), &chart->trial);
    Box bounds = points_bounds(chart->trial.items, chart->trial.count);
    Verdict verdict = {.cost = cost_of_shape(&chart->trial), .bounds = bounds, .blocker = NONE};
    judge_obstacles(chart, line, bounds, &verdict);
    double near = running_distance[is_link(chart, line)];
    for (int other = 0;
         other < chart->lines.count && verdict.cost < enough && chart->work < CHART_WORK; other++)
        if (other != line && line_within(chart, other, box_grown(bounds, near, near)))
            judge_pair(chart, line, other, &verdict, NULL);
    return verdict;
}

Meetings earlier_crossings(Chart *chart, int line) {
    Meetings meetings = {0};
    divide_path(chart->ctx, chart->lines.items[line].path, PIECES_FOR_GAPS, &chart->trial);
    for (int other = 0; other < line; other++)
        if (line_within(chart, other, chart->lines.items[line].bounds))
            judge_pair(chart, line, other, &(Verdict){0}, &meetings);
    for (int k = 0; k < meetings.count; k++)
        meetings.items[k].place /= PIECES_FOR_GAPS;
    return meetings;
}

int count_intruders(Chart *chart, int line, Box box, double air) {
    Box around = box_grown(box, air, air);
    int count = 0;
    find_obstacles(chart, around);
    for (int k = 0; k < chart->found.count; k++)
        count += boxes_meet(chart->obstacles.items[chart->found.items[k]].box, around);
    for (int other = 0; other < chart->lines.count; other++) {
        const Polyline *flat = other == line ? NULL : line_within(chart, other, around);
        const Point *piece;
        count += flat && distance_to_box(flat, box, air, &piece) < air;
    }
    return count;
}
