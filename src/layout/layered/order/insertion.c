// Star insertion, after Chimani and Hliněný, on rows. For each neighbour of a lifted node, dynamic
// programming finds the fewest crossings with which a segment reaches each gap of each row. The
// node goes into the gap with the least sum. Gap p of a row lies before its vertex p.
#include "layout/layered/order/board.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

// The segments of one node, as they are put in.
typedef struct {
    Inserter *inserter;
    Board *board;
    int node, low, high, stride;
    int tie;        // 1 to prefer the right of equals
    int64_t *total; // for each gap of the rows from `low` to `high`
    int aim;        // the offset that the node is expected at, if the inserter is tidy
    // Of the segment that is being led from its standing end toward the node.
    int side, part;
    int64_t *cost, *next; // for each gap of this row and the next
    Word *open;
} Star;

static inline int64_t crossing_cost(const Star *star, const Arc *arc) {
    return star->part != NONE && arc->part == star->part ? PART_CROSSING_COST : CROSSING_COST;
}

static inline int64_t cost_of_passing(const Star *star, const Vertex *vertex) {
    if (star->part == NONE)
        return (int64_t)vertex->arcs[star->side] * CROSSING_COST;
    int64_t cost = 0;
    const Arc *arcs = star->board->arcs.items;
    for (int l = vertex->first[star->side]; l != NONE; l = arcs[l].next[star->side])
        cost += crossing_cost(star, &arcs[l]);
    return cost;
}

// From a node to each gap of the next row.
static void leave_node(Star *star, const Vertex *node, int far_row) {
    const Board *board = star->board;
    const Vertex *vertices = board->vertices.items;
    const Arc *arcs = board->arcs.items;
    const int *near = board_row(board, node->row), *far = board_row(board, far_row);
    int back = !star->side;
    int64_t cost = 0;
    for (int i = 0; i < node->place; i++)
        cost += cost_of_passing(star, &vertices[near[i]]);
    star->cost[0] = cost;
    for (int q = 0; q < board->size[far_row]; q++) {
        for (int l = vertices[far[q]].first[back]; l != NONE; l = arcs[l].next[back]) {
            int place = vertices[arcs[l].end[back]].place;
            cost += ((place > node->place) - (place < node->place)) * crossing_cost(star, &arcs[l]);
        }
        star->cost[q + 1] = cost;
    }
}

static inline int last_open(const Word *open, int gap) {
    int w = gap >> 6;
    Word bits = open[w] << (63 - (gap & 63));
    if (bits)
        return gap - __builtin_clzll(bits);
    while (w-- > 0)
        if (open[w])
            return 64 * w + 63 - __builtin_clzll(open[w]);
    return NONE;
}

// From the gaps of one row to those of the next, in linear time. As the far gap moves right past a
// arc, the near gaps left of that arc get dearer and the others cheaper. So a gap that is dearer
// than one to its right stays so, and is closed. The first open gap is the cheapest, and each open
// gap keeps only the amount by which the next is dearer.
static void cross_band(Star *star, int near_row, int far_row, int *origin) {
    const Board *board = star->board;
    const Vertex *vertices = board->vertices.items;
    const Arc *arcs = board->arcs.items;
    const int *near = board_row(board, near_row), *far = board_row(board, far_row);
    int size = board->size[near_row], words = bits_words(size + 1), back = !star->side,
        tie = star->tie;
    int64_t *excess = star->cost, passed = 0;
    for (int p = 0; p < size; p++)
        excess[p + 1] += passed += cost_of_passing(star, &vertices[near[p]]);
    memset(star->open, 0, (size_t)words * sizeof(Word));
    bits_add(star->open, size);
    int best = size;
    int64_t least = excess[size];
    for (int p = size - 1; p >= 0; p--) {
        int64_t cost = excess[p];
        bool open = cost + tie <= least;
        excess[p] = least - cost;
        star->open[p >> 6] |= (Word)open << (p & 63);
        least = open ? cost : least;
        best = open ? p : best;
    }
    for (int q = 0;; q++) {
        star->next[q] = least;
        origin[q] = best;
        if (q == board->size[far_row])
            break;
        for (int l = vertices[far[q]].first[back]; l != NONE; l = arcs[l].next[back]) {
            int place = vertices[arcs[l].end[back]].place;
            int64_t cost = crossing_cost(star, &arcs[l]);
            if (place < best) {
                least -= cost;
                continue;
            }
            least += cost;
            int p = last_open(star->open, place);
            for (excess[p] -= 2 * cost; excess[p] < tie;) {
                bits_remove(star->open, p);
                if (p == best) {
                    least += excess[p];
                    best = bits_next(star->open, words, p);
                    break;
                }
                int before = last_open(star->open, p);
                excess[before] += excess[p];
                p = before;
            }
        }
    }
    star->cost = star->next;
    star->next = excess;
}

// Twice the distance of a vertex from the middle of its row.
static int offset_of(const Board *board, const Vertex *vertex) {
    return 2 * vertex->place + 1 - board->size[vertex->row];
}

// Leaves in inserter->origins, row after row, the gap from which each gap is best reached. The
// costs of tidiness are capped, or in a wide row they would outweigh a crossing.
static void probe_segment(Star *star, int from) {
    Board *board = star->board;
    Inserter *inserter = star->inserter;
    const Vertex *start = &board->vertices.items[from];
    int way = star->side == UP ? 1 : -1, last = way > 0 ? star->high : star->low;
    int offset = offset_of(board, start),
        span = max_int(1, (board->vertices.items[star->node].row - start->row) * way);
    leave_node(star, start, start->row + way);
    for (int row = start->row + way, step = 1;; row += way, step++) {
        int size = board->size[row];
        board->search->work += (int64_t)STEP_WORK * (size + 2);
        if (star->low <= row && row <= star->high) {
            int64_t *total = star->total + (size_t)(row - star->low) * (size_t)star->stride;
            for (int q = 0; q <= size; q++)
                total[q] += star->cost[q];
            for (int q = 0; inserter->tidy && q <= size; q++)
                total[q] += min_int(abs(2 * q - size - offset) / step, LONG_WAY_COST);
        }
        if (row == last)
            return;
        int line = offset + (star->aim - offset) * min_int(step, span) / span;
        for (int q = 0; inserter->tidy && q <= size; q++)
            star->cost[q] += min_int(SWERVE_COST * abs(2 * q - size - line), LONG_WAY_COST) / span;
        RESERVE(board->search->ctx, &inserter->origins, star->stride);
        cross_band(star, row, row + way, inserter->origins.items + inserter->origins.count);
        inserter->origins.count += star->stride;
    }
}

// The gaps from *first to *last keep the ranks of a row in order.
static void gaps_for_rank(const Inserter *inserter, const Board *board, int node, int row,
                          int *first, int *last) {
    *first = 0;
    *last = board->size[row];
    if (!inserter->rank || node >= board->element_count || inserter->rank[node] == NONE)
        return;
    for (int i = 0; i < *last; i++) {
        int other = board_row(board, row)[i];
        if (other < board->element_count && inserter->rank[other] != NONE)
            *(inserter->rank[other] < inserter->rank[node] ? first : last) =
                i + (inserter->rank[other] < inserter->rank[node]);
    }
}

static void take_best_gap(const Inserter *inserter, Board *board, const Star *star) {
    enum { NOISE_BITS = 3 }; // less than any cost, so that it only breaks ties
    int pull = 0, best_row = NONE, best_gap = NONE;
    for (int side = 0; side < 2; side++)
        EACH_SEGMENT(s, board, star->node, side) {
            pull += side == DOWN ? inserter->row_cost : -inserter->row_cost;
        }
    int64_t least = INT64_MAX;
    uint64_t noise = inserter->tidy ? 0 : random_next(&board->search->random) | 1;
    for (int row = star->low, first, last; row <= star->high; row++) {
        if (star->node < board->element_count && inserter->is_level && !inserter->is_level[row])
            continue;
        const int64_t *total = star->total + (size_t)(row - star->low) * (size_t)star->stride;
        int64_t of_row = (int64_t)(pull + inserter->gravity) * row;
        gaps_for_rank(inserter, board, star->node, row, &first, &last);
        for (int q = first; q <= last; q++) {
            noise *= 0xd1342543de82ef95U;
            int64_t cost = total[q] + of_row + (int64_t)(noise >> (64 - NOISE_BITS));
            if (cost < least) {
                least = cost;
                best_row = row;
                best_gap = q;
            }
        }
    }
    assert(best_row != NONE);
    put_vertex(board, star->node, best_row, best_gap);
}

// A route is its far node, its part, and then its position in each row from the node outward: 2p in
// gap p, and at the last 2p + 1, on vertex p.
enum { ROUTE_NODE, ROUTE_PART, ROUTE_ROWS };

static bool runs_left_of(const int *a, const int *b) {
    int k = ROUTE_ROWS;
    while (a[k] == b[k] && a[k] % 2 == 0)
        k++;
    return a[k] < b[k];
}

// From right to left, so that routes through one gap do not cross. Each bend that is put in moves
// the gaps right of it, which matters only to routes that cross that one.
static void lay_routes(Board *board, int node, int side, int *routes, int count, int length) {
    int row = board->vertices.items[node].row, way = side == UP ? 1 : -1;
    int *sorted = routes + (size_t)count * (size_t)length;
    for (int k = 0; k < count; k++) {
        int at = k;
        for (; at > 0 && runs_left_of(routes + sorted[at - 1], routes + (size_t)k * (size_t)length);
             at--)
            sorted[at] = sorted[at - 1];
        sorted[at] = k * length;
    }
    board->search->work += (int64_t)count * count;
    for (int k = 0; k < count; k++) {
        const int *route = routes + sorted[k];
        int from = node;
        for (int at = ROUTE_ROWS; route[at] % 2 == 0; at++) {
            int bend_row = row + way * (at - ROUTE_ROWS + 1), place = route[at] / 2;
            for (int earlier = 0; earlier < k; earlier++) {
                const int *other = routes + sorted[earlier];
                place += (board->vertices.items[other[ROUTE_NODE]].row - bend_row) * way > 0 &&
                         other[at] < route[at];
            }
            int bend = put_vertex(board, NONE, bend_row, place);
            add_arc(board, from, bend, side, route[ROUTE_PART]);
            from = bend;
        }
        add_arc(board, from, route[ROUTE_NODE], side, route[ROUTE_PART]);
    }
}

// Follows the origins back from the node's gap. Returns where those of the next side start.
static int trace_routes(Inserter *inserter, Board *board, const Star *star, int side,
                        int first_origin) {
    const Vertex *node = &board->vertices.items[star->node];
    int count = 0, length = ROUTE_ROWS + board->row_count;
    inserter->routes.count = 0;
    EACH_SEGMENT(s, board, star->node, side) {
        Arc segment = board->arcs.items[s];
        const Vertex *far = &board->vertices.items[segment.end[side]];
        if (far->place == NONE)
            continue;
        RESERVE(board->search->ctx, &inserter->routes, length + count + 1);
        int *route = inserter->routes.items + inserter->routes.count,
            span = abs(far->row - node->row);
        route[ROUTE_NODE] = segment.end[side];
        route[ROUTE_PART] = segment.part;
        for (int step = 1, gap = node->place; step < span; step++) {
            gap = inserter->origins.items[first_origin + (span - step - 1) * star->stride + gap];
            route[ROUTE_ROWS + step - 1] = 2 * gap;
        }
        route[ROUTE_ROWS + span - 1] = 2 * far->place + 1;
        first_origin += (abs(far->row - (side == UP ? star->low : star->high)) - 1) * star->stride;
        inserter->routes.count += length;
        count++;
    }
    if (count > 0)
        lay_routes(board, star->node, side, inserter->routes.items, count, length);
    return first_origin;
}

void insert_node(Inserter *inserter, Board *board, int node, int low, int high) {
    int stride = board->width + 1, cells = (high - low + 1) * stride, neighbours = 0;
    inserter->costs.count = inserter->origins.count = 0;
    RESERVE(board->search->ctx, &inserter->costs, cells + 3 * stride);
    int64_t *total = memset(inserter->costs.items, 0, (size_t)cells * sizeof(int64_t));
    int64_t *cost = total + cells, *next = cost + stride;
    Star star = {inserter,
                 board,
                 node,
                 low,
                 high,
                 stride,
                 random_below(&board->search->random, 2),
                 total,
                 .cost = cost,
                 .next = next,
                 .open = (Word *)(next + stride)};
    for (int side = 0; side < 2 && inserter->tidy; side++)
        EACH_SEGMENT(s, board, node, side) {
            star.aim += offset_of(board, &board->vertices.items[board->arcs.items[s].end[side]]);
            neighbours++;
        }
    star.aim /= max_int(neighbours, 1);
    for (int side = 0; side < 2; side++)
        EACH_SEGMENT(s, board, node, side) {
            star.side = !side;
            star.part = board->arcs.items[s].part;
            if (is_standing(board, board->arcs.items[s].end[side]))
                probe_segment(&star, board->arcs.items[s].end[side]);
        }
    take_best_gap(inserter, board, &star);
    trace_routes(inserter, board, &star, DOWN, trace_routes(inserter, board, &star, UP, 0));
    board->search->work += INSERTION_WORK + cells / 2;
}
