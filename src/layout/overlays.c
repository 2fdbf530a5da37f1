#include "layout/overlays.h"

// The tracks that start at one element.
typedef struct {
    Context *ctx;
    const Diagram *diagram;
    Adjacency up;
    IntVector segments; // each after all those above it
    Slides *at;         // for each of their nodes; at first, no slide
    int *reached_in;    // for each node: the last search that met it
    int searches;
    IntVector way; // the search's own: the places in `up` by which it came
} Fan;

Slides slides_between(const Document *document, Edge ends, const char *on) {
    return slides_both(read_slides(on),
                       slides_both(read_slides(document->elements[ends.lower].on),
                                   read_slides(document->elements[ends.upper].on)));
}

Slides slides_around(const Document *document, IntVector members, const char *on) {
    Slides any = NO_SLIDE;
    for (int k = 0; k < members.count; k++)
        any = slides_either(any, read_slides(document->elements[members.items[k]].on));
    return slides_both(any, read_slides(on));
}

static Fan fan_new(Context *ctx, const Diagram *diagram) {
    int count = diagram->node_count;
    return (Fan){ctx, diagram,
                 graph_new(ctx, count, diagram->segments.items, diagram->segments.count).up,
                 .at = NEW(ctx, Slides, count), .reached_in = NEW(ctx, int, count)};
}

// A depth-first search, which lists a segment when it is done with the node above it.
static void open_fan(Fan *fan, int element) {
    fan->segments.count = 0;
    fan->searches++;
    fan->at[element] = NO_SLIDE;
    for (int node = element, k = fan->up.start[node];
         node != element || k < fan->up.start[node + 1];) {
        if (node != element && k == fan->up.start[node + 1]) {
            k = fan->way.items[--fan->way.count];
            node = fan->diagram->segments.items[fan->up.edge[k]].lower;
        }
        int upper = fan->up.node[k];
        bool is_new = fan->reached_in[upper] != fan->searches;
        fan->reached_in[upper] = fan->searches;
        if (is_new)
            fan->at[upper] = NO_SLIDE;
        if (is_new && is_junction(fan->diagram, upper)) {
            PUSH(fan->ctx, &fan->way, k);
            node = upper;
            k = fan->up.start[node];
        } else {
            PUSH(fan->ctx, &fan->segments, fan->up.edge[k++]);
        }
    }
}

// Hands the slides of each cover down its tracks. Where the covers are too many to list, every
// track counts as one.
static void show_segments(Context *ctx, const Document *document, Fan fan, Slides *shown) {
    const EdgeVector *covers = poset_covers(ctx, (Poset *)&document->poset);
    const int *mark_of = covers ? index_marks(ctx, document, covers) : NULL;
    for (int lower = 0, c = 0; lower < document->poset.count; lower++) {
        open_fan(&fan, lower);
        for (; covers && c < covers->count && covers->items[c].lower == lower; c++) {
            const char *on = mark_of[c] == NONE ? NULL : document->marks.items[mark_of[c]].on;
            fan.at[covers->items[c].upper] = slides_between(document, covers->items[c], on);
        }
        for (int k = 0; k < fan.segments.count; k++) {
            int segment = fan.segments.items[k];
            Edge ends = fan.diagram->segments.items[segment];
            if (!covers && !is_junction(fan.diagram, ends.upper))
                fan.at[ends.upper] = slides_between(document, (Edge){lower, ends.upper}, NULL);
            fan.at[ends.lower] = slides_either(fan.at[ends.lower], fan.at[ends.upper]);
            shown[segment] = slides_either(shown[segment], fan.at[ends.upper]);
        }
    }
}

Slides *line_slides(Context *ctx, const Document *document, const Drawing *drawing) {
    Slides whole = EVERY_SLIDE,
           extras = EVERY_SLIDE; // on which all of the order shows, and the rest
    for (int e = 0; e < document->poset.count; e++)
        whole = slides_both(whole, read_slides(document->elements[e].on));
    for (int k = 0; k < document->marks.count; k++)
        whole = slides_both(whole, read_slides(document->marks.items[k].on));
    for (int k = 0; k < document->links.count; k++)
        extras = slides_both(extras, read_slides(document->links.items[k].on));
    for (int k = 0; k < document->regions.count; k++)
        extras = slides_both(extras, read_slides(document->regions.items[k].on));
    if (same_slides(slides_both(whole, extras), EVERY_SLIDE))
        return NULL;
    // A segment that is on no cover's track comes when the order is complete.
    Slides *shown = NEW(ctx, Slides, line_count(drawing));
    for (int line = 0, link = 0; line < line_count(drawing); line++)
        shown[line] = !is_link(drawing, line) ? whole
                                              : slides_between(document, line_ends(drawing, line),
                                                               document->links.items[link++].on);
    void *scope = mem_enter(ctx);
    if (!same_slides(whole, EVERY_SLIDE))
        show_segments(ctx, document, fan_new(ctx, &drawing->diagram), shown);
    mem_leave(ctx, scope);
    return shown;
}

IntVector marks_shown_early(Context *ctx, const Document *document, const Drawing *drawing) {
    IntVector early = {0};
    const Slides *shown = NULL;
    Fan fan = {0};
    for (int m = 0; has_junctions(&drawing->diagram) && m < document->marks.count; m++) {
        const CoverMark *mark = &document->marks.items[m];
        if (same_slides(read_slides(mark->on), EVERY_SLIDE))
            continue;
        if (!shown) {
            shown = line_slides(ctx, document, drawing);
            fan = fan_new(ctx, &drawing->diagram);
        }
        open_fan(&fan, mark->cover.lower);
        fan.at[mark->cover.upper] = EVERY_SLIDE;
        for (int k = 0; k < fan.segments.count; k++) {
            Edge ends = drawing->diagram.segments.items[fan.segments.items[k]];
            Slides passed = slides_both(fan.at[ends.upper], shown[fan.segments.items[k]]);
            fan.at[ends.lower] = slides_either(fan.at[ends.lower], passed);
        }
        if (!slides_within(fan.at[mark->cover.lower], read_slides(mark->on)))
            PUSH(ctx, &early, m);
    }
    return early;
}
