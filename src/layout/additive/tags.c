#include "layout/additive/tags.h"

#include <limits.h>

#define CLASH_COST 2.5 // of a label with a line or another label; more add ever less
#define OVERHANG_COST_PER_POINT 0.08

// Counts no further than `enough`.
static int count_clashes(Judge *judge, Point unit, Box box, int placed, int enough) {
    int clashes = 0, c = 0;
    for (int k = 0; k < placed; k++)
        clashes += boxes_meet(box, judge->tag_boxes[k]);
    for (; c < judge->shape->covers.count && clashes < enough; c++) {
        const Line *line = &judge->lines[c];
        if (line->y * unit.y > box.top)
            break;
        clashes += line_meets((Point){line->run * unit.x, line->rise * unit.y},
                              (Point){-line->x * unit.x, -line->y * unit.y}, box);
    }
    judge->work += placed + 2 * c;
    return clashes;
}

void judge_tags(Judge *judge, Sketch *sketch, Point unit, double most) {
    Box ink = EMPTY_BOX;
    int placed = 0;
    for (int v = 0; v < judge->shape->count && sketch->cost < most; v++) {
        const Room *room = &judge->rooms[v];
        Point at = {sketch->x[v] * unit.x, sketch->y[v] * unit.y};
        ink = box_with_point(ink, at);
        for (int t = 0; t < room->tag_count; t++) {
            int fewest = INT_MAX;
            for (int k = 0; k < SPOTS && fewest > 0; k++) {
                Box box = box_moved(room->tags[t].spots[k], at);
                int clashes = count_clashes(judge, unit, box, placed, fewest);
                if (clashes < fewest) {
                    fewest = clashes;
                    judge->tag_boxes[placed] = box;
                }
            }
            ink = box_union(ink, judge->tag_boxes[placed++]);
            sketch->cost += CLASH_COST * sqrt(fewest);
        }
    }
    if (placed > 0)
        sketch->cost +=
            OVERHANG_COST_PER_POINT * greater(0, box_size(ink).x - judge->spacing->text_width);
}
