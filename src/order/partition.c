// Ordered partition refinement. When a class splits, each half refines the other. The work goes by
// the smaller half, as in Hopcroft's algorithm, or by whole words of the matrix where that is less.
#include "order/partition.h"

#include <string.h>

Partition partition_new(Context *ctx, const BitMatrix *comparable, int count) {
    return (Partition){
        .ctx = ctx,
        .comparable = comparable,
        .element = NEW(ctx, int, count),
        .place = NEW(ctx, int, count),
        .class_of = NEW(ctx, int, count),
        .classes = NEW(ctx, Range, count + 1),
        .focused = NEW(ctx, Word, comparable->words),
        .unsettled = NEW(ctx, Word, comparable->words),
        .moved = NEW(ctx, int, count),
        .hits = NEW(ctx, int, count),
        .touched = NEW(ctx, int, count),
        .pivots = NEW(ctx, int, count),
        .splitters = NEW(ctx, Word, comparable->words),
    };
}

static size_t set_bytes(const Partition *p) {
    return (size_t)p->comparable->words * sizeof(Word);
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
        memset(p->focused, 0, set_bytes(p));
        for (int k = range.start; k < range.end; k++)
            bits_add(p->focused, p->element[k]);
    }
    p->focus = range;
    memcpy(p->unsettled, p->focused, set_bytes(p));
    p->unsettled_count = range_size(range);
}

static void move_to_end(Partition *p, int x, bool front) {
    int class = p->class_of[x];
    int moved = p->moved[class]++;
    int target = front ? p->classes[class].start + moved : p->classes[class].end - 1 - moved;
    int displaced = p->element[target];
    p->element[p->place[x]] = displaced;
    p->place[displaced] = p->place[x];
    p->element[target] = x;
    p->place[x] = target;
}

static void settle_if_alone(Partition *p, Range range) {
    if (range_size(range) == 1) {
        bits_remove(p->unsettled, p->element[range.start]);
        p->unsettled_count--;
    }
}

// The elements that were moved to one end of the class become a class of their own.
static void split_class(Partition *p, int class, bool front) {
    Range whole = p->classes[class];
    int moved = p->moved[class];
    p->moved[class] = 0;
    if (moved == range_size(whole))
        return;
    int cut = front ? whole.start + moved : whole.end - moved;
    Range head = {whole.start, cut}, tail = {cut, whole.end};
    Range part = front ? head : tail;
    p->classes[class] = front ? tail : head;
    p->classes[p->class_count] = part;
    for (int k = part.start; k < part.end; k++)
        p->class_of[p->element[k]] = p->class_count;
    p->class_count++;
    settle_if_alone(p, head);
    settle_if_alone(p, tail);
    PUSH(p->ctx, &p->pending,
         range_size(head) <= range_size(tail) ? (Halves){head, tail} : (Halves){tail, head});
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

// Splits every unsettled class from the shorter of two lists, unless both pass `most` elements.
static bool pivot_by_words(Partition *p, int pivot, int most) {
    const Word *row = matrix_row(p->comparable, pivot);
    int words = p->comparable->words;
    int related = count_common(row, p->unsettled, words);
    bool comparable = 2 * related <= p->unsettled_count;
    if ((comparable ? related : p->unsettled_count - related) > most)
        return false;
    int count = 0;
    for (int w = 0; w < words; w++)
        for (Word rest = (comparable ? row[w] : ~row[w]) & p->unsettled[w]; rest; rest &= rest - 1)
            p->hits[count++] = w * 64 + __builtin_ctzll(rest);
    split_by_hits(p, pivot, count, comparable);
    return true;
}

// Splits at least the classes in `target`, in time proportional to its size or less.
static void pivot_on(Partition *p, int pivot, Range target) {
    if (p->unsettled_count == 0)
        return;
    if (range_size(target) > p->comparable->words && pivot_by_words(p, pivot, range_size(target)))
        return;
    const Word *row = matrix_row(p->comparable, pivot);
    int count = 0;
    for (int k = target.start; k < target.end; k++) {
        p->hits[count] = p->element[k];
        count += bits_has(row, p->element[k]) & (int)bits_has(p->unsettled, p->element[k]);
    }
    split_by_hits(p, pivot, count, true);
}

// Marks the elements that tell two members of a class in `range` apart.
static bool find_splitters(Partition *p, Range range) {
    bool found = false;
    for (int k = range.start + 1; k < range.end; k++) {
        if (p->class_of[p->element[k]] != p->class_of[p->element[k - 1]])
            continue;
        if (!found)
            memset(p->splitters, 0, set_bytes(p));
        found = true;
        const Word *one = matrix_row(p->comparable, p->element[k - 1]);
        const Word *other = matrix_row(p->comparable, p->element[k]);
        for (int w = 0; w < p->comparable->words; w++)
            p->splitters[w] |= (one[w] ^ other[w]) & p->focused[w];
    }
    return found;
}

static void refine_halves(Partition *p, Halves halves) {
    int count = range_size(halves.smaller);
    memcpy(p->pivots, p->element + halves.smaller.start, (size_t)count * sizeof(int));
    for (int k = 0; k < count; k++)
        pivot_on(p, p->pivots[k], halves.larger);
    if (!find_splitters(p, halves.smaller))
        return;
    int words = p->comparable->words;
    for (int x = bits_next(p->splitters, words, 0); x != NONE;
         x = bits_next(p->splitters, words, x + 1))
        if (halves.larger.start <= p->place[x] && p->place[x] < halves.larger.end)
            pivot_on(p, x, halves.smaller);
}

void partition_around(Partition *p, int chosen) {
    int class = p->class_of[chosen];
    focus_on(p, p->classes[class]);
    move_to_end(p, chosen, true);
    split_class(p, class, true);
    while (p->pending.count > 0)
        refine_halves(p, p->pending.items[--p->pending.count]);
}
