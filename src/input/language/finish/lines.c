// Checks what the file has claimed to be covers, marks covers, and makes links.
#include "input/language/finish/finish.h"

enum {
    MANY_CLAIMS = 16, // for fewer, it is not worth listing the covers
    COVERS_PER_STEP = 16,
};

typedef struct {
    Evaluator *ev;
    NameTable marked; // the covers of the document's marks
    int claims;       // so far
    bool has_listed;
    const EdgeVector *drawn; // see drawn_covers
    Poset part;
} Marker;

static bool all_listed(const Deferred *claim, const EdgeVector *covers) {
    for (int i = 0; i < claim->lower.count && covers; i++)
        for (int j = 0; j < claim->upper.count; j++)
            if (find_edge(covers, (Edge){claim->lower.items[i], claim->upper.items[j]}) == NONE)
                return false;
    return covers;
}

static bool is_marked(const Deferred *claim) {
    return claim->attributes || claim->label.text;
}

static bool refuse_claim(Evaluator *ev, const Deferred *claim, int lower, int between, int upper) {
    const char *low = show_element(ev, lower), *high = show_element(ev, upper);
    report_error(ev->ctx, claim->at, "%s does not cover %s: %s < %s < %s", high, low, low,
                 show_element(ev, between), high);
    if (is_marked(claim))
        report_hint(ev->ctx,
                    "only covers are drawn, so only they take attributes; to draw this line too, "
                    "write: link %s, %s%s",
                    low, high, claim->attributes ? " [...]" : "");
    else
        report_hint(ev->ctx, "for a relation that need not be a cover, write %s > %s", high, low);
    return false;
}

// What `only` makes a cover is drawn, so it may have attributes.
static bool check_claim(Evaluator *ev, const Deferred *claim) {
    const int *lower = claim->lower.items, *upper = claim->upper.items;
    for (int between = 0; between < ev->elements.count; between++) {
        int i = is_kept(ev, between) || !is_marked(claim) ? 0 : claim->lower.count;
        while (i < claim->lower.count && !precedes(ev, lower[i], between, false))
            i++;
        for (int j = 0; j < claim->upper.count && i < claim->lower.count; j++)
            if (precedes(ev, between, upper[j], false))
                return refuse_claim(ev, claim, lower[i], between, upper[j]);
    }
    return true;
}

static CoverMark *mark_of(Marker *m, Edge cover, Span at) {
    Document *document = m->ev->document;
    int number =
        name_table_intern_list(m->ev->ctx, &m->marked, (int[]){cover.lower, cover.upper}, 2);
    if (number == document->marks.count)
        PUSH(m->ev->ctx, &document->marks, (CoverMark){.cover = cover, .at = at});
    return &document->marks.items[number];
}

static void mark_cover(Marker *m, Edge cover, const Attributes *given, Span at) {
    Evaluator *ev = m->ev;
    CoverMark *mark = mark_of(m, cover, at);
    merge_label(ev, &mark->label, given->label, at);
    merge_style(ev, &mark->style, given->style, at);
    mark->side = given->side ? given->side : mark->side;
    mark->on = given->on ? given->on : mark->on;
    merge_route(ev, &mark->route, given->route);
}

static void take_claim(Marker *m, const Deferred *claim) {
    Evaluator *ev = m->ev;
    bool many = ++m->claims >= MANY_CLAIMS;
    bool holds = all_listed(claim, many ? poset_covers(ev->ctx, &ev->document->poset) : NULL) ||
                 check_claim(ev, claim);
    for (int i = 0; i < claim->lower.count && holds && is_marked(claim); i++)
        for (int j = 0; j < claim->upper.count; j++) {
            Edge cover = {claim->lower.items[i], claim->upper.items[j]};
            if (claim->label.text)
                mark_cover(m, cover, &(Attributes){.label = claim->label}, claim->at);
            if (claim->attributes)
                mark_cover(m, cover, claim->attributes, claim->at);
        }
}

// The covers that will be left after merging and `only`, sorted; NULL if they are too many.
static const EdgeVector *drawn_covers(Marker *m) {
    Evaluator *ev = m->ev;
    if (m->has_listed)
        return m->drawn;
    m->has_listed = true;
    if (!ev->kept && !ev->document->merged_into)
        return m->drawn = poset_covers(ev->ctx, &ev->document->poset);
    IntVector left = {0};
    for (int e = 0; e < ev->elements.count; e++)
        if (is_kept(ev, e) && first_twin(ev, e) == e)
            PUSH(ev->ctx, &left, e);
    m->part = poset_induced(ev->ctx, &ev->document->poset, left.items, left.count);
    m->drawn = poset_covers(ev->ctx, &m->part);
    for (int c = 0; m->drawn && left.items && c < m->drawn->count; c++) {
        Edge *cover = &m->drawn->items[c];
        *cover = (Edge){left.items[cover->lower], left.items[cover->upper]};
    }
    return m->drawn;
}

static void route_loosely(Marker *m, const Deferred *statement) {
    Evaluator *ev = m->ev;
    const EdgeVector *covers = drawn_covers(m);
    IntVector lower = {0}, upper = {0};
    select_list(ev, side_of_pair(ev, statement, false), NULL, &lower);
    select_list(ev, side_of_pair(ev, statement, true), NULL, &upper);
    spend_on_lines(ev, (int64_t)lower.count * upper.count, statement->attributes, statement->at);
    for (int i = 0; i < lower.count && covers; i++)
        for (int j = 0; j < upper.count; j++) {
            Edge cover = {first_twin(ev, lower.items[i]), first_twin(ev, upper.items[j])};
            if (find_edge(covers, cover) != NONE)
                mark_cover(m, cover, statement->attributes, statement->at);
        }
}

static void mark_within(Marker *m, const Deferred *statement) {
    Evaluator *ev = m->ev;
    const EdgeVector *covers = drawn_covers(m);
    if (!covers)
        reject(ev->ctx, statement->at, "too many covers to list: the limit is 20,000,000");
    Word *set = statement->subject == NONE
                    ? NULL
                    : select_set(ev, node_at(ev, statement->subject), "is at the end of covers");
    spend_work(ev, covers->count / COVERS_PER_STEP, statement->at);
    for (int c = 0; c < covers->count; c++) {
        Edge cover = covers->items[c];
        if (set && !(bits_has(set, cover.lower) && bits_has(set, cover.upper)))
            continue;
        spend_on_lines(ev, 1, statement->attributes, statement->at);
        mark_cover(m, cover, statement->attributes, statement->at);
    }
    mem_free(ev->ctx, set);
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

// An importer's marks stay unless a new relation has come between their ends.
static void take_imported(Marker *m) {
    Document *document = m->ev->document;
    int count = document->marks.count;
    const EdgeVector *covers = count ? poset_covers(m->ev->ctx, &document->poset) : NULL;
    document->marks.count = 0;
    for (int i = 0; i < count && covers; i++) {
        CoverMark mark = document->marks.items[i];
        if (find_edge(covers, mark.cover) != NONE)
            *mark_of(m, mark.cover, mark.at) = mark;
        else if (mark.label.form != NAME_UNLABELLED)
            report_warning(m->ev->ctx, mark.at,
                           "the label %s is left out: its edge is implied by others",
                           show_name(m->ev->ctx, mark.label));
    }
}

void apply_covers(Evaluator *ev) {
    Marker m = {.ev = ev};
    take_imported(&m);
    for (int d = 0; d < ev->deferred.count && ev->ctx->errors <= MAX_MESSAGES; d++) {
        const Deferred *statement = &ev->deferred.items[d];
        if (statement->kind == STATEMENT_COVERS)
            mark_within(&m, statement);
        else if (statement->kind == STATEMENT_PLAIN)
            (statement->subject == NONE ? take_claim : route_loosely)(&m, statement);
    }
    for (int i = 0; i < ev->document->marks.count; i++) {
        CoverMark *mark = &ev->document->marks.items[i];
        mark->label = label_or_none(mark->label);
        mark->side = side_of_label(ev->ctx, mark->side, mark->label, "cover", mark->at);
        mark->route = copy_of_route(ev->ctx, mark->route);
    }
    drop_empty_marks(ev->document);
    name_table_free(ev->ctx, &m.marked);
}

void add_links(Evaluator *ev, const Deferred *statement, IntVector ends, int starts) {
    const Attributes *given = statement->attributes;
    Name label = label_or_none(given->label);
    TrackSide side = side_of_label(ev->ctx, given->side, label, "link", statement->at);
    spend_on_lines(ev, (int64_t)starts * (ends.count - starts), given, statement->at);
    for (int from = 0; from < starts; from++)
        for (int to = starts; to < ends.count; to++)
            PUSH(ev->ctx, &ev->document->links,
                 (Link){ends.items[from], ends.items[to], label, given->style, statement->at, side,
                        copy_of_route(ev->ctx, given->route), given->on});
}
