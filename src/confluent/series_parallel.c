// The diagram of a decomposition tree, in linear time. A joint with several elements on both sides
// gets a junction, at the corner where the two operands meet on the grid.
#include "confluent/diagram.h"

#include "base/bounds.h"
#include "order/tree.h"

_Static_assert(4 * MAX_ELEMENTS <= MAX_SEGMENTS, "no tree has too many segments");

// No row of the grid has two nodes. Listing junctions and segments by row, as the general sweep
// does, takes one pass to count and one to fill in.
typedef struct {
    Diagram *diagram;
    int *first_segment; // of those that end in each row
    int *junction;      // in the odd row j, at j / 2
} Rows;

static bool needs_junction(Fringe below, Fringe above) {
    return below.count > 1 && above.count > 1;
}

static GridPoint corner_above(const Diagram *diagram, Fringe below) {
    return (GridPoint){diagram->grid[below.head].i + 1, diagram->grid[below.tail].j + 1};
}

static bool count_joint(void *state, Fringe below, Fringe above) {
    Rows *rows = state;
    bool junction = needs_junction(below, above);
    if (junction)
        rows->first_segment[corner_above(rows->diagram, below).j] = below.count;
    for (int x = above.head; x != NONE; x = above.next[x])
        rows->first_segment[rows->diagram->grid[x].j] = junction ? 1 : below.count;
    return true;
}

static void number_rows(Rows *rows, int row_count) {
    Diagram *diagram = rows->diagram;
    for (int j = 0; j < row_count; j++) {
        int ending = rows->first_segment[j];
        if (j % 2 == 1 && ending > 0)
            rows->junction[j / 2] = diagram->node_count++;
        rows->first_segment[j] = diagram->segments.count;
        diagram->segments.count += ending;
    }
}

static Edge *segments_to(const Rows *rows, int node) {
    return rows->diagram->segments.items + rows->first_segment[rows->diagram->grid[node].j];
}

static void join_fringe_to(const Rows *rows, Fringe below, int upper) {
    Edge *segment = segments_to(rows, upper);
    for (int x = below.head; x != NONE; x = below.next[x])
        *segment++ = (Edge){x, upper};
}

static bool fill_joint(void *state, Fringe below, Fringe above) {
    Rows *rows = state;
    int junction = NONE;
    if (needs_junction(below, above)) {
        GridPoint corner = corner_above(rows->diagram, below);
        junction = rows->junction[corner.j / 2];
        rows->diagram->grid[junction] = corner;
        join_fringe_to(rows, below, junction);
    }
    for (int x = above.head; x != NONE; x = above.next[x])
        if (junction == NONE)
            join_fringe_to(rows, below, x);
        else
            *segments_to(rows, x) = (Edge){junction, x};
    return true;
}

bool diagram_from_tree(Context *ctx, int count, const Tree *tree, Diagram *diagram) {
    Realizer realizer = tree_realizer(ctx, count, tree);
    *diagram = (Diagram){count, count, .grid = realizer_grid(ctx, count, &realizer)};
    mem_free(ctx, realizer.first);
    mem_free(ctx, realizer.second);
    int row_count = 2 * count + 1;
    Rows rows = {diagram, NEW(ctx, int, row_count), NEW(ctx, int, count)};
    tree_visit_joints(ctx, count, tree, count_joint, &rows);
    number_rows(&rows, row_count);
    diagram->grid = mem_resize(ctx, diagram->grid, diagram->node_count, sizeof(GridPoint));
    diagram->segments.items = NEW(ctx, Edge, diagram->segments.count);
    diagram->segments.capacity = diagram->segments.count;
    tree_visit_joints(ctx, count, tree, fill_joint, &rows);
    mem_free(ctx, rows.first_segment);
    mem_free(ctx, rows.junction);
    return true;
}
