#include "order/poset.h"

#include "base/sort.h"
#include "order/modules.h"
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
        bool found = poset->form == FORM_TREE || find_realizer(ctx, poset, &poset->realizer);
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

int poset_planar_modules(Context *ctx, Poset *poset, int *module) {
    memset(module, 0, (size_t)poset->count * sizeof *module);
    if (poset_is_two_dimensional(ctx, poset))
        return poset->count > 0;
    void *scope = mem_enter(ctx);
    Decomposition tree = decompose_poset(ctx, poset);
    // Each planar module is first named by one of the nodes of the decomposition that it unites.
    int *group = NEW(ctx, int, tree.count), *number = mem_ints(ctx, tree.count, NONE), found = 0;
    for (int m = 0; m < tree.count; m++) {
        const Module *node = &tree.items[m];
        if (node->kind == MODULE_ELEMENT)
            module[node->least] = group[m];
        for (int k = 0, open = NONE; k < node->children.count; k++) {
            int child = node->children.items[k];
            if (!tree.items[child].planar && node->kind == MODULE_SERIES)
                open = NONE;
            else if (tree.items[child].planar && (open == NONE || node->kind == MODULE_PRIME))
                open = child;
            group[child] = node->planar ? group[m] : open;
        }
    }
    for (int x = 0; x < poset->count; x++) {
        if (number[module[x]] == NONE)
            number[module[x]] = found++;
        module[x] = number[module[x]];
    }
    mem_leave(ctx, scope);
    return found;
}
