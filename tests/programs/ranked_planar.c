// The ranked layout on orders of dimension at most two.
#include "base/sort.h"
#include "support/labelled.h"
#include "support/orders.h"
#include "support/printable.h"

static Poset shuffled_permutation(Context *ctx, Random *random, const int *values, int count) {
    Poset poset = permutation_poset(ctx, values, count);
    return renamed_poset(ctx, &poset, shuffled_order(ctx, random, count));
}

static Poset random_permutation(Context *ctx, Random *random, int count) {
    return shuffled_permutation(ctx, random, shuffled_order(ctx, random, count), count);
}

// Reversing ranges that nest gives the long series and wide parallel parts that uniform
// permutations lack.
static Poset random_blocks(Context *ctx, Random *random, int count) {
    int *values = identity_order(ctx, count);
    for (int turns = random_below(random, 12); turns >= 0; turns--) {
        int first = random_below(random, count), last = random_below(random, count);
        for (; first < last; first++, last--)
            swap_ints(&values[first], &values[last]);
    }
    return shuffled_permutation(ctx, random, values, count);
}

static double x_on(const FigureSegment *segment, double y) {
    const Point *p = segment->line.items;
    while (p + 2 < segment->line.items + segment->line.count && p[1].y < y)
        p++;
    return p[0].x + (p[1].x - p[0].x) * (y - p[0].y) / (p[1].y - p[0].y);
}

// The nearest segment on one side of a point that reaches on past its height, or NULL.
static const FigureSegment *wall(const Figure *figure, Point at, int side, int way) {
    const FigureSegment *nearest = NULL;
    for (int s = 0; s < figure->segments.count; s++) {
        const FigureSegment *segment = &figure->segments.items[s];
        double y = at.y + way * 0.01;
        if (segment->extent.bottom < y && y < segment->extent.top &&
            (x_on(segment, at.y) - at.x) * side > 0 &&
            (!nearest || (x_on(segment, at.y + way) - x_on(nearest, at.y + way)) * side < 0))
            nearest = segment;
    }
    return nearest;
}

// Slides along the left wall, up or down, until it is out or the walls meet.
static bool escapes(const Figure *figure, Point at, int way) {
    for (;;) {
        const FigureSegment *left = wall(figure, at, -1, way), *right = wall(figure, at, 1, way);
        if (!left || !right)
            return true;
        if (way > 0 ? left->ends.upper == right->ends.upper : left->ends.lower == right->ends.lower)
            return false;
        at.y = way > 0 ? lesser(left->extent.top, right->extent.top)
                       : greater(left->extent.bottom, right->extent.bottom);
        at.x = x_on(left, at.y) + 0.01;
    }
}

static bool extremes_are_visible(Context *ctx, const Figure *figure) {
    bool *has_lower = NEW(ctx, bool, figure->nodes.count);
    bool *has_upper = NEW(ctx, bool, figure->nodes.count);
    for (int s = 0; s < figure->segments.count; s++)
        has_lower[figure->segments.items[s].ends.upper] =
            has_upper[figure->segments.items[s].ends.lower] = true;
    for (int v = 0; v < figure->nodes.count; v++)
        if ((!has_lower[v] && !escapes(figure, figure->nodes.items[v].place, -1)) ||
            (!has_upper[v] && !escapes(figure, figure->nodes.items[v].place, 1)))
            return false;
    return true;
}

static void seeded(Context *ctx) {
    Random random = {1};
    for (int round = 0; round < rounds(240); round++) {
        void *scope = mem_enter(ctx);
        int count = 2 + round % 29;
        Poset poset = (round % 2 ? random_permutation : random_blocks)(ctx, &random, count);
        LabelMode modes[] = {LABELS_INSIDE, LABELS_BESIDE, LABELS_NONE};
        Drawn drawn = draw_ranked(ctx, poset, modes[round % 3]);
        expect_one_page(ctx, &drawn);
        expect(ctx, &drawn, extremes_are_visible(ctx, &drawn.figure), "visible extremes");
        mem_leave(ctx, scope);
    }
}

static void varied_labels(Context *ctx) {
    Random random = {2};
    for (int round = 0; round < rounds(80); round++) {
        void *scope = mem_enter(ctx);
        Poset poset =
            (round % 4 < 2 ? random_permutation : random_blocks)(ctx, &random, 3 + round % 23);
        Settings settings = {.layout = LAYOUT_RANKED,
                             .labels = round % 2 ? LABELS_INSIDE : LABELS_BESIDE};
        Document document = numbered_document(ctx, poset, settings);
        give_varied_labels(&document, &random);
        draw_printable(ctx, document);
        mem_leave(ctx, scope);
    }
}

static void larger(Context *ctx) {
    Random random = {3};
    for (int round = 0; round < rounds(4); round++) {
        void *scope = mem_enter(ctx);
        draw_ranked(ctx, random_permutation(ctx, &random, 45 + 25 * (round % 4)), LABELS_INSIDE);
        mem_leave(ctx, scope);
    }
}

// Mirroring a grid drawing inverts its permutation, so the orders with a symmetric drawing are
// those of the involutions.
static void symmetric(Context *ctx) {
    Random random = {4};
    for (int round = 0; round < rounds(200); round++) {
        void *scope = mem_enter(ctx);
        int count = 2 + round % 24, reach = round % 3 ? count : 4;
        int *values = identity_order(ctx, count);
        for (int i = 0; i < count; i++) {
            int other = min_int(count - 1, i + random_below(&random, reach));
            if (values[i] == i && values[other] == other)
                swap_ints(&values[i], &values[other]);
        }
        Drawn drawn = draw_ranked(ctx, shuffled_permutation(ctx, &random, values, count),
                                  round % 2 ? LABELS_INSIDE : LABELS_BESIDE);
        expect(ctx, &drawn, drawn.audit.symmetry == 1, "symmetry");
        mem_leave(ctx, scope);
    }
}

int main(int argc, char **argv) {
    const NamedTest tests[] = {{"seeded", seeded},
                               {"varied-labels", varied_labels},
                               {"larger", larger},
                               {"symmetric", symmetric}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
