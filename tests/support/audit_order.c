// Whether the tracks of a figure show the order, and whether its ranks stand level.
#include "support/audit.h"

#include <string.h>

#define LEVEL_TOLERANCE 0.05

typedef struct {
    Context *ctx;
    const Figure *figure;
    Document *truth;
    int count;
    int *node_of, *element_of;
    BitMatrix above, covers; // by element
    Graph graph;             // of the figure
} OrderAudit;

static bool match_names(OrderAudit *order) {
    int matched = 0;
    for (int node = 0; node < order->figure->nodes.count; node++) {
        const char *name = order->figure->nodes.items[node].name;
        if (!name)
            continue;
        int element = 0;
        while (element < order->count &&
               strcmp(order->truth->elements[element].name.text, name) != 0)
            element++;
        if (element == order->count || order->node_of[element] != NONE)
            return false;
        order->node_of[element] = node;
        order->element_of[node] = element;
        matched++;
    }
    return matched == order->count;
}

static void find_covers_by_definition(OrderAudit *order) {
    for (int a = 0; a < order->count; a++)
        for (int b = 0; b < order->count; b++)
            if (poset_less(order->ctx, &order->truth->poset, a, b))
                bits_add(matrix_row(&order->above, a), b);
    for (int a = 0; a < order->count; a++) {
        const Word *above = matrix_row(&order->above, a);
        Word *covers = matrix_row(&order->covers, a);
        bits_unite(covers, above, order->above.words);
        for (int between = 0; between < order->count; between++)
            for (int w = 0; bits_has(above, between) && w < order->above.words; w++)
                covers[w] &= ~matrix_row(&order->above, between)[w];
    }
}

static Graph figure_graph(Context *ctx, const Figure *figure) {
    Edge *edges = NEW(ctx, Edge, figure->segments.count);
    for (int s = 0; s < figure->segments.count; s++)
        edges[s] = figure->segments.items[s].ends;
    return graph_new(ctx, figure->nodes.count, edges, figure->segments.count);
}

// Sets reached[node] to `element` for every node at the end of a track from it.
static void follow_tracks(const OrderAudit *order, int element, int *reached, int *queue) {
    const Adjacency *up = &order->graph.up;
    queue[0] = order->node_of[element];
    for (int head = 0, tail = 1; head < tail; head++)
        for (int k = up->start[queue[head]]; k < up->start[queue[head] + 1]; k++) {
            int next = up->node[k];
            if (reached[next] != element && order->element_of[next] == NONE)
                queue[tail++] = next;
            reached[next] = element;
        }
}

static void audit_tracks(const OrderAudit *order, Audit *audit) {
    const Element *elements = order->truth->elements;
    int *reached = mem_ints(order->ctx, order->graph.count, NONE);
    int *queue = NEW(order->ctx, int, order->graph.count);
    for (int a = 0; a < order->count; a++) {
        follow_tracks(order, a, reached, queue);
        for (int b = 0; b < order->count; b++) {
            bool tracked = reached[order->node_of[b]] == a;
            if (tracked && !bits_has(matrix_row(&order->above, a), b))
                audit_fault(audit, "a track claims %s < %s", elements[a].name.text,
                            elements[b].name.text);
            if (!tracked && bits_has(matrix_row(&order->covers, a), b))
                audit_fault(audit, "the cover %s < %s has no track", elements[a].name.text,
                            elements[b].name.text);
        }
    }
}

static void audit_segments(const OrderAudit *order, Audit *audit) {
    for (int s = 0; s < order->figure->segments.count; s++) {
        Edge ends = order->figure->segments.items[s].ends;
        int a = order->element_of[ends.lower], b = order->element_of[ends.upper];
        if (a != NONE && b != NONE && !bits_has(matrix_row(&order->covers, a), b))
            audit_fault(audit, "segment %d joins elements that are no cover", s);
    }
    for (int node = 0; node < order->graph.count; node++)
        if (order->element_of[node] == NONE &&
            (degree(&order->graph.up, node) < 2 || degree(&order->graph.down, node) < 2))
            audit_fault(audit, "junction %d has fewer than two segments on one side", node);
}

static int rank_step(const OrderAudit *order, int a, int b) {
    return bits_has(matrix_row(&order->covers, a), b) - bits_has(matrix_row(&order->covers, b), a);
}

static double height_of(const OrderAudit *order, int element) {
    return order->figure->nodes.items[order->node_of[element]].place.y;
}

static Answer ranks_aligned(const OrderAudit *order) {
    int *root = mem_ints(order->ctx, order->count, NONE);
    int *rank = NEW(order->ctx, int, order->count), *queue = NEW(order->ctx, int, order->count);
    for (int first = 0; first < order->count; first++) {
        if (root[first] != NONE)
            continue;
        root[first] = queue[0] = first;
        for (int head = 0, tail = 1; head < tail; head++)
            for (int a = queue[head], b = 0; b < order->count; b++)
                if (rank_step(order, a, b) != 0 && root[b] == NONE) {
                    root[b] = first;
                    rank[b] = rank[a] + rank_step(order, a, b);
                    queue[tail++] = b;
                }
    }
    Answer aligned = ANSWER_YES;
    for (int a = 0; a < order->count; a++)
        for (int b = 0; b < order->count; b++) {
            if (rank_step(order, a, b) > 0 && rank[b] != rank[a] + 1)
                return ANSWER_UNKNOWN;
            if (root[a] == root[b] && rank[a] == rank[b] &&
                fabs(height_of(order, a) - height_of(order, b)) > LEVEL_TOLERANCE)
                aligned = ANSWER_NO;
        }
    return aligned;
}

void audit_order(Context *ctx, const Figure *figure, Document *truth, Audit *audit) {
    int count = truth->poset.count;
    OrderAudit order = {ctx,
                        figure,
                        truth,
                        count,
                        mem_ints(ctx, count, NONE),
                        mem_ints(ctx, figure->nodes.count, NONE),
                        matrix_new(ctx, count, count),
                        matrix_new(ctx, count, count),
                        figure_graph(ctx, figure)};
    if (!match_names(&order)) {
        audit_fault(audit, "the elements are not those of the order");
        return;
    }
    find_covers_by_definition(&order);
    audit_tracks(&order, audit);
    audit_segments(&order, audit);
    audit->ranks_aligned = ranks_aligned(&order);
}
