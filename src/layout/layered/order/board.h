// Layers that can be changed: a node is lifted off with its segments and put back elsewhere, and a
// junction comes or goes. A board is copied cheaply, so any change can be tried and taken back.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_BOARD_H
#define HASSE_LAYOUT_LAYERED_ORDER_BOARD_H

#include "layout/layered/order/order.h"

enum { UP, DOWN };

#define PART_CROSSING_COST (1 << 30) // stands for infinity

// A segment or an arc. It is in the UP list of its lower end and the DOWN list of its upper one.
typedef struct {
    int end[2];  // end[UP] is the upper
    int next[2]; // in those two lists
    int part;    // or NONE
} Arc;

typedef struct {
    int row;      // a lifted node keeps its last one
    int place;    // in the row; NONE while it is lifted, or a junction that is not in use
    int first[2]; // of its arcs
    int arcs[2];  // how many
    int first_segment[2];
} Vertex;

// The arcs between a row and the next.
typedef struct {
    int64_t tangle; // the cost of their crossings; NONE until they are counted again
    int64_t run;    // the sum of their squared runs, with every row centred
    int64_t detour; // the sum of the runs, not squared, of the arcs at bends
} Band;

typedef struct {
    Search *search;
    int element_count, node_count, row_count;
    int width;               // of the room for each row
    VECTOR(Vertex) vertices; // the nodes, then the bends
    VECTOR(Arc) arcs;
    int spare_vertex, spare_arc; // lists of those that are free
    int *order, *size;           // row r is order[r * width], and size[r] more
    Band *band;
    int arc_count, junction_count;
    int part_count, *scratch, scratch_size;
} Board;

// With `spare` more junctions that are not in use.
Board board_from_layers(Search *search, const Layers *layers, int spare);
// `to` is zeroed, or an earlier copy.
void copy_board(Board *to, const Board *from);
// Rows without a node are left out. The elements are in the components that they have in `like`.
Layers layers_from_board(const Board *board, const Layers *like);

// Between two nodes, one of which is lifted. Segments get their arcs when both ends stand.
void add_segment(Board *board, int lower, int upper, int part);
// Without arcs.
void remove_segment(Board *board, int segment);
void lift_node(Board *board, int node);
// A vertex before the one at `place`; a new bend if `node` is NONE.
int put_vertex(Board *board, int node, int row, int place);
// From a vertex to one in the next row on `side`.
void add_arc(Board *board, int from, int to, int side, int part);
// Takes the arcs and bends of a segment off the board.
void lift_segment(Board *board, int segment);

// Their tangle is CROSSING_COST for each crossing, and far more for one within a part.
Band sum_bands(Board *board);
// A node at the end of a random segment that is crossed, if there is one.
int crossed_node(Board *board);

// How insert_node chooses among places with equally many crossings.
typedef struct {
    const bool *is_level; // for each row: elements may stand on it; NULL if on all
    const int *rank;      // for each element: if not NONE, it stands left of higher ranks; or NULL
    int row_cost;         // for each row that a segment passes
    int gravity;          // the cost of standing one row higher
    int detour_cost;      // for each unit of a Band's detour, if it is tidy
    bool tidy;            // short and straight segments, and not a random choice
    VECTOR(int64_t) costs;
    IntVector origins, routes;
} Inserter;

// Puts a lifted node, on a row from `low` to `high`, where its segments to the standing nodes have
// the fewest crossings.
void insert_node(Inserter *inserter, Board *board, int node, int low, int high);

static inline int *board_row(const Board *board, int row) {
    return board->order + (size_t)row * (size_t)board->width;
}

static inline bool is_standing(const Board *board, int node) {
    return board->vertices.items[node].place != NONE;
}

#define EACH_SEGMENT(s, board, node, side)                                                         \
    for (int(s) = (board)->vertices.items[node].first_segment[side]; (s) != NONE;                  \
         (s) = (board)->arcs.items[s].next[side])

// --- The search for rows and orders with few crossings

typedef struct {
    Board board;
    Board kept, best; // the last that was accepted, and the best so far
    int64_t cost;     // of the one that was kept
    double run_cost;  // for each unit of the arcs' squared runs
    Inserter inserter;
    int reach; // in rows, of one insertion

    const bool *keeps_level; // for each element; NULL if all do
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
