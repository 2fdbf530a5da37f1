// The short intervals of an order that consist of one chain or of two: three elements in a row,
// squares and hexagons.
#include "layout/additive/additive.h"

#include "base/sort.h"
#include "order/levels.h"

Skeleton skeleton_new(Context *ctx, int count, const EdgeVector *covers) {
    Skeleton skeleton = {.count = count,
                         .covers = *covers,
                         .graph = graph_new(ctx, count, covers->items, covers->count),
                         .level = NEW(ctx, int, count)};
    skeleton.ranked =
        assign_levels(ctx, &skeleton.graph, mem_ints(ctx, covers->count, 1), skeleton.level, NULL);
    return skeleton;
}

// The covers by which an interval is entered from below, or left at its top. Counts up to three.
typedef struct {
    int count, cover[3], element[3];
} Ways;

static Ways ways_within(Context *ctx, Poset *poset, const Skeleton *skeleton, Edge interval,
                        bool upper) {
    const Adjacency *side = upper ? &skeleton->graph.down : &skeleton->graph.up;
    int end = upper ? interval.upper : interval.lower;
    Ways ways = {0};
    for (int k = side->start[end]; k < side->start[end + 1] && ways.count < 3; k++)
        if (upper ? poset_less(ctx, poset, interval.lower, side->node[k])
                  : poset_less(ctx, poset, side->node[k], interval.upper)) {
            ways.cover[ways.count] = side->edge[k];
            ways.element[ways.count++] = side->node[k];
        }
    return ways;
}

static void add_hexagon(Context *ctx, Poset *poset, Skeleton *skeleton, Edge ends, Ways in,
                        Ways out) {
    const Adjacency *up = &skeleton->graph.up;
    int first = edge_between(up, in.element[0], out.element[0]) == NONE;
    for (int k = 0; k < 2; k++)
        if (edge_between(up, in.element[k], out.element[k ^ first]) == NONE ||
            poset_less(ctx, poset, in.element[k], out.element[k ^ first ^ 1]))
            return;
    for (int k = 0; k < 2; k++)
        PUSH(ctx, &skeleton->parallels,
             (Rule){ends.lower, in.element[k], out.element[k ^ first ^ 1], ends.upper});
}

// A chain runs straight on where it neither forks nor is joined by another: along squares, or as a
// stem. The long side of a pentagon should bulge instead.
static void add_straights(Context *ctx, Skeleton *skeleton, const EdgeVector *successions) {
    Graph follows = graph_new(ctx, skeleton->covers.count, successions->items, successions->count);
    bool *in_square = NEW(ctx, bool, skeleton->count);
    for (int k = 0; k < skeleton->squares.count; k++) {
        Rule square = skeleton->squares.items[k];
        in_square[square.left] = in_square[square.right] = true;
    }
    int *on_level = NEW(ctx, int, skeleton->count);
    for (int v = 0; v < skeleton->count; v++)
        on_level[skeleton->level[v]]++;
    for (int k = 0; k < successions->count; k++) {
        Edge pair = successions->items[k];
        Edge first = skeleton->covers.items[pair.lower],
             second = skeleton->covers.items[pair.upper];
        if (degree(&follows.up, pair.lower) == 1 && degree(&follows.down, pair.upper) == 1 &&
            (in_square[first.upper] ||
             (skeleton->ranked && on_level[skeleton->level[first.upper]] == 1)))
            PUSH(ctx, &skeleton->parallels,
                 (Rule){first.lower, first.upper, first.upper, second.upper});
    }
}

// Lists the elements that one to three covers lead to from `low`, after `low` itself.
static int list_near(const Skeleton *skeleton, int low, int *near, int *seen_from) {
    const Adjacency *up = &skeleton->graph.up;
    int count = 1;
    near[0] = low;
    for (int steps = 0, next = 0; steps < 3; steps++)
        for (int end = count; next < end; next++)
            for (int k = up->start[near[next]]; k < up->start[near[next] + 1]; k++)
                if (seen_from[up->node[k]] != low) {
                    seen_from[up->node[k]] = low;
                    near[count++] = up->node[k];
                }
    return count;
}

void find_rules(Context *ctx, Poset *poset, Skeleton *skeleton) {
    int *near = NEW(ctx, int, skeleton->count), *seen_from = mem_ints(ctx, skeleton->count, NONE);
    EdgeVector successions = {0}; // of two covers that make an interval
    const int *rising =
        fill_buckets(ctx, NULL, skeleton->count, skeleton->level, skeleton->count).items;
    for (int i = 0; i < skeleton->count; i++) {
        int low = rising[i], count = list_near(skeleton, low, near, seen_from);
        for (int k = 1 + degree(&skeleton->graph.up, low); k < count; k++) {
            Edge ends = {low, near[k]};
            Ways in = ways_within(ctx, poset, skeleton, ends, false);
            Ways out = in.count < 3 ? ways_within(ctx, poset, skeleton, ends, true) : (Ways){0};
            if (in.count != out.count)
                continue;
            if (in.count == 1 && in.element[0] == out.element[0])
                PUSH(ctx, &successions, (Edge){in.cover[0], out.cover[0]});
            else if (in.count == 2 && in.element[0] == out.element[0] &&
                     in.element[1] == out.element[1])
                PUSH(ctx, &skeleton->squares,
                     (Rule){low, in.element[0], in.element[1], ends.upper});
            else if (in.count == 2)
                add_hexagon(ctx, poset, skeleton, ends, in, out);
        }
    }
    add_straights(ctx, skeleton, &successions);
}
