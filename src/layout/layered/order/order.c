// Crossing reduction. An order of dimension two arrives without crossings. Any other is searched in
// up to three ways, each giving a candidate: among the orders that are their own mirror images; on
// the rows as they are; and freely, with more junctions and with elements moving between levels.
#include "layout/layered/order/search.h"
#include "layout/score.h"

// The harder the figure, the longer its author will wait for it.
static int64_t search_work(const Layers *layers, bool ranked) {
    double arcs = layers->arcs.count, crossings = (double)layers->crossings;
    double work =
        lesser(SMALL_WORK_PER_ARC * arcs * arcs,
               layers->diagram.element_count <= PRINTED_ELEMENTS ? PRINTED_WORK : SEARCH_WORK) +
        SEARCH_WORK_PER_ARC * arcs +
        lesser(SEARCH_WORK_PER_CROSSING * crossings, MOST_WORK_PER_ARC * arcs);
    if (ranked && layers->diagram.element_count > PRINTED_ELEMENTS && crossings > arcs)
        work += LATTICE_WORK;
    return (int64_t)lesser(work, MOST_SEARCH_WORK);
}

static Layers copy_order(Context *ctx, const Layers *layers) {
    Layers copy = *layers;
    copy.order = CLONE(ctx, int, layers->order, layers->count);
    copy.place = CLONE(ctx, int, layers->place, layers->count);
    return copy;
}

// In level gaps.
static double rise_of(const Layers *layers, Edge ends) {
    double rise = 0;
    for (int r = layers->row[ends.lower]; r < layers->row[ends.upper]; r++)
        rise += layers->rows.share[r];
    return rise;
}

static double total_rise(const Layers *layers) {
    double rise = 0;
    for (int s = 0; s < layers->diagram.segments.count; s++)
        rise += rise_of(layers, layers->diagram.segments.items[s]);
    return rise;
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
static void drop_hopeless(Context *ctx, Orders *orders) {
    double least = INFINITY, *expected = NEW(ctx, double, orders->count);
    bool has_pattern = false;
    for (int k = 0; k < orders->count; k++)
        has_pattern |= shows_pattern(plan_of(ctx, &orders->items[k]));
    for (int k = 0; k < orders->count; k++) {
        const Layers *layers = &orders->items[k];
        expected[k] = plan_score(plan_of(ctx, layers), has_pattern) +
                      INK_COST * LEVEL_INK * total_rise(layers);
        least = lesser(least, expected[k]);
    }
    bool small = orders->items[0].arcs.count <= MOST_COMPARED_ARCS;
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

static void search_orders(Search *search, const Problem *problem, const Levelled *levelled,
                          const Layers *swept, int64_t work, Orders *orders) {
    Context *ctx = search->ctx;
    Layers given = copy_order(ctx, swept);
    int64_t start = search->work;
    Tangle mirrored = find_mirrored_order(search, &given, work * MIRROR_PERCENT / 100);
    given.crossings = mirrored.crossings;
    if (less_tangled(mirrored, HOPELESS))
        PUSH(ctx, orders, given);
    if (mirrored.crossings == 0)
        return;
    Completion completion = {0};
    if (problem->edges != EDGES_STRAIGHT && given.diagram.node_count <= MOST_NODES_FOR_CUTS)
        completion = complete_partly(ctx, &given.diagram, MOST_CUTS);
    bool has_freedom = !levelled->levels.ranked || completion.count > given.diagram.node_count;
    work = work - (search->work - start) > work / 2 ? work - (search->work - start) : work / 2;
    if (!has_freedom || given.arcs.count <= MOST_TWICE_SEARCHED_ARCS ||
        swept->crossings * ARCS_PER_RARE_CROSSING <= given.arcs.count) {
        int64_t own = has_freedom ? work * ON_ROWS_PERCENT / 100 : work;
        given = search_on_rows(search, swept, NULL, !levelled->levels.ranked, own);
        PUSH(ctx, orders, given);
        work -= own;
        has_freedom &= given.crossings > 0;
    }
    if (has_freedom) {
        given = search_freely(search, levelled, &completion, spare_levels(levelled, swept), work);
        PUSH(ctx, orders, given);
    }
}

Orders order_rows(Context *ctx, const Problem *problem, const Levelled *levelled) {
    Search search = {.ctx = ctx};
    Orders orders = {0};
    Layers given = copy_order(ctx, &levelled->layers);
    if (given.crossings != 0)
        sweep_rows(&search, &given, FIRST_SWEEPS);
    if (given.crossings != 0 && given.has_bends)
        given.crossings = count_crossings(ctx, &given, NULL);
    int64_t work = search_work(&given, levelled->levels.ranked);
    if (!given.has_bends || given.crossings == 0 || given.arcs.count > MOST_SEARCHED_ARCS)
        PUSH(ctx, &orders, given);
    else
        search_orders(&search, problem, levelled, &given, work, &orders);
    for (int k = 0; k < orders.count; k++) {
        follow_first_mention(&search, &orders.items[k]);
        if (has_placing(problem->placing))
            obey_placing(&search, problem, &orders.items[k], work / orders.count);
    }
    if (orders.count > 1)
        drop_hopeless(ctx, &orders);
    return orders;
}
