#include "support/orders.h"

#include "base/sort.h"
#include "host/host.h"
#include "order/families.h"
#include <stdlib.h>
#include <string.h>

void requirement_failed(const char *file, int line, const char *condition) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    abort();
}

static void run_test(const NamedTest *test) {
    Context ctx = {.on_message = print_message};
    if (setjmp(ctx.out_of_memory))
        requirement_failed(__FILE__, __LINE__, "enough memory");
    test->run(&ctx);
    mem_free_all(&ctx);
}

int run_named_test(int argc, char **argv, const NamedTest *tests, int count) {
    int chosen = 0;
    while (argc == 2 && chosen < count && strcmp(argv[1], tests[chosen].name) != 0)
        chosen++;
    REQUIRE(argc == 2 && chosen < count);
    run_test(&tests[chosen]);
    return 0;
}

bool next_permutation(int *items, int count) {
    int pivot = count - 2;
    while (pivot >= 0 && items[pivot] > items[pivot + 1])
        pivot--;
    if (pivot < 0)
        return false;
    int larger = count - 1;
    while (items[larger] < items[pivot])
        larger--;
    swap_ints(&items[pivot], &items[larger]);
    for (int low = pivot + 1, high = count - 1; low < high; low++, high--)
        swap_ints(&items[low], &items[high]);
    return true;
}

Poset permutation_poset(Context *ctx, const int *values, int count) {
    return poset_from_realizer(
        count, (Realizer){identity_order(ctx, count), list_places(ctx, values, count)});
}

Poset relations_poset(Context *ctx, int count, const EdgeVector *relations) {
    Poset poset;
    IntVector cycle;
    REQUIRE(poset_from_relations(ctx, count, 0, relations, &poset, &cycle));
    return poset;
}

Poset renamed_poset(Context *ctx, Poset *poset, const int *name) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    EdgeVector relations = {0};
    for (int k = 0; k < covers->count; k++)
        PUSH(ctx, &relations, (Edge){name[covers->items[k].lower], name[covers->items[k].upper]});
    return relations_poset(ctx, poset->count, &relations);
}

EdgeVector random_dag(Context *ctx, Random *random, int count, int percent) {
    int *hidden = sample_permutation(ctx, random, count);
    EdgeVector relations = {0};
    for (int low = 0; low < count; low++)
        for (int high = low + 1; high < count; high++)
            if (random_below(random, 100) < percent)
                PUSH(ctx, &relations, (Edge){hidden[low], hidden[high]});
    mem_free(ctx, hidden);
    return relations;
}

bool read_digraph6_line(Context *ctx, FILE *in, int *count, EdgeVector *relations) {
    char line[1024] = {0};
    if (!fgets(line, sizeof line, in))
        return false;
    REQUIRE(line[0] == '&' && line[1] >= '?' && line[1] < '~');
    *count = line[1] - '?';
    *relations = (EdgeVector){0};
    for (int bit = 0; bit < *count * *count; bit++)
        if ((line[2 + bit / 6] - '?') & (32 >> bit % 6))
            PUSH(ctx, relations, (Edge){bit / *count, bit % *count});
    return true;
}
