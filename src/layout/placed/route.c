// Best-first search over lists of waypoints. Each list stands for the spline through it, and that
// curve itself is judged. One that runs into something is tried again with a waypoint on either
// side of it; one that is clear, with its waypoints shifted. Plain arches, as TikZ's `bend left`
// draws them, compete from the start.
//
// The spline rises along an axis: its own chord for a link or a flat cover, and else the vertical.
#include "layout/placed/route.h"

#include "base/numbers.h"
#include "geometry/pieces.h"
#include "layout/layered/places/curve.h"
#include <assert.h>

static const double detours[] = {0.7, 3, 10};              // beyond an obstacle's margin
static const double bows[] = {7, 14, 24, 38, 58, 90, 140}; // from the middle of the chord
// Links have steeper arches too, the last of which gets out from behind the label of a dot.
static const double insets[] = {0.3, 0.1, -0.1};
static const double label_shares[] = {0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85};

typedef struct {
    Point via[MOST_WAYPOINTS]; // in the order of the axis
    int count;
    double bow, inset; // of an arch, which has no waypoints: its height, and its handles' share
    Verdict verdict;
    bool expanded;
} Course;

typedef struct {
    Chart *chart;
    int line;
    Knot from, to;
    Point axis, half;
    VECTOR(Course) courses;
    Route best;
} RouteSearch;

// Turns the axis upright, and back.
static Point to_axis(const RouteSearch *search, Point p) {
    Point axis = search->axis;
    return (Point){p.x * axis.y - p.y * axis.x, p.x * axis.x + p.y * axis.y};
}

static Point from_axis(const RouteSearch *search, Point p) {
    Point axis = search->axis;
    return (Point){p.x * axis.y + p.y * axis.x, p.y * axis.y - p.x * axis.x};
}

static Point aside(Point point, Point heading, double distance) {
    return (Point){point.x + heading.y * distance, point.y - heading.x * distance};
}

static void trace_arch(const RouteSearch *search, const Course *course, Point *cubic) {
    cubic[0] = search->from.at;
    cubic[3] = search->to.at;
    Point heading = piece_direction((Point[]){cubic[0], cubic[3]});
    double swing = course->bow * 4 / 3;
    cubic[1] = aside(point_between(cubic[0], cubic[3], course->inset), heading, swing);
    cubic[2] = aside(point_between(cubic[3], cubic[0], course->inset), heading, swing);
}

// Fills in 3 * course->count + 4 points. False if the waypoints do not advance along the axis.
static bool trace(const RouteSearch *search, const Course *course, Point *points) {
    if (course->bow != 0) {
        trace_arch(search, course, points);
        return true;
    }
    Knot knots[MOST_WAYPOINTS + 2];
    int cubics = course->count + 1, last = 3 * cubics;
    for (int k = 0; k <= cubics; k++) {
        knots[k] = k == 0        ? search->from
                   : k == cubics ? search->to
                                 : (Knot){.kind = KNOT_BEND, .at = course->via[k - 1], .reach = 1};
        knots[k].at = to_axis(search, knots[k].at);
        if (k > 0 && cubics > 1 && knots[k].at.y < knots[k - 1].at.y + LEAST_ADVANCE)
            return false;
    }
    for (int k = 1; k < cubics; k++)
        knots[k].slant = slant_through(knots[k - 1].at, knots[k].at, knots[k + 1].at);
    for (int k = 0; k < cubics; k++)
        join_knots(knots[k], knots[k + 1], points + (ptrdiff_t)3 * k);
    bool straight = cubic_is_straight(points);
    for (int k = 0; k <= last; k++)
        points[k] = from_axis(search, points[k]);
    points[0] = points[straight ? 1 : 0] = search->from.at;
    points[last] = points[straight ? 2 : last] = search->to.at;
    return true;
}

static bool rises(Path path) {
    for (int number = 0; number < path.cubics; number++) {
        const Point *cubic = path_cubic(path, number);
        if (!cubic_is_straight(cubic) && (lesser(cubic[1].y, cubic[2].y) <= cubic[0].y ||
                                          greater(cubic[1].y, cubic[2].y) >= cubic[3].y))
            return false;
    }
    return true;
}

static bool passes_through(Path path, Box box) {
    Point piece[] = {path.points[0], path.points[0]};
    for (int k = 1; k <= LABEL_SAMPLES; k++) {
        piece[k % 2] = path_point(path, k * path.cubics / (double)LABEL_SAMPLES);
        if (boxes_meet(piece_bounds(piece), box_grown(box, TIGHT_AIR, TIGHT_AIR)) &&
            piece_box_distance(piece, box) < TIGHT_AIR)
            return true;
    }
    return false;
}

// Positive on the right: the outside of a bow, else above a flat link, else away from the middle.
static double label_side(const RouteSearch *search, Path path) {
    Point middle = path_point(path, path.cubics / 2.0);
    double bulge = to_axis(search, middle).x - to_axis(search, search->from.at).x;
    if (fabs(bulge) > 1)
        return copysign(1, bulge);
    if (fabs(search->axis.x) > fabs(search->axis.y))
        return copysign(1, -search->axis.x);
    double centre = box_centre(element_span(search->chart->drawing)).x;
    return copysign(1, (middle.x + SAME_PLACE - centre) * search->axis.y);
}

static double cost_of_overhang(const Chart *chart, Box box) {
    Point size = box_size(box_union(chart->drawing->bounds, box));
    Point own = box_size(chart->drawing->bounds);
    bool beyond =
        size.x > greater(chart->frame.x, own.x) || size.y > greater(chart->frame.y, own.y);
    return beyond ? BEYOND_FRAME_COST : 0;
}

// Returns the cost of the best position.
static double place_label(const RouteSearch *search, Path path, Box *label) {
    double least = INFINITY, side = label_side(search, path);
    for (int k = 0; k < 2 * COUNT_OF(label_shares) && k * LABEL_STEP_COST < least; k++) {
        double place = label_shares[k / 2] * path.cubics;
        Point heading = path_direction(path, place), half = search->half;
        double distance = fabs(heading.y) * half.x + fabs(heading.x) * half.y + OWNER_GAP;
        Point centre = aside(path_point(path, place), heading, (k % 2 ? -side : side) * distance);
        Box box = box_around(centre, half.x, half.y);
        int intruders = count_intruders(search->chart, search->line, box, LEAST_LEAD) +
                        passes_through(path, box);
        double cost =
            k * LABEL_STEP_COST + intruders * INTRUDER_COST + cost_of_overhang(search->chart, box);
        if (cost < least) {
            least = cost;
            *label = box;
        }
    }
    return least;
}

static void keep_path(RouteSearch *search, Path path) {
    search->best.points.count = 0;
    for (int k = 0; k <= 3 * path.cubics; k++)
        PUSH(search->chart->ctx, &search->best.points, path.points[k]);
}

static void try_course(RouteSearch *search, Course course) {
    Point points[3 * MOST_WAYPOINTS + 4];
    Path path = {points, course.count + 1};
    if (!trace(search, &course, points) ||
        (search->courses.count > 0 && !is_link(search->chart, search->line) && !rises(path)))
        return;
    Route *best = &search->best;
    Verdict *verdict = &course.verdict;
    *verdict = judge_path(search->chart, search->line, path, best->cramped ? INFINITY : best->cost);
    verdict->cost +=
        (course.count > 0 || course.bow != 0) * CURVING_COST + course.count * WAYPOINT_COST;
    verdict->cost +=
        cost_of_overhang(search->chart, box_grown(verdict->bounds, TRACK_WIDTH, TRACK_WIDTH));
    // A clear curve beats a blocked one at any cost.
    int lead = (best->blocker != NONE) - (verdict->blocker != NONE);
    Box label = {0};
    double label_cost = 0;
    if (search->half.y > 0 && (lead > 0 || verdict->cost < best->cost))
        label_cost = place_label(search, path, &label);
    verdict->cost += label_cost;
    if (search->courses.count == 0 || lead > 0 ||
        (lead == 0 && verdict->cost < best->cost - SAME_COST)) {
        *best = (Route){best->points, label, verdict->blocker,
                        verdict->blocker != NONE || label_cost >= INTRUDER_COST, verdict->cost};
        keep_path(search, path);
    }
    course.expanded = false;
    PUSH(search->chart->ctx, &search->courses, course);
}

static void try_via(RouteSearch *search, const Course *base, Point waypoint) {
    if (base->count == MOST_WAYPOINTS)
        return;
    Course course = {0};
    double height = to_axis(search, waypoint).y;
    for (int k = 0; k < base->count; k++)
        if (to_axis(search, base->via[k]).y < height - SAME_WAYPOINT)
            course.via[course.count++] = base->via[k];
    course.via[course.count++] = waypoint;
    for (int k = 0; k < base->count; k++)
        if (to_axis(search, base->via[k]).y > height + SAME_WAYPOINT)
            course.via[course.count++] = base->via[k];
    for (int c = 0; c < search->courses.count; c++) {
        const Course *tried = &search->courses.items[c];
        bool same = tried->count == course.count;
        for (int k = 0; same && k < course.count; k++)
            same = point_distance(tried->via[k], course.via[k]) < 1;
        if (same)
            return;
    }
    try_course(search, course);
}

// A slanting curve goes round a corner of the box, and any other past the middle of a side.
static void try_round_blocker(RouteSearch *search, const Course *course) {
    Obstacle obstacle = search->chart->obstacles.items[course->verdict.blocker];
    Point heading = course->verdict.heading, centre = box_centre(obstacle.box);
    Point size = box_size(obstacle.box);
    for (int side = -1; side <= 1; side += 2) {
        Point rim = {centre.x + size.x / 2 * clamped(3 * side * heading.y, -1, 1),
                     centre.y - size.y / 2 * clamped(3 * side * heading.x, -1, 1)};
        for (int k = 0; k < COUNT_OF(detours); k++)
            try_via(search, course, aside(rim, heading, side * (obstacle.margin + detours[k])));
    }
}

static void try_arch(RouteSearch *search, double bow, double inset) {
    for (int c = 0; c < search->courses.count; c++)
        if (search->courses.items[c].bow == bow && search->courses.items[c].inset == inset)
            return;
    try_course(search, (Course){.bow = bow, .inset = inset});
}

static void try_shifts(RouteSearch *search, const Course *course) {
    for (int side = -1; side <= 1 && course->bow != 0; side += 2)
        try_arch(search, course->bow + side * WAYPOINT_SHIFT, course->inset);
    for (int k = 0; k < course->count; k++)
        for (int side = -1; side <= 1; side += 2) {
            try_via(search, course, aside(course->via[k], search->axis, side * WAYPOINT_SHIFT));
            Point across = {search->axis.y, -search->axis.x};
            try_via(search, course, aside(course->via[k], across, side * WAYPOINT_SHIFT));
        }
}

static void try_bows(RouteSearch *search) {
    Point chord[] = {search->from.at, search->to.at};
    Point middle = point_between(chord[0], chord[1], 0.5);
    double length = point_distance(chord[0], chord[1]);
    bool may_arch = search->from.kind == KNOT_ELEMENT && search->to.kind == KNOT_ELEMENT;
    for (int k = 0; k < COUNT_OF(bows) && (k < 3 || bows[k] < length); k++)
        for (int side = 1; side >= -1; side -= 2) {
            for (int n = 0;
                 may_arch && n < (is_link(search->chart, search->line) ? COUNT_OF(insets) : 1); n++)
                try_arch(search, side * bows[k], insets[n]);
            if (!may_arch)
                try_via(search, &(Course){0},
                        aside(middle, piece_direction(chord), side * bows[k]));
        }
}

static bool expand_cheapest(RouteSearch *search) {
    Course *cheapest = NULL;
    for (Course *c = search->courses.items; c < search->courses.items + search->courses.count; c++)
        if (!c->expanded && (!cheapest || c->verdict.cost < cheapest->verdict.cost - SAME_COST))
            cheapest = c;
    if (!cheapest)
        return false;
    cheapest->expanded = true;
    Course course = *cheapest; // the list is about to grow
    if (course.verdict.blocker != NONE)
        try_round_blocker(search, &course);
    else
        try_shifts(search, &course);
    return true;
}

static Knot end_knot(const Drawing *drawing, int node) {
    return (Knot){.kind = is_junction(&drawing->diagram, node) ? KNOT_JUNCTION : KNOT_ELEMENT,
                  .at = drawing->places[node],
                  .reach = 1};
}

static RouteSearch search_new(Chart *chart, int line, Point half) {
    Edge ends = chart->lines.items[line].ends;
    Knot from = end_knot(chart->drawing, ends.lower), to = end_knot(chart->drawing, ends.upper);
    Point axis = piece_direction((Point[]){from.at, to.at});
    bool is_flat = from.kind == KNOT_ELEMENT && to.kind == KNOT_ELEMENT && axis.y < FLAT_SINE;
    axis = is_link(chart, line) || is_flat ? axis : (Point){0, 1};
    return (RouteSearch){chart, line, from, to, axis, half, .best = {.cost = INFINITY}};
}

Route direct_route(Chart *chart, int line) {
    RouteSearch search = search_new(chart, line, (Point){0, 0});
    Point points[4];
    trace(&search, &(Course){0}, points);
    keep_path(&search, (Path){points, 1});
    return search.best;
}

static void search_on(RouteSearch *search) {
    int usual = is_link(search->chart, search->line) ? LINK_TRIALS : TRACK_TRIALS;
    expand_cheapest(search);
    try_bows(search);
    while (search->courses.count < (search->best.blocker != NONE ? MOST_TRIALS : usual) &&
           expand_cheapest(search))
        continue;
}

Route find_route(Chart *chart, int line, Point half) {
    RouteSearch search = search_new(chart, line, half);
    try_course(&search, (Course){0});
    assert(search.courses.count == 1);
    // A track does not swerve merely to save crossings.
    Verdict direct = search.courses.items[0].verdict;
    double at_stake = is_link(chart, line) ? direct.cost : direct.fusing;
    if (search.best.cramped || at_stake > CURVING_COST)
        search_on(&search);
    // Along the vertical every spline rises, so more of them can be tried.
    if (search.best.blocker != NONE && !is_link(chart, line) && search.axis.x != 0) {
        search.axis = (Point){0, 1};
        search.courses.count = 1;
        search.courses.items[0].expanded = false;
        search_on(&search);
    }
    mem_free(chart->ctx, search.courses.items);
    return search.best;
}
