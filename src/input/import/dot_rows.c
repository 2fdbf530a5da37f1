// rank=same as rows, and a ruler of bare labels beside the graph as their captions.
#include "input/import/dot.h"

#include "base/sort.h"

static void find_ranks(Dot *dot) {
    int count = dot->nodes.count, *rank = identity_order(dot->ctx, count);
    for (int i = 1; i < dot->graphs.count; i++) {
        Agraph_t *part = dot->graphs.items[i];
        if (dot_is(part, "rank", "same min max source sink"))
            for (Agnode_t *node = agfstnode(part); node; node = agnxtnode(part, node))
                join_classes(rank, (Edge){dot_node_number(node), dot_node_number(agfstnode(part))});
    }
    NameTable leaders = {0};
    for (int v = 0; v < count; v++) {
        DotNode *node = &dot->nodes.items[v];
        node->row = name_table_intern_list(dot->ctx, &leaders, (int[]){find_leader(rank, v)}, 1);
        if (node->row == dot->rows.count)
            PUSH(dot->ctx, &dot->rows,
                 (Alignment){.caption = {"_", NAME_UNLABELLED}, .at = node->at, .implied = true});
    }
}

// A ruler is two or more loose labels, tied across ranks, that share a rank with another node.
void find_dot_rows(Dot *dot) {
    Context *ctx = dot->ctx;
    DotNode *nodes = dot->nodes.items;
    int count = dot->nodes.count, *ruler = identity_order(ctx, count);
    bool *loose = NEW(ctx, bool, count), *peopled = NEW(ctx, bool, count);
    bool *tied = NEW(ctx, bool, count), *measures = NEW(ctx, bool, count);
    find_ranks(dot);
    for (Agnode_t *node = agfstnode(dot->graph); node; node = agnxtnode(dot->graph, node)) {
        int v = dot_node_number(node);
        loose[v] =
            (dot_is_bare_text(dot, node) || dot_is_invisible(node)) && !nodes[v].has_seen_edge;
        peopled[nodes[v].row] |= !loose[v];
        tied[v] = dot->edges.count == 0 && *dot_attribute(node, "color"); // GAP's trivial group
    }
    for (int i = 0; i < dot->edges.count; i++) {
        Agedge_t *edge = dot->edges.items[i];
        int v = dot_node_number(agtail(edge)), w = dot_node_number(aghead(edge));
        if (loose[v] && loose[w] && nodes[v].row != nodes[w].row) {
            tied[v] = tied[w] = true;
            join_classes(ruler, (Edge){v, w});
        }
    }
    for (int v = 0; v < count; v++)
        measures[find_leader(ruler, v)] |= loose[v] && tied[v] && peopled[nodes[v].row];
    for (int v = 0; v < count; v++)
        if ((nodes[v].in_ruler = measures[find_leader(ruler, v)]))
            dot->rows.items[nodes[v].row].at = nodes[v].at;
}
