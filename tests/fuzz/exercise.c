#include "fuzz/exercise.h"

#include "base/numbers.h"
#include "cli/pipeline.h"
#include "input/name_table.h"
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

static Options draw_options(Context *ctx, const char *format, Random *random) {
    static const CsvShape shapes[] = {CSV_UNKNOWN, CSV_UNKNOWN, CSV_PAIRS, CSV_MATRIX};
    static const Answer headers[] = {ANSWER_UNKNOWN, ANSWER_UNKNOWN, ANSWER_YES, ANSWER_NO};
    static const double lengths[] = {0, 0, 0, 0, 0, 10, 200};
    char *words[] = {"--from", (char *)format};
    Options options;
    require(parse_options(ctx, COUNT_OF(words), words, &options), "the format is known");
    options.csv.shape = PICK(random, shapes);
    options.csv.header = PICK(random, headers);
    options.settings.layout = (LayoutKind)random_below(random, LAYOUT_COMPACT + 1);
    options.settings.edges = (EdgeKind)random_below(random, EDGES_STRAIGHT + 1);
    options.settings.labels = (LabelMode)random_below(random, LABELS_NONE + 1);
    options.settings.width = PICK(random, lengths);
    options.settings.height = PICK(random, lengths);
    return options;
}

static bool compile(Context *ctx, const Options *options, const void *data, size_t size,
                    Product *product) {
    Writer bytes = writer_to_memory(ctx);
    write_bytes(&bytes, data, size);
    *product = (Product){0};
    ctx->errors = 0;
    bool done = prepare_product(ctx, options, &bytes, product) == STATUS_DONE;
    require(done == (ctx->errors == 0), "a run fails if and only if it reports an error");
    return done;
}

static void check_reads_back(Context *ctx, Product *original, InputFormat format) {
    Options options = {.from = format, .to = TO_POSET};
    Product copy;
    require(compile(ctx, &options, original->finished, original->finished_length, &copy),
            "the output can be read");
    Document *before = &original->document, *after = &copy.document;
    int count = before->poset.count;
    require(after->poset.count == count, "as many elements come back");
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
    Options options = draw_options(ctx, format, &random);
    Product product;
    options.to = TO_POSET;
    if (!compile(ctx, &options, data, size, &product) ||
        product.document.poset.count > MOST_DESCRIBED)
        return;
    Writer out = writer_to_memory(ctx);
    emit_info(&out, &product.document, random_below(&random, 2));
    if (product.document.poset.count > MOST_DRAWN)
        return;
    check_reads_back(ctx, &product, FROM_POSET);
    options.to = TO_DOT;
    if (compile(ctx, &options, data, size, &product))
        check_reads_back(ctx, &product, FROM_DOT);
    // A layout costs as much as a hundred parses, and the language reaches all of it.
    if (options.from != FROM_POSET && random_below(&random, 16) > 0)
        return;
    options.to = TO_TIKZ;
    if (!compile(ctx, &options, data, size, &product))
        return;
    for (int i = 0; i < COUNT_OF(drawn); i++) {
        options.to = drawn[i];
        out.length = 0;
        write_product(&out, &options, &product);
    }
}

static void run_within_memory(Context *ctx, const char *format, const uint8_t *data, size_t size) {
    if (setjmp(ctx->out_of_memory) == 0)
        run_stages(ctx, format, data, size);
}

void exercise(const char *format, const uint8_t *data, size_t size) {
    Context ctx = {.source.name = "input", .messages = fopen("/dev/null", "w")};
    require(ctx.messages, "/dev/null can be opened");
    run_within_memory(&ctx, format, data, size);
    mem_free_all(&ctx);
    fclose(ctx.messages);
}
