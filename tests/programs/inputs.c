// Large inputs for the benchmarks and tests, the same on every run.
//
//     inputs random|banded COUNT permutation|covers|dot
//     inputs three|sparse COUNT covers|dot
//
// A banded permutation has each value within 8 places of its own. `three` intersects three random
// linear orders, and `sparse` has three random relations to every two elements. Covers come in a
// random order, and the elements are named by their values.
#include "base/sort.h"
#include "host/host.h"
#include "order/families.h"
#include "support/orders.h"
#include <stdlib.h>
#include <string.h>

enum { BAND = 8, FRACTIONS = 1 << 20 };

static int *banded_permutation(Context *ctx, Random *random, int count) {
    int *values = identity_order(ctx, count);
    double *key = NEW(ctx, double, count);
    for (int k = 0; k < count; k++)
        key[k] = k + (double)random_below(random, (BAND + 1) * FRACTIONS) / FRACTIONS;
    sort_by_key(ctx, values, count, key);
    return values;
}

static void print_permutation(const int *values, int count) {
    printf("permutation(");
    for (int k = 0; k < count; k++)
        printf("%s%d", k > 0 ? ", " : "", values[k] + 1);
    printf(")\n");
}

static void print_covers(Context *ctx, Random *random, Poset poset, const int *values,
                         bool as_dot) {
    int count = poset.count;
    const EdgeVector *covers = poset_covers(ctx, &poset);
    int *shuffled = sample_permutation(ctx, random, covers->count);
    bool *related = NEW(ctx, bool, count);
    fputs(as_dot ? "digraph {\n" : "", stdout);
    for (int k = 0; k < covers->count; k++) {
        Edge cover = covers->items[shuffled[k]];
        printf("%d %s %d\n", values[cover.lower] + 1, as_dot ? "->" : "<", values[cover.upper] + 1);
        related[cover.lower] = related[cover.upper] = true;
    }
    for (int x = 0; x < count; x++)
        if (!related[x])
            printf("%d\n", values[x] + 1);
    fputs(as_dot ? "}\n" : "", stdout);
}

static Poset irregular_order(Context *ctx, Random *random, int count, bool sparse) {
    EdgeVector relations = {0};
    while (sparse && relations.count < 3 * count / 2) {
        int a = random_below(random, count), b = random_below(random, count);
        if (a != b)
            PUSH(ctx, &relations, (Edge){min_int(a, b), max_int(a, b)});
    }
    const int *second = sample_permutation(ctx, random, count),
              *third = sample_permutation(ctx, random, count);
    for (int a = 0; !sparse && a < count; a++)
        for (int b = a + 1; b < count; b++)
            if (second[a] < second[b] && third[a] < third[b])
                PUSH(ctx, &relations, (Edge){a, b});
    return relations_poset(ctx, count, &relations);
}

int main(int argc, char **argv) {
    REQUIRE(argc == 4);
    Context ctx = {.on_message = print_message};
    if (setjmp(ctx.out_of_memory))
        requirement_failed(__FILE__, __LINE__, "enough memory");
    Random random = {1};
    int count = (int)strtol(argv[2], NULL, 10);
    int *values = strcmp(argv[1], "banded") == 0 ? banded_permutation(&ctx, &random, count)
                                                 : sample_permutation(&ctx, &random, count);
    bool sparse = strcmp(argv[1], "sparse") == 0,
         irregular = sparse || strcmp(argv[1], "three") == 0;
    if (strcmp(argv[3], "permutation") == 0)
        print_permutation(values, count);
    else
        print_covers(&ctx, &random,
                     irregular ? irregular_order(&ctx, &random, count, sparse)
                               : permutation_poset(&ctx, values, count),
                     values, strcmp(argv[3], "dot") == 0);
    mem_free_all(&ctx);
    return 0;
}
