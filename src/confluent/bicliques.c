// Junctions as bicliques, and back.
#include "confluent/diagram.h"

#include "base/bounds.h"
#include "base/sort.h"
#include <string.h>

static bool is_beyond(Context *ctx, Poset *poset, int element, int other, bool upward) {
    return upward ? poset_less(ctx, poset, other, element) : poset_less(ctx, poset, element, other);
}

// Of the elements that tracks lead to from the junction, those that lie beyond no other.
static IntVector nearest_elements(Context *ctx, Poset *poset, const Graph *graph, int junction,
                                  bool upward, int *seen_from) {
    const Adjacency *side = upward ? &graph->up : &graph->down;
    IntVector reached = {0}, nearest = {0};
    PUSH(ctx, &reached, junction);
    for (int head = 0; head < reached.count; head++) {
        int node = reached.items[head];
        for (int k = side->start[node]; node >= poset->count && k < side->start[node + 1]; k++)
            if (seen_from[side->node[k]] != junction) {
                seen_from[side->node[k]] = junction;
                PUSH(ctx, &reached, side->node[k]);
            }
    }
    sort_ints(reached.items, reached.count);
    for (int k = 0; reached.items[k] < poset->count; k++) {
        int other = 0;
        while (reached.items[other] < poset->count &&
               !is_beyond(ctx, poset, reached.items[k], reached.items[other], upward))
            other++;
        if (reached.items[other] >= poset->count)
            PUSH(ctx, &nearest, reached.items[k]);
    }
    mem_free(ctx, reached.items);
    return nearest;
}

Bicliques list_bicliques(Context *ctx, Poset *poset, const Diagram *diagram) {
    Graph graph =
        graph_new(ctx, diagram->node_count, diagram->segments.items, diagram->segments.count);
    int *seen_from = mem_ints(ctx, diagram->node_count, NONE);
    Bicliques junctions = {0};
    for (int j = diagram->element_count; j < diagram->node_count; j++) {
        IntVector lower = nearest_elements(ctx, poset, &graph, j, false, seen_from);
        PUSH(ctx, &junctions,
             (Biclique){lower, nearest_elements(ctx, poset, &graph, j, true, seen_from)});
    }
    graph_free(ctx, &graph);
    return junctions;
}

bool same_members(const IntVector *a, const IntVector *b) {
    return a->count == b->count && memcmp(a->items, b->items, (size_t)a->count * sizeof(int)) == 0;
}

bool same_biclique(const Biclique *a, const Biclique *b) {
    return same_members(&a->lower, &b->lower) && same_members(&a->upper, &b->upper);
}

bool all_beyond(Context *ctx, Poset *poset, const IntVector *members, const IntVector *bounds,
                bool upward) {
    for (int m = 0; m < members->count; m++) {
        int k = 0;
        while (k < bounds->count && members->items[m] != bounds->items[k] &&
               !is_beyond(ctx, poset, members->items[m], bounds->items[k], upward))
            k++;
        if (k == bounds->count)
            return false;
    }
    return true;
}

bool diagram_from_bicliques(Context *ctx, Poset *poset, const Bicliques *junctions,
                            Diagram *diagram) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    int count = poset->count, nodes = count + junctions->count;
    if (!covers || (junctions->count > 0 && nodes > MAX_RELATION_ELEMENTS))
        return false;
    EdgeVector relations = {CLONE(ctx, Edge, covers->items, covers->count), covers->count,
                            covers->count};
    for (int j = 0; j < junctions->count; j++) {
        const Biclique *junction = &junctions->items[j];
        for (int k = 0; k < junction->lower.count; k++)
            PUSH(ctx, &relations, (Edge){junction->lower.items[k], count + j});
        for (int k = 0; k < junction->upper.count; k++)
            PUSH(ctx, &relations, (Edge){count + j, junction->upper.items[k]});
        for (int k = 0; k < junctions->count; k++)
            if (k != j &&
                all_beyond(ctx, poset, &junction->lower, &junctions->items[k].lower, false) &&
                all_beyond(ctx, poset, &junctions->items[k].upper, &junction->upper, true))
                PUSH(ctx, &relations, (Edge){count + j, count + k});
    }
    Poset extended;
    if (junctions->count == 0)
        covers = &relations;
    else if (!poset_from_relations(ctx, nodes, 0, &relations, &extended, &(IntVector){0}) ||
             !(covers = poset_covers(ctx, &extended)))
        return false;
    *diagram = (Diagram){count, nodes, *covers, NULL};
    return true;
}
