// Additive line diagrams, as formal concept analysis draws them. Every element stands at a sum of
// vectors, so that covers that mean the same are parallel. rules.c finds which those are, basis.c
// which vectors are then free, search.c chooses them on a grid, and spacing.c gives it a size.
#include "layout/additive/additive.h"
#include "base/sort.h"

#define TRY_AUTO HINT "--layout auto draws larger and denser orders"

static Drawing make_drawing(Context *ctx, const Problem *problem, const Spacing *spacing,
                            const Sketch *sketch, LayoutKind layout) {
    const EdgeVector *covers = poset_covers(ctx, problem->poset);
    int count = problem->poset->count;
    Point unit = settle_unit(problem, spacing, covers, sketch->x, sketch->y);
    Box span = grid_span(sketch->x, sketch->y, count);
    Drawing drawing = {.layout = layout,
                       .diagram = {.element_count = count, .node_count = count},
                       .places = NEW(ctx, Point, count),
                       .path_start = NEW(ctx, int, covers->count + 1),
                       .rowsep = problem->rowsep > 0 ? problem->rowsep : HALF_STEPS * unit.y,
                       .colsep = problem->colsep > 0 ? problem->colsep : HALF_STEPS * unit.x,
                       .may_cross = sketch->crossings > 0,
                       .spaced = true};
    for (int v = 0; v < count; v++)
        drawing.places[v] =
            (Point){(sketch->x[v] - span.left) * unit.x, (sketch->y[v] - span.bottom) * unit.y};
    for (int c = 0; c < covers->count; c++) {
        Edge cover = covers->items[c];
        PUSH(ctx, &drawing.diagram.segments, cover);
        for (int k = 0; k < 4; k++)
            PUSH(ctx, &drawing.points, drawing.places[k < 2 ? cover.lower : cover.upper]);
        drawing.path_start[c + 1] = drawing.points.count;
    }
    return drawing;
}

// Side by side on the ground. The cost is infinite if one of them has no sketch.
static Sketch sketch_components(Context *ctx, const Problem *problem, const Spacing *spacing) {
    const EdgeVector *covers = poset_covers(ctx, problem->poset);
    int count = problem->poset->count, *component = NEW(ctx, int, count), left = 0;
    Graph graph = graph_new(ctx, count, covers->items, covers->count);
    int components = graph_components(ctx, &graph, component);
    Buckets sorted = fill_buckets(ctx, NULL, count, component, components);
    Sketch whole = {.x = NEW(ctx, int, count), .y = NEW(ctx, int, count)};
    for (int c = 0; c < components && isfinite(whole.cost); c++) {
        void *scope = mem_enter(ctx);
        int *members = sorted.items + sorted.start[c], size = sorted.start[c + 1] - sorted.start[c];
        Poset part = poset_induced(ctx, problem->poset, members, size);
        Skeleton skeleton = skeleton_new(ctx, size, poset_covers(ctx, &part));
        find_rules(ctx, &part, &skeleton);
        Spacing own = *spacing;
        own.footprints = NEW(ctx, Footprint, size);
        for (int v = 0; v < size; v++)
            own.footprints[v] = spacing->footprints[members[v]];
        int64_t per_element = min_int(ASKED_WORK * size, MOST_SEARCH_WORK / count);
        Sketch sketch = search_vectors(ctx, problem, &skeleton, &own, per_element * size, false);
        Box span = grid_span(sketch.x, sketch.y, size);
        for (int v = 0; v < size; v++) {
            whole.x[members[v]] = sketch.x[v] - (int)span.left + left;
            whole.y[members[v]] = sketch.y[v] - (int)span.bottom;
        }
        whole.crossings += sketch.crossings;
        whole.cost += sketch.cost;
        left += (int)box_size(span).x + HALF_STEPS;
        mem_leave(ctx, scope);
    }
    return whole;
}

static bool is_within_limits(Context *ctx, Poset *poset) {
    return poset->count <= MOST_ADDITIVE_ELEMENTS && poset_covers(ctx, poset) &&
           poset_covers(ctx, poset)->count <= MOST_ADDITIVE_COVERS;
}

static bool draw_as_asked(Context *ctx, const Problem *problem, Candidates *candidates) {
    if (!is_within_limits(ctx, problem->poset))
        return refuse(ctx, NOWHERE,
                      "the additive layout takes at most %d elements and %d covers" TRY_AUTO,
                      MOST_ADDITIVE_ELEMENTS, MOST_ADDITIVE_COVERS);
    Spacing spacing = plan_spacing(ctx, problem);
    Sketch sketch = sketch_components(ctx, problem, &spacing);
    if (isinf(sketch.cost))
        return refuse(
            ctx, NOWHERE,
            "the additive layout found no way to keep the lines off the elements" TRY_AUTO);
    PUSH(ctx, candidates, make_drawing(ctx, problem, &spacing, &sketch, LAYOUT_ADDITIVE));
    return true;
}

// Unasked, it draws a ranked order with a top or a bottom, if there are squares enough to make up
// all its cycles. In dimension two it must be a lattice, which needs no junction.
static bool has_chance(Context *ctx, Poset *poset, Skeleton *skeleton) {
    if (!is_within_limits(ctx, poset))
        return false;
    const EdgeVector *covers = poset_covers(ctx, poset);
    int cycles = covers->count - poset->count + 1;
    Graph graph = graph_new(ctx, poset->count, covers->items, covers->count);
    int bounds =
        (count_extremes(&graph, &graph.down) == 1) + (count_extremes(&graph, &graph.up) == 1);
    if (cycles < 1 || bounds == 0)
        return false;
    for (int v = 0; v < poset->count; v++)
        if (max_int(degree(&graph.up, v), degree(&graph.down, v)) >= MOST_OFFERED_VECTORS)
            return false;
    *skeleton = skeleton_new(ctx, poset->count, covers);
    if (!skeleton->ranked)
        return false;
    find_rules(ctx, poset, skeleton);
    return skeleton->squares.count >= cycles &&
           (!poset_is_two_dimensional(ctx, poset) ||
            (bounds == 2 && count_junctions(ctx, poset->count, poset_realizer(ctx, poset)) == 0));
}

static void offer_drawing(Context *ctx, const Problem *problem, Candidates *candidates) {
    Skeleton skeleton;
    if (has_placing(problem->placing) || !has_chance(ctx, problem->poset, &skeleton))
        return;
    Spacing spacing = plan_spacing(ctx, problem);
    int work = min_int(OFFERED_WORK * skeleton.count * skeleton.covers.count,
                       (int)(SIDE_SHARE * MOST_SEARCH_WORK));
    Sketch sketch = search_vectors(ctx, problem, &skeleton, &spacing, work, true);
    if (isinf(sketch.cost) ||
        (sketch.crossings > 0 && poset_is_two_dimensional(ctx, problem->poset)))
        return;
    Drawing drawing = make_drawing(ctx, problem, &spacing, &sketch, LAYOUT_RANKED);
    Box ink = EMPTY_BOX;
    for (int v = 0; v < skeleton.count; v++)
        ink = box_union(ink, box_moved(spacing.footprints[v].slot, drawing.places[v]));
    // Parallel lines are not worth an overhang. Dots alone are shrunk to the page.
    if (box_size(ink).x <= problem->page.x || spacing.tallest_slot == 0)
        PUSH(ctx, candidates, drawing);
}

bool draw_additive(Context *ctx, const Problem *problem, Candidates *candidates) {
    if (problem->document->settings.layout == LAYOUT_ADDITIVE && !has_placing(problem->placing))
        draw_as_asked(ctx, problem, candidates);
    else
        offer_drawing(ctx, problem, candidates);
    return true;
}
