#include "layout/layered/order/board.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#define LIFTED ((Vertex){0, NONE, {NONE, NONE}, {0, 0}, {NONE, NONE}})

static int *list_head(Board *board, int vertex, int side, bool of_segments) {
    Vertex *end = &board->vertices.items[vertex];
    return of_segments ? &end->first_segment[side] : &end->first[side];
}

static inline void attach_arc(Board *board, int lower, int upper, int part, bool is_segment) {
    int arc = board->spare_arc;
    if (arc == NONE) {
        RESERVE(board->search->ctx, &board->arcs, 1);
        arc = board->arcs.count++;
    } else {
        board->spare_arc = board->arcs.items[arc].next[UP];
    }
    int *up = list_head(board, lower, UP, is_segment),
        *down = list_head(board, upper, DOWN, is_segment);
    board->arcs.items[arc] = (Arc){{upper, lower}, {*up, *down}, part};
    *up = *down = arc;
}

static inline void detach_arc(Board *board, int arc, bool is_segment) {
    Arc *arcs = board->arcs.items;
    for (int side = 0; side < 2; side++) {
        int *at = list_head(board, arcs[arc].end[!side], side, is_segment);
        for (; *at != arc; board->search->work++)
            at = &arcs[*at].next[side];
        *at = arcs[arc].next[side];
    }
    arcs[arc].next[UP] = board->spare_arc;
    board->spare_arc = arc;
}

void add_segment(Board *board, int lower, int upper, int part) {
    attach_arc(board, lower, upper, part, true);
}

void remove_segment(Board *board, int segment) {
    detach_arc(board, segment, true);
}

static void count_arc(Board *board, int lower, int upper, int change) {
    board->vertices.items[lower].arcs[UP] += change;
    board->vertices.items[upper].arcs[DOWN] += change;
    board->arc_count += change;
    board->band[board->vertices.items[lower].row].tangle = NONE;
    board->search->work += STEP_WORK;
}

void add_arc(Board *board, int from, int to, int side, int part) {
    int lower = side == UP ? from : to, upper = side == UP ? to : from;
    attach_arc(board, lower, upper, part, false);
    count_arc(board, lower, upper, 1);
}

static void widen(Board *board, int width) {
    int *order = NEW(board->search->ctx, int, (int64_t)board->row_count *width);
    for (int r = 0; board->order && r < board->row_count; r++)
        memcpy(order + (size_t)r * (size_t)width, board_row(board, r),
               (size_t)board->size[r] * sizeof(int));
    mem_free(board->search->ctx, board->order);
    board->order = order;
    board->width = width;
}

static void touch_row(Board *board, int row) {
    board->band[row].tangle = board->band[max_int(row - 1, 0)].tangle = NONE;
}

int put_vertex(Board *board, int node, int row, int place) {
    int vertex = node != NONE ? node : board->spare_vertex;
    if (vertex == NONE) {
        vertex = board->vertices.count;
        PUSH(board->search->ctx, &board->vertices, LIFTED);
    } else if (node == NONE) {
        board->spare_vertex = board->vertices.items[vertex].row;
    }
    if (board->size[row] == board->width)
        widen(board, board->width + board->width / 4 + 1);
    Vertex *vertices = board->vertices.items;
    int *order = board_row(board, row);
    board->search->work += (board->size[row] - place) / 2;
    for (int i = board->size[row]++; i > place; i--)
        vertices[order[i] = order[i - 1]].place = i;
    order[place] = vertex;
    touch_row(board, row);
    vertices[vertex].row = row;
    vertices[vertex].place = place;
    return vertex;
}

static void take_vertex(Board *board, int vertex) {
    Vertex *vertices = board->vertices.items, *taken = &vertices[vertex];
    int *order = board_row(board, taken->row), size = --board->size[taken->row];
    board->search->work += (size - taken->place) / 2;
    for (int i = taken->place; i < size; i++)
        vertices[order[i] = order[i + 1]].place = i;
    taken->place = NONE;
    touch_row(board, taken->row);
    if (vertex >= board->node_count) {
        taken->row = board->spare_vertex;
        board->spare_vertex = vertex;
    }
}

// The node that an arc leads to.
static int far_node(const Board *board, int arc, int side) {
    int vertex = board->arcs.items[arc].end[side];
    while (vertex >= board->node_count)
        vertex = board->arcs.items[board->vertices.items[vertex].first[side]].end[side];
    return vertex;
}

// From an arc that leaves a node to the node at the other end.
static void lift_arcs(Board *board, int arc, int side) {
    for (;;) {
        Arc lifted = board->arcs.items[arc];
        count_arc(board, lifted.end[DOWN], lifted.end[UP], -1);
        detach_arc(board, arc, false);
        if (lifted.end[!side] >= board->node_count)
            take_vertex(board, lifted.end[!side]);
        if (lifted.end[side] < board->node_count)
            return;
        arc = board->vertices.items[lifted.end[side]].first[side];
    }
}

void lift_segment(Board *board, int segment) {
    Arc ends = board->arcs.items[segment];
    int arc = board->vertices.items[ends.end[DOWN]].first[UP];
    while (arc != NONE && far_node(board, arc, UP) != ends.end[UP])
        arc = board->arcs.items[arc].next[UP];
    if (arc != NONE)
        lift_arcs(board, arc, UP);
}

void lift_node(Board *board, int node) {
    for (int side = 0; side < 2; side++)
        while (board->vertices.items[node].first[side] != NONE)
            lift_arcs(board, board->vertices.items[node].first[side], side);
    take_vertex(board, node);
}

Board board_from_layers(Search *search, const Layers *layers, int spare) {
    Context *ctx = search->ctx;
    const Diagram *diagram = &layers->diagram;
    int rows = layers->rows.count, widest = 0;
    Board board = {.search = search,
                   .element_count = diagram->element_count,
                   .node_count = diagram->node_count + spare,
                   .row_count = rows,
                   .spare_vertex = NONE,
                   .spare_arc = NONE,
                   .size = NEW(ctx, int, rows),
                   .band = NEW(ctx, Band, rows),
                   .junction_count = diagram->node_count - diagram->element_count,
                   .part_count = layers->part_count};
    for (int r = 0; r < rows; r++)
        widest = max_int(widest, row_size(layers, r));
    widen(&board, widest + 1);
    for (int v = 0; v < board.node_count; v++)
        PUSH(ctx, &board.vertices, LIFTED);
    RESERVE(ctx, &board.arcs, layers->arcs.count + diagram->segments.count);
    int *vertex = NEW(ctx, int, layers->count);
    for (int i = 0; i < layers->count; i++) {
        int v = layers->order[i], row = layers->row[v];
        vertex[v] = put_vertex(&board, is_bend(layers, v) ? NONE : v, row, board.size[row]);
    }
    for (int s = 0; s < diagram->segments.count; s++) {
        int part = layers->segment_standing[s].part;
        add_segment(&board, diagram->segments.items[s].lower, diagram->segments.items[s].upper,
                    part);
        for (int l = first_arc(layers, s); l < first_arc(layers, s + 1); l++)
            add_arc(&board, vertex[layers->arcs.items[l].lower],
                    vertex[layers->arcs.items[l].upper], UP, part);
    }
    mem_free(ctx, vertex);
    return board;
}

#define COPY_VECTOR(ctx, to, from)                                                                 \
    do {                                                                                           \
        (to).count = 0;                                                                            \
        RESERVE(ctx, &(to), (from).count);                                                         \
        memcpy((to).items, (from).items, (size_t)(from).count * sizeof *(from).items);             \
        (to).count = (from).count;                                                                 \
    } while (0)

void copy_board(Board *to, const Board *from) {
    Context *ctx = from->search->ctx;
    size_t rows = (size_t)from->row_count;
    if (!to->search) {
        *to = (Board){from->search,
                      from->element_count,
                      from->node_count,
                      from->row_count,
                      .size = NEW(ctx, int, from->row_count),
                      .band = NEW(ctx, Band, from->row_count),
                      .part_count = from->part_count};
    }
    if (to->width < from->width)
        widen(to, from->width);
    COPY_VECTOR(ctx, to->vertices, from->vertices);
    COPY_VECTOR(ctx, to->arcs, from->arcs);
    for (int r = 0; r < from->row_count; r++)
        memcpy(board_row(to, r), board_row(from, r), (size_t)from->size[r] * sizeof(int));
    memcpy(to->size, from->size, rows * sizeof *to->size);
    memcpy(to->band, from->band, rows * sizeof *to->band);
    to->spare_vertex = from->spare_vertex;
    to->spare_arc = from->spare_arc;
    to->arc_count = from->arc_count;
    to->junction_count = from->junction_count;
    from->search->work += (from->vertices.count + from->arcs.count) / 4 + from->row_count;
}

// Goes along a row and adds up the crossings of its arcs on one side, each with the arcs before
// it, until they pass `enough`. Those are the arcs that end further right, which are counted by
// place and by block of places. *last is the arc at which it stopped.
static void count_band(Board *board, int row, int side, int64_t enough, int *last) {
    enum { BLOCK = 16 };
    const Vertex *vertices = board->vertices.items;
    const Arc *arcs = board->arcs.items;
    int far = board->size[side == UP ? row + 1 : row - 1], blocks = far / BLOCK + 1;
    int needed = far + blocks + board->part_count, furthest = 0;
    if (board->scratch_size < needed)
        board->scratch = mem_resize(board->search->ctx, board->scratch,
                                    board->scratch_size = 2 * needed, sizeof(int));
    int *at = memset(board->scratch, 0, (size_t)needed * sizeof(int));
    int *in_block = at + far, *of_part = in_block + blocks;
    const int *order = board_row(board, row);
    int64_t cost = 0, work = far, run = 0, detour = 0;
    for (int i = 0; i < board->size[row]; i++) {
        int first = vertices[order[i]].first[side];
        for (int l = first; l != NONE; l = arcs[l].next[side]) {
            int place = vertices[arcs[l].end[side]].place, passed = 0, p = place + 1;
            if (place >= furthest)
                continue;
            for (; p <= furthest && p % BLOCK != 0; p++)
                passed += at[p];
            for (; p <= furthest; p += BLOCK)
                passed += in_block[p / BLOCK];
            work += BLOCK / 4 + (furthest - place) / BLOCK / 2;
            cost += (int64_t)passed * CROSSING_COST;
            if (arcs[l].part != NONE && place < of_part[arcs[l].part])
                cost += PART_CROSSING_COST;
            *last = l;
            if (cost > enough)
                return;
        }
        for (int l = first; l != NONE; l = arcs[l].next[side], work += 2) {
            int place = vertices[arcs[l].end[side]].place;
            int64_t offset = 2 * (place - i) + board->size[row] - far;
            run += offset * offset;
            detour += max_int(order[i], arcs[l].end[side]) >= board->node_count ? llabs(offset) : 0;
            at[place]++;
            in_block[place / BLOCK]++;
            furthest = max_int(furthest, place);
            if (arcs[l].part != NONE)
                of_part[arcs[l].part] = max_int(of_part[arcs[l].part], place);
        }
    }
    board->search->work += work;
    if (side == UP)
        board->band[row] = (Band){cost, run, detour};
}

Band sum_bands(Board *board) {
    Band sum = {0};
    for (int r = 0, last; r + 1 < board->row_count; r++) {
        const Band *band = &board->band[r];
        if (band->tangle == NONE)
            count_band(board, r, UP, INT64_MAX, &last);
        sum = (Band){sum.tangle + band->tangle, sum.run + band->run, sum.detour + band->detour};
    }
    return sum;
}

int crossed_node(Board *board) {
    Random *random = &board->search->random;
    int64_t tangle = sum_bands(board).tangle;
    assert(tangle > 0);
    int64_t rest = (int64_t)(random_next(random) % (uint64_t)tangle);
    int row = 0, arc = NONE;
    while (rest >= board->band[row].tangle)
        rest -= board->band[row++].tangle;
    // Seen from below and from above, the later arc of a crossing is the other one.
    int side = random_below(random, 2);
    count_band(board, row + side, side, rest, &arc);
    assert(arc != NONE);
    return far_node(board, arc, random_below(random, 2));
}

Layers layers_from_board(const Board *board, const Layers *like) {
    Context *ctx = board->search->ctx;
    const Vertex *vertices = board->vertices.items;
    const Arc *arcs = board->arcs.items;
    Embedding embedding = {.diagram.element_count = board->element_count,
                           .part_count = board->part_count};
    int *number = NEW(ctx, int, board->node_count), *height = NEW(ctx, int, board->node_count);
    for (int v = 0; v < board->node_count; v++)
        if (is_standing(board, v)) {
            number[v] = embed_node(ctx, &embedding, NO_STANDING);
            height[number[v]] = vertices[v].row;
        }
    IntVector first_arcs = {0};
    for (int v = 0; v < board->node_count; v++)
        for (int l = vertices[v].first[UP]; l != NONE; l = arcs[l].next[UP]) {
            embed_segment(ctx, &embedding, (Edge){number[v], number[far_node(board, l, UP)]},
                          (Standing){arcs[l].part, 0});
            PUSH(ctx, &first_arcs, l);
        }
    Rows rows = rows_in_use(ctx, &embedding.diagram, height);
    Layers layers = build_layers(ctx, &embedding, &rows, true);
    int *component = NEW(ctx, int, layers.component_count);
    for (int e = 0; e < board->element_count; e++)
        component[layers.component[e]] = like->component[e];
    renumber_components(ctx, &layers, component);
    int *kept = mem_ints(ctx, board->row_count, NONE);
    double *key = NEW(ctx, double, layers.count);
    for (int v = 0; v < board->node_count; v++)
        if (is_standing(board, v)) {
            kept[vertices[v].row] = rows.of[number[v]];
            key[number[v]] = vertices[v].place;
        }
    for (int s = 0; s < first_arcs.count; s++) {
        int bend = layers.first_bend[s];
        for (int v = arcs[first_arcs.items[s]].end[UP]; v >= board->node_count;
             v = arcs[vertices[v].first[UP]].end[UP])
            if (kept[vertices[v].row] != NONE)
                key[bend++] = vertices[v].place;
    }
    arrange_rows(ctx, &layers, key);
    return layers;
}
