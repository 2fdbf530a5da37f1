// The named families against published counts, and against their definitions: what two elements'
// names say about them must be what the order says.
#include "order/families.h"
#include "base/bounds.h"
#include "support/orders.h"
#include "support/sources.h"
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 16 };

typedef struct {
    int items[LONGEST];
    int count;
} Numbers;

static Numbers numbers_in(const char *name) {
    Numbers numbers = {0};
    for (char *end; *(name += strcspn(name, "0123456789")); name = end)
        numbers.items[numbers.count++] = (int)strtol(name, &end, 10);
    return numbers;
}

typedef bool AtMost(const char *a, const char *b);

static bool divides(const char *a, const char *b) {
    int divisor = numbers_in(a).items[0];
    return numbers_in(b).items[0] == 0 || (divisor && numbers_in(b).items[0] % divisor == 0);
}

static bool is_subset(const char *a, const char *b) {
    for (; *a; a++)
        if (*a != ',' && !strchr(b, *a))
            return false;
    return true;
}

static bool fits_inside(const char *a, const char *b) {
    for (int i = 0; i < LONGEST; i++)
        if (numbers_in(a).items[i] > numbers_in(b).items[i])
            return false;
    return true;
}

static bool is_dominated(const char *a, const char *b) {
    Numbers lower = numbers_in(a);
    Numbers upper = numbers_in(b);
    for (int i = 0, lead = 0; i < LONGEST; i++)
        if ((lead += upper.items[i] - lower.items[i]) < 0)
            return false;
    return true;
}

static bool share_block(const char *partition, char x, char y) {
    const char *first = strchr(partition, x);
    return memchr(first, y, strcspn(first, "|"));
}

static bool refines(const char *a, const char *b) {
    for (; *a; a++)
        if (a[0] != '|' && a[1] && a[1] != '|' && !share_block(b, a[0], a[1]))
            return false;
    return true;
}

// By Ehresmann's criterion: no prefix of a has more large values than that of b.
static bool bruhat_at_most(const char *a, const char *b) {
    for (const char *large = a; *large; large++)
        for (int i = 0, lead = 0; a[i]; i++)
            if ((lead += (b[i] >= *large) - (a[i] >= *large)) < 0)
                return false;
    return true;
}

static bool has_fewer_inversions(const char *a, const char *b) {
    for (const char *x = a; *x; x++)
        for (const char *y = x + 1; *y; y++)
            if (*x > *y && strchr(b, *x) > strchr(b, *y))
                return false;
    return true;
}

static void test_definitions(Context *ctx) {
    static const struct {
        const char *source;
        AtMost *at_most;
        int count;
    } cases[] = {
        {"divisors(5040)", divides, 60},
        {"divisibility(60..130, 0..64, 1001)", divides, 132},
        {"divisibility(1..300)", divides, 300},
        {"boolean(6)", is_subset, 64},
        {"inclusion({a,b,c}, {}, {c,d}, {b}, {b,a}, {d,c,b,a}, {e}, {a,b})", is_subset, 7},
        {"young(8)", fits_inside, 67},
        {"dominance(12)", is_dominated, 77},
        {"partitions(5)", refines, 52},
        {"bruhat(5)", bruhat_at_most, 120},
        {"weak(5)", has_fewer_inversions, 120},
        {"(0;1;2) * (0;1) * (0;1;2;3)", fits_inside, 24},
    };
    for (int c = 0; c < COUNT_OF(cases); c++) {
        Document document = read_source(ctx, "%s", cases[c].source);
        REQUIRE(document.poset.count == cases[c].count);
        for (int a = 0; a < cases[c].count; a++)
            for (int b = 0; b < cases[c].count; b++)
                REQUIRE((a == b || poset_less(ctx, &document.poset, a, b)) ==
                        cases[c].at_most(document.elements[a].name.text,
                                         document.elements[b].name.text));
    }
}

// Huang and Tamari: the bracket vectors of binary trees, compared entry by entry.
static void test_tamari(Context *ctx) {
    enum { NODES = 6 };
    Family family = {0};
    family_named(ctx, &family, FAMILY_TAMARI, NODES);
    Document document = read_source(ctx, "tamari(%d)", NODES);
    for (int a = 0; a < family.count; a++) {
        const int *right = family_code(&family, a).items;
        for (int i = 0; i < NODES; i++)
            for (int j = i; j <= i + right[i]; j++)
                REQUIRE(j < NODES && j + right[j] <= i + right[i]);
        for (int b = 0; b < family.count; b++) {
            bool at_most = true;
            for (int i = 0; i < NODES; i++)
                at_most = at_most && right[i] <= family_code(&family, b).items[i];
            REQUIRE(at_most == (a == b || poset_less(ctx, &document.poset, a, b)));
        }
    }
}

static void test_height_two(Context *ctx) {
    for (int n = 2; n < 9; n++) {
        Document fence = read_source(ctx, "fence(%d)", n);
        Document standard = read_source(ctx, "standard(%d)", n);
        for (int a = 0; a < 2 * n; a++)
            for (int b = 0; b < 2 * n; b++) {
                REQUIRE(poset_less(ctx, &standard.poset, a, b) == (a < n && b >= n && b != a + n));
                if (a < n && b < n)
                    REQUIRE(poset_less(ctx, &fence.poset, a, b) == (a % 2 == 0 && abs(a - b) == 1));
            }
        Document crown = read_source(ctx, "crown(%d)", n);
        const EdgeVector *covers = poset_covers(ctx, &crown.poset);
        Graph cycle = graph_new(ctx, 2 * n, covers->items, covers->count);
        REQUIRE(crown.poset.count == 2 * n);
        REQUIRE(graph_components(ctx, &cycle, NEW(ctx, int, cycle.count)) == 1);
        for (int v = 0; v < 2 * n; v++)
            REQUIRE(degree(&cycle.up, v) == (v < n ? 2 : 0) &&
                    degree(&cycle.down, v) == (v < n ? 0 : 2));
    }
}

static void test_counts(Context *ctx) {
    static const struct {
        const char *source;
        int elements, covers; // NONE where no count is checked
    } cases[] = {
        {"boolean(0)", 1, 0},
        {"boolean(10)", 1024, 5120},
        {"divisors(720720)", 240, 832},
        {"young(10)", 139, 284},
        {"dominance(20)", 627, NONE},
        {"partitions(7)", 877, 4802},
        {"bruhat(6)", 720, 3708},
        {"weak(6)", 720, 1800},
        {"tamari(0)", 1, 0},
        {"tamari(8)", 1430, 5005},
        {"ideals(boolean(4))", 168, NONE},                     // Dedekind
        {"ideals(fence(12))", 377, NONE},                      // Fibonacci
        {"ideals(crown(6))", 322, NONE},                       // Lucas
        {"ideals(chain(3) * chain(3) * chain(3))", 980, NONE}, // MacMahon's plane partitions
        {"completion(bruhat(5))", 429, NONE},                  // alternating sign matrices
        {"completion(standard(8))", 256, 1024},
        {"completion(antichain(300))", 302, 600},
        {"completion(_ ; antichain(300) ; _)", 302, 600},
        {"completion(crown(150))", 302, 600},
        {"completion(tamari(7))", 429, 1287},
    };
    for (int c = 0; c < COUNT_OF(cases); c++) {
        Document document = read_source(ctx, "%s", cases[c].source);
        REQUIRE(document.poset.count == cases[c].elements);
        REQUIRE(cases[c].covers == NONE ||
                poset_covers(ctx, &document.poset)->count == cases[c].covers);
    }
}

// Up to the last size within the limit, the size that is predicted is the size that is made.
static void test_sizes(Context *ctx) {
    static const int largest[][2] = {
        {FAMILY_BOOLEAN, 15}, {FAMILY_YOUNG, 30},  {FAMILY_WEAK, 7},      {FAMILY_DOMINANCE, 39},
        {FAMILY_BRUHAT, 7},   {FAMILY_TAMARI, 10}, {FAMILY_PARTITIONS, 9}};
    for (int c = 0; c < COUNT_OF(largest); c++) {
        FamilyKind kind = (FamilyKind)largest[c][0];
        for (int n = largest[c][1]; n > 0; n /= 2) {
            Family family = {0};
            family_named(ctx, &family, kind, n);
            REQUIRE(family.status == FAMILY_COMPLETE && family.count == family_size(kind, n));
        }
        for (int n = largest[c][1] + 1; n < 100; n++)
            REQUIRE(family_size(kind, n) > MAX_RELATION_ELEMENTS);
    }
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"definitions", test_definitions},
                                      {"tamari", test_tamari},
                                      {"height-two", test_height_two},
                                      {"counts", test_counts},
                                      {"sizes", test_sizes}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
