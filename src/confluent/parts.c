// Modular decomposition into two-dimensional parts. A part's diagram, with a top and bottom added,
// is a planar st-graph, so a depth-first search that keeps left tells what is left of what.
#include "confluent/parts.h"

#include "base/bounds.h"
#include "base/sort.h"
#include "confluent/best_realizer.h"

#define FREE ((Standing){NONE, 0})

static int add_node(Context *ctx, Embedding *embedding, Standing standing) {
    PUSH(ctx, &embedding->nodes, standing);
    return embedding->diagram.node_count++;
}

static void add_segment(Context *ctx, Embedding *embedding, Edge segment, Standing standing) {
    PUSH(ctx, &embedding->diagram.segments, segment);
    PUSH(ctx, &embedding->segments, standing);
}

static Embedding bare_elements(Context *ctx, int count) {
    Embedding embedding = {.diagram = {.element_count = count}};
    for (int v = 0; v < count; v++)
        add_node(ctx, &embedding, FREE);
    return embedding;
}

// The diagram with a node below all and a node above all, and each node's upper neighbours listed
// from left to right.
static Graph bounded_graph(Context *ctx, const Diagram *diagram) {
    int bottom = diagram->node_count, top = bottom + 1;
    EdgeVector edges = {0};
    bool *has_lower = NEW(ctx, bool, bottom), *has_upper = NEW(ctx, bool, bottom);
    for (int s = 0; s < diagram->segments.count; s++) {
        Edge segment = diagram->segments.items[s];
        has_lower[segment.upper] = has_upper[segment.lower] = true;
        PUSH(ctx, &edges, segment);
    }
    for (int v = 0; v < bottom; v++) {
        if (!has_lower[v])
            PUSH(ctx, &edges, (Edge){bottom, v});
        if (!has_upper[v])
            PUSH(ctx, &edges, (Edge){v, top});
    }
    Graph graph = graph_new(ctx, top + 1, edges.items, edges.count);
    double *column = NEW(ctx, double, top + 1);
    for (int v = 0; v < bottom; v++)
        column[v] = diagram->grid[v].i;
    for (int v = 0; v <= bottom; v++)
        sort_by_key(ctx, graph.up.node + graph.up.start[v], degree(&graph.up, v), column);
    return graph;
}

// A walk that always takes the leftmost way up meets what is on the left first. `node` maps the
// graph's nodes to the embedding's.
static void copy_left_first(Context *ctx, const Graph *graph, const int *node, int part,
                            Embedding *inner) {
    int *stack = NEW(ctx, int, graph->count), *taken = NEW(ctx, int, graph->count);
    int bottom = graph->count - 2, top = bottom + 1, turn = 0;
    stack[0] = bottom;
    for (int depth = 1; depth > 0;) {
        int v = stack[depth - 1];
        if (taken[v] == degree(&graph->up, v)) {
            depth--;
            continue;
        }
        int w = graph->up.node[graph->up.start[v] + taken[v]++];
        if (node[v] != node[w])
            add_segment(ctx, inner, (Edge){node[v], node[w]}, (Standing){part, turn++});
        if (w != top && taken[w] == 0) {
            inner->nodes.items[node[w]] = (Standing){part, turn++};
            stack[depth++] = w;
        }
    }
}

static int gateway(Context *ctx, const Adjacency *side, int end, const int *node,
                   Embedding *inner) {
    return degree(side, end) == 1 ? node[side->node[side->start[end]]] : add_node(ctx, inner, FREE);
}

static bool add_part(Context *ctx, Poset *poset, const int *members, const int *level, int part,
                     Parts *parts) {
    int count = poset->count;
    int *member_level = NEW(ctx, int, count);
    for (int i = 0; i < count; i++)
        member_level[i] = level[members[i]];
    Realizer realizer = best_realizer(ctx, poset, member_level);
    Diagram diagram;
    if (!diagram_from_realizer(ctx, count, &realizer, &diagram))
        return false;
    Graph graph = bounded_graph(ctx, &diagram);
    int *node = NEW(ctx, int, graph.count);
    int bottom = diagram.node_count, top = bottom + 1;
    for (int v = 0; v < bottom; v++)
        node[v] = v < count ? members[v] : add_node(ctx, &parts->inner, FREE);
    parts->entry[part] = node[bottom] = gateway(ctx, &graph.up, bottom, node, &parts->inner);
    parts->exit[part] = node[top] = gateway(ctx, &graph.down, top, node, &parts->inner);
    copy_left_first(ctx, &graph, node, part, &parts->inner);
    return true;
}

bool split_into_parts(Context *ctx, Poset *poset, const int *level, Parts *parts) {
    int count = poset->count;
    int *module = NEW(ctx, int, count);
    bool planar = poset_realizer(ctx, poset) != NULL;
    int part_count = planar ? 1 : poset_planar_modules(ctx, poset, module);
    *parts = (Parts){.part_of = module, .inner = bare_elements(ctx, count)};
    parts->inner.part_count = part_count;
    parts->entry = NEW(ctx, int, part_count);
    parts->exit = NEW(ctx, int, part_count);
    if (planar)
        return add_part(ctx, poset, identity_order(ctx, count), level, 0, parts);

    Edge *membership = NEW(ctx, Edge, count);
    for (int v = 0; v < count; v++)
        membership[v] = (Edge){module[v], v};
    Adjacency members = graph_new(ctx, count, membership, count).up;
    int *delegates = NEW(ctx, int, part_count);
    for (int part = 0; part < part_count; part++) {
        const int *own = members.node + members.start[part];
        delegates[part] = parts->entry[part] = parts->exit[part] = own[0];
        if (degree(&members, part) == 1)
            continue;
        Poset induced = poset_induced(ctx, poset, own, degree(&members, part));
        if (!add_part(ctx, &induced, own, level, part, parts))
            return false;
    }
    parts->outline =
        part_count == count ? *poset : poset_induced(ctx, poset, delegates, part_count);
    return parts->inner.diagram.segments.count <= MAX_SEGMENTS;
}

// The parts' own nodes and then the outline's junctions, before idle junctions are taken out.
typedef struct {
    const Parts *parts;
    int *stand_in;  // the node that takes a node's segments: itself, another, or NONE
    bool *absorbed; // for each segment of the outline
    Edge *segments; // of the outline
} Assembly;

// A gateway junction with no segment on its outer side is dropped, and one with a single segment
// there gives way to the node at its far end.
static void bypass_gateway(Assembly *assembly, int gate, const Adjacency *outside, int part) {
    if (!is_junction(&assembly->parts->inner.diagram, gate) || degree(outside, part) > 1)
        return;
    if (degree(outside, part) == 0) {
        assembly->stand_in[gate] = NONE;
        return;
    }
    int s = outside->edge[outside->start[part]];
    if (!assembly->absorbed[s])
        assembly->stand_in[gate] = assembly->segments[s].lower + assembly->segments[s].upper - gate;
    assembly->absorbed[s] = true;
}

Embedding assemble_parts(Context *ctx, const Parts *parts, const Diagram *outline) {
    const Embedding *inner = &parts->inner;
    int part_count = inner->part_count, outer_count = outline->segments.count;
    int shift = inner->diagram.node_count - part_count, total = outline->node_count + shift;
    Assembly assembly = {parts, identity_order(ctx, total), NEW(ctx, bool, outer_count),
                         NEW(ctx, Edge, outer_count)};
    for (int s = 0; s < outer_count; s++) {
        Edge ends = outline->segments.items[s];
        assembly.segments[s] =
            (Edge){ends.lower < part_count ? parts->exit[ends.lower] : ends.lower + shift,
                   ends.upper < part_count ? parts->entry[ends.upper] : ends.upper + shift};
    }
    Graph graph = graph_new(ctx, outline->node_count, outline->segments.items, outer_count);
    for (int part = 0; part < part_count; part++) {
        bypass_gateway(&assembly, parts->entry[part], &graph.down, part);
        bypass_gateway(&assembly, parts->exit[part], &graph.up, part);
    }

    Embedding whole = {.diagram = {.element_count = inner->diagram.element_count},
                       .part_count = part_count};
    int *number = NEW(ctx, int, total);
    for (int v = 0; v < total; v++)
        if (assembly.stand_in[v] == v)
            number[v] =
                add_node(ctx, &whole, v < inner->nodes.count ? inner->nodes.items[v] : FREE);
    for (int s = 0; s < inner->segments.count; s++) {
        int lower = assembly.stand_in[inner->diagram.segments.items[s].lower];
        int upper = assembly.stand_in[inner->diagram.segments.items[s].upper];
        if (lower != NONE && upper != NONE)
            add_segment(ctx, &whole, (Edge){number[lower], number[upper]},
                        inner->segments.items[s]);
    }
    for (int s = 0; s < outer_count; s++) {
        Edge ends = assembly.segments[s];
        if (!assembly.absorbed[s])
            add_segment(ctx, &whole, (Edge){number[ends.lower], number[ends.upper]}, FREE);
    }
    return whole;
}

Embedding embed_covers(Context *ctx, int count, const EdgeVector *covers) {
    Embedding embedding = bare_elements(ctx, count);
    for (int e = 0; e < covers->count; e++)
        add_segment(ctx, &embedding, covers->items[e], FREE);
    return embedding;
}
