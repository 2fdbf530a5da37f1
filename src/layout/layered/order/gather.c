// Brings the members of each region next to each other in their rows, where that costs no crossing:
// by sorting the components, by moving what stands between them aside, and by symmetries.
#include "base/sort.h"
#include "layout/layered/order/order.h"
#include <limits.h>

typedef struct {
    Search *search;
    const Document *document;
    Layers *layers;
    int *best, intruders; // the best order so far, and its number of them
} Gatherer;

// Lists the neighbouring members that have intruders between them, and returns how many those are:
// other elements, and tracks that have nothing to do with the region.
static int find_gaps(Context *ctx, const Layers *layers, const IntVector *members,
                     EdgeVector *gaps) {
    bool *held = NEW(ctx, bool, layers->count);
    for (int k = 0; k < members->count; k++)
        held[members->items[k]] = true;
    int intruders = 0;
    for (int i = 0, last = NONE, since = 0; i < layers->count; i++) {
        int v = layers->order[i];
        Edge ends =
            is_bend(layers, v) ? layers->diagram.segments.items[layers->segment[v]] : (Edge){v, v};
        since += is_element(layers, max_int(ends.lower, ends.upper)) && !held[ends.lower] &&
                 !held[ends.upper];
        if (!held[v])
            continue;
        if (since > 0 && last != NONE && layers->row[last] == layers->row[v]) {
            PUSH(ctx, gaps, (Edge){last, v});
            intruders += since;
        }
        last = v;
        since = 0;
    }
    mem_free(ctx, held);
    return intruders;
}

// Whether two regions without a common member change sides from one row to another.
static bool are_twisted(const Layers *layers, const IntVector *one, const IntVector *other) {
    bool found[2] = {false};
    for (const int *a = one->items; a < one->items + one->count; a++) {
        bool sides[3] = {false};
        for (const int *b = other->items; b < other->items + other->count; b++)
            sides[(layers->place[*b] >= layers->place[*a]) +
                  (layers->place[*b] > layers->place[*a])] |= layers->row[*a] == layers->row[*b];
        if (sides[1])
            return false;
        found[sides[0]] |= sides[0] != sides[2];
    }
    return found[0] && found[1];
}

// Keeps the present order if it is better than the best, and else goes back to that.
static bool settle(Gatherer *gatherer) {
    Context *ctx = gatherer->search->ctx;
    Layers *layers = gatherer->layers;
    int intruders = 0;
    const Region *regions = gatherer->document->regions.items;
    for (int r = 0; r < gatherer->document->regions.count; r++) {
        intruders += find_gaps(ctx, layers, &regions[r].members, &(EdgeVector){0});
        for (int k = 0; k < r && layers->diagram.element_count <= MOST_PARTED_DOTS; k++)
            intruders += are_twisted(layers, &regions[k].members, &regions[r].members);
    }
    int64_t crossings =
        intruders < gatherer->intruders ? count_crossings(ctx, layers, NULL) : INT64_MAX;
    if (crossings > layers->crossings) {
        set_order(layers, gatherer->best);
        return false;
    }
    gatherer->best = CLONE(ctx, int, layers->order, layers->count);
    gatherer->intruders = intruders;
    layers->crossings = crossings;
    return true;
}

// Those that the smallest region touches join the first of them, and so on.
static void sort_components(Context *ctx, const Problem *problem, Layers *layers) {
    int count = layers->component_count, *sorted = identity_order(ctx, count),
        *parent = identity_order(ctx, count);
    double *key = NEW(ctx, double, layers->count);
    for (int turn = 0; turn < problem->document->regions.count && count > 2; turn++) {
        const IntVector *members =
            &problem->document->regions.items[problem->nesting.rising[turn]].members;
        for (int k = 1; k < members->count; k++)
            join_classes(parent, (Edge){layers->component[members->items[k]],
                                        layers->component[members->items[0]]});
        for (int k = count - 1; k >= 0; k--)
            key[find_leader(parent, sorted[k])] = k;
        for (int c = 0; c < count; c++)
            key[c] = key[find_leader(parent, c)];
        sort_by_key(ctx, sorted, count, key);
    }
    renumber_components(ctx, layers, list_places(ctx, sorted, count));
    for (int v = 0; v < layers->count; v++)
        key[v] = layers->place[v];
    arrange_rows(ctx, layers, key);
}

static void try_symmetry(Gatherer *gatherer) {
    Layers *layers = gatherer->layers;
    int *turns = identity_order(gatherer->search->ctx, layers->count);
    random_shuffle(&gatherer->search->random, turns, layers->diagram.element_count);
    const int *image =
        find_symmetry(gatherer->search, layers, turns, false, SEARCH_WORK / GATHERING_TRIES);
    for (int i = 0; image && i < layers->count; i++)
        turns[i] = image[layers->order[i]];
    set_order(layers, image ? turns : gatherer->best);
    settle(gatherer);
}

// The vertices between two members change places with those from one of them to the region's end
// in that row. The other rows follow.
static bool try_aside(Gatherer *gatherer, const IntVector *members, Edge gap, int way) {
    Context *ctx = gatherer->search->ctx;
    Layers *layers = gatherer->layers;
    int row = layers->row[gap.lower], end = layers->place[gap.lower];
    for (int k = 0; k < members->count; k++)
        if (layers->row[members->items[k]] == row &&
            way * layers->place[members->items[k]] > way * end)
            end = layers->place[members->items[k]];
    double *key = NEW(ctx, double, layers->count);
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++)
        key[layers->order[i]] =
            layers->place[gap.lower] < i && i < layers->place[gap.upper] ? end + way / 2.0 : i;
    sort_row(ctx, layers, row, key, false);
    sweep_from(ctx, layers, row, 1, false);
    sweep_from(ctx, layers, row, -1, false);
    return settle(gatherer);
}

void gather_regions(Search *search, const Problem *problem, Layers *layers) {
    Context *ctx = search->ctx;
    sort_components(ctx, problem, layers);
    if (!layers->has_bends || layers->count > MOST_SYMMETRY_VERTICES)
        return;
    Gatherer gatherer = {search, problem->document, layers, NULL, INT_MAX};
    layers->crossings = INT64_MAX;
    settle(&gatherer);
    for (int r = 0, tries = 0; r < problem->document->regions.count; r++) {
        const IntVector *members = &problem->document->regions.items[r].members;
        EdgeVector gaps = {0};
        find_gaps(ctx, layers, members, &gaps);
        for (int k = 0; k < gaps.count && tries++ < GATHERING_TRIES; k++)
            if (try_aside(&gatherer, members, gaps.items[k], 1) ||
                try_aside(&gatherer, members, gaps.items[k], -1)) {
                r--; // its gaps have changed
                break;
            }
    }
    for (int tries = 0; tries < GATHERING_TRIES && gatherer.intruders > 0; tries++)
        try_symmetry(&gatherer);
}
