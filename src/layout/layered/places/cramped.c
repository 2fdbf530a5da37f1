// Gaps that are too low for their arcs. A flat arc runs into the node next to its end, and the
// arcs of a flat fan run together. A straight line is kept straight while that takes a moderate
// height. Past that, as for a curve, it is enough that it can pass by leaving its element steeply.
#include "layout/layered/places/places.h"

// The rise at which a straight arc from `end` passes over a node of that row, if it runs so far.
static double rise_to_pass(const Placer *placer, int end, int node, double run) {
    double way = fabs(placer->at.x[node] - placer->at.x[end]);
    Box label = placer->at.labels_move ? (Box){0} : placer->at.label[node];
    double to_label = way - label.right - LABEL_CLEARANCE, corner = label.top + LABEL_CLEARANCE;
    double tangent = sqrt(greater(way * way - NODE_CLEARANCE * NODE_CLEARANCE, 0));
    return greater(tangent * tangent < run * way && tangent > 0 ? run * NODE_CLEARANCE / tangent
                                                                : 0,
                   to_label < run && to_label > 0 ? run * corner / to_label : 0);
}

// The rise at which the arc from `hub` to `end` parts from one to the next vertex at half the
// fusing angle: more would take too much height. The angle is widest where the rise equals the run.
static double rise_to_part(const Placer *placer, int hub, int end) {
    const Layers *layers = placer->layers;
    const double *x = placer->at.x;
    int place = layers->place[end] + (x[end] < x[hub] ? 1 : -1), row = layers->row[end];
    if (!is_element(layers, hub) || place < layers->row_start[row] ||
        place >= layers->row_start[row + 1])
        return 0;
    int next = layers->order[place];
    if (is_bend(layers, end) || is_bend(layers, next)) // those are moved apart instead
        return 0;
    const Adjacency *back = layers->row[hub] < row ? &layers->graph.down : &layers->graph.up;
    double run = fabs(x[end] - x[hub]), most = fabs(x[end] - x[next]) / FUSING_ANGLE;
    for (int k = back->start[next]; k < back->start[next + 1]; k++)
        if (back->node[k] == hub)
            return most <= run ? run : most - sqrt(most * most - run * run);
    return 0;
}

static double rise_needed(const Placer *placer, int arc, int end, int other, int neighbour) {
    const Layers *layers = placer->layers;
    Edge segment = segment_ends(layers, arc);
    double run = fabs(placer->at.x[other] - placer->at.x[end]);
    double rise = lesser(rise_to_pass(placer, end, neighbour, run), run / NEARLY_UPRIGHT);
    bool straight = is_element(layers, segment.lower) && is_element(layers, segment.upper);
    if (!straight || (!asks_for_straight_lines(placer->problem->document) && !placer->dense)) {
        double share = layers->rows.share[layers->row[layers->arcs.items[arc].lower]];
        double moderate = (straight || is_bend(layers, end)) && placer->problem->rowsep == 0
                              ? HIGHEST_FOR_LINES * share
                              : 0;
        // A curve that leaves upright is like a parabola, and so needs a geometric mean.
        double height = 2 * greater(placer->at.label[neighbour].top, NODE_CLEARANCE);
        rise = lesser(rise, greater(moderate, sqrt(height * rise)));
    }
    return rise;
}

bool raise_cramped_gaps(Placer *placer) {
    const Layers *layers = placer->layers;
    int *nearest[] = {nearest_nodes(placer->ctx, layers, false),
                      nearest_nodes(placer->ctx, layers, true)};
    bool cramped = false;
    for (int k = 0; k < 2 * layers->arcs.count; k++) {
        Edge arc = layers->arcs.items[k / 2];
        int end = k % 2 ? arc.upper : arc.lower, other = k % 2 ? arc.lower : arc.upper;
        int neighbour = nearest[placer->at.x[other] > placer->at.x[end]][end],
            r = layers->row[arc.lower];
        double rise =
            greater(rise_to_part(placer, other, end),
                    neighbour == NONE ? 0 : rise_needed(placer, k / 2, end, other, neighbour));
        placer->least_height[r] = greater(placer->least_height[r], rise);
        cramped |= rise > placer->at.y[r + 1] - placer->at.y[r];
    }
    FREE_EACH(placer->ctx, nearest[0], nearest[1]);
    if (cramped)
        set_heights(placer);
    return cramped;
}
