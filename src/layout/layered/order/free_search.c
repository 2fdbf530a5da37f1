// The course of the search above dimension two. It starts with room to spare between the levels,
// so that nodes can pass each other, finds few crossings, and then settles and tidies the result.
#include "base/sort.h"
#include "layout/layered/order/board.h"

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

static int64_t side_end(const Recreator *recreator, int64_t work) {
    return recreator->board.search->work + share_of(work, SIDE_SHARE);
}

static Recreator new_recreator(Search *search, const Layers *layers, const Completion *completion) {
    Context *ctx = search->ctx;
    int nodes = layers->diagram.node_count, count = completion ? completion->count : nodes;
    Recreator recreator = {.board = board_from_layers(search, layers, count - nodes),
                           .frozen = find_frozen(ctx, layers, count),
                           .completion = completion,
                           .bound = {NEW(ctx, int, count), NEW(ctx, int, count)}};
    double *height = NEW(ctx, double, count);
    for (int v = 0; v < count; v++) {
        height[v] = completion
                        ? bits_count(matrix_row(&completion->below, v), completion->below.words)
                        : layers->row[v];
        if (completion && v >= layers->diagram.element_count &&
            (v >= nodes || (layers->standing[v].part == NONE && !recreator.frozen[v])))
            PUSH(ctx, &recreator.optional, v);
    }
    recreator.rising = order_by_key(ctx, count, height);
    recreator.depth = list_places(ctx, recreator.rising, count);
    recreator.in_use = completion ? NEW(ctx, Word, completion->above.words) : NULL;
    for (int v = 0; completion && v < nodes; v++)
        bits_add(recreator.in_use, v);
    return recreator;
}

static void sift_with_gravity(Recreator *recreator, int gravity, int64_t end) {
    recreator->inserter.gravity = gravity;
    sift(recreator, gravity >= 0, recreator->board.row_count, end);
    recreator->inserter.gravity = 0;
}

// Everything sinks as far as it can without a new crossing, and the rows over it are closed. Then
// nodes rise and sink in turn to where their segments are shortest.
static void settle_rows(Recreator *recreator, bool *is_level, int64_t end) {
    int row_cost = recreator->inserter.row_cost;
    recreator->inserter.row_cost = 0;
    sift_with_gravity(recreator, row_cost, end);
    recreator->inserter.row_cost = row_cost;
    for (int r = recreator->board.row_count - 1; recreator->board.size[r] == 0; r--)
        is_level[r] = false;
    sift_with_gravity(recreator, -row_cost / 2, end);
    sift_with_gravity(recreator, row_cost / 2, end);
}

// Among the orders with as few crossings, one whose arcs run least sideways.
static Layers tidied(Recreator *recreator, const Layers *like, int64_t work) {
    Search *search = recreator->board.search;
    int64_t end = search->work + work;
    recreator->inserter.tidy = true;
    sift(recreator, false, recreator->reach, end);
    sift(recreator, true, recreator->reach, end);
    // All the runs together are worth one crossing.
    recreator->run_cost =
        CROSSING_COST / (double)(sum_bands(&recreator->board).run + recreator->board.arc_count + 1);
    resume(recreator);
    improve(recreator, end - search->work, false);
    recreator->inserter.tidy = false;
    recreator->run_cost = 0;
    Layers layers = layers_from_board(&recreator->board, like);
    layers.crossings = count_crossings(search->ctx, &layers, NULL);
    return layers;
}

static void untangle(Recreator *recreator, int64_t work) {
    Search *search = recreator->board.search;
    int64_t end = search->work + work;
    resume(recreator);
    if (recreator->board.arc_count <= MOST_REBUILT_ARCS && sum_bands(&recreator->board).tangle > 0)
        rebuild(recreator, 0);
    sift(recreator, false, recreator->reach, end);
    sift(recreator, true, recreator->reach, end);
    try_junctions(recreator, false, 0, side_end(recreator, work));
    improve(recreator, end - search->work, true);
    try_junctions(recreator, true, 0, side_end(recreator, work));
}

static void start_afresh(Recreator *recreator, int64_t work) {
    Board first = {0};
    copy_board(&first, &recreator->board);
    int64_t cost = recreator->cost;
    rebuild(recreator, PART_CROSSING_COST / 2);
    improve(recreator, work, true);
    if (recreator->cost > cost)
        copy_board(&recreator->board, &first);
    resume(recreator);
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

// A few junctions must each pay their share of the gaps that they bring to every crossing.
static void drop_dear_junctions(Recreator *recreator, int64_t end) {
    int optional = 0;
    for (int k = 0; k < recreator->optional.count; k++)
        optional += is_standing(&recreator->board, recreator->optional.items[k]);
    int64_t gaps = share_of(sum_bands(&recreator->board).tangle, GAP_SURCHARGE);
    if (optional > 0 && optional <= FEW_JUNCTIONS && optional == recreator->board.junction_count)
        try_junctions(recreator, true, gaps / optional, end);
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
    sweep_rows(ctx, &layers);
    int level_count = 0;
    for (int r = 0; r < rows.count; r++)
        level_count += is_level[r];
    assert(level_count > 0);

    Recreator recreator = new_recreator(
        search, &layers, completion->count > diagram->element_count ? completion : NULL);
    recreator.keeps_level = levels->fixed;
    recreator.inserter.is_level = is_level;
    recreator.inserter.row_cost = LONG_WAY_COST * level_count / rows.count;
    recreator.reach = (REACH * rows.count + level_count - 1) / level_count;
    // Settling the levels and tidying the arcs divide one side share between them.
    int64_t finishing = share_of(work, SIDE_SHARE) / 2;
    untangle(&recreator, work - 2 * finishing);
    // With a drawing free of crossings in reach, it is worth starting afresh.
    for (int k = 0; k < SECOND_TRIES && sum_bands(&recreator.board).tangle > 0 &&
                    sum_bands(&recreator.board).tangle <= (int64_t)NEARLY_PLANAR * CROSSING_COST;
         k++)
        start_afresh(&recreator, share_of(work, SIDE_SHARE));
    if (!levels->ranked) {
        settle_rows(&recreator, is_level, side_end(&recreator, work));
        // In a tangle, a long segment is harder to follow than the crossings that it saves.
        int64_t tangled =
            TANGLED_PERCENT * sum_bands(&recreator.board).tangle / 100 / diagram->segments.count;
        recreator.inserter.row_cost = (int)((LEVEL_COST + tangled) * level_count / rows.count);
        resume(&recreator);
    }
    improve(&recreator, finishing, true);
    drop_dear_junctions(&recreator, search->work + finishing);
    return tidied(&recreator, &layers, finishing);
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
    Recreator recreator = new_recreator(search, &partless, NULL);
    recreator.inserter.rank = rank;
    int64_t tidying = direct ? work / 2 : share_of(work, SIDE_SHARE) / 2;
    untangle(&recreator, work - tidying);
    recreator.inserter.detour_cost = direct ? LONG_WAY_COST : 0;
    resume(&recreator);
    Layers result = tidied(&recreator, layers, tidying);
    if (result.rows.count == layers->rows.count)
        result.rows.share = layers->rows.share;
    return result;
}
