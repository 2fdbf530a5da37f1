// Uniform sampling by the cycle lemma. Series-parallel permutations correspond to plane trees
// without unary nodes, with a kind for the root. Such a tree is drawn in three steps: how many
// operators it has, a random string of them and the leaves, and the one rotation of that string
// which is a tree in postfix order.
#include "order/families.h"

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

// With n leaves, C(n + k, k) C(n - 2, k - 1) / (n + k) trees have k operators. The number for k + 1
// is to that for k as `more` is to `fewer`.
static uint64_t more(int n, int k) {
    return (uint64_t)(n + k) * (uint64_t)(n - 1 - k);
}

static uint64_t fewer(int k) {
    return (uint64_t)k * (uint64_t)(k + 1);
}

// Accepts a number in proportion to its trees, by one toss for each step from it to the likeliest.
static int sample_operator_count(Random *random, int leaves) {
    int likeliest = 1;
    while (more(leaves, likeliest) > fewer(likeliest))
        likeliest++;
    for (;;) {
        int drawn = 1 + random_below(random, leaves - 1), k = drawn;
        while (k < likeliest && chance(random, fewer(k), more(leaves, k)))
            k++;
        while (k > likeliest && chance(random, more(leaves, k - 1), fewer(k - 1)))
            k--;
        if (k == likeliest)
            return drawn;
    }
}

// The operators share leaves - 1 operands beyond their first ones, at least one each. Returns where
// the string was last lowest: by the cycle lemma, the stack never runs out if it starts there.
static int sample_string(Random *random, int leaves, int *operands, int length) {
    int operators = length - leaves, spare = leaves - 1, start = 0;
    for (int t = 0, depth = 0, lowest = 0; t < length; depth += 1 - operands[t++]) {
        if (depth <= lowest) {
            lowest = depth;
            start = t;
        }
        if (random_below(random, length - t) >= operators)
            continue;
        operators--;
        operands[t] = 2;
        while (--spare > 0 && random_below(random, spare) >= operators)
            operands[t]++;
    }
    return start;
}

Tree sample_tree(Context *ctx, Random *random, int count) {
    int length = count + (count < 2 ? 0 : sample_operator_count(random, count));
    int *operands = NEW(ctx, int, length);
    int start = sample_string(random, count, operands, length);
    Tree tree = {NEW(ctx, TreeNode, length), length, length};
    // Each operator gets the other kind than its parent.
    TreeKind *expected = NEW(ctx, TreeKind, count + 1);
    expected[0] = random_below(random, 2) ? TREE_SERIES : TREE_PARALLEL;
    for (int t = length - 1, depth = 1; t >= 0; t--) {
        TreeNode node = {expected[--depth], operands[(start + t) % length]};
        tree.items[t] = node.value ? node : (TreeNode){TREE_ELEMENT, --count};
        for (int k = 0; k < node.value; k++)
            expected[depth++] = node.kind == TREE_SERIES ? TREE_PARALLEL : TREE_SERIES;
    }
    FREE_EACH(ctx, operands, expected);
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
