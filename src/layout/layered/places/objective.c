// What makes the places tidy, as terms for the solver. Each arc is a spring, which costs the
// square of its run. Each regularity costs the absolute value of its error: a segment that is one
// cubic, a node centred over its neighbours, an upright chain, a parallelogram, even spacing. An
// absolute value pulls as hard near zero as far from it, so a regularity holds exactly or gives way
// clearly.
#include "layout/layered/places/places.h"

typedef struct {
    const Placer *placer;
    const Layers *layers;
    const int *variable;
    Programme *programme;
    double *lean; // for each arc: turns its run into that of its segment over one level gap
    double tidiness;
    bool settled;
} Objective;

static void begin(const Objective *objective, TermKind kind, double amount) {
    add_term(objective->placer->ctx, objective->programme, kind, amount);
}

static void add(const Objective *objective, int vertex, double factor) {
    add_summand(objective->placer->ctx, objective->programme, objective->variable[vertex], factor);
}

static void add_run(const Objective *objective, int arc, double factor) {
    add(objective, objective->layers->arcs.items[arc].upper, factor);
    add(objective, objective->layers->arcs.items[arc].lower, -factor);
}

// As one cubic, a segment makes a fixed share of its run in each arc, wherever its ends stand. It
// is one cubic as long as its arcs keep to those shares.
static void favour_one_cubic(Objective *objective, int segment) {
    const Layers *layers = objective->layers;
    Edge ends = layers->diagram.segments.items[segment];
    Knot lower = knot_at(layers, &objective->placer->at, ends.lower),
         upper = knot_at(layers, &objective->placer->at, ends.upper);
    lower.at.x = 0;
    upper.at.x = 1;
    Point cubic[4];
    join_knots(lower, upper, cubic);
    int bends = bend_count(layers, segment), arc = first_arc(layers, segment);
    double straight_pull = asks_for_straight_lines(objective->placer->problem->document)
                               ? DEMANDED_STRAIGHT_PULL
                               : STRAIGHT_PULL;
    double gaps = rise_of(layers, ends), made = 0, previous = 0;
    for (int step = 0; step <= bends; step++, arc++) {
        int vertex = segment_vertex(layers, segment, step + 1);
        double reached = step < bends ? cubic_x_at(cubic, placed(objective->placer, vertex).y) : 1;
        double share = greater(reached - made, ROUNDING);
        objective->lean[arc] = 1 / (greater(share, LEAST_SPRING_SHARE / (bends + 1)) * gaps);
        begin(objective, TERM_SQUARE, objective->lean[arc]);
        add_run(objective, arc, 1);
        if (step > 0) {
            // The same miss makes a sharper kink between short arcs.
            double sharpness = objective->lean[arc - 1] + objective->lean[arc];
            begin(objective, TERM_ABSOLUTE,
                  cubic_is_straight(cubic) ? sharpness * straight_pull : SMOOTH_PULL);
            add(objective, segment_vertex(layers, segment, step - 1), share / (share + previous));
            add(objective, segment_vertex(layers, segment, step), -1);
            add(objective, vertex, previous / (share + previous));
        }
        made = reached;
        previous = share;
    }
}

// A wide fan is held by its springs alone, since the solver's work is quadratic in a term's length.
static void favour_centred(const Objective *objective, int node, const Adjacency *side) {
    if (degree(side, node) < 2 || degree(side, node) > MOST_NEIGHBOURS)
        return;
    double total = 0;
    for (int k = side->start[node]; k < side->start[node + 1]; k++)
        total += objective->lean[side->edge[k]];
    begin(objective, TERM_ABSOLUTE, CENTRE_PULL * objective->tidiness);
    add(objective, node, -1);
    for (int k = side->start[node]; k < side->start[node + 1]; k++)
        add(objective, side->node[k], objective->lean[side->edge[k]] / total);
}

// A segment that is the only way up from one node and the only way down from the other, or
// one that leans so little that it looks like a slip.
static void favour_upright(const Objective *objective, int segment) {
    const Layers *layers = objective->layers;
    Edge ends = layers->diagram.segments.items[segment];
    bool alone =
        degree(&layers->graph.up, ends.lower) == 1 && degree(&layers->graph.down, ends.upper) == 1;
    Point lower = placed(objective->placer, ends.lower),
          upper = placed(objective->placer, ends.upper);
    bool nearly = objective->settled &&
                  fabs(upper.x - lower.x) < lesser(NEARLY_UPRIGHT * (upper.y - lower.y), MOST_SNAP);
    if (!alone && !nearly)
        return;
    for (int step = 0; step <= bend_count(layers, segment); step++) {
        begin(objective, TERM_ABSOLUTE,
              nearly ? SNAPPING_PULL : PATTERN_PULL * objective->tidiness);
        add_run(objective, first_arc(layers, segment) + step, 1);
    }
}

// For each element two straight segments above `bottom`: the elements in between.
typedef struct {
    int bottom, count;
    int middle[2];
} Diamond;

static void favour_parallelograms(const Objective *objective, int bottom, Diamond *diamonds) {
    const Layers *layers = objective->layers;
    const Adjacency *up = &layers->graph.up;
    if (degree(up, bottom) > MOST_NEIGHBOURS)
        return;
    for (int pass = 0; pass < 2; pass++)
        for (int k = up->start[bottom]; k < up->start[bottom + 1]; k++) {
            int middle = segment_ends(layers, up->edge[k]).upper;
            if (!is_element(layers, middle) || degree(up, middle) > MOST_NEIGHBOURS ||
                layers->row[middle] > layers->row[bottom] + 2)
                continue;
            for (int m = up->start[middle]; m < up->start[middle + 1]; m++) {
                int top = segment_ends(layers, up->edge[m]).upper;
                if (!is_element(layers, top) || layers->row[top] > layers->row[middle] + 2)
                    continue;
                Diamond *diamond = &diamonds[top];
                if (pass == 0) {
                    if (diamond->bottom != bottom)
                        *diamond = (Diamond){.bottom = bottom};
                    diamond->middle[diamond->count++ > 0] = middle;
                } else if (diamond->count == 2 && diamond->middle[0] == middle) {
                    begin(objective, TERM_ABSOLUTE, PATTERN_PULL * objective->tidiness);
                    add(objective, bottom, 0.5);
                    add(objective, top, 0.5);
                    add(objective, diamond->middle[0], -0.5);
                    add(objective, diamond->middle[1], -0.5);
                }
            }
        }
}

// Three elements in a row, with no track between them.
static void favour_even_spacing(const Objective *objective, int place) {
    const Layers *layers = objective->layers;
    int left = layers->order[place - 1], middle = layers->order[place];
    int right = layers->order[place + 1];
    const double *slot = objective->placer->slot;
    if (!is_element(layers, left) || !is_element(layers, middle) || !is_element(layers, right) ||
        layers->row[left] != layers->row[right] ||
        layers->component[left] != layers->component[right] || slot[left] != slot[right])
        return;
    begin(objective, TERM_ABSOLUTE, objective->placer->dense ? DENSE_EVEN_PULL : PATTERN_PULL);
    add(objective, left, 0.5);
    add(objective, middle, -1);
    add(objective, right, 0.5);
}

// The top of a bounded order stands over its bottom.
static void favour_plumb(const Objective *objective) {
    const Layers *layers = objective->layers;
    if (layers->component_count > 1 || layers->rows.count < 2 || row_size(layers, 0) != 1 ||
        row_size(layers, layers->rows.count - 1) != 1)
        return;
    begin(objective, TERM_ABSOLUTE, PATTERN_PULL);
    add(objective, layers->order[0], 1);
    add(objective, layers->order[layers->count - 1], -1);
}

// Keeps each component within the width that it may have, about x = 0.
static void demand_width(const Objective *objective, double unit) {
    const Placer *placer = objective->placer;
    const Layers *layers = objective->layers;
    for (int first = 0, end; first < layers->count; first = end) {
        end = run_end(layers, first);
        int left = layers->order[first], right = layers->order[end - 1];
        begin(objective, TERM_AT_LEAST,
              (-room_around(placer, left).left - placer->most_width / 2) / unit);
        add(objective, left, 1);
        begin(objective, TERM_AT_LEAST,
              (room_around(placer, right).right - placer->most_width / 2) / unit);
        add(objective, right, -1);
    }
}

void add_objective(const Placer *placer, const int *variable, bool settled, Programme *programme) {
    const Layers *layers = placer->layers;
    const Diagram *diagram = &layers->diagram;
    Objective objective = {placer,
                           layers,
                           variable,
                           programme,
                           NEW(placer->ctx, double, layers->arcs.count),
                           placer->dense ? DENSE_TIDINESS : 1,
                           settled};
    for (int s = 0; s < diagram->segments.count; s++) {
        favour_one_cubic(&objective, s);
        favour_upright(&objective, s);
    }
    for (int v = 0; v < diagram->node_count; v++) {
        favour_centred(&objective, v, &layers->graph.up);
        favour_centred(&objective, v, &layers->graph.down);
        // Without a spring of its own, a lone element would drift off.
        if (degree(&layers->graph.up, v) + degree(&layers->graph.down, v) == 0) {
            begin(&objective, TERM_SQUARE, 1);
            add(&objective, v, 1);
        }
    }
    Diamond *diamonds = NEW(placer->ctx, Diamond, diagram->element_count);
    for (int v = 0; v < diagram->element_count; v++)
        favour_parallelograms(&objective, v, diamonds);
    for (int place = 1; place + 1 < layers->count; place++)
        favour_even_spacing(&objective, place);
    favour_plumb(&objective);
    if (placer->most_width > 0)
        demand_width(&objective, unit_length(placer));
}
