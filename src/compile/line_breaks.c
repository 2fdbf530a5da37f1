// The labels on one level of a component stand side by side, so their widths tell whether it fits
// the page. Each level gets the longest lines with which it does. In a figure that lies on its
// side the levels stand side by side instead, and all get the same.
#include "compile/pipeline.h"

#include "base/sort.h"
#include "layout/problem.h"
#include "order/levels.h"

typedef struct {
    TextBox box;
    const Document *document;
    const DocumentLabel *written;
    DocumentLabels *labels;
    int *level;             // of each element
    int components, *first; // the levels of a component run from its first to the next one's
    double *tracks;         // for each level: the width that passing covers take
    double *line;           // for each level: the longest line
    bool joins_lists;
} Breaker;

static bool is_list(const DocumentLabel *label) {
    return label->role == ROLE_SIDE && label->text.form == NAME_LINES;
}

// A style with a text width breaks its own lines.
static bool may_break(const Document *document, const DocumentLabel *label) {
    return (label->role == ROLE_SIDE ||
            (label->role == ROLE_ELEMENT && document->settings.width > 0)) &&
           (can_break(label->text) || is_list(label)) &&
           read_style(NULL, label->style).text_width == 0;
}

// In a list of names a further line would read as a further name, so before it is broken its names
// are run together with commas, if they are all plain text.
static Name broken(Breaker *breaker, const DocumentLabel *label, double line) {
    if (!is_list(label))
        return break_evenly(&breaker->box, label->text, label->style, line);
    Writer text = writer_to_memory(breaker->box.tex.ctx);
    int names = 0;
    for (Name list = label->text, name; take_line(text.ctx, &list, &name);) {
        if (!label_is_text(name))
            return label->text;
        write_format(&text, "%s%s", names++ ? ", " : "", name.text);
    }
    if (names < (breaker->joins_lists ? TALL_LIST : 2 * TALL_LIST) &&
        lines_size(&breaker->box, label->text, &(Style){0}).width <= line)
        return label->text;
    Name joined = {mem_resize(text.ctx, writer_string(&text), (int64_t)text.length + 1, 1),
                   NAME_QUOTED};
    return break_evenly(&breaker->box, joined, label->style, lesser(line, LONGEST_LIST));
}

// A component gets as many levels as it has elements, of which the last may stay empty.
static void find_levels(Context *ctx, Breaker *breaker, const EdgeVector *covers) {
    int count = breaker->document->poset.count, *component = NEW(ctx, int, count);
    Graph graph = graph_new(ctx, count, covers->items, covers->count);
    assign_levels(ctx, &graph, mem_ints(ctx, covers->count, 1), breaker->level, NULL);
    breaker->components = graph_components(ctx, &graph, component);
    breaker->first = fill_buckets(ctx, NULL, count, component, breaker->components).start;
    for (int e = 0; e < count; e++)
        breaker->level[e] += breaker->first[component[e]];
    for (int c = 0; c < covers->count; c++)
        for (int l = breaker->level[covers->items[c].lower] + 1;
             l < breaker->level[covers->items[c].upper]; l++)
            breaker->tracks[l] += NODE_CLEARANCE;
}

// Breaks the labels for the present lines. Returns the size of each level, in an upright figure.
static Point *measure_levels(Context *ctx, Breaker *breaker) {
    const Document *document = breaker->document;
    int count = document->poset.count;
    Point *of_element = NEW(ctx, Point, count), *size = NEW(ctx, Point, count);
    for (int k = 0; k < breaker->labels->count; k++) {
        DocumentLabel *label = &breaker->labels->items[k];
        if (label->role > ROLE_SIDE)
            continue;
        int e = label->role == ROLE_SIDE ? document->side_labels.items[label->number].element
                                         : label->number;
        if (may_break(document, &breaker->written[k]))
            label->text = broken(breaker, &breaker->written[k], breaker->line[breaker->level[e]]);
        NodeSize node = estimate_node(&breaker->box, label->text, label->options, label->style);
        of_element[e] =
            (Point){greater(of_element[e].x, node.width), of_element[e].y + node.height};
    }
    for (int e = 0; e < count; e++) {
        Point *level = &size[breaker->level[e]];
        Point room = turned_size(document->settings.direction, of_element[e]);
        level->x += greater(room.x + EASY_GAP, ELEMENT_PITCH.tight);
        level->y = greater(level->y, room.y + AIR_BETWEEN_ROWS.comfortable);
    }
    return size;
}

// Of one component. Returns whether another round is needed.
static bool shorten_lines(Breaker *breaker, const Point *size, int component, Point room) {
    const Settings *settings = &breaker->document->settings;
    Point whole = {0, 0};
    for (int l = breaker->first[component]; l < breaker->first[component + 1]; l++)
        whole = (Point){greater(whole.x, size[l].x), whole.y + size[l].y};
    whole = turned_size(settings->direction, whole);
    bool changed = whole.y > room.y && !breaker->joins_lists;
    breaker->joins_lists |= changed;
    for (int l = breaker->first[component]; l < breaker->first[component + 1]; l++) {
        double width =
            is_sideways(settings->direction) ? whole.x : size[l].x + breaker->tracks[l] - EASY_GAP;
        // Very short lines are worse than a figure that reaches into the margins.
        double line = breaker->line[l],
               margins = settings->width == 0 && line < 1.5 * SHORTEST_LINE ? MARGINS.x : 0;
        if (width > room.x + margins && line > SHORTEST_LINE) {
            breaker->line[l] = greater(line - greater(EASY_GAP, line / EASY_GAP), SHORTEST_LINE);
            changed = true;
        }
    }
    return changed;
}

void break_long_labels(Context *ctx, Document *document, DocumentLabels *labels) {
    int count = document->poset.count;
    bool any = false;
    for (int k = 0; k < labels->count && count <= MOST_PRINTED_ELEMENTS; k++)
        any |= may_break(document, &labels->items[k]);
    if (!any || is_written_out(document))
        return;
    Breaker breaker = {text_box_for(ctx, document), document, .labels = labels,
                       .level = NEW(ctx, int, count)};
    breaker.written = CLONE(ctx, DocumentLabel, labels->items, labels->count);
    breaker.tracks = NEW(ctx, double, count);
    breaker.line = NEW(ctx, double, count);
    find_levels(ctx, &breaker, poset_covers(ctx, &document->poset));
    Point room = {document->settings.width > 0 ? document->settings.width : PAGE.x,
                  document->settings.height > 0 ? document->settings.height : PAGE.y};
    for (int l = 0; l < count; l++)
        breaker.line[l] = room.x;
    for (bool changed = true; changed;) {
        const Point *size = measure_levels(ctx, &breaker);
        changed = false;
        for (int c = 0; c < breaker.components; c++)
            changed |= shorten_lines(&breaker, size, c, room);
    }
}
