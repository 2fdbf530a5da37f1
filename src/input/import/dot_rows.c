// rank=same as rows, and a ruler of bare labels beside the graph as their captions.
#include "input/import/dot.h"

#include "base/sort.h"

// In a forest of sets, the least member stands for its set.
static int leader(int *sets, int member) {
    while (sets[member] != member)
        member = sets[member] = sets[sets[member]];
    return member;
}

static void unite(int *sets, int a, int b) {
    a = leader(sets, a);
    b = leader(sets, b);
    sets[a > b ? a : b] = a > b ? b : a;
}

static int *find_ranks(const DotScene *scene) {
    int count = scene->file->nodes.texts.count, *rank = identity_order(scene->file->ctx, count);
    for (int i = 1; i < scene->graphs.count; i++) {
        Agraph_t *part = scene->graphs.items[i];
        if (!dot_is_among(dot_attribute(part, "rank"), "same min max source sink"))
            continue;
        for (Agnode_t *node = agfstnode(part); node; node = agnxtnode(part, node))
            unite(rank, dot_node_number(agfstnode(part)), dot_node_number(node));
    }
    for (int node = 0; node < count; node++)
        rank[node] = leader(rank, node);
    return rank;
}

bool dot_has_seen_edge(const DotScene *scene, Agnode_t *node) {
    for (Agedge_t *edge = agfstedge(scene->graph, node); edge;
         edge = agnxtedge(scene->graph, edge, node))
        if (dot_edge_is_seen(scene, edge))
            return true;
    return false;
}

// A ruler is two or more loose labels, tied across ranks, that share a rank with another node.
DotRanks dot_ranks(const DotScene *scene) {
    Context *ctx = scene->file->ctx;
    Agraph_t *graph = scene->graph;
    int count = scene->file->nodes.texts.count;
    DotRanks ranks = {find_ranks(scene), NEW(ctx, bool, count), NEW(ctx, Name, count)};
    bool *loose = NEW(ctx, bool, count), *peopled = NEW(ctx, bool, count);
    bool *tied = NEW(ctx, bool, count), *measures = NEW(ctx, bool, count);
    int *ruler = identity_order(ctx, count);
    bool edgeless = agnedges(graph) == 0; // it visits every node
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        int v = dot_node_number(node);
        loose[v] = (dot_is_bare_text(scene, node) || dot_is_invisible(node)) &&
                   !dot_has_seen_edge(scene, node);
        peopled[ranks.rank[v]] |= !loose[v];
        tied[v] = edgeless && *dot_attribute(node, "color"); // GAP's trivial group
    }
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            int v = dot_node_number(node), w = dot_node_number(aghead(edge));
            if (loose[v] && loose[w] && ranks.rank[v] != ranks.rank[w]) {
                tied[v] = tied[w] = true;
                unite(ruler, v, w);
            }
        }
    }
    for (int v = 0; v < count; v++)
        measures[leader(ruler, v)] |= loose[v] && tied[v] && peopled[ranks.rank[v]];
    for (int v = 0; v < count; v++)
        ranks.in_ruler[v] = measures[leader(ruler, v)];
    FREE_EACH(ctx, loose, peopled, tied, measures, ruler);
    return ranks;
}

void add_dot_rows(const DotScene *scene, const DotRanks *ranks, const int *element_of,
                  Document *document) {
    Context *ctx = scene->file->ctx;
    int count = scene->file->nodes.texts.count;
    Alignment *rows = NEW(ctx, Alignment, count);
    for (int v = 0; v < count; v++) {
        Alignment *row = &rows[ranks->rank[v]];
        if (v == ranks->rank[v] || ranks->in_ruler[v])
            row->at = dot_node_place(scene->file, v);
        if (element_of[v] != NONE) {
            PUSH(ctx, &row->members, element_of[v]);
            PUSH(ctx, &row->turns, 0);
        }
    }
    for (int v = 0; v < count; v++) {
        Alignment *row = &rows[v];
        bool captioned = ranks->captions[v].form != NAME_UNLABELLED;
        row->caption = captioned ? ranks->captions[v] : (Name){"_", NAME_UNLABELLED};
        row->implied = true;
        if (row->members.count > (captioned ? 0 : 1))
            PUSH(ctx, &document->placing.rows, *row);
    }
    mem_free(ctx, rows);
}
