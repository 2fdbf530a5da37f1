// What the files of the ordering phase share. Every search is seeded, and ends after an amount of
// work and never of time, so that the same input gives the same figure.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_SEARCH_H
#define HASSE_LAYOUT_LAYERED_ORDER_SEARCH_H

#include "layout/layered/order/order.h"

typedef struct {
    int64_t crossings; // each times the weights of its two links
    int64_t length;    // the sum of the links' squared runs, with every row centred
} Tangle;

typedef struct {
    Context *ctx;
    Random random;
    int64_t work; // done so far; a unit is about one comparison of two links
} Search;

Tangle measure_tangle(Search *search, const Layers *layers);

static inline bool less_tangled(Tangle a, Tangle b) {
    return a.crossings < b.crossings || (a.crossings == b.crossings && a.length < b.length);
}

// Twice the distance from the middle of the row.
static inline int centred(const Layers *layers, int v) {
    int row = layers->row[v];
    return 2 * layers->place[v] + 1 - layers->row_start[row] - layers->row_start[row + 1];
}

// Simulated annealing from `heat` (1 melts any order, 0 none) down. If `symmetric`, the order is a
// mirror image of itself and stays one; parts are then ignored.
Tangle anneal(Search *search, Layers *layers, double heat, int64_t work, bool symmetric);
// About what it costs to try every exchange once.
int64_t pass_work(const Layers *layers);

// Exchanges the vertices at `place` and after it, if that is allowed and adds no crossing.
bool exchange_for_free(Search *search, Layers *layers, int place);

// Moves each vertex to the mean place of its neighbours, row by row, up and down.
void sweep_rows(Search *search, Layers *layers, int sweeps);
// Leaves the best order that it finds, which is never worse than the present one.
Tangle untangle(Search *search, Layers *layers, int64_t work);

// Taking the vertices in the order of `turns`, sends each to the lowest-numbered image that is
// left or, for a mirror, exchanges it with a random one. NULL if that leads nowhere.
int *find_symmetry(Search *search, const Layers *layers, const int *turns, bool mirror,
                   int64_t work);
// The symmetry that moves the elements as given, or NULL.
int *extend_symmetry(Search *search, const Layers *layers, const int *element_image);

#define HOPELESS ((Tangle){INT64_MAX, INT64_MAX})

// Takes the best symmetric order that it finds, if that is less tangled than `bound`. Returns its
// tangle, or else `bound`.
Tangle find_mirrored_order(Search *search, Layers *layers, Tangle bound, int64_t work);
// Takes a symmetric order if it finds one with no more crossings than the present.
void prefer_mirrored_order(Search *search, Layers *layers, int64_t work);
// Makes the present order symmetric, with the elements mirrored as given, and anneals it. After
// HOPELESS the layers are of no further use.
Tangle anneal_mirrored(Search *search, Layers *layers, const int *element_image, double heat,
                       int64_t work);

// The best diagram that is found, with its rows in the best order that is found for it. The
// outline has covers. False if every diagram has too many bends.
bool choose_junctions(Search *search, Parts *parts, const Levels *levels, int64_t work,
                      Layers *layers);

// A segment that would have to swerve round a node passes on its other side, if that is free.
void avoid_swerves(Search *search, Layers *layers);
// Among the orders that give the same picture or its mirror image, takes the one in which the
// elements that were mentioned first stand furthest left.
void follow_first_mention(Search *search, Layers *layers);

#endif
