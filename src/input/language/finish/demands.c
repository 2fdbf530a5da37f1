// Makes the document's rows, columns, links and marks of covers.
#include "input/language/finish/finish.h"

#include "input/language/statements/statements.h"

static Name label_or_none(Name label) {
    return label.text ? label : (Name){"_", NAME_UNLABELLED};
}

static TrackSide side_of_label(Context *ctx, TrackSide side, Name label, const char *line,
                               Span at) {
    if (!side || label.form != NAME_UNLABELLED)
        return side;
    report_warning(ctx, at, "this %s has a side for its label, but no label", line);
    report_hint(ctx, "add label=; to move the %s itself, use bend= or via=", line);
    return SIDE_UNSET;
}

// Settling changes each line's points in place.
static Route copy_of_route(Context *ctx, Route route) {
    route.via.items =
        route.via.count ? CLONE(ctx, Waypoint, route.via.items, route.via.count) : NULL;
    route.via.capacity = route.via.count;
    return route;
}

// How many members its first operand has; none if the pairs with the second are too many.
static int count_starts(Evaluator *ev, const Demand *demand) {
    int starts = 0;
    while (demand->turns.items[starts] == 0)
        starts++;
    int64_t lines = (int64_t)starts * (demand->turns.count - starts);
    return spend_on_lines(ev, lines, &demand->attributes, demand->at) ? starts : 0;
}

static void add_links(Evaluator *ev, Document *document, const Demand *demand, IntVector ends) {
    const Attributes *given = &demand->attributes;
    Name label = label_or_none(given->label);
    TrackSide side = side_of_label(ev->ctx, given->side, label, "link", demand->at);
    for (int from = 0, starts = count_starts(ev, demand); from < starts; from++)
        for (int to = starts; to < ends.count; to++)
            PUSH(ev->ctx, &document->links,
                 (Link){ends.items[from], ends.items[to], label, given->style, demand->at, side,
                        .route = copy_of_route(ev->ctx, given->route)});
}

static void mark_loosely(Evaluator *ev, Document *document, const Demand *demand) {
    const EdgeVector *covers = poset_covers(ev->ctx, &document->poset);
    const Member *ends = ev->named.items + demand->start;
    for (int from = 0, starts = count_starts(ev, demand); covers && from < starts; from++)
        for (int to = starts; to < demand->turns.count; to++) {
            Edge cover = {named_element(ev, ends[from], NULL), named_element(ev, ends[to], NULL)};
            if (find_edge(covers, cover) != NONE)
                mark_cover(ev, cover, &demand->attributes, demand->at);
        }
}

void apply_marks(Evaluator *ev, Document *document) {
    for (int d = 0; d < ev->demands.count; d++)
        if (ev->demands.items[d].kind == STATEMENT_ATTRIBUTES)
            mark_loosely(ev, document, &ev->demands.items[d]);
    for (int i = 0; i < ev->marks.count; i++) {
        CoverMark mark = ev->marks.items[i];
        mark.label = label_or_none(mark.label);
        mark.side = side_of_label(ev->ctx, mark.side, mark.label, "cover", mark.at);
        mark.route = copy_of_route(ev->ctx, mark.route);
        if (!is_empty_mark(&mark))
            PUSH(ev->ctx, &document->marks, mark);
    }
}

// A group with an ellipsis keeps its written order, so that the dots stand where they were put.
static void imply_rows(Evaluator *ev, Document *document) {
    Context *ctx = ev->ctx;
    NameTable seen = {0};
    int *last_group = mem_ints(ctx, ev->groups.count ? ev->elements.count : 0, NONE);
    for (int g = 0; g < ev->groups.count; g++) {
        WrittenGroup group = ev->groups.items[g];
        const int *members = ev->grouped.items + group.start;
        bool elided = false;
        for (int i = 0; i < group.count; i++)
            elided |= document->elements[members[i]].label.form == NAME_ELLIPSIS;
        int known = seen.texts.count;
        if (!elided || name_table_intern_list(ctx, &seen, members, group.count) < known)
            continue;
        Alignment row = {.caption = {"_", NAME_UNLABELLED}, .at = group.at, .implied = true};
        for (int i = 0; i < group.count; i++) {
            if (last_group[members[i]] == g)
                continue;
            last_group[members[i]] = g;
            PUSH(ctx, &row.turns, row.members.count);
            PUSH(ctx, &row.members, members[i]);
        }
        if (row.members.count > 1)
            PUSH(ctx, &document->placing.rows, row);
    }
    name_table_free(ctx, &seen);
    mem_free(ctx, last_group);
}

void apply_demands(Evaluator *ev, Document *document) {
    static const char *const roles[] = {"is in a row", "is in a column", "has a link"};
    for (int d = 0; d < ev->demands.count; d++) {
        const Demand *demand = &ev->demands.items[d];
        if (demand->kind < STATEMENT_ROW || demand->kind > STATEMENT_LINK)
            continue; // these wait for the order
        Alignment line = {.turns = demand->turns,
                          .caption = label_or_none(demand->attributes.label),
                          .at = demand->at};
        for (int i = 0; i < demand->turns.count; i++)
            PUSH(ev->ctx, &line.members,
                 named_element(ev, ev->named.items[demand->start + i],
                               roles[demand->kind - STATEMENT_ROW]));
        if (demand->kind == STATEMENT_ROW)
            PUSH(ev->ctx, &document->placing.rows, line);
        else if (demand->kind == STATEMENT_COLUMN)
            PUSH(ev->ctx, &document->placing.columns, line);
        else
            add_links(ev, document, demand, line.members);
    }
    imply_rows(ev, document);
}
