#include "confluent/diagram.h"

GridPoint *realizer_grid(Context *ctx, int count, const Realizer *realizer) {
    GridPoint *grid = NEW(ctx, GridPoint, count);
    for (int k = 0; k < count; k++) {
        grid[realizer->first[k]].i = 2 * k + 2;
        grid[realizer->second[k]].j = 2 * k + 2;
    }
    return grid;
}

bool diagram_confluent(Context *ctx, Poset *poset, Diagram *diagram) {
    if (poset->form == FORM_TREE)
        return diagram_from_tree(ctx, poset->count, poset_tree(ctx, poset), diagram);
    return diagram_from_realizer(ctx, poset->count, poset_realizer(ctx, poset), diagram);
}
