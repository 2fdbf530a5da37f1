// A region starts as the convex hull of its nodes' cores and its tracks, cut into triangles. Sides
// that pass too near another element go, and so do those that shut one in. What then falls apart is
// joined again: along the region's own tracks, which no element is in the way of, or round a bend.
#include "layout/region/ground.h"

#include "geometry/delaunay.h"

static void add_joint(Ground *ground, Point point, int node) {
    PUSH(ground->ctx, &ground->joints, point);
    PUSH(ground->ctx, &ground->node_of, node);
}

// Its corners are joined for good.
static void add_core(Ground *ground, const Body *body) {
    Point half = core_half(body->box, ground->unit);
    Box core = box_about(box_centre(body->box), half);
    int first = ground->joints.count;
    for (int k = 0; k < 4; k++)
        if ((half.x > 0 || k % 3 == 0) && (half.y > 0 || k < 2))
            add_joint(ground, box_corner(core, k), body->ends.lower);
    for (int joint = first; joint < ground->joints.count; joint++)
        PUSH(ground->ctx, &ground->bones,
             (Bone){{joint, joint + 1 < ground->joints.count ? joint + 1 : first}, NONE});
}

static void add_cores(Ground *ground) {
    for (int k = 0; k < ground->bodies.count; k++) { // nodes come before their labels
        const Body *body = &ground->bodies.items[k];
        int *joint = &ground->joint_of[body->ends.lower];
        if (!is_held(ground, body))
            continue;
        if (body->is_node)
            *joint = ground->joints.count;
        else if (body->ends.lower == body->ends.upper)
            PUSH(ground->ctx, &ground->bones, (Bone){{*joint, ground->joints.count}, NONE});
        add_core(ground, body);
    }
    ground->cores = ground->joints.count;
}

// The junctions, and the points at which a track would leave the shape that its ends give.
static void add_tracks(Ground *ground) {
    const Adjacency *up = &ground->tracks.up;
    const int *end = ground->nodes.items + ground->nodes.count;
    for (const int *node = ground->nodes.items; node < end; node++)
        if (is_junction(&ground->drawing->diagram, *node) &&
            is_within(ground, (Edge){*node, *node})) {
            ground->joint_of[*node] = ground->joints.count;
            add_joint(ground, ground->drawing->places[*node], *node);
        }
    for (const int *node = ground->nodes.items; node < end; node++)
        for (int k = up->start[*node]; k < up->start[*node + 1]; k++) {
            if (!is_within(ground, (Edge){*node, up->node[k]}))
                continue;
            PUSH(ground->ctx, &ground->spares,
                 (Bone){{ground->joint_of[*node], ground->joint_of[up->node[k]]}, up->edge[k]});
            Path path = line_path(ground->drawing, up->edge[k]);
            for (int half = 1; half < 2 * path.cubics; half++) {
                Point point = path_point(path, half / 2.0);
                if (point_distance(point, piece_nearest((Point[]){path.points[0], path_end(path)},
                                                        point)) > ground->unit * REGION_INSET)
                    add_joint(ground, point, NONE);
            }
        }
}

// The share that there is of the room which an outline along it needs. Lowers the ground's gap to
// the distance of what is nearest; a label counts as no nearer than the usual air.
static double room_beside(Ground *ground, const Point *piece) {
    double room = 1;
    find_bodies(ground, piece_bounds(piece));
    for (int k = 0; k < ground->near.count; k++) {
        const Body *body = &ground->near.items[k];
        if (body->air == 0)
            continue;
        double distance = separate_from_piece(body->box, piece, box_centre(body->box)).distance;
        room = lesser(room, distance / (ground->radius + body->air));
        ground->gap = lesser(
            ground->gap, body->is_node ? distance : greater(distance, ground->unit * REGION_AIR));
    }
    return room;
}

static bool follows_track(const Ground *ground, int first, int second) {
    const Graph *tracks = &ground->tracks;
    int a = ground->node_of.items[first], b = ground->node_of.items[second];
    return a == b || (a != NONE && max_int(edge_between(&tracks->up, a, b),
                                           edge_between(&tracks->down, a, b)) != NONE);
}

// For each side, what it costs to cut it: nothing outside the hull and where it is tight, and else
// the more the shorter it is.
static double *price_sides(Ground *ground, const Triangulation *mesh) {
    double *price = NEW(ground->ctx, double, mesh->sides.count);
    for (int s = 0; s < mesh->sides.count; s++) {
        TriangleSide side = mesh->sides.items[s];
        int to = mesh->sides.items[next_side(s)].from;
        if (side.from > to || to >= ground->joints.count)
            continue;
        Point piece[] = {ground->joints.items[side.from], ground->joints.items[to]};
        double length = point_distance(piece[0], piece[1]);
        double room = room_beside(ground, piece);
        if (room == 1 || (room > LEAST_PADDING_SHARE && follows_track(ground, side.from, to)))
            price[s] = price[side.twin] = 1 / (length * length);
    }
    return price;
}

// For each triangle, the side through which the cheapest way to the frame leaves it.
static int *find_exits(Context *ctx, const Triangulation *mesh, const double *price) {
    int *exit = mem_ints(ctx, mesh->sides.count / 3, NONE), outside = 0;
    double *cost = NEW(ctx, double, mesh->sides.count / 3);
    while (mesh->sides.items[outside].twin != NONE)
        outside++;
    IntVector queue = {0};
    bool *waits = NEW(ctx, bool, mesh->sides.count / 3);
    PUSH(ctx, &queue, outside / 3);
    for (int head = 0; head < queue.count; waits[queue.items[head++]] = false)
        for (int from = queue.items[head], s = 3 * from; s < 3 * from + 3; s++) {
            int twin = mesh->sides.items[s].twin, next = twin / 3;
            if (twin == NONE || next == outside / 3 ||
                (exit[next] != NONE && cost[next] <= cost[from] + price[s]))
                continue;
            cost[next] = cost[from] + price[s];
            exit[next] = twin;
            if (!waits[next])
                PUSH(ctx, &queue, next);
            waits[next] = true;
        }
    return exit;
}

static void add_free_sides(Ground *ground) {
    Triangulation mesh = triangulate(ground->ctx, ground->joints.items, ground->joints.count);
    double *price = price_sides(ground, &mesh);
    int *exit = find_exits(ground->ctx, &mesh, price);
    nearby_find(ground->ctx, &ground->index,
                points_bounds(ground->joints.items, ground->joints.count), &ground->found);
    for (int k = 0, near = 0; k < ground->found.count; k++) {
        const Body *body = &ground->bodies.items[ground->found.items[k]];
        if (!body->is_node || is_held(ground, body))
            continue;
        near = find_triangle(&mesh, box_centre(body->box), near);
        for (int triangle = near, side; (side = exit[triangle]) != NONE;
             triangle = mesh.sides.items[side].twin / 3) {
            price[side] = price[mesh.sides.items[side].twin] = 0;
            exit[triangle] = NONE; // the rest of the way is open for the next one
        }
    }
    for (int s = 0; s < mesh.sides.count; s++) {
        Edge joints = {mesh.sides.items[s].from, mesh.sides.items[next_side(s)].from};
        if (joints.lower < joints.upper && joints.upper < ground->joints.count)
            PUSH(ground->ctx, price[s] > 0 ? &ground->bones : &ground->spares,
                 (Bone){joints, NONE});
    }
}

// Adds two bones between the joints, with the least bend at which they have room, if there is any.
static bool add_bridge(Ground *ground, Edge joints) {
    Point from = ground->joints.items[joints.lower], to = ground->joints.items[joints.upper];
    double length = point_distance(from, to);
    bool touch = length < 2 * ground->radius; // a bend would only be a hump
    for (int k = 0; k <= 2 * BRIDGE_BENDS && length < LONGEST_BRIDGE * ground->radius; k++) {
        double bend = (k % 2 ? k + 1 : -k) * ground->radius / 4;
        Point way[] = {
            from, point_moved(point_between(from, to, 0.5), right_of(direction_to(from, to)), bend),
            to};
        if (!touch && (room_beside(ground, way) < 1 || room_beside(ground, way + 1) < 1))
            continue;
        PUSH(ground->ctx, &ground->bones, (Bone){{joints.lower, ground->joints.count}, NONE});
        PUSH(ground->ctx, &ground->bones, (Bone){{ground->joints.count, joints.upper}, NONE});
        add_joint(ground, way[1], NONE);
        return true;
    }
    return false;
}

// Kruskal's method, with the tracks before all bridges. Returns for each joint whether a member is
// in its part.
static bool *join_parts(Ground *ground) {
    const Bone *spares = ground->spares.items;
    int *leader = identity_order(ground->ctx, ground->joints.count + ground->spares.count);
    for (int k = 0; k < ground->bones.count; k++)
        join_classes(leader, ground->bones.items[k].joints);
    double *key = NEW(ground->ctx, double, ground->spares.count);
    for (int k = 0; k < ground->spares.count; k++) {
        double length = point_distance(ground->joints.items[spares[k].joints.lower],
                                       ground->joints.items[spares[k].joints.upper]);
        key[k] = spares[k].segment == NONE ? length : -1 / length;
    }
    const int *turns = order_by_key(ground->ctx, ground->spares.count, key);
    for (int k = 0; k < ground->spares.count; k++) {
        Bone bone = spares[turns[k]];
        if (find_leader(leader, bone.joints.lower) == find_leader(leader, bone.joints.upper))
            continue;
        if (bone.segment != NONE)
            PUSH(ground->ctx, &ground->bones, bone);
        else if (add_bridge(ground, bone.joints))
            join_classes(leader, (Edge){ground->joints.count - 1, bone.joints.lower});
        else
            continue;
        join_classes(leader, bone.joints);
    }
    bool *has_member = NEW(ground->ctx, bool, ground->joints.count);
    for (int n = 0; n < ground->members.count; n++)
        has_member[find_leader(leader, ground->joint_of[ground->members.items[n]])] = true;
    for (int joint = 0; joint < ground->joints.count; joint++)
        has_member[joint] = has_member[find_leader(leader, joint)];
    return has_member;
}

// Drops the bones that lead to no member. Returns whether there were any.
static bool prune(Ground *ground, const bool *has_member) {
    int *bones_at = NEW(ground->ctx, int, ground->joints.count), count = ground->bones.count;
    for (int joint = 0; joint < ground->cores; joint++)
        bones_at[joint] = 1;
    for (int k = 0; k < count; k++) {
        bones_at[ground->bones.items[k].joints.lower]++;
        bones_at[ground->bones.items[k].joints.upper]++;
    }
    ground->bones.count = 0;
    for (const Bone *bone = ground->bones.items; bone < ground->bones.items + count; bone++)
        if (has_member[bone->joints.lower] && bones_at[bone->joints.lower] > 1 &&
            bones_at[bone->joints.upper] > 1)
            ground->bones.items[ground->bones.count++] = *bone;
    mem_free(ground->ctx, bones_at);
    return ground->bones.count < count;
}

PointVector find_skeleton(Ground *ground) {
    add_cores(ground);
    add_tracks(ground);
    add_free_sides(ground);
    for (const bool *has_member = join_parts(ground); prune(ground, has_member);)
        continue;
    ground->gap = INFINITY;
    PointVector ends = {0}, line = {0};
    for (int b = 0; b < ground->bones.count; b++) {
        Bone bone = ground->bones.items[b];
        if (bone.segment == NONE) {
            PUSH(ground->ctx, &ends, ground->joints.items[bone.joints.lower]);
            PUSH(ground->ctx, &ends, ground->joints.items[bone.joints.upper]);
            continue;
        }
        flatten_closely(ground->ctx, line_path(ground->drawing, bone.segment), &line);
        for (int k = 1; k < line.count; k++) {
            PUSH(ground->ctx, &ends, line.items[k - 1]);
            PUSH(ground->ctx, &ends, line.items[k]);
            room_beside(ground, line.items + k - 1);
        }
    }
    for (int n = 0; n < ground->members.count; n++) {
        Box box = node_box(ground->drawing, ground->members.items[n]);
        for (int k = 0; k < 4; k++)
            room_beside(ground, (Point[]){box_corner(box, k), box_corner(box, (k + 1) % 4)});
    }
    return ends;
}
