#include "layout/layered/levels/levels.h"

#include "base/sort.h"
#include "base/tally.h"
#include "geometry/geometry.h"
#include <assert.h>

int64_t count_bends(const Diagram *diagram, const Rows *rows) {
    int64_t bends = 0;
    for (int s = 0; s < diagram->segments.count; s++) {
        Edge ends = diagram->segments.items[s];
        bends += rows->of[ends.upper] - rows->of[ends.lower] - 1;
    }
    return bends;
}

// Makes the vertices and the arcs.
static void cut_segments(Context *ctx, Layers *layers, const Standing *node_standing) {
    const Diagram *diagram = &layers->diagram;
    int segments = diagram->segments.count, v = 0;
    int bends = layers->has_bends ? (int)count_bends(diagram, &layers->rows) : 0;
    layers->count = diagram->node_count + bends;
    layers->row = NEW(ctx, int, layers->count);
    layers->segment = mem_ints(ctx, layers->count, NONE);
    layers->standing = NEW(ctx, Standing, layers->count);
    layers->first_bend = mem_ints(ctx, segments + 1, layers->count);
    layers->arc_segment = NEW(ctx, int, segments + bends);
    layers->arcs = (EdgeVector){NEW(ctx, Edge, segments + bends), 0, segments + bends};
    for (; v < diagram->node_count; v++) {
        layers->row[v] = layers->rows.of[v];
        layers->standing[v] = node_standing[v];
    }
    for (int s = 0; s < segments; s++) {
        Edge rest = diagram->segments.items[s];
        layers->first_bend[s] = v;
        while (bends > 0 && layers->row[rest.lower] + 1 < layers->row[rest.upper]) {
            layers->row[v] = layers->row[rest.lower] + 1;
            layers->segment[v] = layers->arc_segment[layers->arcs.count] = s;
            layers->standing[v] = layers->segment_standing[s];
            PUSH(ctx, &layers->arcs, (Edge){rest.lower, v});
            rest.lower = v++;
        }
        layers->arc_segment[layers->arcs.count] = s;
        PUSH(ctx, &layers->arcs, rest);
    }
    layers->graph = graph_new(ctx, layers->count, layers->arcs.items, layers->arcs.count);
}

void renumber_components(Context *ctx, Layers *layers, const int *number) {
    int *component = NEW(ctx, int, layers->count), last = 0;
    for (int v = 0; v < layers->count; v++)
        last = max_int(last, component[v] = number[layers->component[v]]);
    layers->component = component;
    layers->component_count = last + 1;
}

int *join_runs(Context *ctx, const int *reach, int count) {
    int *run = NEW(ctx, int, count);
    for (int k = 1, last = reach[0]; k < count; k++) {
        run[k] = run[k - 1] + (k > last);
        last = max_int(last, reach[k]);
    }
    return run;
}

// In the order of first mention, unless one realizer has placed them all.
static void number_components(Context *ctx, Layers *layers) {
    layers->component = NEW(ctx, int, layers->count);
    int count = graph_components(ctx, &layers->graph, layers->component);
    layers->component_count = count;
    if (layers->part_count != 1 || count == 1)
        return;
    double *turn = NEW(ctx, double, count);
    for (int v = 0; v < layers->diagram.element_count; v++)
        turn[layers->component[v]] = layers->standing[v].turn;
    renumber_components(ctx, layers, list_places(ctx, order_by_key(ctx, count, turn), count));
}

static void fill_rows(Context *ctx, Layers *layers) {
    Buckets rows = fill_buckets(ctx, NULL, layers->count, layers->row, layers->rows.count);
    layers->row_start = rows.start;
    layers->order = rows.items;
    layers->place = NEW(ctx, int, layers->count);
    for (int r = 0; r < layers->rows.count; r++)
        sort_row(ctx, layers, r, NULL, true);
}

Layers build_layers(Context *ctx, const Embedding *embedding, const Rows *rows, bool with_bends) {
    Layers layers = {
        .diagram = embedding->diagram, .rows = *rows, .has_bends = with_bends, .crossings = NONE};
    layers.part_count = embedding->part_count;
    layers.segment_standing = embedding->segments.items;
    cut_segments(ctx, &layers, embedding->nodes.items);
    number_components(ctx, &layers);
    fill_rows(ctx, &layers);
    return layers;
}

// A row for each row of each shelf that has a node on it. `source` gets the rows that they were.
static Rows rows_on_shelves(Context *ctx, const Layers *layers, const int *shelf, int *source) {
    int nodes = layers->diagram.node_count;
    double *key = NEW(ctx, double, nodes);
    for (int v = 0; v < nodes; v++)
        key[v] = (double)shelf[layers->component[v]] * layers->rows.count + layers->row[v];
    const int *sorted = order_by_key(ctx, nodes, key);
    Rows rows = {0, NEW(ctx, int, nodes), NEW(ctx, double, nodes)};
    for (int i = 0; i < nodes; i++) {
        int v = sorted[i], last = sorted[max_int(i - 1, 0)];
        if (shelf[layers->component[last]] == shelf[layers->component[v]])
            for (int r = layers->row[last]; r < layers->row[v]; r++)
                rows.share[rows.count - 1] =
                    lesser(rows.share[rows.count - 1] + layers->rows.share[r], 1);
        if (i == 0 || key[v] > key[last])
            source[rows.count++] = layers->row[v];
        rows.of[v] = rows.count - 1;
    }
    return rows;
}

Layers stack_components(Context *ctx, const Layers *layers, const int *shelf) {
    const Diagram *diagram = &layers->diagram;
    int *source = NEW(ctx, int, diagram->node_count);
    Layers stacked = *layers;
    stacked.rows = rows_on_shelves(ctx, layers, shelf, source);
    cut_segments(ctx, &stacked, layers->standing);
    stacked.component = NEW(ctx, int, stacked.count);
    double *key = NEW(ctx, double, stacked.count);
    for (int v = 0; v < stacked.count; v++) {
        int before = v, s = stacked.segment[v];
        if (s != NONE)
            before = segment_vertex(
                layers, s, source[stacked.row[v]] - layers->row[diagram->segments.items[s].lower]);
        stacked.component[v] = layers->component[before];
        key[v] = layers->place[before];
    }
    fill_rows(ctx, &stacked);
    arrange_rows(ctx, &stacked, key);
    return stacked;
}

int run_end(const Layers *layers, int first) {
    int v = layers->order[first], row_end = layers->row_start[layers->row[v] + 1], end = first + 1;
    while (end < row_end && layers->component[layers->order[end]] == layers->component[v])
        end++;
    return end;
}

// Each part's vertices trade places among themselves until they stand in turn.
static void restore_parts(Context *ctx, const Layers *layers, int *run, int count) {
    int bound = 0;
    for (int i = 0; i < count; i++)
        bound += layers->standing[run[i]].part != NONE;
    if (bound < 2)
        return;
    void *scope = mem_enter(ctx);
    int *vertices = CLONE(ctx, int, run, count);
    double *part = NEW(ctx, double, count), *turn = NEW(ctx, double, count);
    for (int i = 0; i < count; i++) {
        Standing standing = layers->standing[run[i]];
        part[i] = standing.part;
        turn[i] = part[i] * 0x1p32 + standing.turn;
    }
    const int *places = order_by_key(ctx, count, part), *comers = order_by_key(ctx, count, turn);
    for (int i = 0; i < count; i++)
        run[places[i]] = vertices[comers[i]];
    mem_leave(ctx, scope);
}

static void group_components(Context *ctx, const Layers *layers, int *row, int count) {
    void *scope = mem_enter(ctx);
    int *vertices = CLONE(ctx, int, row, count), *sorted = identity_order(ctx, count);
    double *component = NEW(ctx, double, count);
    for (int i = 0; i < count; i++)
        component[i] = layers->component[row[i]];
    sort_by_key(ctx, sorted, count, component);
    for (int i = 0; i < count; i++)
        row[i] = vertices[sorted[i]];
    mem_leave(ctx, scope);
}

void sort_row(Context *ctx, Layers *layers, int row, const double *key, bool keep_parts) {
    int first = layers->row_start[row], last = layers->row_start[row + 1];
    if (key)
        sort_by_key(ctx, layers->order + first, last - first, key);
    if (layers->component_count > 1)
        group_components(ctx, layers, layers->order + first, last - first);
    for (int start = first, end; keep_parts && start < last; start = end) {
        end = run_end(layers, start);
        restore_parts(ctx, layers, layers->order + start, end - start);
    }
    for (int i = first; i < last; i++)
        layers->place[layers->order[i]] = i;
}

void arrange_rows(Context *ctx, Layers *layers, const double *key) {
    for (int r = 0; r < layers->rows.count; r++)
        sort_row(ctx, layers, r, key, false);
}

void set_order(Layers *layers, const int *order) {
    for (int i = 0; i < layers->count; i++) {
        layers->order[i] = order[i];
        layers->place[order[i]] = i;
    }
}

int *reversed_runs(Context *ctx, const Layers *layers) {
    int *image = NEW(ctx, int, layers->count);
    for (int first = 0, end; first < layers->count; first = end) {
        end = run_end(layers, first);
        for (int i = first; i < end; i++)
            image[layers->order[i]] = layers->order[first + end - 1 - i];
    }
    return image;
}

// After Barth, Jünger and Mutzel: with the arcs in the order of their lower ends, the crossings are
// the inversions among the upper ends.
int64_t count_crossings(Context *ctx, const Layers *layers, const bool *left_out) {
    const Adjacency *up = &layers->graph.up;
    int *tally = NEW(ctx, int, layers->count + 1);
    int64_t crossings = 0;
    for (int i = 0; i < layers->count; i++) {
        int first = up->start[layers->order[i]], end = up->start[layers->order[i] + 1];
        for (int k = first; k < end; k++)
            if (!left_out || !left_out[layers->arc_segment[up->edge[k]]])
                crossings += tally_between(tally, layers->place[up->node[k]] + 1, layers->count);
        for (int k = first; k < end; k++)
            if (!left_out || !left_out[layers->arc_segment[up->edge[k]]])
                tally_add(tally, layers->count, layers->place[up->node[k]] + 1, 1);
    }
    mem_free(ctx, tally);
    return crossings;
}

bool segments_cross(const Layers *layers, int first, int second) {
    Edge a = layers->diagram.segments.items[first], b = layers->diagram.segments.items[second];
    const int *row = layers->row;
    bool left = false, right = false;
    for (int r = max_int(row[a.lower], row[b.lower]); r <= min_int(row[a.upper], row[b.upper]);
         r++) {
        int side = layers->place[segment_vertex(layers, first, r - row[a.lower])] -
                   layers->place[segment_vertex(layers, second, r - row[b.lower])];
        left |= side < 0;
        right |= side > 0;
    }
    return left && right;
}

int *nearest_nodes(Context *ctx, const Layers *layers, bool rightward) {
    int *nearest = NEW(ctx, int, layers->count);
    for (int i = 0, node = NONE; i < layers->count; i++) {
        int v = layers->order[rightward ? layers->count - 1 - i : i];
        nearest[v] = node != NONE && layers->row[node] == layers->row[v] ? node : NONE;
        if (!is_bend(layers, v))
            node = v;
    }
    return nearest;
}

void check_layers(const Layers *layers) {
    for (int i = 0; i < layers->count; i++) {
        int v = layers->order[i], row = layers->row[v];
        assert(layers->place[v] == i);
        assert(layers->row_start[row] <= i && i < layers->row_start[row + 1]);
        assert(i == layers->row_start[row] ||
               layers->component[layers->order[i - 1]] <= layers->component[v]);
    }
    for (int l = 0; l < layers->arcs.count; l++) {
        int rise =
            layers->row[layers->arcs.items[l].upper] - layers->row[layers->arcs.items[l].lower];
        assert(layers->has_bends ? rise == 1 : rise >= 1);
    }
}
