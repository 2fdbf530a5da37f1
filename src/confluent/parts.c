// Modular decomposition into two-dimensional parts. A part's diagram, with a top and bottom added,
// is a planar st-graph, so a depth-first search that keeps left tells what is left of what.
#include "confluent/parts.h"

#include "base/bounds.h"
#include "base/sort.h"

int embed_node(Context *ctx, Embedding *embedding, Standing standing) {
    PUSH(ctx, &embedding->nodes, standing);
    return embedding->diagram.node_count++;
}

void embed_segment(Context *ctx, Embedding *embedding, Edge segment, Standing standing) {
    PUSH(ctx, &embedding->diagram.segments, segment);
    PUSH(ctx, &embedding->segments, standing);
}

Embedding embed_covers(Context *ctx, int count, const EdgeVector *covers) {
    Embedding embedding = {.diagram = {.element_count = count}};
    for (int v = 0; v < count; v++)
        embed_node(ctx, &embedding, NO_STANDING);
    for (int e = 0; e < covers->count; e++)
        embed_segment(ctx, &embedding, covers->items[e], NO_STANDING);
    return embedding;
}

// Adds to the diagram a node below all and a node above all. The graph lists each node's upper
// neighbours from left to right.
static Graph bounded_graph(Context *ctx, Diagram *diagram) {
    int bottom = diagram->node_count, top = bottom + 1;
    EdgeVector *edges = &diagram->segments;
    bool *has_lower = NEW(ctx, bool, bottom), *has_upper = NEW(ctx, bool, bottom);
    double *column = NEW(ctx, double, top + 1);
    for (int s = 0; s < edges->count; s++)
        has_lower[edges->items[s].upper] = has_upper[edges->items[s].lower] = true;
    for (int v = 0; v < bottom; v++) {
        column[v] = diagram->grid[v].i;
        if (!has_lower[v])
            PUSH(ctx, edges, (Edge){bottom, v});
        if (!has_upper[v])
            PUSH(ctx, edges, (Edge){v, top});
    }
    Graph graph = graph_new(ctx, top + 1, edges->items, edges->count);
    for (int v = 0; v <= bottom; v++)
        sort_by_key(ctx, graph.up.node + graph.up.start[v], degree(&graph.up, v), column);
    return graph;
}

typedef struct {
    Graph graph; // of its bounded diagram; empty for a lone element of the outline
    int *node;   // in the embedding, for each node of the graph
    // The node through which all tracks come in, and that through which they leave: its only
    // minimal or maximal element, or a junction. NONE where a junction would have at most one
    // segment outside.
    int entry, exit;
} Part;

// `members` rise. The whole order keeps what it has derived.
static Poset *suborder(Context *ctx, Poset *poset, const int *members, int count) {
    if (count == poset->count)
        return poset;
    Poset induced = poset_induced(ctx, poset, members, count);
    return CLONE(ctx, Poset, &induced, 1);
}

// Finds the diagram of the order on `members`, and adds its junctions. `outside` counts its
// segments in the outline, below and above.
static bool add_junctions(Context *ctx, Poset *poset, const int *members, const int *outside,
                          Part *part, Embedding *embedding) {
    Realizer realizer = best_realizer(ctx, poset);
    Diagram diagram;
    if (!diagram_from_realizer(ctx, poset->count, &realizer, &diagram))
        return false;
    part->graph = bounded_graph(ctx, &diagram);
    part->node = NEW(ctx, int, part->graph.count);
    for (int v = 0; v < diagram.node_count; v++)
        part->node[v] = v < poset->count ? members[v] : embed_node(ctx, embedding, NO_STANDING);
    for (int side = 0, end = diagram.node_count; side < 2; side++, end++) {
        const Adjacency *inward = side ? &part->graph.down : &part->graph.up;
        if (degree(inward, end) == 1)
            part->node[end] = part->node[inward->node[inward->start[end]]];
        else
            part->node[end] = outside[side] > 1 ? embed_node(ctx, embedding, NO_STANDING) : NONE;
        *(side ? &part->exit : &part->entry) = part->node[end];
    }
    return true;
}

// A walk that always takes the leftmost way up meets what is on the left first.
static void add_segments(Context *ctx, const Part *part, int number, Embedding *embedding) {
    const Adjacency *up = &part->graph.up;
    const int *node = part->node;
    int *stack = NEW(ctx, int, part->graph.count), *taken = NEW(ctx, int, part->graph.count);
    int top = part->graph.count - 1, turn = 0;
    stack[0] = top - 1;
    for (int depth = 1; depth > 0;) {
        int v = stack[depth - 1];
        if (taken[v] == degree(up, v)) {
            depth--;
            continue;
        }
        int w = up->node[up->start[v] + taken[v]++];
        if (node[v] != node[w] && node[v] != NONE && node[w] != NONE)
            embed_segment(ctx, embedding, (Edge){node[v], node[w]}, (Standing){number, turn++});
        if (w != top && taken[w] == 0) {
            embedding->nodes.items[node[w]] = (Standing){number, turn++};
            stack[depth++] = w;
        }
    }
}

// A part without an entry or exit takes that of its only neighbour. The neighbour has one, or else
// the two would be one part.
static void join_parts(Context *ctx, Part *parts, const EdgeVector *outline, Embedding *embedding) {
    for (int s = 0; s < outline->count; s++) {
        Part *lower = &parts[outline->items[s].lower], *upper = &parts[outline->items[s].upper];
        if (upper->entry == NONE)
            upper->node[upper->graph.count - 2] = lower->exit;
        if (lower->exit == NONE)
            lower->node[lower->graph.count - 1] = upper->entry;
    }
    for (int p = 0; p < embedding->part_count; p++)
        if (parts[p].node)
            add_segments(ctx, &parts[p], p, embedding);
    for (int s = 0; s < outline->count; s++) {
        Edge ends = {parts[outline->items[s].lower].exit, parts[outline->items[s].upper].entry};
        if (ends.lower != NONE && ends.upper != NONE)
            embed_segment(ctx, embedding, ends, NO_STANDING);
    }
}

bool embed_parts(Context *ctx, Poset *poset, Embedding *embedding) {
    int count = poset->count, *part_of = NEW(ctx, int, count);
    *embedding = embed_covers(ctx, count, &(EdgeVector){0});
    int part_count = embedding->part_count = poset_planar_modules(ctx, poset, part_of);
    Buckets members = fill_buckets(ctx, NULL, count, part_of, part_count);
    int *delegates = NEW(ctx, int, part_count);
    for (int p = 0; p < part_count; p++)
        delegates[p] = members.items[members.start[p]];
    const EdgeVector *covers = poset_covers(ctx, suborder(ctx, poset, delegates, part_count));
    if (!covers)
        return false;
    Graph outline = graph_new(ctx, part_count, covers->items, covers->count);
    Part *parts = NEW(ctx, Part, part_count);
    for (int p = 0; p < part_count; p++) {
        const int *own = members.items + members.start[p];
        int size = members.start[p + 1] - members.start[p];
        int outside[] = {degree(&outline.down, p), degree(&outline.up, p)};
        parts[p] = (Part){.entry = own[0], .exit = own[0]};
        if (size > 1 && !add_junctions(ctx, suborder(ctx, poset, own, size), own, outside,
                                       &parts[p], embedding))
            return false;
    }
    graph_free(ctx, &outline);
    join_parts(ctx, parts, covers, embedding);
    return embedding->diagram.segments.count <= MAX_SEGMENTS;
}
