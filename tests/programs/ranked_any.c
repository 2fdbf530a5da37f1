// The ranked layout on orders of any dimension.
#include "support/labelled.h"
#include "support/orders.h"
#include "support/printable.h"

// Reads digraph6 and prints how many orders it drew.
static void listed(Context *ctx) {
    int drawn = 0;
    for (;; drawn++) {
        void *scope = mem_enter(ctx);
        int count;
        EdgeVector relations = {0};
        if (!read_digraph6_line(ctx, stdin, &count, &relations))
            break;
        draw_ranked(ctx, relations_poset(ctx, count, &relations), LABELS_INSIDE);
        mem_leave(ctx, scope);
    }
    printf("%d\n", drawn);
}

static Poset random_order(Context *ctx, Random *random, int count) {
    EdgeVector relations = random_dag(ctx, random, count, 8 + random_below(random, 30));
    return relations_poset(ctx, count, &relations);
}

static void dags(Context *ctx) {
    Random random = {1};
    for (int round = 0; round < rounds(66); round++) {
        void *scope = mem_enter(ctx);
        Drawn drawn = draw_ranked(ctx, random_order(ctx, &random, 8 + round % 23),
                                  round % 3 ? LABELS_INSIDE : LABELS_BESIDE);
        expect_one_page(ctx, &drawn);
        mem_leave(ctx, scope);
    }
}

static void straight(Context *ctx) {
    Random random = {2};
    for (int round = 0; round < rounds(40); round++) {
        void *scope = mem_enter(ctx);
        int count = 5 + round % 19;
        Poset poset = round % 2
                          ? random_order(ctx, &random, count)
                          : permutation_poset(ctx, shuffled_order(ctx, &random, count), count);
        Settings settings = {
            .layout = LAYOUT_RANKED, .edges = EDGES_STRAIGHT, .labels = LABELS_INSIDE};
        Document document = numbered_document(ctx, poset, settings);
        if (round % 4 < 2)
            give_varied_labels(&document, &random);
        draw_printable(ctx, document);
        mem_leave(ctx, scope);
    }
}

// The first `size` elements are a random two-dimensional order. It takes the place of one element
// of a crown, or stands beside, below or above the crown.
static Poset order_with_module(Context *ctx, Random *random, int size, int setting) {
    enum { CROWN = 4 };
    EdgeVector relations = {0};
    const int *values = shuffled_order(ctx, random, size);
    for (int a = 0; a < size; a++)
        for (int b = a + 1; b < size; b++)
            if (values[a] < values[b])
                PUSH(ctx, &relations, (Edge){a, b});
    int low = size, high = size + CROWN;
    for (int k = 0; k < CROWN; k++) {
        PUSH(ctx, &relations, (Edge){low + k, high + k});
        PUSH(ctx, &relations, (Edge){low + k, high + (k + 1) % CROWN});
        for (int a = 0; a < size; a++) {
            if (setting == 1 || (setting == 3 && k != 1))
                PUSH(ctx, &relations, (Edge){a, setting == 1 ? low + k : high + k});
            if (setting == 2 || (setting == 4 && k % 2))
                PUSH(ctx, &relations, (Edge){setting == 2 ? high + k : low + k, a});
        }
    }
    return relations_poset(ctx, size + 2 * CROWN, &relations);
}

// Keeps the segments that lie on tracks between two of the first `size` elements.
static Figure module_figure(Context *ctx, const Figure *figure, int size) {
    bool *from = NEW(ctx, bool, figure->nodes.count), *to = NEW(ctx, bool, figure->nodes.count);
    for (int v = 0; v < size; v++)
        from[v] = to[v] = true;
    for (int pass = 0; pass < figure->nodes.count; pass++)
        for (int s = 0; s < figure->segments.count; s++) {
            Edge ends = figure->segments.items[s].ends;
            from[ends.upper] |= from[ends.lower];
            to[ends.lower] |= to[ends.upper];
        }
    Figure module = {.nodes = figure->nodes, .bounds = figure->bounds};
    for (int s = 0; s < figure->segments.count; s++)
        if (from[figure->segments.items[s].ends.lower] && to[figure->segments.items[s].ends.upper])
            PUSH(ctx, &module.segments, figure->segments.items[s]);
    return module;
}

static void modules(Context *ctx) {
    Random random = {3};
    for (int round = 0; round < rounds(40); round++) {
        void *scope = mem_enter(ctx);
        int size = 4 + round % 13;
        Drawn drawn =
            draw_ranked(ctx, order_with_module(ctx, &random, size, round % 5), LABELS_INSIDE);
        Figure module = module_figure(ctx, &drawn.figure, size);
        Audit audit = {0};
        audit_curves(&module, &audit);
        expect(ctx, &drawn, audit.crossings == 0, "a module free of crossings");
        // A crown of eight elements needs three on its ranks, and a component or series factor
        // adds none.
        expect(ctx, &drawn, round % 5 > 2 || drawn.audit.crossings <= 3, "at most three crossings");
        mem_leave(ctx, scope);
    }
}

// Trees that hang on a pentagon, with edges up or down at random, have no ranks and can always be
// drawn without a crossing. The search is a heuristic, and may miss that now and then.
static void upward_planar(Context *ctx) {
    Random random = {4};
    int crossed = 0, total = rounds(30);
    for (int round = 0; round < total; round++) {
        void *scope = mem_enter(ctx);
        int count = 12 + round % 14;
        EdgeVector relations = {0};
        const Edge pentagon[] = {{0, 1}, {1, 2}, {2, 4}, {0, 3}, {3, 4}};
        for (int k = 0; k < COUNT_OF(pentagon); k++)
            PUSH(ctx, &relations, pentagon[k]);
        for (int v = 5; v < count; v++) {
            int other = random_below(&random, v);
            PUSH(ctx, &relations, random_below(&random, 2) ? (Edge){v, other} : (Edge){other, v});
        }
        Drawn drawn = draw_ranked(ctx, relations_poset(ctx, count, &relations), LABELS_INSIDE);
        crossed += drawn.audit.crossings > 0;
        mem_leave(ctx, scope);
    }
    REQUIRE(crossed <= total / 10);
}

int main(int argc, char **argv) {
    const NamedTest tests[] = {{"listed", listed},
                               {"dags", dags},
                               {"straight", straight},
                               {"modules", modules},
                               {"upward-planar", upward_planar}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
