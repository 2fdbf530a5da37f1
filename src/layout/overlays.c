#include "layout/overlays.h"

// The tracks that start at one element.
typedef struct {
    Context *ctx;
    const Diagram *diagram;
    Adjacency up;
    IntVector segments; // in the order in which a search meets them
    Slides *at;         // for each of their nodes; at first, no slide
    int *reached_in;    // for each node: the last search that met it
    int searches;
} Fan;

bool has_slides(const Document *document) {
    bool any = false;
    for (int e = 0; e < document->poset.count; e++)
        any |= document->elements[e].on != NULL;
    for (int k = 0; k < document->marks.count; k++)
        any |= document->marks.items[k].on != NULL;
    for (int k = 0; k < document->links.count; k++)
        any |= document->links.items[k].on != NULL;
    for (int k = 0; k < document->regions.count; k++)
        any |= document->regions.items[k].on != NULL;
    return any;
}

Slides slides_between(const Document *document, Edge ends, const char *on) {
    return slides_both(read_slides(on),
                       slides_both(read_slides(document->elements[ends.lower].on),
                                   read_slides(document->elements[ends.upper].on)));
}

static Fan fan_new(Context *ctx, const Diagram *diagram) {
    int count = diagram->node_count;
    return (Fan){ctx, diagram,
                 graph_new(ctx, count, diagram->segments.items, diagram->segments.count).up,
                 .at = NEW(ctx, Slides, count), .reached_in = NEW(ctx, int, count)};
}

static void reach_node(Fan *fan, int node, bool goes_on) {
    if (fan->reached_in[node] == fan->searches)
        return;
    fan->reached_in[node] = fan->searches;
    fan->at[node] = NO_SLIDE;
    for (int k = fan->up.start[node]; goes_on && k < fan->up.start[node + 1]; k++)
        PUSH(fan->ctx, &fan->segments, fan->up.edge[k]);
}

static void open_fan(Fan *fan, int element) {
    fan->segments.count = 0;
    fan->searches++;
    reach_node(fan, element, true);
    for (int k = 0; k < fan->segments.count; k++) {
        int node = fan->diagram->segments.items[fan->segments.items[k]].upper;
        reach_node(fan, node, is_junction(fan->diagram, node));
    }
}

// Hands the nodes' slides down the tracks; with `shown`, only those on which each segment shows.
static void hand_down(Fan *fan, const Slides *shown) {
    for (bool changed = true; changed;) {
        changed = false;
        for (int k = fan->segments.count - 1; k >= 0; k--) {
            int segment = fan->segments.items[k];
            Edge ends = fan->diagram->segments.items[segment];
            Slides passed = slides_both(fan->at[ends.upper], shown ? shown[segment] : EVERY_SLIDE);
            changed |= !slides_within(passed, fan->at[ends.lower]);
            fan->at[ends.lower] = slides_either(fan->at[ends.lower], passed);
        }
    }
}

// Those on which every element and every cover shows.
static Slides slides_of_whole(const Document *document) {
    Slides whole = EVERY_SLIDE;
    for (int e = 0; e < document->poset.count; e++)
        whole = slides_both(whole, read_slides(document->elements[e].on));
    for (int m = 0; m < document->marks.count; m++)
        whole = slides_both(whole, read_slides(document->marks.items[m].on));
    return whole;
}

// Where the covers are too many to list, every track counts as one.
static void show_segments(Context *ctx, const Document *document, Fan fan, Slides *shown) {
    const EdgeVector *covers = poset_covers(ctx, (Poset *)&document->poset);
    const int *mark_of = covers ? index_marks(ctx, document, covers) : NULL;
    const Edge *ends = fan.diagram->segments.items;
    for (int lower = 0; lower < document->poset.count; lower++) {
        open_fan(&fan, lower);
        for (int k = 0; k < fan.segments.count; k++) {
            Edge pair = {lower, ends[fan.segments.items[k]].upper};
            if (is_junction(fan.diagram, pair.upper))
                continue;
            int cover = covers ? find_edge(covers, pair) : NONE;
            int mark = cover == NONE ? NONE : mark_of[cover];
            if (!covers || cover != NONE)
                fan.at[pair.upper] = slides_between(
                    document, pair, mark == NONE ? NULL : document->marks.items[mark].on);
        }
        hand_down(&fan, NULL);
        for (int k = 0; k < fan.segments.count; k++) {
            int segment = fan.segments.items[k];
            shown[segment] = slides_either(shown[segment], fan.at[ends[segment].upper]);
        }
    }
}

Slides *line_slides(Context *ctx, const Document *document, const Drawing *drawing) {
    if (!has_slides(document))
        return NULL;
    // A segment that is on no cover's track comes when the figure is complete.
    Slides *shown = NEW(ctx, Slides, line_count(drawing)), whole = slides_of_whole(document);
    int segments = drawing->diagram.segments.count;
    for (int s = 0; s < segments; s++)
        shown[s] = whole;
    for (int k = 0; k < drawing->links.count; k++)
        shown[segments + k] =
            slides_between(document, drawing->links.items[k], document->links.items[k].on);
    void *scope = mem_enter(ctx);
    show_segments(ctx, document, fan_new(ctx, &drawing->diagram), shown);
    mem_leave(ctx, scope);
    return shown;
}

IntVector marks_shown_early(Context *ctx, const Document *document, const Drawing *drawing) {
    IntVector early = {0};
    const Slides *shown =
        has_junctions(&drawing->diagram) ? line_slides(ctx, document, drawing) : NULL;
    Fan fan = shown ? fan_new(ctx, &drawing->diagram) : (Fan){0};
    for (int m = 0; shown && m < document->marks.count; m++) {
        const CoverMark *mark = &document->marks.items[m];
        if (!mark->on)
            continue;
        open_fan(&fan, mark->cover.lower);
        fan.at[mark->cover.upper] = EVERY_SLIDE;
        hand_down(&fan, shown);
        if (!slides_within(fan.at[mark->cover.lower], read_slides(mark->on)))
            PUSH(ctx, &early, m);
    }
    return early;
}
