// Every change of junctions builds the diagram anew from what they mean. So a diagram is always the
// one that its junctions give when --pin writes them down.
#include "layout/phases.h"

#include "confluent/diagram.h"
#include "layout/overlays.h"

// `origin` has for each new junction its old node, or NONE. Segments between the same nodes keep
// their paths.
static void take_diagram(Drawing *drawing, Diagram diagram, const int *origin) {
    Context *ctx = drawing->ctx;
    const Diagram *old = &drawing->diagram;
    int elements = old->element_count, *was = NEW(ctx, int, diagram.node_count);
    Point *places = NEW(ctx, Point, diagram.node_count);
    diagram.grid = old->grid ? NEW(ctx, GridPoint, diagram.node_count) : NULL;
    for (int node = 0; node < diagram.node_count; node++) {
        was[node] = node < elements ? node : origin[node - elements];
        if (was[node] != NONE)
            places[node] = drawing->places[was[node]];
        if (was[node] != NONE && old->grid)
            diagram.grid[node] = old->grid[was[node]];
    }
    Adjacency up = diagram_graph(ctx, old).up;
    Path *paths = NEW(ctx, Path, diagram.segments.count);
    for (int s = 0; s < diagram.segments.count; s++) {
        Edge ends = {was[diagram.segments.items[s].lower], was[diagram.segments.items[s].upper]};
        int same = ends.lower == NONE ? NONE : edge_between(&up, ends.lower, ends.upper);
        if (same != NONE)
            paths[s] = line_path(drawing, same);
    }
    drawing->diagram = diagram;
    drawing->places = places;
    drawing->may_cross = true;
    set_paths(ctx, drawing, paths);
}

static int find_biclique(const Bicliques *list, const Biclique *wanted) {
    for (int k = 0; k < list->count; k++)
        if (same_biclique(&list->items[k], wanted))
            return k;
    return NONE;
}

// Keeps the written junctions, which come first. Any other goes if it is there twice, or neither
// merges tracks nor parts them.
static bool take_junctions(Drawing *drawing, Bicliques junctions, int *origin) {
    int written = drawing->document->placing.junctions.count;
    Diagram diagram;
    for (Graph graph = {0};;) {
        Bicliques kept = {0};
        for (int j = 0, node = drawing->diagram.element_count; j < junctions.count; j++, node++) {
            bool forks =
                graph.count == 0 || (degree(&graph.up, node) > 1 && degree(&graph.down, node) > 1);
            if (j >= written && (!forks || find_biclique(&kept, &junctions.items[j]) != NONE))
                continue;
            origin[kept.count] = origin[j];
            PUSH(drawing->ctx, &kept, junctions.items[j]);
        }
        if (graph.count > 0 && kept.count == junctions.count)
            break;
        junctions = kept;
        if (!diagram_from_bicliques(drawing->ctx, drawing->problem->poset, &junctions, &diagram))
            return false;
        graph = diagram_graph(drawing->ctx, &diagram);
    }
    take_diagram(drawing, diagram, origin);
    return true;
}

static Box span_of(const Drawing *drawing, const IntVector *elements) {
    Box span = EMPTY_BOX;
    for (int k = 0; k < elements->count; k++)
        span = box_with_point(span, drawing->places[elements->items[k]]);
    return span;
}

bool add_written_junctions(Drawing *drawing) {
    Context *ctx = drawing->ctx;
    const Placing *placing = &drawing->document->placing;
    if (placing->junctions.count == 0)
        return true;
    Bicliques drawn = list_bicliques(ctx, drawing->problem->poset, &drawing->diagram), all = {0};
    int elements = drawing->diagram.element_count;
    int *origin = NEW(ctx, int, placing->junctions.count + drawn.count);
    for (int j = 0; j < placing->junctions.count; j++) {
        const Junction *written = &placing->junctions.items[j];
        PUSH(ctx, &all, (Biclique){written->lower, written->upper});
        int same = find_biclique(&drawn, &all.items[j]);
        origin[j] = same == NONE ? NONE : elements + same;
    }
    for (int j = 0; j < drawn.count; j++) {
        origin[all.count] = elements + j;
        PUSH(ctx, &all, drawn.items[j]);
    }
    if (!take_junctions(drawing, all, origin))
        return false;
    for (int j = 0; j < placing->junctions.count; j++) {
        Box below = span_of(drawing, &all.items[j].lower),
            above = span_of(drawing, &all.items[j].upper);
        if (origin[j] == NONE)
            drawing->places[elements + j] = (Point){(box_centre(below).x + box_centre(above).x) / 2,
                                                    (below.top + above.bottom) / 2};
    }
    return true;
}

typedef enum { COVER_SHARED, COVER_DIRECT, COVER_ONLY_DIRECT } Wiring;

// Leaves out the members whose covers through the junction all get lines of their own, and the
// lower ends of those that must have no other track. Returns whether it then still saves a line.
static bool trim_junction(Context *ctx, const EdgeVector *covers, const Wiring *wiring,
                          Biclique *junction) {
    IntVector *lower = &junction->lower, *upper = &junction->upper;
    bool *used = NEW(ctx, bool, lower->count + upper->count), any_direct = false;
    int *through = NEW(ctx, int, upper->count), shared = 0;
    for (int a = 0; a < lower->count; a++) {
        bool leaves = false;
        for (int b = 0; b < upper->count; b++) {
            through[b] = find_edge(covers, (Edge){lower->items[a], upper->items[b]});
            any_direct |= through[b] != NONE && wiring[through[b]] != COVER_SHARED;
            leaves |= through[b] != NONE && wiring[through[b]] == COVER_ONLY_DIRECT;
        }
        for (int b = 0; b < upper->count && !leaves; b++)
            if (through[b] != NONE && wiring[through[b]] == COVER_SHARED) {
                used[a] = used[lower->count + b] = true;
                shared++;
            }
    }
    if (!any_direct)
        return true;
    for (IntVector *side = lower; side; side = side == lower ? upper : NULL) {
        int count = side->count;
        side->count = 0;
        for (int k = 0; k < count; k++)
            if (*used++)
                side->items[side->count++] = side->items[k];
    }
    return shared > lower->count + upper->count;
}

static bool review_junctions(Drawing *drawing, const EdgeVector *in_need) {
    Context *ctx = drawing->ctx;
    int elements = drawing->diagram.element_count,
        written = drawing->document->placing.junctions.count;
    const EdgeVector *covers = poset_covers(ctx, drawing->problem->poset);
    // A junction is flat if a segment at it has had to move, and has too little height to turn in.
    bool *flat = NEW(ctx, bool, drawing->diagram.node_count), changes = in_need->count > 0;
    for (int s = 0; s < drawing->diagram.segments.count; s++) {
        Edge ends = line_ends(drawing, s);
        Point way = line_span(drawing, s);
        if (line_path(drawing, s).cubics > 0 ||
            way.y >= greater(NODE_CLEARANCE, fabs(way.x) / FLATTEST_AT_JUNCTION))
            continue;
        flat[ends.lower] = flat[ends.upper] = true;
        changes |= max_int(ends.lower, ends.upper) >= elements + written;
    }
    if (!changes || !covers || drawing->diagram.node_count > MOST_NODES_FOR_CUTS)
        return true;
    Wiring *wiring = NEW(ctx, Wiring, covers->count);
    const int *mark_of = index_marks(ctx, drawing->document, covers);
    for (int k = 0; k < in_need->count; k++) {
        int cover = find_edge(covers, in_need->items[k]);
        wiring[cover] =
            drawing->document->marks.items[mark_of[cover]].on ? COVER_ONLY_DIRECT : COVER_DIRECT;
    }
    Bicliques drawn = list_bicliques(ctx, drawing->problem->poset, &drawing->diagram), kept = {0};
    int *origin = NEW(ctx, int, drawn.count);
    for (int j = 0; j < drawn.count; j++)
        if (j < written ||
            (!flat[elements + j] && trim_junction(ctx, covers, wiring, &drawn.items[j]))) {
            origin[kept.count] = elements + j;
            PUSH(ctx, &kept, drawn.items[j]);
        }
    return take_junctions(drawing, kept, origin);
}

static void append_lines(Drawing *drawing, EdgeVector *list, const EdgeVector *more) {
    if (more->count == 0)
        return;
    int before = line_count(drawing);
    list->items = CLONE(drawing->ctx, Edge, list->items, list->capacity = list->count);
    for (int k = 0; k < more->count; k++)
        PUSH(drawing->ctx, list, more->items[k]);
    int *start = mem_ints(drawing->ctx, line_count(drawing) + 1, drawing->points.count);
    for (int line = 0; line < before; line++)
        start[line] = drawing->path_start[line];
    drawing->path_start = start;
    drawing->may_cross = true;
}

bool complete_lines(Drawing *drawing) {
    const Document *document = drawing->document;
    EdgeVector in_need = covers_in_need(drawing), links = {0};
    if (in_need.count > MOST_OWN_LINES && document->placing.junctions.count == 0)
        return false;
    if ((in_need.count > 0 || has_pins(drawing->document)) && !review_junctions(drawing, &in_need))
        return false;
    while ((in_need = covers_in_need(drawing)).count > 0)
        append_lines(drawing, &drawing->diagram.segments, &in_need);
    if (document->placing.junctions.count == 0 &&
        marks_shown_early(drawing->ctx, document, drawing).count > 0)
        return false;
    append_lines(drawing, &drawing->diagram.segments, &drawing->problem->level_covers);
    drawing->level_covers = drawing->problem->level_covers.count;
    for (int k = 0; k < document->links.count; k++)
        PUSH(drawing->ctx, &links,
             (Edge){document->links.items[k].from, document->links.items[k].to});
    append_lines(drawing, &drawing->links, &links);
    return true;
}
