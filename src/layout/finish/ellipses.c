// Which way the three dots of each ellipsis run.
#include "layout/phases.h"
#include "layout/stroke.h"

static bool has_all_neighbours(const Adjacency *side, int node, int of) {
    for (int k = side->start[of]; k < side->start[of + 1]; k++)
        if (edge_between(side, node, side->node[k]) == NONE)
            return false;
    return true;
}

// It stands for more of the same if an element has just its tracks, or in a row at least those.
static bool is_among_neighbours(const Problem *problem, const Graph *graph, int e) {
    bool in_row = alignment_of(problem->placing->rows.items, problem->placing->rows.count, e);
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
            sum = point_moved(sum, run, 1);
        }
    }
    return fabs(sum.x) <= NEARLY_UPRIGHT * sum.y ? (Point){0, 1} : sum;
}

void aim_ellipses(Drawing *drawing) {
    Graph graph = {0};
    for (int e = 0; e < drawing->diagram.element_count; e++) {
        if (!is_ellipsis(drawing->document, e))
            continue;
        if (graph.count == 0) {
            drawing->runs = NEW(drawing->ctx, Point, drawing->diagram.element_count);
            graph = diagram_graph(drawing->ctx, &drawing->diagram);
        }
        drawing->runs[e] = is_among_neighbours(drawing->problem, &graph, e)
                               ? (Point){1, 0}
                               : along_tracks(drawing, &graph, e);
    }
}
