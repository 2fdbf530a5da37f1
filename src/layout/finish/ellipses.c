// Which way the three dots of each ellipsis run.
#include "layout/finish/finish.h"
#include "layout/stroke.h"

static bool is_neighbour(const Adjacency *side, int node, int other) {
    for (int k = side->start[node]; k < side->start[node + 1]; k++)
        if (side->node[k] == other)
            return true;
    return false;
}

static bool has_all_neighbours(const Adjacency *side, int node, int of) {
    for (int k = side->start[of]; k < side->start[of + 1]; k++)
        if (!is_neighbour(side, node, side->node[k]))
            return false;
    return true;
}

static bool is_in_row(const Placing *placing, int element) {
    for (int r = 0; r < placing->rows.count; r++)
        for (int k = 0; k < placing->rows.items[r].members.count; k++)
            if (placing->rows.items[r].members.items[k] == element)
                return true;
    return false;
}

// It stands for more of the same if an element has just its tracks, or in a row at least those.
static bool is_among_neighbours(const Problem *problem, const Graph *graph, int e) {
    bool in_row = is_in_row(problem->placing, e);
    const Adjacency *side = degree(&graph->down, e) > 0 ? &graph->down : &graph->up;
    const Adjacency *back = side == &graph->up ? &graph->down : &graph->up;
    if (degree(side, e) == 0)
        return true;
    int shared = side->node[side->start[e]];
    for (int k = back->start[shared]; k < back->start[shared + 1]; k++) {
        int other = back->node[k];
        if (other < problem->poset->count && !is_ellipsis(problem->document, other) &&
            has_all_neighbours(&graph->up, other, e) &&
            has_all_neighbours(&graph->down, other, e) &&
            (in_row || (degree(&graph->up, other) == degree(&graph->up, e) &&
                        degree(&graph->down, other) == degree(&graph->down, e))))
            return true;
    }
    return false;
}

// The sum of the rising directions in which its tracks meet it.
static Point along_tracks(const Drawing *drawing, const Graph *graph, int e) {
    Point sum = {0, 0};
    for (int upward = 0; upward < 2; upward++) {
        const Adjacency *side = upward ? &graph->up : &graph->down;
        for (int k = side->start[e]; k < side->start[e + 1]; k++) {
            Path path = line_path(drawing, side->edge[k]);
            Point run = path_direction(path, stroke_border(drawing, side->edge[k], !upward));
            sum = (Point){sum.x + run.x, sum.y + run.y};
        }
    }
    return fabs(sum.x) <= NEARLY_UPRIGHT * sum.y ? (Point){0, 1} : sum;
}

void aim_ellipses(Context *ctx, const Problem *problem, Drawing *drawing) {
    const Diagram *diagram = &drawing->diagram;
    int first = 0;
    while (first < diagram->element_count && !is_ellipsis(problem->document, first))
        first++;
    if (first == diagram->element_count)
        return;
    drawing->runs = NEW(ctx, Point, diagram->element_count);
    Graph graph =
        graph_new(ctx, diagram->node_count, diagram->segments.items, diagram->segments.count);
    for (int e = first; e < diagram->element_count; e++)
        if (is_ellipsis(problem->document, e))
            drawing->runs[e] = is_among_neighbours(problem, &graph, e)
                                   ? (Point){1, 0}
                                   : along_tracks(drawing, &graph, e);
}
