// The aesthetic criteria of graph drawing, as one number. Crossings, junctions and tracks that run
// together make a figure hard to follow. Order in it, a mirror symmetry or few directions, makes
// the same faults easier to bear. Uneven levels, long lines, links, labels without room and
// overhanging the page add to it. A figure whose labels collide loses to any other.
#include "layout/score.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <assert.h>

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

typedef struct {
    const Drawing *drawing;
    double crossings; // shallow ones count for more
    double curved;    // those of them that are not between two straight lines
    double links;     // their crossings
    double fused;     // in points
} Faults;

static bool add_faults(void *state, int first, int second, const Contact *contact) {
    Faults *faults = state;
    bool straight = path_is_straight(line_path(faults->drawing, first)) &&
                    path_is_straight(line_path(faults->drawing, second));
    for (int k = 0; k < contact->crossings.count; k++) {
        double weight = contact->crossings.items[k].sine < SHALLOW_SINE ? SHALLOW_COST : 1;
        bool link = is_link(faults->drawing, second);
        *(link ? &faults->links : &faults->crossings) += weight;
        faults->curved += straight || link ? 0 : weight;
    }
    if (!lines_merge(faults->drawing, first, second))
        faults->fused += greater(contact->together - HARMLESS_FUSING, 0);
    return true;
}

// The distinct values, rising. Returns how many there are.
static int distinct_values(Context *ctx, double *values, int count) {
    int *order = identity_order(ctx, count), kept = 0;
    const double *given = CLONE(ctx, double, values, count);
    sort_by_key(ctx, order, count, given);
    for (int k = 0; k < count; k++)
        if (kept == 0 || given[order[k]] > values[kept - 1] + SAME_PLACE)
            values[kept++] = given[order[k]];
    return kept;
}

// One for each slope among the straight segments, and one for each curve.
static int count_directions(Context *ctx, const Drawing *drawing) {
    int count = drawing->diagram.segments.count, straight = 0;
    double *run = NEW(ctx, double, count);
    for (int s = 0; s < count; s++) {
        Path path = line_path(drawing, s);
        Point from = path.points[0], to = path_end(path);
        if (path_is_straight(path) && must_rise(drawing, s))
            run[straight++] = LEVEL_GAP * (to.x - from.x) / (to.y - from.y);
    }
    return distinct_values(ctx, run, straight) + count - straight;
}

// By how much the highest gap between levels exceeds the mean, as a share of that.
static double unevenness(Context *ctx, const Drawing *drawing) {
    double *y = NEW(ctx, double, drawing->diagram.element_count), highest = 0;
    for (int e = 0; e < drawing->diagram.element_count; e++)
        y[e] = drawing->places[e].y;
    int gaps = distinct_values(ctx, y, drawing->diagram.element_count) - 1;
    for (int k = 0; k < gaps; k++)
        highest = greater(highest, y[k + 1] - y[k]);
    return gaps > 0 ? highest * gaps / (y[gaps] - y[0]) - 1 : 0;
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

static Merits examine(Context *ctx, const Problem *problem, const Drawing *drawing) {
    const Diagram *diagram = &drawing->diagram;
    Faults faults = {.drawing = drawing};
    if (drawing->may_cross && !visit_contacts(ctx, drawing, SCORING_WORK, add_faults, &faults))
        return (Merits){.looks = NAN};
    Point size = box_size(drawing->labels.count > 0 ? ink_bounds(drawing) : element_span(drawing));
    double overhang = greater(size.x / problem->page.x, size.y / problem->page.y) - 1;
    // Room for labels and links can cost far more of it than their ink shows. Past the paper it
    // counts as a flaw, and past a given size it will be squeezed out again.
    bool roomy =
        drawing->routed || drawing->label_index[ROLE_COVER] || drawing->label_index[ROLE_SIDE];
    Point paper = paper_size(problem), limit = problem->limit;
    double area = AREA_COST * size.x * size.y / (PAGE.x * PAGE.y) +
                  FLAWED_LABEL_COST * (size.x > paper.x || size.y > paper.y);
    bool squeezed = (limit.x > 0 && size.x > limit.x) || (limit.y > 0 && size.y > limit.y);
    return (Merits){
        {diagram->node_count - diagram->element_count, faults.crossings,
         faults.curved / greater(faults.crossings, 1),
         mirror_images(ctx, drawing->places, diagram->element_count, SAME_PLACE) != NULL},
        FUSING_COST * faults.fused + faults.links / 2 + (roomy ? area : 0) + line_cost(drawing) +
            UNEVENNESS_COST * unevenness(ctx, drawing) + OVERHANG_COST * greater(overhang, 0),
        diagram->segments.count / (double)max_int(1, count_directions(ctx, drawing)),
        roomy && squeezed,
        count_intruders(problem, drawing->places)};
}

static double score(Merits merits, bool has_pattern) {
    return (plan_score(merits.plan, has_pattern) + merits.looks * symmetry_factor(merits.plan)) *
           (1 + INTRUDER_SURCHARGE * merits.intruders / (merits.intruders + 1)) /
           (1 + merits.parallels / HALVING_PARALLELS);
}

int best_candidate(Context *ctx, const Problem *problem, const Candidates *candidates,
                   const Flaws *flaws) {
    assert(candidates->count > 0);
    if (candidates->count == 1)
        return 0;
    void *scope = mem_enter(ctx);
    Merits *merits = NEW(ctx, Merits, candidates->count);
    bool has_pattern = false;
    for (int k = 0; k < candidates->count; k++) {
        merits[k] = examine(ctx, problem, &candidates->items[k]);
        merits[k].looks += FLAWED_LABEL_COST * flaws[k].count;
        merits[k].collides |= flaws[k].collide;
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
