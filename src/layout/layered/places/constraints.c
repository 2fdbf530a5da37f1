// Separation constraints: the least distances along each row, and between components.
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

// `first` and `end` are the places of a run of bends; the places around them may hold nodes.
static void space_bends(const Placer *placer, Answered *table, Spacers *spacers, int first, int end,
                        bool node_before, bool node_after) {
    const Layers *layers = placer->layers;
    const int *order = layers->order;
    for (int i = first; i < end; i++) {
        if (node_before && (i == first || layers->crossings != 0))
            add_spacer(placer, spacers, order[first - 1], order[i]);
        for (int k = i - 1; k >= max_int(first, i - (layers->crossings == 0 ? 1 : BEND_WINDOW));
             k--)
            if (layers->crossings == 0 || !bends_cross(layers, table, order[k], order[i]))
                add_spacer(placer, spacers, order[k], order[i]);
    }
    for (int i = layers->crossings == 0 ? max_int(first, end - 1) : first; node_after && i < end;
         i++)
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
