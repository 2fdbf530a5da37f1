// Linear orders as lists, and the order that several of them agree on.
#include "order/poset.h"

int *list_places(Context *ctx, const int *list, int count) {
    int *place = NEW(ctx, int, count);
    for (int k = 0; k < count; k++)
        place[list[k]] = k;
    return place;
}

int *realizer_permutation(Context *ctx, int count, const Realizer *realizer) {
    int *place = list_places(ctx, realizer->second, count);
    int *permutation = NEW(ctx, int, count);
    for (int k = 0; k < count; k++)
        permutation[k] = place[realizer->first[k]];
    mem_free(ctx, place);
    return permutation;
}

BitMatrix common_order(Context *ctx, int count, const int *const *lists, int list_count) {
    BitMatrix above = matrix_new(ctx, count, count);
    for (int list = 0; list < list_count; list++) {
        Word *later = NEW(ctx, Word, above.words);
        for (int k = count - 1; k >= 0; k--) {
            (list ? bits_intersect : bits_unite)(matrix_row(&above, lists[list][k]), later,
                                                 above.words);
            bits_add(later, lists[list][k]);
        }
        mem_free(ctx, later);
    }
    return above;
}
