// Labels, sizes and gaps of seeded figures, judged as emitted.
#include "support/audit.h"
#include "support/labelled.h"
#include "support/orders.h"

static const LayoutKind layouts[] = {LAYOUT_GRID, LAYOUT_COMPACT, LAYOUT_RANKED};

// Every other ranked figure is of an order of any dimension.
static Document seeded_document(Context *ctx, Random *random, int trial, Settings settings) {
    int count = 1 + random_below(random, 22);
    settings.layout = layouts[trial % COUNT_OF(layouts)];
    settings.edges = trial % 5 == 0 ? EDGES_STRAIGHT : EDGES_CONFLUENT;
    EdgeVector relations = random_dag(ctx, random, count, 25);
    Poset poset = settings.layout == LAYOUT_RANKED && trial % 2
                      ? relations_poset(ctx, count, &relations)
                      : permutation_poset(ctx, shuffled_order(ctx, random, count), count);
    Document document = numbered_document(ctx, poset, settings);
    give_varied_labels(&document, random);
    return document;
}

static Audit faultless(Context *ctx, Document *document) {
    Audit audit = audit_document(ctx, document);
    if (audit.faults > 0)
        audit_print(stderr, &audit);
    REQUIRE(audit.faults == 0);
    return audit;
}

static void keep_apart(Context *ctx, LabelMode mode) {
    Random random = {mode};
    ctx->on_message = NULL;
    for (int trial = 0; trial < 150; trial++) {
        void *scope = mem_enter(ctx);
        Document document = seeded_document(ctx, &random, trial, (Settings){.labels = mode});
        Audit audit = faultless(ctx, &document);
        REQUIRE(audit.label_collisions == 0);
        REQUIRE(audit.stray_labels == 0);
        REQUIRE(ctx->warnings == 0);
        mem_leave(ctx, scope);
    }
}

static void inside(Context *ctx) {
    keep_apart(ctx, LABELS_INSIDE);
}

static void beside(Context *ctx) {
    keep_apart(ctx, LABELS_BESIDE);
}

static void give_sides_and_shapes(Context *ctx, Document *document, Random *random) {
    static const char *const styles[] = {NULL,     NULL, "circle", "ellipse", "minimum size=7mm",
                                         "diamond"};
    const Name lines[] = {{"swims", NAME_BARE}, {"needs water", NAME_QUOTED}, {"x", NAME_BARE}};
    for (int e = 0; e < document->poset.count; e++) {
        document->elements[e].style = styles[random_below(random, COUNT_OF(styles))];
        if (random_below(random, 10) == 0)
            document->elements[e].label = (Name){"...", NAME_ELLIPSIS};
        for (int above = 0; above < 2; above++)
            if (random_below(random, 3) == 0)
                PUSH(ctx, &document->side_labels,
                     (SideLabel){e, above ? FLANK_ABOVE : FLANK_BELOW,
                                 join_lines(ctx, lines, 1 + random_below(random, 3)), NOWHERE});
    }
}

static void sides(Context *ctx) {
    Random random = {5};
    ctx->on_message = NULL;
    for (int trial = 0; trial < 96; trial++) {
        void *scope = mem_enter(ctx);
        Settings settings = {.labels = trial % 8 < 4 ? LABELS_INSIDE : LABELS_BESIDE,
                             .direction = (Direction)(DIRECTION_UP + trial % 4)};
        Document document = seeded_document(ctx, &random, trial, settings);
        give_sides_and_shapes(ctx, &document, &random);
        Audit audit = faultless(ctx, &document);
        REQUIRE(audit.label_collisions == 0);
        REQUIRE(audit.stray_labels == 0);
        REQUIRE(ctx->warnings == 0);
        mem_leave(ctx, scope);
    }
}

// A figure keeps within its size and its labels apart, or there is a warning.
static void fitted(Context *ctx) {
    static const LabelMode modes[] = {LABELS_NONE, LABELS_INSIDE, LABELS_BESIDE, LABELS_BESIDE};
    Random random = {3};
    int warned = 0, trials = 180;
    ctx->on_message = NULL;
    for (int trial = 0; trial < trials; trial++) {
        void *scope = mem_enter(ctx);
        int sides = 1 + random_below(&random, 3);
        Settings settings = {.labels = modes[trial % COUNT_OF(modes)],
                             .width = sides & 1 ? 200 + random_below(&random, 300) : 0,
                             .height = sides & 2 ? 60 + random_below(&random, 400) : 0};
        Document document = seeded_document(ctx, &random, trial, settings);
        ctx->warnings = 0;
        Audit audit = faultless(ctx, &document);
        REQUIRE(settings.width == 0 || audit.ink_width <= settings.width);
        REQUIRE(settings.height == 0 || audit.ink_height <= settings.height);
        REQUIRE(audit.label_collisions == 0 || ctx->warnings > 0);
        REQUIRE(settings.labels != LABELS_NONE || ctx->warnings == 0);
        warned += ctx->warnings > 0;
        mem_leave(ctx, scope);
    }
    REQUIRE(warned > 0 && warned < trials / 2);
}

static void gaps(Context *ctx) {
    Random random = {4};
    int with_both = 0;
    ctx->quiet = true;
    for (int trial = 0; trial < 40; trial++) {
        void *scope = mem_enter(ctx);
        int count = 14 + random_below(&random, 12);
        EdgeVector relations = random_dag(ctx, &random, count, 30);
        Settings settings = {.layout = LAYOUT_RANKED,
                             .labels = trial % 2 ? LABELS_NONE : LABELS_INSIDE};
        Document document =
            numbered_document(ctx, relations_poset(ctx, count, &relations), settings);
        Audit audit = faultless(ctx, &document);
        REQUIRE(audit.bare_crossings == (audit.junctions > 0 ? 0 : audit.crossings));
        with_both += audit.junctions > 0 && audit.crossings > 0;
        mem_leave(ctx, scope);
    }
    REQUIRE(with_both >= 10);
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"inside", inside},
                                      {"beside", beside},
                                      {"sides", sides},
                                      {"fitted", fitted},
                                      {"gaps", gaps}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
