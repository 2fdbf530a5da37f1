// The families that one number n determines. Those of height two are written down. The others are
// found breadth first from the bottom, by a step that reaches an element's upper covers.
#include "order/families.h"

#include "base/bounds.h"

// For a larger n, each family that has codes is past the limit.
enum { LARGEST_N = 40, TOO_MANY = MAX_RELATION_ELEMENTS + 1 };

static int capped(int64_t count) {
    return count < TOO_MANY ? (int)count : TOO_MANY;
}

// The partitions of the set or the number n, and for Young's lattice of all smaller numbers too.
static int count_partitions(FamilyKind kind, int n) {
    int ways[LARGEST_N + 1][LARGEST_N + 1] = {{1}}; // to split m into k parts
    int count = n == 0 || kind == FAMILY_YOUNG;
    for (int m = 1; m <= n; m++)
        for (int k = 1; k <= m; k++) {
            int no_new_part = kind == FAMILY_PARTITIONS ? k * ways[m - 1][k] : ways[m - k][k];
            ways[m][k] = capped(ways[m - 1][k - 1] + no_new_part);
            count += m == n || kind == FAMILY_YOUNG ? ways[m][k] : 0;
        }
    return capped(count);
}

int family_size(FamilyKind kind, int64_t n) {
    if (kind <= FAMILY_STANDARD)
        return capped((int64_t)capped(n) * (kind == FAMILY_FENCE ? 1 : 2));
    if (n > LARGEST_N)
        return TOO_MANY;
    if (kind == FAMILY_YOUNG || kind == FAMILY_DOMINANCE || kind == FAMILY_PARTITIONS)
        return count_partitions(kind, (int)n);
    int count = 1;
    for (int i = 1; i <= n && count < TOO_MANY; i++)
        count = kind == FAMILY_TAMARI ? count * (4 * i - 2) / (i + 1)
                                      : count * (kind == FAMILY_BOOLEAN ? 2 : i);
    return capped(count);
}

static void make_height_two(Context *ctx, Family *family, FamilyKind kind, int n) {
    family->count = family_size(kind, n);
    if (kind == FAMILY_STANDARD && n * (n - 1) > MAX_SEGMENTS)
        family->status = FAMILY_TOO_MANY_COVERS;
    for (int i = 0; i < n && family->status == FAMILY_COMPLETE; i++) {
        if (kind == FAMILY_FENCE && i + 1 < n)
            family_add_edge(ctx, family, i + i % 2, i + 1 - i % 2);
        // The crown is folded flat, so that no edge runs from one end to the other.
        if (kind == FAMILY_CROWN) {
            family_add_edge(ctx, family, i, n + max_int(i - 1, 0));
            family_add_edge(ctx, family, i, n + min_int(i + 1, n - 1));
        }
        for (int j = 0; kind == FAMILY_STANDARD && j < n; j++)
            if (i != j)
                family_add_edge(ctx, family, i, n + j);
    }
}

static void add_member(CodeSearch *search, int *members, int length, int n) {
    for (int i = length; i > 0; i--)
        members[i] = members[i - 1];
    for (int added = 1, gap = 0; added <= n; added++) {
        members[gap] = added;
        if (gap < length && members[gap + 1] == added)
            gap++;
        else
            search_reach(search, members, length + 1);
    }
}

static void add_box(CodeSearch *search, int *parts, int length, int n) {
    int boxes = parts[length] = 0;
    for (int i = 0; i < length; i++)
        boxes += parts[i];
    for (int i = 0; i <= length && boxes < n; i++) {
        parts[i]++;
        if (i == 0 || parts[i] <= parts[i - 1])
            search_reach(search, parts, max_int(length, i + 1));
        parts[i]--;
    }
}

// Brylawski: a cover moves one box up by one row, or to a row of the same length.
static void raise_box(CodeSearch *search, int *parts, int length) {
    parts[length] = 0;
    for (int to = 0; to < length; to++)
        for (int from = to + 1; from < length && (to == 0 || parts[to - 1] > parts[to]); from++) {
            if (parts[from + 1] == parts[from] || (from > to + 1 && parts[from] != parts[to]))
                continue;
            parts[to]++;
            parts[from]--;
            search_reach(search, parts, length - (parts[from] == 0));
            parts[to]--;
            parts[from]++;
        }
}

static void merge_blocks(CodeSearch *search, const int *block, int n) {
    int next[LARGEST_N];
    for (int kept = 0; kept < n; kept++)
        for (int merged = kept + 1; merged < n && block[kept] == kept; merged++) {
            for (int i = 0; i < n; i++)
                next[i] = block[i] == merged ? kept : block[i];
            if (block[merged] == merged)
                search_reach(search, next, n);
        }
}

// A cover swaps a rising pair, at most `reach` apart, with no value in between standing in between.
static void swap_places(CodeSearch *search, int *values, int n, int reach) {
    for (int j = 1; j < n; j++)
        for (int i = j - 1, largest_below = 0; i >= max_int(j - reach, 0); i--)
            if (largest_below < values[i] && values[i] < values[j]) {
                largest_below = values[i];
                swap_ints(&values[i], &values[j]);
                search_reach(search, values, n);
                swap_ints(&values[i], &values[j]);
            }
}

// A rotation gives node i the node that follows its right subtree, with that one's right subtree,
// provided that it is the parent of i: no earlier node's subtree ends at the same place.
static void rotate_right(CodeSearch *search, int *right, int n) {
    bool has_left_child[LARGEST_N] = {0};
    for (int i = 0; i < n; i++) {
        int parent = i + right[i] + 1;
        if (parent == n || has_left_child[parent])
            continue;
        has_left_child[parent] = true;
        right[i] += right[parent] + 1;
        search_reach(search, right, n);
        right[i] -= right[parent] + 1;
    }
}

static void make_by_search(Context *ctx, Family *family, FamilyKind kind, int n) {
    int bottom[LARGEST_N] = {0};
    for (int i = 0; i < n && kind != FAMILY_TAMARI; i++)
        bottom[i] = kind == FAMILY_DOMINANCE ? 1 : kind == FAMILY_PARTITIONS ? i : i + 1;
    CodeSearch search = {ctx, .family = family};
    search_reach(&search, bottom, kind == FAMILY_BOOLEAN || kind == FAMILY_YOUNG ? 0 : n);
    while (search_next(&search))
        if (kind == FAMILY_BOOLEAN)
            add_member(&search, search.code.items, search.code.count, n);
        else if (kind == FAMILY_YOUNG)
            add_box(&search, search.code.items, search.code.count, n);
        else if (kind == FAMILY_DOMINANCE)
            raise_box(&search, search.code.items, search.code.count);
        else if (kind == FAMILY_PARTITIONS)
            merge_blocks(&search, search.code.items, n);
        else if (kind == FAMILY_TAMARI)
            rotate_right(&search, search.code.items, n);
        else
            swap_places(&search, search.code.items, n, kind == FAMILY_WEAK ? 1 : n);
}

void family_named(Context *ctx, Family *family, FamilyKind kind, int n) {
    (kind <= FAMILY_STANDARD ? make_height_two : make_by_search)(ctx, family, kind, n);
}
