// Transitive orientation. An order has dimension two if its incomparable pairs can be oriented
// transitively, left to right (Dushnik and Miller). Under a prime module there is one way and its
// mirror image; partition refinement finds it (McConnell and Spinrad).
#include "order/modules.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <string.h>

typedef struct {
    Partition *partition;
    double *key;    // for each module: it rises along the first order
    int *module_of; // for each element that stands for a child
    int *standing;  // those elements
} Arranger;

// Refining from any element ends on one that is leftmost or rightmost, and refining from that one
// lists every incomparable pair from that side to the other, if the dimension is two. Returns
// whether the lowest-numbered element is then right of the lowest-numbered one that is beside it.
static bool sort_sideways(Partition *p, const int *elements, int count) {
    for (int pass = 0, start = elements[0]; pass < 2; pass++, start = p->element[count - 1]) {
        partition_reset(p, elements, count);
        partition_around(p, start);
    }
    int least = bits_next(p->focused, p->words, 0), rival = least;
    while (rival == least || bits_has(matrix_row(&p->comparable, least), rival))
        rival = bits_next(p->focused, p->words, rival + 1);
    return p->place[rival] < p->place[least];
}

// An element's place in a linear order is the number of elements that precede it. If those numbers
// all differ, then precedence is transitive, and so the two lists are a realizer.
static bool place_children(Arranger *a, int count, int *second) {
    Partition *p = a->partition;
    bool mirrored = sort_sideways(p, a->standing, count), *taken = NEW(p->ctx, bool, count);
    Word *earlier = NEW(p->ctx, Word, p->words);
    for (int k = 0; k < count; k++) {
        int x = p->element[k];
        const Word *comparable = matrix_row(&p->comparable, x);
        int related = bits_count_common(comparable, p->focused, p->words);
        int below = related - bits_count_common(matrix_row(&p->above, x), p->focused, p->words);
        int left = k - bits_count_common(comparable, earlier, p->words);
        int right = count - 1 - related - left;
        int in_first = below + (mirrored ? right : left);
        int in_second = below + (mirrored ? left : right);
        if (taken[in_first] || second[in_second] != NONE)
            return false;
        taken[in_first] = true;
        a->key[a->module_of[x]] = second[in_second] = in_first;
        bits_add(earlier, x);
    }
    return true;
}

// Once its children are done.
static void arrange(Arranger *a, const Decomposition *tree, Module *module) {
    Partition *p = a->partition;
    int count = module->children.count, *children = module->children.items;
    bool series = module->kind == MODULE_SERIES, prime = module->kind == MODULE_PRIME;
    module->second = NEW(p->ctx, int, count);
    for (int k = 0; k < count; k++) {
        const Module *child = &tree->items[children[k]];
        int x = a->standing[k] = child->least;
        module->size += child->size;
        module->least = min_int(module->least, x);
        module->planar &= child->planar;
        module->second[k] = prime ? NONE : series ? k : count - 1 - k;
        a->module_of[x] = children[k];
        a->key[children[k]] = series ? -bits_count(matrix_row(&p->above, x), p->words) : x;
    }
    module->tangled = prime && !place_children(a, count, module->second);
    module->planar &= !module->tangled;
    sort_by_key(p->ctx, children, count, a->key);
}

Decomposition decompose(Partition *p, const int *members, int count) {
    Decomposition tree = find_modules(p, members, count);
    Arranger a = {p, NEW(p->ctx, double, tree.count), NEW(p->ctx, int, p->count),
                  NEW(p->ctx, int, count)};
    for (int m = tree.count - 1; m >= 0; m--)
        if (tree.items[m].kind != MODULE_ELEMENT)
            arrange(&a, &tree, &tree.items[m]);
    return tree;
}

Decomposition decompose_poset(Context *ctx, Poset *poset) {
    Partition partition = partition_new(ctx, poset);
    Decomposition tree = decompose(&partition, identity_order(ctx, poset->count), poset->count);
    mem_free(ctx, partition.comparable.bits);
    return tree;
}

void realize(Context *ctx, const Decomposition *tree, Realizer *realizer) {
    struct {
        int start[2]; // in the first and the second order
        bool mirrored;
    } *at = mem_zeroed(ctx, tree->count, sizeof *at);
    for (int m = 0; m < tree->count; m++) {
        const Module *module = &tree->items[m];
        if (module->kind == MODULE_ELEMENT)
            realizer->first[at[m].start[0]] = realizer->second[at[m].start[1]] = module->least;
        bool mirrored = at[m].mirrored != module->mirrored;
        for (int k = 0; k < module->children.count; k++)
            for (int side = 0; side < 2; side++) {
                int child = module->children.items[side == mirrored ? k : module->second[k]];
                at[child].start[side] = at[m].start[side];
                at[child].mirrored = mirrored;
                at[m].start[side] += tree->items[child].size;
            }
    }
}

bool find_realizer(Context *ctx, Poset *poset, Realizer *realizer) {
    int count = poset->count;
    Decomposition tree = decompose_poset(ctx, poset);
    if (count > 0 && !tree.items[0].planar)
        return false;
    *realizer = (Realizer){NEW(ctx, int, count), NEW(ctx, int, count)};
    realize(ctx, &tree, realizer);
    BitMatrix agreed =
        common_order(ctx, count, (const int *[]){realizer->first, realizer->second}, 2);
    return memcmp(agreed.bits, poset->above.bits, (size_t)(count * agreed.words) * sizeof(Word)) ==
           0;
}
