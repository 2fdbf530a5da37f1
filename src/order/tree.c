// Series-parallel decomposition. A realizer is that of such an order if its permutation is
// separable: one pass with a stack then joins neighbouring runs of consecutive places until one is
// left.
#include "order/poset.h"

#include "base/numbers.h"

void tree_mirror(Context *ctx, TreeNode *nodes, int count, TreeKind kind) {
    int *size = mem_ints(ctx, count, 1); // the nodes of each subtree
    for (int i = 0; i < count; i++)
        for (int k = 0; nodes[i].kind != TREE_ELEMENT && k < nodes[i].value; k++)
            size[i] += size[i - size[i]];
    int *place = mem_ints(ctx, count, count - 1);
    TreeNode *before = CLONE(ctx, TreeNode, nodes, count);
    for (int i = count - 1; i >= 0; i--) {
        nodes[place[i]] = before[i];
        for (int child = i - 1, front = place[i] - size[i]; child > i - size[i];
             child -= size[child]) {
            front += size[child];
            place[child] = before[i].kind == kind ? front : place[i] - (i - child);
        }
    }
    FREE_EACH(ctx, size, place, before);
}

Realizer tree_realizer(Context *ctx, int count, const Tree *tree) {
    TreeNode *mirrored = CLONE(ctx, TreeNode, tree->items, tree->count);
    tree_mirror(ctx, mirrored, tree->count, TREE_PARALLEL);
    Realizer realizer = {NEW(ctx, int, count), NEW(ctx, int, count)};
    for (int t = 0, first = 0, second = 0; t < tree->count; t++) {
        if (tree->items[t].kind == TREE_ELEMENT)
            realizer.first[first++] = tree->items[t].value;
        if (mirrored[t].kind == TREE_ELEMENT)
            realizer.second[second++] = mirrored[t].value;
    }
    mem_free(ctx, mirrored);
    return realizer;
}

// A finished subtree, whose elements fill the places low .. high of `second`.
typedef struct {
    int low, high, root;
} Subtree;

// An operator that is absorbed by the next one of its kind is left with no operands.
static Subtree join_subtrees(Context *ctx, Tree *tree, Subtree left, Subtree right) {
    TreeNode joined = {left.high < right.low ? TREE_SERIES : TREE_PARALLEL, 2};
    TreeNode *root = &tree->items[left.root];
    if (root->kind == joined.kind) {
        joined.value = root->value + 1;
        root->value = 0;
    }
    PUSH(ctx, tree, joined);
    return (Subtree){min_int(left.low, right.low), max_int(left.high, right.high), tree->count - 1};
}

bool tree_from_realizer(Context *ctx, int count, const Realizer *realizer, Tree *tree) {
    int *place = realizer_permutation(ctx, count, realizer), depth = 0;
    Subtree *stack = NEW(ctx, Subtree, count);
    Tree all = {0};
    for (int k = 0; k < count; k++) {
        Subtree top = {place[k], place[k], all.count};
        PUSH(ctx, &all, (TreeNode){TREE_ELEMENT, realizer->first[k]});
        while (depth > 0 &&
               (stack[depth - 1].high + 1 == top.low || top.high + 1 == stack[depth - 1].low))
            top = join_subtrees(ctx, &all, stack[--depth], top);
        stack[depth++] = top;
    }
    FREE_EACH(ctx, place, stack);
    *tree = (Tree){0};
    for (int t = 0; t < all.count && depth == 1; t++)
        if (all.items[t].kind == TREE_ELEMENT || all.items[t].value > 0)
            PUSH(ctx, tree, all.items[t]);
    mem_free(ctx, all.items);
    return depth <= 1;
}

typedef struct {
    Fringe minimal, maximal;
} Extremes;

static Fringe side_by_side(Fringe left, Fringe right, int *next) {
    next[right.tail] = left.head;
    return (Fringe){right.head, left.tail, left.count + right.count, next};
}

bool tree_visit_joints(Context *ctx, int count, const Tree *tree, JointVisitor *visit,
                       void *state) {
    int *next_minimal = mem_ints(ctx, count, NONE), *next_maximal = mem_ints(ctx, count, NONE);
    Extremes *stack = NEW(ctx, Extremes, count);
    bool going = true;
    for (int t = 0, depth = 0; going && t < tree->count; t++) {
        TreeNode node = tree->items[t];
        if (node.kind == TREE_ELEMENT) {
            int x = node.value;
            stack[depth++] = (Extremes){{x, x, 1, next_minimal}, {x, x, 1, next_maximal}};
            continue;
        }
        depth -= node.value - 1;
        Extremes *whole = &stack[depth - 1];
        for (int k = 1; going && k < node.value; k++)
            if (node.kind == TREE_SERIES) {
                going = visit(state, whole->maximal, whole[k].minimal);
                whole->maximal = whole[k].maximal;
            } else {
                whole->minimal = side_by_side(whole->minimal, whole[k].minimal, next_minimal);
                whole->maximal = side_by_side(whole->maximal, whole[k].maximal, next_maximal);
            }
    }
    FREE_EACH(ctx, next_minimal, next_maximal, stack);
    return going;
}
