// Crossing reduction. An order of dimension two arrives without crossings. Any other is searched in
// up to three ways, each giving a candidate: among the orders that are their own mirror images; on
// the rows as they are; and freely, with more junctions and with elements moving between levels.
#include "layout/layered/order/order.h"
#include "layout/effort.h"
#include "layout/score.h"

// The harder the figure, the longer its author will wait for it. The first arcs count twice, since
// a figure of that size can still be read.
static int64_t search_work(const Layers *layers) {
    double arcs = layers->arcs.count, crossings = (double)layers->crossings;
    double work = lesser(SMALL_WORK_PER_ARC * arcs * arcs, SEARCH_WORK) +
                  SEARCH_WORK_PER_ARC * arcs +
                  lesser(SEARCH_WORK_PER_CROSSING * crossings,
                         MOST_WORK_PER_ARC * (arcs + lesser(arcs, MOST_REBUILT_ARCS)));
    return (int64_t)lesser(work, MOST_SEARCH_WORK);
}

static Layers copy_order(Context *ctx, const Layers *layers) {
    Layers copy = *layers;
    copy.order = CLONE(ctx, int, layers->order, layers->count);
    copy.place = CLONE(ctx, int, layers->place, layers->count);
    return copy;
}

static Plan plan_of(Context *ctx, const Layers *layers) {
    bool symmetric = layers->component_count == 1 && symmetric_components(ctx, layers)[0];
    const Diagram *diagram = &layers->diagram;
    bool *curved = NEW(ctx, bool, diagram->segments.count);
    for (int s = 0; s < diagram->segments.count; s++) {
        Edge ends = diagram->segments.items[s];
        curved[s] = is_junction(diagram, ends.lower) || is_junction(diagram, ends.upper) ||
                    rise_of(layers, ends) > LONGEST_LINE;
    }
    double crossings = (double)layers->crossings,
           straight = (double)count_crossings(ctx, layers, curved);
    return (Plan){diagram->node_count - diagram->element_count, crossings,
                  1 - straight / greater(crossings, 1), symmetric};
}

// Drawing them takes time, and geometry seldom makes up for much.
static void drop_hopeless(Context *ctx, Orders *orders, bool small) {
    double least = INFINITY, *expected = NEW(ctx, double, orders->count);
    bool has_pattern = false;
    for (int k = 0; k < orders->count; k++)
        has_pattern |= shows_pattern(plan_of(ctx, &orders->items[k]));
    for (int k = 0; k < orders->count; k++) {
        const Layers *layers = &orders->items[k];
        double rise = 0;
        for (int s = 0; s < layers->diagram.segments.count; s++)
            rise += rise_of(layers, layers->diagram.segments.items[s]);
        expected[k] = plan_score(plan_of(ctx, layers), has_pattern) +
                      INK_COST * (LEVEL_GAP + ELEMENT_PITCH.comfortable) * rise;
        least = lesser(least, expected[k]);
    }
    int kept = 0;
    for (int k = 0; k < orders->count; k++)
        if (small ? expected[k] <= least * PROMISING + 1 : expected[k] == least && kept == 0)
            orders->items[kept++] = orders->items[k];
    orders->count = kept;
}

// Nodes need room to get round each other, but in a tangle the long segments cost more than that
// gains.
static int spare_levels(const Levelled *levelled, const Layers *swept) {
    if (levelled->levels.ranked || swept->arcs.count > MOST_REBUILT_ARCS)
        return 0;
    return 2 * swept->crossings > swept->diagram.segments.count ? 1 : SPARE_LEVELS;
}

// Returns whether it found an order without crossings.
static bool search_orders(Search *search, const Levelled *levelled, const Completion *completion,
                          const Layers *swept, int64_t work, Orders *orders) {
    Context *ctx = search->ctx;
    Layers found = copy_order(ctx, swept);
    if (find_mirrored_order(search, &found, work)) {
        PUSH(ctx, orders, found);
        work /= 2;
    }
    bool has_freedom = !levelled->levels.ranked || completion->count > swept->diagram.node_count;
    // Large figures nearly always gain from freedom, unless they have few crossings to begin with.
    if (found.crossings > 0 && (!has_freedom || swept->arcs.count <= MOST_COMPARED_ARCS ||
                                swept->crossings * ARCS_PER_RARE_CROSSING <= swept->arcs.count)) {
        int64_t on_rows = has_freedom ? share_of(work, SIDE_SHARE) : work;
        found = search_on_rows(search, swept, NULL, !levelled->levels.ranked, on_rows);
        PUSH(ctx, orders, found);
        work -= on_rows;
    }
    if (found.crossings > 0 && has_freedom) {
        found = search_freely(search, levelled, completion, spare_levels(levelled, swept), work);
        PUSH(ctx, orders, found);
    }
    return found.crossings == 0;
}

// The orders from number `first` on share the work.
static void follow_author(Search *search, const Problem *problem, Orders *orders, int first,
                          int64_t work) {
    for (int k = first; k < orders->count; k++) {
        follow_first_mention(search, &orders->items[k]);
        if (problem->nesting.depth > 0)
            gather_regions(search, problem, &orders->items[k]);
        if (has_placing(problem->placing))
            obey_placing(search, problem, &orders->items[k], work / (orders->count - first));
    }
}

Orders order_rows(Context *ctx, const Problem *problem, const Levelled *levelled) {
    Search search = {.ctx = ctx};
    Orders orders = {0};
    Layers swept = copy_order(ctx, &levelled->layers);
    if (swept.crossings != 0)
        sweep_rows(ctx, &swept);
    if (swept.crossings != 0 && swept.has_bends)
        swept.crossings = count_crossings(ctx, &swept, NULL);
    int64_t work = search_work(&swept);
    if (!swept.has_bends || swept.crossings == 0 || swept.arcs.count > MOST_SEARCHED_ARCS) {
        PUSH(ctx, &orders, swept);
        follow_author(&search, problem, &orders, 0, work);
        return orders;
    }
    Completion completion = {0};
    if (problem->edges != EDGES_STRAIGHT && swept.diagram.node_count <= MOST_NODES_FOR_CUTS)
        completion = complete_partly(ctx, &swept.diagram, MOST_CUTS);
    bool plane = false;
    for (Round round = {0}; !plane && next_round(problem, &round);) {
        int first = orders.count;
        search.random = round.random;
        plane = search_orders(&search, levelled, &completion, &swept, work * round.size, &orders);
        follow_author(&search, problem, &orders, first, work * round.size);
    }
    if (orders.count > 1)
        drop_hopeless(ctx, &orders, swept.arcs.count <= MOST_COMPARED_ARCS);
    return orders;
}
