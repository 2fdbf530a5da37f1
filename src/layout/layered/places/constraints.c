// Separation constraints: the least distances along each row, and between components.
#include "geometry/pieces.h"
#include "layout/layered/places/placer.h"

// Long segments are neighbours on row after row, and finding out whether they cross takes all their
// rows. So answers are kept, in a hash table where a new one replaces the old.
typedef struct {
    int left, right; // segments; the same in an empty entry
    bool cross;
} Answered;

static int table_size(const Layers *layers) {
    return layers->count - layers->diagram.node_count;
}

static bool bends_cross(const Layers *layers, Answered *table, int left_bend, int right_bend) {
    int left = layers->segment[left_bend], right = layers->segment[right_bend];
    Answered *entry =
        &table[hash_pair((uint64_t)left, (uint64_t)right) % (uint64_t)table_size(layers)];
    if (entry->left != left || entry->right != right)
        *entry = (Answered){left, right, segments_cross(layers, left, right)};
    return entry->cross;
}

static void add_spacer(const Placer *placer, Spacers *spacers, int left, int right) {
    PUSH(placer->ctx, spacers, (Spacer){left, right, separation(placer, left, right)});
}

// Whether the straight lines of two bends' segments would cross at a fine angle.
static bool run_alike(const Placer *placer, int left, int right) {
    Point chords[2][2];
    for (int k = 0; k < 2; k++) {
        Edge ends =
            placer->layers->diagram.segments.items[placer->layers->segment[k ? right : left]];
        chords[k][0] = placed(placer, ends.lower);
        chords[k][1] = placed(placer, ends.upper);
    }
    return pieces_sine(chords[0], chords[1]) < CLEAR_CHORDS;
}

// Two such segments keep apart like others, and further next to the gap in which they cross.
static double crossing_gap(const Placer *placer, int left, int right) {
    const Layers *layers = placer->layers;
    double gap = separation(placer, left, right);
    for (int s = 0; s < 2; s++) {
        const Adjacency *side = s ? &layers->graph.up : &layers->graph.down;
        int a = side->node[side->start[left]], b = side->node[side->start[right]];
        if (layers->place[a] > layers->place[b])
            gap =
                greater(gap, CROSSING_OPENING * fabs(placed(placer, a).y - placed(placer, left).y));
    }
    return gap;
}

// `first` and `end` are the places of a run of bends; the places around them may hold nodes.
static void space_bends(const Placer *placer, Answered *table, Spacers *spacers, int first, int end,
                        bool node_before, bool node_after) {
    const Layers *layers = placer->layers;
    const int *order = layers->order;
    // Otherwise each vertex is kept apart from the next, and so from all.
    bool may_pass = layers->crossings != 0 && placer->solvable;
    for (int i = first; i < end; i++) {
        if (node_before && (i == first || may_pass))
            add_spacer(placer, spacers, order[first - 1], order[i]);
        for (int k = i - 1; k >= max_int(first, i - (may_pass ? BEND_WINDOW : 1)); k--)
            if (!may_pass || !bends_cross(layers, table, order[k], order[i]))
                add_spacer(placer, spacers, order[k], order[i]);
            else if (run_alike(placer, order[k], order[i]))
                PUSH(placer->ctx, spacers,
                     (Spacer){order[k], order[i], crossing_gap(placer, order[k], order[i])});
    }
    for (int i = may_pass ? first : max_int(first, end - 1); node_after && i < end; i++)
        add_spacer(placer, spacers, order[i], order[end]);
    if (node_before && node_after)
        add_spacer(placer, spacers, order[first - 1], order[end]);
}

Spacers list_spacers(const Placer *placer) {
    const Layers *layers = placer->layers;
    Spacers spacers = {0};
    Answered *table = NEW(placer->ctx, Answered, layers->crossings == 0 ? 0 : table_size(layers));
    for (int start = 0, stop; start < layers->count; start = stop) {
        stop = run_end(layers, start);
        for (int first = start, end = start; first <= stop; first = ++end) {
            while (end < stop && is_bend(layers, layers->order[end]))
                end++;
            space_bends(placer, table, &spacers, first, end, first > start, end < stop);
        }
    }
    mem_free(placer->ctx, table);
    return spacers;
}

static void push_right(double *x, const Spacers *spacers) {
    for (int s = 0; s < spacers->count; s++) {
        Spacer spacer = spacers->items[s];
        x[spacer.right] = greater(x[spacer.right], x[spacer.left] + spacer.least);
    }
}

static void push_left(double *x, const Spacers *spacers) {
    for (int s = spacers->count - 1; s >= 0; s--) {
        Spacer spacer = spacers->items[s];
        x[spacer.left] = lesser(x[spacer.left], x[spacer.right] - spacer.least);
    }
}

// Gives the elements of each column the furthest of their places. Returns whether one moved.
static bool align_columns(const Layers *layers, double *x, int way) {
    bool moved = false;
    for (int pass = 0; layers->column && pass < 2; pass++)
        for (int e = 0; e < layers->diagram.element_count; e++) {
            double *first = &x[layers->column[e]];
            moved |= x[e] != *first;
            x[e] = *first = way * greater(way * x[e], way * *first);
        }
    return moved;
}

void enforce_spacers(Placer *placer, const Spacers *spacers) {
    const Layers *layers = placer->layers;
    double *leftward = CLONE(placer->ctx, double, placer->at.x, layers->count);
    // The columns stand in one order on all rows, so each round settles another.
    do
        push_right(placer->at.x, spacers);
    while (align_columns(layers, placer->at.x, 1));
    do
        push_left(leftward, spacers);
    while (align_columns(layers, leftward, -1));
    for (int v = 0; v < layers->count; v++)
        placer->at.x[v] = (placer->at.x[v] + leftward[v]) / 2;
    mem_free(placer->ctx, leftward);
}

double line_up_components(Placer *placer) {
    const Layers *layers = placer->layers;
    Box *bounds = block_bounds(placer, NULL, layers->component_count);
    double *shift = NEW(placer->ctx, double, layers->component_count), end = 0, start = 0,
           widest = 0;
    for (int c = 0; c < layers->component_count; c++) {
        if (placer->block && c > 0 && placer->block[c] != placer->block[c - 1])
            start = end;
        shift[c] = end - bounds[c].left;
        end += box_size(bounds[c]).x;
        widest = greater(widest, end - start);
    }
    for (int v = 0; v < layers->count; v++)
        placer->at.x[v] += shift[layers->component[v]];
    mem_free(placer->ctx, bounds);
    mem_free(placer->ctx, shift);
    return widest - 2 * by_looseness(placer, COMPONENT_MARGIN);
}
