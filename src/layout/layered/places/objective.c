#include "layout/layered/places/objective.h"

#include "layout/layered/places/curve.h"

// Each is the pull that a wish withstands, where 1 is that of a link that leans by one unit over a
// level gap.
#define STRAIGHT_PULL 5.0
#define DEMANDED_STRAIGHT_PULL 40.0
#define SMOOTH_PULL 2.2
#define CENTRE_PULL 1.6
#define UPRIGHT_PULL 1.2
#define PARALLEL_PULL 1.0
#define PLUMB_PULL 1.0
#define EVEN_PULL 0.6
#define DENSE_EVEN_PULL 12.0
#define SNAPPING_PULL 3.0
#define NEARLY_UPRIGHT 0.22
enum { MOST_FAN = 64 }; // a wider fan is centred between its outermost links

typedef struct {
    const Frame *frame;
    const Layers *layers;
    const int *variable;
    Problem *problem;
    double *lean; // for each link: turns its run into that of its segment over one level gap
    double firmness;
    bool settled;
} Wishes;

static void begin(const Wishes *wishes, TermKind kind, double amount) {
    add_term(wishes->frame->ctx, wishes->problem, kind, amount);
}

static void add(const Wishes *wishes, int vertex, double factor) {
    add_summand(wishes->frame->ctx, wishes->problem, wishes->variable[vertex], factor);
}

static void add_run(const Wishes *wishes, int link, double factor) {
    add(wishes, wishes->layers->links.items[link].upper, factor);
    add(wishes, wishes->layers->links.items[link].lower, -factor);
}

// As one cubic, a segment makes a fixed share of its run in each link, wherever its ends stand. It
// is one cubic as long as its links keep to those shares.
static void wish_one_cubic(Wishes *wishes, int segment) {
    const Layers *layers = wishes->layers;
    Edge ends = layers->diagram.segments.items[segment];
    Knot lower = knot_at(wishes->frame, ends.lower), upper = knot_at(wishes->frame, ends.upper);
    lower.at.x = 0;
    upper.at.x = 1;
    Point cubic[4];
    join_knots(lower, upper, cubic);
    int bends = bend_count(layers, segment), link = first_link(layers, segment);
    double straight_pull =
        wishes->frame->straight ? DEMANDED_STRAIGHT_PULL : STRAIGHT_PULL * wishes->frame->firmness;
    double gaps = 0, made = 0, previous = 0;
    for (int r = layers->row[ends.lower]; r < layers->row[ends.upper]; r++)
        gaps += layers->rows.share[r];
    for (int step = 0; step <= bends; step++, link++) {
        int vertex = segment_vertex(layers, segment, step + 1);
        double reached =
            step < bends ? cubic_x_at(cubic, vertex_point(wishes->frame, vertex).y) : 1;
        double share = greater(reached - made, 0.02 / (bends + 1));
        wishes->lean[link] = 1 / (greater(share, 0.7 / (bends + 1)) * gaps);
        begin(wishes, TERM_SQUARE, wishes->lean[link]);
        add_run(wishes, link, 1);
        if (step > 0) {
            // The same miss makes a sharper kink between short links.
            double sharpness = lesser(wishes->lean[link - 1] + wishes->lean[link], 4);
            begin(wishes, TERM_ABSOLUTE,
                  cubic_is_straight(cubic) ? sharpness * straight_pull : SMOOTH_PULL);
            add(wishes, segment_vertex(layers, segment, step - 1), share / (share + previous));
            add(wishes, segment_vertex(layers, segment, step), -1);
            add(wishes, vertex, previous / (share + previous));
        }
        made = reached;
        previous = share;
    }
}

static void wish_centred(const Wishes *wishes, int node, const Adjacency *side) {
    int count = degree(side, node), first = side->start[node];
    if (count < 2)
        return;
    const int *place = wishes->layers->place;
    int left = first, right = first;
    double total = 0;
    for (int k = first; k < first + count; k++) {
        left = place[side->node[k]] < place[side->node[left]] ? k : left;
        right = place[side->node[k]] > place[side->node[right]] ? k : right;
        total += wishes->lean[side->edge[k]];
    }
    begin(wishes, TERM_ABSOLUTE, CENTRE_PULL * wishes->firmness);
    add(wishes, node, -1);
    if (count > MOST_FAN) {
        add(wishes, side->node[left], 0.5);
        add(wishes, side->node[right], 0.5);
        return;
    }
    for (int k = first; k < first + count; k++)
        add(wishes, side->node[k], wishes->lean[side->edge[k]] / total);
}

// A segment that is the only way up from one node and the only way down from the other, or
// one that leans so little that it looks like a slip.
static void wish_upright(const Wishes *wishes, int segment) {
    const Layers *layers = wishes->layers;
    Edge ends = layers->diagram.segments.items[segment];
    bool alone =
        degree(&layers->graph.up, ends.lower) == 1 && degree(&layers->graph.down, ends.upper) == 1;
    Point lower = vertex_point(wishes->frame, ends.lower),
          upper = vertex_point(wishes->frame, ends.upper);
    bool nearly = wishes->settled &&
                  fabs(upper.x - lower.x) < lesser(NEARLY_UPRIGHT * (upper.y - lower.y), 9);
    if (!alone && !nearly)
        return;
    for (int step = 0; step <= bend_count(layers, segment); step++) {
        begin(wishes, TERM_ABSOLUTE,
              nearly ? SNAPPING_PULL * wishes->frame->firmness : UPRIGHT_PULL * wishes->firmness);
        add_run(wishes, first_link(layers, segment) + step, 1);
    }
}

// For each element two straight segments above `bottom`: the elements in between.
typedef struct {
    int bottom, count;
    int middle[2];
} Diamond;

static int segment_top(const Layers *layers, int link) {
    return layers->diagram.segments.items[layers->link_segment[link]].upper;
}

static void wish_parallelograms(const Wishes *wishes, int bottom, Diamond *diamonds) {
    const Layers *layers = wishes->layers;
    const Adjacency *up = &layers->graph.up;
    if (degree(up, bottom) > MOST_FAN)
        return;
    for (int pass = 0; pass < 2; pass++)
        for (int k = up->start[bottom]; k < up->start[bottom + 1]; k++) {
            int middle = segment_top(layers, up->edge[k]);
            if (!is_element(layers, middle) || degree(up, middle) > MOST_FAN ||
                layers->row[middle] > layers->row[bottom] + 2)
                continue;
            for (int m = up->start[middle]; m < up->start[middle + 1]; m++) {
                int top = segment_top(layers, up->edge[m]);
                if (!is_element(layers, top) || layers->row[top] > layers->row[middle] + 2)
                    continue;
                Diamond *diamond = &diamonds[top];
                if (pass == 0) {
                    if (diamond->bottom != bottom)
                        *diamond = (Diamond){.bottom = bottom};
                    diamond->middle[diamond->count++ > 0] = middle;
                } else if (diamond->count == 2 && diamond->middle[0] == middle) {
                    begin(wishes, TERM_ABSOLUTE, PARALLEL_PULL * wishes->firmness);
                    add(wishes, bottom, 0.5);
                    add(wishes, top, 0.5);
                    add(wishes, diamond->middle[0], -0.5);
                    add(wishes, diamond->middle[1], -0.5);
                }
            }
        }
}

// Three elements in a row, with no track between them.
static void wish_even_spacing(const Wishes *wishes, int place) {
    const Layers *layers = wishes->layers;
    int left = layers->order[place - 1], middle = layers->order[place];
    int right = layers->order[place + 1];
    const Extent *extent = wishes->frame->extent;
    if (!is_element(layers, left) || !is_element(layers, middle) || !is_element(layers, right) ||
        layers->row[left] != layers->row[right] ||
        layers->component[left] != layers->component[right] ||
        extent[left].slot != extent[right].slot)
        return;
    begin(wishes, TERM_ABSOLUTE, wishes->frame->dense ? DENSE_EVEN_PULL : EVEN_PULL);
    add(wishes, left, 0.5);
    add(wishes, middle, -1);
    add(wishes, right, 0.5);
}

// The top of a bounded order stands over its bottom.
static void wish_plumb(const Wishes *wishes) {
    const Layers *layers = wishes->layers;
    if (layers->component_count > 1 || layers->rows.count < 2 || row_size(layers, 0) != 1 ||
        row_size(layers, layers->rows.count - 1) != 1)
        return;
    begin(wishes, TERM_ABSOLUTE, PLUMB_PULL);
    add(wishes, layers->order[0], 1);
    add(wishes, layers->order[layers->count - 1], -1);
}

void add_wishes(const Frame *frame, const int *variable, bool settled, Problem *problem) {
    const Layers *layers = frame->layers;
    const Diagram *diagram = &layers->diagram;
    Wishes wishes = {frame,
                     layers,
                     variable,
                     problem,
                     NEW(frame->ctx, double, layers->links.count),
                     frame->firmness * by_looseness(frame, 0.6, 1) * (frame->dense ? 0.4 : 1),
                     settled};
    for (int s = 0; s < diagram->segments.count; s++) {
        wish_one_cubic(&wishes, s);
        wish_upright(&wishes, s);
    }
    for (int v = 0; v < diagram->node_count; v++) {
        wish_centred(&wishes, v, &layers->graph.up);
        wish_centred(&wishes, v, &layers->graph.down);
    }
    Diamond *diamonds = NEW(frame->ctx, Diamond, diagram->element_count);
    for (int v = 0; v < diagram->element_count; v++)
        wish_parallelograms(&wishes, v, diamonds);
    for (int place = 1; place + 1 < layers->count; place++)
        wish_even_spacing(&wishes, place);
    wish_plumb(&wishes);
}
