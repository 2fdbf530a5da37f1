// Modular decomposition, after Ehrenfeucht, Gabow, McConnell and Sullivan: partition refinement
// gives the maximal modules without a chosen element, and the modules that contain it form a chain,
// found from forcing. A module with the chosen element and x in it must take every y that tells
// those two apart.
#include "order/modules.h"

// A class of the partition that is a module, and has yet to be decomposed.
typedef struct {
    Range range;
    int parent;
} Task;

typedef struct {
    Partition *partition;
    Decomposition tree;
    VECTOR(Task) tasks;
    const Word *chosen; // what is comparable to that element
    Word *unseen;
    int *path, *finished, *level;
} ModuleFinder;

static int add_module(ModuleFinder *f, ModuleKind kind, int parent, int least) {
    if (parent != NONE && kind != MODULE_PRIME && f->tree.items[parent].kind == kind)
        return parent;
    if (parent != NONE)
        PUSH(f->partition->ctx, &f->tree.items[parent].children, f->tree.count);
    PUSH(f->partition->ctx, &f->tree,
         (Module){kind, parent, least, .size = kind == MODULE_ELEMENT, .planar = true});
    return f->tree.count - 1;
}

// An unseen element that x forces, or one that forces x; NONE if there is none.
static int unseen_neighbour(const ModuleFinder *f, int x, bool forced_by_x) {
    const Word *row = matrix_row(&f->partition->comparable, x);
    Word flip = bits_has(f->chosen, x) ? ~(Word)0 : 0;
    for (int w = 0; w < f->partition->words; w++) {
        Word found = (row[w] ^ (forced_by_x ? f->chosen[w] : flip)) & f->unseen[w];
        if (found)
            return w * 64 + __builtin_ctzll(found);
    }
    return NONE;
}

// A depth-first search that lists the elements as it leaves them; returns how many.
static int search(ModuleFinder *f, int root, bool forward, int *left) {
    int count = 0;
    f->path[0] = root;
    for (int depth = bits_has(f->unseen, root); depth > 0;) {
        bits_remove(f->unseen, f->path[depth - 1]);
        int next = unseen_neighbour(f, f->path[depth - 1], forward);
        if (next == NONE)
            left[count++] = f->path[--depth];
        else
            f->path[depth++] = next;
    }
    return count;
}

static Range class_around(const Partition *p, int x) {
    return p->classes[p->class_of[x]];
}

// The strong components of forcing are the levels of the chain. Kosaraju's algorithm, on the first
// element of each class, finds them from the outside in.
static void decompose_task(ModuleFinder *f, Range range, int parent) {
    Partition *p = f->partition;
    int chosen = p->element[range.start], classes = 0;
    f->chosen = matrix_row(&p->comparable, chosen);
    if (range_size(range) > 1)
        partition_around(p, chosen);
    for (int k = range.start + 1; k < range.end; k = class_around(p, p->element[k]).end)
        bits_add(f->unseen, p->element[k]);
    for (int k = range.start + 1; k < range.end; k = class_around(p, p->element[k]).end)
        classes += search(f, p->element[k], true, f->finished + classes);
    for (int k = 0; k < classes; k++)
        bits_add(f->unseen, f->finished[k]);
    for (int k = classes - 1; k >= 0; k--) {
        int count = search(f, f->finished[k], false, f->level);
        ModuleKind if_alone = bits_has(f->chosen, f->finished[k]) ? MODULE_SERIES : MODULE_PARALLEL;
        if (count > 0)
            parent = add_module(f, count > 1 ? MODULE_PRIME : if_alone, parent, chosen);
        for (int c = 0; c < count; c++)
            PUSH(p->ctx, &f->tasks, (Task){class_around(p, f->level[c]), parent});
    }
    add_module(f, MODULE_ELEMENT, parent, chosen);
}

Decomposition find_modules(Partition *p, const int *members, int count) {
    ModuleFinder f = {.partition = p,
                      .unseen = NEW(p->ctx, Word, p->words),
                      .path = NEW(p->ctx, int, count),
                      .finished = NEW(p->ctx, int, count),
                      .level = NEW(p->ctx, int, count)};
    partition_reset(p, members, count);
    if (count > 0)
        decompose_task(&f, (Range){0, count}, NONE);
    while (f.tasks.count > 0) {
        Task task = f.tasks.items[--f.tasks.count];
        decompose_task(&f, task.range, task.parent);
    }
    return f.tree;
}
