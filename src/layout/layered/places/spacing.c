// The least distances between neighbours in a row.
#include "layout/layered/places/places.h"

// Of the flatter of the bend's two arcs.
static double run_per_rise(const Placer *placer, int bend) {
    const Graph *graph = &placer->layers->graph;
    Point at = placed(placer, bend);
    Point below = placed(placer, graph->down.node[graph->down.start[bend]]);
    Point above = placed(placer, graph->up.node[graph->up.start[bend]]);
    return lesser(
        greater(fabs(above.x - at.x) / (above.y - at.y), fabs(at.x - below.x) / (at.y - below.y)),
        FLATTEST_PLANNED_SLANT);
}

// One, unless the bend's segment and one of the node's share an element. Then it is the share of
// its way from there that the segment has made.
static double divergence(const Placer *placer, int node, int bend) {
    const Layers *layers = placer->layers;
    Edge passing = layers->diagram.segments.items[layers->segment[bend]];
    double from = placed(placer, passing.lower).y, to = placed(placer, passing.upper).y;
    double risen = (placed(placer, bend).y - from) / (to - from);
    const Adjacency *down = &layers->graph.down, *up = &layers->graph.up;
    for (int k = down->start[node]; k < down->start[node + 1]; k++)
        if (segment_ends(layers, down->edge[k]).lower == passing.lower)
            return risen;
    for (int k = up->start[node]; k < up->start[node + 1]; k++)
        if (segment_ends(layers, up->edge[k]).upper == passing.upper)
            return 1 - risen;
    return 1;
}

// A slanting track needs more room along the row to pass at the same distance.
static double passing_gap(const Placer *placer, int node, int bend) {
    const Layers *layers = placer->layers;
    double slant = run_per_rise(placer, bend);
    double gap = TRACK_TO_NODE.tight * sqrt(1 + slant * slant);
    // A track that cuts across a junction's neck would seem to join it.
    if (!is_element(layers, node))
        return greater(gap + (layers->crossings == 0 ? 0 : JUNCTION_NECK * slant),
                       by_looseness(placer, TRACK_TO_NODE));
    Box label = placer->at.label[node];
    double reach = layers->place[bend] < layers->place[node] ? -label.left : label.right;
    gap = greater(gap, reach + LABEL_CLEARANCE + by_looseness(placer, LABEL_TO_LABEL) / 2 +
                           (label.top - label.bottom) / 2 * slant);
    double colsep = placer->problem->colsep;
    return greater(gap, colsep > 0 ? colsep * divergence(placer, node, bend)
                                   : by_looseness(placer, TRACK_TO_NODE));
}

// An element that alone spans more than two levels is the short side of a pentagon, or of a longer
// cycle. That is as wide as the geometric mean of its height and a level gap, and so no sliver.
// Rows of more than three share the width of two such cycles.
static double short_side_gap(const Placer *placer, int vertex) {
    const Layers *layers = placer->layers;
    const Adjacency *down = &layers->graph.down, *up = &layers->graph.up;
    if (has_junctions(&layers->diagram) || placer->problem->colsep > 0 || is_bend(layers, vertex) ||
        degree(down, vertex) != 1 || degree(up, vertex) != 1)
        return 0;
    Edge ends = {segment_ends(layers, down->edge[down->start[vertex]]).lower,
                 segment_ends(layers, up->edge[up->start[vertex]]).upper};
    double levels = rise_of(layers, ends);
    double height = placed(placer, ends.upper).y - placed(placer, ends.lower).y;
    double share = 2.0 / max_int(placer->longest_run[layers->component[vertex]] - 1, 2);
    return levels > 2 ? placer->looseness * share * height / sqrt(levels) : 0;
}

// Run per rise. Tracks that swerve around others to reach a junction need more, to turn in.
static double opening(const Layers *layers, int node) {
    return is_element(layers, node) ? SAFE_SINE / 2 : SAFE_SINE;
}

// Tracks that share an end come together gradually.
static double track_gap(const Placer *placer, int left, int right) {
    const Layers *layers = placer->layers;
    Edge a = layers->diagram.segments.items[layers->segment[left]];
    Edge b = layers->diagram.segments.items[layers->segment[right]];
    double gap = by_looseness(placer, TRACK_TO_TRACK), y = placer->at.y[layers->row[left]];
    if (a.lower == b.lower)
        gap = lesser(gap, opening(layers, a.lower) * (y - placer->at.y[layers->row[a.lower]]));
    if (a.upper == b.upper)
        gap = lesser(gap, opening(layers, a.upper) * (placer->at.y[layers->row[a.upper]] - y));
    double slant = lesser(run_per_rise(placer, left), run_per_rise(placer, right));
    return gap * sqrt(1 + slant * slant);
}

double element_pitch(const Placer *placer, double labels) {
    if (placer->problem->colsep > 0)
        return greater(labels + LABEL_TO_LABEL.tight, placer->problem->colsep);
    return greater(labels + by_looseness(placer, LABEL_TO_LABEL),
                   by_looseness(placer, placer->pitch));
}

// The distance at which the arcs of two vertices to one element open at a clear angle. One of the
// two is a bend.
static double fan_gap(const Placer *placer, int bend, int other) {
    const Graph *graph = &placer->layers->graph;
    double gap = 0;
    for (int s = 0; s < 2; s++) {
        const Adjacency *side = s ? &graph->up : &graph->down;
        int hub = side->node[side->start[bend]];
        for (int k = side->start[other];
             is_element(placer->layers, hub) && k < side->start[other + 1]; k++) {
            double run = (placer->at.x[bend] + placer->at.x[other]) / 2 - placer->at.x[hub];
            double rise = fabs(placed(placer, bend).y - placed(placer, hub).y);
            if (side->node[k] == hub)
                gap = greater(gap, FUSING_ANGLE * (run * run + rise * rise) / rise);
        }
    }
    return lesser(gap, ELEMENT_PITCH.comfortable);
}

double separation(const Placer *placer, int left, int right) {
    const Layers *layers = placer->layers;
    int first = min_int(left, right), second = max_int(left, right);
    if (is_bend(layers, left) && is_bend(layers, right))
        return greater(track_gap(placer, left, right), fan_gap(placer, second, first));
    double cycle = greater(short_side_gap(placer, left), short_side_gap(placer, right));
    if (is_bend(layers, left) || is_bend(layers, right))
        return greater(greater(passing_gap(placer, first, second), fan_gap(placer, second, first)),
                       cycle);
    double labels = greater(placer->slot[left] + placer->slot[right],
                            placer->at.label[left].right - placer->at.label[right].left);
    if (is_element(layers, left) && is_element(layers, right))
        return greater(element_pitch(placer, labels), cycle);
    return greater(labels + by_looseness(placer, TRACK_TO_TRACK),
                   by_looseness(placer, JUNCTION_PITCH));
}
