#include "layout/grid/ink.h"

#include "base/bounds.h"
#include "layout/grid/grid.h"

typedef struct {
    Diagram diagram;
    Ink sum;
} Tally;

static double polygon_length(const Point *points, int count) {
    double length = 0;
    for (int k = 1; k < count; k++)
        length += point_distance(points[k - 1], points[k]);
    return length;
}

static bool add_edge(void *state, Edge ends) {
    Tally *tally = state;
    Point cubic[4];
    grid_cubic(&tally->diagram, ends, M_SQRT1_2, cubic);
    tally->sum.ink += polygon_length(cubic, 4);
    return ++tally->sum.edges <= MAX_SEGMENTS;
}

Ink traditional_ink(Context *ctx, Poset *poset) {
    GridPoint *grid = realizer_grid(ctx, poset->count, poset_realizer(ctx, poset));
    Tally tally = {.diagram = {poset->count, poset->count, .grid = grid}};
    bool drawable = poset_visit_covers(ctx, poset, add_edge, &tally);
    mem_free(ctx, grid);
    return drawable ? tally.sum : (Ink){NONE, 0};
}

static Ink drawn_ink(Context *ctx, const Diagram *diagram) {
    void *scope = mem_enter(ctx);
    Drawing drawing = {.layout = LAYOUT_GRID, .diagram = *diagram};
    grid_geometry(ctx, &drawing);
    Ink sum = {diagram->segments.count, 0};
    for (int k = 0; k < diagram->segments.count; k++)
        sum.ink += polygon_length(drawing.points.items + drawing.path_start[k],
                                  drawing.path_start[k + 1] - drawing.path_start[k]);
    double step = drawing.places[0].y / (diagram->grid[0].i + diagram->grid[0].j);
    sum.ink *= M_SQRT1_2 / step;
    mem_leave(ctx, scope);
    return sum;
}

Ink confluent_ink(Context *ctx, Poset *poset) {
    Tally tally = {0};
    if (!diagram_confluent(ctx, poset, &tally.diagram))
        return (Ink){NONE, 0};
    const EdgeVector *segments = &tally.diagram.segments;
    // In a large drawing each curve stands alone, and need not be stored.
    if (segments->count > 0 && segments->count <= MOST_LENGTHENED_SEGMENTS)
        tally.sum = drawn_ink(ctx, &tally.diagram);
    else
        for (int k = 0; k < segments->count; k++)
            add_edge(&tally, segments->items[k]);
    mem_free(ctx, tally.diagram.grid);
    mem_free(ctx, segments->items);
    return tally.sum;
}
