// A Fenwick tree: a zeroed array of count + 1 sums, for the keys 1 .. count.
#ifndef HASSE_BASE_TALLY_H
#define HASSE_BASE_TALLY_H

static inline void tally_add(int *tally, int count, int key, int change) {
    for (; key <= count; key += key & -key)
        tally[key] += change;
}

// The sum over the keys low + 1 .. high.
static inline int tally_between(const int *tally, int low, int high) {
    int sum = 0;
    for (; high > low; high &= high - 1)
        sum += tally[high];
    for (; low > high; low &= low - 1)
        sum -= tally[low];
    return sum;
}

#endif
