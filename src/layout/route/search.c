// Best-first search over lists of waypoints. Each list stands for the spline through it, and that
// curve itself is judged. One that runs into something is tried again with a waypoint on either
// side of it; one that is clear, with its waypoints shifted. Plain bows compete from the start.
#include "layout/route/route.h"

enum { MOST_KNOTS = 13 };

typedef struct {
    double cost;
    double fusing; // the part of the cost that is for running along other lines
    double depth;  // of the worst obstacle within its margin, or zero
    Box obstacle;  // that one, grown by its margin,
    Point heading; // and the direction of the path there
} Verdict;

typedef struct {
    Point knots[MOST_KNOTS];
    bool fixed[MOST_KNOTS]; // the ends, and the author's points
    int count;
    Verdict verdict;
    bool expanded;
} Course;

typedef struct {
    LineRouter *router;
    const Drawing *drawing;
    int line;
    double side;   // +1 or -1 if it should bow to its right or its left, and else zero
    bool must_bow; // since the author has bent it
    Point axis;    // along which its waypoints follow each other
    VECTOR(Course) courses;
    Verdict best;
    Polyline trial;
    Contact contact;
} Search;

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

static void pass_obstacle(Search *search, Box box, double margin, double air, bool blocks,
                          Verdict *verdict) {
    const Polyline *line = &search->trial;
    Box around = box_padded(box, margin + air);
    double distance = margin + air;
    Point heading = {0, 1};
    for (const Point *piece = line->items; piece + 1 < line->items + line->count; piece++) {
        if (!boxes_meet(piece_bounds(piece), around))
            continue;
        double apart = greater(separate_from_piece(box, piece, box_centre(box)).distance, 0);
        heading = apart < distance ? direction_to(piece[0], piece[1]) : heading;
        distance = lesser(distance, apart);
    }
    search->router->finder.work += line->count;
    double depth = margin - distance;
    verdict->cost += NEARNESS_COST * (depth + air) * (depth + air) / air +
                     (depth > 0 && blocks ? BLOCKED_COST : 0);
    if (blocks && depth > verdict->depth) {
        verdict->depth = depth;
        verdict->obstacle = box_padded(box, margin);
        verdict->heading = heading;
    }
}

static void pass_obstacles(Search *search, Box bounds, Verdict *verdict) {
    ClashFinder *finder = &search->router->finder;
    const Drawing *drawing = search->drawing;
    bool link = is_link(drawing, search->line), labels_block = search->router->labels_block;
    // A link should be seen to have nothing to do with what it passes.
    double air = link ? 2 * GOOD_AIR : GOOD_AIR;
    gather_near(finder, box_padded(bounds, NODE_CLEARANCE + air));
    for (int k = 0; k < finder->nodes.count; k++) {
        int node = finder->nodes.items[k];
        if (ends_at(drawing, search->line, node))
            continue;
        pass_obstacle(search, box_around(drawing->places[node], 0, 0), NODE_CLEARANCE,
                      is_junction(&drawing->diagram, node) ? 2 * air : air, true, verdict);
        // On a grid the labels get their room afterwards, when all of it grows.
        if (sized_node(drawing, node) && !drawing->keeps_angles)
            pass_obstacle(search, node_box(drawing, node), LABEL_CLEARANCE, air, true, verdict);
    }
    for (int k = 0; k < finder->labels.count && (link || labels_block); k++) {
        const Label *label = &drawing->labels.items[finder->labels.items[k]];
        if (label->position != NONE && !(stands_by_line(label) && label->owner == search->line))
            pass_obstacle(search, label->box, SAME_PLACE + ROUTE_TOLERANCE, air, labels_block,
                          verdict);
    }
}

// Other lines are looked at only while the cost is below `enough`.
static Verdict judge_path(Search *search, Path path, double enough) {
    LineRouter *router = search->router;
    const Drawing *drawing = search->drawing;
    flatten_closely(drawing->ctx, path, &search->trial);
    Box bounds = points_bounds(search->trial.items, search->trial.count);
    Verdict verdict = {.cost = cost_of_shape(&search->trial, search->side, search->must_bow) +
                               DIVERSION_COST * (path.cubics - 1)};
    pass_obstacles(search, bounds, &verdict);
    bool link = is_link(drawing, search->line), is_outside = link;
    double near = link ? GOOD_AIR : TRACK_MARGIN;
    int64_t *work = &router->finder.work;
    for (int other = 0; other < line_count(drawing) && verdict.cost < enough && *work < CLASH_WORK;
         other++, ++*work) {
        if (other == search->line || !boxes_meet(router->bounds[other], box_padded(bounds, near)))
            continue;
        if (router->flat[other].count == 0)
            flatten_closely(drawing->ctx, router->paths[other], &router->flat[other]);
        Contact *contact = &search->contact;
        contact->together = contact->crossings.count = 0;
        *work += find_contact_anywhere(drawing->ctx, &search->trial, &router->flat[other], near,
                                       contact);
        for (int k = 0; k < contact->crossings.count; k++, is_outside = false) {
            double flatness = 1 - contact->crossings.items[k].sine;
            // A link that could stay outside the figure should.
            verdict.cost += DIVERSION_COST * (1 + flatness * flatness + 3 * is_outside);
        }
        double fusing = NEARNESS_COST * (contact->together - HARMLESS_FUSING - 2 * near);
        if (fusing <= 0 || lines_merge(drawing, search->line, other))
            continue;
        // However short it is, a line must not hide behind another.
        if (2 * contact->together > point_distance(path.points[0], path_end(path)))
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
            same = point_distance(tried->knots[k], course->knots[k]) < 1;
        if (same)
            return true;
    }
    return false;
}

static void try_course(Search *search, Course course) {
    Context *ctx = search->drawing->ctx;
    Point points[3 * MOST_KNOTS];
    Path path = {points, course.count - 1};
    if (was_tried(search, &course) ||
        !trace_line(search->drawing, search->line, course.knots, path.cubics, points))
        return;
    Verdict *best = &search->best;
    course.verdict = judge_path(search, path, best->depth > 0 ? INFINITY : best->cost);
    // A clear curve beats a blocked one at any cost. Rounding must not decide between mirror
    // images.
    int lead = (best->depth > 0) - (course.verdict.depth > 0);
    if (lead > 0 || (lead == 0 && course.verdict.cost < best->cost - SAME_PLACE)) {
        *best = course.verdict;
        path.points = CLONE(ctx, Point, points, 3 * path.cubics + 1);
        lay_path(search->router, search->line, path);
    }
    course.expanded = false;
    PUSH(ctx, &search->courses, course);
}

// The waypoint replaces those that are about as far along, unless they are the author's.
static Course with_waypoint(const Search *search, const Course *base, Point waypoint) {
    Course course = {0};
    for (int k = 0, added = 0; k < base->count; k++) {
        double ahead = dot_product(point_minus(base->knots[k], waypoint), search->axis);
        if (k > 0 && (ahead > 0 || k + 1 == base->count) && !added++)
            course.knots[course.count++] = waypoint;
        if (base->fixed[k] || fabs(ahead) > 2 * GOOD_AIR) {
            course.fixed[course.count] = base->fixed[k];
            course.knots[course.count++] = base->knots[k];
        }
    }
    return course;
}

static void try_waypoint(Search *search, const Course *base, Point waypoint) {
    if (base->count + 1 < MOST_KNOTS)
        try_course(search, with_waypoint(search, base, waypoint));
}

// A slanting curve goes round a corner of the box, and any other past the middle of a side.
static void try_round_obstacle(Search *search, const Course *course) {
    Box box = course->verdict.obstacle;
    for (int side = -1; side <= 1; side += 2) {
        Point away = point_times(right_of(course->verdict.heading), side);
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
            Point along = way % 2 ? search->axis : right_of(search->axis);
            shifted.knots[k] = point_moved(course->knots[k], along, way < 2 ? GOOD_AIR : -GOOD_AIR);
            try_course(search, shifted);
        }
}

// A link also tries squarer bows, which get out from behind what stands next to its ends.
static void try_bows(Search *search, const Course *base) {
    Point from = base->knots[0], to = base->knots[base->count - 1];
    Point right = right_of(direction_to(from, to));
    for (int k = 1; k <= 3 || GOOD_AIR * k * k < point_distance(from, to); k++)
        for (int side = 1; side >= -1; side -= 2) {
            double bow = side * GOOD_AIR * k * k;
            try_waypoint(search, base, point_moved(point_between(from, to, 0.5), right, bow));
            if (!is_link(search->drawing, search->line) || k < 2)
                continue;
            Course half =
                with_waypoint(search, base, point_moved(point_between(from, to, 0.2), right, bow));
            try_waypoint(search, &half, point_moved(point_between(from, to, 0.8), right, bow));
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

static void search_courses(Search *search) {
    PointVector fixed = written_knots(search->router, search->line, false);
    if (fixed.count + 1 >= MOST_KNOTS)
        return;
    search->best = judge_path(search, search->router->paths[search->line], INFINITY);
    search->axis = direction_to(fixed.items[0], fixed.items[fixed.count - 1]);
    if (must_rise(search->drawing, search->line) && search->axis.y >= CLEAR_SINE)
        search->axis = (Point){0, 1};
    Course base = {.count = fixed.count};
    for (int k = 0; k < fixed.count; k++) {
        base.knots[k] = fixed.items[k];
        base.fixed[k] = true;
    }
    try_course(search, base);
    expand_cheapest(search);
    try_bows(search, &base);
    int enough = search->courses.count + ROUTE_TRIALS;
    while (search->courses.count <
               (search->best.depth > 0 ? ROUTE_TRIALS * ROUTE_TRIALS : enough) &&
           search->router->finder.work < CLASH_WORK && expand_cheapest(search))
        continue;
}

static double bow_of(Path path) {
    return fabs(path_bulge(path)) > UPRIGHT_RUN ? copysign(1, path_bulge(path)) : 0;
}

// Links that run about the same way from other starts are a family, and bow to one side.
static double side_of_family(const LineRouter *router, int line) {
    const Drawing *drawing = router->drawing;
    Point way = direction_to((Point){0, 0}, line_span(drawing, line));
    double votes = 0;
    for (int other = drawing->diagram.segments.count; other < line_count(drawing); other++) {
        Path path = router->paths[other];
        if (other != line && path.cubics > 0 && fabs(way.x) > fabs(way.y) &&
            dot_product(way, direction_to(path.points[0], path_end(path))) > M_SQRT1_2)
            votes += bow_of(path);
    }
    return (votes > 0) - (votes < 0);
}

void mend_line(LineRouter *router, int line, bool is_new) {
    const Drawing *drawing = router->drawing;
    const Route *route = router->routes[line];
    bool link = is_link(drawing, line),
         chooses = is_new && !route && !is_written_out(drawing->document);
    double side = is_plain_bend(route) ? bow_of(router->paths[line])
                  : link               ? side_of_family(router, line)
                                       : 0;
    Search search = {router, drawing, line, side, .must_bow = is_plain_bend(route)};
    Verdict verdict =
        judge_path(&search, router->paths[line], chooses || (link && !route) ? INFINITY : 0);
    if (verdict.depth > ROUTE_TOLERANCE ||
        (chooses && link ? verdict.cost : verdict.fusing) > DIVERSION_COST)
        search_courses(&search);
    FREE_EACH(drawing->ctx, search.courses.items, search.trial.items,
              search.contact.crossings.items);
}
