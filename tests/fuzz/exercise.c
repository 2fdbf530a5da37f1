#include "fuzz/exercise.h"

#include "base/name_table.h"
#include "base/numbers.h"
#include "cli/cli.h"
#include "compile/pipeline.h"
#include <stdlib.h>
#include <string.h>

// Larger orders are read and then left, since they take long and reach little else.
enum { MOST_DRAWN = 32, MOST_DESCRIBED = 300 };

#define PICK(random, choices) ((choices)[random_below(random, COUNT_OF(choices))])

static void require(bool holds, const char *what) {
    if (!holds) {
        fprintf(stderr, "broken promise: %s\n", what);
        abort();
    }
}

static CompileOptions draw_options(Context *ctx, const char *format, Random *random) {
    static const CsvShape shapes[] = {CSV_UNKNOWN, CSV_UNKNOWN, CSV_PAIRS,
                                      CSV_MATRIX,  CSV_CONTEXT, CSV_INDICATORS};
    static const Answer headers[] = {ANSWER_UNKNOWN, ANSWER_UNKNOWN, ANSWER_YES, ANSWER_NO};
    static const double lengths[] = {0, 0, 0, 0, 0, 10, 200};
    char *words[] = {"--from", (char *)format};
    Options parsed;
    require(parse_options(ctx, COUNT_OF(words), words, &parsed), "the format is known");
    CompileOptions options = parsed.compile;
    options.csv.shape = PICK(random, shapes);
    options.csv.separator = random_below(random, 8) ? '\0' : ' ';
    options.csv.header = PICK(random, headers);
    options.settings.layout = (LayoutKind)random_below(random, LAYOUT_ADDITIVE + 1);
    options.settings.edges = (EdgeKind)random_below(random, EDGES_LISTED + 1);
    options.settings.labels = (LabelMode)random_below(random, LABELS_NONE + 1);
    options.settings.width = PICK(random, lengths);
    options.settings.height = PICK(random, lengths);
    options.settings.direction = (Direction)random_below(random, DIRECTION_LEFT + 1);
    options.settings.dual = (Duality)random_below(random, DUAL_YES + 1);
    options.settings.cycles = (Cycles)random_below(random, CYCLES_MERGE + 1);
    options.concepts.labelled_only = random_below(random, 2);
    options.concepts.objects = (ObjectLabels)random_below(random, OBJECTS_NONE + 1);
    return options;
}

static bool prepare(Context *ctx, const CompileOptions *options, const void *data, size_t size,
                    Compilation *product) {
    static const CompileHooks hooks = {.read_dot = read_dot};
    Writer bytes = writer_to_memory(ctx);
    write_bytes(&bytes, data, size);
    *product = (Compilation){options, &hooks, .source = &bytes};
    ctx->errors = 0;
    bool done = prepare_result(ctx, product) == STATUS_DONE;
    product->source = NULL;
    require(done == (ctx->errors == 0), "a run fails if and only if it reports an error");
    return done;
}

static void check_reads_back(Context *ctx, Compilation *original, InputFormat format) {
    CompileOptions options = {.from = format, .to = TO_POSET};
    Compilation copy;
    require(prepare(ctx, &options, original->finished, original->finished_length, &copy),
            "the output can be read");
    Document *before = &original->document, *after = &copy.document;
    int count = before->poset.count;
    require(after->poset.count == count, "as many elements come back");
    require(format != FROM_POSET ||
                (after->marks.count == before->marks.count &&
                 after->links.count == before->links.count &&
                 after->side_labels.count == before->side_labels.count &&
                 after->placing.pins.count == before->placing.pins.count &&
                 after->placing.junctions.count == before->placing.junctions.count &&
                 after->placing.routes.count == before->placing.routes.count),
            "the marks, links, side labels, pins, junctions and routes come back");
    NameTable names = {0};
    for (int i = 0; i < count; i++) {
        const char *name = after->elements[i].name.text;
        name_table_intern(ctx, &names, name, strlen(name));
    }
    int *twin = NEW(ctx, int, count);
    for (int i = 0; i < count; i++) {
        const char *name = before->elements[i].name.text;
        twin[i] = name_table_find(&names, name, strlen(name));
        require(twin[i] != NONE, "the same names come back");
    }
    for (int a = 0; a < count; a++)
        for (int b = 0; b < count; b++)
            require(poset_less(ctx, &before->poset, a, b) ==
                        poset_less(ctx, &after->poset, twin[a], twin[b]),
                    "the same order comes back");
}

static void run_stages(Context *ctx, const char *format, const uint8_t *data, size_t size) {
    static const OutputFormat drawn[] = {TO_TIKZ, TO_SCOPE, TO_STANDALONE, TO_SVG, TO_JSON};
    Random random = {0};
    for (size_t i = 0; i < size; i++)
        random.state = hash_pair(random.state, data[i]);
    CompileOptions options = draw_options(ctx, format, &random);
    Compilation product;
    options.to = TO_POSET;
    if (!prepare(ctx, &options, data, size, &product) ||
        product.document.poset.count > MOST_DESCRIBED)
        return;
    Writer out = writer_to_memory(ctx);
    emit_info(&out, &product.document, random_below(&random, 2));
    if (product.document.poset.count > MOST_DRAWN)
        return;
    check_reads_back(ctx, &product, FROM_POSET);
    options.to = TO_DOT;
    if (prepare(ctx, &options, data, size, &product))
        check_reads_back(ctx, &product, FROM_DOT);
    // A layout costs as much as a hundred parses, and the language reaches all of it.
    if (options.from != FROM_POSET && random_below(&random, 16) > 0)
        return;
    options.to = TO_TIKZ;
    if (!prepare(ctx, &options, data, size, &product))
        return;
    for (int i = 0; i < COUNT_OF(drawn); i++) {
        options.to = drawn[i];
        out.length = 0;
        write_result(&out, &product);
    }
    options.to = TO_POSET;
    options.pin = true;
    if (random_below(&random, 4) == 0 && prepare(ctx, &options, data, size, &product))
        check_reads_back(ctx, &product, FROM_POSET);
}

static void run_within_memory(Context *ctx, const char *format, const uint8_t *data, size_t size) {
    if (setjmp(ctx->out_of_memory) == 0)
        run_stages(ctx, format, data, size);
}

static void discard(void *state, const char *bytes, size_t length) {
    (void)state, (void)bytes, (void)length;
}

// Nobody reads the messages, but their text is made all the same.
static void render(void *state, const Diagnostic *diagnostic) {
    char buffer[64];
    write_diagnostic(&(Writer){NULL, discard, state, buffer, 0, sizeof buffer}, diagnostic);
}

void exercise(const char *format, const uint8_t *data, size_t size) {
    Context ctx = {.source.name = "input", .on_message = render};
    run_within_memory(&ctx, format, data, size);
    mem_free_all(&ctx);
}
