// The search for rows and orders with few crossings.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_RECREATE_H
#define HASSE_LAYOUT_LAYERED_ORDER_RECREATE_H

#include "confluent/cuts.h"
#include "layout/layered/order/board.h"

typedef struct {
    Board board;
    Board kept, best; // the last that was accepted, and the best so far
    int64_t cost;     // of the one that was kept
    double run_cost;  // for each unit of the arcs' squared runs
    Inserter inserter;
    int reach; // in rows, of one insertion

    const bool *keeps_level; // for each element
    const bool *frozen;      // for each node: its component is as good as it gets
    const int *rising;       // the nodes, each after those below it
    const int *depth;        // each node's place in that list

    const Completion *completion; // NULL if the junctions are settled
    IntVector optional;           // the junctions that may come and go
    Word *in_use;                 // the nodes on the board

    IntVector lifted, frontier;
    int *bound[2]; // for each lifted node: the highest and the lowest row that it may have
} Recreator;

// To be called after the board or a cost was changed from outside.
void resume(Recreator *recreator);
// Inserts each node again, up to `reach` rows away, until the search's work reaches `end`.
void sift(Recreator *recreator, bool upward, int reach, int64_t end);
// Lifts all the nodes, and keeps the board that they then make if it costs at most `allowance`
// more.
void rebuild(Recreator *recreator, int64_t allowance);
// Tries each optional junction once, in or out, and keeps what costs at most `allowance`.
void try_junctions(Recreator *recreator, bool only_out, int64_t allowance, int64_t end);
// Leaves the best board that it finds.
void improve(Recreator *recreator, int64_t work, bool with_junctions);

#endif
