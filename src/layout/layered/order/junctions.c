// Confluent bundling above dimension two, by local search over the cuts of the completion.
// A few whole sets of cuts are tried first, since junctions often pay only together. From the best
// of them, single cuts are then taken in or out, each trial starting from the order at hand. An
// order with a mirror symmetry goes through this again with its cuts in pairs.
#include "layout/layered/order/search.h"

#include "confluent/cuts.h"
#include "layout/score.h"

typedef struct {
    Search *search;
    const Parts *parts;
    const Levels *levels;
    CutSet cuts;
    const int *element_image, *cut_image; // NULL unless the figure is kept symmetric
    bool *chosen;                         // NULL until a trial succeeds
    Layers layers;                        // of the chosen cuts
    int64_t crossings;
    double cost;
} Chooser;

static bool build(Chooser *chooser, const bool *chosen, Layers *layers) {
    Context *ctx = chooser->search->ctx;
    Diagram outline = diagram_with_cuts(ctx, &chooser->cuts, chosen);
    Embedding embedding = assemble_parts(ctx, chooser->parts, &outline);
    Rows rows = assign_rows(ctx, &embedding.diagram, chooser->levels);
    int64_t bends = count_bends(&embedding.diagram, &rows);
    chooser->search->work += BUILDING_WORK * (bends + embedding.segments.count) +
                             (int64_t)outline.node_count * outline.node_count;
    if (bends > MOST_FREE_BENDS)
        return false;
    *layers = build_layers(ctx, &embedding, &rows, true);
    return true;
}

// Without `fresh_work`, the order at hand is only touched up.
static Tangle order_trial(Chooser *chooser, Layers *layers, int64_t fresh_work) {
    Search *search = chooser->search;
    if (fresh_work > 0 && !chooser->element_image)
        return untangle(search, layers, fresh_work);
    imitate_order(search->ctx, layers, &chooser->layers);
    int64_t work = fresh_work > 0 ? fresh_work : TRIAL_WORK * (int64_t)layers->links.count;
    if (chooser->element_image)
        return anneal_mirrored(search, layers, chooser->element_image,
                               fresh_work > 0 ? 1 : TRIAL_HEAT, work);
    return anneal(search, layers, TRIAL_HEAT, work, false);
}

static double cost_of(const Layers *layers, int64_t crossings) {
    return diagram_score(&layers->diagram, (double)crossings, false);
}

// Keeps the trial if it costs less, and else frees what it allocated.
static bool try_cuts(Chooser *chooser, const bool *chosen, int64_t fresh_work) {
    Context *ctx = chooser->search->ctx;
    void *scope = mem_enter(ctx);
    Layers layers;
    Tangle tangle =
        build(chooser, chosen, &layers) ? order_trial(chooser, &layers, fresh_work) : HOPELESS;
    if (!less_tangled(tangle, HOPELESS) ||
        (chooser->chosen && cost_of(&layers, tangle.crossings) >= chooser->cost)) {
        mem_leave(ctx, scope);
        return false;
    }
    chooser->chosen = CLONE(ctx, bool, chosen, chooser->cuts.cuts.count);
    chooser->layers = layers;
    chooser->crossings = tangle.crossings;
    chooser->cost = cost_of(&layers, tangle.crossings);
    return true;
}

static void set_cut(const Chooser *chooser, bool *chosen, int cut, bool value) {
    chosen[cut] = chosen[chooser->cut_image ? chooser->cut_image[cut] : cut] = value;
}

static void try_first_cuts(Chooser *chooser, int count, int64_t work) {
    bool *chosen = NEW(chooser->search->ctx, bool, chooser->cuts.cuts.count);
    for (int c = 0; c < count; c++)
        set_cut(chooser, chosen, c, true);
    try_cuts(chooser, chosen, work);
}

static void toggle_cuts(Chooser *chooser, int64_t work) {
    Search *search = chooser->search;
    int count = chooser->cuts.cuts.count;
    int64_t end = search->work + work;
    bool *chosen = CLONE(search->ctx, bool, chooser->chosen, count);
    for (int c = 0, idle = 0; idle < 2 * count && search->work < end; c = (c + 1) % count) {
        idle++;
        if (chooser->cut_image && chooser->cut_image[c] < c)
            continue;
        set_cut(chooser, chosen, c, !chosen[c]);
        if (try_cuts(chooser, chosen, 0))
            idle = 0;
        else
            set_cut(chooser, chosen, c, !chosen[c]);
    }
}

static void improve_choice(Chooser *chooser, int64_t work) {
    int count = chooser->cuts.cuts.count, bicliques = chooser->cuts.biclique_count;
    if (bicliques > 0)
        try_first_cuts(chooser, bicliques, work / 6);
    if (count > bicliques)
        try_first_cuts(chooser, count, work / 10);
    if (!chooser->chosen)
        return;
    toggle_cuts(chooser, work / 2);
    if (chooser->element_image) {
        for (int repeat = 0; repeat < 3; repeat++)
            try_cuts(chooser, chooser->chosen, work / 12);
        return;
    }
    chooser->crossings = untangle(chooser->search, &chooser->layers, work / 4).crossings;
    chooser->cost = cost_of(&chooser->layers, chooser->crossings);
}

// Turns a chooser that has no cuts yet into one that keeps to the best mirror it finds, if any.
static bool adopt_mirror(Chooser *chooser, int64_t work) {
    Context *ctx = chooser->search->ctx;
    const Parts *parts = chooser->parts;
    Layers *layers = &chooser->layers;
    layers->order = CLONE(ctx, int, layers->order, layers->count);
    layers->place = CLONE(ctx, int, layers->place, layers->count);
    Tangle tangle = find_mirrored_order(chooser->search, layers, HOPELESS, work);
    if (!less_tangled(tangle, HOPELESS))
        return false;
    chooser->crossings = tangle.crossings;
    chooser->cost = cost_of(layers, tangle.crossings);
    chooser->element_image = reversed_runs(ctx, layers);
    int *part_image = NEW(ctx, int, parts->inner.part_count);
    for (int v = 0; v < layers->diagram.element_count; v++)
        part_image[parts->part_of[v]] = parts->part_of[chooser->element_image[v]];
    CutSet *cuts = &chooser->cuts;
    cuts->cuts.items = CLONE(ctx, Cut, cuts->cuts.items, cuts->cuts.count);
    cuts->cuts.capacity = cuts->cuts.count;
    IntVector cut_image = {0};
    for (int c = 0; c < cuts->cuts.count; c++)
        PUSH(ctx, &cut_image, image_of_cut(ctx, cuts, c, part_image));
    chooser->cut_image = cut_image.items;
    chooser->chosen = NEW(ctx, bool, cuts->cuts.count);
    return true;
}

bool choose_junctions(Search *search, Parts *parts, const Levels *levels, int64_t work,
                      Layers *layers) {
    Chooser best = {.search = search, .parts = parts, .levels = levels};
    best.cuts = candidate_cuts(search->ctx, &parts->outline);
    bool has_candidates = best.cuts.cuts.count > 0;
    try_first_cuts(&best, 0, has_candidates ? work / 5 : work);
    Chooser plain = best, mirrored = best;
    bool symmetric = has_candidates && plain.chosen && adopt_mirror(&mirrored, work / 12);
    if (has_candidates)
        improve_choice(&best, symmetric ? work / 2 : work);
    if (symmetric) {
        improve_choice(&mirrored, work / 2);
        if (SYMMETRY_DISCOUNT * mirrored.cost <= best.cost && mirrored.crossings <= plain.crossings)
            best = mirrored;
    }
    if (best.chosen)
        *layers = best.layers;
    return best.chosen != NULL;
}
