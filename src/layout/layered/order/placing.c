// Constrained crossing reduction. The free order is first turned and its components sorted, to
// agree with the author as far as that goes. If that is not enough, the elements that the author
// names get ranks from left to right, as near to their present places as may be, and the search
// runs again within those ranks.
#include "base/sort.h"
#include "layout/layered/levels/levels.h"
#include "layout/layered/order/order.h"

// Lists of elements whose turns go from left to right: the rows, and the pins.
typedef VECTOR(Alignment) Sequences;

// For each component, how many more of its links to others start on the far side than on the near.
static int *links_facing_away(Context *ctx, const Document *document, const Layers *layers,
                              const int *place, const double *key) {
    int *away = NEW(ctx, int, layers->component_count);
    for (int k = 0; k < 2 * document->links.count; k++) {
        Link link = document->links.items[k / 2];
        int near = k % 2 ? link.from : link.to, far = k % 2 ? link.to : link.from;
        double facing =
            key[near] * (place[layers->component[far]] - place[layers->component[near]]);
        away[layers->component[near]] += (facing < 0) - (facing > 0);
    }
    return away;
}

// Moves each component right of those that are named before it, and counts how often its own
// elements are named against their keys. Returns whether one moved.
static bool follow_sequences(const Sequences *sequences, const Layers *layers, const double *key,
                             double *rightness, int *for_turning) {
    bool moved = false;
    for (const Alignment *line = sequences->items; line < sequences->items + sequences->count;
         line++)
        for (int k = 1; k < line->members.count; k++) {
            int a = line->members.items[k - 1], b = line->members.items[k];
            int of_a = layers->component[a], of_b = layers->component[b];
            bool in_turn = line->turns.items[k] > line->turns.items[k - 1];
            if (of_a == of_b) {
                for_turning[of_a] += in_turn * ((key[a] > key[b]) - (key[a] < key[b]));
            } else if (rightness[of_b] < rightness[of_a] + in_turn) {
                rightness[of_b] = rightness[of_a] + in_turn;
                moved = true;
            }
        }
    return moved;
}

// For each vertex, its component's place and a fraction for its own within that.
static double *agreeing_keys(Context *ctx, const Document *document, const Sequences *sequences,
                             Layers *layers) {
    int count = layers->component_count;
    int *for_turning = NEW(ctx, int, count);
    double *key = NEW(ctx, double, layers->count), *rightness = NEW(ctx, double, count);
    for (int first = 0, end; first < layers->count; first = end) {
        end = run_end(layers, first);
        for (int i = first; i < end; i++)
            key[layers->order[i]] = (i - first + 0.5) / (end - first) / 2 - 0.25;
    }
    for (int pass = 0; pass <= sequences->count; pass++)
        if (!follow_sequences(sequences, layers, key, rightness, for_turning))
            break;
    const int *place = list_places(ctx, order_by_key(ctx, count, rightness), count);
    const int *away = links_facing_away(ctx, document, layers, place, key);
    for (int c = 0; c < count; c++)
        if (for_turning[c] == 0)
            for_turning[c] = away[c];
    for (int v = 0; v < layers->count; v++)
        key[v] = place[layers->component[v]] +
                 (for_turning[layers->component[v]] > 0 ? -key[v] : key[v]);
    renumber_components(ctx, layers, place);
    return key;
}

// Components stay side by side unless a column or a sequence runs against that.
static void join_components(Context *ctx, const Sequences *sequences, Layers *layers) {
    const int *component = layers->component;
    int *reach = NEW(ctx, int, layers->component_count); // the last that each must be joined with
    for (int e = 0; e < layers->diagram.element_count; e++) {
        int a = component[e], b = component[layers->column[e]];
        reach[min_int(a, b)] = max_int(reach[min_int(a, b)], max_int(a, b));
    }
    for (const Alignment *line = sequences->items; line < sequences->items + sequences->count;
         line++)
        for (int k = 0, earlier = 0, all = 0; k < line->members.count; k++) {
            int member = component[line->members.items[k]];
            if (k > 0 && line->turns.items[k] > line->turns.items[k - 1])
                earlier = all;
            reach[member] = max_int(reach[member], earlier);
            all = max_int(all, member);
        }
    renumber_components(ctx, layers, join_runs(ctx, reach, layers->component_count));
}

// What must be left of what, among the columns and one further node between each two turns.
static int list_demands(Context *ctx, const Sequences *sequences, const Layers *layers,
                        EdgeVector *left_of, bool *named) {
    int count = layers->diagram.element_count;
    for (int e = 0; e < count; e++)
        if (layers->column[e] != e)
            named[layers->column[e]] = true;
    for (const Alignment *line = sequences->items; line < sequences->items + sequences->count;
         line++) {
        for (int k = 0; k < line->members.count; k++) {
            int column = layers->column[line->members.items[k]];
            count += k > 0 && line->turns.items[k] > line->turns.items[k - 1];
            named[column] = true;
            PUSH(ctx, left_of, (Edge){count, column});
            PUSH(ctx, left_of, (Edge){column, count + 1});
        }
        count += 2;
    }
    return count;
}

static bool is_obeyed(Context *ctx, const Layers *layers, const EdgeVector *demands, int count,
                      const bool *named) {
    EdgeVector edges = {CLONE(ctx, Edge, demands->items, demands->count), demands->count,
                        demands->count};
    for (int i = 0, last = NONE; i < layers->count; i++) {
        int v = layers->order[i];
        if (!is_element(layers, v) || !named[layers->column[v]])
            continue;
        if (last != NONE && layers->row[last] == layers->row[v])
            PUSH(ctx, &edges, (Edge){layers->column[last], layers->column[v]});
        last = v;
    }
    return is_acyclic(ctx, count, &edges);
}

// Each column takes the mean of the greatest key that is left of it and the least that is right of
// it. Ties keep an order that obeys the demands. The named elements get those keys.
static int *rank_elements(Context *ctx, const Layers *layers, const Graph *left_of,
                          const bool *named, double *key) {
    int count = left_of->count, elements = layers->diagram.element_count;
    int *sorted = graph_rising_order(ctx, left_of), *members = NEW(ctx, int, count);
    double *present = NEW(ctx, double, count), *mean = NEW(ctx, double, count),
           *bound = NEW(ctx, double, count);
    for (int e = 0; e < elements; e++)
        present[layers->column[e]] +=
            (key[e] - present[layers->column[e]]) / ++members[layers->column[e]];
    for (int way = -1; way <= 1; way += 2) {
        const Adjacency *behind = way > 0 ? &left_of->down : &left_of->up;
        for (int i = 0; i < count; i++) {
            int v = sorted[way > 0 ? i : count - 1 - i];
            bound[v] = v < elements ? way * present[v] : -layers->count;
            for (int k = behind->start[v]; k < behind->start[v + 1]; k++)
                bound[v] = greater(bound[v], bound[behind->node[k]]);
            mean[v] += way * bound[v] / 2;
        }
    }
    sort_by_key(ctx, sorted, count, mean);
    const int *place = list_places(ctx, sorted, count);
    int *rank = mem_ints(ctx, elements, NONE);
    for (int e = 0; e < elements; e++)
        if (named[layers->column[e]]) {
            rank[e] = place[layers->column[e]];
            key[e] = mean[layers->column[e]] + ROUNDING * rank[e] / count;
        }
    return rank;
}

// Lone elements that follow each other on different rows become one component, and so line up.
static void join_lone_elements(Context *ctx, Layers *layers) {
    int count = layers->component_count;
    int *size = NEW(ctx, int, count), *row = NEW(ctx, int, count), *strip = NEW(ctx, int, count);
    for (int v = 0; v < layers->count; v++) {
        size[layers->component[v]]++;
        row[layers->component[v]] = layers->row[v];
    }
    int *last_strip = mem_ints(ctx, layers->rows.count, NONE);
    for (int c = 0; c < count; c++) {
        if (c > 0)
            strip[c] = strip[c - 1] +
                       (size[c - 1] > 1 || size[c] > 1 || last_strip[row[c]] == strip[c - 1]);
        last_strip[row[c]] = strip[c];
    }
    renumber_components(ctx, layers, strip);
}

void obey_placing(Search *search, const Problem *problem, Layers *layers, int64_t work) {
    Context *ctx = search->ctx;
    const Placing *placing = problem->placing;
    const int *column = layers->column =
        aligned_elements(ctx, placing, layers->diagram.element_count, true);
    Sequences sequences = {CLONE(ctx, Alignment, placing->rows.items, placing->rows.count),
                           placing->rows.count, placing->rows.count};
    PUSH(ctx, &sequences, pinned_in_order(ctx, placing, true));
    double *key = agreeing_keys(ctx, problem->document, &sequences, layers);
    join_components(ctx, &sequences, layers);
    arrange_rows(ctx, layers, key);

    EdgeVector demands = {0};
    bool *named = NEW(ctx, bool, layers->diagram.element_count);
    int count = list_demands(ctx, &sequences, layers, &demands, named);
    if (!is_obeyed(ctx, layers, &demands, count, named)) {
        Graph left_of = graph_new(ctx, count, demands.items, demands.count);
        const int *rank = rank_elements(ctx, layers, &left_of, named, key);
        arrange_rows(ctx, layers, key);
        layers->crossings = NONE;
        if (layers->has_bends)
            *layers = search_on_rows(search, layers, rank, true, work);
        layers->column = column;
    }
    join_lone_elements(ctx, layers);
}
