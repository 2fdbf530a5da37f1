// src/order against the definitions.
#include "base/sort.h"
#include "confluent/diagram.h"
#include "order/families.h"
#include "order/poset.h"
#include "support/definitions.h"
#include "support/orders.h"
#include <string.h>

static void check_relations(Context *ctx, Poset *poset, const PlainOrder *plain) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    int listed = 0;
    for (int a = 0; a < plain->count; a++)
        for (int b = 0; b < plain->count; b++) {
            REQUIRE(poset_less(ctx, poset, a, b) == plain_less(plain, a, b));
            if (!plain_cover(plain, a, b))
                continue;
            REQUIRE(listed < covers->count);
            REQUIRE(covers->items[listed].lower == a && covers->items[listed].upper == b);
            listed++;
        }
    REQUIRE(listed == covers->count);
    REQUIRE(poset->form == FORM_RELATIONS || !poset->above.bits);
    for (int a = 0; a < plain->count; a++)
        REQUIRE(*matrix_row(poset_above(ctx, poset), a) == plain->above[a]);
}

static void check_witness(Context *ctx, Poset *poset, const PlainOrder *plain) {
    IntVector witness = poset_witness(ctx, poset);
    Subset members = 0;
    for (int k = 0; k < witness.count; k++)
        members |= only(witness.items[k]);
    REQUIRE(__builtin_popcountll(members) == witness.count);
    REQUIRE(!plain_two_dimensional(plain, members));
    for (int k = 0; k < witness.count; k++)
        REQUIRE(plain_two_dimensional(plain, members & ~only(witness.items[k])));
}

static void check_planar_modules(Context *ctx, Poset *poset, const PlainOrder *plain) {
    int module[MOST_PLAIN_ELEMENTS], numbered = 0;
    Subset members[MOST_PLAIN_ELEMENTS] = {0};
    int count = poset_planar_modules(ctx, poset, module);
    for (int x = 0; x < plain->count; x++) {
        REQUIRE(module[x] <= numbered);
        numbered += module[x] == numbered;
        members[module[x]] |= only(x);
    }
    REQUIRE(numbered == count);
    for (int m = 0; m < count; m++)
        REQUIRE(plain_module(plain, members[m]) && plain_two_dimensional(plain, members[m]));
    for (Subset other = 1; plain->count <= 12 && other <= everything(plain); other++)
        if (other & ~members[module[__builtin_ctzll(other)]] && plain_module(plain, other))
            REQUIRE(!plain_two_dimensional(plain, other));
}

static void check_facts(Context *ctx, Poset *poset, const PlainOrder *plain) {
    Facts facts = poset_facts(ctx, poset);
    REQUIRE(facts.covers == poset_covers(ctx, poset)->count);
    REQUIRE(facts.height == plain_largest(plain, everything(plain), true));
    REQUIRE(facts.width == plain_largest(plain, everything(plain), false));
    REQUIRE(facts.width == largest_antichain(ctx, poset));
    REQUIRE(facts.ranked == (plain_ranked(plain) ? ANSWER_YES : ANSWER_NO));
    REQUIRE(poset_is_lattice(ctx, poset) == plain_lattice(plain));
}

static void check_order(Context *ctx, Poset *poset, const PlainOrder *plain) {
    check_relations(ctx, poset, plain);
    check_planar_modules(ctx, poset, plain);
    const Realizer *realizer = poset_realizer(ctx, poset);
    REQUIRE((realizer != NULL) == plain_two_dimensional(plain, everything(plain)));
    if (realizer) {
        Poset realized = poset_from_realizer(poset->count, *realizer);
        check_relations(ctx, &realized, plain);
    } else {
        check_witness(ctx, poset, plain);
    }
    const Tree *tree = poset_tree(ctx, poset);
    REQUIRE((tree != NULL) == plain_series_parallel(plain));
    if (tree) {
        Poset composed = poset_from_tree(poset->count, *tree);
        check_relations(ctx, &composed, plain);
    }
    check_facts(ctx, poset, plain);
}

static Poset check_dag(Context *ctx, int count, const EdgeVector *relations) {
    Poset poset = relations_poset(ctx, count, relations);
    PlainOrder plain = plain_from_relations(count, relations);
    check_order(ctx, &poset, &plain);
    return poset;
}

// Reads digraph6 and prints: orders, of dimension at most two, series-parallel, junctions.
static void census(Context *ctx) {
    int orders = 0, planar = 0, series_parallel = 0, junctions = 0, count = 0;
    for (EdgeVector relations; read_digraph6_line(ctx, stdin, &count, &relations); orders++) {
        Poset poset = check_dag(ctx, count, &relations);
        Diagram diagram;
        if (poset_realizer(ctx, &poset) && diagram_confluent(ctx, &poset, &diagram)) {
            planar++;
            junctions += diagram.node_count - count;
        }
        series_parallel += poset_tree(ctx, &poset) != NULL;
        mem_free_all(ctx);
    }
    printf("%d %d %d %d\n", orders, planar, series_parallel, junctions);
}

static void permutations(Context *ctx) {
    for (int count = 0; count <= 7; count++) {
        int values[] = {0, 1, 2, 3, 4, 5, 6};
        do {
            Poset poset = permutation_poset(ctx, values, count);
            PlainOrder plain = plain_from_permutation(values, count);
            check_order(ctx, &poset, &plain);
            mem_free_all(ctx);
        } while (next_permutation(values, count));
    }
}

static void dags(Context *ctx) {
    Random random = {1};
    for (int trial = 0; trial < 1500; trial++) {
        int count = 6 + random_below(&random, trial % 10 ? 14 : 35);
        EdgeVector relations = random_dag(ctx, &random, count, 3 + random_below(&random, 50));
        check_dag(ctx, count, &relations);
        mem_free_all(ctx);
    }
}

// Random sets by inclusion between an empty and a full one: often, but not always, a lattice.
static void set_systems(Context *ctx) {
    enum { POINTS = 5, SETS = 1 << POINTS };
    Random random = {2};
    int lattices = 0, trials = 600;
    for (int trial = 0; trial < trials; trial++) {
        int *sets = sample_permutation(ctx, &random, SETS), count = 0;
        for (int k = 0, wanted = 5 + trial % 12; k < SETS; k++)
            if (k < wanted || sets[k] == 0 || sets[k] == SETS - 1)
                sets[count++] = sets[k];
        EdgeVector relations = {0};
        for (int a = 0; a < count; a++)
            for (int b = 0; b < count; b++)
                if (a != b && !(sets[a] & ~sets[b]))
                    PUSH(ctx, &relations, (Edge){a, b});
        Poset poset = check_dag(ctx, count, &relations);
        lattices += !poset_realizer(ctx, &poset) && poset_is_lattice(ctx, &poset);
        mem_free_all(ctx);
    }
    REQUIRE(lattices > 20 && lattices < trials - 20);
}

// Shuffles within windows of random sizes, which gives modules of every kind inside each other.
static int *lumpy_permutation(Context *ctx, Random *random, int count) {
    int *values = identity_order(ctx, count);
    for (int round = random_below(random, count / 2); round >= 0; round--) {
        int size = 2 + random_below(random, round % 50 ? 9 : count - 1);
        int *window = values + random_below(random, count - size + 1);
        if (round % 50)
            random_shuffle(random, window, size);
        for (int k = 0; k < size / 2; k++)
            swap_ints(&window[k], &window[size - 1 - k]);
    }
    return values;
}

static void require_same_order(Context *ctx, Poset *one, Poset *other, const int *name) {
    for (int a = 0; a < one->count; a++)
        for (int b = 0; b < one->count; b++)
            REQUIRE(poset_less(ctx, one, a, b) == poset_less(ctx, other, name[a], name[b]));
}

// Orders of many words a row, given as covers under shuffled names.
static void large(Context *ctx) {
    Random random = {3};
    for (int trial = 0; trial < 45; trial++) {
        int count = 60 + random_below(&random, 400);
        int *values = trial % 3 ? lumpy_permutation(ctx, &random, count)
                                : sample_permutation(ctx, &random, count);
        Poset given = trial % 3 == 2 ? poset_from_tree(count, sample_tree(ctx, &random, count))
                                     : permutation_poset(ctx, values, count);
        int *name = sample_permutation(ctx, &random, count);
        Poset hidden = renamed_poset(ctx, &given, name);
        REQUIRE(poset_covers(ctx, &hidden)->count == poset_covers(ctx, &given)->count);
        REQUIRE(largest_antichain(ctx, &hidden) == poset_facts(ctx, &given).width);
        REQUIRE(poset_realizer(ctx, &hidden));
        REQUIRE(!poset_tree(ctx, &hidden) == !poset_tree(ctx, &given));
        Poset found = poset_from_realizer(count, *poset_realizer(ctx, &hidden));
        require_same_order(ctx, &given, &found, name);
        Poset part = poset_induced(ctx, trial % 2 ? &hidden : &given, name, count / 2);
        require_same_order(ctx, &part, trial % 2 ? &hidden : &given, name);
        mem_free_all(ctx);
    }
}

// Layers so wide that elements have dozens of covers, with some relations that skip a layer.
static void layers(Context *ctx) {
    enum { COUNT = 400, WIDTH = 100 };
    Random random = {6};
    EdgeVector relations = {0};
    for (int a = 0; a < COUNT; a++)
        for (int b = (a / WIDTH + 1) * WIDTH; b < COUNT; b++)
            if (random_below(&random, 100) < (a % 2 || b % 2 ? 1 : 90) + (a < WIDTH ? 50 : 0))
                PUSH(ctx, &relations, (Edge){a, b});
    Poset poset = relations_poset(ctx, COUNT, &relations);
    const EdgeVector *covers = poset_covers(ctx, &poset);
    for (int a = 0; a < COUNT; a++)
        for (int b = 0; b < COUNT; b++) {
            bool cover = poset_less(ctx, &poset, a, b);
            for (int x = a; cover && x < b; x++)
                cover = !(poset_less(ctx, &poset, a, x) && poset_less(ctx, &poset, x, b));
            REQUIRE(cover == (find_edge(covers, (Edge){a, b}) != NONE));
        }
}

// A hub for every pair of neighbours in a chain, many times over, takes several bands of columns.
static void hubs(Context *ctx) {
    enum { COUNT = 1500, HUBS = 200000 };
    Random random = {4};
    int *name = sample_permutation(ctx, &random, COUNT);
    EdgeVector relations = {0};
    for (int hub = 0; hub < HUBS; hub++) {
        PUSH(ctx, &relations, (Edge){name[hub % (COUNT - 1)], COUNT + hub});
        PUSH(ctx, &relations, (Edge){COUNT + hub, name[hub % (COUNT - 1) + 1]});
    }
    Poset poset, chain = permutation_poset(ctx, identity_order(ctx, COUNT), COUNT);
    IntVector cycle;
    REQUIRE(poset_from_relations(ctx, COUNT, HUBS, &relations, &poset, &cycle));
    require_same_order(ctx, &chain, &poset, name);
}

static void cycles(Context *ctx) {
    Random random = {5};
    for (int trial = 0; trial < 300; trial++) {
        int count = 2 + random_below(&random, 30);
        EdgeVector relations = random_dag(ctx, &random, count, 30);
        PlainOrder plain = plain_from_relations(count, &relations);
        Edge added = {random_below(&random, count), random_below(&random, count)};
        PUSH(ctx, &relations, added);
        Poset poset;
        IntVector cycle;
        bool cyclic = added.lower == added.upper || plain_less(&plain, added.upper, added.lower);
        REQUIRE(poset_from_relations(ctx, count, 0, &relations, &poset, &cycle) == !cyclic);
        REQUIRE((cycle.count > 0) == cyclic);
        for (int k = 0; k < cycle.count; k++)
            REQUIRE(relations.items[cycle.items[k]].upper ==
                    relations.items[cycle.items[(k + 1) % cycle.count]].lower);
        mem_free_all(ctx);
    }
}

static void require_caches(Context *ctx, Poset *poset, const PlainOrder *plain) {
    const EdgeVector *covers = poset_covers(ctx, poset);
    const Tree *tree = poset_tree(ctx, poset);
    const Realizer *realizer = poset_realizer(ctx, poset);
    Poset twins[] = {*poset, poset_from_tree(poset->count, *tree),
                     poset_from_realizer(poset->count, *realizer),
                     relations_poset(ctx, poset->count, covers)};
    for (int t = 0; t < COUNT_OF(twins); t++)
        for (int a = 0; a < poset->count; a++)
            for (int b = 0; b < poset->count; b++) {
                Poset *twin = t ? &twins[t] : poset;
                REQUIRE(poset_less(ctx, twin, a, b) == plain_less(plain, a, b));
                REQUIRE(bits_has(matrix_row(poset_above(ctx, twin), a), b) ==
                        plain_less(plain, a, b));
            }
}

// Caches that are filled in a scope outlive it, in each form, and go with the poset's own scope.
static void caches(Context *ctx) {
    Random random = {7};
    for (int trial = 0; trial < 30; trial++) {
        int count = 1 + trial;
        Poset model = poset_from_tree(count, sample_tree(ctx, &random, count));
        PlainOrder plain = plain_from_relations(count, poset_covers(ctx, &model));
        const Realizer *lists = poset_realizer(ctx, &model);
        void *before = mem_enter(ctx), *outer = mem_enter(ctx);
        Tree tree = model.tree;
        tree.items = CLONE(ctx, TreeNode, tree.items, tree.count);
        Realizer realizer = {CLONE(ctx, int, lists->first, count),
                             CLONE(ctx, int, lists->second, count)};
        Poset forms[] = {poset_from_tree(count, tree), poset_from_realizer(count, realizer),
                         relations_poset(ctx, count, &model.covers)};
        for (int round = 0; round < 2 * COUNT_OF(forms); round++) {
            void *inner = mem_enter(ctx);
            require_caches(ctx, &forms[round / 2], &plain);
            mem_leave(ctx, inner);
        }
        mem_leave(ctx, outer);
        const Block *newest = ctx->blocks;
        mem_free(ctx, before);
        REQUIRE(ctx->blocks != newest); // so nothing newer than `before` was left
    }
}

// Two of Kelly's families that are no crowns: a path of `length` elements, in the
// comparability graph or in its complement, and one element that is next to all of it but its ends.
// With `legs`, there is a needless element for each sixth one.
static Poset long_witness(Context *ctx, Random *random, int length, bool fence, bool legs) {
    EdgeVector relations = {0};
    int hub = length, count = length + 1;
    for (int k = 0; k + 1 < length; k++) {
        if (fence)
            PUSH(ctx, &relations, k % 2 ? (Edge){k, k + 1} : (Edge){k + 1, k});
        if (fence && k > 0)
            PUSH(ctx, &relations, (Edge){k, hub});
        for (int j = k + 2; !fence && j < min_int(k + 4, length); j++)
            PUSH(ctx, &relations, (Edge){k, j});
        if (legs && k % 6 == 3 && k + 4 < length) {
            PUSH(ctx, &relations, (Edge){k, count});
            PUSH(ctx, &relations, (Edge){count, fence ? hub : k + 3});
            PUSH(ctx, &relations, (Edge){count, fence ? hub : k + 4});
            if (!fence)
                PUSH(ctx, &relations, (Edge){k - 1, count});
            count++;
        }
    }
    PUSH(ctx, &relations, (Edge){fence ? count++ : 0, hub});
    if (!fence)
        PUSH(ctx, &relations, (Edge){hub, length - 1});
    Poset poset = relations_poset(ctx, count, &relations);
    int *name = identity_order(ctx, count);
    random_shuffle(random, name, count);
    return renamed_poset(ctx, &poset, name);
}

static void require_minimal(Context *ctx, Poset *poset, IntVector witness) {
    for (int k = 0; k <= witness.count; k++) {
        void *scope = mem_enter(ctx);
        int *rest = CLONE(ctx, int, witness.items, witness.count);
        bool whole = k == witness.count;
        if (!whole)
            rest[k] = rest[witness.count - 1];
        Poset part = poset_induced(ctx, poset, rest, witness.count - !whole);
        REQUIRE(poset_is_two_dimensional(ctx, &part) != whole);
        mem_leave(ctx, scope);
    }
}

static void count_tries(void *state, const char *stage, int64_t done, int64_t total) {
    (void)done;
    (void)total;
    *(int *)state += strcmp(stage, "finding a witness") == 0;
}

static void long_witnesses(Context *ctx) {
    Random random = {8};
    int tries = 0;
    ctx->progress = count_tries;
    ctx->progress_state = &tries;
    for (int trial = 0; trial < 28; trial++) {
        bool fence = trial % 2, legs = trial % 4 >= 2;
        int length = (trial < 24 ? 30 + 2 * random_below(&random, 50) : 1500) + fence;
        Poset poset = long_witness(ctx, &random, length, fence, legs);
        REQUIRE(!poset_is_two_dimensional(ctx, &poset));
        tries = 0;
        IntVector witness = poset_witness(ctx, &poset);
        REQUIRE(legs || witness.count == poset.count);
        if (trial < 24)
            require_minimal(ctx, &poset, witness);
        else
            REQUIRE(witness.count > length / 2 && tries < length / 5);
        mem_free_all(ctx);
    }
    ctx->progress = NULL;
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"census", census}, {"permutations", permutations},
                                      {"dags", dags},     {"set-systems", set_systems},
                                      {"large", large},   {"layers", layers},
                                      {"hubs", hubs},     {"cycles", cycles},
                                      {"caches", caches}, {"long-witnesses", long_witnesses}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
