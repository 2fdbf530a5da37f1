// A region's label stands just outside its outline, in one of sixteen ways. It belongs to the
// member that reaches farthest in that way, and so gets its room as any label of an element does.
#include "layout/label/label.h"

static double reach_of(const Drawing *drawing, Box box, Point way) {
    return dot_product(box_centre(box), way) +
           reach_along(core_half(box, region_unit(drawing->scale)), way);
}

static void find_owner(const Drawing *drawing, Label *label) {
    const IntVector *members = &drawing->document->regions.items[label->number].members;
    const int *region_at =
        drawing->problem->nesting.at[drawing->problem->nesting.level[label->number]];
    double farthest = -INFINITY;
    for (int k = 0; k < members->count; k++) {
        double reach = reach_of(drawing, node_box(drawing, members->items[k]), label->way);
        label->owner = reach > farthest + SAME_PLACE ? members->items[k] : label->owner;
        farthest = greater(farthest, reach);
    }
    label->beyond = 0;
    for (const Label *held = drawing->labels.items;
         held < drawing->labels.items + drawing->labels.count; held++)
        if (is_movable(drawing, held) && !stands_by_line(held) && held->position != NONE &&
            region_at[held->owner] == label->number)
            label->beyond =
                greater(label->beyond, reach_of(drawing, held->box, label->way) - farthest);
}

// It is best to the side on the page, away from the figure, and by an element of no other region.
static double attachment_cost(ClashFinder *finder, const Label *label, Point middle) {
    const Problem *problem = finder->drawing->problem;
    Point seen = on_page(problem->direction, label->way);
    double cost =
        fabs(seen.y) - seen.y / 4 + seen.x / 8 + PUSH_COST * label->beyond -
        INWARD_COST * dot_product(label->way, direction_to(middle, box_centre(label->box)));
    for (int level = 0; level < problem->nesting.depth; level++)
        cost += 2 * INWARD_COST * (problem->nesting.at[level][label->owner] != NONE);
    gather_near(finder, positions_area(finder->drawing, label));
    find_clashes(finder, label, GOOD_AIR, INFINITY);
    for (int k = 0; k < finder->clashes.count; k++)
        cost += LACK_COST * (finder->clashes.items[k].lack + GOOD_AIR);
    return cost;
}

void attach_region_labels(Drawing *drawing) {
    static const Point quarter[] = {{1, 0}, {2, 1}, {1, 1}, {1, 2}};
    Point middle = box_centre(element_span(drawing));
    ClashFinder finder = place_labels(drawing, false);
    for (int turn = 0; turn < drawing->document->regions.count; turn++) {
        Label *label = find_label(drawing, ROLE_REGION, drawing->problem->nesting.rising[turn]);
        if (!label)
            continue;
        Label best = *label, tried = *label;
        tried.position = 0;
        double least = INFINITY;
        for (int k = 0; k < 4 * COUNT_OF(quarter); k++) {
            tried.way = k % 4 ? right_of(tried.way) : direction_to((Point){0, 0}, quarter[k / 4]);
            find_owner(drawing, &tried);
            tried.box = position_box(&finder, &tried);
            double cost = attachment_cost(&finder, &tried, middle);
            best = cost < least ? tried : best;
            least = lesser(least, cost);
        }
        *label = best;
        enlist_label(&finder, label);
    }
}
