#include "layout/region/ground.h"

Ground survey_ground(const Drawing *drawing) {
    Context *ctx = drawing->ctx;
    const Diagram *diagram = &drawing->diagram;
    Ground ground = {ctx, drawing, &drawing->problem->nesting, region_unit(drawing->scale),
                     .tracks = diagram_graph(ctx, diagram)};
    ground.above = mem_ints(ctx, diagram->node_count, NONE);
    ground.below = mem_ints(ctx, diagram->node_count, NONE);
    ground.meets = mem_ints(ctx, drawing->document->regions.count, NONE);
    ground.joint_of = NEW(ctx, int, diagram->node_count);
    for (int e = 0; e < diagram->element_count; e++)
        PUSH(ctx, &ground.bodies, (Body){node_box(drawing, e), {e, e}, true, NONE, 0});
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        if (!is_movable(drawing, label) || label->role == ROLE_LINK)
            continue;
        Edge ends = stands_by_line(label) ? line_ends(drawing, label->owner)
                                          : (Edge){label->owner, label->owner};
        int level = label->role == ROLE_REGION ? ground.nesting->level[label->number] : NONE;
        PUSH(ctx, &ground.bodies, (Body){label->box, ends, false, level, 0});
    }
    Point *corners = NEW(ctx, Point, 4L * ground.bodies.count);
    for (int k = 0; k < 4 * ground.bodies.count; k++)
        corners[k] = box_corner(ground.bodies.items[k / 4].box, k % 4);
    ground.index = index_runs(ctx, corners, ground.bodies.count, 4);
    return ground;
}

// Marks the members, and the junctions on the tracks that leave them to one side.
static void follow_tracks(Ground *ground, const Adjacency *side, int *mark) {
    ground->nodes.count = 0;
    for (int k = 0; k < ground->members.count; k++)
        PUSH(ground->ctx, &ground->nodes, ground->members.items[k]);
    for (int head = 0; head < ground->nodes.count; head++) {
        int node = ground->nodes.items[head];
        mark[node] = ground->region;
        for (int k = side->start[node]; k < side->start[node + 1]; k++)
            if (is_junction(&ground->drawing->diagram, side->node[k]) &&
                mark[side->node[k]] != ground->region) {
                mark[side->node[k]] = ground->region;
                PUSH(ground->ctx, &ground->nodes, side->node[k]);
            }
    }
}

void turn_to_region(Ground *ground, int region) {
    const Nesting *nesting = ground->nesting;
    ground->members = ground->drawing->document->regions.items[region].members;
    ground->region = region;
    ground->level = nesting->level[region];
    ground->radius = ground->unit * level_radius(ground->level);
    follow_tracks(ground, &ground->tracks.down, ground->below);
    follow_tracks(ground, &ground->tracks.up, ground->above);
    for (int level = 0; level < nesting->depth; level++)
        for (int k = 0; k < ground->members.count; k++)
            if (nesting->at[level][ground->members.items[k]] != NONE) {
                ground->meets[nesting->at[level][ground->members.items[k]]] = region;
                ground->top_level = level;
            }
}

// Between the two there must be room for the outlines that run outside this one, and for those of
// the body's own regions.
static double air_around(const Ground *ground, const Body *body) {
    if (is_held(ground, body))
        return 0;
    if (body->level != NONE)
        return ground->unit * OWNER_GAP;
    const Nesting *nesting = ground->nesting;
    double own = 0, outer = REGION_STEP * (ground->top_level - ground->level);
    for (int level = 0; level < nesting->depth; level++) {
        int region = nesting->at[level][body->ends.lower];
        if (region != NONE && ground->meets[region] != ground->region)
            own = outline_margin(level, body->box);
        else if (region != NONE && level == ground->top_level)
            outer = 0;
    }
    return ground->unit * (REGION_AIR + own + outer);
}

void find_bodies(Ground *ground, Box box) {
    double reach = 3 * ground->unit * level_radius(ground->nesting->depth);
    nearby_find(ground->ctx, &ground->index, box_padded(box, reach), &ground->found);
    ground->near.count = 0;
    for (int k = 0; k < ground->found.count; k++) {
        Body body = ground->bodies.items[ground->found.items[k]];
        if (body.ends.lower != body.ends.upper)
            continue;
        body.air = air_around(ground, &body);
        PUSH(ground->ctx, &ground->near, body);
    }
}
