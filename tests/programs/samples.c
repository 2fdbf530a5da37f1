// The samplers against the uniform distribution.
#include "order/families.h"
#include "support/definitions.h"
#include "support/orders.h"
#include <math.h>

enum { MOST = 7, DRAWS_EACH = 60 };

static int permutation_number(const int *values, int count) {
    int number = 0;
    for (int k = 0; k < count; k++) {
        number *= count - k;
        for (int later = k + 1; later < count; later++)
            number += values[later] < values[k];
    }
    return number;
}

static int draw(Context *ctx, Random *random, int count, bool series_parallel) {
    if (!series_parallel)
        return permutation_number(sample_permutation(ctx, random, count), count);
    Tree tree = sample_tree(ctx, random, count);
    Realizer realizer = tree_realizer(ctx, count, &tree);
    return permutation_number(realizer_permutation(ctx, count, &realizer), count);
}

// Every outcome must occur and no other, and Pearson's statistic must be within four standard
// deviations of its mean.
static void check_uniform(Context *ctx, int count, int outcomes, bool series_parallel) {
    Random random = {(uint64_t)count};
    int seen[5040] = {0}, values[MOST] = {0, 1, 2, 3, 4, 5, 6};
    for (int k = 0; k < outcomes * DRAWS_EACH; k++) {
        seen[draw(ctx, &random, count, series_parallel)]++;
        mem_free_all(ctx);
    }
    double statistic = 0;
    do {
        PlainOrder plain = plain_from_permutation(values, count);
        int times = seen[permutation_number(values, count)];
        REQUIRE((times > 0) == (!series_parallel || plain_series_parallel(&plain)));
        statistic += times ? pow(times - DRAWS_EACH, 2) / DRAWS_EACH : 0;
    } while (next_permutation(values, count));
    REQUIRE(fabs(statistic - (outcomes - 1)) <= 4 * sqrt(2.0 * (outcomes - 1)));
}

static void permutations(Context *ctx) {
    for (int count = 1, factorial = 1; count < MOST; factorial *= ++count)
        check_uniform(ctx, count, factorial, false);
}

static void trees(Context *ctx) {
    static const int schroeder[MOST] = {1, 2, 6, 22, 90, 394, 1806};
    for (int count = 1; count <= MOST; count++)
        check_uniform(ctx, count, schroeder[count - 1], true);
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"permutations", permutations}, {"trees", trees}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
