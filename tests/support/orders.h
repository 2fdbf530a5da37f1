// Orders to test with, and what a test program needs to run.
#ifndef HASSE_TESTS_ORDERS_H
#define HASSE_TESTS_ORDERS_H

#include "base/numbers.h"
#include "order/poset.h"

// Unlike assert, it survives -DNDEBUG.
#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : requirement_failed(__FILE__, __LINE__, #condition))
_Noreturn void requirement_failed(const char *file, int line, const char *condition);

typedef struct {
    const char *name;
    void (*run)(Context *ctx);
} NamedTest;

// The body of a main that runs the test which its argument names.
int run_named_test(int argc, char **argv, const NamedTest *tests, int count);

// Steps through the permutations in lexicographic order; false after the last.
bool next_permutation(int *items, int count);
// Element k is below a later one whose value is greater. The values are 0 .. count - 1.
Poset permutation_poset(Context *ctx, const int *values, int count);
// The relations must have no cycle.
Poset relations_poset(Context *ctx, int count, const EdgeVector *relations);
// The same order as relations, in which element x is called name[x].
Poset renamed_poset(Context *ctx, Poset *poset, const int *name);
// Each pair of a hidden linear order is related with a chance of `percent` in 100.
EdgeVector random_dag(Context *ctx, Random *random, int count, int percent);
// The next line of nauty's digraph6, for at most 62 elements; false at the end of the file.
bool read_digraph6_line(Context *ctx, FILE *in, int *count, EdgeVector *relations);

#endif
