// Layer assignment. Elements stand at their ranks or, without ranks, where their segments are
// shortest. The order is split into its parts, and each part gets the junctions of its
// crossing-free diagram, which stays free of crossings on any rows that rise.
#include "layout/layered/levels/levels.h"

#include "base/bounds.h"
#include "confluent/parts.h"

// A figure with so many covers can only be drawn with junctions, and to build its layers without
// them would take more than all the rest. Junctions of parts could be left with one segment.
static void bundle_if_dense(Context *ctx, Embedding *embedding) {
    const Diagram *diagram = &embedding->diagram;
    if (diagram->segments.count <
            max_int(LEAST_BUNDLED_SEGMENTS, BUNDLED_DEGREE * diagram->node_count) ||
        diagram->node_count > MOST_NODES_FOR_CUTS || has_junctions(diagram))
        return;
    Completion completion = complete_partly(ctx, diagram, MOST_BUNDLES);
    Embedding bundled = with_large_cuts(ctx, &completion, embedding);
    FREE_EACH(ctx, embedding->diagram.segments.items, embedding->segments.items);
    *embedding = bundled;
}

bool assign_to_rows(Context *ctx, const Problem *problem, Levelled *levelled) {
    Poset *poset = problem->poset;
    bool straight = problem->edges == EDGES_STRAIGHT;
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers && (straight || has_placing(problem->placing)))
        return false;
    Levels *levels = &levelled->levels;
    // An order with too many covers to list may still have a small confluent diagram. It takes its
    // levels from that, below.
    int count = poset->count;
    if (!covers)
        *levels =
            (Levels){NEW(ctx, int, count), NEW(ctx, int, count), .fixed = NEW(ctx, bool, count)};
    else if (has_placing(problem->placing))
        *levels = demanded_levels(ctx, problem->placing, &(Diagram){count, count, *covers, NULL});
    else
        *levels = element_levels(ctx, &(Diagram){count, count, *covers, NULL});
    Embedding embedding;
    if (!embed_parts(ctx, poset, &embedding))
        return false;
    if (!straight && embedding.part_count > 1)
        bundle_if_dense(ctx, &embedding);
    bool confluent = has_junctions(&embedding.diagram);
    // Without ranks to keep to, an element is drawn toward its segments rather than its covers.
    if (!levels->ranked && confluent && !straight) {
        Levels drawn = element_levels(ctx, &embedding.diagram);
        for (int e = 0; e < poset->count; e++)
            if (!levels->fixed[e]) {
                levels->whole[e] = drawn.whole[e];
                levels->halves[e] = drawn.halves[e];
            }
        levels->ranked = drawn.ranked && !covers;
    }
    levels->may_pack = !levels->ranked && problem->rowsep == 0;
    bool planar = embedding.part_count == 1 && !(confluent && straight);
    levelled->embedding = embedding;
    if (confluent && straight) {
        levelled->embedding = embed_covers(ctx, poset->count, covers);
        // The parts' own order is the start from which the covers are untangled.
        levelled->embedding.nodes = embedding.nodes;
    }
    const Diagram *diagram = &levelled->embedding.diagram;
    Rows rows = assign_rows(ctx, diagram, levels);
    bool with_bends = count_bends(diagram, &rows) <= (planar ? MAX_SEGMENTS : MOST_FREE_BENDS);
    levelled->layers = build_layers(ctx, &levelled->embedding, &rows, with_bends);
    if (planar)
        levelled->layers.crossings = 0;
    return with_bends || !planar;
}
