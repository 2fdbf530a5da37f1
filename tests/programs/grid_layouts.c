// The layouts `grid` and `compact`, judged as emitted.
#include "base/sort.h"
#include "layout/grid/grid.h"
#include "support/audit.h"
#include "support/labelled.h"
#include "support/orders.h"

// Large enough that no figure here is shrunk, so that rounding hides no crossing.
#define AMPLE_SIZE 4000.0

static Audit audit_permutation(Context *ctx, const int *values, int count, Settings settings) {
    void *scope = mem_enter(ctx);
    Document document = numbered_document(ctx, permutation_poset(ctx, values, count), settings);
    Audit audit = audit_document(ctx, &document);
    bool confluent = settings.edges != EDGES_STRAIGHT;
    int64_t junctions = count_junctions(ctx, count, poset_realizer(ctx, &document.poset));
    if (audit.faults > 0 || (confluent && audit.crossings > 0))
        audit_print(stderr, &audit);
    REQUIRE(audit.faults == 0);
    REQUIRE(!confluent || audit.crossings == 0);
    REQUIRE(audit.junctions == (confluent ? junctions : 0));
    mem_leave(ctx, scope);
    return audit;
}

static void every_permutation(Context *ctx, LayoutKind layout) {
    for (int count = 0; count <= 7; count++) {
        int *values = identity_order(ctx, count);
        do {
            Settings settings = {.layout = layout, .labels = LABELS_NONE};
            REQUIRE(audit_permutation(ctx, values, count, settings).clearance >= 5);
        } while (next_permutation(values, count));
    }
}

static void small_grid(Context *ctx) {
    every_permutation(ctx, LAYOUT_GRID);
}

static void small_compact(Context *ctx) {
    every_permutation(ctx, LAYOUT_COMPACT);
}

// The last size has too many segments for its handles to be lengthened.
static void seeded(Context *ctx) {
    static const int sizes[] = {10, 14, 20, 30, 45, 70, 100, 170, 370};
    Random random = {1};
    for (int k = 0; k < COUNT_OF(sizes); k++)
        for (int count = sizes[k], repeat = 0; repeat < 10000 / (count * count) + 1; repeat++) {
            Settings settings = {.labels = LABELS_NONE, .width = AMPLE_SIZE, .height = AMPLE_SIZE};
            int *values = shuffled_order(ctx, &random, count);
            settings.layout = LAYOUT_GRID;
            audit_permutation(ctx, values, count, settings);
            settings.layout = LAYOUT_COMPACT;
            audit_permutation(ctx, values, count, settings);
        }
}

static void straight(Context *ctx) {
    Random random = {2};
    for (int trial = 0; trial < 200; trial++) {
        int count = 4 + trial % 20, *values = shuffled_order(ctx, &random, count);
        Settings settings = {.layout = trial % 2 ? LAYOUT_GRID : LAYOUT_COMPACT,
                             .edges = EDGES_STRAIGHT,
                             .labels = LABELS_NONE};
        REQUIRE(audit_permutation(ctx, values, count, settings).clearance > 0);
    }
}

static bool dominates(GridPoint upper, GridPoint lower) {
    return upper.i >= lower.i && upper.j >= lower.j;
}

static bool is_left_of(GridPoint a, GridPoint b) {
    return a.i < b.i && a.j > b.j;
}

static bool same_relations(const GridPoint *a, const GridPoint *b, int count) {
    for (int p = 0; p < count; p++)
        for (int q = 0; q < count; q++)
            if (dominates(a[p], a[q]) != dominates(b[p], b[q]) ||
                is_left_of(a[p], a[q]) != is_left_of(b[p], b[q]))
                return false;
    return true;
}

// Backtracks over every way to put the nodes on a grid of that size.
static bool fits_in_grid(Context *ctx, const GridPoint *given, int count, int columns, int rows) {
    GridPoint *tried = NEW(ctx, GridPoint, count);
    int *cell = mem_ints(ctx, count, NONE), node = 0;
    while (node >= 0 && node < count) {
        if (++cell[node] >= columns * rows) {
            cell[node--] = NONE;
            continue;
        }
        tried[node] = (GridPoint){cell[node] % columns, cell[node] / columns};
        node += same_relations(given, tried, node + 1);
    }
    return node == count;
}

static void check_smallest(Context *ctx, const int *values, int count) {
    Poset poset = permutation_poset(ctx, values, count);
    Diagram diagram = {0};
    REQUIRE(diagram_confluent(ctx, &poset, &diagram));
    GridPoint *given = CLONE(ctx, GridPoint, diagram.grid, diagram.node_count);
    compact_grid(ctx, &diagram);
    REQUIRE(same_relations(given, diagram.grid, diagram.node_count));
    int columns = 1, rows = 1;
    for (int node = 0; node < diagram.node_count; node++) {
        columns = max_int(columns, diagram.grid[node].i + 1);
        rows = max_int(rows, diagram.grid[node].j + 1);
    }
    REQUIRE(fits_in_grid(ctx, given, diagram.node_count, columns, rows));
    for (int fewer = 1; fewer <= diagram.node_count; fewer++)
        REQUIRE(!fits_in_grid(ctx, given, diagram.node_count, fewer, (columns * rows - 1) / fewer));
}

static void smallest(Context *ctx) {
    for (int count = 1; count <= 5; count++) {
        int *values = identity_order(ctx, count);
        do
            check_smallest(ctx, values, count);
        while (next_permutation(values, count));
    }
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"small-grid", small_grid},
                                      {"small-compact", small_compact},
                                      {"seeded", seeded},
                                      {"straight", straight},
                                      {"smallest", smallest}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
