// Compaction of a dominance drawing, after Di Battista, Tamassia and Tollis.
// Read column by column, the nodes form a linear extension, and so they do row by row. Two nodes
// that follow each other in one reading can share a column (or row) exactly if they are comparable.
#include "layout/grid/grid.h"

#include "base/sort.h"

typedef enum { COLUMNS, ROWS } Axis;

static int *grid_line(GridPoint *point, Axis axis) {
    return axis == COLUMNS ? &point->i : &point->j;
}

// `nodes` may be NULL, as for fill_buckets.
static int *sorted_along(Context *ctx, Diagram *diagram, const int *nodes, Axis axis) {
    int *line = NEW(ctx, int, diagram->node_count);
    for (int node = 0; node < diagram->node_count; node++)
        line[node] = *grid_line(&diagram->grid[node], axis);
    Buckets sorted =
        fill_buckets(ctx, nodes, diagram->node_count, line, 2 * diagram->element_count + 2);
    FREE_EACH(ctx, line, sorted.start);
    return sorted.items;
}

// `rank` is each node's place in the other reading. Two nodes that follow each other in both
// readings are a run; it must step along one axis, or they would coincide.
static int number_lines(Diagram *diagram, Axis axis, const int *reading, const int *rank,
                        bool step_in_runs) {
    int line = 0;
    for (int k = 0; k < diagram->node_count; k++) {
        int advance = k > 0 ? rank[reading[k]] - rank[reading[k - 1]] : 0;
        line += advance < 0 || (advance == 1 && step_in_runs);
        *grid_line(&diagram->grid[reading[k]], axis) = line;
    }
    return line;
}

void compact_grid(Context *ctx, Diagram *diagram) {
    void *scope = mem_enter(ctx);
    int *by_column = sorted_along(ctx, diagram, sorted_along(ctx, diagram, NULL, ROWS), COLUMNS);
    int *by_row = sorted_along(ctx, diagram, by_column, ROWS);
    int *column_rank = list_places(ctx, by_column, diagram->node_count);
    int *row_rank = list_places(ctx, by_row, diagram->node_count);
    int columns = number_lines(diagram, COLUMNS, by_column, row_rank, false);
    int rows = number_lines(diagram, ROWS, by_row, column_rank, false);
    // Runs add the least area to the longer side.
    if (columns >= rows)
        number_lines(diagram, COLUMNS, by_column, row_rank, true);
    else
        number_lines(diagram, ROWS, by_row, column_rank, true);
    mem_leave(ctx, scope);
}
