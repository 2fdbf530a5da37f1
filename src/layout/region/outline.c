// A region is its skeleton, thickened. Where that leaves another element too little air, the
// padding and the air shrink in proportion. So a member is always inside, and any other element
// outside.
#include "geometry/contour.h"
#include "layout/region/ground.h"

typedef struct {
    Ground *ground;
    PointVector skeleton;
    Nearby index; // of its pieces
    Box known;    // where `pieces` and the ground's near bodies hold all that matters
    IntVector pieces;
} Field;

static void look_around(Field *field, Point point) {
    Ground *ground = field->ground;
    if (box_holds(field->known, point))
        return;
    field->known = box_around(point, ground->radius, ground->radius);
    nearby_find(ground->ctx, &field->index, box_padded(field->known, 1.5 * ground->radius),
                &field->pieces);
    find_bodies(ground, field->known);
}

// The share of the padding that lies between the region and the point, less the share of the air
// that lies between the point and what is to stay outside.
static double field_value(void *state, Point point) {
    Field *field = state;
    const Ground *ground = field->ground;
    double at_corner = ground->radius - ground->unit * REGION_INSET * M_SQRT2;
    double padding = 2, air = 2;
    double of_nodes[] = {2, 1}; // those two, if there were no labels or tracks
    look_around(field, point);
    for (int k = 0; k < field->pieces.count; k++) {
        Point foot = piece_nearest(field->skeleton.items + 2L * field->pieces.items[k], point);
        padding = lesser(padding, point_distance(point, foot) / ground->radius);
    }
    for (const Body *near = ground->near.items; near < ground->near.items + ground->near.count;
         near++) {
        double distance = box_distance(near->box, point);
        double share = near->air == 0         ? distance / at_corner
                       : distance > near->air ? 1 + (distance - near->air) / ground->radius
                                              : distance / near->air;
        if (near->air == 0)
            padding = lesser(padding, share);
        else // a label may touch a track, and must not cut the region there
            air = lesser(air, greater(share, near->is_node ? 0 : LEAST_PADDING_SHARE / 8));
        if (near->is_node)
            of_nodes[near->air > 0] = lesser(of_nodes[near->air > 0], share);
    }
    // The lesser of the air and one, without a kink.
    double blend = greater(DENT_BLEND - fabs(air - 1), 0);
    return lesser(padding - lesser(air, 1) + blend * blend / (4 * DENT_BLEND),
                  of_nodes[0] - of_nodes[1] / 2);
}

// Adds the loop that puts the point on the right side, unless it is there.
static void enclose(Tracer *tracer, RegionShape *shape, Point point, bool inside) {
    const Ground *ground = ((Field *)tracer->state)->ground;
    PointVector border =
        is_enclosed(tracer, point) == inside ? (PointVector){0} : trace_border(tracer, point);
    if (border.count == 0)
        return;
    double *slack = NEW(ground->ctx, double, border.count);
    for (int k = 0; k < border.count; k++) {
        look_around(tracer->state, border.items[k]);
        slack[k] = ground->radius;
        for (int b = 0; b < ground->near.count; b++) {
            const Body *body = &ground->near.items[b];
            if (body->air > 0)
                slack[k] =
                    lesser(slack[k], box_distance(body->box, border.items[k]) - body->air / 2);
        }
    }
    fill_corners(ground->ctx, &border, slack);
    PointVector spline = fit_spline(ground->ctx, &border, tracer->cell * OUTLINE_ERROR);
    PUSH(ground->ctx, &shape->loops, spline);
    shape->bounds = box_union(shape->bounds, path_bounds((Path){spline.items, spline.count / 3}));
}

static RegionShape outline_region(Ground ground, int region) {
    Context *ctx = ground.ctx;
    const Drawing *drawing = ground.drawing;
    turn_to_region(&ground, region);
    PointVector ends = find_skeleton(&ground);
    Field field = {&ground, ends, index_runs(ctx, ends.items, ends.count / 2, 2),
                   .known = EMPTY_BOX};
    double cell =
        clamped(ground.gap / CELLS_IN_GAP, ground.unit * FINEST_CELL, ground.unit * OUTLINE_CELL);
    if (ground.gap < 2 * cell)
        report_warning(ctx, drawing->document->regions.items[region].at,
                       "this region touches an element that is not in it" HINT
                       "give the figure more room");
    Box area = box_padded(points_bounds(ends.items, ends.count), 2 * ground.radius);
    Tracer tracer = {ctx, field_value, &field, area, .cell = cell};
    RegionShape shape = {region, .bounds = EMPTY_BOX};
    // From the right, so that each piece is met at its outer border. Elements that the padding has
    // shut in after all get a hole.
    const int *turns = order_along(ctx, ends.items, ends.count, (Point){-1, 0});
    for (int k = 0; k < ends.count; k++)
        enclose(&tracer, &shape, ends.items[turns[k]], true);
    for (int e = 0; e < drawing->diagram.element_count; e++)
        if (box_holds(area, drawing->places[e]))
            enclose(&tracer, &shape, drawing->places[e], is_within(&ground, (Edge){e, e}));
    return shape;
}

void outline_regions(Drawing *drawing) {
    Context *ctx = drawing->ctx;
    if (drawing->problem->nesting.depth == 0)
        return;
    Ground ground = survey_ground(drawing);
    for (int turn = drawing->document->regions.count - 1; turn >= 0; turn--) {
        void *scope = mem_enter(ctx);
        RegionShape shape = outline_region(ground, drawing->problem->nesting.rising[turn]);
        for (int k = 0; k < shape.loops.count; k++)
            mem_keep(ctx, scope, shape.loops.items[k].items);
        mem_keep(ctx, scope, shape.loops.items);
        mem_leave(ctx, scope);
        for (int k = 0; k < drawing->shapes.count; k++)
            drawing->shapes.items[k].is_covered |=
                boxes_meet(drawing->shapes.items[k].bounds, shape.bounds);
        PUSH(ctx, &drawing->shapes, shape);
    }
}
