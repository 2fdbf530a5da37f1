// Two ways to fill a family: by search from its bottom, and from a matrix of its whole order.
#include "order/families.h"

#include "base/bounds.h"
#include <string.h>

void family_leave(Context *ctx, void *scope, const Family *family) {
    mem_keep(ctx, scope, family->edges.items);
    mem_keep(ctx, scope, family->codes.items);
    mem_keep(ctx, scope, family->code_end.items);
    mem_leave(ctx, scope);
}

Code family_code(const Family *family, int element) {
    int start = element ? family->code_end.items[element - 1] : 0;
    return (Code){family->codes.items + start, family->code_end.items[element] - start};
}

void family_add_code(Context *ctx, Family *family, Code code) {
    RESERVE(ctx, &family->codes, code.length);
    for (int i = 0; i < code.length; i++)
        family->codes.items[family->codes.count++] = code.items[i];
    PUSH(ctx, &family->code_end, family->codes.count);
    family->count++;
}

void family_add_edge(Context *ctx, Family *family, int lower, int upper) {
    if (family->edges.count == MAX_SEGMENTS)
        family->status = FAMILY_TOO_MANY_COVERS;
    else
        PUSH(ctx, &family->edges, (Edge){lower, upper});
}

int search_reach(CodeSearch *search, const int *code, int length) {
    Family *family = search->family;
    if (family->status != FAMILY_COMPLETE)
        return NONE;
    int element = name_table_intern_list(search->ctx, &search->known, code, length);
    if (element == family->count) {
        family_add_code(search->ctx, family, (Code){code, length});
        PUSH(search->ctx, &search->reached_in, 0);
    }
    if (family->count > MAX_RELATION_ELEMENTS)
        family->status = FAMILY_TOO_MANY_ELEMENTS;
    else if (family->codes.count > MAX_SEGMENTS)
        family->status = FAMILY_TOO_MUCH_WORK;
    else if (search->reached_in.items[element] != search->visits)
        family_add_edge(search->ctx, family, search->visits - 1, element);
    search->reached_in.items[element] = search->visits;
    return element;
}

bool search_next(CodeSearch *search) {
    if (search->family->status != FAMILY_COMPLETE || search->visits == search->family->count)
        return false;
    Code code = family_code(search->family, search->visits++);
    RESERVE(search->ctx, &search->code, code.length + 1);
    memcpy(search->code.items, code.items, (size_t)code.length * sizeof(int));
    search->code.count = code.length;
    return true;
}

void family_from_matrix(Context *ctx, Family *family, const BitMatrix *above, const int *rising,
                        int count) {
    int words = above->words;
    Word *rest = NEW(ctx, Word, words);
    family->count = count;
    for (int i = 0; i < count && family->status == FAMILY_COMPLETE; i++) {
        memcpy(rest, matrix_row(above, i), (size_t)words * sizeof(Word));
        for (int j = bits_next(rest, words, i); j != NONE; j = bits_next(rest, words, j + 1)) {
            family_add_edge(ctx, family, rising[i], rising[j]);
            bits_subtract(rest + j / 64, matrix_row(above, j) + j / 64, words - j / 64);
        }
    }
}
