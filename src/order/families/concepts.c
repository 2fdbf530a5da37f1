// The concepts of a formal context that belong to one object or one attribute. Every other concept
// is a join of these and a meet of these, so the whole lattice is their completion.
#include "order/families/growth.h"

#include "base/numbers.h"

static BitMatrix transposed(Context *ctx, const BitMatrix *table, int rows, int columns) {
    BitMatrix result = matrix_new(ctx, columns, rows);
    for (int r = 0; r < rows; r++)
        for (int c = -1; (c = bits_next(matrix_row(table, r), table->words, c + 1)) != NONE;)
            bits_add(matrix_row(&result, c), r);
    return result;
}

static Code list_members(const Word *set, int words, int *members) {
    int length = 0;
    for (int c = -1; (c = bits_next(set, words, c + 1)) != NONE;)
        members[length++] = c;
    return (Code){members, length};
}

// A concept is coded by its columns: those of a row, or those that all rows with a column share.
static void order_by_columns(Context *ctx, Family *family, const BitMatrix *table, int rows,
                             int columns, int *of_row, int *of_column) {
    NameTable known = {0};
    int *members = NEW(ctx, int, columns);
    BitMatrix shared = matrix_new(ctx, columns, columns);
    for (int c = 0; c < columns; c++)
        for (int other = 0; other < columns; other++)
            bits_add(matrix_row(&shared, c), other);
    for (int r = 0; r < rows && !family->status; r++) {
        Code code = list_members(matrix_row(table, r), table->words, members);
        of_row[r] = family_element(ctx, family, &known, code);
        for (int i = 0; i < code.length; i++)
            bits_intersect(matrix_row(&shared, members[i]), matrix_row(table, r), table->words);
    }
    for (int c = 0; c < columns && !family->status; c++)
        of_column[c] = family_element(ctx, family, &known,
                                      list_members(matrix_row(&shared, c), shared.words, members));
    if (!family->status)
        family_inclusion(ctx, family);
}

void family_labelled_concepts(Context *ctx, Family *family, const BitMatrix *crosses, int objects,
                              int attributes, int *concept) {
    // The shorter side gives the shorter codes.
    if (objects < attributes) {
        BitMatrix extents = transposed(ctx, crosses, objects, attributes);
        order_by_columns(ctx, family, &extents, attributes, objects, concept + objects, concept);
        return;
    }
    order_by_columns(ctx, family, crosses, objects, attributes, concept, concept + objects);
    for (int e = 0; e < family->edges.count; e++)
        swap_ints(&family->edges.items[e].lower, &family->edges.items[e].upper);
}
