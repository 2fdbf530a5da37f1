// What the author is told when a demand changes the figure, or cannot be met.
#include "layout/overlays.h"
#include "layout/phases.h"

#include "base/bounds.h"

static const char *name_of(const Problem *problem, int node) {
    return node < problem->poset->count ? problem->document->elements[node].name.text : "junction";
}

const Alignment *alignment_of(const Alignment *lines, int count, int element) {
    for (int k = 0; k < count; k++)
        for (int m = 0; m < lines[k].members.count; m++)
            if (lines[k].members.items[m] == element)
                return &lines[k];
    return NULL;
}

// The statement that says most about where the node stands.
static Span placed_at(const Problem *problem, int node) {
    const Placing *placing = &problem->document->placing;
    int junction = node - problem->poset->count;
    if (junction >= 0)
        return junction < placing->junctions.count ? placing->junctions.items[junction].at
                                                   : NOWHERE;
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
    if (obstruction.route) {
        report_error(ctx, obstruction.route->at, "a track cannot rise through these points");
        report_hint(ctx, "they count in steps, as pins do; --pin shows where the elements are");
        return;
    }
    Span at = NOWHERE;
    for (int k = 0; k < count; k++)
        at = placed_at(problem, nodes[k]).offset > at.offset ? placed_at(problem, nodes[k]) : at;
    if (obstruction.blocker == NONE)
        report_error(ctx, at, "there is no room for both '%s' and '%s' where they are placed",
                     name_of(problem, nodes[0]), name_of(problem, nodes[1]));
    else
        report_error(ctx, at, "there is no room for a track to rise from '%s' to '%s' past '%s'",
                     name_of(problem, nodes[0]), name_of(problem, nodes[1]),
                     name_of(problem, nodes[2]));
    for (int k = 0; k < count; k++)
        if (placed_at(problem, nodes[k]).offset != NONE)
            report_hint(ctx, "'%s' is placed on %s", name_of(problem, nodes[k]),
                        show_line(ctx, placed_at(problem, nodes[k])));
    report_hint(ctx, "move the pins apart, or set a larger colsep or rowsep");
}

void note_own_lines(const Drawing *drawing, EdgeVector covers) {
    Context *ctx = drawing->ctx;
    if (covers.count == 0)
        return;
    IntVector early = marks_shown_early(ctx, drawing->document, drawing);
    if (early.count > 0) {
        report_warning(ctx, drawing->document->marks.items[early.items[0]].at,
                       "a junction that is written shows this cover on other slides too" HINT
                       "leave one of its ends out of that junction");
        return;
    }
    Adjacency up = diagram_graph(ctx, &drawing->diagram).up;
    const CoverMark *mark = drawing->document->marks.items;
    int count = 0;
    for (int k = 0; k < covers.count; k++)
        if (edge_between(&up, covers.items[k].lower, covers.items[k].upper) != NONE)
            covers.items[count++] = covers.items[k];
    if (count == 0)
        return;
    Edge first = covers.items[0];
    while (mark->cover.lower != first.lower || mark->cover.upper != first.upper)
        mark++;
    report_note(ctx, mark->at,
                "'%s' < '%s' gets a line of its own, since a shared track cannot show its %s",
                name_of(drawing->problem, first.lower), name_of(drawing->problem, first.upper),
                mark->label.form != NAME_UNLABELLED ? "label"
                : mark->style                       ? "style"
                : mark->on                          ? "slides"
                                                    : "route");
    if (count > 1)
        report_hint(ctx, count == 2 ? "so does %d other cover" : "so do %d other covers",
                    count - 1);
}

void report_too_many_segments(Context *ctx, const Problem *problem) {
    report_error(ctx, NOWHERE, "the drawing would pass the limit of %d segments", MAX_SEGMENTS);
    LayoutKind asked = problem->document->settings.layout;
    bool straight = problem->edges == EDGES_STRAIGHT;
    // Where the covers themselves are too many, no other layout helps straight edges.
    if (asked == LAYOUT_RANKED && poset_is_two_dimensional(ctx, problem->poset) &&
        (!straight || poset_covers(ctx, problem->poset)))
        report_hint(ctx, "the ranked layout counts a segment once for each level that it passes; "
                         "--layout grid does not");
    if (straight)
        report_hint(ctx, "--edges confluent may need fewer");
}

void report_flaws(const Drawing *drawing) {
    Context *ctx = drawing->ctx;
    const Problem *problem = drawing->problem;
    Flaws flaws = drawing->flaws;
    Point size = box_size(drawing->bounds);
    Point shown = turned_size(problem->direction, (Point){ceil(size.x), ceil(size.y)});
    if (is_larger(size, given_or(problem->limit, size)))
        report_warning(ctx, NOWHERE,
                       "labels keep their size, so the figure still takes %.0f x %.0fpt", shown.x,
                       shown.y);
    if (flaws.collide && has_limit(problem)) {
        report_warning(ctx, NOWHERE,
                       "at this size some labels collide" HINT
                       "give the figure more room, or use --labels none");
    } else if (flaws.collide && has_pins(drawing->document)) {
        report_warning(ctx, NOWHERE,
                       "some labels collide between the pinned elements" HINT
                       "give them more room with a larger rowsep or colsep");
    } else if (flaws.collide) {
        report_warning(ctx, NOWHERE, "some labels may collide: the figure is too crowded for them");
        report_hint(ctx, problem->labels == LABELS_NONE ? "give it a larger rowsep or colsep"
                                                        : "to leave them out, use --labels none");
    } else if (flaws.blocked != NONE && has_pins(drawing->document) && !drawing->fixed_size) {
        Edge ends = line_ends(drawing, flaws.blocked);
        report_warning(ctx, placed_at(problem, flaws.blocker),
                       "the track from '%s' to '%s' passes close to '%s'",
                       name_of(problem, ends.lower), name_of(problem, ends.upper),
                       name_of(problem, flaws.blocker));
        report_hint(ctx, "move the pins apart, or set a larger colsep or rowsep");
    }
    if (flaws.cramped != NONE) {
        Link link = drawing->document->links.items[flaws.cramped];
        report_warning(ctx, link.at,
                       "the link from '%s' to '%s'%s runs into other parts of the figure",
                       name_of(problem, link.from), name_of(problem, link.to),
                       link.label.form != NAME_UNLABELLED ? ", or its label," : "");
        report_hint(ctx, "give it more room with a larger colsep or rowsep");
    }
    if (!has_limit(problem) && is_larger(shown, PAGE)) {
        report_note(
            ctx, NOWHERE,
            "with its labels the figure takes %.0f x %.0fpt, more than a page of %.0f x %.0fpt",
            shown.x, shown.y, PAGE.x, PAGE.y);
        report_hint(ctx, "to make it smaller, use --width, --height or --labels none");
    }
}
