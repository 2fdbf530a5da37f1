// Selections, `covers`, `region` and `only` against their definitions, on random orders.
#include "input/input.h"
#include "support/orders.h"
#include "support/sources.h"
#include <stdlib.h>
#include <string.h>

enum { SIZE = 80, ROUNDS = 600, DEPTH = 3 };

typedef struct {
    bool has[SIZE];
} Set;

// A preorder on 0 .. count - 1, the way up that it is drawn.
typedef struct {
    Random *random;
    Writer source;
    int count;
    bool at_most[SIZE][SIZE];
    int rank[SIZE];
} Truth;

static bool less(const Truth *t, int a, int b) {
    return t->at_most[a][b] && !t->at_most[b][a];
}

static void write_relations(Truth *t, bool cyclic) {
    for (int r = random_below(t->random, 2 * t->count); r > 0; r--) {
        int a = random_below(t->random, t->count), b = random_below(t->random, t->count);
        if (!cyclic && (a * 37) % SIZE > (b * 37) % SIZE)
            swap_ints(&a, &b);
        write_format(&t->source, "%d <= %d\n", a, b);
        t->at_most[a][b] = true;
    }
}

static void write_permutation(Truth *t) {
    int values[SIZE] = {0};
    for (int e = 0; e < t->count; e++) {
        values[e] = e;
        swap_ints(&values[e], &values[random_below(t->random, e + 1)]);
    }
    for (int i = 0; i < t->count; i++) {
        write_format(&t->source, "%s%d", i ? ", " : "permutation(", values[i]);
        for (int k = 0; k < i; k++)
            t->at_most[values[k]][values[i]] = values[k] < values[i];
    }
    write_text(&t->source, ")\n");
}

// NOLINTNEXTLINE(misc-no-recursion): at most SIZE deep
static void write_tree(Truth *t, int first, int end) {
    if (end - first == 1) {
        write_int(&t->source, first);
        return;
    }
    int middle = first + 1 + random_below(t->random, end - first - 1);
    bool series = random_below(t->random, 2);
    write_char(&t->source, '(');
    write_tree(t, first, middle);
    write_text(&t->source, series ? " ; " : " || ");
    write_tree(t, middle, end);
    write_text(&t->source, end - first == t->count ? ")\n" : ")");
    for (int a = first; a < middle; a++)
        for (int b = middle; b < end; b++)
            t->at_most[a][b] = series;
}

static void finish_order(Truth *t, bool dual) {
    for (int via = 0; via < t->count; via++)
        for (int a = 0; a < t->count; a++)
            for (int b = 0; b < t->count; b++)
                t->at_most[a][b] |= a == b || (t->at_most[a][via] && t->at_most[via][b]);
    for (int a = 0; a < t->count && dual; a++)
        for (int b = 0; b < a; b++) {
            bool was = t->at_most[a][b];
            t->at_most[a][b] = t->at_most[b][a];
            t->at_most[b][a] = was;
        }
    for (int pass = 0; pass < t->count; pass++)
        for (int a = 0; a < t->count; a++)
            for (int b = 0; b < t->count; b++)
                t->rank[b] = less(t, a, b) ? max_int(t->rank[b], t->rank[a] + 1) : t->rank[b];
}

static bool reaches(const Truth *t, const Set *set, int e, bool upward) {
    for (int member = 0; member < t->count; member++)
        if (set->has[member] && (upward ? t->at_most[member][e] : t->at_most[e][member]))
            return true;
    return false;
}

static bool is_extreme(const Truth *t, int e, bool maximal) {
    for (int other = 0; other < t->count; other++)
        if (maximal ? less(t, e, other) : less(t, other, e))
            return false;
    return true;
}

enum { NAME, MINIMAL, MAXIMAL, ALL, RANK, DOWN, UP, OTHERS, INTERVAL, GROUP, KINDS };

// NOLINTNEXTLINE(misc-no-recursion): DEPTH deep
static Set write_selection(Truth *t, int depth, int kinds) {
    static const char *const openers[] = {"",      "minimal(", "maximal(", "all(",      "rank(",
                                          "down(", "up(",      "others(",  "interval(", "{"};
    int kind = depth > 0 ? random_below(t->random, kinds) : NAME;
    kind = depth < DEPTH && random_below(t->random, 2) ? NAME : kind;
    int number = random_below(t->random, kind == RANK ? 4 : t->count);
    Set first = {0}, second = {0}, set = {0};
    write_text(&t->source, openers[kind]);
    if (kind == NAME || kind == RANK)
        write_int(&t->source, number);
    if (kind >= DOWN)
        first = write_selection(t, depth - 1, kind == GROUP ? GROUP : KINDS);
    if (kind == INTERVAL || (kind >= DOWN && random_below(t->random, 2))) {
        write_text(&t->source, ", ");
        second = write_selection(t, depth - 1, kind == GROUP ? GROUP : KINDS);
    }
    write_text(&t->source, kind == NAME ? "" : kind == GROUP ? "}" : ")");
    for (int e = 0; e < t->count; e++) {
        bool named = first.has[e] || second.has[e];
        set.has[e] = (bool[]){t->at_most[e][number] && t->at_most[number][e],
                              is_extreme(t, e, false),
                              is_extreme(t, e, true),
                              true,
                              t->rank[e] == number,
                              reaches(t, &first, e, false) || reaches(t, &second, e, false),
                              reaches(t, &first, e, true) || reaches(t, &second, e, true),
                              !named,
                              reaches(t, &first, e, true) && reaches(t, &second, e, false),
                              named}[kind];
    }
    return set;
}

static Set write_statement(Truth *t, const char *before, const char *after) {
    write_text(&t->source, before);
    Set set = write_selection(t, DEPTH, KINDS);
    write_text(&t->source, after);
    return set;
}

typedef struct {
    Set kept, styled, marked, region;
} Wanted;

// For each element of the document, the one that it was.
static int *check_elements(Context *ctx, const Truth *t, const Wanted *w, Document *document) {
    int *old = NEW(ctx, int, SIZE), classes = 0;
    for (int e = 0; e < t->count; e++) {
        int first = 0;
        while (!t->at_most[e][first] || !t->at_most[first][e])
            first++;
        classes += first == e && w->kept.has[e];
    }
    REQUIRE(document->poset.count == classes);
    for (int e = 0; e < classes; e++) {
        old[e] = (int)strtol(document->elements[e].name.text, NULL, 10);
        REQUIRE(w->kept.has[old[e]]);
        REQUIRE(!document->elements[e].style == !w->styled.has[old[e]]);
    }
    for (int a = 0; a < classes; a++)
        for (int b = 0; b < classes; b++)
            REQUIRE(poset_less(ctx, &document->poset, a, b) == less(t, old[a], old[b]));
    return old;
}

static void check_document(Context *ctx, const Truth *t, const Wanted *w, Document *document) {
    const int *old = check_elements(ctx, t, w, document);
    const EdgeVector *covers = poset_covers(ctx, &document->poset);
    const int *mark_of = index_marks(ctx, document, covers);
    int marks = 0, members = 0;
    for (int c = 0; c < covers->count; c++) {
        Edge cover = covers->items[c];
        bool within = w->marked.has[old[cover.lower]] && w->marked.has[old[cover.upper]];
        REQUIRE((mark_of[c] != NONE) == within);
        marks += within;
    }
    REQUIRE(document->marks.count == marks);
    const IntVector *region = document->regions.count ? &document->regions.items->members : NULL;
    for (int e = 0; e < document->poset.count; e++)
        if (w->region.has[old[e]])
            REQUIRE(region && members < region->count && region->items[members++] == e);
    REQUIRE(region ? members > 0 && region->count == members : members == 0);
}

static void test_random(Context *ctx) {
    Random random = {19};
    int forms[3] = {0};
    ctx->quiet = true;
    for (int round = 0; round < ROUNDS; round++) {
        void *scope = mem_enter(ctx);
        Truth *t = NEW(ctx, Truth, 1);
        *t = (Truth){&random, writer_to_memory(ctx),
                     .count = 2 + random_below(&random, round % 7 ? 12 : SIZE - 1)};
        bool dual = random_below(&random, 2);
        write_format(&t->source, "set cycles = merge\nset dual = %s\n", dual ? "yes" : "no");
        for (int e = 0; e < t->count && round % 4 < 2; e++)
            write_format(&t->source, "elements %d\n", e);
        if (round % 4 < 2)
            write_relations(t, round % 2);
        else if (round % 4 == 2)
            write_permutation(t);
        else
            write_tree(t, 0, t->count);
        finish_order(t, dual);
        Wanted w = {.styled = write_statement(t, "", " [style=red]\n")};
        w.marked = write_statement(t, "covers others(others(", ")) [style=thick]\n");
        w.region = write_statement(t, "region ", "\n");
        memset(&w.kept, true, sizeof w.kept);
        for (int lines = random_below(&random, 3); lines > 0; lines--) {
            Set set = write_statement(t, "only ", "\n");
            for (int e = 0; e < t->count; e++)
                w.kept.has[e] &= set.has[e];
        }
        Document document = read_source(ctx, "%s", writer_string(&t->source));
        forms[document.poset.form]++;
        REQUIRE(settle_document(ctx, &document));
        check_document(ctx, t, &w, &document);
        mem_leave(ctx, scope);
    }
    REQUIRE(forms[FORM_TREE] > 100 && forms[FORM_REALIZER] > 100 && forms[FORM_RELATIONS] > 100);
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"random", test_random}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
