// Orders whose elements are given, and compared: sets, and places in linear orders.
#include "order/families.h"

#include "base/sort.h"

static bool is_subset(Code small, Code large) {
    int found = 0;
    for (int i = 0; i < large.length && found < small.length; i++)
        found += large.items[i] == small.items[found];
    return found == small.length;
}

void family_inclusion(Context *ctx, Family *family) {
    int count = family->count;
    Code *sets = NEW(ctx, Code, count);
    double *sizes = NEW(ctx, double, count);
    for (int i = 0; i < count; i++)
        sizes[i] = family_code(family, i).length;
    int *rising = order_by_key(ctx, count, sizes);
    // One word for each set rules out most pairs.
    Word *sketch = NEW(ctx, Word, count);
    BitMatrix above = matrix_new(ctx, count, count);
    for (int i = count - 1; i >= 0; i--) {
        Word *row = matrix_row(&above, i);
        sets[i] = family_code(family, rising[i]);
        for (int k = 0; k < sets[i].length; k++)
            bits_add(&sketch[i], sets[i].items[k] % 64);
        for (int j = i + 1; j < count; j++)
            if (!(sketch[i] & ~sketch[j]) && !bits_has(row, j) && is_subset(sets[i], sets[j])) {
                bits_add(row, j);
                bits_unite(row, matrix_row(&above, j), above.words);
            }
    }
    family_from_matrix(ctx, family, &above, rising, count);
}

void family_intersection(Context *ctx, Family *family, const int *orders, int order_count,
                         int count) {
    const int **lists = NEW(ctx, const int *, order_count);
    for (int k = 0; k < order_count; k++)
        lists[k] = orders + (size_t)k * (size_t)count;
    BitMatrix above = common_order(ctx, count, lists, order_count);
    family_from_matrix(ctx, family, &above, orders, count);
}
