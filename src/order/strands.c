// A breadth-first forest, cut into paths that each follow the deepest branch. Hubs, which are next
// to most members, would make every path short, and are strands of their own.
#include "order/modules.h"

#include "base/sort.h"

typedef struct {
    Context *ctx;
    const BitMatrix *comparable;
    Word flip;   // all ones for the complement
    Word *among; // the members
    Word *thin;  // those that are no hubs
    int *parent; // by element
} Forest;

// Returns the members in the order of their visits.
static int *grow_forest(Forest *forest, const int *roots, int count) {
    int words = forest->comparable->words, *queue = NEW(forest->ctx, int, count), end = 0;
    Word *unseen = CLONE(forest->ctx, Word, forest->thin, words);
    for (int k = count - 1; k >= 0; k--) {
        int root = roots[k], next = end;
        if (bits_has(forest->thin, root) && !bits_has(unseen, root))
            continue;
        bits_remove(unseen, root);
        forest->parent[root] = NONE;
        for (queue[end++] = root; next < end && bits_has(forest->thin, root); next++) {
            const Word *row = matrix_row(forest->comparable, queue[next]);
            for (int w = 0; w < words; w++)
                for (Word rest = (row[w] ^ forest->flip) & unseen[w]; rest; rest &= rest - 1) {
                    queue[end] = w * 64 + __builtin_ctzll(rest);
                    bits_remove(unseen, queue[end]);
                    forest->parent[queue[end++]] = queue[next];
                }
        }
    }
    return queue;
}

// Whether the two in the middle of four on a strand have the same neighbours besides those four.
static bool are_alike(const Forest *forest, const int *four) {
    const Word *one = matrix_row(forest->comparable, four[1]);
    const Word *other = matrix_row(forest->comparable, four[2]);
    int different = 0;
    for (int w = 0; w < forest->comparable->words; w++)
        if (one[w] != other[w])
            different += __builtin_popcountll((one[w] ^ other[w]) & forest->among[w]);
    for (int k = 0; k < 4; k++)
        different -= bits_has(one, four[k]) != bits_has(other, four[k]);
    return different == 0;
}

static Strands cut_forest(Forest *forest, const int *members, int count) {
    Context *ctx = forest->ctx;
    // The second forest grows from where the first ended, which is at an end of its longest path.
    int *visits = grow_forest(forest, grow_forest(forest, members, count), count);
    int size = 64 * forest->comparable->words;
    int *heir = mem_ints(ctx, size, NONE);   // the child with the deepest branch
    double *length = NEW(ctx, double, size); // of that branch; zero once it is part of a longer one
    for (int k = count - 1; k >= 0; k--) {
        int x = visits[k], parent = forest->parent[x];
        length[x] = 1;
        if (heir[x] != NONE) {
            length[x] += length[heir[x]];
            length[heir[x]] = 0;
        }
        if (parent != NONE && (heir[parent] == NONE || length[x] > length[heir[parent]]))
            heir[parent] = x;
    }
    sort_by_key(ctx, visits, count, length);
    Strands strands = {.members = NEW(ctx, int, count)};
    for (int v = 0, end = 0; v < count; v++) {
        int start = end + 1; // of a thread
        for (int x = visits[v]; length[visits[v]] > 0 && x != NONE; x = heir[x])
            strands.members[end++] = x;
        for (int k = start; k + 1 < end; k++)
            if (k + 2 == end || !are_alike(forest, strands.members + k - 1)) {
                PUSH(ctx, &strands.threads, (Range){start, k + 1});
                start = k + 1;
            }
        strands.longest = (int)length[visits[v]];
    }
    return strands;
}

Strands find_strands(Context *ctx, const BitMatrix *comparable, const int *members, int count) {
    int words = comparable->words;
    Forest forest = {ctx, comparable, .among = NEW(ctx, Word, words), .thin = NEW(ctx, Word, words),
                     .parent = NEW(ctx, int, 64 * (int64_t)words)};
    for (int k = 0; k < count; k++)
        bits_add(forest.among, members[k]);
    for (int k = 0; k < count; k++)
        if (2 * bits_count_common(matrix_row(comparable, members[k]), forest.among, words) < count)
            bits_add(forest.thin, members[k]);
    Strands own = cut_forest(&forest, members, count);
    forest.flip = ~forest.flip;
    for (int w = 0; w < words; w++)
        forest.thin[w] ^= forest.among[w];
    Strands other = cut_forest(&forest, members, count);
    return own.longest >= other.longest ? own : other;
}
