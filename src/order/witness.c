// A 3-irreducible suborder: it has dimension three, and two without any one of its elements. As in
// delta debugging, ever smaller blocks of elements are deleted for as long as the dimension stays
// above two.
//
// A large witness would take a test for each of its elements. But by Kelly's list it is one thread
// (see Strands) and a few more elements, and it cannot end deep inside a thread. So the middle of
// a thread can go as a whole, or else each of its elements is needed.
#include "order/modules.h"

#include "base/numbers.h"
#include "base/sort.h"
#include <string.h>

enum {
    THREAD_MARGIN = 16, // at each end; a small witness that uses the middle has a copy there
    MANY_BLOCKS = 8,    // that could not be deleted: a sign of a large witness
};

typedef struct {
    Partition order;
    int *suspects; // at first in a linear extension, so that a block is a slice of their order
    int count;
    Word *needed; // known to be in every witness among them; these come last
} WitnessSearch;

// Tries the suspects without those in `block`. If the dimension is still above two, one element
// stays for each child of the smallest tangled module. Returns where the next block starts.
static int try_without(WitnessSearch *search, Range block) {
    Context *ctx = search->order.ctx;
    void *scope = mem_enter(ctx);
    int count = search->count - range_size(block), next = block.end;
    int *rest = CLONE(ctx, int, search->suspects, count);
    memcpy(rest + block.start, search->suspects + block.end,
           (size_t)(count - block.start) * sizeof(int));
    Decomposition tree = decompose(&search->order, rest, count);
    const IntVector *tangle = NULL;
    for (int m = 0; m < tree.count; m++)
        if (tree.items[m].tangled && (!tangle || tree.items[m].children.count < tangle->count))
            tangle = &tree.items[m].children;
    if (tangle) {
        bool *stays = NEW(ctx, bool, search->order.count);
        for (int k = 0; k < tangle->count; k++)
            stays[tree.items[tangle->items[k]].least] = true;
        search->count = next = 0;
        for (int k = 0; k < count; k++)
            if (stays[rest[k]]) {
                search->suspects[search->count++] = rest[k];
                next += k < block.start;
            }
    }
    mem_leave(ctx, scope);
    return next;
}

// The order of the suspects is prime, so with two neighbours each they form one cycle. That is a
// crown, which is minimal however long it is.
static bool is_crown(const WitnessSearch *search) {
    int words = search->order.words;
    Word *suspected = NEW(search->order.ctx, Word, words);
    for (int k = 0; k < search->count; k++)
        bits_add(suspected, search->suspects[k]);
    for (int k = 0; k < search->count; k++)
        if (bits_count_common(matrix_row(&search->order.comparable, search->suspects[k]), suspected,
                              words) != 2)
            return false;
    return true;
}

static int count_open(const WitnessSearch *search) {
    return search->count - bits_count(search->needed, search->order.words);
}

// Lists the suspects strand by strand, so that those off the long path share blocks.
static void follow_threads(WitnessSearch *search) {
    Context *ctx = search->order.ctx;
    int count = search->count, *suspects = search->suspects;
    void *scope = mem_enter(ctx);
    Strands strands = find_strands(ctx, &search->order.comparable, suspects, count);
    if (strands.longest > 2 * THREAD_MARGIN)
        memcpy(suspects, strands.members, (size_t)count * sizeof(int));
    for (int t = 0; t < strands.threads.count && search->count == count; t++) {
        Range thread = strands.threads.items[t];
        Range middle = {thread.start + THREAD_MARGIN, thread.end - THREAD_MARGIN};
        if (range_size(middle) <= 0)
            continue;
        try_without(search, middle);
        for (int k = middle.start; k < middle.end && search->count == count; k++)
            bits_add(search->needed, suspects[k]);
    }
    double *needed = NEW(ctx, double, search->order.count);
    for (int k = 0; k < search->count; k++)
        needed[suspects[k]] = bits_has(search->needed, suspects[k]);
    sort_by_key(ctx, suspects, search->count, needed);
    mem_leave(ctx, scope);
}

// Deletes blocks until the suspects are minimal, and then returns true, or until they are so few
// that a matrix of their own pays.
static bool narrow(WitnessSearch *search, int *block_size) {
    while (*block_size > 1 && !is_crown(search)) {
        if (search->count <= search->order.count / 2)
            return false;
        if (count_open(search) / *block_size >= MANY_BLOCKS)
            follow_threads(search);
        int open = count_open(search);
        // What is left around a needed thread is mostly needed too.
        bool few = open < search->count && open <= MANY_BLOCKS * THREAD_MARGIN;
        *block_size = few ? 1 : (min_int(*block_size, open) + 1) / 2;
        for (int start = 0; start < open; open = count_open(search)) {
            context_progress(search->order.ctx, "finding a witness", start, open);
            start = try_without(search, (Range){start, min_int(start + *block_size, open)});
        }
    }
    return true;
}

IntVector poset_witness(Context *ctx, Poset *poset) {
    IntVector witness = {identity_order(ctx, poset->count), poset->count, poset->count};
    int block_size = poset->count;
    for (bool minimal = false; !minimal;) {
        void *scope = mem_enter(ctx);
        Poset part = witness.count == poset->count
                         ? *poset
                         : poset_induced(ctx, poset, witness.items, witness.count);
        WitnessSearch search = {partition_new(ctx, &part), poset_linear_extension(ctx, &part),
                                part.count, NEW(ctx, Word, bits_words(part.count))};
        try_without(&search, (Range){0, 0});
        minimal = narrow(&search, &block_size);
        witness.count = search.count;
        sort_ints(search.suspects, search.count);
        for (int k = 0; k < witness.count; k++)
            witness.items[k] = witness.items[search.suspects[k]];
        mem_leave(ctx, scope);
    }
    return witness;
}
