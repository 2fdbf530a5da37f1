// Regions on seeded orders, judged as emitted. A figure that fails is printed as a .poset file.
#include "emit/emit.h"
#include "support/audit.h"
#include "support/labelled.h"
#include "support/orders.h"

#include <stdlib.h>

static const LayoutKind layouts[] = {LAYOUT_AUTO, LAYOUT_GRID, LAYOUT_COMPACT, LAYOUT_RANKED,
                                     LAYOUT_ADDITIVE};

static int trials(int usual) {
    const char *soak = getenv("HASSE_SOAK");
    return usual * (soak ? (int)strtol(soak, NULL, 10) : 1);
}

static Document seeded_document(Context *ctx, Random *random, int trial, bool planar) {
    Settings settings = {.layout = layouts[trial % (COUNT_OF(layouts) - planar)],
                         .direction = (Direction)(DIRECTION_UP + random_below(random, 4)),
                         .labels = (LabelMode)(LABELS_INSIDE + random_below(random, 3))};
    int count = 2 + random_below(random, settings.layout == LAYOUT_ADDITIVE ? 8 : 20);
    EdgeVector relations = random_dag(ctx, random, count, 25);
    Poset poset = planar || places_all_itself(settings.layout)
                      ? permutation_poset(ctx, shuffled_order(ctx, random, count), count)
                      : relations_poset(ctx, count, &relations);
    Document document = numbered_document(ctx, poset, settings);
    if (random_below(random, 3) == 0)
        give_varied_labels(&document, random);
    return document;
}

static bool is_at_most(Context *ctx, Document *document, int a, int b) {
    return a == b || poset_less(ctx, &document->poset, a, b);
}

enum { DOWN_SET, UP_SET, INTERVAL, ANY_SET };

// One of the first three kinds has a least or a greatest element, and so is connected by covers.
static void add_region(Context *ctx, Random *random, Document *document, int kind) {
    int count = document->poset.count, low = random_below(random, count), high = low;
    for (int tries = 0; kind == INTERVAL && tries < count; tries++) {
        int other = random_below(random, count);
        high = is_at_most(ctx, document, high, other) ? other : high;
    }
    Region region = {.at = NOWHERE};
    for (int e = 0; e < count; e++)
        if (kind == ANY_SET ? e == low || random_below(random, 3) == 0
                            : (kind == DOWN_SET || is_at_most(ctx, document, low, e)) &&
                                  (kind == UP_SET || is_at_most(ctx, document, e, high)))
            PUSH(ctx, &region.members, e);
    if (random_below(random, 3) == 0)
        region.label = (Name){"I_1", NAME_MATH};
    PUSH(ctx, &document->regions, region);
}

static bool holds_or_shown(Context *ctx, Document *document, const Audit *audit, bool holds) {
    if (!holds) {
        Writer source = writer_to_memory(ctx);
        emit_poset(&source, document);
        fputs(writer_string(&source), stderr);
        audit_print(stderr, audit);
    }
    return holds;
}

static void any(Context *ctx) {
    ctx->on_message = NULL;
    Random random = {1};
    int blemished = 0, count = trials(100);
    for (int trial = 0; trial < count; trial++) {
        void *scope = mem_enter(ctx);
        Document document = seeded_document(ctx, &random, trial, false);
        for (int k = random_below(&random, 3); k >= 0; k--)
            add_region(ctx, &random, &document, random_below(&random, 2) ? ANY_SET : k);
        Audit audit = audit_document(ctx, &document);
        REQUIRE(holds_or_shown(ctx, &document, &audit,
                               audit.faults == 0 && audit.label_collisions == 0));
        blemished += !holds_or_shown(ctx, &document, &audit,
                                     audit.region_holes == 0 && audit.cut_labels == 0 &&
                                         audit.outlines_fused < 30);
        mem_leave(ctx, scope);
    }
    REQUIRE(blemished <= count / 20);
}

static void convex(Context *ctx) {
    ctx->on_message = NULL;
    Random random = {2};
    for (int trial = 0; trial < trials(120); trial++) {
        void *scope = mem_enter(ctx);
        Document document = seeded_document(ctx, &random, trial, true);
        int crossings = audit_document(ctx, &document).crossings;
        add_region(ctx, &random, &document, trial % 3);
        Audit audit = audit_document(ctx, &document);
        REQUIRE(holds_or_shown(ctx, &document, &audit,
                               audit.faults == 0 && audit.crossings <= crossings &&
                                   audit.further_pieces == 0 && audit.label_collisions == 0));
        mem_leave(ctx, scope);
    }
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"any", any}, {"convex", convex}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
