// Tracks share segments, so a mark on one cover can seem to belong to another. A cover looks styled
// when no part of its track is plain, and a label needs a segment that no other cover uses.
// On slides, no other covers may complete its track before its time, or show a part of its style.
// Where the tracks cannot show a mark, its cover is in need of a segment of its own.
#include "layout/wire/wire.h"

#include "base/sort.h"
#include "layout/overlays.h"
#include <string.h>

// Stands for a style where any will do.
#define ANY_STYLE ""

// A breadth-first search from one node along tracks.
typedef struct {
    IntVector nodes; // in the order reached, the start first
    int *via;        // the segment by which each of them was reached; NONE for all others
} Walk;

typedef struct {
    Context *ctx;
    const Document *document;
    const EdgeVector *level_covers;
    Poset *poset;
    const EdgeVector *covers; // NULL without junctions, or if they are too many to list
    Drawing *drawing;
    Graph graph;
    Walk up, down;
    double *shortness; // a sort key for each segment
    int *first_styled; // for each segment, in drawing->styled, or NONE
    Adjacency marks;   // upward from each element
    bool *in_need;     // for each mark
} Marker;

static bool same_style(const char *a, const char *b) {
    return a && b && strcmp(a, b) == 0;
}

// The first entry of drawing->styled that gives the segment this style, or NONE.
static int find_styled(const Marker *marker, int segment, const char *style) {
    const Drawing *drawing = marker->drawing;
    for (int k = marker->first_styled[segment];
         k != NONE && k < drawing->styled.count && drawing->styled.items[k].segment == segment; k++)
        if (!*style ||
            same_style(marker->document->marks.items[drawing->styled.items[k].mark].style, style))
            return k;
    return NONE;
}

// Stays below the height `ceiling`, and on segments of `style` unless that is NULL.
static void walk_tracks(Marker *marker, Walk *walk, int start, double ceiling, const char *style) {
    const Adjacency *side = walk == &marker->up ? &marker->graph.up : &marker->graph.down;
    for (int k = 0; k < walk->nodes.count; k++)
        walk->via[walk->nodes.items[k]] = NONE;
    walk->nodes.count = 0;
    PUSH(marker->ctx, &walk->nodes, start);
    for (int head = 0; head < walk->nodes.count; head++) {
        int node = walk->nodes.items[head];
        if (head > 0 && !is_junction(&marker->drawing->diagram, node))
            continue;
        for (int k = side->start[node]; k < side->start[node + 1]; k++) {
            int next = side->node[k];
            if (walk->via[next] != NONE || marker->drawing->places[next].y > ceiling ||
                (style && find_styled(marker, side->edge[k], style) == NONE))
                continue;
            walk->via[next] = side->edge[k];
            PUSH(marker->ctx, &walk->nodes, next);
        }
    }
}

// The segments of all the cover's tracks, the longest first.
static IntVector segments_of(Marker *marker, Edge cover) {
    const Drawing *drawing = marker->drawing;
    const Adjacency *up = &marker->graph.up;
    walk_tracks(marker, &marker->up, cover.lower, drawing->places[cover.upper].y, NULL);
    walk_tracks(marker, &marker->down, cover.upper, INFINITY, NULL);
    IntVector segments = {0};
    for (int n = 0; n < marker->up.nodes.count; n++) {
        int node = marker->up.nodes.items[n];
        for (int k = up->start[node];
             k < up->start[node + 1] && (n == 0 || is_junction(&drawing->diagram, node)); k++) {
            int next = up->node[k];
            if (next != cover.upper &&
                (!is_junction(&drawing->diagram, next) || marker->down.via[next] == NONE))
                continue;
            marker->shortness[up->edge[k]] =
                -point_distance(drawing->places[node], drawing->places[next]);
            PUSH(marker->ctx, &segments, up->edge[k]);
        }
    }
    sort_by_key(marker->ctx, segments.items, segments.count, marker->shortness);
    return segments;
}

// For two nodes that a track joins.
static bool is_cover(Marker *marker, Edge pair) {
    Poset *poset = marker->poset;
    if (pair.lower >= poset->count || pair.upper >= poset->count)
        return false;
    const EdgeVector *covers = marker->covers;
    if (covers)
        return find_edge(covers, pair) != NONE;
    for (int between = 0; between < poset->count; between++)
        if (poset_less(marker->ctx, poset, pair.lower, between) &&
            poset_less(marker->ctx, poset, between, pair.upper))
            return false;
    return true;
}

static void ends_of_tracks(Marker *marker, Walk *walk, int node) {
    bool goes_on = is_junction(&marker->drawing->diagram, node);
    walk_tracks(marker, walk, node, goes_on ? INFINITY : -INFINITY, NULL);
}

static const char *style_of(const Marker *marker, Edge cover) {
    int mark = edge_between(&marker->marks, cover.lower, cover.upper);
    return mark == NONE ? NULL : marker->document->marks.items[mark].style;
}

// Whether another cover's track uses the segment.
static bool is_shared(Marker *marker, int segment, Edge cover) {
    Edge ends = marker->drawing->diagram.segments.items[segment];
    ends_of_tracks(marker, &marker->down, ends.lower);
    ends_of_tracks(marker, &marker->up, ends.upper);
    for (int a = 0; a < marker->down.nodes.count; a++)
        for (int b = 0;
             b < marker->up.nodes.count && marker->down.nodes.items[a] < marker->poset->count;
             b++) {
            Edge other = {marker->down.nodes.items[a], marker->up.nodes.items[b]};
            if ((other.lower != cover.lower || other.upper != cover.upper) &&
                is_cover(marker, other))
                return true;
        }
    return false;
}

// A segment has a style whenever it shows, so one of the covers that gave it that must show too.
static void check_styled_slides(Marker *marker, const StyledSegment *given, int count) {
    const Drawing *drawing = marker->drawing;
    const Slides *shown = count > 0 ? line_slides(marker->ctx, marker->document, drawing) : NULL;
    if (!shown)
        return;
    Slides *due = NEW(marker->ctx, Slides, drawing->styled.count);
    for (int k = 0; k < drawing->styled.count; k++)
        due[k] = NO_SLIDE;
    for (int g = 0; g < count; g++) {
        const CoverMark *mark = &marker->document->marks.items[given[g].mark];
        int k = find_styled(marker, given[g].segment, mark->style);
        due[k] = slides_either(due[k], slides_between(marker->document, mark->cover, mark->on));
    }
    for (int k = 0; k < drawing->styled.count; k++)
        marker->in_need[drawing->styled.items[k].mark] |=
            !slides_within(shown[drawing->styled.items[k].segment], due[k]);
}

// Sorts by segment, and keeps each style of a segment once.
static void tidy_styles(Marker *marker) {
    Drawing *drawing = marker->drawing;
    int count = drawing->styled.count;
    StyledSegment *found = CLONE(marker->ctx, StyledSegment, drawing->styled.items, count);
    double *key = NEW(marker->ctx, double, count);
    for (int k = 0; k < count; k++)
        key[k] = found[k].segment;
    const int *order = order_by_key(marker->ctx, count, key);
    drawing->styled.count = 0;
    marker->first_styled = mem_ints(marker->ctx, drawing->diagram.segments.count, NONE);
    for (int k = 0; k < count; k++) {
        StyledSegment styled = found[order[k]];
        if (find_styled(marker, styled.segment, marker->document->marks.items[styled.mark].style) !=
            NONE)
            continue;
        if (marker->first_styled[styled.segment] == NONE)
            marker->first_styled[styled.segment] = drawing->styled.count;
        drawing->styled.items[drawing->styled.count++] = styled;
    }
    check_styled_slides(marker, found, count);
}

// Where a cover above `lower` has, all along its track, a style that it was not given, the cover
// that styled the last segment has to leave.
static void check_styled_tracks(Marker *marker, int lower, const char *style) {
    walk_tracks(marker, &marker->up, lower, INFINITY, style);
    for (int k = 1; k < marker->up.nodes.count; k++) {
        Edge pair = {lower, marker->up.nodes.items[k]};
        const char *given = style_of(marker, pair);
        if ((given && (!*style || same_style(given, style))) || !is_cover(marker, pair))
            continue;
        int culprit = find_styled(marker, marker->up.via[pair.upper], style);
        marker->in_need[marker->drawing->styled.items[culprit].mark] = true;
    }
}

// A misleading track starts on a styled segment that leads from an element to a junction.
static void check_styles(Marker *marker) {
    const Drawing *drawing = marker->drawing;
    for (int k = 0; k < drawing->styled.count; k++) {
        StyledSegment styled = drawing->styled.items[k];
        Edge ends = drawing->diagram.segments.items[styled.segment];
        if (is_junction(&drawing->diagram, ends.lower) ||
            !is_junction(&drawing->diagram, ends.upper))
            continue;
        check_styled_tracks(marker, ends.lower, ANY_STYLE);
        check_styled_tracks(marker, ends.lower, marker->document->marks.items[styled.mark].style);
    }
}

static Marker marker_new(Context *ctx, const Problem *problem, Drawing *drawing) {
    const Document *document = problem->document;
    const Diagram *diagram = &drawing->diagram;
    Edge *marked = NEW(ctx, Edge, document->marks.count);
    for (int m = 0; m < document->marks.count; m++)
        marked[m] = document->marks.items[m].cover;
    return (Marker){ctx,
                    document,
                    &problem->level_covers,
                    problem->poset,
                    has_junctions(diagram) ? poset_covers(ctx, problem->poset) : NULL,
                    drawing,
                    diagram_graph(ctx, diagram),
                    {.via = mem_ints(ctx, diagram->node_count, NONE)},
                    {.via = mem_ints(ctx, diagram->node_count, NONE)},
                    NEW(ctx, double, diagram->segments.count),
                    NULL,
                    graph_new(ctx, diagram->element_count, marked, document->marks.count).up,
                    NEW(ctx, bool, document->marks.count)};
}

// Returns for each mark the segment of its label, or NONE.
static int *place_marks(Marker *marker) {
    int *label_segment = mem_ints(marker->ctx, marker->document->marks.count, NONE);
    for (int m = 0; m < marker->document->marks.count; m++) {
        const CoverMark *mark = &marker->document->marks.items[m];
        bool labelled = mark->label.form != NAME_UNLABELLED;
        int direct = edge_between(&marker->graph.up, mark->cover.lower, mark->cover.upper);
        if (direct == NONE && find_edge(marker->level_covers, mark->cover) != NONE)
            continue; // its segment is yet to come
        IntVector segments =
            direct == NONE ? segments_of(marker, mark->cover) : (IntVector){&direct, 1, 1};
        for (int k = 0; labelled && k < segments.count && label_segment[m] == NONE; k++)
            if (direct != NONE || !is_shared(marker, segments.items[k], mark->cover))
                label_segment[m] = segments.items[k];
        marker->in_need[m] =
            (labelled && label_segment[m] == NONE) || (has_route(&mark->route) && direct == NONE);
        for (int k = 0; mark->style && *mark->style && !marker->in_need[m] && k < segments.count;
             k++)
            PUSH(marker->ctx, &marker->drawing->styled, (StyledSegment){segments.items[k], m});
    }
    tidy_styles(marker);
    return label_segment;
}

EdgeVector covers_in_need(Context *ctx, const Problem *problem, const Drawing *drawing) {
    const Document *document = problem->document;
    EdgeVector covers = {0};
    if (document->marks.count == 0 || !has_junctions(&drawing->diagram))
        return covers;
    void *scope = mem_enter(ctx);
    Drawing trial = *drawing;
    Marker marker = marker_new(ctx, problem, &trial);
    place_marks(&marker);
    check_styles(&marker);
    IntVector early = marks_shown_early(ctx, document, drawing);
    for (int k = 0; k < early.count; k++) {
        Edge cover = document->marks.items[early.items[k]].cover;
        marker.in_need[early.items[k]] |=
            edge_between(&marker.graph.up, cover.lower, cover.upper) == NONE;
    }
    for (int m = 0; m < document->marks.count; m++)
        if (marker.in_need[m])
            PUSH(ctx, &covers, document->marks.items[m].cover);
    mem_keep(ctx, scope, covers.items);
    mem_leave(ctx, scope);
    return covers;
}

void mark_covers(Context *ctx, const Problem *problem, Drawing *drawing) {
    if (problem->document->marks.count == 0)
        return;
    void *scope = mem_enter(ctx);
    Marker marker = marker_new(ctx, problem, drawing);
    const int *label_segment = place_marks(&marker);
    for (int m = 0; m < problem->document->marks.count; m++)
        if (label_segment[m] != NONE)
            find_label(drawing, ROLE_COVER, m)->owner = label_segment[m];
    mem_keep(ctx, scope, drawing->styled.items);
    mem_leave(ctx, scope);
}
