// Tracks share segments, so a mark on one cover can seem to belong to another. A cover looks styled
// when no part of its track is plain, and a label needs a segment that no other cover uses.
// On slides, no other covers may complete its track before its time, or show a part of its style.
// Where the tracks cannot show a mark, its cover is in need of a segment of its own.
#include "layout/overlays.h"
#include "layout/phases.h"
#include <string.h>

// Stands for a style where any will do.
#define ANY_STYLE ""

// A breadth-first search from one node along tracks.
typedef struct {
    IntVector nodes;    // in the order reached, the start first
    IntVector segments; // all that it passed
    int *via;           // the segment by which each node was reached; NONE for all others
} Walk;

// One style on one segment.
typedef struct {
    int mark;   // the first that gave it
    Slides due; // on which any of those shows that did
} Styling;

typedef struct {
    Context *ctx;
    const Drawing *drawing;
    const CoverMark *marks;
    const EdgeVector *covers; // NULL without junctions, or if they are too many to list
    Graph graph;
    Adjacency marked; // upward from each element
    Walk up, down;
    double *shortness;        // a sort key for each segment
    VECTOR(Styling) * styles; // for each segment
    int *label_segment;       // for each mark, or NONE
    bool *in_need;            // for each mark
} Marker;

static bool gives_style(const CoverMark *mark, const char *style) {
    return mark->style && (!*style || strcmp(mark->style, style) == 0);
}

static Styling *find_styling(const Marker *marker, int segment, const char *style) {
    for (int k = 0; k < marker->styles[segment].count; k++)
        if (gives_style(&marker->marks[marker->styles[segment].items[k].mark], style))
            return &marker->styles[segment].items[k];
    return NULL;
}

// Stays below the height `ceiling`, and on segments of `style` unless that is NULL.
static void walk_tracks(Marker *marker, Walk *walk, int start, double ceiling, const char *style) {
    const Adjacency *side = walk == &marker->up ? &marker->graph.up : &marker->graph.down;
    for (int k = 0; k < walk->nodes.count; k++)
        walk->via[walk->nodes.items[k]] = NONE;
    walk->nodes.count = walk->segments.count = 0;
    PUSH(marker->ctx, &walk->nodes, start);
    for (int head = 0; head < walk->nodes.count; head++) {
        int node = walk->nodes.items[head];
        if (head > 0 && !is_junction(&marker->drawing->diagram, node))
            continue;
        for (int k = side->start[node]; k < side->start[node + 1]; k++) {
            int next = side->node[k];
            if (marker->drawing->places[next].y > ceiling ||
                (style && !find_styling(marker, side->edge[k], style)))
                continue;
            PUSH(marker->ctx, &walk->segments, side->edge[k]);
            if (walk->via[next] != NONE)
                continue;
            walk->via[next] = side->edge[k];
            PUSH(marker->ctx, &walk->nodes, next);
        }
    }
}

// The segments of all the cover's tracks, the longest first.
static IntVector segments_of(Marker *marker, Edge cover) {
    const Drawing *drawing = marker->drawing;
    walk_tracks(marker, &marker->up, cover.lower, drawing->places[cover.upper].y, NULL);
    walk_tracks(marker, &marker->down, cover.upper, INFINITY, NULL);
    IntVector segments = {0};
    for (int k = 0; k < marker->up.segments.count; k++) {
        int segment = marker->up.segments.items[k], next = line_ends(drawing, segment).upper;
        marker->shortness[segment] = -point_distance(line_span(drawing, segment), (Point){0, 0});
        if (next == cover.upper ||
            (is_junction(&drawing->diagram, next) && marker->down.via[next] != NONE))
            PUSH(marker->ctx, &segments, segment);
    }
    sort_by_key(marker->ctx, segments.items, segments.count, marker->shortness);
    return segments;
}

// For two nodes that a track joins.
static bool is_cover(const Marker *marker, Edge pair) {
    Poset *poset = marker->drawing->problem->poset;
    if (pair.lower >= poset->count || pair.upper >= poset->count)
        return false;
    if (marker->covers)
        return find_edge(marker->covers, pair) != NONE;
    for (int between = 0; between < poset->count; between++)
        if (poset_less(marker->ctx, poset, pair.lower, between) &&
            poset_less(marker->ctx, poset, between, pair.upper))
            return false;
    return true;
}

// Whether another cover's track uses the segment. Tracks go on from junctions only.
static bool is_shared(Marker *marker, int segment, Edge cover) {
    const Diagram *diagram = &marker->drawing->diagram;
    Edge ends = diagram->segments.items[segment];
    walk_tracks(marker, &marker->down, ends.lower,
                is_junction(diagram, ends.lower) ? INFINITY : -INFINITY, NULL);
    walk_tracks(marker, &marker->up, ends.upper,
                is_junction(diagram, ends.upper) ? INFINITY : -INFINITY, NULL);
    IntVector lower = marker->down.nodes, upper = marker->up.nodes;
    for (int a = 0; a < lower.count; a++)
        for (int b = 0; b < upper.count && !is_junction(diagram, lower.items[a]); b++)
            if ((lower.items[a] != cover.lower || upper.items[b] != cover.upper) &&
                is_cover(marker, (Edge){lower.items[a], upper.items[b]}))
                return true;
    return false;
}

static void place_mark(Marker *marker, int number) {
    const CoverMark *mark = &marker->marks[number];
    int direct = edge_between(&marker->graph.up, mark->cover.lower, mark->cover.upper);
    if (direct == NONE && find_edge(&marker->drawing->problem->level_covers, mark->cover) != NONE)
        return; // its segment is yet to come
    IntVector segments =
        direct == NONE ? segments_of(marker, mark->cover) : (IntVector){&direct, 1, 1};
    bool is_homeless = mark->label.form != NAME_UNLABELLED;
    for (int k = 0; is_homeless && k < segments.count; k++)
        if (!(is_homeless = direct == NONE && is_shared(marker, segments.items[k], mark->cover)))
            marker->label_segment[number] = segments.items[k];
    marker->in_need[number] = is_homeless || (has_route(&mark->route) && direct == NONE);
    if (marker->in_need[number] || !mark->style || !*mark->style)
        return;
    Slides shown = slides_between(marker->drawing->document, mark->cover, mark->on);
    for (int k = 0; k < segments.count; k++) {
        Styling *styling = find_styling(marker, segments.items[k], mark->style);
        if (styling)
            styling->due = slides_either(styling->due, shown);
        else
            PUSH(marker->ctx, &marker->styles[segments.items[k]], (Styling){number, shown});
    }
}

static Marker place_marks(const Drawing *drawing) {
    Context *ctx = drawing->ctx;
    const Diagram *diagram = &drawing->diagram;
    int count = drawing->document->marks.count;
    Marker marker = {ctx, drawing, drawing->document->marks.items,
                     has_junctions(diagram) ? poset_covers(ctx, drawing->problem->poset) : NULL,
                     .graph = diagram_graph(ctx, diagram)};
    Edge *marked = NEW(ctx, Edge, count);
    for (int m = 0; m < count; m++)
        marked[m] = marker.marks[m].cover;
    marker.marked = graph_new(ctx, diagram->element_count, marked, count).up;
    marker.up.via = mem_ints(ctx, diagram->node_count, NONE);
    marker.down.via = mem_ints(ctx, diagram->node_count, NONE);
    marker.shortness = NEW(ctx, double, diagram->segments.count);
    marker.styles = mem_zeroed(ctx, diagram->segments.count, sizeof *marker.styles);
    marker.label_segment = mem_ints(ctx, count, NONE);
    marker.in_need = NEW(ctx, bool, count);
    for (int m = 0; m < count; m++)
        place_mark(&marker, m);
    return marker;
}

// Where a cover above `lower` has, all along its track, a style that it was not given, the cover
// that styled the last segment has to leave.
static void check_styled_tracks(Marker *marker, int lower, const char *style) {
    walk_tracks(marker, &marker->up, lower, INFINITY, style);
    for (int k = 1; k < marker->up.nodes.count; k++) {
        Edge pair = {lower, marker->up.nodes.items[k]};
        int mark = edge_between(&marker->marked, lower, pair.upper);
        if ((mark == NONE || !gives_style(&marker->marks[mark], style)) && is_cover(marker, pair))
            marker->in_need[find_styling(marker, marker->up.via[pair.upper], style)->mark] = true;
    }
}

// A segment has a style whenever it shows, so one of the covers that gave it that must show too. A
// misleading track starts on a styled segment that leads from an element to a junction.
static void check_styles(Marker *marker) {
    const Diagram *diagram = &marker->drawing->diagram;
    const Slides *shown = line_slides(marker->ctx, marker->drawing->document, marker->drawing);
    for (int s = 0; s < diagram->segments.count; s++)
        for (int k = 0; k < marker->styles[s].count; k++) {
            Styling styling = marker->styles[s].items[k];
            Edge ends = diagram->segments.items[s];
            marker->in_need[styling.mark] |= shown && !slides_within(shown[s], styling.due);
            if (is_junction(diagram, ends.lower) || !is_junction(diagram, ends.upper))
                continue;
            check_styled_tracks(marker, ends.lower, ANY_STYLE);
            check_styled_tracks(marker, ends.lower, marker->marks[styling.mark].style);
        }
}

EdgeVector covers_in_need(const Drawing *drawing) {
    Context *ctx = drawing->ctx;
    EdgeVector covers = {0};
    if (drawing->document->marks.count == 0 || !has_junctions(&drawing->diagram))
        return covers;
    void *scope = mem_enter(ctx);
    Marker marker = place_marks(drawing);
    check_styles(&marker);
    IntVector early = marks_shown_early(ctx, drawing->document, drawing);
    for (int k = 0; k < early.count; k++) {
        Edge cover = marker.marks[early.items[k]].cover;
        marker.in_need[early.items[k]] |=
            edge_between(&marker.graph.up, cover.lower, cover.upper) == NONE;
    }
    for (int m = 0; m < drawing->document->marks.count; m++)
        if (marker.in_need[m])
            PUSH(ctx, &covers, marker.marks[m].cover);
    mem_keep(ctx, scope, covers.items);
    mem_leave(ctx, scope);
    return covers;
}

void mark_covers(Drawing *drawing) {
    if (drawing->document->marks.count == 0)
        return;
    void *scope = mem_enter(drawing->ctx);
    Marker marker = place_marks(drawing);
    for (int m = 0; m < drawing->document->marks.count; m++)
        if (marker.label_segment[m] != NONE)
            find_label(drawing, ROLE_COVER, m)->owner = marker.label_segment[m];
    for (int s = 0; s < drawing->diagram.segments.count; s++)
        for (int k = 0; k < marker.styles[s].count; k++)
            PUSH(drawing->ctx, &drawing->styled,
                 (StyledSegment){s, marker.styles[s].items[k].mark});
    mem_keep(drawing->ctx, scope, drawing->styled.items);
    mem_leave(drawing->ctx, scope);
}
