#include "layout/grid/ink.h"

#include "base/bounds.h"
#include "layout/grid/grid.h"

typedef struct {
    Diagram diagram;
    Ink sum;
} Tally;

static bool add_edge(void *state, Edge ends) {
    Tally *tally = state;
    Point cubic[4];
    grid_cubic(&tally->diagram, ends, M_SQRT1_2, cubic);
    for (int k = 0; k < 3; k++)
        tally->sum.ink += point_distance(cubic[k], cubic[k + 1]);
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
    Tally tally = {0};
    if (!diagram_confluent(ctx, poset, &tally.diagram))
        return (Ink){NONE, 0};
    for (int k = 0; k < tally.diagram.segments.count; k++)
        add_edge(&tally, tally.diagram.segments.items[k]);
    mem_free(ctx, tally.diagram.grid);
    mem_free(ctx, tally.diagram.segments.items);
    return tally.sum;
}
