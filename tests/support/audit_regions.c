// Whether each region holds just its members, and how well it looks.
#include "support/audit.h"

#include <stdlib.h>
#include <string.h>

// By the crossings of a ray, as PDF's even-odd rule has it. Their signs give the other rule.
static int winding(const FigureSegment *loop, Point point) {
    int turns = 0;
    for (int k = 1; k < loop->line.count; k++) {
        Point a = loop->line.items[k - 1], b = loop->line.items[k];
        if ((a.y > point.y) != (b.y > point.y) &&
            a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x) > point.x)
            turns += b.y > a.y ? 1 : -1;
    }
    return turns;
}

static Box node_extent(const Figure *figure, const FigureNode *node) {
    bool is_node = node->labelled && box_holds(node->box, node->place);
    return is_node ? node->box : box_around(node->place, figure->dot_radius, figure->dot_radius);
}

static void audit_region(const Figure *figure, const FigureRegion *region, const Region *truth,
                         Audit *audit) {
    if (region->members.count != truth->members.count ||
        memcmp(region->members.items, truth->members.items,
               sizeof(int) * (size_t)truth->members.count) != 0)
        audit_fault(audit, "a region lists other members");
    for (int node = 0, next = 0; node < figure->nodes.count && figure->nodes.items[node].name;
         node++) {
        const FigureNode *element = &figure->nodes.items[node];
        bool is_member = next < truth->members.count && truth->members.items[next] == node;
        int turns = 0, around = 0;
        for (const FigureSegment *loop = region->loops.items;
             loop < region->loops.items + region->loops.count; loop++) {
            turns += winding(loop, element->place);
            around += winding(loop, element->place) != 0;
            if (segment_meets_box(loop, node_extent(figure, element)))
                audit_fault(audit, "an outline runs through %s", element->name);
            audit->cut_labels += element->labelled && segment_meets_box(loop, element->box);
        }
        if (abs(turns) != is_member)
            audit_fault(audit, "%s is on the wrong side of an outline", element->name);
        audit->region_holes += around > 1;
        next += is_member;
    }
}

// The longest stretch of the first that keeps within a point of the second.
static double stretch_along(const FigureSegment *first, const FigureSegment *second) {
    double longest = 0, stretch = 0;
    for (int k = 1; k < first->line.count; k++) {
        Point a = first->line.items[k - 1], b = first->line.items[k];
        stretch = segment_meets_box(second, box_around(a, 0.7, 0.7)) &&
                          segment_meets_box(second, box_around(b, 0.7, 0.7))
                      ? stretch + point_distance(a, b)
                      : 0;
        longest = greater(longest, stretch);
    }
    return longest;
}

static void audit_loop(const Figure *figure, const FigureSegment *loop, int region, Audit *audit) {
    const Point *controls = loop->controls.items;
    int last = loop->controls.count - 1;
    if (point_distance(controls[0], controls[last]) > 0)
        audit_fault(audit, "an outline is not closed");
    for (int k = 0; k < last; k += 3) {
        Point before = controls[(k + last - 1) % last], after = controls[k + 1];
        if (lesser(point_distance(before, controls[k]), point_distance(controls[k], after)) > 0.3 &&
            dot_product(direction_to(before, controls[k]), direction_to(controls[k], after)) < 0.99)
            audit_fault(audit, "an outline has a corner");
    }
    for (int r = 0; r < figure->regions.count; r++) {
        const FigureRegion *other = &figure->regions.items[r];
        audit->cut_labels += other->labelled && segment_meets_box(loop, other->box);
        for (int k = 0; r < region && k < other->loops.count; k++)
            audit->outlines_fused =
                greater(audit->outlines_fused, stretch_along(loop, &other->loops.items[k]));
    }
}

void audit_regions(const Figure *figure, const Document *truth, Audit *audit) {
    if (figure->regions.count != truth->regions.count) {
        audit_fault(audit, "there are %d regions", figure->regions.count);
        return;
    }
    for (int r = 0; r < figure->regions.count; r++) {
        const FigureRegion *region = &figure->regions.items[r];
        audit_region(figure, region, &truth->regions.items[r], audit);
        audit->further_pieces += region->loops.count - 1;
        for (int k = 0; k < region->loops.count; k++)
            audit_loop(figure, &region->loops.items[k], r, audit);
    }
}
