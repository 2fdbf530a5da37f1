// The second phase: the order of each row, and the junctions beyond those of the parts.
// Every search is seeded, and ends after an amount of work and never of time.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_ORDER_H
#define HASSE_LAYOUT_LAYERED_ORDER_ORDER_H

#include "confluent/parts.h"
#include "layout/layered/levels/levels.h"

typedef VECTOR(Layers) Orders;

// One or a few, for the score to choose from once they are drawn.
Orders order_rows(Context *ctx, const Problem *problem, const Levelled *levelled);

// Whether a permutation of the vertices takes arcs to arcs.
bool is_symmetry(Context *ctx, const Layers *layers, const int *image);
// For each component, whether reversing its rows gives the same picture.
bool *symmetric_components(Context *ctx, const Layers *layers);

// --- Within the phase

typedef struct {
    Context *ctx;
    Random random;
    int64_t work; // done so far; a unit is about four nanoseconds
} Search;

static inline int64_t share_of(int64_t work, double share) {
    return (int64_t)(share * (double)work);
}

// Twice the distance from the middle of the row.
static inline int centred(const Layers *layers, int v) {
    int row = layers->row[v];
    return 2 * layers->place[v] + 1 - layers->row_start[row] - layers->row_start[row + 1];
}

// Moves each vertex to the mean place of its neighbours, row by row from one, up (1) or down (-1).
void sweep_from(Context *ctx, Layers *layers, int start, int way, bool keep_parts);
// Several times, over all rows.
void sweep_rows(Context *ctx, Layers *layers);

// Taking the vertices in the order of `turns`, sends each to the lowest-numbered image that is
// left or, for a mirror, exchanges it with a random one. NULL if that leads nowhere.
int *find_symmetry(Search *search, const Layers *layers, const int *turns, bool mirror,
                   int64_t work);
// False if some row has two vertices that no symmetry can pair off.
bool may_have_mirror(Search *search, const Layers *layers);

// Takes the best symmetric order that it finds, or returns false.
bool find_mirrored_order(Search *search, Layers *layers, int64_t work);

// Keeps each node on its row. `rank` is NULL, or as for an Inserter. If `direct`, a long
// segment crosses another rather than go far round it.
Layers search_on_rows(Search *search, const Layers *layers, const int *rank, bool direct,
                      int64_t work);
// Moves elements that have no ranks between levels, with `spare` more below and above, and tries
// the completion's cuts as junctions.
Layers search_freely(Search *search, const Levelled *levelled, const Completion *completion,
                     int spare, int64_t work);
void gather_regions(Search *search, const Problem *problem, Layers *layers);
// Makes the order keep to the author's rows and columns.
void obey_placing(Search *search, const Problem *problem, Layers *layers, int64_t work);

// Among the orders that give the same picture or its mirror image, takes the one in which the
// elements that were mentioned first stand furthest left.
void follow_first_mention(Search *search, Layers *layers);

#endif
