#include "input/outcome.h"

enum { NAMES_IN_HEADLINE = 12, STEPS_SHOWN = 200 };

void relations_add(Context *ctx, Relations *relations, int lower, int upper, Span at) {
    PUSH(ctx, &relations->edges, (Edge){lower, upper});
    PUSH(ctx, &relations->places, at);
}

void relations_add_all(Context *ctx, Relations *relations, const int *lower, int lower_count,
                       const int *upper, int upper_count, Span at) {
    // A hub costs a row of the closure, so it has to save more than a few edges.
    if ((int64_t)lower_count * upper_count <= 4 * ((int64_t)lower_count + upper_count)) {
        for (int i = 0; i < lower_count; i++)
            for (int j = 0; j < upper_count; j++)
                relations_add(ctx, relations, lower[i], upper[j], at);
        return;
    }
    int hub = -++relations->hub_count;
    for (int i = 0; i < lower_count; i++)
        relations_add(ctx, relations, lower[i], hub, at);
    for (int j = 0; j < upper_count; j++)
        relations_add(ctx, relations, hub, upper[j], at);
}

static void report_cycle(Context *ctx, const Relations *relations, const IntVector *cycle,
                         const Element *elements, int count) {
    const Edge *edges = relations->edges.items;
    const Span *places = relations->places.items;
    // A step is a relation that starts at an element, and leads to where the next one starts. The
    // one that was written last closes the cycle: the caret goes there, and it is told last.
    int length = 0, closing = 0, *steps = NEW(ctx, int, cycle->count);
    for (int i = 0; i < cycle->count; i++)
        if (edges[cycle->items[i]].lower < count) {
            steps[length] = cycle->items[i];
            closing =
                places[steps[length]].offset >= places[steps[closing]].offset ? length : closing;
            length++;
        }
    const char **names = NEW(ctx, const char *, length + 1);
    for (int i = 0; i <= length && length > 0; i++)
        names[i] = show_name(ctx, elements[edges[steps[(closing + 1 + i) % length]].lower].name);
    Writer path = writer_to_memory(ctx);
    for (int i = 0; i < length && i <= NAMES_IN_HEADLINE; i++)
        write_format(&path, "%s < ", i < NAMES_IN_HEADLINE ? names[i] : "...");
    report_error(ctx, places[steps[closing]], "the relations form a cycle: %s%s",
                 writer_string(&path), names[0]);
    for (int i = 0; i < length; i++) {
        if (length > STEPS_SHOWN && i == STEPS_SHOWN / 2) {
            report_hint(ctx, "... %d more steps ...", length - STEPS_SHOWN);
            i = length - STEPS_SHOWN / 2;
        }
        Span at = places[steps[(closing + 1 + i) % length]];
        const char *line = at.offset == NONE ? "" : show_line(ctx, at);
        report_hint(ctx, "%s%s%s < %s", line, *line ? ": " : "", names[i], names[i + 1]);
    }
    report_hint(ctx, "nothing lies below itself in an order: remove %s",
                length > 1 ? "or turn one of these steps" : "this relation");
}

// Elements on a cycle become twins, between a hub that all relations enter and one that they leave.
static void close_with_twins(Context *ctx, const Relations *relations, int count,
                             Document *document) {
    int nodes = count + relations->hub_count;
    Graph graph = graph_new(ctx, nodes, relations->edges.items, relations->edges.count);
    int *class = NEW(ctx, int, nodes), classes = strong_components(ctx, &graph, class);
    int *first = mem_ints(ctx, classes, NONE);
    EdgeVector edges = {0};
    document->merged_into = NEW(ctx, int, count);
    for (int v = 0; v < nodes; v++) {
        int entrance = count + 2 * class[v];
        if (v >= count) {
            PUSH(ctx, &edges, (Edge){entrance, entrance + 1});
            continue;
        }
        PUSH(ctx, &edges, (Edge){entrance, v});
        PUSH(ctx, &edges, (Edge){v, entrance + 1});
        first[class[v]] = first[class[v]] == NONE ? v : first[class[v]];
        document->merged_into[v] = first[class[v]];
    }
    for (int e = 0; e < relations->edges.count; e++) {
        int lower = class[relations->edges.items[e].lower];
        int upper = class[relations->edges.items[e].upper];
        if (lower != upper)
            PUSH(ctx, &edges, (Edge){count + 2 * lower + 1, count + 2 * upper});
    }
    IntVector no_cycle;
    poset_from_relations(ctx, count, 2 * classes, &edges, &document->poset, &no_cycle);
    graph_free(ctx, &graph);
    FREE_EACH(ctx, class, first, edges.items);
}

bool relations_close(Context *ctx, Relations *relations, int count, Document *document) {
    for (int e = 0; e < relations->edges.count; e++) {
        Edge *edge = &relations->edges.items[e];
        edge->lower = edge->lower < 0 ? count - edge->lower - 1 : edge->lower;
        edge->upper = edge->upper < 0 ? count - edge->upper - 1 : edge->upper;
    }
    IntVector cycle;
    if (poset_from_relations(ctx, count, relations->hub_count, &relations->edges, &document->poset,
                             &cycle))
        return true;
    bool merges = document->settings.cycles == CYCLES_MERGE;
    if (merges)
        close_with_twins(ctx, relations, count, document);
    else
        report_cycle(ctx, relations, &cycle, document->elements, count);
    return merges;
}
