// Gaps that are too low for their arcs. A flat arc runs into the label next to its end, and the
// arcs of a flat fan run together. A straight line is kept straight while that takes a moderate
// height. Past that, as for a curve, it is enough that it can pass by leaving its element steeply.
#include "layout/layered/places/curve.h"
#include "layout/layered/places/placer.h"

typedef struct {
    Placer *placer;
    int *nearest[2];
    Polyline line;
} Checker;

// The curve that an arc has if its segment passes through every one of its bends.
static void arc_curve(const Placer *placer, const int *ends, const bool *steep, Point *cubic) {
    const Layers *layers = placer->layers;
    const Graph *graph = &layers->graph;
    Knot knots[2];
    for (int e = 0; e < 2; e++) {
        knots[e] = knot_at(layers, &placer->at, ends[e]);
        knots[e].steepness = steep[e] && is_element(layers, ends[e]) ? STEEPEST : 0;
        if (is_bend(layers, ends[e]))
            knots[e].slant = slant_through(
                placed(placer, graph->down.node[graph->down.start[ends[e]]]), knots[e].at,
                placed(placer, graph->up.node[graph->up.start[ends[e]]]));
    }
    join_knots(knots[0], knots[1], cubic);
}

// Sets `grazing` for each end at which the arc comes too near a neighbour. Returns whether any.
static bool grazes(Checker *checker, const int *ends, bool *grazing) {
    const Placer *placer = checker->placer;
    Point cubic[4];
    arc_curve(placer, ends, grazing, cubic);
    Box span = points_bounds(cubic, 4);
    checker->line.count = 0;
    grazing[0] = grazing[1] = false;
    for (int k = 0; k < 4; k++) {
        int node = checker->nearest[k % 2][ends[k / 2]];
        Box label = node == NONE || placer->at.labels_move ? (Box){0} : placer->room.label[node];
        if (node == NONE || !may_graze(span, placed(placer, node), label))
            continue;
        if (checker->line.count == 0)
            flatten_path(placer->ctx, (Path){cubic, 1}, &checker->line);
        grazing[k / 2] |=
            grazes_node(&checker->line, span.bottom, span.top, placed(placer, node), label);
    }
    return grazing[0] || grazing[1];
}

static bool is_cramped(Checker *checker, int arc, double height) {
    const Placer *placer = checker->placer;
    const Layers *layers = placer->layers;
    int ends[] = {layers->arcs.items[arc].lower, layers->arcs.items[arc].upper};
    bool grazing[] = {false, false};
    if (fabs(placer->at.x[ends[0]] - placer->at.x[ends[1]]) < STEEP_ENOUGH * height ||
        !grazes(checker, ends, grazing))
        return false;
    Edge segment = layers->diagram.segments.items[layers->arc_segment[arc]];
    bool straight = is_element(layers, segment.lower) && is_element(layers, segment.upper);
    double moderate = placer->problem->rowsep > 0
                          ? 0
                          : HIGHEST_FOR_LINES * layers->rows.share[layers->row[ends[0]]];
    bool stays_straight =
        straight && (placer->problem->edges == EDGES_STRAIGHT || placer->room.dense);
    if (stays_straight || height < moderate * (placer->room.dense ? DENSE_HEIGHTS : straight))
        return true;
    bool steep[] = {grazing[0], grazing[1]};
    if (!grazes(checker, ends, grazing))
        return false;
    grazing[0] |= steep[0];
    grazing[1] |= steep[1];
    return grazes(checker, ends, grazing);
}

// Whether the arc and one from the next vertex meet at an element, flat and at too fine an angle.
static bool is_fused(const Placer *placer, int hub, int end, bool upward) {
    const Layers *layers = placer->layers;
    Point from = placed(placer, hub), to = placed(placer, end);
    double run = fabs(to.x - from.x), rise = fabs(to.y - from.y);
    int place = layers->place[end] + (to.x < from.x ? 1 : -1), row = layers->row[end];
    if (!is_element(layers, hub) || run * FLAT_FAN < rise || place < layers->row_start[row] ||
        place >= layers->row_start[row + 1])
        return false;
    int next = layers->order[place];
    if (is_bend(layers, end) || is_bend(layers, next))
        return false;
    const Adjacency *back = upward ? &layers->graph.down : &layers->graph.up;
    for (int k = back->start[next]; k < back->start[next + 1]; k++)
        if (back->node[k] == hub)
            return fabs(placer->at.x[next] - to.x) * rise < FAN_OPENING * (run * run + rise * rise);
    return false;
}

bool raise_cramped_gaps(Placer *placer) {
    const Layers *layers = placer->layers;
    void *scope = mem_enter(placer->ctx);
    Checker checker = {
        placer,
        {nearest_nodes(placer->ctx, layers, false), nearest_nodes(placer->ctx, layers, true)},
        {0}};
    double *enough = NEW(placer->ctx, double, layers->arcs.count); // a height that served
    int rounds = 0, most = min_int(MOST_RAISES, RAISING_WORK / (layers->arcs.count + 1));
    for (bool cramped = true; cramped && rounds < most; rounds += cramped) {
        cramped = false;
        for (int l = 0; l < layers->arcs.count; l++) {
            Edge ends = layers->arcs.items[l];
            int r = layers->row[ends.lower];
            double height = placer->at.y[r + 1] - placer->at.y[r];
            if (placer->least_height[r] >= RAISE * height || (enough[l] > 0 && height >= enough[l]))
                continue;
            enough[l] = height;
            if (is_cramped(&checker, l, height) || is_fused(placer, ends.lower, ends.upper, true) ||
                is_fused(placer, ends.upper, ends.lower, false)) {
                enough[l] = 0;
                placer->least_height[r] = RAISE * height;
                cramped = true;
            }
        }
        if (cramped)
            set_heights(placer);
    }
    mem_leave(placer->ctx, scope);
    return rounds > 0;
}
