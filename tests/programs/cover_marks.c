// Styles and labels on covers, against a list of every cover's track.
#include "layout/layout.h"
#include "support/audit.h"
#include "support/definitions.h"
#include "support/labelled.h"
#include "support/orders.h"

// Sets of segments are Subsets, so the orders stay small.
enum { MOST_ELEMENTS = 12, MOST_COVERS = MOST_ELEMENTS * MOST_ELEMENTS };

typedef struct {
    int count;
    Edge covers[MOST_COVERS];
    Subset tracks[MOST_COVERS];
} Tracks;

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

static Tracks list_tracks(Context *ctx, Poset *poset, const int *values) {
    PlainOrder order = plain_from_permutation(values, poset->count);
    Diagram diagram = {0};
    REQUIRE(diagram_confluent(ctx, poset, &diagram));
    REQUIRE(diagram.segments.count < MOST_PLAIN_ELEMENTS);
    Tracks tracks = {0};
    for (int a = 0; a < order.count; a++)
        for (int b = 0; b < order.count; b++)
            if (plain_cover(&order, a, b)) {
                tracks.covers[tracks.count] = (Edge){a, b};
                tracks.tracks[tracks.count++] = track_segments(&diagram, (Edge){a, b}, ~(Subset)0);
            }
    return tracks;
}

static bool check_styles(Context *ctx, Document *document, const Tracks *tracks, Random *random) {
    Subset marked = 0, drawn = 0;
    bool styled[MOST_COVERS], misleading = false;
    for (int c = 0; c < tracks->count; c++) {
        styled[c] = random_below(random, 3) == 0;
        if (!styled[c])
            continue;
        marked |= tracks->tracks[c];
        PUSH(ctx, &document->marks,
             (CoverMark){.cover = tracks->covers[c], .style = "red", .at = NOWHERE});
    }
    Drawing drawing;
    bool accepted = layout_document(ctx, document, &(LabelSizes){0}, &drawing);
    for (int k = 0; k < drawing.styled.count; k++) {
        REQUIRE(only(drawing.styled.items[k].segment) > drawn);
        drawn |= only(drawing.styled.items[k].segment);
    }
    REQUIRE(!(drawn & ~marked));
    for (int c = 0; c < tracks->count; c++) {
        bool looks_styled = track_segments(&drawing.diagram, tracks->covers[c], drawn) != 0;
        REQUIRE(looks_styled || !styled[c]);
        misleading = misleading || (looks_styled && !styled[c]);
    }
    REQUIRE(accepted == !misleading);
    return !misleading;
}

static Subset own_segments(const Tracks *tracks, int cover) {
    Subset own = tracks->tracks[cover];
    for (int other = 0; other < tracks->count; other++)
        own &= other == cover ? own : ~tracks->tracks[other];
    return own;
}

static int segment_nearest(const Drawing *drawing, Box box) {
    for (int tenths = 1;; tenths++)
        for (int s = 0; s < drawing->diagram.segments.count; s++)
            if (path_meets_box(segment_path(drawing, s),
                               box_grown(box, tenths / 10.0, tenths / 10.0)))
                return s;
}

static bool check_labels(Context *ctx, Document *document, const Tracks *tracks, Random *random) {
    Subset own[MOST_COVERS];
    bool possible = true;
    for (int c = 0; c < tracks->count; c++) {
        Subset segments = own_segments(tracks, c);
        if (random_below(random, segments ? 2 : 8) != 0)
            continue;
        own[document->marks.count] = segments;
        possible = possible && segments;
        Name label = {c % 4 ? "f" : "a longer label", NAME_QUOTED};
        PUSH(ctx, &document->marks,
             (CoverMark){.cover = tracks->covers[c], .label = label, .at = NOWHERE});
    }
    LabelSizes sizes = estimate_label_sizes(ctx, document, true);
    Drawing drawing;
    REQUIRE(layout_document(ctx, document, &sizes, &drawing) == possible);
    if (!possible)
        return false;
    REQUIRE(drawing.cover_labels.count == document->marks.count);
    for (int k = 0; k < drawing.cover_labels.count; k++) {
        CoverLabel label = drawing.cover_labels.items[k];
        REQUIRE(own[label.mark] & only(segment_nearest(&drawing, label.box)));
    }
    Audit audit = audit_document(ctx, document);
    REQUIRE(audit.faults == 0 && audit.label_collisions == 0);
    return true;
}

static void run_trials(Context *ctx,
                       bool (*check)(Context *, Document *, const Tracks *, Random *)) {
    Random random = {5};
    int trials = 400, accepted = 0;
    ctx->on_message = NULL;
    for (int trial = 0; trial < trials; trial++) {
        void *scope = mem_enter(ctx);
        int count = 4 + random_below(&random, MOST_ELEMENTS - 3);
        int *values = shuffled_order(ctx, &random, count);
        Settings settings = {.layout = trial % 2 ? LAYOUT_GRID : LAYOUT_COMPACT,
                             .labels = trial % 3 ? LABELS_INSIDE : LABELS_BESIDE};
        Document document = numbered_document(ctx, permutation_poset(ctx, values, count), settings);
        Tracks tracks = list_tracks(ctx, &document.poset, values);
        accepted += check(ctx, &document, &tracks, &random);
        mem_leave(ctx, scope);
    }
    REQUIRE(accepted > trials / 4 && accepted < trials - 10);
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
