// Such a label stands in the wedge between its node's tracks and a neighbour's. The engine leaves
// about its width and its height free, and the space phase makes the rest of its room.
#include "layout/layered/places/places.h"

void expect_side_labels(Placer *placer) {
    const Problem *problem = placer->problem;
    for (int k = 0; problem->side_half && k < problem->document->side_labels.count; k++) {
        const SideLabel *label = &problem->document->side_labels.items[k];
        Point half = problem->side_half[k];
        bool along_row = toward_flank(problem->direction, label->flank).x != 0;
        double *slot = &placer->slot[label->element],
               *row_half = &placer->row_half[placer->layers->row[label->element]];
        *slot = greater(*slot, half.x + (along_row ? node_half(problem, label->element).x : 0));
        *row_half = greater(*row_half, along_row ? half.y : 0);
    }
}

double side_label_gap(const Placer *placer, int row) {
    const Problem *problem = placer->problem;
    double tallest[] = {0, 0};
    for (int k = 0; problem->side_half && k < problem->document->side_labels.count; k++) {
        const SideLabel *label = &problem->document->side_labels.items[k];
        double up = toward_flank(problem->direction, label->flank).y;
        if (up != 0 && placer->layers->row[label->element] == row + (up < 0))
            tallest[up < 0] = greater(tallest[up < 0], 2 * problem->side_half[k].y + NODE_AIR);
    }
    return greater(tallest[0], tallest[1]) + lesser(tallest[0], tallest[1]) / 2;
}
