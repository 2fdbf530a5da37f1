// Best-first search over lists of waypoints. Each list stands for the spline through it, and that
// curve itself is judged. One that runs into something is tried again with a waypoint on either
// side of it; one that is clear, with its waypoints shifted. Plain bows compete from the start.
#include "geometry/pieces.h"
#include "layout/route/route.h"

#include "base/numbers.h"
#include <string.h>

enum { MOST_WAYPOINTS = 12 };

typedef struct {
    Point via[MOST_WAYPOINTS];
    bool fixed[MOST_WAYPOINTS];
    int count;
    Verdict verdict;
    bool expanded;
} Course;

typedef struct {
    LineRouter *router;
    int line;
    double side;
    Point from, to, axis; // waypoints follow each other along the axis
    VECTOR(Course) courses;
    Verdict best;
} Search;

void lay_path(LineRouter *router, int line, Path path) {
    Context *ctx = router->finder.ctx;
    int count = path.cubics > 0 ? 3 * path.cubics + 1 : 0;
    router->paths[line].count = 0;
    for (int k = 0; k < count; k++)
        PUSH(ctx, &router->paths[line], path.points[k]);
    router->bounds[line] = points_bounds(path.points, count);
    router->flat[line].count = 0;
}

static double cost_of_shape(const Polyline *line, double side, bool must_bow) {
    Point from = line->items[0], to = line->items[line->count - 1];
    double cost = -point_distance(from, to), least = 0, most = 0;
    for (const Point *piece = line->items; piece + 1 < line->items + line->count; piece++) {
        double length = point_distance(piece[0], piece[1]);
        double turn = piece == line->items ? 0
                                           : point_distance(direction_to(piece[-1], piece[0]),
                                                            direction_to(piece[0], piece[1]));
        cost += length + BENDING_COST * turn * turn / greater(length, 1);
        double bow =
            side * dot_product(point_minus(*piece, from), right_of(direction_to(from, to)));
        least = lesser(least, bow);
        most = greater(most, bow);
    }
    return cost + (least < -UPRIGHT_RUN || (must_bow && most < 2 * GOOD_AIR) ? BLOCKED_COST : 0);
}

static void pass_obstacle(LineRouter *router, Box box, double margin, double air, bool blocks,
                          Verdict *verdict) {
    const Polyline *line = &router->trial;
    Box around = box_grown(box, margin + air, margin + air);
    double distance = margin + air;
    Point heading = {0, 1};
    for (const Point *piece = line->items; piece + 1 < line->items + line->count; piece++) {
        if (!boxes_meet(piece_bounds(piece), around))
            continue;
        double apart = greater(separate_from_piece(box, piece, box_centre(box)).distance, 0);
        heading = apart < distance ? direction_to(piece[0], piece[1]) : heading;
        distance = lesser(distance, apart);
    }
    router->finder.work += line->count;
    double depth = margin - distance;
    verdict->cost += NEARNESS_COST * (depth + air) * (depth + air) / air +
                     (depth > 0 && blocks ? BLOCKED_COST : 0);
    if (blocks && depth > verdict->depth) {
        verdict->depth = depth;
        verdict->obstacle = box_grown(box, margin, margin);
        verdict->heading = heading;
    }
}

static void pass_obstacles(LineRouter *router, int line, Box bounds, Verdict *verdict) {
    ClashFinder *finder = &router->finder;
    const Drawing *drawing = finder->drawing;
    bool link = is_link(drawing, line);
    // A link should be seen to have nothing to do with what it passes.
    double air = link ? 2 * GOOD_AIR : GOOD_AIR;
    gather_near(finder, box_grown(bounds, NODE_CLEARANCE + air, NODE_CLEARANCE + air));
    for (int k = 0; k < finder->nodes.count; k++) {
        int node = finder->nodes.items[k];
        if (ends_at(drawing, line, node))
            continue;
        pass_obstacle(router, box_around(drawing->places[node], 0, 0), NODE_CLEARANCE,
                      is_junction(&drawing->diagram, node) ? 2 * air : air, true, verdict);
        // On a grid the labels get their room afterwards, when all of it grows.
        if (sized_node(drawing, node) && !drawing->keeps_angles)
            pass_obstacle(router, node_box(drawing, node), LABEL_CLEARANCE, air, true, verdict);
    }
    for (int k = 0; k < finder->labels.count && (link || router->labels_block); k++) {
        const Label *label = &drawing->labels.items[finder->labels.items[k]];
        if (label->position != NONE && !(stands_by_line(label) && label->owner == line))
            pass_obstacle(router, label->box, SAME_PLACE + ROUTE_TOLERANCE, air,
                          router->labels_block, verdict);
    }
}

Verdict judge_path(LineRouter *router, int line, Path path, double side, double enough) {
    ClashFinder *finder = &router->finder;
    const Drawing *drawing = finder->drawing;
    flatten_closely(finder->ctx, path, &router->trial);
    Box bounds = points_bounds(router->trial.items, router->trial.count);
    Verdict verdict = {.cost = cost_of_shape(&router->trial, side, router->must_bow) +
                               DIVERSION_COST * (path.cubics - 1)};
    pass_obstacles(router, line, bounds, &verdict);
    bool link = is_link(drawing, line);
    int crossings = 0;
    double near = link ? GOOD_AIR : TRACK_MARGIN;
    for (int other = 0;
         other < line_count(drawing) && verdict.cost < enough && finder->work < CLASH_WORK;
         other++, finder->work++) {
        if (other == line || !boxes_meet(router->bounds[other], box_grown(bounds, near, near)))
            continue;
        if (router->flat[other].count == 0)
            flatten_closely(finder->ctx,
                            (Path){router->paths[other].items, router->paths[other].count / 3},
                            &router->flat[other]);
        Contact *contact = &router->contact;
        contact->together = contact->crossings.count = 0;
        finder->work +=
            find_contact_anywhere(finder->ctx, &router->trial, &router->flat[other], near, contact);
        for (int k = 0; k < contact->crossings.count; k++) {
            double flatness = 1 - contact->crossings.items[k].sine;
            // A link that could stay outside the figure should.
            verdict.cost +=
                DIVERSION_COST * (1 + flatness * flatness + (link && crossings++ == 0 ? 3 : 0));
        }
        double fusing =
            lines_merge(drawing, line, other)
                ? 0
                : NEARNESS_COST * greater(contact->together - HARMLESS_FUSING - 2 * near, 0);
        // However short it is, a line must not hide behind another.
        if (fusing > 0 && 2 * contact->together > point_distance(path.points[0], path_end(path)))
            fusing += BLOCKED_COST;
        verdict.fusing += fusing;
        verdict.cost += fusing;
    }
    return verdict;
}

static bool was_tried(const Search *search, const Course *course) {
    for (const Course *tried = search->courses.items;
         tried < search->courses.items + search->courses.count; tried++) {
        bool same = tried->count == course->count;
        for (int k = 0; same && k < course->count; k++)
            same = point_distance(tried->via[k], course->via[k]) < 1;
        if (same)
            return true;
    }
    return false;
}

static void try_course(Search *search, Course course) {
    Point knots[MOST_WAYPOINTS + 2], points[3 * MOST_WAYPOINTS + 4];
    knots[0] = search->from;
    memcpy(knots + 1, course.via, (size_t)course.count * sizeof *knots);
    knots[course.count + 1] = search->to;
    Path path = {points, course.count + 1};
    if (was_tried(search, &course) ||
        !trace_line(search->router->finder.drawing, search->line, knots, path.cubics, points))
        return;
    Verdict *best = &search->best;
    course.verdict = judge_path(search->router, search->line, path, search->side,
                                best->depth > 0 ? INFINITY : best->cost);
    // A clear curve beats a blocked one at any cost. Rounding must not decide between mirror
    // images.
    int lead = (best->depth > 0) - (course.verdict.depth > 0);
    if (lead > 0 || (lead == 0 && course.verdict.cost < best->cost - SAME_PLACE)) {
        *best = course.verdict;
        lay_path(search->router, search->line, path);
    }
    course.expanded = false;
    PUSH(search->router->finder.ctx, &search->courses, course);
}

// The waypoint replaces those that are about as far along, unless they are the author's.
static Course with_waypoint(const Search *search, const Course *base, Point waypoint) {
    Course course = {0};
    for (int k = 0, added = 0; k <= base->count && course.count + 1 < MOST_WAYPOINTS; k++) {
        double ahead = k == base->count
                           ? INFINITY
                           : dot_product(point_minus(base->via[k], waypoint), search->axis);
        if (ahead > 0 && !added++)
            course.via[course.count++] = waypoint;
        if (k < base->count && (base->fixed[k] || fabs(ahead) > 2 * GOOD_AIR)) {
            course.fixed[course.count] = base->fixed[k];
            course.via[course.count++] = base->via[k];
        }
    }
    return course;
}

static void try_waypoint(Search *search, const Course *base, Point waypoint) {
    if (base->count + 2 < MOST_WAYPOINTS)
        try_course(search, with_waypoint(search, base, waypoint));
}

// A slanting curve goes round a corner of the box, and any other past the middle of a side.
static void try_round_obstacle(Search *search, const Course *course) {
    Box box = course->verdict.obstacle;
    for (int side = -1; side <= 1; side += 2) {
        Point away = scaled(right_of(course->verdict.heading), (Point){side, side});
        Point rim =
            box_nearest(box, point_moved(box_centre(box), scaled(away, box_size(box)), 1.5));
        for (int k = 0; k < 3; k++)
            try_waypoint(search, course, point_moved(rim, away, SAME_PLACE + GOOD_AIR * k * k));
    }
}

static void try_shifts(Search *search, const Course *course) {
    for (int k = 0; k < course->count; k++)
        for (int way = 0; way < 4 && !course->fixed[k]; way++) {
            Course shifted = *course;
            shifted.via[k] =
                point_moved(course->via[k], way % 2 ? search->axis : right_of(search->axis),
                            way < 2 ? GOOD_AIR : -GOOD_AIR);
            try_course(search, shifted);
        }
}

// A link also tries squarer bows, which get out from behind what stands next to its ends.
static void try_bows(Search *search, const Course *base) {
    Point right = right_of(direction_to(search->from, search->to));
    double length = point_distance(search->from, search->to);
    for (int k = 1; k <= 3 || GOOD_AIR * k * k < length; k++)
        for (int side = 1; side >= -1; side -= 2) {
            double bow = side * GOOD_AIR * k * k;
            try_waypoint(search, base,
                         point_moved(point_between(search->from, search->to, 0.5), right, bow));
            if (!is_link(search->router->finder.drawing, search->line) || k < 2)
                continue;
            Course half = with_waypoint(
                search, base,
                point_moved(point_between(search->from, search->to, 0.2), right, bow));
            try_waypoint(search, &half,
                         point_moved(point_between(search->from, search->to, 0.8), right, bow));
        }
}

static bool expand_cheapest(Search *search) {
    Course *cheapest = NULL;
    for (Course *c = search->courses.items; c < search->courses.items + search->courses.count; c++)
        if (!c->expanded && (!cheapest || c->verdict.cost < cheapest->verdict.cost - SAME_PLACE))
            cheapest = c;
    if (!cheapest)
        return false;
    cheapest->expanded = true;
    Course course = *cheapest; // the list is about to grow
    (course.verdict.depth > 0 ? try_round_obstacle : try_shifts)(search, &course);
    return true;
}

void search_route(LineRouter *router, int line, PointVector fixed, double side) {
    if (fixed.count + 2 >= MOST_WAYPOINTS)
        return;
    Path path = {router->paths[line].items, router->paths[line].count / 3};
    Search search = {router,         line,
                     side,           path.points[0],
                     path_end(path), .best = judge_path(router, line, path, side, INFINITY)};
    search.axis = direction_to(search.from, search.to);
    if (must_rise(router->finder.drawing, line) && search.axis.y >= CLEAR_SINE)
        search.axis = (Point){0, 1};
    Course base = {.count = fixed.count};
    for (int k = 0; k < fixed.count; k++) {
        base.via[k] = fixed.items[k];
        base.fixed[k] = true;
    }
    try_course(&search, base);
    expand_cheapest(&search);
    try_bows(&search, &base);
    int enough = search.courses.count + ROUTE_TRIALS;
    while (search.courses.count < (search.best.depth > 0 ? ROUTE_TRIALS * ROUTE_TRIALS : enough) &&
           router->finder.work < CLASH_WORK && expand_cheapest(&search))
        continue;
    mem_free(router->finder.ctx, search.courses.items);
}
