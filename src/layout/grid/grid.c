// Dominance drawing, as in Eppstein and Simons. An element stands at its two places in a realizer,
// so that "below" means "left of and under", and the whole is turned by 45°. Junctions stand on the
// grid lines in between, and no two segments cross.
#include "layout/grid/grid.h"

#include "base/numbers.h"
#include "layout/problem.h"

// The completion is a lattice, so the grid rectangles that two segments span are a cell apart
// unless the segments share a node. This is the longest handle that ends inside the rectangle, in
// steps of y. It shrinks towards the outside of a fan, which keeps the fan's curves in order.
static double safe_handle(GridPoint lower, GridPoint upper) {
    int di = upper.i - lower.i, dj = upper.j - lower.j;
    int thickness = min_int(di, dj);
    return lesser(LONGEST_SHARE * (di + dj), thickness > 0 ? 2.0 * thickness : HANDLE_ALONG_LINE);
}

static Point turned(GridPoint point, double unit) {
    return (Point){unit * (point.i - point.j), unit * (point.i + point.j)};
}

void grid_cubic(const Diagram *diagram, Edge ends, double unit, Point *cubic) {
    GridPoint lower = diagram->grid[ends.lower], upper = diagram->grid[ends.upper];
    double handle = unit * safe_handle(lower, upper);
    Point from = turned(lower, unit), to = turned(upper, unit);
    cubic[0] = from;
    cubic[1] = (Point){from.x, from.y + handle * is_junction(diagram, ends.lower)};
    cubic[2] = (Point){to.x, to.y - handle * is_junction(diagram, ends.upper)};
    cubic[3] = to;
}

void grid_geometry(Context *ctx, Drawing *drawing) {
    const Diagram *diagram = &drawing->diagram;
    double unit = drawing->layout == LAYOUT_GRID       ? GRID_UNIT
                  : drawing->label_mode == LABELS_NONE ? COMPACT_UNIT
                                                       : LABELLED_COMPACT_UNIT;
    drawing->places = NEW(ctx, Point, diagram->node_count);
    for (int node = 0; node < diagram->node_count; node++)
        drawing->places[node] = turned(diagram->grid[node], unit);

    int count = diagram->segments.count;
    drawing->path_start = NEW(ctx, int, count + 1);
    drawing->points = (PointVector){NEW(ctx, Point, 4 * (int64_t)count), 4 * count, 4 * count};
    for (int segment = 0; segment < count; segment++) {
        grid_cubic(diagram, diagram->segments.items[segment], unit,
                   drawing->points.items + drawing->path_start[segment]);
        drawing->path_start[segment + 1] = 4 * (segment + 1);
    }
    lengthen_handles(ctx, drawing, unit);
}

// Straight edges keep the places that the elements have among the junctions.
static bool start_drawing(Context *ctx, const Problem *problem, LayoutKind layout, EdgeKind edges,
                          Drawing *drawing) {
    Poset *poset = problem->poset;
    Diagram *diagram = &drawing->diagram;
    bool straight = edges == EDGES_STRAIGHT;
    *drawing = (Drawing){.layout = layout,
                         .label_mode = problem->labels,
                         .keeps_angles = true,
                         .may_cross = straight};
    if (straight && layout == LAYOUT_GRID)
        diagram->grid = realizer_grid(ctx, poset->count, poset_realizer(ctx, poset));
    else if (!diagram_confluent(ctx, poset, diagram))
        return false;
    if (layout == LAYOUT_COMPACT)
        compact_grid(ctx, diagram);
    if (!straight)
        return true;
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers)
        return false;
    mem_free(ctx, diagram->segments.items);
    EdgeVector segments = {CLONE(ctx, Edge, covers->items, covers->count), covers->count,
                           covers->count};
    *diagram = (Diagram){poset->count, poset->count, segments, diagram->grid};
    return true;
}

// The confluent and the straight figure have the same element positions, so that they can stand
// side by side. Each must therefore make room for the labels of the other.
static void propose(Context *ctx, const Problem *problem, Drawing drawing, Candidates *candidates) {
    grid_geometry(ctx, &drawing);
    EdgeKind other = problem->edges == EDGES_STRAIGHT ? EDGES_CONFLUENT : EDGES_STRAIGHT;
    Drawing twin;
    if (problem->element_half && problem->poset->count <= MOST_PRINTED_ELEMENTS &&
        problem->document->marks.count + problem->document->links.count == 0 &&
        start_drawing(ctx, problem, drawing.layout, other, &twin)) {
        grid_geometry(ctx, &twin);
        drawing.twin = CLONE(ctx, Drawing, &twin, 1);
    }
    PUSH(ctx, candidates, drawing);
}

bool draw_on_grid(Context *ctx, const Problem *problem, Candidates *candidates) {
    Drawing drawing;
    if (!start_drawing(ctx, problem, problem->document->settings.layout, problem->edges, &drawing))
        return false;
    propose(ctx, problem, drawing, candidates);
    return true;
}

bool draw_if_large(Context *ctx, const Problem *problem, Candidates *candidates) {
    int count = problem->poset->count;
    if (count <= MOST_AUTO_LABELS || !poset_is_two_dimensional(ctx, problem->poset))
        return true;
    Drawing drawing;
    if (!start_drawing(ctx, problem, LAYOUT_GRID, problem->edges, &drawing))
        return false;
    int segments = drawing.diagram.segments.count;
    if (max_int(count, segments) <= MOST_AUTO_LAYERED_ITEMS)
        return true;
    // A mesh of junctions is easier to follow in a compact grid, where chains would lean.
    if (drawing.diagram.node_count > 2 * count && segments <= MOST_AUTO_COMPACT_SEGMENTS) {
        drawing.layout = LAYOUT_COMPACT;
        compact_grid(ctx, &drawing.diagram);
    }
    propose(ctx, problem, drawing, candidates);
    return true;
}
