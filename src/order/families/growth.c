#include "order/families/growth.h"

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

int family_element(Context *ctx, Family *family, NameTable *known, Code code) {
    int element = name_table_intern_list(ctx, known, code.items, code.length);
    if (element == family->count)
        family_add_code(ctx, family, code);
    if (family->count > MAX_RELATION_ELEMENTS)
        family->status = FAMILY_TOO_MANY_ELEMENTS;
    else if (family->codes.count > MAX_SEGMENTS)
        family->status = FAMILY_TOO_MUCH_WORK;
    return element;
}

CodeSearch search_from(Context *ctx, Family *family, Code bottom, int longest) {
    CodeSearch search = {.ctx = ctx, .family = family, .current = NONE};
    search.scratch = NEW(ctx, int, longest + 1);
    family_element(ctx, family, &search.known, bottom);
    return search;
}

int search_next(CodeSearch *search) {
    if (search->family->status != FAMILY_COMPLETE || ++search->current == search->family->count)
        return NONE;
    Code code = family_code(search->family, search->current);
    memcpy(search->scratch, code.items, (size_t)code.length * sizeof(int));
    return code.length;
}

void search_reach(CodeSearch *search, Code code) {
    Family *family = search->family;
    if (family->status != FAMILY_COMPLETE)
        return;
    int upper = family_element(search->ctx, family, &search->known, code);
    while (search->reached_from.count <= upper)
        PUSH(search->ctx, &search->reached_from, NONE);
    if (family->status == FAMILY_COMPLETE && search->reached_from.items[upper] != search->current)
        family_add_edge(search->ctx, family, search->current, upper);
    search->reached_from.items[upper] = search->current;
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
            const Word *implied = matrix_row(above, j);
            for (int w = j / 64; w < words; w++)
                rest[w] &= ~implied[w];
        }
    }
}
