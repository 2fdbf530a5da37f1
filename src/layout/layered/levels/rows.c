// Rows for the nodes. Every level is a row, and the junctions between two levels get as many
// further rows as their longest chain needs. An order without ranks that this would make much
// taller lets elements and junctions share rows.
#include "layout/layered/levels/levels.h"

#include "base/numbers.h"
#include "layout/tuning.h"
#include "order/levels.h"

Levels element_levels(Context *ctx, const Diagram *diagram) {
    int count = diagram->node_count;
    Levels levels = {NEW(ctx, int, count), NEW(ctx, int, count), .fixed = NEW(ctx, bool, count)};
    void *scope = mem_enter(ctx);
    Graph graph = diagram_graph(ctx, diagram);
    int *rise = NEW(ctx, int, diagram->segments.count);
    for (int s = 0; s < diagram->segments.count; s++)
        rise[s] = !is_junction(diagram, diagram->segments.items[s].upper);
    levels.ranked = assign_levels(ctx, &graph, rise, levels.whole, levels.fixed);
    if (!levels.ranked)
        equalise_levels(ctx, &graph, diagram->element_count, levels.whole);

    for (int v = 0; v < count; v++)
        levels.halves[v] = 2 * levels.whole[v];
    for (int s = 0; s < diagram->segments.count; s++)
        rise[s] *= 2;
    if (!levels.ranked) {
        centre_levels(&graph, rise, count, levels.halves);
        equalise_levels(ctx, &graph, diagram->element_count, levels.halves);
    }
    mem_leave(ctx, scope);
    return levels;
}

static int highest(const int *values, int count) {
    int most = 0;
    for (int v = 0; v < count; v++)
        most = max_int(most, values[v]);
    return most;
}

// One row for each height that is in use; a step of height is `share` of a level gap.
static Rows rows_at_heights(Context *ctx, const int *height, int count, double share) {
    int top = highest(height, count);
    int *row_at = mem_ints(ctx, top + 1, NONE);
    for (int v = 0; v < count; v++)
        row_at[height[v]] = 0;
    Rows rows = {0, NEW(ctx, int, count), NEW(ctx, double, top + 1)};
    for (int h = 0; h <= top; h++) {
        if (row_at[h] != NONE)
            row_at[h] = rows.count++;
        if (rows.count > 0)
            rows.share[rows.count - 1] += share;
    }
    for (int v = 0; v < count; v++)
        rows.of[v] = row_at[height[v]];
    return rows;
}

// For each node, the nearest level that its tracks reach on one side; `way` is 1 for the upper.
static int *nearest_levels(Context *ctx, const Diagram *diagram, const Adjacency *side,
                           const int *rising, const int *level, int way) {
    int count = diagram->node_count, *nearest = NEW(ctx, int, count);
    for (int i = 0; i < count; i++) {
        int v = rising[way > 0 ? count - 1 - i : i];
        nearest[v] = is_junction(diagram, v) ? way * INT32_MAX : level[v];
        for (int k = side->start[v]; is_junction(diagram, v) && k < side->start[v + 1]; k++)
            nearest[v] = way * min_int(way * nearest[v], way * nearest[side->node[k]]);
    }
    return nearest;
}

// The longest chain of junctions in one gap that ends at v, coming from one side.
static int chain_depth(const Adjacency *side, const int *gap, const int *depth, int v) {
    int deepest = 0;
    for (int k = side->start[v]; k < side->start[v + 1]; k++)
        if (gap[side->node[k]] == gap[v])
            deepest = max_int(deepest, depth[side->node[k]]);
    return deepest + 1;
}

// Up to the level `top`, with at least least[l] rows over level l. The last two may be NULL.
static Rows rows_between_levels(Context *ctx, const Diagram *diagram, const Graph *graph,
                                const int *level, int top, const int *least, bool **is_level) {
    int count = diagram->node_count;
    int *rising = graph_rising_order(ctx, graph);
    // A junction goes into the gap midway between its highest lower and its lowest upper element. A
    // gap has the number of the level under it.
    const int *under = nearest_levels(ctx, diagram, &graph->down, rising, level, -1);
    int *gap = nearest_levels(ctx, diagram, &graph->up, rising, level, 1);
    for (int v = 0; v < count; v++)
        gap[v] = is_junction(diagram, v) ? (under[v] + gap[v] - 1) / 2 : NONE;
    int *below = NEW(ctx, int, count), *above = NEW(ctx, int, count);
    int *inner_rows = NEW(ctx, int, top + 1), *level_row = NEW(ctx, int, top + 2);
    for (int l = 0; least && l < top; l++)
        inner_rows[l] = least[l];
    for (int i = 0; i < count; i++) {
        int v = rising[i], w = rising[count - 1 - i];
        if (gap[w] != NONE)
            above[w] = chain_depth(&graph->up, gap, above, w);
        if (gap[v] != NONE) {
            below[v] = chain_depth(&graph->down, gap, below, v);
            inner_rows[gap[v]] = max_int(inner_rows[gap[v]], below[v]);
        }
    }
    for (int l = 0; l <= top; l++)
        level_row[l + 1] = level_row[l] + 1 + inner_rows[l];
    Rows rows = {level_row[top + 1], NEW(ctx, int, count), NEW(ctx, double, level_row[top + 1])};
    for (int l = 0; l <= top; l++)
        for (int r = level_row[l]; r < level_row[l + 1]; r++)
            rows.share[r] = inner_rows[l] ? JUNCTION_SHARE : 1;
    for (int v = 0; v < count; v++)
        rows.of[v] = gap[v] == NONE
                         ? level_row[level[v]]
                         : level_row[gap[v]] + (below[v] + inner_rows[gap[v]] + 1 - above[v]) / 2;
    if (is_level) {
        *is_level = NEW(ctx, bool, rows.count);
        for (int l = 0; l <= top; l++)
            (*is_level)[level_row[l]] = true;
    }
    return rows;
}

// Elements and junctions share rows, and a segment between two elements spans at least two.
static Rows rows_without_levels(Context *ctx, const Diagram *diagram, const Graph *graph) {
    int *rise = NEW(ctx, int, diagram->segments.count), *height = NEW(ctx, int, graph->count);
    for (int s = 0; s < diagram->segments.count; s++) {
        Edge ends = diagram->segments.items[s];
        rise[s] = is_junction(diagram, ends.lower) || is_junction(diagram, ends.upper) ? 1 : 2;
    }
    assign_levels(ctx, graph, rise, height, NULL);
    centre_levels(graph, rise, diagram->element_count, height);
    equalise_levels(ctx, graph, diagram->element_count, height);
    return rows_at_heights(ctx, height, graph->count, JUNCTION_SHARE);
}

Rows assign_rows(Context *ctx, const Diagram *diagram, const Levels *levels) {
    if (!has_junctions(diagram))
        return rows_at_heights(ctx, levels->halves, diagram->node_count, HALF_LEVEL);
    Graph graph = diagram_graph(ctx, diagram);
    Rows rows = rows_between_levels(ctx, diagram, &graph, levels->whole,
                                    highest(levels->whole, diagram->element_count), NULL, NULL);
    if (levels->may_pack && rows.count > ALWAYS_LEVEL_ROWS) {
        Rows packed = rows_without_levels(ctx, diagram, &graph);
        if (rows.count > MOST_STRETCH * packed.count)
            rows = packed;
    }
    graph_free(ctx, &graph);
    return rows;
}

Rows spacious_rows(Context *ctx, const Diagram *diagram, const Levels *levels, int spare,
                   const bool *under_cut, bool **is_level) {
    int count = diagram->element_count, top = highest(levels->whole, count);
    int *level = NEW(ctx, int, count), *least = NEW(ctx, int, top + 2 * spare + 1);
    for (int e = 0; e < count; e++) {
        level[e] = spare + levels->whole[e];
        // With only two levels, junctions have no other gap in which to lead to each other.
        if (under_cut[e])
            least[level[e]] = levels->ranked && top == 1 ? 2 : 1;
    }
    Graph graph = diagram_graph(ctx, diagram);
    return rows_between_levels(ctx, diagram, &graph, level, top + 2 * spare, least, is_level);
}

Rows rows_in_use(Context *ctx, const Diagram *diagram, const int *height) {
    Rows rows = rows_at_heights(ctx, height, diagram->node_count, 0);
    bool *is_level = NEW(ctx, bool, rows.count + 1);
    for (int e = 0; e < diagram->element_count; e++)
        is_level[rows.of[e]] = true;
    for (int r = 0; r < rows.count; r++)
        rows.share[r] = is_level[r] && is_level[r + 1] ? 1 : JUNCTION_SHARE;
    return rows;
}
