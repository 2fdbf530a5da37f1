// Changes which segments a drawing has, so that each cover keeps a track. A junction is taken out
// by joining the nodes under it to those over it, wherever a cover still needs that.
#include "layout/placed/placed.h"

typedef enum { JUNCTION_KEPT, JUNCTION_DOUBTED, JUNCTION_DROPPED } Fate;

typedef struct {
    Context *ctx;
    const EdgeVector *covers; // NULL if there are too many to list
    Adjacency covers_up;
    bool *is_direct;  // for each of them, whether one segment draws it
    Diagram diagram;  // a segment that was taken out has NONE at its ends
    IntVector origin; // of each segment in the old drawing, or NONE
    Fate *fate;
    Graph graph;   // as the round began
    bool *changed; // since then, for each node
    bool *seen;
} Wiring;

static void set_seen(Wiring *wiring, IntVector nodes, bool seen) {
    for (int k = 0; k < nodes.count; k++)
        wiring->seen[nodes.items[k]] = seen;
}

// The node, and all that tracks reach from it. At an element they end, unless they `start` there.
static IntVector reached(Wiring *wiring, const Adjacency *side, int node, bool start) {
    IntVector nodes = {0};
    PUSH(wiring->ctx, &nodes, node);
    for (int head = 0; head < nodes.count; head++) {
        int from = nodes.items[head];
        if (!is_junction(&wiring->diagram, from) && !(start && head == 0))
            continue;
        for (int k = side->start[from]; k < side->start[from + 1]; k++)
            if (!wiring->seen[side->node[k]]) {
                wiring->seen[side->node[k]] = true;
                PUSH(wiring->ctx, &nodes, side->node[k]);
            }
    }
    set_seen(wiring, nodes, false);
    return nodes;
}

// What the tracks from some nodes to some others are good for: no cover, only such as now have a
// segment of their own, or one that has not.
typedef enum { USE_NONE, USE_LOST, USE_NEEDED } Use;

static Use use_of_tracks(Wiring *wiring, IntVector below, IntVector above) {
    const Adjacency *up = &wiring->covers_up;
    Use use = USE_NONE;
    set_seen(wiring, above, true);
    for (int a = 0; a < below.count && use != USE_NEEDED; a++)
        for (int k = up->start[below.items[a]];
             k < up->start[below.items[a] + 1] && use != USE_NEEDED; k++)
            if (wiring->seen[up->node[k]])
                use = wiring->is_direct[up->edge[k]] ? USE_LOST : USE_NEEDED;
    set_seen(wiring, above, false);
    return use;
}

static void note_direct(Wiring *wiring, Edge ends) {
    int cover = wiring->covers ? find_edge(wiring->covers, ends) : NONE;
    if (cover != NONE)
        wiring->is_direct[cover] = true;
}

static void add_segment(Wiring *wiring, Edge ends) {
    const Adjacency *up = &wiring->graph.up;
    for (int k = up->start[ends.lower]; k < up->start[ends.lower + 1]; k++)
        if (up->node[k] == ends.upper)
            return;
    PUSH(wiring->ctx, &wiring->diagram.segments, ends);
    PUSH(wiring->ctx, &wiring->origin, NONE);
    note_direct(wiring, ends);
}

// Takes out the junction's segments on one side, but for those in use.
static void cut_side(Wiring *wiring, const Adjacency *side, int junction, const bool *used) {
    for (int k = side->start[junction]; k < side->start[junction + 1]; k++) {
        int other = side->node[k];
        if (used && used[k - side->start[junction]])
            continue;
        wiring->diagram.segments.items[side->edge[k]] = (Edge){NONE, NONE};
        wiring->changed[junction] = true;
        wiring->changed[other] = is_junction(&wiring->diagram, other);
        if (wiring->fate[other] == JUNCTION_KEPT)
            wiring->fate[other] = JUNCTION_DOUBTED;
    }
}

// A junction goes if it has lost some of its use, and lines in its place are no more than its own.
static void review_junction(Wiring *wiring, int junction) {
    Context *ctx = wiring->ctx;
    const Adjacency *down = &wiring->graph.down, *up = &wiring->graph.up;
    const int *lower = down->node + down->start[junction], *upper = up->node + up->start[junction];
    int ins = degree(down, junction), outs = degree(up, junction);
    bool *used = NEW(ctx, bool, ins + outs);
    IntVector *above = NEW(ctx, IntVector, outs);
    for (int b = 0; b < outs; b++)
        above[b] = reached(wiring, up, upper[b], false);
    EdgeVector needed = {0};
    int64_t lost = 0;
    for (int a = 0; a < ins; a++) {
        IntVector below = reached(wiring, down, lower[a], false);
        for (int b = 0; b < outs; b++) {
            Use use = use_of_tracks(wiring, below, above[b]);
            lost += use == USE_LOST;
            if (use == USE_NEEDED) {
                PUSH(ctx, &needed, (Edge){lower[a], upper[b]});
                used[a] = used[ins + b] = true;
            }
        }
    }
    bool goes = wiring->fate[junction] == JUNCTION_DROPPED || ins == 1 || outs == 1 ||
                (lost > 0 && needed.count <= ins + outs);
    if (!goes && lost == 0) {
        wiring->fate[junction] = JUNCTION_KEPT;
        return;
    }
    cut_side(wiring, down, junction, goes ? NULL : used);
    cut_side(wiring, up, junction, goes ? NULL : used + ins);
    for (int k = 0; goes && k < needed.count; k++)
        add_segment(wiring, needed.items[k]);
    if (goes || !wiring->changed[junction])
        wiring->fate[junction] = JUNCTION_KEPT;
}

static bool has_changed_beside(const Wiring *wiring, const Adjacency *side, int node) {
    for (int k = side->start[node]; k < side->start[node + 1]; k++)
        if (wiring->changed[side->node[k]])
            return true;
    return wiring->changed[node];
}

static void start_round(Wiring *wiring) {
    EdgeVector *segments = &wiring->diagram.segments;
    int kept = 0;
    for (int s = 0; s < segments->count; s++)
        if (segments->items[s].lower != NONE) {
            wiring->origin.items[kept] = wiring->origin.items[s];
            segments->items[kept++] = segments->items[s];
        }
    segments->count = wiring->origin.count = kept;
    graph_free(wiring->ctx, &wiring->graph);
    wiring->graph = graph_new(wiring->ctx, wiring->diagram.node_count, segments->items, kept);
    for (int node = 0; node < wiring->diagram.node_count; node++)
        wiring->changed[node] = false;
}

// A junction next to a change waits for the next round. Returns whether any was in doubt.
static bool review_junctions(Wiring *wiring) {
    bool any = false;
    for (int j = wiring->diagram.element_count; j < wiring->diagram.node_count; j++) {
        any |= wiring->fate[j] != JUNCTION_KEPT;
        if (wiring->fate[j] == JUNCTION_KEPT || has_changed_beside(wiring, &wiring->graph.up, j) ||
            has_changed_beside(wiring, &wiring->graph.down, j))
            continue;
        void *scope = mem_enter(wiring->ctx);
        review_junction(wiring, j);
        mem_leave(wiring->ctx, scope);
    }
    return any;
}

static void doubt_tracks(Wiring *wiring, Edge cover) {
    IntVector up = reached(wiring, &wiring->graph.up, cover.lower, true);
    IntVector down = reached(wiring, &wiring->graph.down, cover.upper, true);
    set_seen(wiring, up, true);
    for (int k = 0; k < down.count; k++)
        if (wiring->seen[down.items[k]])
            wiring->fate[down.items[k]] = JUNCTION_DOUBTED;
    set_seen(wiring, up, false);
    FREE_EACH(wiring->ctx, up.items, down.items);
}

// Without the junctions that have no segment left.
static Drawing rewired_drawing(const Wiring *wiring, const Drawing *old) {
    Context *ctx = wiring->ctx;
    int nodes = old->diagram.node_count, *number = NEW(ctx, int, nodes);
    Drawing drawing = *old;
    Diagram *diagram = &drawing.diagram;
    *diagram = (Diagram){old->diagram.element_count, 0, wiring->diagram.segments,
                         old->diagram.grid ? NEW(ctx, GridPoint, nodes) : NULL};
    drawing.places = NEW(ctx, Point, nodes);
    for (int node = 0; node < nodes; node++) {
        if (is_junction(diagram, node) && degree(&wiring->graph.up, node) == 0)
            continue;
        number[node] = diagram->node_count++;
        drawing.places[number[node]] = old->places[node];
        if (diagram->grid)
            diagram->grid[number[node]] = old->diagram.grid[node];
    }
    drawing.points = (PointVector){0};
    RESERVE(ctx, &drawing.points, old->points.count);
    drawing.path_start = NEW(ctx, int, diagram->segments.count + 1);
    for (int s = 0; s < diagram->segments.count; s++) {
        Edge *ends = &diagram->segments.items[s];
        *ends = (Edge){number[ends->lower], number[ends->upper]};
        int origin = wiring->origin.items[s];
        set_next_path(ctx, &drawing, s, origin == NONE ? (Path){0} : segment_path(old, origin));
    }
    return drawing;
}

void rewire(Context *ctx, Poset *poset, Drawing *drawing, EdgeVector covers, IntVector dropped) {
    int nodes = drawing->diagram.node_count;
    const EdgeVector *all = poset_covers(ctx, poset), *old = &drawing->diagram.segments;
    Wiring wiring = {ctx,
                     all,
                     graph_new(ctx, nodes, all ? all->items : NULL, all ? all->count : 0).up,
                     NEW(ctx, bool, all ? all->count : 0),
                     {.element_count = drawing->diagram.element_count, .node_count = nodes},
                     .fate = NEW(ctx, Fate, nodes),
                     .changed = NEW(ctx, bool, nodes),
                     .seen = NEW(ctx, bool, nodes)};
    for (int s = 0; s < old->count; s++) {
        PUSH(ctx, &wiring.diagram.segments, old->items[s]);
        PUSH(ctx, &wiring.origin, s);
        note_direct(&wiring, old->items[s]);
    }
    start_round(&wiring);
    for (int k = 0; k < covers.count; k++) {
        doubt_tracks(&wiring, covers.items[k]);
        add_segment(&wiring, covers.items[k]);
    }
    for (int k = 0; k < dropped.count; k++)
        wiring.fate[dropped.items[k]] = JUNCTION_DROPPED;
    do
        start_round(&wiring);
    while (all && review_junctions(&wiring));
    *drawing = rewired_drawing(&wiring, drawing);
}
