// src/confluent against the completion by brute force, and against the paper's sweep of the grid.
#include "confluent/diagram.h"
#include "base/sort.h"
#include "confluent/bit_trie.h"
#include "order/families.h"
#include "support/definitions.h"
#include "support/orders.h"
#include <string.h>

typedef VECTOR(Subset) Subsets;

static int find_subset(const Subsets *sets, Subset set) {
    for (int k = 0; k < sets->count; k++)
        if (sets->items[k] == set)
            return k;
    return NONE;
}

// The lower halves of the cuts are the intersections of principal ideals. Those come first, and an
// added top and bottom are left out.
static Subsets completion(Context *ctx, const PlainOrder *plain) {
    Subsets cuts = {0};
    for (int x = 0; x < plain->count; x++)
        PUSH(ctx, &cuts, plain->below[x] | only(x));
    for (int k = 0; k < cuts.count; k++)
        for (int x = 0; x < plain->count; x++) {
            Subset common = cuts.items[k] & cuts.items[x];
            if (common && find_subset(&cuts, common) == NONE)
                PUSH(ctx, &cuts, common);
        }
    return cuts;
}

static bool is_inside(Subset inner, Subset outer) {
    return inner != outer && !(inner & ~outer);
}

static bool cut_covers(const Subsets *cuts, Subset lower, Subset upper) {
    bool covers = is_inside(lower, upper);
    for (int k = 0; covers && k < cuts->count; k++)
        covers = !(is_inside(lower, cuts->items[k]) && is_inside(cuts->items[k], upper));
    return covers;
}

static Subset elements_under(const Diagram *diagram, int node) {
    Subset under = 0;
    for (int x = 0; x < diagram->element_count; x++)
        if (diagram->grid[x].i <= diagram->grid[node].i &&
            diagram->grid[x].j <= diagram->grid[node].j)
            under |= only(x);
    return under;
}

static void check_tracks(Context *ctx, const Diagram *diagram, const PlainOrder *plain) {
    Subset *starts = NEW(ctx, Subset, diagram->node_count); // of the tracks that reach each node
    for (int k = 0; k < diagram->segments.count; k++) {
        Edge ends = diagram->segments.items[k];
        starts[ends.upper] |=
            is_junction(diagram, ends.lower) ? starts[ends.lower] : only(ends.lower);
    }
    for (int upper = 0; upper < plain->count; upper++) {
        REQUIRE(!(starts[upper] & ~plain->below[upper]));
        for (int lower = 0; lower < plain->count; lower++)
            REQUIRE(!plain_cover(plain, lower, upper) || starts[upper] & only(lower));
    }
}

static void check_completion(Context *ctx, const Diagram *diagram, const PlainOrder *plain) {
    Subsets cuts = completion(ctx, plain), nodes = {0};
    REQUIRE(diagram->node_count == cuts.count);
    for (int node = 0; node < diagram->node_count; node++) {
        Subset under = elements_under(diagram, node);
        REQUIRE(find_subset(&nodes, under) == NONE);
        REQUIRE(is_junction(diagram, node) ? find_subset(&cuts, under) >= plain->count
                                           : find_subset(&cuts, under) == node);
        PUSH(ctx, &nodes, under);
    }
    BitMatrix joined = matrix_new(ctx, nodes.count, nodes.count);
    for (int k = 0; k < diagram->segments.count; k++) {
        Edge ends = diagram->segments.items[k];
        REQUIRE(!bits_has(matrix_row(&joined, ends.lower), ends.upper));
        bits_add(matrix_row(&joined, ends.lower), ends.upper);
    }
    for (int lower = 0; lower < nodes.count; lower++)
        for (int upper = 0; upper < nodes.count; upper++)
            REQUIRE(bits_has(matrix_row(&joined, lower), upper) ==
                    cut_covers(&cuts, nodes.items[lower], nodes.items[upper]));
}

// The paper's second phase: the node at a place of the grid, or NONE.
static int paper_node(Diagram *diagram, const int *row, const int *column, GridPoint at) {
    int c = at.i / 2 - 1, r = at.j / 2 - 1;
    if (at.i % 2 == 0 && at.j % 2 == 0 && row[c] == r) {
        diagram->grid[c] = at;
        return c;
    }
    if (at.i % 2 == 0 || at.j % 2 == 0 ||
        !(row[c] < r && row[c + 1] > r + 1 && column[r] < c && column[r + 1] > c + 1))
        return NONE;
    diagram->grid[diagram->node_count] = at;
    return diagram->node_count++;
}

// The paper's O(n²) construction. Its third phase is mended: the stack loses what lies under the
// top of a column before a new node in that column is joined to it.
static Diagram paper_diagram(Context *ctx, const int *values, int count) {
    Diagram diagram = {count, count, .grid = NEW(ctx, GridPoint, (int64_t)count * count)};
    int *column = list_places(ctx, values, count);
    int *top = mem_ints(ctx, 2 * count + 1, NONE), *stack = NEW(ctx, int, 2 * count + 1);
    for (int j = 2; j <= 2 * count; j++)
        for (int i = 2, depth = 0; i <= 2 * count; i++) {
            if (top[i] != NONE) {
                while (depth > 0 && diagram.grid[stack[depth - 1]].j <= diagram.grid[top[i]].j)
                    depth--;
                stack[depth++] = top[i];
            }
            int node = paper_node(&diagram, values, column, (GridPoint){i, j});
            if (node == NONE)
                continue;
            while (depth > 0)
                PUSH(ctx, &diagram.segments, (Edge){stack[--depth], node});
            stack[depth++] = top[i] = node;
        }
    return diagram;
}

static void require_same_diagram(const Diagram *one, const Diagram *other) {
    REQUIRE(one->element_count == other->element_count && one->node_count == other->node_count);
    REQUIRE(memcmp(one->grid, other->grid, (size_t)one->node_count * sizeof(GridPoint)) == 0);
    REQUIRE(one->segments.count == other->segments.count);
    for (int k = 0; k < one->segments.count; k++)
        REQUIRE(one->segments.items[k].lower == other->segments.items[k].lower &&
                one->segments.items[k].upper == other->segments.items[k].upper);
}

static void check_permutation(Context *ctx, const int *values, int count) {
    Poset poset = permutation_poset(ctx, values, count);
    Diagram diagram, paper = paper_diagram(ctx, values, count);
    REQUIRE(diagram_confluent(ctx, &poset, &diagram));
    require_same_diagram(&diagram, &paper);
    REQUIRE(count_junctions(ctx, count, &poset.realizer) == paper.node_count - count);
    if (poset_tree(ctx, &poset)) {
        REQUIRE(diagram_from_tree(ctx, count, poset_tree(ctx, &poset), &paper));
        require_same_diagram(&diagram, &paper);
    }
    if (count <= MOST_PLAIN_ELEMENTS) {
        PlainOrder plain = plain_from_permutation(values, count);
        check_completion(ctx, &diagram, &plain);
        check_tracks(ctx, &diagram, &plain);
    }
    mem_free_all(ctx);
}

static void every_permutation(Context *ctx) {
    for (int count = 0; count <= 7; count++) {
        int values[] = {0, 1, 2, 3, 4, 5, 6};
        do
            check_permutation(ctx, values, count);
        while (next_permutation(values, count));
    }
}

static void seeded_permutations(Context *ctx) {
    Random random = {1};
    for (int trial = 0; trial < 400; trial++) {
        int count = 8 + random_below(&random, trial % 20 ? 50 : 400);
        int *values = identity_order(ctx, count), window = 2 + random_below(&random, count - 1);
        for (int start = 0; start + window <= count; start += window / 2)
            random_shuffle(&random, values + start, window);
        check_permutation(ctx, values, count);
    }
    check_permutation(ctx, worst_case_permutation(ctx, 10), 42);
}

// Any tree, with shuffled elements and with operators that repeat their parent's kind.
static void trees(Context *ctx) {
    Random random = {2};
    for (int trial = 0; trial < 300; trial++) {
        int count = trial ? 1 + random_below(&random, 200) : 150000;
        Tree tree = sample_tree(ctx, &random, count);
        int *name = sample_permutation(ctx, &random, count);
        for (TreeNode *node = tree.items; node < tree.items + tree.count; node++)
            if (node->kind == TREE_ELEMENT)
                node->value = name[node->value];
            else if (random_below(&random, 4) == 0)
                node->kind = node->kind == TREE_SERIES ? TREE_PARALLEL : TREE_SERIES;
        Realizer realizer = tree_realizer(ctx, count, &tree);
        Diagram linear, general;
        REQUIRE(diagram_from_tree(ctx, count, &tree, &linear));
        REQUIRE(diagram_from_realizer(ctx, count, &realizer, &general));
        require_same_diagram(&linear, &general);
        mem_free_all(ctx);
    }
}

// Few keys far apart, so that searches cross every level.
static void trie(Context *ctx) {
    enum { KEYS = 40, SIZE = 8000002 };
    Random random = {3};
    BitTrie set = trie_new(ctx, SIZE);
    int key[KEYS] = {0};
    bool present[KEYS] = {0};
    for (int k = 1; k < KEYS; k++)
        key[k] = key[k - 1] + 1 + random_below(&random, 1 << k % 20);
    for (int step = 0; step < 5000; step++) {
        int changed = random_below(&random, KEYS), asked = random_below(&random, KEYS);
        present[changed] = random_below(&random, 4) == 0;
        (present[changed] ? trie_add : trie_remove)(&set, key[changed]);
        int before = NONE, after = NONE;
        for (int k = 0; k < asked; k++)
            before = present[k] ? key[k] : before;
        for (int k = KEYS - 1; k > asked; k--)
            after = present[k] ? key[k] : after;
        REQUIRE(trie_before(&set, key[asked]) == before && trie_after(&set, key[asked]) == after);
    }
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"every-permutation", every_permutation},
                                      {"seeded-permutations", seeded_permutations},
                                      {"trees", trees},
                                      {"trie", trie}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
