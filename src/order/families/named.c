// The families that one number n determines. Those of height two are written down. The others are
// found breadth first from the bottom, by the rule that gives an element's covers.
#include "order/families/growth.h"

#include "base/bounds.h"
#include "base/numbers.h"

// For a larger n, each family that has codes is past the limit.
enum { LARGEST_N = 40, TOO_MANY = MAX_RELATION_ELEMENTS + 1 };

// Sizes

static int capped(int64_t count) {
    return count < TOO_MANY ? (int)count : TOO_MANY;
}

// The partitions of n, or of 0 to n.
static int integer_partitions(int n, bool of_smaller_too) {
    int64_t ways[LARGEST_N + 1] = {1};
    int64_t sum = 1;
    for (int part = 1; part <= n; part++) {
        for (int total = part; total <= n; total++)
            ways[total] += ways[total - part];
        sum += ways[part];
    }
    return capped(of_smaller_too ? sum : ways[n]);
}

// By Bell's triangle.
static int set_partitions(int n) {
    int row[LARGEST_N + 1] = {1};
    for (int i = 1; i <= n; i++) {
        int next = row[i - 1];
        for (int j = 0; j <= i; j++) {
            int above = row[j];
            row[j] = next;
            next = capped((int64_t)next + above);
        }
    }
    return row[0];
}

int family_size(FamilyKind kind, int64_t n) {
    if (kind == FAMILY_FENCE)
        return capped(n);
    if (kind == FAMILY_CROWN || kind == FAMILY_STANDARD)
        return capped(2 * (int64_t)capped(n));
    if (n > LARGEST_N)
        return TOO_MANY;
    if (kind == FAMILY_YOUNG || kind == FAMILY_DOMINANCE)
        return integer_partitions((int)n, kind == FAMILY_YOUNG);
    if (kind == FAMILY_PARTITIONS)
        return set_partitions((int)n);
    int64_t count = 1;
    for (int i = 1; i <= n && count < TOO_MANY; i++) {
        if (kind == FAMILY_TAMARI)
            count = count * (4 * i - 2) / (i + 1);
        else
            count *= kind == FAMILY_BOOLEAN ? 2 : i;
    }
    return capped(count);
}

// Families of height two

static void make_fence(Context *ctx, Family *family, int n) {
    family->count = n;
    for (int i = 0; i + 1 < n; i++)
        family_add_edge(ctx, family, i + i % 2, i + 1 - i % 2);
}

static void make_crown(Context *ctx, Family *family, int n) {
    family->count = 2 * n;
    for (int i = 0; i < n; i++) {
        // The cycle is folded flat, so that no edge runs from one end to the other.
        family_add_edge(ctx, family, i, n + max_int(i - 1, 0));
        family_add_edge(ctx, family, i, n + min_int(i + 1, n - 1));
    }
}

static void make_standard(Context *ctx, Family *family, int n) {
    family->count = 2 * n;
    if ((int64_t)n * (n - 1) > MAX_SEGMENTS) {
        family->status = FAMILY_TOO_MANY_COVERS;
        return;
    }
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            if (i != j)
                family_add_edge(ctx, family, i, n + j);
}

// Steps upward: each reaches at least the covers of the element whose code is search->scratch.

static void add_member(CodeSearch *search, int length, int n) {
    const int *members = search->scratch;
    int next[LARGEST_N];
    for (int added = 1, smaller = 0; added <= n; added++) {
        if (smaller < length && members[smaller] == added) {
            smaller++;
            continue;
        }
        for (int i = 0; i < length; i++)
            next[i + (i >= smaller)] = members[i];
        next[smaller] = added;
        search_reach(search, (Code){next, length + 1});
    }
}

static void add_box(CodeSearch *search, int length, int n) {
    int *parts = search->scratch;
    int boxes = 0;
    for (int i = 0; i < length; i++)
        boxes += parts[i];
    parts[length] = 0;
    for (int i = 0; i <= length && boxes < n; i++) {
        if (i > 0 && parts[i] == parts[i - 1])
            continue;
        parts[i]++;
        search_reach(search, (Code){parts, max_int(length, i + 1)});
        parts[i]--;
    }
}

// Brylawski: a cover moves one box up by one row, or to a row of the same length.
static void raise_box(CodeSearch *search, int length) {
    int *parts = search->scratch;
    for (int to = 0; to < length; to++)
        for (int from = to + 1; from < length && (to == 0 || parts[to - 1] > parts[to]); from++) {
            bool at_corner = from + 1 == length || parts[from + 1] < parts[from];
            if (!at_corner || (from > to + 1 && parts[from] != parts[to]))
                continue;
            parts[to]++;
            parts[from]--;
            search_reach(search, (Code){parts, length - (parts[from] == 0)});
            parts[to]--;
            parts[from]++;
        }
}

static void merge_blocks(CodeSearch *search, int n) {
    const int *block = search->scratch;
    int next[LARGEST_N];
    for (int kept = 0; kept < n; kept++)
        for (int merged = kept + 1; merged < n && block[kept] == kept; merged++) {
            if (block[merged] != merged)
                continue;
            for (int i = 0; i < n; i++)
                next[i] = block[i] == merged ? kept : block[i];
            search_reach(search, (Code){next, n});
        }
}

// A cover swaps a rising pair, at most `reach` apart, with no value in between standing in between.
static void swap_places(CodeSearch *search, int n, int reach) {
    int *values = search->scratch;
    for (int j = 1; j < n; j++) {
        int largest_below = 0;
        for (int i = j - 1; i >= max_int(j - reach, 0); i--) {
            if (values[i] > values[j] || values[i] < largest_below)
                continue;
            largest_below = values[i];
            swap_ints(&values[i], &values[j]);
            search_reach(search, (Code){values, n});
            swap_ints(&values[i], &values[j]);
        }
    }
}

// A rotation gives node i the node that follows its right subtree, with that one's right subtree,
// provided that it is the parent of i: no other node's subtree ends at the same place.
static void rotate_right(CodeSearch *search, int n) {
    int *right = search->scratch;
    for (int i = 0; i < n; i++) {
        int parent = i + right[i] + 1;
        bool is_left_child = parent < n;
        for (int j = 0; j < i; j++)
            is_left_child = is_left_child && j + right[j] + 1 != parent;
        if (!is_left_child)
            continue;
        right[i] += right[parent] + 1;
        search_reach(search, (Code){right, n});
        right[i] -= right[parent] + 1;
    }
}

static void make_by_search(Context *ctx, Family *family, FamilyKind kind, int n) {
    int bottom[LARGEST_N] = {0};
    for (int i = 0; i < n && kind != FAMILY_TAMARI; i++)
        bottom[i] = kind == FAMILY_DOMINANCE ? 1 : kind == FAMILY_PARTITIONS ? i : i + 1;
    bool starts_empty = kind == FAMILY_BOOLEAN || kind == FAMILY_YOUNG;
    CodeSearch search = search_from(ctx, family, (Code){bottom, starts_empty ? 0 : n}, n);
    for (int length; (length = search_next(&search)) != NONE;) {
        if (kind == FAMILY_BOOLEAN)
            add_member(&search, length, n);
        else if (kind == FAMILY_YOUNG)
            add_box(&search, length, n);
        else if (kind == FAMILY_DOMINANCE)
            raise_box(&search, length);
        else if (kind == FAMILY_PARTITIONS)
            merge_blocks(&search, n);
        else if (kind == FAMILY_TAMARI)
            rotate_right(&search, n);
        else
            swap_places(&search, n, kind == FAMILY_WEAK ? 1 : n);
    }
}

void family_named(Context *ctx, Family *family, FamilyKind kind, int n) {
    if (kind == FAMILY_FENCE)
        make_fence(ctx, family, n);
    else if (kind == FAMILY_CROWN)
        make_crown(ctx, family, n);
    else if (kind == FAMILY_STANDARD)
        make_standard(ctx, family, n);
    else
        make_by_search(ctx, family, kind, n);
}
