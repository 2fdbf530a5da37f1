#include "layout/grid/grid.h"

#include "base/bounds.h"

typedef struct {
    Diagram diagram;
    Ink sum;
} Tally;

static double polygon_length(const Point *cubic) {
    return point_distance(cubic[0], cubic[1]) + point_distance(cubic[1], cubic[2]) +
           point_distance(cubic[2], cubic[3]);
}

static bool add_edge(void *state, Edge ends) {
    Tally *tally = state;
    Point cubic[4];
    grid_cubic(&tally->diagram, ends, M_SQRT1_2, cubic);
    tally->sum.ink += polygon_length(cubic);
    return ++tally->sum.edges <= MAX_SEGMENTS;
}

Ink traditional_ink(Context *ctx, Poset *poset) {
    GridPoint *grid = realizer_grid(ctx, poset->count, poset_realizer(ctx, poset));
    Tally tally = {.diagram = {poset->count, poset->count, .grid = grid}};
    bool drawable = poset_visit_covers(ctx, poset, add_edge, &tally);
    mem_free(ctx, grid);
    return drawable ? tally.sum : (Ink){NONE, 0};
}

Ink confluent_ink(Context *ctx, Poset *poset) {
    void *scope = mem_enter(ctx);
    Tally tally = {0};
    bool drawable = diagram_confluent(ctx, poset, &tally.diagram);
    int count = drawable ? tally.diagram.segments.count : 0;
    Drawing drawing = {.layout = LAYOUT_GRID, .diagram = tally.diagram};
    // In a large drawing each curve stands alone, and need not be stored.
    if (count > 0 && count <= MOST_LENGTHENED_SEGMENTS)
        grid_geometry(ctx, &drawing);
    for (int k = 0; k < count; k++)
        if (drawing.places)
            tally.sum.ink += polygon_length(line_path(&drawing, k).points);
        else
            add_edge(&tally, tally.diagram.segments.items[k]);
    mem_leave(ctx, scope);
    return (Ink){drawable ? count : NONE,
                 tally.sum.ink * (drawing.places ? M_SQRT1_2 / GRID_UNIT : 1)};
}
