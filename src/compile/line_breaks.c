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
    int *level; // of each element; those of different components differ
    int level_count;
    int *component; // of each level
    double *tracks; // for each level: the width that passing covers take
    double *line;   // for each level: the longest line
    bool joins_lists;
} Breaker;

static bool is_list(const DocumentLabel *label) {
    return label->role == ROLE_SIDE && label->text.form == NAME_LINES;
}

// In a list of names a further line would read as a further name, so before it is broken its names
// are run together with commas. The text is NULL if one of them is not plain text.
static Name run_together(Context *ctx, Name list, int *count) {
    Writer text = writer_to_memory(ctx);
    for (Name name; take_line(ctx, &list, &name);) {
        if (!label_is_text(name))
            return (Name){0};
        write_format(&text, "%s%s", (*count)++ ? ", " : "", name.text);
    }
    char *joined = mem_string(ctx, text.buffer, text.length);
    mem_free(ctx, text.buffer);
    return (Name){joined, NAME_QUOTED};
}

// A style with a text width breaks its own lines.
static bool may_break(const Document *document, const DocumentLabel *label) {
    return (label->role == ROLE_SIDE ||
            (label->role == ROLE_ELEMENT && document->settings.width > 0)) &&
           (can_break(label->text) || is_list(label)) &&
           read_style(NULL, label->style).text_width == 0;
}

static Name broken(Breaker *breaker, const DocumentLabel *label, double line) {
    Style plain = read_style(NULL, NULL);
    int names = 0;
    Name text =
        is_list(label) ? run_together(breaker->box.tex.ctx, label->text, &names) : label->text;
    if (!text.text ||
        (is_list(label) && names < (breaker->joins_lists ? TALL_LIST : 2 * TALL_LIST) &&
         lines_size(&breaker->box, label->text, &plain).width <= line))
        return label->text;
    return break_evenly(&breaker->box, text, label->style,
                        is_list(label) ? lesser(line, LONGEST_LIST) : line);
}

// NONE for a label that is no element's.
static int element_of(const Document *document, const DocumentLabel *label) {
    return label->role == ROLE_SIDE  ? document->side_labels.items[label->number].element
           : label->role <= ROLE_DOT ? label->number
                                     : NONE;
}

static void find_levels(Context *ctx, Breaker *breaker, const EdgeVector *covers) {
    int count = breaker->document->poset.count, *component = NEW(ctx, int, count);
    Graph graph = graph_new(ctx, count, covers->items, covers->count);
    assign_levels(ctx, &graph, mem_ints(ctx, covers->count, 1), breaker->level, NULL);
    int *first = NEW(ctx, int, graph_components(ctx, &graph, component) + 1), components = 0;
    for (int e = 0; e < count; e++) {
        first[component[e] + 1] = max_int(first[component[e] + 1], breaker->level[e] + 1);
        components = max_int(components, component[e] + 1);
    }
    for (int c = 0; c < components; c++)
        first[c + 1] += first[c];
    breaker->level_count = first[components];
    for (int e = 0; e < count; e++)
        breaker->component[breaker->level[e] += first[component[e]]] = component[e];
    for (int c = 0; c < covers->count; c++)
        for (int l = breaker->level[covers->items[c].lower] + 1;
             l < breaker->level[covers->items[c].upper]; l++)
            breaker->tracks[l] += NODE_CLEARANCE;
}

// Breaks the labels for the present lines. Returns the size of each level on the page.
static Point *measure_levels(Context *ctx, Breaker *breaker) {
    const Document *document = breaker->document;
    Point *of_element = NEW(ctx, Point, document->poset.count),
          *size = NEW(ctx, Point, breaker->level_count);
    for (int k = 0; k < breaker->labels->count; k++) {
        DocumentLabel *label = &breaker->labels->items[k];
        int e = element_of(document, label);
        if (e == NONE)
            continue;
        if (may_break(document, &breaker->written[k]))
            label->text = broken(breaker, &breaker->written[k], breaker->line[breaker->level[e]]);
        NodeSize node = estimate_node(&breaker->box, label->text, label->options, label->style);
        of_element[e] =
            (Point){greater(of_element[e].x, node.width), of_element[e].y + node.height};
    }
    bool sideways = is_sideways(document->settings.direction);
    for (int e = 0; e < document->poset.count; e++) {
        Point *level = &size[breaker->level[e]];
        Point room = turned_size(document->settings.direction, of_element[e]);
        *level = (Point){level->x + greater(room.x + EASY_GAP, ELEMENT_PITCH.tight),
                         greater(level->y, room.y + AIR_BETWEEN_ROWS.comfortable)};
    }
    for (int l = 0; l < breaker->level_count; l++)
        size[l] = sideways ? (Point){size[l].y, size[l].x}
                           : (Point){size[l].x + breaker->tracks[l] - EASY_GAP, size[l].y};
    return size;
}

// Returns whether another round is needed.
static bool shorten_lines(Context *ctx, Breaker *breaker, Point room) {
    const Point *size = measure_levels(ctx, breaker);
    Point *whole = NEW(ctx, Point, breaker->level_count);
    bool sideways = is_sideways(breaker->document->settings.direction), changed = false;
    for (int l = 0; l < breaker->level_count; l++) {
        Point *sum = &whole[breaker->component[l]];
        *sum = sideways ? (Point){sum->x + size[l].x, greater(sum->y, size[l].y)}
                        : (Point){greater(sum->x, size[l].x), sum->y + size[l].y};
    }
    for (int l = 0; l < breaker->level_count; l++) {
        Point sum = whole[breaker->component[l]];
        if (sum.y > room.y && !breaker->joins_lists)
            changed = breaker->joins_lists = true;
        // Very short lines are worse than a figure that reaches into the margins.
        double margins =
            breaker->document->settings.width == 0 && breaker->line[l] < 1.5 * SHORTEST_LINE
                ? MARGINS.x
                : 0;
        if ((sideways ? sum.x : size[l].x) > room.x + margins && breaker->line[l] > SHORTEST_LINE) {
            breaker->line[l] = greater(
                breaker->line[l] - greater(EASY_GAP, breaker->line[l] / EASY_GAP), SHORTEST_LINE);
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
    Breaker breaker = {text_box_for(ctx, document),
                       document,
                       CLONE(ctx, DocumentLabel, labels->items, labels->count),
                       labels,
                       NEW(ctx, int, count),
                       .component = NEW(ctx, int, count),
                       NEW(ctx, double, count),
                       NEW(ctx, double, count)};
    find_levels(ctx, &breaker, poset_covers(ctx, &document->poset));
    const Settings *settings = &document->settings;
    Point room = {settings->width > 0 ? settings->width : PAGE.x,
                  settings->height > 0 ? settings->height : PAGE.y};
    for (int l = 0; l < breaker.level_count; l++)
        breaker.line[l] = room.x;
    while (shorten_lines(ctx, &breaker, room))
        continue;
}
