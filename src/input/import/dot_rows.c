// rank=same as rows, and a ruler of bare labels beside the graph as their captions.
#include "input/import/dot.h"

// For each node, the number of its class under these ties. They are in the order of their first
// nodes.
static int *classes_of(const DotScene *scene, const EdgeVector *ties) {
    Graph graph = graph_new(scene->ctx, scene->file->nodes.texts.count, ties->items, ties->count);
    int *class = NEW(scene->ctx, int, graph.count);
    graph_components(scene->ctx, &graph, class);
    return class;
}

static int *find_ranks(const DotScene *scene) {
    EdgeVector ties = {0};
    for (int i = 1; i < scene->graphs.count; i++) {
        Agraph_t *part = scene->graphs.items[i];
        if (dot_is_among(dot_attribute(part, "rank"), "same min max source sink"))
            for (Agnode_t *node = agfstnode(part); node; node = agnxtnode(part, node))
                PUSH(scene->ctx, &ties,
                     (Edge){dot_node_number(agfstnode(part)), dot_node_number(node)});
    }
    return classes_of(scene, &ties);
}

// A ruler is two or more loose labels, tied across ranks, that share a rank with another node.
DotRanks dot_ranks(const DotScene *scene) {
    Context *ctx = scene->ctx;
    int count = scene->file->nodes.texts.count, *rank = find_ranks(scene);
    bool *loose = NEW(ctx, bool, count), *peopled = NEW(ctx, bool, count);
    EdgeVector ties = {0};
    for (Agnode_t *node = agfstnode(scene->graph); node; node = agnxtnode(scene->graph, node)) {
        int v = dot_node_number(node);
        loose[v] =
            (dot_is_bare_text(scene, node) || dot_is_invisible(node)) && !scene->has_seen_edge[v];
        peopled[rank[v]] |= !loose[v];
        if (loose[v] && scene->edges.count == 0 && *dot_attribute(node, "color"))
            PUSH(ctx, &ties, (Edge){v, v}); // GAP's trivial group
    }
    for (int i = 0; i < scene->edges.count; i++) {
        Agedge_t *edge = scene->edges.items[i];
        int v = dot_node_number(agtail(edge)), w = dot_node_number(aghead(edge));
        if (loose[v] && loose[w] && rank[v] != rank[w])
            PUSH(ctx, &ties, (Edge){v, w});
    }
    const int *ruler = classes_of(scene, &ties);
    bool *measures = NEW(ctx, bool, count), *in_ruler = NEW(ctx, bool, count);
    for (int i = 0; i < ties.count; i++) {
        Edge tie = ties.items[i];
        measures[ruler[tie.lower]] |= peopled[rank[tie.lower]] || peopled[rank[tie.upper]];
    }
    for (int v = 0; v < count; v++)
        in_ruler[v] = measures[ruler[v]];
    return (DotRanks){rank, in_ruler, NEW(ctx, Name, count)};
}

void add_dot_rows(const DotScene *scene, const DotRanks *ranks, const int *element_of,
                  Document *document) {
    Context *ctx = scene->ctx;
    int count = scene->file->nodes.texts.count, rank_count = 0;
    Alignment *rows = NEW(ctx, Alignment, count);
    for (int v = 0; v < count; v++) {
        Alignment *row = &rows[ranks->rank[v]];
        if (ranks->rank[v] == rank_count || ranks->in_ruler[v])
            row->at = dot_node_place(scene->file, v);
        rank_count = max_int(rank_count, ranks->rank[v] + 1);
        if (element_of[v] != NONE) {
            PUSH(ctx, &row->members, element_of[v]);
            PUSH(ctx, &row->turns, 0);
        }
    }
    for (int r = 0; r < rank_count; r++) {
        bool captioned = ranks->captions[r].form != NAME_UNLABELLED;
        rows[r].caption = captioned ? ranks->captions[r] : (Name){"_", NAME_UNLABELLED};
        rows[r].implied = true;
        if (rows[r].members.count > (captioned ? 0 : 1))
            PUSH(ctx, &document->placing.rows, rows[r]);
    }
    mem_free(ctx, rows);
}
