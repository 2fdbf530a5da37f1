// The least distances between neighbours in a row.
#include "layout/layered/places/placer.h"

static double run_per_rise(const Placer *placer, int bend) {
    const Graph *graph = &placer->layers->graph;
    Point below = placed(placer, graph->down.node[graph->down.start[bend]]);
    Point above = placed(placer, graph->up.node[graph->up.start[bend]]);
    return lesser(fabs(above.x - below.x) / (above.y - below.y), FLATTEST_PLANNED_SLANT);
}

// A slanting track needs more room along the row to pass at the same distance.
static double passing_gap(const Placer *placer, int node, int bend) {
    const Layers *layers = placer->layers;
    double slant = run_per_rise(placer, bend);
    double gap = by_looseness(placer, TRACK_TO_NODE) * sqrt(1 + slant * slant);
    // A track that cuts across a junction's neck would seem to join it.
    if (!is_element(layers, node))
        return greater(gap + (layers->crossings == 0 ? 0 : JUNCTION_NECK * slant),
                       by_looseness(placer, TRACK_TO_JUNCTION));
    Box label = placer->room.label[node];
    double reach = layers->place[bend] < layers->place[node] ? -label.left : label.right;
    double rise =
        lesser(greater(label.top, -label.bottom), CORNER_SHARE * (label.top - label.bottom));
    gap = greater(gap, reach + by_looseness(placer, TRACK_TO_LABEL) + rise * slant);
    return greater(gap, by_looseness(placer, layers->crossings == 0 ? TRACK_TO_ELEMENT
                                                                    : CROSSING_TRACK_TO_ELEMENT));
}

// Run per rise. Tracks that swerve around others to reach a junction need more, to turn in.
static double opening(const Layers *layers, int node) {
    return is_element(layers, node) ? ELEMENT_OPENING : JUNCTION_OPENING;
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
                   by_looseness(placer, ELEMENT_PITCH));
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
                gap = greater(gap, BEND_FAN_OPENING * (run * run + rise * rise) / rise);
        }
    }
    return lesser(gap, WIDEST_FAN_GAP);
}

double separation(const Placer *placer, int left, int right) {
    const Layers *layers = placer->layers;
    int first = min_int(left, right), second = max_int(left, right);
    if (is_bend(layers, left) && is_bend(layers, right))
        return greater(track_gap(placer, left, right), fan_gap(placer, second, first));
    if (is_bend(layers, left) || is_bend(layers, right))
        return greater(passing_gap(placer, first, second), fan_gap(placer, second, first));
    const Room *room = &placer->room;
    double labels = greater(room->slot[left] + room->slot[right],
                            room->label[left].right - room->label[right].left);
    if (is_element(layers, left) && is_element(layers, right))
        return element_pitch(placer, labels);
    return greater(labels + by_looseness(placer, LABEL_TO_JUNCTION),
                   by_looseness(placer, JUNCTION_PITCH));
}
