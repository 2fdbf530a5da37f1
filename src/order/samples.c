// Uniform sampling by the cycle lemma. Series-parallel permutations correspond to plane trees
// without unary nodes, with a kind for the root. Such a tree is drawn in three steps: how many
// operators it has, a random string of them and the leaves, and the one rotation of that string
// which is a tree in postfix order.
#include "order/samples.h"

#include "base/sort.h"

int *sample_permutation(Context *ctx, Random *random, int count) {
    int *permutation = identity_order(ctx, count);
    random_shuffle(random, permutation, count);
    return permutation;
}

static bool chance(Random *random, uint64_t favourable, uint64_t possible) {
    uint64_t drawn = random_next(random);
    while (drawn >= UINT64_MAX - UINT64_MAX % possible)
        drawn = random_next(random);
    return drawn % possible < favourable;
}

// With n leaves, C(n + k, k) C(n - 2, k - 1) / (n + k) trees have k operators. This is the number
// for k + 1 over that for k.
typedef struct {
    uint64_t more, fewer;
} Ratio;

static Ratio tree_ratio(int n, int k) {
    return (Ratio){(uint64_t)(n + k) * (uint64_t)(n - 1 - k), (uint64_t)k * (uint64_t)(k + 1)};
}

// Accepts k in proportion to its trees, by one toss for each step between it and the likeliest.
static bool accepts(Random *random, int leaves, int k, int likeliest) {
    for (; k < likeliest; k++)
        if (!chance(random, tree_ratio(leaves, k).fewer, tree_ratio(leaves, k).more))
            return false;
    for (; k > likeliest; k--)
        if (!chance(random, tree_ratio(leaves, k - 1).more, tree_ratio(leaves, k - 1).fewer))
            return false;
    return true;
}

static int sample_operator_count(Random *random, int leaves) {
    if (leaves < 2)
        return 0;
    int likeliest = 1;
    while (tree_ratio(leaves, likeliest).more > tree_ratio(leaves, likeliest).fewer)
        likeliest++;
    for (;;) {
        int k = 1 + random_below(random, leaves - 1);
        if (accepts(random, leaves, k, likeliest))
            return k;
    }
}

// The operators share leaves - 1 operands beyond their first ones, at least one each.
static TreeNode *sample_string(Context *ctx, Random *random, int leaves, int operators) {
    int length = leaves + operators, spare = leaves - 1;
    TreeNode *string = NEW(ctx, TreeNode, length);
    for (int t = 0; t < length; t++) {
        if (random_below(random, length - t) >= operators)
            continue;
        operators--;
        string[t] = (TreeNode){TREE_SERIES, 2};
        while (--spare > 0 && random_below(random, spare) >= operators)
            string[t].value++;
    }
    return string;
}

// The cycle lemma: the stack never runs out if the string starts after its last lowest point.
static int rotation_start(const TreeNode *string, int length) {
    int start = 0;
    for (int t = 0, depth = 0, lowest = 0; t < length; t++) {
        if (depth <= lowest) {
            lowest = depth;
            start = t;
        }
        depth += 1 - string[t].value;
    }
    return start;
}

// Numbers the leaves, and gives each operator the other kind than its parent.
static void label_tree(Context *ctx, Tree *tree, int leaves, TreeKind root) {
    TreeKind *expected = NEW(ctx, TreeKind, leaves + 1);
    expected[0] = root;
    for (int t = tree->count - 1, depth = 1; t >= 0; t--) {
        TreeNode *node = &tree->items[t];
        TreeKind kind = expected[--depth];
        if (node->kind == TREE_ELEMENT) {
            node->value = --leaves;
            continue;
        }
        node->kind = kind;
        for (int k = 0; k < node->value; k++)
            expected[depth++] = kind == TREE_SERIES ? TREE_PARALLEL : TREE_SERIES;
    }
    mem_free(ctx, expected);
}

Tree sample_tree(Context *ctx, Random *random, int count) {
    int operators = sample_operator_count(random, count), length = count + operators;
    TreeNode *string = sample_string(ctx, random, count, operators);
    Tree tree = {NEW(ctx, TreeNode, length), length, length};
    for (int t = 0, start = rotation_start(string, length); t < length; t++)
        tree.items[t] = string[(start + t) % length];
    mem_free(ctx, string);
    label_tree(ctx, &tree, count, random_below(random, 2) ? TREE_SERIES : TREE_PARALLEL);
    return tree;
}

int *worst_case_permutation(Context *ctx, int k) {
    int *permutation = NEW(ctx, int, 4 * k + 2), *next = permutation;
    for (int step = 0; step <= k; step++)
        *next++ = 3 * k - 2 * step;
    for (int step = 0; step < k; step++) {
        *next++ = 4 * k + 1 - step;
        *next++ = k - 1 - step;
    }
    for (int step = 0; step <= k; step++)
        *next++ = 3 * k + 1 - 2 * step;
    return permutation;
}
