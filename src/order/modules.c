// Modular decomposition, after Ehrenfeucht, Gabow, McConnell and Sullivan: partition refinement
// gives the maximal modules without a chosen element, and the modules that contain it form a chain,
// found from forcing. A module with the chosen element and x in it must take every y that tells
// those two apart.
#include "order/modules.h"

#include "base/numbers.h"

// A class of the partition that is a module, and has yet to be decomposed.
typedef struct {
    Range range;
    int parent;
} Task;

typedef struct {
    Context *ctx;
    Partition *partition;
    Decomposition tree;
    VECTOR(Task) tasks;
    int chosen;
    Word *unseen;
    int *path, *finished;
} ModuleFinder;

static int add_module(ModuleFinder *b, ModuleKind kind, int parent, int least) {
    bool continues = parent != NONE && kind != MODULE_PRIME && b->tree.items[parent].kind == kind;
    if (continues)
        return parent;
    PUSH(b->ctx, &b->tree,
         (Module){.kind = kind, .parent = parent, .least = least, .size = kind == MODULE_ELEMENT});
    return b->tree.count - 1;
}

// Takes from `unseen` an element that x forces, or one that forces x; NONE if there is none.
static int take_neighbour(ModuleFinder *b, int x, bool forced_by_x) {
    const BitMatrix *comparable = b->partition->comparable;
    const Word *row = matrix_row(comparable, x), *chosen = matrix_row(comparable, b->chosen);
    Word flip = bits_has(chosen, x) ? ~(Word)0 : 0;
    for (int w = 0; w < comparable->words; w++) {
        Word found = (row[w] ^ (forced_by_x ? chosen[w] : flip)) & b->unseen[w];
        if (found) {
            int y = w * 64 + __builtin_ctzll(found);
            bits_remove(b->unseen, y);
            return y;
        }
    }
    return NONE;
}

// A depth-first search that lists the elements as it leaves them; returns how many.
static int search(ModuleFinder *b, int root, bool forward, int *left) {
    if (!bits_has(b->unseen, root))
        return 0;
    bits_remove(b->unseen, root);
    b->path[0] = root;
    int count = 0;
    for (int depth = 1; depth > 0;) {
        int next = take_neighbour(b, b->path[depth - 1], forward);
        if (next == NONE)
            left[count++] = b->path[--depth];
        else
            b->path[depth++] = next;
    }
    return count;
}

// The first pass of Kosaraju's algorithm, on the first element of each class in `range`.
static int order_classes(ModuleFinder *b, Range range) {
    const Partition *p = b->partition;
    for (int k = range.start; k < range.end; k = partition_class_at(p, k).end)
        bits_add(b->unseen, p->element[k]);
    int count = 0;
    for (int k = range.start; k < range.end; k = partition_class_at(p, k).end)
        count += search(b, p->element[k], true, b->finished + count);
    return count;
}

static ModuleKind level_kind(const ModuleFinder *b, const int *level, int count) {
    if (count > 1)
        return MODULE_PRIME;
    const Word *chosen = matrix_row(b->partition->comparable, b->chosen);
    return bits_has(chosen, level[0]) ? MODULE_SERIES : MODULE_PARALLEL;
}

// The strong components of forcing are the levels of the chain, from the outside in.
static void decompose_task(ModuleFinder *b, Task task, int *level) {
    Partition *p = b->partition;
    b->chosen = p->element[task.range.start];
    if (range_size(task.range) > 1)
        partition_around(p, b->chosen);
    int class_count = order_classes(b, (Range){task.range.start + 1, task.range.end});
    for (int k = 0; k < class_count; k++)
        bits_add(b->unseen, b->finished[k]);
    int parent = task.parent;
    for (int k = class_count - 1; k >= 0; k--) {
        int count = search(b, b->finished[k], false, level);
        if (count > 0)
            parent = add_module(b, level_kind(b, level, count), parent, b->chosen);
        for (int c = 0; c < count; c++)
            PUSH(b->ctx, &b->tasks, (Task){partition_class_at(p, p->place[level[c]]), parent});
    }
    add_module(b, MODULE_ELEMENT, parent, b->chosen);
}

static void list_children(Context *ctx, Decomposition *tree) {
    Module *modules = tree->items;
    int count = tree->count;
    for (int m = count - 1; m > 0; m--) {
        Module *parent = &modules[modules[m].parent];
        parent->size += modules[m].size;
        parent->least = min_int(parent->least, modules[m].least);
        parent->child_count++;
    }
    int *children = NEW(ctx, int, count), *second = NEW(ctx, int, count);
    for (int m = 0, start = 0; m < count; m++) {
        modules[m].children = children + start;
        modules[m].second = second + start;
        start += modules[m].child_count;
        modules[m].child_count = 0;
        if (m > 0)
            modules[modules[m].parent].children[modules[modules[m].parent].child_count++] = m;
    }
}

Decomposition find_modules(Partition *partition, const int *members, int count) {
    Context *ctx = partition->ctx;
    ModuleFinder b = {.ctx = ctx,
                      .partition = partition,
                      .unseen = NEW(ctx, Word, partition->comparable->words),
                      .path = NEW(ctx, int, count),
                      .finished = NEW(ctx, int, count)};
    int *level = NEW(ctx, int, count);
    partition_reset(partition, members, count);
    if (count > 0)
        PUSH(ctx, &b.tasks, (Task){{0, count}, NONE});
    while (b.tasks.count > 0)
        decompose_task(&b, b.tasks.items[--b.tasks.count], level);
    list_children(ctx, &b.tree);
    return b.tree;
}
