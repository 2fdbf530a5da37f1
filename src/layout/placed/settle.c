// One axis at a time, as difference constraints between groups. A sweep in their order puts each
// group as near to its wish as those behind it and the pins ahead of it allow; the mean of the two
// sweeps favours neither side. What overlaps even then is moved to the nearest free spot.
#include "layout/placed/settle.h"

#include "base/numbers.h"
#include "base/sort.h"

// Between nodes along each axis. In height it is what a track needs to be seen.
static const Distance air_between[] = {{4, 22}, {6, 18}};
// The shares of its least length down to which a firm spacing gives way, one after the other.
static const double squeezes[] = {0.5, 0.2, 0.001};

enum {
    ROOMY_TIERS = 2, // the wanted length, and the least
    TIERS = ROOMY_TIERS + COUNT_OF(squeezes),
};

typedef struct {
    Edge nodes;
    double least, wanted;
    bool firm; // the order of the two is the author's, or a segment's
} Spacing;

typedef VECTOR(Spacing) Spacings;

Ties find_ties(Context *ctx, const Placing *placing, int node_count, Axis axis) {
    const Alignment *lines = axis == AXIS_X ? placing->columns.items : placing->rows.items;
    EdgeVector tied = {0};
    for (int k = 0; k < (axis == AXIS_X ? placing->columns.count : placing->rows.count); k++)
        for (int m = 1; m < lines[k].members.count; m++)
            PUSH(ctx, &tied, (Edge){lines[k].members.items[0], lines[k].members.items[m]});
    Graph graph = graph_new(ctx, node_count, tied.items, tied.count);
    Ties ties = {NEW(ctx, int, node_count), 0, NEW(ctx, double, node_count)};
    ties.group_count = graph_components(ctx, &graph, ties.group);
    for (int group = 0; group < ties.group_count; group++)
        ties.pinned[group] = NAN;
    for (int k = 0; k < placing->pins.count; k++) {
        Pin pin = placing->pins.items[k];
        if (axis == AXIS_X ? pin.has_x : pin.has_y)
            ties.pinned[ties.group[pin.element]] = axis == AXIS_X ? pin.x : pin.y;
    }
    return ties;
}

static Point half_size(const Settling *settling, int node) {
    bool junction = is_junction(&settling->source->diagram, node);
    Point half = junction ? (Point){0, 0} : node_half(settling->problem, node);
    return (Point){greater(half.x, NODE_CLEARANCE / 2), greater(half.y, NODE_CLEARANCE / 2)};
}

Point least_distance(const Settling *settling, Edge pair) {
    Point a = half_size(settling, pair.lower), b = half_size(settling, pair.upper);
    return (Point){a.x + b.x, a.y + b.y};
}

static bool is_near(const Settling *settling, Edge pair, Axis axis, double air) {
    return fabs(along(settling->places[pair.lower], axis) -
                along(settling->places[pair.upper], axis)) <
           along(least_distance(settling, pair), axis) + air;
}

static bool overlap(const Settling *settling, Edge pair, double air) {
    return is_near(settling, pair, AXIS_X, air) && is_near(settling, pair, AXIS_Y, air);
}

EdgeVector find_overlaps(const Settling *settling, double air) {
    int count = settling->source->diagram.node_count;
    Nearby nearby =
        nearby_new(settling->ctx, (Scene){.point_count = count, .points = settling->places});
    Point largest = {0, 0};
    for (int node = 0; node < count; node++)
        largest = (Point){greater(largest.x, half_size(settling, node).x),
                          greater(largest.y, half_size(settling, node).y)};
    EdgeVector pairs = {0};
    IntVector found = {0};
    for (int node = 0; node < count && pairs.count <= MOST_EVICTIONS; node++) {
        Box around = box_around(settling->places[node], 2 * largest.x + air, 2 * largest.y + air);
        nearby_find(settling->ctx, &nearby, around, &found);
        for (int k = 0; k < found.count; k++)
            if (found.items[k] < node && overlap(settling, (Edge){found.items[k], node}, air))
                PUSH(settling->ctx, &pairs, (Edge){found.items[k], node});
    }
    return pairs;
}

static void add_spacing(Settling *settling, Spacings *spacings, Axis axis, Edge nodes, bool firm) {
    const Point *before = settling->source->places;
    double bare = along(least_distance(settling, nodes), axis);
    double had = fabs(along(before[nodes.upper], axis) - along(before[nodes.lower], axis));
    double least = bare + air_between[axis].tight;
    least = had > bare ? lesser(least, had) : least;
    PUSH(settling->ctx, spacings,
         (Spacing){nodes, least, clamped(had, least, bare + air_between[axis].comfortable), firm});
}

static void add_row_order(Settling *settling, Spacings *spacings, const Alignment *row) {
    const int *turns = row->turns.items, *members = row->members.items;
    for (int k = 0, next = 0; k < row->members.count; k++) {
        while (next < row->members.count && turns[next] <= turns[k])
            next++;
        for (int m = next; m < row->members.count && turns[m] == turns[next]; m++)
            add_spacing(settling, spacings, AXIS_X, (Edge){members[k], members[m]}, true);
    }
}

static Spacings firm_spacings(Settling *settling, Axis axis) {
    const EdgeVector *segments = &settling->source->diagram.segments;
    const Placing *placing = settling->problem->placing;
    Spacings spacings = {0};
    for (int s = 0; axis == AXIS_Y && s < segments->count; s++)
        add_spacing(settling, &spacings, axis, segments->items[s], true);
    for (int r = 0; axis == AXIS_X && r < placing->rows.count; r++)
        add_row_order(settling, &spacings, &placing->rows.items[r]);
    return spacings;
}

// Heights are settled first, so they must part only the nodes that cannot step aside.
static bool needs_parting(const Settling *settling, Edge pair, Axis axis) {
    const Ties *own = &settling->ties[axis], *across = &settling->ties[AXIS_X];
    if (own->group[pair.lower] == own->group[pair.upper])
        return false;
    if (axis == AXIS_X)
        return is_near(settling, pair, AXIS_Y, air_between[AXIS_X].tight);
    return across->group[pair.lower] == across->group[pair.upper] ||
           (is_pinned(across, pair.lower) && is_pinned(across, pair.upper) &&
            is_near(settling, pair, AXIS_X, TOUCHING_AIR));
}

// In the order in which the nodes stand, which the firm spacings agree with.
static void add_loose_spacings(Settling *settling, Spacings *spacings, Axis axis) {
    int count = settling->source->diagram.node_count;
    double *key = NEW(settling->ctx, double, count);
    for (int node = 0; node < count; node++)
        key[node] = settling->ties[axis].group[node];
    int *order = order_by_key(settling->ctx, count, key);
    for (int node = 0; node < count; node++)
        key[node] = along(settling->places[node], axis);
    sort_by_key(settling->ctx, order, count, key);
    for (int k = 0; k < count; k++)
        for (int m = k + 1, found = 0; m < min_int(count, k + MOST_SCANNED) && found < NEIGHBOURS;
             m++)
            if (needs_parting(settling, (Edge){order[k], order[m]}, axis)) {
                add_spacing(settling, spacings, axis, (Edge){order[k], order[m]}, false);
                found++;
            }
}

static double length_at(Spacing spacing, int tier) {
    if (tier < ROOMY_TIERS)
        return tier == 0 ? spacing.wanted : spacing.least;
    return spacing.firm ? spacing.least * squeezes[tier - ROOMY_TIERS] : -INFINITY;
}

// The groups of one axis, and the spacings between them.
typedef struct {
    const Ties *ties;
    const Spacing *spacings;
    Graph graph;
    const int *order;
    const double *wish;
    bool cramped;
} Chain;

// The most that any spacing on that side of the group adds to a value there.
static double farthest(const Chain *chain, const Adjacency *side, int group, const double *value,
                       int tier) {
    double most = -INFINITY;
    for (int k = side->start[group]; k < side->start[group + 1]; k++)
        most =
            greater(most, value[side->node[k]] + length_at(chain->spacings[side->edge[k]], tier));
    return most;
}

// Goes along the axis, or against it for a `way` of -1. The result is times `way`.
static double *sweep(Context *ctx, Chain *chain, int way) {
    int count = chain->graph.count;
    const Adjacency *behind = way > 0 ? &chain->graph.down : &chain->graph.up;
    const Adjacency *ahead = way > 0 ? &chain->graph.up : &chain->graph.down;
    double *at = NEW(ctx, double, count), *limit[TIERS]; // the limits are negated
    for (int tier = 0; tier < TIERS; tier++) {
        limit[tier] = NEW(ctx, double, count);
        for (int k = 0; k < count; k++) {
            int group = chain->order[way > 0 ? count - 1 - k : k];
            limit[tier][group] = isnan(chain->ties->pinned[group])
                                     ? farthest(chain, ahead, group, limit[tier], tier)
                                     : -way * chain->wish[group];
        }
    }
    for (int k = 0; k < count; k++) {
        int group = chain->order[way > 0 ? k : count - 1 - k], tier = 0;
        at[group] = way * chain->wish[group];
        if (!isnan(chain->ties->pinned[group]))
            continue;
        while (tier + 1 < TIERS &&
               farthest(chain, behind, group, at, tier) > ROUNDING - limit[tier][group])
            tier++;
        chain->cramped |= tier >= ROOMY_TIERS;
        at[group] =
            clamped(at[group], farthest(chain, behind, group, at, tier), -limit[tier][group]);
    }
    return at;
}

static void solve(Settling *settling, Axis axis, Spacings spacings) {
    Context *ctx = settling->ctx;
    const Ties *ties = &settling->ties[axis];
    int nodes = settling->source->diagram.node_count, *members = NEW(ctx, int, ties->group_count);
    double *wish = NEW(ctx, double, ties->group_count);
    for (int node = 0; node < nodes; node++) {
        int group = ties->group[node];
        wish[group] += (along(settling->places[node], axis) - wish[group]) / ++members[group];
    }
    Edge *edges = NEW(ctx, Edge, spacings.count);
    for (int k = 0; k < spacings.count; k++)
        edges[k] = (Edge){ties->group[spacings.items[k].nodes.lower],
                          ties->group[spacings.items[k].nodes.upper]};
    Chain chain = {ties, spacings.items, graph_new(ctx, ties->group_count, edges, spacings.count),
                   .wish = wish};
    chain.order = graph_rising_order(ctx, &chain.graph);
    const double *forward = sweep(ctx, &chain, 1), *backward = sweep(ctx, &chain, -1);
    for (int node = 0; node < nodes; node++)
        set_along(&settling->places[node], axis,
                  (forward[ties->group[node]] - backward[ties->group[node]]) / 2);
    settling->cramped[axis] |= chain.cramped;
}

static double slack(const Settling *settling, Edge nodes, Axis axis) {
    return along(settling->places[nodes.upper], axis) - along(settling->places[nodes.lower], axis);
}

static bool is_free_spot(const Settling *settling, Axis axis, Spacings firm, IntVector members) {
    const int *group = settling->ties[axis].group;
    for (int k = 0; k < firm.count; k++) {
        Edge nodes = firm.items[k].nodes;
        if ((group[nodes.lower] == group[members.items[0]] ||
             group[nodes.upper] == group[members.items[0]]) &&
            slack(settling, nodes, axis) < length_at(firm.items[k], ROOMY_TIERS + 1))
            return false;
    }
    for (int node = 0; node < settling->source->diagram.node_count; node++)
        for (int k = 0; k < members.count && group[node] != group[members.items[0]]; k++)
            if (overlap(settling, (Edge){node, members.items[k]}, air_between[AXIS_X].tight))
                return false;
    return true;
}

static void evict(Settling *settling, int node, Axis axis, Spacings firm) {
    const Ties *ties = &settling->ties[axis];
    if (is_pinned(ties, node))
        return;
    IntVector members = {0};
    for (int other = 0; other < settling->source->diagram.node_count; other++)
        if (ties->group[other] == ties->group[node])
            PUSH(settling->ctx, &members, other);
    double home = along(settling->places[node], axis);
    for (int spot = 2 * MOST_SPOTS; spot >= 0; spot--) { // the last is home again
        int steps = spot == 0 ? 0 : MOST_SPOTS + 1 - (spot + 1) / 2;
        for (int k = 0; k < members.count; k++)
            set_along(&settling->places[members.items[k]], axis,
                      home + (spot % 2 ? -steps : steps) * SPOT_STEP);
        if (steps > 0 && is_free_spot(settling, axis, firm, members))
            return;
    }
}

EdgeVector settle(Settling *settling) {
    Spacings firm[2];
    for (int axis = AXIS_Y; axis >= AXIS_X; axis--) {
        firm[axis] = firm_spacings(settling, (Axis)axis);
        solve(settling, (Axis)axis, firm[axis]);
        Spacings all = firm_spacings(settling, (Axis)axis);
        add_loose_spacings(settling, &all, (Axis)axis);
        solve(settling, (Axis)axis, all);
    }
    EdgeVector pairs = find_overlaps(settling, TOUCHING_AIR);
    for (int k = 0; k < min_int(pairs.count, MOST_EVICTIONS); k++) {
        Edge pair = pairs.items[k];
        for (int way = 0; way < 4 && overlap(settling, pair, TOUCHING_AIR); way++) {
            Axis axis = way < 2 ? AXIS_X : AXIS_Y;
            if (settling->ties[axis].group[pair.lower] != settling->ties[axis].group[pair.upper])
                evict(settling, way % 2 ? pair.lower : pair.upper, axis, firm[axis]);
        }
    }
    pairs = find_overlaps(settling, TOUCHING_AIR);
    for (int axis = AXIS_X; axis <= AXIS_Y; axis++)
        for (int k = 0; k < firm[axis].count; k++)
            if (slack(settling, firm[axis].items[k].nodes, (Axis)axis) < SAME_PLACE)
                PUSH(settling->ctx, &pairs, firm[axis].items[k].nodes);
    return pairs;
}
