// Canonical forms on the modular decomposition. Isomorphic modules all get the arrangement of the
// one that was mentioned first. Two of them then mirror each other whenever one is flipped and the
// other is not.
#include "confluent/diagram.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "order/modules.h"

enum { MOST_ELEMENTS = 2000 }; // some steps are quadratic in them

typedef struct {
    Context *ctx;
    Decomposition tree;
    uint64_t *shape; // equal for isomorphic modules
    bool *symmetric;
} Chooser;

static uint64_t listed_shape(const Chooser *chooser, const Module *module) {
    uint64_t shape = module->kind;
    for (int k = 0; k < module->children.count; k++)
        shape = hash_pair(hash_pair(shape, chooser->shape[module->children.items[k]]),
                          (uint64_t)module->second[k]);
    return shape;
}

// With the children in the mirror image of their arrangement, and each as it is.
static Module transposed(Context *ctx, const Module *module) {
    Module result = *module;
    result.children.items = NEW(ctx, int, module->children.count);
    for (int k = 0; k < module->children.count; k++)
        result.children.items[k] = module->children.items[module->second[k]];
    result.second = list_places(ctx, module->second, module->children.count);
    return result;
}

// The first child from place k on that has this shape comes to place k; the others keep their
// order.
static void bring_forward(const Chooser *chooser, Module *module, int k, uint64_t shape) {
    int found = k;
    while (chooser->shape[module->children.items[found]] != shape)
        found++;
    for (; found > k; found--)
        swap_ints(&module->children.items[found], &module->children.items[found - 1]);
}

// Positive if large children belong in the middle, as they do where the figure would else lean.
// Between a top and a bottom small ones do, whose long lines would have to go round.
static int inward_pull(const Decomposition *tree, const Module *module) {
    if (module->parent == NONE)
        return 0;
    const Module *parent = &tree->items[module->parent];
    bool enclosed = parent->kind == MODULE_SERIES &&
                    &tree->items[parent->children.items[0]] != module &&
                    &tree->items[parent->children.items[parent->children.count - 1]] != module;
    return enclosed ? -1 : 1;
}

// Deals the children of a parallel module from the outside in, so that like ones stand on opposite
// sides, and a sole one without a partner on the axis. Components are dealt only for symmetry.
static void deal_children(const Chooser *chooser, Module *module) {
    Context *ctx = chooser->ctx;
    const int *children = module->children.items;
    int count = module->children.count, singles = 0, single = NONE, *alike = NEW(ctx, int, count);
    double *key = NEW(ctx, double, count);
    for (int k = 0; k < count; k++) {
        int first = 0;
        while (chooser->shape[children[first]] != chooser->shape[children[k]])
            first++;
        int size = chooser->tree.items[children[k]].size;
        key[k] = inward_pull(&chooser->tree, module) * size * count + first;
        alike[first]++;
    }
    for (int k = 0; k < count; k++)
        if (alike[k] % 2 == 1 && singles++ == 0)
            single = k;
    if (module->parent == NONE && singles > 0 &&
        (singles > 1 || !chooser->symmetric[children[single]]))
        return;
    if (singles == 1)
        key[single] = (MOST_ELEMENTS + 1) * count;
    const int *sorted = order_by_key(ctx, count, key);
    bool from_left = sorted[0] < sorted[1];
    uint64_t *shapes = NEW(ctx, uint64_t, count);
    for (int k = 0; k < count; k++)
        shapes[(k % 2 == 0) == from_left ? k / 2 : count - 1 - k / 2] =
            chooser->shape[children[sorted[k]]];
    for (int k = 0; k < count; k++)
        bring_forward(chooser, module, k, shapes[k]);
}

// Once that of its children is known. A mirror takes child k to the place second[k].
static void find_shape(Chooser *chooser, int m) {
    Module *module = &chooser->tree.items[m];
    if (module->kind == MODULE_PARALLEL)
        deal_children(chooser, module);
    Module image = transposed(chooser->ctx, module);
    uint64_t own = listed_shape(chooser, module), other = listed_shape(chooser, &image), sum = 0;
    chooser->symmetric[m] = own == other;
    for (int k = 0; k < module->children.count; k++) {
        int child = module->children.items[k];
        chooser->symmetric[m] &= module->second[k] != k || chooser->symmetric[child];
        sum += chooser->shape[child];
    }
    chooser->shape[m] =
        hash_pair(module->kind, module->kind == MODULE_PARALLEL ? sum : own + other);
}

static void arrange_like(Chooser *chooser, Module *module, const Module *model) {
    uint64_t wanted = listed_shape(chooser, model);
    if (module->kind == MODULE_PARALLEL)
        for (int k = 0; k < module->children.count; k++)
            bring_forward(chooser, module, k, chooser->shape[model->children.items[k]]);
    else if (listed_shape(chooser, module) != wanted)
        *module = transposed(chooser->ctx, module);
    Module image = transposed(chooser->ctx, module);
    bool is_own_image = listed_shape(chooser, &image) == wanted;
    for (int k = 0; k < module->children.count; k++)
        chooser->tree.items[module->children.items[k]].mirrored =
            is_own_image && module->second[k] < k;
}

Realizer best_realizer(Context *ctx, Poset *poset) {
    int count = poset->count;
    if (count > MOST_ELEMENTS)
        return *poset_realizer(ctx, poset);
    Realizer realizer = {NEW(ctx, int, count), NEW(ctx, int, count)};
    void *scope = mem_enter(ctx);
    Decomposition tree = decompose_poset(ctx, poset);
    Chooser chooser = {ctx, tree, NEW(ctx, uint64_t, tree.count), NEW(ctx, bool, tree.count)};
    for (int m = tree.count - 1; m >= 0; m--)
        find_shape(&chooser, m);
    for (int m = 0; m < tree.count; m++) {
        int model = m;
        for (int like = 0; like < tree.count && tree.items[m].children.count > 0; like++)
            if (chooser.shape[like] == chooser.shape[m] &&
                tree.items[like].least < tree.items[model].least)
                model = like;
        arrange_like(&chooser, &tree.items[m], &tree.items[model]);
    }
    realize(ctx, &tree, &realizer);
    mem_leave(ctx, scope);
    return realizer;
}
