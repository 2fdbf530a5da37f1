// Symmetric drawings. An automorphism of order two that fixes at most one vertex in each row can be
// drawn as a reflection, and annealing then moves each vertex together with its image.
#include "layout/layered/order/search.h"

#include "base/sort.h"

// Lays each row out around the vertex that the mirror fixes; false if a row has two of them.
static bool arrange_mirrored(Context *ctx, Layers *layers, const int *image, const int *turns) {
    int *filled = NEW(ctx, int, layers->rows.count);
    int *place = layers->place;
    for (int v = 0; v < layers->count; v++)
        place[v] = NONE;
    for (int i = 0; i < layers->count; i++) {
        int v = turns[i], row = layers->row[v];
        if (image[image[v]] != v)
            return false;
        if (place[v] != NONE)
            continue;
        int inset = image[v] == v ? row_size(layers, row) / 2 : filled[row]++;
        place[v] = layers->row_start[row] + inset;
        place[image[v]] = layers->row_start[row + 1] - 1 - inset;
    }
    for (int r = 0; r < layers->rows.count; r++)
        if (filled[r] != row_size(layers, r) / 2)
            return false;
    for (int v = 0; v < layers->count; v++)
        layers->order[place[v]] = v;
    return true;
}

static bool part_crosses_itself(const Layers *layers) {
    const Standing *standing = layers->segment_standing;
    for (int s = 0; s < layers->diagram.segments.count; s++)
        for (int t = 0; t < s && standing[s].part != NONE; t++)
            if (standing[s].part == standing[t].part && segments_cross(layers, s, t))
                return true;
    return false;
}

// The sum of the arcs' squared runs, with every row centred.
static int64_t squared_runs(const Layers *layers) {
    int64_t sum = 0;
    for (const Edge *arc = layers->arcs.items; arc < layers->arcs.items + layers->arcs.count;
         arc++) {
        int64_t run = centred(layers, arc->upper) - centred(layers, arc->lower);
        sum += run * run;
    }
    return sum;
}

bool find_mirrored_order(Search *search, Layers *layers, int64_t work) {
    Context *ctx = search->ctx;
    if (layers->component_count > 1 || layers->count > MOST_SYMMETRY_VERTICES)
        return false;
    void *scope = mem_enter(ctx);
    int64_t end = search->work + work, fewest = INT64_MAX, shortest = 0;
    int *best_order = CLONE(ctx, int, layers->order, layers->count);
    int *turns = identity_order(ctx, layers->count);
    int fruitless = may_have_mirror(search, layers) ? 0 : MOST_FRUITLESS_TRIES;
    while (search->work < end && fruitless++ < MOST_FRUITLESS_TRIES && fewest > 0) {
        random_shuffle(&search->random, turns, layers->count);
        int *image = find_symmetry(search, layers, turns, true, work);
        if (image && arrange_mirrored(ctx, layers, image, turns)) {
            int64_t run = MIRROR_WORK_PER_ARC * (int64_t)layers->arcs.count;
            anneal(search, layers, run < work / 2 ? run : work / 2);
            int64_t crossings = count_crossings(ctx, layers, NULL), runs = squared_runs(layers);
            search->work += 16 * (int64_t)layers->arcs.count;
            fruitless = 0;
            if ((crossings < fewest || (crossings == fewest && runs < shortest)) &&
                !part_crosses_itself(layers)) {
                layers->crossings = fewest = crossings;
                shortest = runs;
                best_order = CLONE(ctx, int, layers->order, layers->count);
            }
        }
        set_order(layers, best_order);
    }
    mem_leave(ctx, scope);
    return fewest < INT64_MAX;
}
