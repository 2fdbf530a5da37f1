#include "support/definitions.h"

#include "base/numbers.h"

static void relate(PlainOrder *order, int lower, int upper) {
    order->above[lower] |= only(upper);
    order->below[upper] |= only(lower);
}

static Subset comparable_to(const PlainOrder *order, int x) {
    return order->above[x] | order->below[x];
}

PlainOrder plain_from_relations(int count, const EdgeVector *relations) {
    PlainOrder order = {.count = count};
    for (int k = 0; k < relations->count; k++)
        relate(&order, relations->items[k].lower, relations->items[k].upper);
    for (int middle = 0; middle < count; middle++)
        for (int x = 0; x < count; x++) {
            order.above[x] |= plain_less(&order, x, middle) ? order.above[middle] : 0;
            order.below[x] |= order.below[x] & only(middle) ? order.below[middle] : 0;
        }
    return order;
}

PlainOrder plain_from_permutation(const int *values, int count) {
    PlainOrder order = {.count = count};
    for (int a = 0; a < count; a++)
        for (int b = a + 1; b < count; b++)
            if (values[a] < values[b])
                relate(&order, a, b);
    return order;
}

typedef struct {
    int class_of[MOST_PLAIN_ELEMENTS][MOST_PLAIN_ELEMENTS]; // of "a is left of b"; zero if unseen
    Edge stack[MOST_PLAIN_ELEMENTS * MOST_PLAIN_ELEMENTS];
    int depth, classes;
} Forcing;

static void force(Forcing *forcing, const PlainOrder *order, int left, int right) {
    if (left == right || comparable_to(order, left) & only(right) || forcing->class_of[left][right])
        return;
    forcing->class_of[left][right] = forcing->classes;
    forcing->stack[forcing->depth++] = (Edge){left, right};
}

static void force_class(Forcing *forcing, const PlainOrder *order, Subset members, int a, int b) {
    forcing->classes++;
    force(forcing, order, a, b);
    while (forcing->depth > 0) {
        Edge pair = forcing->stack[--forcing->depth];
        for (Subset rest = comparable_to(order, pair.lower) & members; rest; rest &= rest - 1)
            force(forcing, order, __builtin_ctzll(rest), pair.upper);
        for (Subset rest = comparable_to(order, pair.upper) & members; rest; rest &= rest - 1)
            force(forcing, order, pair.lower, __builtin_ctzll(rest));
    }
}

bool plain_two_dimensional(const PlainOrder *order, Subset members) {
    Forcing forcing = {0};
    for (int a = 0; a < order->count; a++)
        for (int b = 0; b < order->count; b++) {
            if (!(members & only(a)) || !(members & only(b)))
                continue;
            force_class(&forcing, order, members, a, b);
            if (forcing.class_of[a][b] && forcing.class_of[a][b] == forcing.class_of[b][a])
                return false;
        }
    return true;
}

bool plain_series_parallel(const PlainOrder *order) {
    for (int b = 0; b < order->count; b++)
        for (int c = 0; c < order->count; c++) {
            if (!plain_less(order, b, c))
                continue;
            Subset lefts = order->below[c] & ~comparable_to(order, b) & ~only(b);
            Subset rights = order->above[b] & ~comparable_to(order, c) & ~only(c);
            for (int a = 0; a < order->count; a++)
                if (lefts & only(a) && rights & ~comparable_to(order, a))
                    return false;
        }
    return true;
}

// `beyond` is the order's `above` for a join, and its `below` for a meet.
static bool has_bound(const Subset *beyond, int count, int a, int b) {
    for (int x = 0; x < count; x++)
        if ((beyond[x] | only(x)) == ((beyond[a] | only(a)) & (beyond[b] | only(b))))
            return true;
    return false;
}

bool plain_lattice(const PlainOrder *order) {
    for (int a = 0; a < order->count; a++)
        for (int b = 0; b < a; b++)
            if (!has_bound(order->above, order->count, a, b) ||
                !has_bound(order->below, order->count, a, b))
                return false;
    return true;
}

// Ranks that are raised until every cover rises by one stop rising if they ever can.
bool plain_ranked(const PlainOrder *order) {
    int rank[MOST_PLAIN_ELEMENTS] = {0};
    for (int round = 0; round <= order->count; round++) {
        bool settled = true;
        for (int a = 0; a < order->count; a++)
            for (int b = 0; b < order->count; b++)
                if (plain_cover(order, a, b) && rank[b] != rank[a] + 1) {
                    rank[a] = max_int(rank[a], rank[b] - 1);
                    rank[b] = rank[a] + 1;
                    settled = false;
                }
        if (settled)
            return true;
    }
    return false;
}

bool plain_module(const PlainOrder *order, Subset members) {
    for (int x = 0; x < order->count; x++) {
        Subset above = order->above[x] & members, below = order->below[x] & members;
        if (!(members & only(x)) && (above | below) && above != members && below != members)
            return false;
    }
    return true;
}

int plain_largest(const PlainOrder *order, Subset among, bool comparable) {
    Subset candidates[MOST_PLAIN_ELEMENTS + 1] = {among};
    int best = 0;
    for (int size = 0; size >= 0;) {
        best = max_int(best, size);
        if (size + __builtin_popcountll(candidates[size]) <= best) {
            size--;
            continue;
        }
        int x = __builtin_ctzll(candidates[size]);
        candidates[size] &= ~only(x);
        Subset fitting = comparable ? comparable_to(order, x) : ~comparable_to(order, x);
        candidates[size + 1] = candidates[size] & fitting;
        size++;
    }
    return best;
}
