// The course of the search above dimension two. It starts with room to spare between the levels,
// so that nodes can pass each other, finds few crossings, and then settles and tidies the result.
#include "base/sort.h"
#include "layout/layered/order/recreate.h"
#include "layout/score.h"

#include <assert.h>

// A component that is one part has no crossing, and keeps the drawing that its realizer gave it.
static bool *find_frozen(Context *ctx, const Layers *layers, int count) {
    bool *loose = NEW(ctx, bool, layers->component_count), *frozen = NEW(ctx, bool, count);
    for (int s = 0; s < layers->diagram.segments.count; s++)
        loose[layers->component[layers->diagram.segments.items[s].lower]] |=
            layers->segment_standing[s].part == NONE;
    for (int v = 0; v < layers->diagram.node_count; v++)
        frozen[v] = !loose[layers->component[v]];
    return frozen;
}

static Recreator new_recreator(Search *search, const Layers *layers, const Completion *completion) {
    Context *ctx = search->ctx;
    int nodes = layers->diagram.node_count, count = completion ? completion->count : nodes;
    Recreator own = {.board = board_from_layers(search, layers, count - nodes),
                     .frozen = find_frozen(ctx, layers, count),
                     .completion = completion,
                     .junction_cost = SEARCH_JUNCTION_COST,
                     .bound = {NEW(ctx, int, count), NEW(ctx, int, count)}};
    double *height = NEW(ctx, double, count);
    for (int v = 0; v < count; v++) {
        height[v] = completion
                        ? bits_count(matrix_row(&completion->below, v), completion->below.words)
                        : layers->row[v];
        if (completion && v >= layers->diagram.element_count &&
            (v >= nodes || (layers->standing[v].part == NONE && !own.frozen[v])))
            PUSH(ctx, &own.optional, v);
    }
    int *rising = identity_order(ctx, count);
    sort_by_key(ctx, rising, count, height);
    own.rising = rising;
    own.depth = list_places(ctx, rising, count);
    own.in_use = completion ? NEW(ctx, Word, completion->above.words) : NULL;
    for (int v = 0; completion && v < nodes; v++)
        bits_add(own.in_use, v);
    return own;
}

static void sift_with_gravity(Recreator *own, int gravity, int64_t end) {
    own->inserter.gravity = gravity;
    sift(own, gravity >= 0, own->board.row_count, end);
    own->inserter.gravity = 0;
}

// Everything sinks as far as it can without a new crossing, and the rows over it are closed. Then
// nodes rise and sink in turn to where their segments are shortest.
static void settle_rows(Recreator *own, bool *is_level, int64_t end) {
    int row_cost = own->inserter.row_cost;
    own->inserter.row_cost = 0;
    sift_with_gravity(own, row_cost, end);
    own->inserter.row_cost = row_cost;
    for (int r = own->board.row_count - 1; own->board.size[r] == 0; r--)
        is_level[r] = false;
    sift_with_gravity(own, -row_cost / 2, end);
    sift_with_gravity(own, row_cost / 2, end);
}

// Among the orders with as few crossings, one whose arcs run least sideways.
static Layers tidied(Recreator *own, const Layers *like, int64_t work) {
    Search *search = own->board.search;
    int64_t end = search->work + work;
    own->inserter.tidy = true;
    for (int pass = 0; pass < TIDYING_PASSES; pass++)
        sift(own, pass % 2, own->reach, end);
    Band all = board_runs(&own->board);
    own->run_cost = (RUN_WORTH + RUN_PERCENT / 100.0 * (double)all.tangle) /
                    (double)(all.run + own->board.arc_count + 1);
    resume(own);
    improve(own, end - search->work, false);
    own->inserter.tidy = false;
    own->run_cost = 0;
    Layers layers = layers_from_board(&own->board, like);
    layers.crossings = measure_tangle(search, &layers).crossings;
    return layers;
}

static void untangle(Recreator *own, int64_t work) {
    Search *search = own->board.search;
    int64_t start = search->work;
    resume(own);
    for (int k = 0; k < REBUILDS && own->board.arc_count <= MOST_REBUILT_ARCS &&
                    search->work < start + work / 5 && board_tangle(&own->board) > 0;
         k++)
        rebuild(own, 0);
    for (int pass = 0; pass < FIRST_SIFTS; pass++)
        sift(own, pass % 2, own->reach, start + work);
    try_junctions(own, false, 0, search->work + work / 3);
    improve(own, start + work - search->work, true);
    try_junctions(own, true, 0, search->work + work / 8);
}

static void start_afresh(Recreator *own, int64_t work) {
    Board first = {0};
    copy_board(&first, &own->board);
    int64_t cost = own->cost;
    rebuild(own, PART_CROSSING_COST / 2);
    improve(own, work, true);
    if (own->cost > cost)
        copy_board(&own->board, &first);
    resume(own);
}

static double board_score(Board *board) {
    return plan_score(
        (Plan){board->junction_count, (double)board_tangle(board) / CROSSING_COST, 0, false},
        false);
}

// For each cut, the highest element below it.
static bool *elements_under_cuts(Context *ctx, const Completion *completion, const Diagram *diagram,
                                 const int *level) {
    bool *under = NEW(ctx, bool, diagram->element_count);
    for (int cut = diagram->node_count; cut < completion->count; cut++) {
        int highest = NONE;
        for (int e = 0; e < diagram->element_count; e++)
            if (bits_has(matrix_row(&completion->below, cut), e) &&
                (highest == NONE || level[e] > level[highest]))
                highest = e;
        under[highest] = true;
    }
    return under;
}

// A few junctions may not be worth the gaps that they bring to every crossing.
static void try_without_junctions(Recreator *own, int64_t work) {
    int optional = 0;
    for (int k = 0; k < own->optional.count; k++)
        optional += is_standing(&own->board, own->optional.items[k]);
    if (optional == 0 || optional > FEW_JUNCTIONS)
        return;
    Board with_junctions = {0};
    copy_board(&with_junctions, &own->board);
    try_junctions(own, true, PART_CROSSING_COST / 2, own->board.search->work + work);
    improve(own, work, false);
    if (board_score(&own->board) > board_score(&with_junctions))
        copy_board(&own->board, &with_junctions);
    resume(own);
}

Layers search_freely(Search *search, const Levelled *levelled, const Completion *completion,
                     int spare, int64_t work) {
    Context *ctx = search->ctx;
    const Levels *levels = &levelled->levels;
    // Large junctions often pay only together, so the search starts with them all.
    Embedding embedding = completion->large > levelled->embedding.diagram.node_count
                              ? with_large_cuts(ctx, completion, &levelled->embedding)
                              : levelled->embedding;
    const Diagram *diagram = &embedding.diagram;
    bool *is_level;
    Rows rows =
        spacious_rows(ctx, diagram, levels, spare,
                      elements_under_cuts(ctx, completion, diagram, levels->whole), &is_level);
    Layers layers = build_layers(ctx, &embedding, &rows, true);
    sweep_rows(search, &layers, FIRST_SWEEPS);
    int level_count = 0;
    for (int r = 0; r < rows.count; r++)
        level_count += is_level[r];
    assert(level_count > 0);

    Recreator own = new_recreator(search, &layers,
                                  completion->count > diagram->element_count ? completion : NULL);
    own.keeps_level = levels->fixed;
    own.inserter.is_level = is_level;
    own.inserter.row_cost = ROAMING_LEVEL_COST * level_count / rows.count;
    own.reach = (REACH * rows.count + level_count - 1) / level_count;
    untangle(&own, work * (100 - SETTLED_PERCENT - TIDYING_PERCENT) / 100);
    // With a drawing free of crossings in reach, it is worth starting afresh.
    for (int k = 0; k < SECOND_TRIES && board_tangle(&own.board) > 0 &&
                    board_tangle(&own.board) <= (int64_t)NEARLY_PLANAR * CROSSING_COST;
         k++)
        start_afresh(&own, work / 3);
    if (!levels->ranked) {
        settle_rows(&own, is_level, search->work + work / 4);
        // In a tangle, a long segment is harder to follow than the crossings that it saves.
        int64_t tangled =
            TANGLED_PERCENT * board_tangle(&own.board) / 100 / diagram->segments.count;
        own.inserter.row_cost = (int)((LEVEL_COST + tangled) * level_count / rows.count);
        resume(&own);
    }
    improve(&own, work * SETTLED_PERCENT / 100, true);
    try_without_junctions(&own, work / 12);
    return tidied(&own, &layers, work * TIDYING_PERCENT / 100);
}

Layers search_on_rows(Search *search, const Layers *layers, const int *rank, bool direct,
                      int64_t work) {
    Context *ctx = search->ctx;
    // The ranks win over the parts, which may now cross themselves.
    Layers partless = *layers;
    Standing *none = NEW(ctx, Standing, layers->diagram.segments.count);
    for (int s = 0; s < layers->diagram.segments.count; s++)
        none[s].part = NONE;
    partless.segment_standing = rank ? none : layers->segment_standing;
    Recreator own = new_recreator(search, &partless, NULL);
    bool *always = NEW(ctx, bool, max_int(layers->rows.count, layers->diagram.element_count));
    for (int k = 0; k < max_int(layers->rows.count, layers->diagram.element_count); k++)
        always[k] = true;
    own.keeps_level = own.inserter.is_level = always;
    own.inserter.rank = rank;
    int64_t tidying = direct ? work / 2 : work * TIDYING_PERCENT / 100;
    untangle(&own, work - tidying);
    own.inserter.detour_cost = direct ? ROUNDABOUT_COST : 0;
    resume(&own);
    Layers result = tidied(&own, layers, tidying);
    if (result.rows.count == layers->rows.count)
        result.rows.share = layers->rows.share;
    return result;
}
