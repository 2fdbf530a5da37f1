// The concepts of a formal context that belong to one object or one attribute. Every other concept
// is a join of these and a meet of these, so the whole lattice is their completion.
#include "order/families.h"

// `members` is scratch, with room for them all.
static int reach_set(CodeSearch *search, const Word *set, int words, int *members) {
    int length = 0;
    for (int c = -1; (c = bits_next(set, words, c + 1)) != NONE;)
        members[length++] = c;
    return search_reach(search, members, length);
}

// A concept is coded by its columns: those of a row, or those that all rows with a column share.
static void order_by_columns(Context *ctx, Family *family, BitMatrix table, int rows, int columns,
                             int *of_row, int *of_column) {
    CodeSearch search = {ctx, .family = family};
    int *members = NEW(ctx, int, columns);
    BitMatrix shared = matrix_new(ctx, columns, columns);
    for (int c = 0; c < columns; c++)
        for (int other = 0; other < columns; other++)
            bits_add(matrix_row(&shared, c), other);
    for (int r = 0; r < rows && !family->status; r++) {
        const Word *row = matrix_row(&table, r);
        of_row[r] = reach_set(&search, row, table.words, members);
        for (int c = -1; (c = bits_next(row, table.words, c + 1)) != NONE;)
            bits_intersect(matrix_row(&shared, c), row, table.words);
    }
    for (int c = 0; c < columns && !family->status; c++)
        of_column[c] = reach_set(&search, matrix_row(&shared, c), shared.words, members);
    if (!family->status)
        family_inclusion(ctx, family);
}

void family_labelled_concepts(Context *ctx, Family *family, const BitMatrix *crosses, int objects,
                              int attributes, int *concept) {
    // The shorter side gives the shorter codes.
    if (objects < attributes)
        order_by_columns(ctx, family, matrix_transposed(ctx, crosses, objects, attributes),
                         attributes, objects, concept + objects, concept);
    else
        order_by_columns(ctx, family, *crosses, objects, attributes, concept, concept + objects);
    for (int e = 0; objects >= attributes && e < family->edges.count; e++)
        swap_ints(&family->edges.items[e].lower, &family->edges.items[e].upper);
}
