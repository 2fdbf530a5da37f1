// Simulated annealing on an order of the rows that is its own mirror image. A move exchanges
// two neighbours together with their images, and one that adds crossings is taken with a chance
// that falls as the search cools.
#include "layout/layered/order/search.h"

static inline int64_t side_rise(const Layers *layers, const Adjacency *side, int left, int right,
                                int64_t *work) {
    const int *place = layers->place;
    int first = side->start[right], end = side->start[right + 1];
    int64_t rise = 0;
    *work += (int64_t)degree(side, left) * (end - first);
    for (int a = side->start[left]; a < side->start[left + 1]; a++) {
        int far_place = place[side->node[a]];
        for (int b = first; b < end; b++)
            rise += (far_place < place[side->node[b]]) - (far_place > place[side->node[b]]);
    }
    return rise;
}

// How many crossings it adds to exchange the vertices at i and i + 1.
static inline int64_t exchange_rise(Search *search, const Layers *layers, int i) {
    int left = layers->order[i], right = layers->order[i + 1];
    int64_t work = STEP_WORK;
    int64_t rise = side_rise(layers, &layers->graph.up, left, right, &work);
    rise += side_rise(layers, &layers->graph.down, left, right, &work);
    search->work += work;
    return rise;
}

static inline void exchange(Layers *layers, int i) {
    swap_ints(&layers->order[i], &layers->order[i + 1]);
    swap_ints(&layers->place[layers->order[i]], &layers->place[layers->order[i + 1]]);
}

enum { MOST_ACCEPTED_RISE = 32 }; // the size of the table of odds

typedef struct {
    Search *search;
    Layers *layers;
    bool frozen;
    int64_t end;                       // of the work; it can cut a pass short
    uint32_t odds[MOST_ACCEPTED_RISE]; // of accepting each rise, out of 2^32
} Annealer;

static inline bool accepts(Annealer *annealer, int64_t rise) {
    if (rise < 0)
        return true;
    return !annealer->frozen && rise < MOST_ACCEPTED_RISE &&
           (uint32_t)random_next(&annealer->search->random) < annealer->odds[rise];
}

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
        rise += exchange_rise(annealer->search, layers, steps[s]);
        exchange(layers, steps[s]);
    }
    if (accepts(annealer, (rise + (rise > 0)) / 2))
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

// (1 + 1/T)^-rise stands in for exp(-rise/T), which would not be the same on every platform.
static void set_temperature(Annealer *annealer, double temperature) {
    double odds = UINT32_MAX;
    for (int rise = 0; rise < MOST_ACCEPTED_RISE; rise++) {
        annealer->odds[rise] = (uint32_t)odds;
        odds *= temperature / (1 + temperature);
    }
}

void anneal(Search *search, Layers *layers, int64_t work) {
    Annealer annealer = {.search = search, .layers = layers};
    // Vertices with many arcs hold each other more firmly.
    double arcs = layers->arcs.count / (double)layers->count;
    double hottest = MELTING_POINT * arcs * arcs;
    annealer.end = search->work + work;
    bool backward = false;
    while (search->work < annealer.end) {
        double left = (double)(annealer.end - search->work) / (double)work;
        set_temperature(&annealer, hottest * left * left);
        run_pass(&annealer, backward ^= true);
    }
    annealer.frozen = true;
    annealer.end += work;
    while (run_pass(&annealer, backward))
        backward = !backward;
}
