// Canonical forms on the modular decomposition, then local search. Isomorphic modules are first
// given the same arrangement, and every later change is made to all of them at once. Two of them
// then mirror each other whenever one is flipped and the other is not.
#include "confluent/best_realizer.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "order/modules.h"

// Some steps are quadratic in the elements. The work is in modules and covers, about a millisecond.
enum { MOST_ELEMENTS = 2000, SEARCH_WORK = 400000 };

typedef struct {
    int64_t length;  // of the covers, estimated
    int64_t mention; // lower when early names stand on the left
} Cost;

typedef struct {
    Context *ctx;
    Decomposition tree;
    uint64_t *shape; // equal for isomorphic modules
    bool *symmetric;
    Realizer realizer;
    int count;
    const EdgeVector *covers;
    int *row; // a number for each pair of component and level
    int *row_size, *filled, *x;
    Cost cost;
    int64_t work;
} Chooser;

static uint64_t listed_shape(const Chooser *chooser, const Module *module) {
    uint64_t shape = module->kind;
    for (int k = 0; k < module->child_count; k++)
        shape = hash_pair(hash_pair(shape, chooser->shape[module->children[k]]),
                          (uint64_t)module->second[k]);
    return shape;
}

// The place in `children` that the mirror image of child k has, if the module is symmetric.
static int opposite(const Module *module, int k) {
    return module->second[k];
}

static Module transposed(Context *ctx, const Module *module) {
    Module result = *module;
    result.children = NEW(ctx, int, module->child_count);
    result.second = NEW(ctx, int, module->child_count);
    for (int k = 0; k < module->child_count; k++) {
        result.children[k] = module->children[module->second[k]];
        result.second[module->second[k]] = k;
    }
    return result;
}

// Puts like children in pairs from the outside in, and those left over in the middle.
static void pair_children(Chooser *chooser, Module *module) {
    Context *ctx = chooser->ctx;
    int count = module->child_count;
    int *children = CLONE(ctx, int, module->children, count);
    double *key = NEW(ctx, double, count);
    for (int k = 0; k < count; k++)
        key[k] = (double)(chooser->shape[children[k]] >> 12);
    int *sorted = order_by_key(ctx, count, key);
    int pairs = 0, singles = 0;
    for (int k = 0; k < count; k++)
        if (k + 1 < count && key[sorted[k]] == key[sorted[k + 1]]) {
            module->children[pairs++] = children[sorted[k++]];
            module->children[count - pairs] = children[sorted[k]];
        } else {
            sorted[singles++] = sorted[k];
        }
    for (int k = 0; k < singles; k++)
        module->children[pairs + k] = children[sorted[k]];
}

static void arrange_canonically(Chooser *chooser, int m) {
    Module *module = &chooser->tree.items[m];
    if (module->kind == MODULE_PARALLEL)
        pair_children(chooser, module);
    Module other = transposed(chooser->ctx, module);
    uint64_t shape = listed_shape(chooser, module), other_shape = listed_shape(chooser, &other);
    if (other_shape < shape)
        *module = other;
    chooser->shape[m] = other_shape < shape ? other_shape : shape;
    chooser->symmetric[m] = shape == other_shape;
    for (int k = 0; k < module->child_count && shape == other_shape; k++) {
        chooser->tree.items[module->children[k]].mirrored = opposite(module, k) < k;
        if (opposite(module, k) == k && !chooser->symmetric[module->children[k]])
            chooser->symmetric[m] = false;
    }
}

// Like children of a parallel module trade places, so that they stand in the order of first
// mention.
static void sort_like_children(Chooser *chooser) {
    Module *modules = chooser->tree.items;
    for (int m = 0; m < chooser->tree.count; m++)
        for (int k = 0; modules[m].kind == MODULE_PARALLEL && k < modules[m].child_count; k++)
            for (int other = k + 1; other < modules[m].child_count; other++) {
                int *a = &modules[m].children[k], *b = &modules[m].children[other];
                if (chooser->shape[*a] != chooser->shape[*b] ||
                    modules[*a].least < modules[*b].least)
                    continue;
                bool mirrored = modules[*a].mirrored;
                modules[*a].mirrored = modules[*b].mirrored;
                modules[*b].mirrored = mirrored;
                swap_ints(a, b);
            }
}

// With every level centred and evenly spaced.
static Cost estimate_cost(Chooser *chooser) {
    realize(chooser->ctx, &chooser->tree, &chooser->realizer);
    Cost cost = {0, 0};
    for (int v = 0; v < chooser->count; v++)
        chooser->filled[v] = 0;
    for (int i = 0; i < chooser->count; i++) {
        int v = chooser->realizer.first[i], row = chooser->row[v];
        chooser->x[v] = 2 * chooser->filled[row]++ - chooser->row_size[row];
        cost.mention -= (int64_t)v * i;
    }
    for (int e = 0; e < chooser->covers->count; e++) {
        Edge cover = chooser->covers->items[e];
        int64_t run = chooser->x[cover.upper] - chooser->x[cover.lower];
        cost.length += run * run;
    }
    chooser->work += chooser->tree.count + chooser->covers->count;
    return cost;
}

static void change_children(Chooser *chooser, Module *module, int k, int other) {
    if (k == other)
        chooser->tree.items[module->children[k]].mirrored ^= true;
    else
        swap_ints(&module->children[k], &module->children[other]);
}

// Exchanges two children, or flips one if k == other, in every module like m. It is its own
// undoing.
static void change_all(Chooser *chooser, int m, int k, int other) {
    for (int like = 0; like < chooser->tree.count; like++) {
        Module *module = &chooser->tree.items[like];
        if (chooser->shape[like] != chooser->shape[m])
            continue;
        change_children(chooser, module, k, other);
        if (chooser->symmetric[m])
            change_children(chooser, module, opposite(module, k), opposite(module, other));
    }
}

static bool worth_trying(const Chooser *chooser, int m, int k, int other) {
    const Module *module = &chooser->tree.items[m];
    if (chooser->symmetric[m] && opposite(module, other) <= other)
        return false;
    if (k == other)
        return !chooser->symmetric[module->children[k]];
    return chooser->shape[module->children[k]] != chooser->shape[module->children[other]];
}

static bool improve_module(Chooser *chooser, int m) {
    const Module *module = &chooser->tree.items[m];
    bool improved = false;
    for (int k = 0; k < module->child_count; k++) {
        int end = module->kind == MODULE_PARALLEL ? module->child_count : k + 1;
        for (int other = k; other < end && chooser->work < SEARCH_WORK; other++) {
            if (!worth_trying(chooser, m, k, other))
                continue;
            change_all(chooser, m, k, other);
            Cost cost = estimate_cost(chooser);
            if (cost.length < chooser->cost.length ||
                (cost.length == chooser->cost.length && cost.mention < chooser->cost.mention)) {
                chooser->cost = cost;
                improved = true;
            } else {
                change_all(chooser, m, k, other);
            }
        }
    }
    return improved;
}

// A row is numbered by its first element.
static void number_rows(Chooser *chooser, const int *level) {
    Context *ctx = chooser->ctx;
    int count = chooser->count;
    Graph graph = graph_new(ctx, count, chooser->covers->items, chooser->covers->count);
    int *component = NEW(ctx, int, count);
    graph_components(ctx, &graph, component);
    chooser->row = NEW(ctx, int, count);
    chooser->row_size = NEW(ctx, int, count);
    chooser->filled = NEW(ctx, int, count);
    chooser->x = NEW(ctx, int, count);
    for (int v = 0; v < count; v++) {
        int first = 0;
        while (component[first] != component[v] || level[first] != level[v])
            first++;
        chooser->row[v] = first;
        chooser->row_size[first]++;
    }
}

// Undoes what the canonical arrangement did to a parallel module that gains no symmetry from it.
static void restore_mention_order(Chooser *chooser, int m) {
    const Module *modules = chooser->tree.items, *module = &modules[m];
    for (int k = 0; k < module->child_count; k++) {
        int first = k;
        for (int other = k + 1; other < module->child_count; other++)
            if (modules[module->children[other]].least < modules[module->children[first]].least)
                first = other;
        if (first != k)
            change_all(chooser, m, k, first);
    }
}

static void search(Chooser *chooser) {
    Decomposition *tree = &chooser->tree;
    for (int m = tree->count - 1; m >= 0; m--)
        arrange_canonically(chooser, m);
    for (int m = 0; m < tree->count; m++)
        if (tree->items[m].kind == MODULE_PARALLEL && !chooser->symmetric[m])
            restore_mention_order(chooser, m);
    sort_like_children(chooser);
    chooser->cost = estimate_cost(chooser);
    for (bool improved = true; improved;) {
        improved = false;
        for (int m = 0; m < tree->count; m++)
            improved |= improve_module(chooser, m);
    }
    sort_like_children(chooser);
    realize(chooser->ctx, tree, &chooser->realizer);
}

Realizer best_realizer(Context *ctx, Poset *poset, const int *level) {
    int count = poset->count;
    if (count < 2 || count > MOST_ELEMENTS)
        return *poset_realizer(ctx, poset);
    const BitMatrix *above = poset_above(ctx, poset);
    Chooser chooser = {.ctx = ctx, .count = count, .covers = poset_covers(ctx, poset)};
    chooser.realizer = (Realizer){NEW(ctx, int, count), NEW(ctx, int, count)};
    void *scope = mem_enter(ctx);
    Comparisons order = comparisons_new(ctx, count, above);
    chooser.tree = decompose(ctx, &order, identity_order(ctx, count), count);
    chooser.shape = NEW(ctx, uint64_t, chooser.tree.count);
    chooser.symmetric = NEW(ctx, bool, chooser.tree.count);
    number_rows(&chooser, level);
    search(&chooser);
    mem_leave(ctx, scope);
    return chooser.realizer;
}
