// The aesthetic criteria of graph drawing, as one number. Crossings, junctions and tracks that run
// together make a figure hard to follow. Order in it, a mirror symmetry or few directions, makes
// the same faults easier to bear. Uneven levels, long lines, links, labels without room and
// overhanging the page add to it. A figure whose labels collide loses to any other.
#include "layout/score.h"

#include "layout/phases.h"

static bool has_gaps(Plan plan) {
    return plan.junctions > 0 && plan.crossings > 0;
}

static double symmetry_factor(Plan plan) {
    return plan.symmetric ? SYMMETRY_DISCOUNT : 1;
}

double plan_score(Plan plan, bool has_pattern) {
    double each = 1 + CURVE_SURCHARGE * plan.curved + (has_gaps(plan) ? GAP_SURCHARGE : 0);
    return (plan.crossings * each + FEW_CROSSINGS_COST * sqrt(plan.crossings) +
            plan.junctions * JUNCTION_COST) *
           symmetry_factor(plan) *
           (has_pattern && has_gaps(plan) ? 1 + HIDDEN_PATTERN_SURCHARGE * plan.curved : 1);
}

// The distinct heights among the points, rising.
static PointVector distinct_heights(Context *ctx, const Point *points, int count) {
    const int *order = order_along(ctx, points, count, (Point){0, 1});
    PointVector kept = {0};
    for (int k = 0; k < count; k++)
        if (k == 0 || points[order[k]].y > kept.items[kept.count - 1].y + SAME_PLACE)
            PUSH(ctx, &kept, points[order[k]]);
    return kept;
}

// One for each slope among the straight segments, and one for each curve.
static int count_directions(Context *ctx, const Drawing *drawing) {
    int count = drawing->diagram.segments.count, straight = 0;
    Point *runs = NEW(ctx, Point, count);
    for (int s = 0; must_rise(drawing, s); s++)
        if (path_is_straight(line_path(drawing, s)))
            runs[straight++].y = LEVEL_GAP * line_span(drawing, s).x / line_span(drawing, s).y;
    return distinct_heights(ctx, runs, straight).count + count - straight;
}

// By how much the highest gap between levels exceeds the mean, as a share of that.
static double unevenness(Context *ctx, const Drawing *drawing) {
    PointVector levels = distinct_heights(ctx, drawing->places, drawing->diagram.element_count);
    int gaps = levels.count - 1;
    double highest = 0;
    for (int k = 0; k < gaps; k++)
        highest = greater(highest, levels.items[k + 1].y - levels.items[k].y);
    return gaps > 0 ? highest * gaps / (levels.items[gaps].y - levels.items[0].y) - 1 : 0;
}

// The cost of the ink, and of the lines that are not straight though they could be.
static double line_cost(const Drawing *drawing) {
    double cost = 0;
    for (int line = 0; line < line_count(drawing); line++) {
        Path path = line_path(drawing, line);
        Edge ends = line_ends(drawing, line);
        for (int k = 0; k < path.cubics; k++)
            cost += INK_COST * point_distance(path_cubic(path, k)[0], path_cubic(path, k)[3]);
        if (!is_junction(&drawing->diagram, max_int(ends.lower, ends.upper)) &&
            !path_is_straight(path))
            cost += BEND_COST * path.cubics;
    }
    return cost;
}

// Elements that stand between two members of a region which are level with them.
static int count_intruders(const Problem *problem, const Point *places) {
    int intruders = 0, count = problem->poset->count;
    for (int r = 0; r < problem->document->regions.count && count <= MOST_AUTO_LABELS; r++) {
        const IntVector *members = &problem->document->regions.items[r].members;
        for (int e = 0; e < count; e++) {
            bool sides[3] = {false}; // whether a member is left of it, in its place, or right
            for (const int *m = members->items; m < members->items + members->count; m++)
                sides[(places[*m].x >= places[e].x) + (places[*m].x > places[e].x)] |=
                    places[*m].y == places[e].y;
            intruders += sides[0] && !sides[1] && sides[2];
        }
    }
    return intruders;
}

typedef struct {
    Plan plan;
    double looks;     // what only the coordinates tell
    double parallels; // segments to each direction
    bool collides;
    int intruders;
} Merits;

// Returns the cost of the crossings of links, and of lines that run together; NAN if the drawing is
// too large to tell. Shallow crossings count for more.
static double count_crossings(Context *ctx, const Drawing *drawing, Plan *plan) {
    Contacts contacts = find_contacts(ctx, drawing, SCORING_WORK, false);
    double of_links = 0;
    for (int k = 0; k < contacts.crossings.count && contacts.complete; k++) {
        LineCrossing found = contacts.crossings.items[k];
        double weight = found.crossing.sine < SHALLOW_SINE ? SHALLOW_COST : 1;
        bool link = is_link(drawing, found.second);
        *(link ? &of_links : &plan->crossings) += weight;
        if (!link && !(path_is_straight(line_path(drawing, found.first)) &&
                       path_is_straight(line_path(drawing, found.second))))
            plan->curved += weight;
    }
    plan->curved /= greater(plan->crossings, 1);
    return contacts.complete ? FUSING_COST * contacts.fused + of_links / 2 : NAN;
}

static Merits examine(Context *ctx, const Drawing *drawing) {
    const Problem *problem = drawing->problem;
    const Diagram *diagram = &drawing->diagram;
    Plan plan = {.junctions = diagram->node_count - diagram->element_count};
    double tangle = drawing->may_cross ? count_crossings(ctx, drawing, &plan) : 0;
    if (isnan(tangle))
        return (Merits){.looks = NAN, .collides = drawing->flaws.collide};
    plan.symmetric = mirror_images(ctx, drawing->places, diagram->element_count, SAME_PLACE);
    Point size = box_size(drawing->labels.count > 0 ? ink_bounds(drawing) : element_span(drawing));
    double overhang = greater(size.x / problem->page.x, size.y / problem->page.y) - 1;
    // Room for labels and links can cost far more of it than their ink shows. Past the paper it
    // counts as a flaw, and past a given size it will be squeezed out again.
    bool roomy =
        drawing->routed || drawing->label_index[ROLE_COVER] || drawing->label_index[ROLE_SIDE];
    double area = AREA_COST * size.x * size.y / (PAGE.x * PAGE.y) +
                  FLAWED_LABEL_COST * is_larger(size, paper_size(problem));
    return (Merits){
        plan,
        tangle + (roomy ? area : 0) + line_cost(drawing) +
            UNEVENNESS_COST * unevenness(ctx, drawing) + OVERHANG_COST * greater(overhang, 0) +
            FLAWED_LABEL_COST * drawing->flaws.count,
        diagram->segments.count / (double)max_int(1, count_directions(ctx, drawing)),
        drawing->flaws.collide || (roomy && is_larger(size, given_or(problem->limit, size))),
        count_intruders(problem, drawing->places)};
}

static double score(Merits merits, bool has_pattern) {
    return (plan_score(merits.plan, has_pattern) + merits.looks * symmetry_factor(merits.plan)) *
           (1 + INTRUDER_SURCHARGE * merits.intruders / (merits.intruders + 1)) /
           (1 + merits.parallels / HALVING_PARALLELS);
}

int best_candidate(Context *ctx, const Candidates *candidates) {
    if (candidates->count == 1)
        return 0;
    void *scope = mem_enter(ctx);
    Merits *merits = NEW(ctx, Merits, candidates->count);
    bool has_pattern = false;
    for (int k = 0; k < candidates->count; k++) {
        merits[k] = examine(ctx, &candidates->items[k]);
        has_pattern |= shows_pattern(merits[k].plan);
    }
    int best = 0;
    for (int k = 1; k < candidates->count; k++)
        if (merits[k].collides == merits[best].collides
                ? score(merits[k], has_pattern) * CLEAR_GAIN < score(merits[best], has_pattern)
                : merits[best].collides)
            best = k;
    mem_leave(ctx, scope);
    return best;
}
