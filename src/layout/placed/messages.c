// What the author is told when a demand changes the figure, or cannot be met.
#include "layout/placed/placed.h"

static const char *name_of(const Problem *problem, int node) {
    return node < problem->poset->count ? problem->document->elements[node].name.text : "junction";
}

static const Alignment *alignment_of(const Alignment *lines, int count, int element) {
    for (int k = 0; k < count; k++)
        for (int m = 0; m < lines[k].members.count; m++)
            if (lines[k].members.items[m] == element)
                return &lines[k];
    return NULL;
}

// The statement that says most about where the node stands.
static Span placed_at(const Problem *problem, int node) {
    const Placing *placing = problem->placing;
    for (int k = 0; k < placing->pins.count; k++)
        if (placing->pins.items[k].element == node)
            return placing->pins.items[k].at;
    const Alignment *line = alignment_of(placing->rows.items, placing->rows.count, node);
    line = line ? line : alignment_of(placing->columns.items, placing->columns.count, node);
    return line ? line->at : NOWHERE;
}

void report_obstruction(Context *ctx, const Problem *problem, Obstruction obstruction) {
    int nodes[] = {obstruction.pair.lower, obstruction.pair.upper, obstruction.blocker};
    int count = obstruction.blocker == NONE ? 2 : 3;
    Span at = NOWHERE;
    for (int k = 0; k < count; k++)
        at = placed_at(problem, nodes[k]).offset > at.offset ? placed_at(problem, nodes[k]) : at;
    if (at.offset == NONE)
        at = problem->placing->pins.items[0].at;
    if (obstruction.blocker == NONE)
        report_error(ctx, at, "there is no room for both '%s' and '%s' where they are placed",
                     name_of(problem, nodes[0]), name_of(problem, nodes[1]));
    else
        report_error(ctx, at, "there is no room for a track to rise from '%s' to '%s' past '%s'",
                     name_of(problem, nodes[0]), name_of(problem, nodes[1]),
                     name_of(problem, nodes[2]));
    for (int k = 0; k < count; k++)
        if (placed_at(problem, nodes[k]).offset != NONE)
            report_hint(ctx, "'%s' is placed on line %d", name_of(problem, nodes[k]),
                        source_line(&ctx->source, placed_at(problem, nodes[k]).offset));
    report_hint(ctx, "move the pins apart, or set a larger colsep or rowsep");
}

void note_own_lines(Context *ctx, const Problem *problem, const Drawing *drawing,
                    EdgeVector covers) {
    if (covers.count == 0)
        return;
    const Diagram *diagram = &drawing->diagram;
    Adjacency up =
        graph_new(ctx, diagram->node_count, diagram->segments.items, diagram->segments.count).up;
    const CoverMark *mark = problem->document->marks.items;
    Edge first = {NONE, NONE};
    int count = 0;
    for (Edge *cover = covers.items; cover < covers.items + covers.count; cover++)
        for (int k = up.start[cover->lower]; k < up.start[cover->lower + 1]; k++)
            if (up.node[k] == cover->upper && count++ == 0)
                first = *cover;
    if (count == 0)
        return;
    while (mark->cover.lower != first.lower || mark->cover.upper != first.upper)
        mark++;
    report_note(ctx, mark->at,
                "'%s' < '%s' gets a line of its own, since a shared track cannot show its %s",
                name_of(problem, first.lower), name_of(problem, first.upper),
                mark->label.form != NAME_UNLABELLED ? "label" : "style");
    if (count > 1)
        report_hint(ctx, count == 2 ? "so does %d other cover" : "so do %d other covers",
                    count - 1);
}

void warn_of_cramped_links(Context *ctx, const Problem *problem, const Drawing *drawing) {
    for (int k = 0; k < drawing->links.count; k++) {
        Link link = problem->document->links.items[k];
        if (!drawing->links.items[k].cramped)
            continue;
        report_warning(ctx, link.at,
                       "the link from '%s' to '%s'%s runs into other parts of the figure",
                       name_of(problem, link.from), name_of(problem, link.to),
                       link.label.form != NAME_UNLABELLED ? ", or its label," : "");
        report_hint(ctx, "give it more room with a larger colsep or rowsep");
    }
}
