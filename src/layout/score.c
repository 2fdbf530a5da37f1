// The aesthetic criteria of graph drawing, as one number. Crossings, junctions and tracks that run
// together make a figure hard to follow. Order in it, a mirror symmetry or few directions, makes
// the same faults easier to bear. Uneven levels, long lines and overhanging the page add a little.
#include "layout/score.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <assert.h>

double diagram_score(const Diagram *diagram, double crossings, bool symmetric) {
    int junctions = diagram->node_count - diagram->element_count;
    double surcharge = GAP_SURCHARGE * junctions / (junctions + HALF_SURCHARGE_JUNCTIONS);
    return (crossings * (1 + surcharge) + junctions * JUNCTION_COST) *
           (symmetric ? SYMMETRY_DISCOUNT : 1);
}

typedef struct {
    const Diagram *diagram;
    double crossings; // shallow ones count for more
    double fused;     // in points
} Faults;

static void add_faults(void *state, int first, int second, const Contact *contact) {
    Faults *faults = state;
    for (int k = 0; k < contact->crossings.count; k++)
        faults->crossings += contact->crossings.items[k].sine < SHALLOW_SINE ? SHALLOW_COST : 1;
    Edge a = faults->diagram->segments.items[first], b = faults->diagram->segments.items[second];
    if (!(a.lower == b.lower && is_junction(faults->diagram, a.lower)) &&
        !(a.upper == b.upper && is_junction(faults->diagram, a.upper)))
        faults->fused += greater(contact->together - HARMLESS_FUSING, 0);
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
        Path path = segment_path(drawing, s);
        Point from = path.points[0], to = path_end(path);
        if (path_is_straight(path))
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

static double chord_length(const Drawing *drawing) {
    double ink = 0;
    for (int s = 0; s < drawing->diagram.segments.count; s++)
        ink +=
            point_distance(segment_path(drawing, s).points[0], path_end(segment_path(drawing, s)));
    return ink;
}

static double score(Context *ctx, const Problem *problem, const Drawing *drawing) {
    const Diagram *diagram = &drawing->diagram;
    Faults faults = {diagram, 0, 0};
    if (drawing->may_cross && !visit_contacts(ctx, drawing, SCORING_WORK, add_faults, &faults))
        return NAN;
    bool symmetric = mirror_images(ctx, drawing->places, diagram->element_count, SAME_PLACE);
    Point size = box_size(element_span(drawing));
    double overhang = greater(size.x / problem->page.x, size.y / problem->page.y) - 1;
    double looks = FUSING_COST * faults.fused + INK_COST * chord_length(drawing) +
                   UNEVENNESS_COST * unevenness(ctx, drawing) +
                   OVERHANG_COST * greater(overhang, 0);
    double parallels = diagram->segments.count / (double)max_int(1, count_directions(ctx, drawing));
    return (diagram_score(diagram, faults.crossings, symmetric) +
            looks * (symmetric ? SYMMETRY_DISCOUNT : 1)) /
           (1 + parallels / HALVING_PARALLELS);
}

const Drawing *best_candidate(Context *ctx, const Problem *problem, const Candidates *candidates) {
    assert(candidates->count > 0);
    int best = 0;
    double least = 0;
    for (int k = 0; k < candidates->count && candidates->count > 1; k++) {
        void *scope = mem_enter(ctx);
        double own = score(ctx, problem, &candidates->items[k]);
        mem_leave(ctx, scope);
        if (k == 0 || own < least) {
            best = k;
            least = own;
        }
    }
    return &candidates->items[best];
}
