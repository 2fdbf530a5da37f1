#include "order/poset.h"

#include "base/sort.h"
#include "order/modules.h"
#include "order/tree.h"
#include <string.h>

Poset poset_from_tree(int count, Tree tree) {
    return (Poset){.count = count, .form = FORM_TREE, .series_parallel = ANSWER_YES, .tree = tree};
}

Poset poset_from_realizer(int count, Realizer realizer) {
    return (Poset){
        .count = count, .form = FORM_REALIZER, .two_dimensional = ANSWER_YES, .realizer = realizer};
}

void *poset_keep(Context *ctx, const Poset *poset, void *items) {
    void *origin = poset->form == FORM_TREE       ? (void *)poset->tree.items
                   : poset->form == FORM_REALIZER ? (void *)poset->realizer.first
                                                  : (void *)poset->above.bits;
    return mem_keep(ctx, origin, items);
}

const Realizer *poset_realizer(Context *ctx, Poset *poset) {
    if (poset->two_dimensional == ANSWER_UNKNOWN) {
        void *scope = mem_enter(ctx);
        if (poset->form == FORM_TREE)
            poset->realizer = tree_realizer(ctx, poset->count, &poset->tree);
        bool found = poset->form == FORM_TREE ||
                     find_realizer(ctx, poset->count, &poset->above, &poset->realizer);
        poset_keep(ctx, poset, poset->realizer.first);
        poset_keep(ctx, poset, poset->realizer.second);
        mem_leave(ctx, scope);
        poset->two_dimensional = found ? ANSWER_YES : ANSWER_NO;
    }
    return poset->two_dimensional == ANSWER_YES ? &poset->realizer : NULL;
}

bool poset_is_two_dimensional(Context *ctx, Poset *poset) {
    return poset->form != FORM_RELATIONS || poset_realizer(ctx, poset);
}

const Tree *poset_tree(Context *ctx, Poset *poset) {
    if (poset->series_parallel == ANSWER_UNKNOWN) {
        const Realizer *realizer = poset_realizer(ctx, poset);
        bool found = realizer && tree_from_realizer(ctx, poset->count, realizer, &poset->tree);
        poset_keep(ctx, poset, poset->tree.items);
        poset->series_parallel = found ? ANSWER_YES : ANSWER_NO;
    }
    return poset->series_parallel == ANSWER_YES ? &poset->tree : NULL;
}

// For a tree or a realizer.
static const Realizer *element_places(Context *ctx, Poset *poset) {
    if (!poset->places.first) {
        const Realizer *realizer = poset_realizer(ctx, poset);
        poset->places.first =
            poset_keep(ctx, poset, list_places(ctx, realizer->first, poset->count));
        poset->places.second =
            poset_keep(ctx, poset, list_places(ctx, realizer->second, poset->count));
    }
    return &poset->places;
}

bool poset_less(Context *ctx, Poset *poset, int a, int b) {
    if (poset->form == FORM_RELATIONS)
        return bits_has(matrix_row(&poset->above, a), b);
    const Realizer *places = element_places(ctx, poset);
    return places->first[a] < places->first[b] && places->second[a] < places->second[b];
}

const BitMatrix *poset_above(Context *ctx, Poset *poset) {
    if (!poset->above.bits) {
        const Realizer *lists = poset_realizer(ctx, poset);
        poset->above =
            common_order(ctx, poset->count, (const int *[]){lists->first, lists->second}, 2);
        poset_keep(ctx, poset, poset->above.bits);
    }
    return &poset->above;
}

int *poset_linear_extension(Context *ctx, Poset *poset) {
    if (poset->form != FORM_RELATIONS)
        return CLONE(ctx, int, poset_realizer(ctx, poset)->first, poset->count);
    double *key = NEW(ctx, double, poset->count);
    for (int x = 0; x < poset->count; x++)
        key[x] = -bits_count(matrix_row(&poset->above, x), poset->above.words);
    int *rising = order_by_key(ctx, poset->count, key);
    mem_free(ctx, key);
    return rising;
}

static int *induced_list(Context *ctx, const int *place, const int *members, int count) {
    double *key = NEW(ctx, double, count);
    for (int k = 0; k < count; k++)
        key[k] = place[members[k]];
    int *list = order_by_key(ctx, count, key);
    mem_free(ctx, key);
    return list;
}

Poset poset_induced(Context *ctx, Poset *poset, const int *members, int count) {
    if (poset->form != FORM_RELATIONS) {
        const Realizer *places = element_places(ctx, poset);
        return poset_from_realizer(count,
                                   (Realizer){induced_list(ctx, places->first, members, count),
                                              induced_list(ctx, places->second, members, count)});
    }
    Poset induced = {
        .count = count, .form = FORM_RELATIONS, .above = matrix_new(ctx, count, count)};
    for (int a = 0; a < count; a++) {
        const Word *above = matrix_row(&poset->above, members[a]);
        Word *row = matrix_row(&induced.above, a);
        for (int b = 0; b < count; b++)
            row[b >> 6] |= (Word)bits_has(above, members[b]) << (b & 63);
    }
    return induced;
}

// Names each planar module by one of the nodes of the decomposition that it unites.
static int *group_planar_modules(Context *ctx, const Decomposition *tree) {
    int *group = NEW(ctx, int, tree->count);
    for (int m = 0; m < tree->count; m++) {
        const Module *module = &tree->items[m];
        int open = module->planar ? group[m] : NONE;
        for (int k = 0; k < module->child_count; k++) {
            int child = module->children[k];
            if (!tree->items[child].planar) {
                open = module->kind == MODULE_PARALLEL ? open : NONE;
                continue;
            }
            if (open == NONE || (!module->planar && module->kind == MODULE_PRIME))
                open = child;
            group[child] = open;
        }
    }
    return group;
}

int poset_planar_modules(Context *ctx, Poset *poset, int *module) {
    int count = poset->count;
    if (poset_is_two_dimensional(ctx, poset)) {
        memset(module, 0, (size_t)count * sizeof *module);
        return count > 0;
    }
    void *scope = mem_enter(ctx);
    Comparisons order = comparisons_new(ctx, count, &poset->above);
    Decomposition tree = decompose(ctx, &order, identity_order(ctx, count), count);
    int *group = group_planar_modules(ctx, &tree);
    for (int m = 0; m < tree.count; m++)
        if (tree.items[m].kind == MODULE_ELEMENT)
            module[tree.items[m].least] = group[m];
    int *number = mem_ints(ctx, tree.count, NONE);
    int module_count = 0;
    for (int x = 0; x < count; x++) {
        if (number[module[x]] == NONE)
            number[module[x]] = module_count++;
        module[x] = number[module[x]];
    }
    mem_leave(ctx, scope);
    return module_count;
}
