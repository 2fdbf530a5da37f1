#include "layout/layered/order/order.h"

#include "base/bounds.h"
#include "layout/additive/additive.h"
#include "layout/layered/order/junctions.h"
#include "layout/layered/order/mirror.h"
#include "layout/layered/order/tie_break.h"

enum {
    LEAST_WORK = 80000,
    MOST_WORK = 9000000,
    WORK_PER_SEGMENT = 3000,
    MOST_PAID_SEGMENTS = 20000
};

// It rises steeply with the elements, so that a small figure stays instant, up to a ceiling that
// grows only with the size of the diagram.
static int64_t search_work(const Diagram *diagram) {
    int64_t count = min_int(diagram->element_count, 100);
    int64_t cube = count * count * count, work = LEAST_WORK + cube * cube / 190;
    int64_t most = MOST_WORK +
                   WORK_PER_SEGMENT * (int64_t)min_int(diagram->segments.count, MOST_PAID_SEGMENTS);
    return work < most ? work : most;
}

static Layers layers_within(Context *ctx, const Embedding *embedding, const Levels *levels,
                            int64_t most_bends) {
    Rows rows = assign_rows(ctx, &embedding->diagram, levels);
    return build_layers(ctx, embedding, &rows,
                        count_bends(&embedding->diagram, &rows) <= most_bends);
}

static Diagram covers_diagram(const Poset *poset, const EdgeVector *covers) {
    return (Diagram){poset->count, poset->count, *covers, NULL};
}

// An order with too many covers to list may still have a small confluent diagram. Until that is
// known, it passes for one without ranks, all on level zero: no rows can be built from that.
static Levels levels_by_covers(Context *ctx, const Poset *poset, const EdgeVector *covers) {
    if (!covers)
        return (Levels){NEW(ctx, int, poset->count), NEW(ctx, int, poset->count), false};
    Diagram diagram = covers_diagram(poset, covers);
    return element_levels(ctx, &diagram);
}

// With the junctions that the parts need, and no others.
static bool embed_parts(Context *ctx, Parts *parts, Embedding *embedding) {
    Diagram outline = {1, 1, {0}, NULL};
    if (parts->inner.part_count > 1) {
        const EdgeVector *covers = poset_covers(ctx, &parts->outline);
        if (!covers)
            return false;
        outline = covers_diagram(&parts->outline, covers);
    }
    *embedding = assemble_parts(ctx, parts, &outline);
    return embedding->diagram.segments.count <= MAX_SEGMENTS;
}

// The parts' own order is the start from which the covers are untangled.
static void drop_junctions(Search *search, const EdgeVector *covers, const Levels *levels,
                           Layers *layers) {
    Embedding embedding = embed_covers(search->ctx, layers->diagram.element_count, covers);
    Layers confluent = *layers;
    *layers = layers_within(search->ctx, &embedding, levels, MOST_FREE_BENDS);
    imitate_order(search, layers, &confluent);
}

static void reduce_crossings(Search *search, Parts *parts, const Levels *levels, EdgeKind edges,
                             Layers *layers) {
    if (!layers->has_bends) {
        sweep_rows(search, layers, 4);
        return;
    }
    int64_t work = search_work(&layers->diagram);
    if (edges == EDGES_STRAIGHT || !choose_junctions(search, parts, levels, work, layers))
        untangle(search, layers, work);
    prefer_mirrored_order(search, layers, work / 4);
}

bool arrange(Context *ctx, Poset *poset, EdgeKind edges, Arrangement *arrangement) {
    Search search = {.ctx = ctx};
    Layers *layers = &arrangement->layers;
    const EdgeVector *covers = poset_covers(ctx, poset);
    if (!covers && edges == EDGES_STRAIGHT)
        return false;
    Levels levels = levels_by_covers(ctx, poset, covers);
    Parts parts;
    Embedding embedding;
    if (!split_into_parts(ctx, poset, levels.whole, &parts) ||
        !embed_parts(ctx, &parts, &embedding))
        return false;
    // Without ranks to keep to, an element is drawn toward its segments rather than its covers.
    if (!levels.ranked && edges != EDGES_STRAIGHT && has_junctions(&embedding.diagram)) {
        levels = element_levels(ctx, &embedding.diagram);
        levels.ranked &= !covers;
    }
    bool too_confluent = edges == EDGES_STRAIGHT && has_junctions(&embedding.diagram);
    arrangement->planar = embedding.part_count == 1 && !too_confluent;
    *layers = layers_within(ctx, &embedding, &levels,
                            arrangement->planar ? MAX_SEGMENTS : MOST_FREE_BENDS);
    if (arrangement->planar && !layers->has_bends)
        return false;
    if (too_confluent)
        drop_junctions(&search, covers, &levels, layers);
    arrangement->crossings = 0;
    arrangement->columns = layers->has_bends ? product_columns(&search, layers) : NULL;
    if (arrangement->columns)
        return true;
    if (!arrangement->planar)
        reduce_crossings(&search, &parts, &levels, edges, layers);
    follow_first_mention(&search, layers);
    if (!arrangement->planar && layers->has_bends)
        arrangement->crossings = measure_tangle(&search, layers).crossings;
    return true;
}
