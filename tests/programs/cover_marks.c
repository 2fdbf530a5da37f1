// Styles and labels on covers, against a list of every cover's track.
#include "layout/layout.h"
#include "support/audit.h"
#include "support/definitions.h"
#include "support/labelled.h"
#include "support/orders.h"
#include "support/printable.h"

// Sets of segments are Subsets, so the orders stay small.
enum { MOST_ELEMENTS = 12, MOST_COVERS = MOST_ELEMENTS * MOST_ELEMENTS };

// The segments that tracks from a node can use, upward or downward, if they keep to `among`.
static Subset reachable(const Diagram *diagram, int start, bool upward, Subset among) {
    Subset nodes = only(start), segments = 0;
    for (int round = 0; round < diagram->node_count; round++)
        for (int s = 0; s < diagram->segments.count; s++) {
            Edge ends = diagram->segments.items[s];
            int from = upward ? ends.lower : ends.upper, to = upward ? ends.upper : ends.lower;
            if (!(nodes & only(from)) || !(among & only(s)))
                continue;
            segments |= only(s);
            nodes |= is_junction(diagram, to) ? only(to) : 0;
        }
    return segments;
}

// Those of all the cover's tracks that keep to `among`.
static Subset track_segments(const Diagram *diagram, Edge cover, Subset among) {
    return reachable(diagram, cover.lower, true, among) &
           reachable(diagram, cover.upper, false, among);
}

static EdgeVector list_covers(Context *ctx, const int *values, int count) {
    PlainOrder order = plain_from_permutation(values, count);
    EdgeVector covers = {0};
    for (int a = 0; a < count; a++)
        for (int b = 0; b < count; b++)
            if (plain_cover(&order, a, b))
                PUSH(ctx, &covers, (Edge){a, b});
    return covers;
}

static Drawing draw(Context *ctx, Document *document) {
    LabelSizes sizes = estimate_label_sizes(ctx, document);
    Drawing drawing;
    REQUIRE(layout_document(ctx, document, &sizes, &drawing));
    REQUIRE(drawing.diagram.segments.count < MOST_PLAIN_ELEMENTS);
    Audit audit = audit_document(ctx, document);
    REQUIRE(audit.faults == 0 && audit.label_collisions == 0);
    Graph graph = graph_new(ctx, drawing.diagram.node_count, drawing.diagram.segments.items,
                            drawing.diagram.segments.count);
    for (int junction = document->poset.count; junction < graph.count; junction++)
        REQUIRE(degree(&graph.up, junction) > 1 && degree(&graph.down, junction) > 1);
    return drawing;
}

static Drawing check_styles(Context *ctx, Document *document, EdgeVector covers, Random *random) {
    bool styled[MOST_COVERS];
    for (int c = 0; c < covers.count; c++)
        if ((styled[c] = random_below(random, 3) == 0))
            PUSH(ctx, &document->marks,
                 (CoverMark){.cover = covers.items[c], .style = "red", .at = NOWHERE});
    Drawing drawing = draw(ctx, document);
    Subset drawn = 0, marked = 0;
    for (int k = 0; k < drawing.styled.count; k++) {
        REQUIRE(only(drawing.styled.items[k].segment) > drawn);
        drawn |= only(drawing.styled.items[k].segment);
    }
    for (int c = 0; c < covers.count; c++) {
        Subset track = track_segments(&drawing.diagram, covers.items[c], drawn);
        REQUIRE((track != 0) == styled[c]);
        marked |= track;
    }
    REQUIRE(drawn == marked);
    return drawing;
}

static int segment_nearest(const Drawing *drawing, Box box) {
    for (int tenths = 1;; tenths++)
        for (int s = 0; s < drawing->diagram.segments.count; s++)
            if (path_meets_box(line_path(drawing, s), box_grown(box, tenths / 10.0, tenths / 10.0)))
                return s;
}

static Drawing check_labels(Context *ctx, Document *document, EdgeVector covers, Random *random) {
    for (int c = 0; c < covers.count; c++) {
        Name label = {c % 4 ? "f" : "a longer label", NAME_QUOTED};
        if (random_below(random, 4) == 0)
            PUSH(ctx, &document->marks,
                 (CoverMark){.cover = covers.items[c], .label = label, .at = NOWHERE});
    }
    Drawing drawing = draw(ctx, document);
    for (int k = 0; k < document->marks.count; k++) {
        const Label *label = find_label(&drawing, ROLE_COVER, k);
        Edge own = document->marks.items[k].cover;
        REQUIRE(label);
        Subset nearest = only(segment_nearest(
            &drawing, label->on_line ? box_around(box_centre(label->box), 0, 0) : label->box));
        for (Edge *cover = covers.items; cover < covers.items + covers.count; cover++)
            REQUIRE(((track_segments(&drawing.diagram, *cover, ~(Subset)0) & nearest) != 0) ==
                    (cover->lower == own.lower && cover->upper == own.upper));
    }
    return drawing;
}

static void run_trials(Context *ctx,
                       Drawing (*check)(Context *, Document *, EdgeVector, Random *)) {
    static const LayoutKind layouts[] = {LAYOUT_GRID, LAYOUT_COMPACT, LAYOUT_RANKED};
    Random random = {5};
    int trials = rounds(300), rewired = 0;
    ctx->on_message = NULL;
    for (int trial = 0; trial < trials; trial++) {
        void *scope = mem_enter(ctx);
        int count = 4 + random_below(&random, MOST_ELEMENTS - 3);
        int *values = shuffled_order(ctx, &random, count);
        Settings settings = {.layout = layouts[trial % COUNT_OF(layouts)],
                             .labels = trial % 4 ? LABELS_INSIDE : LABELS_BESIDE};
        Document document = numbered_document(ctx, permutation_poset(ctx, values, count), settings);
        Diagram usual,
            drawn = check(ctx, &document, list_covers(ctx, values, count), &random).diagram;
        REQUIRE(diagram_confluent(ctx, &document.poset, &usual));
        rewired +=
            drawn.node_count != usual.node_count || drawn.segments.count != usual.segments.count;
        mem_leave(ctx, scope);
    }
    REQUIRE(rewired > trials / 30 && rewired < trials * 3 / 4);
}

static void styles(Context *ctx) {
    run_trials(ctx, check_styles);
}

static void labels(Context *ctx) {
    run_trials(ctx, check_labels);
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {{"styles", styles}, {"labels", labels}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
