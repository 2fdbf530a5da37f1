#include "layout/additive/tags.h"
#include "layout/tuning.h"

#include <limits.h>

// Counts no further than `enough`.
static int count_clashes(Judge *judge, const Sketch *sketch, Point unit, int owner, Box box,
                         int placed, int enough) {
    int clashes = 0, c = 0;
    Box airy = box_grown(box, LEAST_LEAD, LEAST_LEAD);
    for (int k = 0; k < placed; k++)
        clashes += boxes_meet(airy, judge->tag_boxes[k]);
    // It must be nearer to its own dot than to any other, and no line may pass between them.
    Point dot = {sketch->x[owner] * unit.x, sketch->y[owner] * unit.y};
    Box between = box_with_point(box_around(dot, TIGHT_AIR, TIGHT_AIR), box_nearest(box, dot));
    double lead = LEAST_LEAD + box_distance(box, dot);
    Box near = box_grown(box, lead, lead);
    for (; c < judge->skeleton->covers.count && clashes < enough; c++) {
        const Line *line = &judge->lines[c];
        Point from = {line->x * unit.x, line->y * unit.y},
              way = {line->run * unit.x, line->rise * unit.y};
        Point to = {from.x + way.x, from.y + way.y};
        if (from.y > near.top)
            break;
        if (to.y < near.bottom || lesser(from.x, to.x) > near.right ||
            greater(from.x, to.x) < near.left)
            continue;
        Point origin = {-from.x, -from.y};
        bool own = line->ends.lower == owner || line->ends.upper == owner;
        clashes += line_meets(way, origin, box) || (!own && line_meets(way, origin, between)) ||
                   (line->ends.lower != owner && box_holds(near, from)) ||
                   (line->ends.upper != owner && box_holds(near, to));
    }
    judge->work += placed + 2 * c;
    return clashes;
}

void judge_tags(Judge *judge, Sketch *sketch, Point unit, double most) {
    Box ink = EMPTY_BOX;
    int placed = 0;
    for (int v = 0; v < judge->skeleton->count && sketch->cost < most; v++) {
        const Berth *room = &judge->rooms[v];
        Point at = {sketch->x[v] * unit.x, sketch->y[v] * unit.y};
        int others = placed;
        ink = box_with_point(ink, at);
        for (int t = 0; t < room->tag_count; t++) {
            int fewest = INT_MAX;
            for (int k = 0; k < TAG_SPOTS && fewest > 0; k++) {
                Box box = box_moved(room->tags[t].spots[k], at);
                int clashes = count_clashes(judge, sketch, unit, v, box, others, fewest);
                if (clashes < fewest) {
                    fewest = clashes;
                    judge->tag_boxes[placed] = box;
                }
            }
            ink = box_union(ink, judge->tag_boxes[placed++]);
            sketch->clashes += fewest > 0;
            sketch->cost += CLASH_COST * sqrt(fewest);
        }
    }
    Point pages = {box_size(ink).x / judge->spacing->text.x,
                   box_size(ink).y / judge->spacing->text.y};
    if (placed > 0)
        sketch->cost += SIZE_COST * (pages.x + pages.y) +
                        MARGIN_COST * (greater(pages.x, pages.y) > 1) +
                        PAGE_COST * (greater(pages.x - 1, 0) + greater(pages.y - 1, 0));
}
