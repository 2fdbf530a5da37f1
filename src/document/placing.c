// Whether the author's rows, columns and pins can all hold. Each axis is a graph in which an edge
// says "no further along than", or "before" if it is strict. A strict edge on a cycle is a
// contradiction, and the cycle explains it. Elements on a cycle in both graphs share a spot.
#include "document/document.h"

#include "base/numbers.h"
#include "base/sort.h"

enum {
    STEPS_SHOWN = 20,
    // Edges looked at while implied rows are tried one by one. Rows past that are dropped.
    MOST_WORK = 50000000,
};

typedef enum { BY_COVER, BY_ROW, BY_COLUMN, BY_PIN, BY_LINE } Cause;

typedef struct {
    Cause cause;
    bool strict;
    Span at;
} Reason;

// The nodes are the elements, the junctions, the exact points of routes, and then hubs that keep
// the edges few.
typedef struct {
    Context *ctx;
    const Document *document;
    bool vertical;
    int nodes, first_point;
    VECTOR(Pin) pins; // those of the points come first
    int points;
    EdgeVector edges;
    VECTOR(Reason) reasons; // for each edge
    Graph graph;
    int *class; // nodes that must have the same coordinate
    int broken; // a strict edge within a class, or NONE
} Axis;

static void add_edge(Axis *axis, int lower, int upper, Reason reason) {
    PUSH(axis->ctx, &axis->edges, (Edge){lower, upper});
    PUSH(axis->ctx, &axis->reasons, reason);
}

static void tie(Axis *axis, int element, int hub, Cause cause, Span at) {
    add_edge(axis, element, hub, (Reason){cause, false, at});
    add_edge(axis, hub, element, (Reason){cause, false, at});
}

static void add_alignments(Axis *axis, const Alignment *lines, int count, Cause cause) {
    for (int l = 0; l < count; l++, axis->nodes++)
        for (int i = 0; i < lines[l].members.count; i++)
            tie(axis, lines[l].members.items[i], axis->nodes, cause, lines[l].at);
}

// A hub stands before and after each turn.
static void add_turns(Axis *axis, const Alignment *row) {
    for (int i = 0; i < row->members.count; i++) {
        axis->nodes += i > 0 && row->turns.items[i] != row->turns.items[i - 1];
        add_edge(axis, axis->nodes, row->members.items[i], (Reason){BY_ROW, false, row->at});
        add_edge(axis, row->members.items[i], axis->nodes + 1, (Reason){BY_ROW, true, row->at});
    }
    axis->nodes += 2;
}

static void add_junctions(Axis *axis) {
    const Placing *placing = &axis->document->placing;
    for (int j = 0; j < placing->junctions.count; j++) {
        Junction junction = placing->junctions.items[j];
        junction.pin.element = axis->document->poset.count + j;
        PUSH(axis->ctx, &axis->pins, junction.pin);
        if (!axis->vertical || is_loose(&junction.pin))
            continue;
        Reason reason = {BY_LINE, true, junction.at};
        for (int i = 0; i < junction.lower.count; i++)
            add_edge(axis, junction.lower.items[i], junction.pin.element, reason);
        for (int i = 0; i < junction.upper.count; i++)
            add_edge(axis, junction.pin.element, junction.upper.items[i], reason);
    }
}

static void add_route(Axis *axis, Edge ends, const Route *route) {
    Reason reason = {BY_LINE, true, route->at};
    for (int i = 0; i < route->via.count; i++) {
        Waypoint point = route->via.items[i];
        if (point.loose)
            continue;
        PUSH(axis->ctx, &axis->pins,
             (Pin){axis->nodes, .has_y = true, .x = point.x, .y = point.y, .y_at = route->at});
        add_edge(axis, ends.lower, axis->nodes, reason);
        ends.lower = axis->nodes++;
    }
    if (has_exact_point(route))
        add_edge(axis, ends.lower, ends.upper, reason);
}

// A cover may be level, and take any way, if both its ends have the same `level`.
static void add_lines(Axis *axis, const EdgeVector *covers, const int *level) {
    const Document *document = axis->document;
    for (int c = 0; c < covers->count; c++) {
        Edge cover = covers->items[c];
        if (level[cover.lower] != level[cover.upper])
            add_edge(axis, cover.lower, cover.upper, (Reason){BY_COVER, true, NOWHERE});
    }
    for (int m = 0; m < document->marks.count; m++) {
        const CoverMark *mark = &document->marks.items[m];
        if (level[mark->cover.lower] != level[mark->cover.upper])
            add_route(axis, mark->cover, &mark->route);
    }
    for (int r = 0; r < document->placing.routes.count; r++)
        add_route(axis, document->placing.routes.items[r].segment,
                  &document->placing.routes.items[r].route);
    axis->points = axis->pins.count;
}

// A hub stands for each value.
static void add_pins(Axis *axis) {
    for (int p = 0; p < axis->document->placing.pins.count; p++)
        PUSH(axis->ctx, &axis->pins, axis->document->placing.pins.items[p]);
    const Pin *pins = axis->pins.items;
    int count = axis->pins.count;
    double *values = NEW(axis->ctx, double, count);
    for (int i = 0; i < count; i++)
        values[i] = axis->vertical ? pins[i].y : pins[i].x;
    int *order = order_by_key(axis->ctx, count, values);
    for (int i = 0, last = NONE; i < count; i++) {
        const Pin *pin = &pins[order[i]];
        if (!is_exact(pin, axis->vertical))
            continue;
        Span at = axis->vertical ? pin->y_at : pin->x_at;
        if (last != NONE && values[last] < values[order[i]]) {
            add_edge(axis, axis->nodes, axis->nodes + 1, (Reason){BY_PIN, true, at});
            axis->nodes++;
        }
        tie(axis, pin->element, axis->nodes, BY_PIN, at);
        last = order[i];
    }
    axis->nodes++;
}

// Without `level`, the vertical axis has only the rows and the pins of elements.
static Axis make_axis(Context *ctx, Document *document, const int *level, bool vertical) {
    const Placing *placing = &document->placing;
    int nodes = document->poset.count + placing->junctions.count;
    Axis axis = {ctx, document, vertical, nodes, nodes, .broken = NONE};
    if (level && vertical)
        add_lines(&axis, poset_covers(ctx, &document->poset), level);
    if (level)
        add_junctions(&axis);
    if (vertical) {
        add_alignments(&axis, placing->rows.items, placing->rows.count, BY_ROW);
    } else {
        for (int r = 0; r < placing->rows.count; r++)
            add_turns(&axis, &placing->rows.items[r]);
        add_alignments(&axis, placing->columns.items, placing->columns.count, BY_COLUMN);
    }
    add_pins(&axis);
    axis.graph = graph_new(ctx, axis.nodes, axis.edges.items, axis.edges.count);
    axis.class = NEW(ctx, int, axis.nodes);
    strong_components(ctx, &axis.graph, axis.class);
    for (int e = 0; e < axis.edges.count && axis.broken == NONE; e++)
        if (axis.reasons.items[e].strict &&
            axis.class[axis.edges.items[e].lower] == axis.class[axis.edges.items[e].upper])
            axis.broken = e;
    return axis;
}

// Two elements or junctions of one class on both axes; NONE in it if there are none.
static Edge shared_spot(const Axis *x, const Axis *y) {
    int count = x->first_point;
    double *spots = NEW(x->ctx, double, count);
    for (int e = 0; e < count; e++)
        spots[e] = (double)x->class[e] * y->nodes + y->class[e];
    int *order = order_by_key(x->ctx, count, spots);
    for (int i = 1; i < count; i++)
        if (spots[order[i - 1]] == spots[order[i]])
            return (Edge){order[i - 1], order[i]};
    return (Edge){NONE, NONE};
}

// Explanations

// From one element to another, for one cause.
typedef struct {
    int from, to;
    Reason reason;
    Span end_at; // differs from reason.at for pins on two lines
} Step;

typedef struct {
    VECTOR(Step) steps;
    int strict, first_strict; // how many steps are, and the first of them
    Span last;                // of their places: the demand that completes the contradiction
} Explanation;

static Span later(Span a, Span b) {
    return b.offset > a.offset ? b : a;
}

// Along `opening`, unless that edge is NONE, and then a shortest way from one node to the other.
static Explanation explain(const Axis *axis, int opening, int from, int to) {
    const Edge *edges = axis->edges.items;
    const int *onward = graph_ways_up(axis->ctx, &axis->graph, to);
    int *way = mem_ints(axis->ctx, axis->nodes + 1, opening), length = opening != NONE;
    for (int v = from; v != to; v = edges[onward[v]].upper)
        way[length++] = onward[v];
    int named = axis->first_point + axis->points, start = 0, count = 0;
    while (edges[way[start]].lower >= named) // a way that is closed may start at a hub
        start++;
    Step *steps = NEW(axis->ctx, Step, length);
    for (int i = 0; i < length; i++) {
        Edge edge = edges[way[(start + i) % length]];
        Reason reason = axis->reasons.items[way[(start + i) % length]];
        const Reason *last = count ? &steps[count - 1].reason : NULL;
        if (!last || (edge.lower < named &&
                      (last->cause != reason.cause || last->at.offset != reason.at.offset)))
            steps[count++] = (Step){.from = edge.lower, .reason = reason};
        steps[count - 1].to = edge.upper;
        steps[count - 1].reason.strict |= reason.strict;
        steps[count - 1].end_at = reason.at;
    }
    if (count > 1 && steps[count - 1].reason.cause == BY_COVER && steps->reason.cause == BY_COVER)
        steps->from = steps[--count].from;
    Explanation whole = {{steps, count, count}, .last = NOWHERE};
    for (int i = count - 1; i >= 0; i--) {
        whole.strict += steps[i].reason.strict;
        whole.first_strict = steps[i].reason.strict ? i : whole.first_strict;
        whole.last = later(later(steps[i].reason.at, steps[i].end_at), whole.last);
    }
    return whole;
}

static const char *name_of(const Axis *axis, int node) {
    if (node < axis->document->poset.count)
        return show_name(axis->ctx, axis->document->elements[node].name);
    if (node < axis->first_point)
        return "the junction";
    Writer point = writer_to_memory(axis->ctx);
    write_text(&point, "the point ");
    write_number(&point, axis->pins.items[node - axis->first_point].x, PIN_DECIMALS);
    write_text(&point, ", ");
    write_number(&point, axis->pins.items[node - axis->first_point].y, PIN_DECIMALS);
    return writer_string(&point);
}

static void hint_steps(const Axis *axis, const Explanation *whole) {
    static const char *const sayings[2][2] = {{"in line with", "left of"},
                                              {"level with", "lower than"}};
    static const char *const causes[] = {"", "the row puts", "the column puts", "the pins put",
                                         "a rising line puts"};
    Context *ctx = axis->ctx;
    for (int i = 0; i < whole->steps.count && i < STEPS_SHOWN; i++) {
        const Step *step = &whole->steps.items[i];
        const char *from = name_of(axis, step->from), *to = name_of(axis, step->to);
        if (step->reason.cause == BY_COVER) {
            report_hint(ctx, "the order has %s < %s", from, to);
            continue;
        }
        Span last = later(step->reason.at, step->end_at);
        Span first = last.offset == step->end_at.offset ? step->reason.at : step->end_at;
        const char *line = show_line(ctx, first), *other = show_line(ctx, last);
        if (strcmp(line, other) != 0)
            line = format_text(ctx, "lines%s and%s", strchr(line, ' '), strchr(other, ' '));
        report_hint(ctx, "%s: %s %s %s %s", line, causes[step->reason.cause], from,
                    sayings[axis->vertical][step->reason.strict], to);
    }
    if (whole->steps.count > STEPS_SHOWN)
        report_hint(ctx, "... %d more steps", whole->steps.count - STEPS_SHOWN);
}

static void report_cycle(const Axis *axis) {
    Context *ctx = axis->ctx;
    Edge broken = axis->edges.items[axis->broken];
    Explanation cycle = explain(axis, axis->broken, broken.upper, broken.lower);
    const Step *first = &cycle.steps.items[cycle.first_strict];
    const char *from = name_of(axis, first->from), *to = name_of(axis, first->to);
    Span at = cycle.last;
    bool level = first->reason.cause == BY_COVER && cycle.strict == 1;
    if (level)
        report_error(ctx, at, "%s and %s cannot be level, since %s < %s", from, to, from, to);
    else if (first->reason.cause == BY_COVER)
        report_error(ctx, at, "with this placing, %s < %s would not rise", from, to);
    else if (first->reason.cause == BY_LINE)
        report_error(ctx, at, "with this placing, the line from %s to %s would not rise", from, to);
    else
        report_error(ctx, at, "this placing contradicts itself: %s is and is not %s %s", from,
                     axis->vertical ? "lower than" : "left of", to);
    hint_steps(axis, &cycle);
    report_hint(ctx, "change or remove one of these");
    if (level && find_edge(&axis->document->poset.covers, (Edge){first->from, first->to}) != NONE)
        report_hint(ctx, "a cover may be level if an arrow shows its direction: set tips = upper");
}

static void report_spot(const Axis *x, const Axis *y, Edge pair) {
    Explanation in_line = explain(x, NONE, pair.lower, pair.upper);
    Explanation level = explain(y, NONE, pair.lower, pair.upper);
    report_error(x->ctx, later(level.last, in_line.last), "%s and %s would stand on one spot",
                 name_of(x, pair.lower), name_of(x, pair.upper));
    hint_steps(y, &level);
    hint_steps(x, &in_line);
    report_hint(x->ctx, "change or remove one of these");
}

static bool holds(Context *ctx, Document *document, const int *level, bool reports, int64_t *work) {
    void *scope = mem_enter(ctx);
    Axis y = make_axis(ctx, document, level, true), x = make_axis(ctx, document, level, false);
    Edge pair = shared_spot(&x, &y);
    bool sound = y.broken == NONE && x.broken == NONE && pair.lower == NONE;
    if (!sound && reports && y.broken == NONE && x.broken == NONE)
        report_spot(&x, &y, pair);
    else if (!sound && reports)
        report_cycle(y.broken != NONE ? &y : &x);
    *work += (int64_t)x.nodes + y.nodes + x.edges.count + y.edges.count;
    mem_leave(ctx, scope);
    return sound;
}

// The same number for the ends of each cover that may be level.
static const int *level_classes(Context *ctx, Document *document) {
    return document->settings.tips > TIPS_NONE ? make_axis(ctx, document, NULL, true).class
                                               : identity_order(ctx, document->poset.count);
}

bool placing_holds(Context *ctx, Document *document, const Placing *placing) {
    if (!poset_covers(ctx, &document->poset))
        return false;
    Document tried = *document;
    tried.placing = *placing;
    tried.marks.count = 0;
    return holds(ctx, &tried, level_classes(ctx, &tried), false, &(int64_t){0});
}

bool has_ellipsis(const Document *document, const int *elements, int count) {
    for (int i = 0; i < count; i++)
        if (document->elements[elements[i]].label.form == NAME_ELLIPSIS)
            return true;
    return false;
}

bool check_placing(Context *ctx, Document *document) {
    if (!first_firm_demand(document))
        return true;
    if (!poset_covers(ctx, &document->poset))
        return refuse(ctx, NOWHERE,
                      "too many covers for rows, columns and pins: the limit is 20,000,000");
    Placing *placing = &document->placing;
    RESERVE(ctx, &placing->rows, 0);
    Document firm = *document;
    int count = placing->rows.count;
    firm.placing.rows.items = CLONE(ctx, Alignment, placing->rows.items, count);
    drop_implied_rows(&firm.placing);
    const int *level = level_classes(ctx, &firm);
    int64_t work = 0;
    if (holds(ctx, document, level, false, &work))
        return true;
    Alignment *rows = CLONE(ctx, Alignment, placing->rows.items, count);
    drop_implied_rows(placing);
    if (!holds(ctx, document, level, true, &work))
        return false;
    for (int r = 0; r < count; r++) {
        if (!rows[r].implied)
            continue;
        PUSH(ctx, &placing->rows, rows[r]);
        if (work < MOST_WORK && holds(ctx, document, level, false, &work))
            continue;
        placing->rows.count--;
        if (!has_ellipsis(document, rows[r].members.items, rows[r].members.count))
            report_warning(ctx, rows[r].at,
                           "these elements cannot all be level, so they are left free");
    }
    return true;
}
