// Ruin and recreate, after Schrimpf et al. A few neighbouring nodes near a crossing are lifted and
// inserted again one by one, on any rows that they may have, or a junction is put in or taken out.
// As in simulated annealing, a worse result is kept with a chance that falls as the work runs out.
#include "layout/layered/order/recreate.h"

#include <string.h>

static Vertex *vertex_of(Recreator *own, int node) {
    return &own->board.vertices.items[node];
}

static int segment_count(const Board *board, int node) {
    int count = 0;
    for (int side = 0; side < 2; side++)
        EACH_SEGMENT(s, board, node, side) {
            count++;
        }
    return count;
}

static bool may_move(const Recreator *own, int node) {
    const Vertex *vertex = &own->board.vertices.items[node];
    return vertex->place != NONE && !own->frozen[node] &&
           vertex->arcs[UP] + vertex->arcs[DOWN] <= MOST_MOVED_SEGMENTS;
}

static void lift(Recreator *own, int node) {
    lift_node(&own->board, node);
    PUSH(own->board.search->ctx, &own->lifted, node);
}

// The nearest row to the node's neighbours on one side that it may have.
static int row_bound(Recreator *own, int node, int side) {
    const Board *board = &own->board;
    int way = side == UP ? -1 : 1, bound = side == UP ? board->row_count - 1 : 0;
    EACH_SEGMENT(s, board, node, side) {
        int other = board->arcs.items[s].end[side];
        int row = way + (is_standing(board, other) ? vertex_of(own, other)->row
                                                   : own->bound[side][other]);
        bound = row * way > bound * way ? row : bound;
        board->search->work += 2;
    }
    if (node >= board->element_count)
        return bound;
    if (own->keeps_level[node]) {
        int row = vertex_of(own, node)->row;
        return row * way > bound * way ? row : bound;
    }
    while (bound >= 0 && bound < board->row_count && !own->inserter.is_level[bound])
        bound += way;
    return bound;
}

// The rows that each lifted node may have, so that there is room for the rest. False if none.
static bool find_bounds(Recreator *own) {
    const int *lifted = own->lifted.items;
    int count = own->lifted.count;
    for (int k = 0; k < count; k++)
        own->bound[DOWN][lifted[k]] = row_bound(own, lifted[k], DOWN);
    for (int k = count - 1; k >= 0; k--)
        if ((own->bound[UP][lifted[k]] = row_bound(own, lifted[k], UP)) <
            own->bound[DOWN][lifted[k]])
            return false;
    return true;
}

// Within its bounds, and within `reach` rows of where it was.
static void insert_near(Recreator *own, int node, int reach) {
    int low = own->bound[DOWN][node], high = own->bound[UP][node];
    int row = max_int(low, min_int(vertex_of(own, node)->row, high));
    insert_node(&own->inserter, &own->board, node, max_int(low, row - reach),
                min_int(high, row + reach));
}

// The lifted node with most segments to standing ones has least choice, and goes first.
static int take_next(Recreator *own) {
    enum { TIES = 100 }; // random values that break them
    int best = 0, most = NONE;
    for (int k = 0; k < own->lifted.count; k++) {
        int ties = random_below(&own->board.search->random, TIES);
        for (int side = 0; side < 2; side++)
            EACH_SEGMENT(s, &own->board, own->lifted.items[k], side) {
                ties += TIES * is_standing(&own->board, own->board.arcs.items[s].end[side]);
            }
        if (ties > most) {
            most = ties;
            best = k;
        }
    }
    int node = own->lifted.items[best];
    memmove(own->lifted.items + best, own->lifted.items + best + 1,
            (size_t)(--own->lifted.count - best) * sizeof(int));
    return node;
}

static bool recreate(Recreator *own) {
    int *lifted = own->lifted.items;
    for (int k = 1; k < own->lifted.count; k++)
        for (int at = k; at > 0 && own->depth[lifted[at]] < own->depth[lifted[at - 1]]; at--)
            swap_ints(&lifted[at], &lifted[at - 1]);
    while (own->lifted.count > 0 && find_bounds(own))
        insert_near(own, take_next(own), own->reach);
    bool done = own->lifted.count == 0;
    own->lifted.count = 0;
    return done;
}

// A random connected set around the seed, with the leaves that hang on it.
static void lift_cluster(Recreator *own, int seed, int size) {
    Board *board = &own->board;
    IntVector *frontier = &own->frontier;
    bool with_leaves = random_below(&board->search->random, 100) < LEAVES_PERCENT;
    frontier->count = 0;
    PUSH(board->search->ctx, frontier, seed);
    while (size > 0 && frontier->count > 0) {
        int k = random_below(&board->search->random, frontier->count), node = frontier->items[k];
        frontier->items[k] = frontier->items[--frontier->count];
        if (!may_move(own, node))
            continue;
        lift(own, node);
        size--;
        for (int side = 0; side < 2; side++)
            EACH_SEGMENT(s, board, node, side) {
                int other = board->arcs.items[s].end[side];
                if (with_leaves && may_move(own, other) && segment_count(board, other) == 1)
                    lift(own, other);
                else
                    PUSH(board->search->ctx, frontier, other);
            }
    }
}

static void lift_neighbours(Recreator *own, int junction, int side) {
    EACH_SEGMENT(s, &own->board, junction, side) {
        if (is_standing(&own->board, own->board.arcs.items[s].end[side]))
            lift(own, own->board.arcs.items[s].end[side]);
    }
}

static void add_junction(Recreator *own, int junction) {
    Board *board = &own->board;
    const Completion *completion = own->completion;
    const Word *above = matrix_row(&completion->above, junction);
    bits_add(own->in_use, junction);
    int rows[2] = {board->row_count, 0};
    for (int side = 0; side < 2; side++) {
        const Word *beyond = side == UP ? above : matrix_row(&completion->below, junction);
        int words = completion->above.words;
        for (int v = bits_next(beyond, words, 0); v != NONE; v = bits_next(beyond, words, v + 1)) {
            Edge ends = side == UP ? (Edge){junction, v} : (Edge){v, junction};
            board->search->work += words;
            if (!bits_has(own->in_use, v) || !is_cover_among(completion, own->in_use, ends))
                continue;
            for (int s = vertex_of(own, v)->first_segment[UP], next; side == DOWN && s != NONE;
                 s = next) {
                next = board->arcs.items[s].next[UP];
                if (bits_has(above, board->arcs.items[s].end[UP])) {
                    lift_segment(board, s);
                    remove_segment(board, s);
                }
            }
            add_segment(board, ends.lower, ends.upper, NONE);
            rows[side] = (side == UP ? min_int : max_int)(rows[side], vertex_of(own, v)->row);
        }
    }
    vertex_of(own, junction)->row = (rows[UP] + rows[DOWN]) / 2;
    PUSH(board->search->ctx, &own->lifted, junction);
    board->junction_count++;
}

// Its neighbours on one side are lifted, so that the new segments are led when they return.
static void remove_junction(Recreator *own, int junction, int lifted_side) {
    Board *board = &own->board;
    bits_remove(own->in_use, junction);
    lift_node(board, junction);
    lift_neighbours(own, junction, lifted_side);
    EACH_SEGMENT(down, board, junction, DOWN) {
        EACH_SEGMENT(up, board, junction, UP) {
            Edge ends = {board->arcs.items[down].end[DOWN], board->arcs.items[up].end[UP]};
            if (is_cover_among(own->completion, own->in_use, ends))
                add_segment(board, ends.lower, ends.upper, NONE);
        }
    }
    for (int side = 0; side < 2; side++)
        while (vertex_of(own, junction)->first_segment[side] != NONE)
            remove_segment(board, vertex_of(own, junction)->first_segment[side]);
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

static void remove_idle_junctions(Recreator *own) {
    for (int k = 0; k < own->optional.count; k++) {
        int junction = own->optional.items[k];
        int side = is_standing(&own->board, junction) ? idle_side(&own->board, junction) : NONE;
        if (side != NONE) {
            remove_junction(own, junction, side);
            k = -1;
        }
    }
}

static void note_junctions(Recreator *own) {
    for (int k = 0; k < own->optional.count; k++)
        (is_standing(&own->board, own->optional.items[k]) ? bits_add : bits_remove)(
            own->in_use, own->optional.items[k]);
}

static int64_t board_cost(Recreator *own) {
    int64_t tangle = board_tangle(&own->board);
    Band runs = board_runs(&own->board);
    return tangle + (tangle > 0 ? ANY_CROSSING_COST : 0) +
           (int64_t)((double)runs.run * own->run_cost) + own->inserter.detour_cost * runs.detour +
           (int64_t)own->inserter.row_cost * own->board.arc_count +
           own->junction_cost * own->board.junction_count;
}

// Recreates what was lifted, and keeps the result if it costs at most `allowance` more.
static bool settle(Recreator *own, int64_t allowance) {
    int64_t cost = recreate(own) ? board_cost(own) : INT64_MAX;
    if (cost - own->cost > allowance) {
        copy_board(&own->board, &own->kept);
        return false;
    }
    own->cost = cost;
    copy_board(&own->kept, &own->board);
    return true;
}

static void try_junction(Recreator *own, int junction, int64_t allowance) {
    Board *board = &own->board;
    const Vertex *vertex = vertex_of(own, junction);
    int side = random_below(&board->search->random, 3);
    if (vertex->arcs[UP] * (int64_t)vertex->arcs[DOWN] > MOST_MOVED_SEGMENTS)
        return;
    if (is_standing(board, junction)) {
        remove_junction(own, junction, side % 2);
    } else {
        add_junction(own, junction);
        remove_idle_junctions(own);
        if (idle_side(board, junction) != NONE)
            allowance = INT64_MIN;
        if (side < 2)
            lift_neighbours(own, junction, side);
    }
    if (!settle(own, allowance))
        note_junctions(own);
}

void resume(Recreator *own) {
    note_junctions(own);
    remove_idle_junctions(own);
    recreate(own);
    own->cost = board_cost(own);
    copy_board(&own->kept, &own->board);
}

void sift(Recreator *own, bool upward, int reach, int64_t end) {
    Board *board = &own->board;
    for (int k = 0; k < board->node_count && board->search->work < end; k++) {
        int node = own->rising[upward ? k : board->node_count - 1 - k];
        if (!may_move(own, node))
            continue;
        lift(own, node);
        find_bounds(own);
        own->lifted.count = 0;
        insert_near(own, node, reach);
    }
    // Segments of one node are led without regard to each other, and may have crossed in a part.
    if (board_cost(own) - own->cost >= PART_CROSSING_COST / 2)
        copy_board(board, &own->kept);
    resume(own);
}

void rebuild(Recreator *own, int64_t allowance) {
    for (int v = 0; v < own->board.node_count; v++)
        if (may_move(own, v))
            lift(own, v);
    settle(own, allowance);
}

void try_junctions(Recreator *own, bool only_out, int64_t allowance, int64_t end) {
    for (int k = 0; k < own->optional.count && own->board.search->work < end; k++)
        if (!only_out || is_standing(&own->board, own->optional.items[k]))
            try_junction(own, own->optional.items[k], allowance);
}

void improve(Recreator *own, int64_t work, bool with_junctions) {
    Search *search = own->board.search;
    Random *random = &search->random;
    int64_t end = search->work + work, least = own->cost;
    // Nodes with many crossings hold each other more firmly.
    int64_t heat = own->inserter.tidy ? TIDY_HEAT
                                      : HEAT + board_tangle(&own->board) /
                                                   own->board.element_count / TANGLE_PER_HEAT;
    copy_board(&own->best, &own->board);
    while (search->work < end && (own->inserter.tidy || board_tangle(&own->board) > 0)) {
        context_progress(search->ctx, "reducing crossings", work - (end - search->work), work);
        // A geometric variable stands in for an exponential one, which would differ by platform.
        int64_t allowance =
            heat * (end - search->work) / work * __builtin_ctzll(random_next(random) | 1U << 20);
        if (with_junctions && own->optional.count > 0 &&
            random_below(random, 100) < TOGGLE_PERCENT) {
            try_junction(own, own->optional.items[random_below(random, own->optional.count)],
                         allowance);
        } else {
            int seed = !own->inserter.tidy && random_below(random, 100) < CROSSED_PERCENT
                           ? crossed_node(&own->board)
                           : random_below(random, own->board.node_count);
            lift_cluster(own, seed,
                         1 + random_below(random, 1 + random_below(random, LARGEST_CLUSTER)));
            settle(own, allowance);
        }
        if (own->cost < least) {
            least = own->cost;
            copy_board(&own->best, &own->board);
        }
    }
    if (own->inserter.tidy || board_tangle(&own->board) > 0)
        copy_board(&own->board, &own->best);
    resume(own);
}
