// A few whole sets of cuts are tried first, since junctions often pay only together. From the best
// of them, single cuts are then taken in or out, each trial starting from the order at hand.
#include "layout/ranked/junctions.h"

#include "confluent/cuts.h"

enum { RELAXATIONS = 6, BUILDING_WORK = 120, TRIAL_WORK = 400 }; // work is for each link

typedef struct {
    Search *search;
    const Parts *parts;
    const Levels *levels;
    CutSet cuts;
    bool *chosen;
    Tangle tangle;
    int junctions;
    Layers layers; // of the chosen cuts
} Chooser;

// The mean key of a vertex's lower neighbours and that of its upper ones count alike.
static double between_neighbours(const Layers *layers, const double *key, int v) {
    const Adjacency *sides[] = {&layers->graph.up, &layers->graph.down};
    double mean = 0;
    for (int s = 0; s < 2; s++)
        for (int k = sides[s]->start[v]; k < sides[s]->start[v + 1]; k++)
            mean += key[sides[s]->node[k]] / (2 * degree(sides[s], v));
    return mean;
}

void imitate_order(Search *search, Layers *layers, const Layers *model) {
    double *key = NEW(search->ctx, double, layers->count);
    for (int v = 0; v < layers->diagram.element_count; v++) {
        int row = model->row[v];
        key[v] = (model->place[v] - model->row_start[row] + 0.5) / row_size(model, row) - 0.5;
    }
    for (int round = 0; round < RELAXATIONS; round++)
        for (int i = 0; i < layers->count; i++) {
            int v = layers->order[round % 2 ? layers->count - 1 - i : i];
            if (!is_element(layers, v))
                key[v] = between_neighbours(layers, key, v);
        }
    sort_rows(search->ctx, layers, key);
    mem_free(search->ctx, key);
}

static bool build(Chooser *chooser, const bool *chosen, Layers *layers) {
    Context *ctx = chooser->search->ctx;
    Diagram outline = diagram_with_cuts(ctx, &chooser->cuts, chosen);
    Embedding embedding = assemble_parts(ctx, chooser->parts, &outline);
    Rows rows = assign_rows(ctx, &embedding.diagram, chooser->levels);
    if (count_bends(&embedding.diagram, &rows) > MOST_FREE_BENDS)
        return false;
    *layers = build_layers(ctx, &embedding, &rows, true);
    chooser->search->work += BUILDING_WORK * (int64_t)layers->links.count +
                             (int64_t)outline.node_count * outline.node_count;
    return true;
}

// Keeps the trial if it has fewer crossings, or as many with fewer junctions. What a rejected
// trial allocated is freed.
static bool try_cuts(Chooser *chooser, const bool *chosen, int64_t fresh_work) {
    Search *search = chooser->search;
    void *scope = mem_enter(search->ctx);
    Layers layers;
    if (build(chooser, chosen, &layers)) {
        Tangle tangle;
        if (fresh_work > 0) {
            tangle = untangle(search, &layers, fresh_work);
        } else {
            imitate_order(search, &layers, &chooser->layers);
            tangle = anneal(search, &layers, 0.25, TRIAL_WORK * (int64_t)layers.links.count, false);
        }
        int junctions = layers.diagram.node_count - layers.diagram.element_count;
        if (tangle.crossings < chooser->tangle.crossings ||
            (tangle.crossings == chooser->tangle.crossings && junctions < chooser->junctions)) {
            chooser->chosen = CLONE(search->ctx, bool, chosen, chooser->cuts.cuts.count);
            chooser->tangle = tangle;
            chooser->junctions = junctions;
            chooser->layers = layers;
            return true;
        }
    }
    mem_leave(search->ctx, scope);
    return false;
}

static void try_first_cuts(Chooser *chooser, int count, int64_t work) {
    bool *chosen = NEW(chooser->search->ctx, bool, chooser->cuts.cuts.count);
    for (int c = 0; c < count; c++)
        chosen[c] = true;
    try_cuts(chooser, chosen, work);
}

static void toggle_cuts(Chooser *chooser, int64_t work) {
    Search *search = chooser->search;
    int count = chooser->cuts.cuts.count;
    int64_t end = search->work + work;
    bool *chosen = CLONE(search->ctx, bool, chooser->chosen, count);
    for (int c = 0, idle = 0; idle < 2 * count && search->work < end; c = (c + 1) % count) {
        chosen[c] ^= true;
        if (try_cuts(chooser, chosen, 0)) {
            idle = 0;
        } else {
            chosen[c] ^= true;
            idle++;
        }
    }
}

bool choose_junctions(Search *search, Parts *parts, const Levels *levels, int64_t work,
                      Layers *layers) {
    Chooser chooser = {.search = search, .parts = parts, .levels = levels};
    chooser.cuts = candidate_cuts(search->ctx, &parts->outline);
    chooser.tangle.crossings = INT64_MAX;
    int count = chooser.cuts.cuts.count, bicliques = chooser.cuts.biclique_count;
    try_first_cuts(&chooser, 0, count ? work / 5 : work);
    if (bicliques > 0)
        try_first_cuts(&chooser, bicliques, work / 6);
    if (count > bicliques)
        try_first_cuts(&chooser, count, work / 6);
    if (!chooser.chosen)
        return false;
    if (count > 0) {
        toggle_cuts(&chooser, work / 2);
        untangle(search, &chooser.layers, work / 3);
    }
    *layers = chooser.layers;
    return true;
}
