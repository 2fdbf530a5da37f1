// A region is its skeleton, thickened. Where that leaves another element too little air, the
// padding and the air shrink in proportion. So a member is always inside, and any other element
// outside.
#include "base/sort.h"
#include "geometry/contour.h"
#include "geometry/pieces.h"
#include "layout/finish/finish.h"
#include "layout/region/ground.h"

typedef struct {
    const Body *body;
    double air;
} NearBody;

typedef struct {
    Ground *ground;
    RegionSkeleton skeleton;
    Nearby index; // of its pieces
    Box known;    // where `pieces` and `bodies` hold all that matters
    RegionShape shape;
    IntVector pieces;
    VECTOR(NearBody) bodies;
} Field;

static void look_around(Field *field, Point point) {
    Ground *ground = field->ground;
    if (box_holds(field->known, point))
        return;
    field->known = box_around(point, ground->radius, ground->radius);
    nearby_find(ground->ctx, &field->index,
                box_grown(field->known, 1.5 * ground->radius, 1.5 * ground->radius),
                &field->pieces);
    find_bodies(ground, field->known);
    field->bodies.count = 0;
    for (int k = 0; k < ground->found.count; k++) {
        const Body *body = &ground->bodies.items[ground->found.items[k]];
        double air = air_around(ground, body);
        if (air > 0 || (is_held(ground, body) && body->ends.lower == body->ends.upper))
            PUSH(ground->ctx, &field->bodies, (NearBody){body, air});
    }
}

// The share of the padding that lies between the region and the point, less the share of the air
// that lies between the point and what is to stay outside.
static double field_value(void *state, Point point) {
    Field *field = state;
    const Ground *ground = field->ground;
    double at_corner = ground->radius - ground->unit * REGION_INSET * M_SQRT2;
    double padding = 2, air = 2,
           of_nodes[] = {2, 1}; // those two, if there were no labels or tracks
    look_around(field, point);
    for (int k = 0; k < field->pieces.count; k++) {
        Point foot = piece_nearest(field->skeleton.ends.items + 2L * field->pieces.items[k], point);
        padding = lesser(padding, point_distance(point, foot) / ground->radius);
    }
    for (const NearBody *near = field->bodies.items;
         near < field->bodies.items + field->bodies.count; near++) {
        double distance = box_distance(near->body->box, point);
        double share = near->air == 0         ? distance / at_corner
                       : distance > near->air ? 1 + (distance - near->air) / ground->radius
                                              : distance / near->air;
        if (near->air == 0)
            padding = lesser(padding, share);
        else // a label may touch a track, and must not cut the region there
            air = lesser(air, greater(share, near->body->is_node ? 0 : LEAST_PADDING_SHARE / 8));
        if (near->body->is_node)
            of_nodes[near->air > 0] = lesser(of_nodes[near->air > 0], share);
    }
    // The lesser of the air and one, without a kink.
    double blend = greater(DENT_BLEND - fabs(air - 1), 0);
    return lesser(padding - lesser(air, 1) + blend * blend / (4 * DENT_BLEND),
                  of_nodes[0] - of_nodes[1] / 2);
}

static void add_loop(Field *field, PointVector border, double cell) {
    Context *ctx = field->ground->ctx;
    double *slack = NEW(ctx, double, border.count);
    for (int k = 0; k < border.count; k++) {
        look_around(field, border.items[k]);
        slack[k] = field->ground->radius;
        for (const NearBody *near = field->bodies.items;
             near < field->bodies.items + field->bodies.count; near++)
            if (near->air > 0)
                slack[k] = lesser(slack[k],
                                  box_distance(near->body->box, border.items[k]) - near->air / 2);
    }
    fill_corners(ctx, &border, slack);
    PointVector spline = fit_spline(ctx, &border, cell * OUTLINE_ERROR);
    PUSH(ctx, &field->shape.loops, spline);
    field->shape.bounds =
        box_union(field->shape.bounds, path_bounds((Path){spline.items, spline.count / 3}));
}

static void enclose(Field *field, Tracer *tracer, Point point, bool inside) {
    if (is_enclosed(tracer, point) == inside)
        return;
    PointVector border = trace_border(tracer, point);
    if (border.count > 0)
        add_loop(field, border, tracer->cell);
}

static RegionShape outline_region(Ground *ground) {
    Context *ctx = ground->ctx;
    Field field = {ground, find_skeleton(ground), .known = EMPTY_BOX,
                   .shape = {ground->region, .bounds = EMPTY_BOX}};
    const PointVector *ends = &field.skeleton.ends;
    field.index = index_runs(ctx, ends->items, ends->count / 2, 2);
    double cell = clamped(field.skeleton.gap / CELLS_IN_GAP, ground->unit * FINEST_CELL,
                          ground->unit * OUTLINE_CELL);
    if (field.skeleton.gap < 2 * cell)
        report_warning(ctx, ground->problem->document->regions.items[ground->region].at,
                       "this region touches an element that is not in it" HINT
                       "give the figure more room");
    Tracer tracer = {
        ctx, field_value, &field,
        box_grown(points_bounds(ends->items, ends->count), 2 * ground->radius, 2 * ground->radius),
        .cell = cell};
    // From the right, so that each piece is met at its outer border. Elements that the padding has
    // shut in after all get a hole.
    double *leftness = NEW(ctx, double, ends->count);
    for (int k = 0; k < ends->count; k++)
        leftness[k] = -ends->items[k].x;
    const int *turns = order_by_key(ctx, ends->count, leftness);
    for (int k = 0; k < ends->count; k++)
        enclose(&field, &tracer, ends->items[turns[k]], true);
    for (int e = 0; e < ground->drawing->diagram.element_count; e++)
        if (box_holds(tracer.area, ground->drawing->places[e]))
            enclose(&field, &tracer, ground->drawing->places[e], is_within(ground, (Edge){e, e}));
    return field.shape;
}

void outline_regions(Context *ctx, const Problem *problem, Drawing *drawing) {
    if (problem->nesting.depth == 0)
        return;
    Ground ground = survey_ground(ctx, problem, drawing);
    for (int turn = problem->document->regions.count - 1; turn >= 0; turn--) {
        void *scope = mem_enter(ctx);
        turn_to_region(&ground, problem->nesting.rising[turn]);
        RegionShape shape = outline_region(&ground);
        for (int k = 0; k < shape.loops.count; k++)
            mem_keep(ctx, scope, shape.loops.items[k].items);
        mem_keep(ctx, scope, shape.loops.items);
        mem_leave(ctx, scope);
        for (int k = 0; k < drawing->shapes.count; k++)
            drawing->shapes.items[k].is_covered |=
                boxes_meet(drawing->shapes.items[k].bounds, shape.bounds);
        PUSH(ctx, &drawing->shapes, shape);
        ground.found = ground.nodes = (IntVector){0};
    }
}
