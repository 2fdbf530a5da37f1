// Ruin and recreate, after Schrimpf et al. A few neighbouring nodes near a crossing are lifted and
// inserted again one by one, on any rows that they may have, or a junction is put in or taken out.
// As in simulated annealing, a worse result is kept with a chance that falls as the work runs out.
#include "layout/layered/order/board.h"

#include <string.h>

static Vertex *vertex_of(Recreator *recreator, int node) {
    return &recreator->board.vertices.items[node];
}

static bool is_leaf(const Board *board, int node) {
    const int *first = board->vertices.items[node].first_segment;
    int side = first[UP] == NONE ? DOWN : UP;
    return first[side] != NONE && first[!side] == NONE &&
           board->arcs.items[first[side]].next[side] == NONE;
}

static bool may_move(const Recreator *recreator, int node) {
    const Vertex *vertex = &recreator->board.vertices.items[node];
    return vertex->place != NONE && !recreator->frozen[node] &&
           vertex->arcs[UP] + vertex->arcs[DOWN] <= MOST_MOVED_SEGMENTS;
}

static void lift(Recreator *recreator, int node) {
    lift_node(&recreator->board, node);
    PUSH(recreator->board.search->ctx, &recreator->lifted, node);
}

// The nearest row to the node's neighbours on one side that it may have.
static int row_bound(Recreator *recreator, int node, int side) {
    const Board *board = &recreator->board;
    int way = side == UP ? -1 : 1, bound = side == UP ? board->row_count - 1 : 0;
    EACH_SEGMENT(s, board, node, side) {
        int other = board->arcs.items[s].end[side];
        int row = way + (is_standing(board, other) ? vertex_of(recreator, other)->row
                                                   : recreator->bound[side][other]);
        bound = row * way > bound * way ? row : bound;
        board->search->work += 2;
    }
    if (node >= board->element_count)
        return bound;
    if (!recreator->keeps_level || recreator->keeps_level[node]) {
        int row = vertex_of(recreator, node)->row;
        return row * way > bound * way ? row : bound;
    }
    while (bound >= 0 && bound < board->row_count && !recreator->inserter.is_level[bound])
        bound += way;
    return bound;
}

// The rows that each lifted node may have, so that there is room for the rest. False if none.
static bool find_bounds(Recreator *recreator) {
    const int *lifted = recreator->lifted.items;
    int count = recreator->lifted.count;
    for (int k = 0; k < count; k++)
        recreator->bound[DOWN][lifted[k]] = row_bound(recreator, lifted[k], DOWN);
    for (int k = count - 1; k >= 0; k--)
        if ((recreator->bound[UP][lifted[k]] = row_bound(recreator, lifted[k], UP)) <
            recreator->bound[DOWN][lifted[k]])
            return false;
    return true;
}

// Within its bounds, and within `reach` rows of where it was.
static void insert_near(Recreator *recreator, int node, int reach) {
    int low = recreator->bound[DOWN][node], high = recreator->bound[UP][node];
    int row = max_int(low, min_int(vertex_of(recreator, node)->row, high));
    insert_node(&recreator->inserter, &recreator->board, node, max_int(low, row - reach),
                min_int(high, row + reach));
}

// The lifted node with most segments to standing ones has least choice, and goes first.
static int take_next(Recreator *recreator) {
    enum { TIES = 100 }; // random values that break them
    int best = 0, most = NONE;
    for (int k = 0; k < recreator->lifted.count; k++) {
        int ties = random_below(&recreator->board.search->random, TIES);
        for (int side = 0; side < 2; side++)
            EACH_SEGMENT(s, &recreator->board, recreator->lifted.items[k], side) {
                ties +=
                    TIES * is_standing(&recreator->board, recreator->board.arcs.items[s].end[side]);
            }
        if (ties > most) {
            most = ties;
            best = k;
        }
    }
    int node = recreator->lifted.items[best];
    memmove(recreator->lifted.items + best, recreator->lifted.items + best + 1,
            (size_t)(--recreator->lifted.count - best) * sizeof(int));
    return node;
}

static bool recreate(Recreator *recreator) {
    int *lifted = recreator->lifted.items;
    for (int k = 1; k < recreator->lifted.count; k++)
        for (int at = k; at > 0 && recreator->depth[lifted[at]] < recreator->depth[lifted[at - 1]];
             at--)
            swap_ints(&lifted[at], &lifted[at - 1]);
    while (recreator->lifted.count > 0 && find_bounds(recreator))
        insert_near(recreator, take_next(recreator), recreator->reach);
    bool done = recreator->lifted.count == 0;
    recreator->lifted.count = 0;
    return done;
}

// A random connected set around the seed, with the leaves that hang on it.
static void lift_cluster(Recreator *recreator, int seed, int size) {
    Board *board = &recreator->board;
    IntVector *frontier = &recreator->frontier;
    bool with_leaves = random_below(&board->search->random, 2);
    frontier->count = 0;
    PUSH(board->search->ctx, frontier, seed);
    while (size > 0 && frontier->count > 0) {
        int k = random_below(&board->search->random, frontier->count), node = frontier->items[k];
        frontier->items[k] = frontier->items[--frontier->count];
        if (!may_move(recreator, node))
            continue;
        lift(recreator, node);
        size--;
        for (int side = 0; side < 2; side++)
            EACH_SEGMENT(s, board, node, side) {
                int other = board->arcs.items[s].end[side];
                if (with_leaves && may_move(recreator, other) && is_leaf(board, other))
                    lift(recreator, other);
                else
                    PUSH(board->search->ctx, frontier, other);
            }
    }
}

static void lift_neighbours(Recreator *recreator, int junction, int side) {
    EACH_SEGMENT(s, &recreator->board, junction, side) {
        if (is_standing(&recreator->board, recreator->board.arcs.items[s].end[side]))
            lift(recreator, recreator->board.arcs.items[s].end[side]);
    }
}

static void add_junction(Recreator *recreator, int junction) {
    Board *board = &recreator->board;
    const Completion *completion = recreator->completion;
    const Word *above = matrix_row(&completion->above, junction);
    bits_add(recreator->in_use, junction);
    int rows[2] = {board->row_count, 0};
    for (int side = 0; side < 2; side++) {
        const Word *beyond = side == UP ? above : matrix_row(&completion->below, junction);
        int words = completion->above.words;
        for (int v = bits_next(beyond, words, 0); v != NONE; v = bits_next(beyond, words, v + 1)) {
            Edge ends = side == UP ? (Edge){junction, v} : (Edge){v, junction};
            board->search->work += words;
            if (!bits_has(recreator->in_use, v) ||
                !is_cover_among(completion, recreator->in_use, ends))
                continue;
            for (int s = vertex_of(recreator, v)->first_segment[UP], next;
                 side == DOWN && s != NONE; s = next) {
                next = board->arcs.items[s].next[UP];
                if (bits_has(above, board->arcs.items[s].end[UP])) {
                    lift_segment(board, s);
                    remove_segment(board, s);
                }
            }
            add_segment(board, ends.lower, ends.upper, NONE);
            rows[side] = (side == UP ? min_int : max_int)(rows[side], vertex_of(recreator, v)->row);
        }
    }
    vertex_of(recreator, junction)->row = (rows[UP] + rows[DOWN]) / 2;
    PUSH(board->search->ctx, &recreator->lifted, junction);
    board->junction_count++;
}

// Its neighbours on one side are lifted, so that the new segments are led when they return.
static void remove_junction(Recreator *recreator, int junction, int lifted_side) {
    Board *board = &recreator->board;
    bits_remove(recreator->in_use, junction);
    lift_node(board, junction);
    lift_neighbours(recreator, junction, lifted_side);
    EACH_SEGMENT(down, board, junction, DOWN) {
        EACH_SEGMENT(up, board, junction, UP) {
            Edge ends = {board->arcs.items[down].end[DOWN], board->arcs.items[up].end[UP]};
            if (is_cover_among(recreator->completion, recreator->in_use, ends))
                add_segment(board, ends.lower, ends.upper, NONE);
        }
    }
    for (int side = 0; side < 2; side++)
        while (vertex_of(recreator, junction)->first_segment[side] != NONE)
            remove_segment(board, vertex_of(recreator, junction)->first_segment[side]);
    board->junction_count--;
}

// The side on which a junction has only one segment, or NONE. The junction that gathers the tracks
// of a part is left so by a cut that gathers them with others.
static int idle_side(const Board *board, int junction) {
    for (int side = 0; side < 2 && junction >= board->element_count; side++)
        if (board->arcs.items[board->vertices.items[junction].first_segment[side]].next[side] ==
            NONE)
            return side;
    return NONE;
}

static void remove_idle_junctions(Recreator *recreator) {
    for (int k = 0; k < recreator->optional.count; k++) {
        int junction = recreator->optional.items[k];
        int side = is_standing(&recreator->board, junction) ? idle_side(&recreator->board, junction)
                                                            : NONE;
        if (side != NONE) {
            remove_junction(recreator, junction, side);
            k = -1;
        }
    }
}

static void note_junctions(Recreator *recreator) {
    for (int k = 0; k < recreator->optional.count; k++)
        (is_standing(&recreator->board, recreator->optional.items[k]) ? bits_add : bits_remove)(
            recreator->in_use, recreator->optional.items[k]);
}

// A junction costs a crossing. The first crossing counts twice: a plane figure is read differently.
static int64_t board_cost(Recreator *recreator) {
    Band sum = sum_bands(&recreator->board);
    return sum.tangle + (sum.tangle > 0 ? CROSSING_COST : 0) +
           (int64_t)((double)sum.run * recreator->run_cost) +
           recreator->inserter.detour_cost * sum.detour +
           (int64_t)recreator->inserter.row_cost * recreator->board.arc_count +
           (int64_t)CROSSING_COST * recreator->board.junction_count;
}

// Recreates what was lifted, and keeps the result if it costs at most `allowance` more.
static bool settle(Recreator *recreator, int64_t allowance) {
    int64_t cost = recreate(recreator) ? board_cost(recreator) : INT64_MAX;
    if (cost - recreator->cost > allowance) {
        copy_board(&recreator->board, &recreator->kept);
        return false;
    }
    recreator->cost = cost;
    copy_board(&recreator->kept, &recreator->board);
    return true;
}

static void try_junction(Recreator *recreator, int junction, int64_t allowance) {
    Board *board = &recreator->board;
    const Vertex *vertex = vertex_of(recreator, junction);
    int side = random_below(&board->search->random, 3);
    if (vertex->arcs[UP] * (int64_t)vertex->arcs[DOWN] > MOST_MOVED_SEGMENTS)
        return;
    if (is_standing(board, junction)) {
        remove_junction(recreator, junction, side % 2);
    } else {
        add_junction(recreator, junction);
        remove_idle_junctions(recreator);
        if (idle_side(board, junction) != NONE)
            allowance = INT64_MIN;
        if (side < 2)
            lift_neighbours(recreator, junction, side);
    }
    if (!settle(recreator, allowance))
        note_junctions(recreator);
}

void resume(Recreator *recreator) {
    note_junctions(recreator);
    remove_idle_junctions(recreator);
    recreate(recreator);
    recreator->cost = board_cost(recreator);
    copy_board(&recreator->kept, &recreator->board);
}

void sift(Recreator *recreator, bool upward, int reach, int64_t end) {
    Board *board = &recreator->board;
    for (int k = 0; k < board->node_count && board->search->work < end; k++) {
        int node = recreator->rising[upward ? k : board->node_count - 1 - k];
        if (!may_move(recreator, node))
            continue;
        lift(recreator, node);
        find_bounds(recreator);
        recreator->lifted.count = 0;
        insert_near(recreator, node, reach);
    }
    // Segments of one node are led without regard to each other, and may have crossed in a part.
    if (board_cost(recreator) - recreator->cost >= PART_CROSSING_COST / 2)
        copy_board(board, &recreator->kept);
    resume(recreator);
}

void rebuild(Recreator *recreator, int64_t allowance) {
    for (int v = 0; v < recreator->board.node_count; v++)
        if (may_move(recreator, v))
            lift(recreator, v);
    settle(recreator, allowance);
}

void try_junctions(Recreator *recreator, bool only_out, int64_t allowance, int64_t end) {
    for (int k = 0; k < recreator->optional.count && recreator->board.search->work < end; k++)
        if (!only_out || is_standing(&recreator->board, recreator->optional.items[k]))
            try_junction(recreator, recreator->optional.items[k], allowance);
}

void improve(Recreator *recreator, int64_t work, bool with_junctions) {
    Search *search = recreator->board.search;
    Random *random = &search->random;
    int64_t end = search->work + work, least = recreator->cost;
    int64_t heat = recreator->inserter.tidy ? 0 : HEAT;
    copy_board(&recreator->best, &recreator->board);
    while (search->work < end &&
           (recreator->inserter.tidy || sum_bands(&recreator->board).tangle > 0)) {
        context_progress(search->ctx, "reducing crossings", work - (end - search->work), work);
        // A geometric variable stands in for an exponential one, which would differ by platform.
        int64_t allowance =
            heat * (end - search->work) / work * __builtin_ctzll(random_next(random) | 1U << 20);
        if (with_junctions && recreator->optional.count > 0 &&
            random_below(random, 100) < TOGGLE_PERCENT) {
            try_junction(recreator,
                         recreator->optional.items[random_below(random, recreator->optional.count)],
                         allowance);
        } else {
            int seed = recreator->inserter.tidy ? random_below(random, recreator->board.node_count)
                                                : crossed_node(&recreator->board);
            lift_cluster(recreator, seed,
                         1 + random_below(random, 1 + random_below(random, LARGEST_CLUSTER)));
            settle(recreator, allowance);
        }
        if (recreator->cost < least) {
            least = recreator->cost;
            copy_board(&recreator->best, &recreator->board);
        }
    }
    if (sum_bands(&recreator->board).tangle > 0)
        copy_board(&recreator->board, &recreator->best);
    resume(recreator);
}
