// Ordered partition refinement. When a class splits, each half refines the other. The work goes by
// the smaller half, as in Hopcroft's algorithm, or by whole words of the matrix where that is less.
#include "order/modules.h"

#include "base/numbers.h"
#include <string.h>

Partition partition_new(Context *ctx, Poset *poset) {
    const BitMatrix *above = poset_above(ctx, poset);
    int count = poset->count, words = above->words;
    BitMatrix comparable = matrix_transposed(ctx, above, count, count);
    bits_unite(comparable.bits, above->bits, count * words);
    return (Partition){.ctx = ctx,
                       .above = *above,
                       .comparable = comparable,
                       .count = count,
                       .words = words,
                       .element = NEW(ctx, int, count),
                       .place = NEW(ctx, int, count),
                       .class_of = NEW(ctx, int, count),
                       .classes = NEW(ctx, Range, count + 1),
                       .focused = NEW(ctx, Word, words),
                       .unsettled = NEW(ctx, Word, words),
                       .pending = {NEW(ctx, Range, 2), 0, 2}, // so that it grows in this scope
                       .moved = NEW(ctx, int, count),
                       .hits = NEW(ctx, int, count),
                       .touched = NEW(ctx, int, count),
                       .pivots = NEW(ctx, int, count),
                       .splitters = NEW(ctx, Word, words)};
}

void partition_reset(Partition *p, const int *members, int count) {
    for (int k = 0; k < count; k++) {
        p->element[k] = members[k];
        p->place[members[k]] = k;
        p->class_of[members[k]] = 0;
    }
    p->classes[0] = (Range){0, count};
    p->class_count = 1;
    p->focus = (Range){0, 0};
}

// Narrowing pays only for what leaves, so that peeling a module element by element stays linear.
static void focus_on(Partition *p, Range range) {
    bool inside = p->focus.start <= range.start && range.end <= p->focus.end;
    if (inside && range_size(p->focus) < 2 * range_size(range)) {
        for (int k = p->focus.start; k < range.start; k++)
            bits_remove(p->focused, p->element[k]);
        for (int k = range.end; k < p->focus.end; k++)
            bits_remove(p->focused, p->element[k]);
    } else {
        memset(p->focused, 0, (size_t)p->words * sizeof(Word));
        for (int k = range.start; k < range.end; k++)
            bits_add(p->focused, p->element[k]);
    }
    p->focus = range;
    memcpy(p->unsettled, p->focused, (size_t)p->words * sizeof(Word));
    p->unsettled_count = range_size(range);
}

static void move_to_end(Partition *p, int x, bool front) {
    int class = p->class_of[x], moved = p->moved[class]++;
    int target = front ? p->classes[class].start + moved : p->classes[class].end - 1 - moved;
    swap_ints(&p->element[p->place[x]], &p->element[target]);
    swap_ints(&p->place[p->element[p->place[x]]], &p->place[x]);
}

// The elements that were moved to one end of the class become a class of their own.
static void split_class(Partition *p, int class, bool front) {
    Range whole = p->classes[class];
    int moved = p->moved[class], cut = front ? whole.start + moved : whole.end - moved;
    p->moved[class] = 0;
    if (moved == range_size(whole))
        return;
    Range halves[] = {{whole.start, cut}, {cut, whole.end}}, part = halves[!front];
    for (int k = part.start; k < part.end; k++)
        p->class_of[p->element[k]] = p->class_count;
    p->classes[p->class_count++] = part;
    p->classes[class] = halves[front];
    for (int h = 0; h < 2; h++) {
        PUSH(p->ctx, &p->pending, halves[h]);
        if (range_size(halves[h]) == 1) {
            bits_remove(p->unsettled, p->element[halves[h].start]);
            p->unsettled_count--;
        }
    }
}

static bool goes_to_front(const Partition *p, int class, int pivot, bool comparable) {
    return (p->classes[class].start > p->place[pivot]) == comparable;
}

// The hits are all comparable to the pivot, or all incomparable.
static void split_by_hits(Partition *p, int pivot, int hit_count, bool comparable) {
    int touched = 0;
    for (int k = 0; k < hit_count; k++) {
        int class = p->class_of[p->hits[k]];
        if (class == p->class_of[pivot])
            continue;
        if (p->moved[class] == 0)
            p->touched[touched++] = class;
        move_to_end(p, p->hits[k], goes_to_front(p, class, pivot, comparable));
    }
    for (int k = 0; k < touched; k++)
        split_class(p, p->touched[k], goes_to_front(p, p->touched[k], pivot, comparable));
}

// Splits at least the classes in `target`, in time proportional to its size or less: if few of all
// unsettled elements are comparable to the pivot, or few are not, it lists those by words.
static void pivot_on(Partition *p, int pivot, Range target) {
    const Word *row = matrix_row(&p->comparable, pivot);
    int size = range_size(target), count = 0;
    int related = size > p->words ? bits_count_common(row, p->unsettled, p->words) : NONE;
    bool by_words = related != NONE && min_int(related, p->unsettled_count - related) <= size;
    bool comparable = !by_words || 2 * related <= p->unsettled_count;
    for (int w = 0; by_words && w < p->words; w++)
        for (Word rest = (comparable ? row[w] : ~row[w]) & p->unsettled[w]; rest; rest &= rest - 1)
            p->hits[count++] = w * 64 + __builtin_ctzll(rest);
    for (int k = target.start; !by_words && k < target.end; k++) {
        p->hits[count] = p->element[k];
        count += bits_has(row, p->element[k]) & (int)bits_has(p->unsettled, p->element[k]);
    }
    split_by_hits(p, pivot, count, comparable);
}

// Of the larger half, only those need be pivots that tell two members of a class apart.
static void refine_halves(Partition *p, Range smaller, Range larger) {
    int words = p->words;
    memcpy(p->pivots, p->element + smaller.start, (size_t)range_size(smaller) * sizeof(int));
    for (int k = 0; k < range_size(smaller) && p->unsettled_count > 0; k++)
        pivot_on(p, p->pivots[k], larger);
    bool any = false;
    for (int k = smaller.start + 1; k < smaller.end; k++) {
        if (p->class_of[p->element[k]] != p->class_of[p->element[k - 1]])
            continue;
        const Word *one = matrix_row(&p->comparable, p->element[k - 1]);
        const Word *other = matrix_row(&p->comparable, p->element[k]);
        for (int w = 0; w < words; w++)
            p->splitters[w] |= (one[w] ^ other[w]) & p->focused[w];
        any = true;
    }
    for (int x = -1; any && (x = bits_next(p->splitters, words, x + 1)) != NONE;) {
        bits_remove(p->splitters, x);
        if (p->unsettled_count > 0 && larger.start <= p->place[x] && p->place[x] < larger.end)
            pivot_on(p, x, smaller);
    }
}

void partition_around(Partition *p, int chosen) {
    int class = p->class_of[chosen];
    focus_on(p, p->classes[class]);
    move_to_end(p, chosen, true);
    split_class(p, class, true);
    while (p->pending.count > 0) {
        Range tail = p->pending.items[--p->pending.count];
        Range head = p->pending.items[--p->pending.count];
        bool head_is_smaller = range_size(head) <= range_size(tail);
        refine_halves(p, head_is_smaller ? head : tail, head_is_smaller ? tail : head);
    }
}
