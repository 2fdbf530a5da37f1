// Symmetric drawings. An automorphism of order two that fixes at most one vertex in each row can be
// drawn as a reflection, and simulated annealing keeps it: a move exchanges two neighbours together
// with their images, and one that adds crossings is taken with a chance that falls as the search
// cools.
#include "layout/layered/order/order.h"

#include "base/sort.h"

static inline void exchange(Layers *layers, int i) {
    swap_ints(&layers->order[i], &layers->order[i + 1]);
    swap_ints(&layers->place[layers->order[i]], &layers->place[layers->order[i + 1]]);
}

// How many crossings on one side it adds to exchange the vertices at i and i + 1.
static inline int64_t exchange_rise(Search *search, const Layers *layers, const Adjacency *side,
                                    int i) {
    const int *place = layers->place;
    int left = layers->order[i], right = layers->order[i + 1];
    int first = side->start[right], end = side->start[right + 1];
    int64_t rise = 0;
    search->work += (int64_t)degree(side, left) * (end - first);
    for (int a = side->start[left]; a < side->start[left + 1]; a++) {
        int far_place = place[side->node[a]];
        for (int b = first; b < end; b++)
            rise += (far_place < place[side->node[b]]) - (far_place > place[side->node[b]]);
    }
    return rise;
}

enum { MOST_ACCEPTED_RISE = 32 }; // the size of the table of odds

typedef struct {
    Search *search;
    Layers *layers;
    bool frozen;
    int64_t end;                       // of the work; it can cut a pass short
    uint32_t odds[MOST_ACCEPTED_RISE]; // of accepting each rise, out of 2^32
} Annealer;

// The exchange at i together with its mirror image; across a middle vertex that takes three.
static bool try_mirrored_exchange(Annealer *annealer, int i) {
    Layers *layers = annealer->layers;
    int row = layers->row[layers->order[i]];
    int image = layers->row_start[row] + layers->row_start[row + 1] - 2 - i;
    if (image < i)
        return false;
    int steps[] = {i, image, i}, count = image == i ? 1 : image == i + 1 ? 3 : 2;
    int64_t rise = 0;
    for (int s = 0; s < count; s++) {
        annealer->search->work += STEP_WORK;
        rise += exchange_rise(annealer->search, layers, &layers->graph.up, steps[s]);
        rise += exchange_rise(annealer->search, layers, &layers->graph.down, steps[s]);
        exchange(layers, steps[s]);
    }
    rise = (rise + (rise > 0)) / 2;
    if (rise < 0 || (!annealer->frozen && rise < MOST_ACCEPTED_RISE &&
                     (uint32_t)random_next(&annealer->search->random) < annealer->odds[rise]))
        return true;
    for (int s = count - 1; s >= 0; s--)
        exchange(layers, steps[s]);
    return false;
}

static bool run_pass(Annealer *annealer, bool backward) {
    int last = annealer->layers->count - 2;
    bool moved = false;
    for (int step = 0; step <= last && annealer->search->work < annealer->end; step++) {
        int i = backward ? last - step : step;
        moved |= try_mirrored_exchange(annealer, i);
    }
    annealer->search->work += annealer->layers->count;
    return moved;
}

static void anneal(Search *search, Layers *layers, int64_t work) {
    Annealer annealer = {.search = search, .layers = layers};
    // Vertices with many arcs hold each other more firmly.
    double arcs = layers->arcs.count / (double)layers->count;
    double hottest = MELTING_POINT * arcs * arcs;
    annealer.end = search->work + work;
    bool backward = false;
    while (search->work < annealer.end) {
        double left = (double)(annealer.end - search->work) / (double)work;
        // (1 + 1/T)^-rise stands in for exp(-rise/T), which would not be the same on every
        // platform.
        double temperature = hottest * left * left, odds = UINT32_MAX;
        for (int rise = 0; rise < MOST_ACCEPTED_RISE; rise++) {
            annealer.odds[rise] = (uint32_t)odds;
            odds *= temperature / (1 + temperature);
        }
        run_pass(&annealer, backward ^= true);
    }
    annealer.frozen = true;
    annealer.end += work;
    while (run_pass(&annealer, backward))
        backward = !backward;
}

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
