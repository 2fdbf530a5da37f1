// Rows, columns, pins and links on seeded orders. The demands are taken from a hidden placing on a
// grid, so that they can all be met, and are checked on the JSON.
#include "emit/emit.h"
#include "layout/layout.h"
#include "support/labelled.h"
#include "support/orders.h"
#include "support/printable.h"
#include "support/sources.h"

enum { MOST_ELEMENTS = 16, GRID_COLUMNS = 2 * MOST_ELEMENTS, COLSEP = 44, ROWSEP = 40 };

#define LAST_DIGITS 0.02

typedef struct {
    Context *ctx;
    Random random;
    int count;
    int x[MOST_ELEMENTS], y[MOST_ELEMENTS]; // the hidden placing
    Writer source;
} Trial;

static bool chance(Trial *trial, int percent) {
    return random_below(&trial->random, 100) < percent;
}

static bool is_taken(const Trial *trial, int element) {
    for (int other = 0; other < element; other++)
        if (trial->x[other] == trial->x[element] && trial->y[other] == trial->y[element])
            return true;
    return false;
}

// The elements are called e0, e1 and so on, and first mentioned in that order.
static void write_order(Trial *trial) {
    trial->count = 4 + random_below(&trial->random, MOST_ELEMENTS - 3);
    EdgeVector relations =
        random_dag(trial->ctx, &trial->random, trial->count, 15 + random_below(&trial->random, 35));
    for (int e = 0; e < trial->count; e++) {
        write_format(&trial->source, "elements e%d\n", e);
        trial->y[e] = chance(trial, 20);
    }
    for (int round = 0; round < trial->count; round++)
        for (Edge *r = relations.items; r < relations.items + relations.count; r++)
            trial->y[r->upper] = max_int(trial->y[r->upper], trial->y[r->lower] + 1);
    for (Edge *r = relations.items; r < relations.items + relations.count; r++)
        write_format(&trial->source, "e%d < e%d\n", r->lower, r->upper);
    for (int e = 0; e < trial->count; e++)
        for (trial->x[e] = random_below(&trial->random, 4); is_taken(trial, e);)
            trial->x[e]++;
}

// Of some of the elements that have `value` in `same`, by rising `other`.
static void write_alignment(Trial *trial, const char *word, const int *same, const int *other,
                            int value) {
    int members[MOST_ELEMENTS], count = 0;
    for (int place = 0; place < GRID_COLUMNS; place++)
        for (int e = 0; e < trial->count; e++)
            if (same[e] == value && other[e] == place && chance(trial, 70))
                members[count++] = e;
    for (int k = 0; k < count && count > 1; k++)
        write_format(&trial->source, "%s e%d%s", k ? "," : word, members[k],
                     k + 1 < count ? "" : "\n");
}

static void write_alignments(Trial *trial) {
    for (int value = 0; value < GRID_COLUMNS; value++) {
        if (chance(trial, 45))
            write_alignment(trial, "row", trial->y, trial->x, value);
        if (chance(trial, 30))
            write_alignment(trial, "column", trial->x, trial->y, value);
    }
}

static void write_pins(Trial *trial, int percent) {
    for (int e = 0; e < trial->count; e++) {
        bool pinned = chance(trial, percent), whole = percent == 100 || chance(trial, 60);
        bool sideways = chance(trial, 50);
        if (pinned && whole)
            write_format(&trial->source, "e%d [x=%d, y=%d]\n", e, trial->x[e], trial->y[e]);
        else if (pinned)
            write_format(&trial->source, "e%d [%c=%d]\n", e, sideways ? 'x' : 'y',
                         sideways ? trial->x[e] : trial->y[e]);
    }
    if (chance(trial, 70))
        write_format(&trial->source, "set colsep = %dpt\nset rowsep = %dpt\n", COLSEP, ROWSEP);
}

static void write_links(Trial *trial) {
    const int *ends = shuffled_order(trial->ctx, &trial->random, trial->count);
    for (int k = random_below(&trial->random, 3); k >= 0; k--)
        write_format(&trial->source, "link e%d, e%d%s\n", ends[k], ends[k + 1],
                     chance(trial, 50) ? " [label=12]" : "");
}

static void demand(const Trial *trial, bool holds, const char *what) {
    if (holds)
        return;
    printf("# expected %s\n%s", what, trial->ctx->source.text);
    fflush(stdout);
    REQUIRE(holds);
}

static void check_alignments(const Trial *trial, const Placing *placing, const FigureNode *nodes) {
    for (Alignment *row = placing->rows.items; row < placing->rows.items + placing->rows.count;
         row++)
        for (int k = 1; k < row->members.count; k++) {
            Point a = nodes[row->members.items[k - 1]].place,
                  b = nodes[row->members.items[k]].place;
            demand(trial, a.y == b.y && a.x < b.x, "a level row, in its order");
        }
    for (int c = 0; c < placing->columns.count; c++) {
        IntVector members = placing->columns.items[c].members;
        for (int k = 1; k < members.count; k++)
            demand(trial, nodes[members.items[k]].place.x == nodes[members.items[0]].place.x,
                   "an upright column");
    }
}

// A step that is not set is taken from the two pins that are farthest apart.
static void check_pins(const Trial *trial, const Placing *placing, const FigureNode *nodes,
                       bool sideways, double step) {
    PointVector pairs = {0}; // of a pin and its coordinate
    Point low = {INFINITY, 0}, high = {-INFINITY, 0};
    for (Pin *pin = placing->pins.items; pin < placing->pins.items + placing->pins.count; pin++) {
        Point place = nodes[pin->element].place;
        Point pair = sideways ? (Point){pin->x, place.x} : (Point){pin->y, place.y};
        if (!(sideways ? pin->has_x : pin->has_y))
            continue;
        PUSH(trial->ctx, &pairs, pair);
        low = pair.x < low.x ? pair : low;
        high = pair.x > high.x ? pair : high;
    }
    if (step == 0)
        step = high.x > low.x ? (high.y - low.y) / (high.x - low.x) : 1;
    for (Point *pair = pairs.items; pair < pairs.items + pairs.count; pair++)
        demand(trial, step > 0 && fabs(pair->y - low.y - step * (pair->x - low.x)) < LAST_DIGITS,
               "exact pins");
}

static void check_figure(Trial *trial) {
    Context *ctx = trial->ctx;
    static const char *const words[] = {"inside", "inside", "beside", "none"};
    int mode = random_below(&trial->random, COUNT_OF(words)), warnings = ctx->warnings;
    Document document =
        read_source(ctx, "%sset labels = %s\n", writer_string(&trial->source), words[mode]);
    LabelSizes sizes = estimate_label_sizes(ctx, &document);
    Drawing drawing;
    demand(trial, layout_document(ctx, &document, &sizes, &drawing), "a figure");
    Writer json = writer_to_memory(ctx);
    emit_json(&json, &document, &drawing);
    Figure figure;
    REQUIRE(figure_read(ctx, writer_string(&json), &figure));
    Audit audit = audit_json(ctx, writer_string(&json), &document);
    demand(trial, audit.faults == 0, audit.first_fault);
    demand(trial, audit.label_collisions == 0, "no label collision");
    demand(trial, audit.clearance >= 5, "5pt of clearance");
    demand(trial, audit.shortest_handle >= 0.3, "long handles");
    demand(trial, ctx->warnings == warnings, "no warning");
    check_alignments(trial, &document.placing, figure.nodes.items);
    check_pins(trial, &document.placing, figure.nodes.items, true, document.settings.colsep);
    check_pins(trial, &document.placing, figure.nodes.items, false, document.settings.rowsep);
}

static void run_trials(Context *ctx, bool aligned, int percent_pinned, bool linked) {
    ctx->on_message = NULL;
    for (int seed = 0; seed < rounds(100); seed++) {
        void *scope = mem_enter(ctx);
        Trial trial = {ctx, {(uint64_t)seed}, .source = writer_to_memory(ctx)};
        write_order(&trial);
        if (aligned)
            write_alignments(&trial);
        if (percent_pinned > 0)
            write_pins(&trial, percent_pinned);
        if (linked)
            write_links(&trial);
        check_figure(&trial);
        mem_leave(ctx, scope);
    }
}

static void alignments(Context *ctx) {
    run_trials(ctx, true, 0, false);
}

static void pins(Context *ctx) {
    run_trials(ctx, false, 100, false);
    run_trials(ctx, false, 40, false);
}

static void mixed(Context *ctx) {
    run_trials(ctx, true, 35, false);
}

static void links(Context *ctx) {
    run_trials(ctx, false, 0, true);
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {
        {"alignments", alignments}, {"pins", pins}, {"mixed", mixed}, {"links", links}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
