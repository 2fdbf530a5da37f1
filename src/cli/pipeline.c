#include "cli/pipeline.h"

#include "cli/foreign.h"
#include "cli/measure.h"
#include "document/settings.h"
#include "emit/witness.h"
#include "input/decode.h"
#include "input/language.h"
#include "layout/layout.h"

static bool read_document(Context *ctx, const Options *options, Document *document) {
    switch (options->from) {
    case FROM_DOT:
        return read_dot(ctx, document);
    case FROM_CSV:
        return read_csv(ctx, options->csv, document);
    case FROM_PAIRS:
        return read_pairs(ctx, document);
    case FROM_DIGRAPH6:
        return read_digraph6(ctx, document);
    default:
        return read_poset(ctx, document);
    }
}

static bool draw(Context *ctx, const Options *options, Product *product) {
    Document *document = &product->document;
    document->settings.labels = resolve_labels(ctx, document);
    bool with_elements = document->settings.labels != LABELS_NONE;
    if (options->measure || options->to == TO_PDF || options->to == TO_STANDALONE)
        prepare_foreign_labels(ctx, document, &product->tex);
    else if (options->to == TO_TIKZ || options->to == TO_SCOPE)
        note_foreign_labels(ctx, document);
    LabelSizes sizes;
    if (!options->measure)
        sizes = estimate_label_sizes(ctx, document, with_elements);
    else if (!measure_label_sizes(ctx, &product->tex, document, with_elements, &sizes))
        return false;
    context_progress(ctx, "laying out", 0, 0);
    return layout_document(ctx, document, &sizes, &product->drawing);
}

static bool make_pdf(Context *ctx, Product *product) {
    Writer source = writer_to_memory(ctx);
    emit_tikz(&source, &product->document, &product->drawing, TIKZ_STANDALONE,
              product->tex.class_name, product->tex.preamble);
    TexResult result;
    if (!run_tex(ctx, &product->tex, writer_string(&source), &result))
        return false;
    if (!result.pdf)
        report_error(ctx, NOWHERE, "TeX made no PDF");
    product->finished = result.pdf;
    product->finished_length = result.pdf_length;
    return result.pdf;
}

static bool needs_drawing(const Options *options) {
    return options->command == COMMAND_DRAW && options->to != TO_DOT && options->to != TO_POSET;
}

static bool describe(Context *ctx, const Options *options, Product *product) {
    Writer out = writer_to_memory(ctx);
    Document *document = &product->document;
    bool done = options->command == COMMAND_INFO ? emit_info(&out, document, options->to == TO_JSON)
                : options->to == TO_DOT          ? emit_dot(&out, document)
                                                 : emit_poset(&out, document);
    product->finished = out.buffer;
    product->finished_length = out.length;
    return done;
}

// What rules out a dimension above two, or NULL.
static const char *dimension_rule(const Options *options, const Settings *settings) {
    if (options->strict)
        return "--strict";
    if (needs_drawing(options) && settings->layout == LAYOUT_GRID)
        return "the grid layout";
    if (needs_drawing(options) && settings->layout == LAYOUT_COMPACT)
        return "the compact layout";
    return NULL;
}

Status prepare_product(Context *ctx, const Options *options, Writer *bytes, Product *product) {
    Document *document = &product->document;
    context_progress(ctx, "reading", 0, 0);
    if (!decode_source(ctx, bytes) || !read_document(ctx, options, document))
        return STATUS_FAILED;
    document->settings = settings_over(options->settings, document->settings);

    context_progress(ctx, "analysing the order", 0, 0);
    const char *rule = dimension_rule(options, &document->settings);
    if (rule && !poset_is_two_dimensional(ctx, &document->poset)) {
        report_error(ctx, NOWHERE, "this order has dimension above two, which %s rules out", rule);
        report_witness(ctx, document);
        report_hint(ctx, "--layout ranked, without --strict, draws any order, with crossings");
        return STATUS_DIMENSION;
    }
    if (!needs_drawing(options))
        return describe(ctx, options, product) ? STATUS_DONE : STATUS_FAILED;

    bool beyond = !poset_is_two_dimensional(ctx, &document->poset);
    if (!draw(ctx, options, product) || (options->to == TO_PDF && !make_pdf(ctx, product)))
        return STATUS_FAILED;
    if (beyond)
        report_note(ctx, NOWHERE,
                    "this order has dimension above two, so no drawing of this kind can be free of "
                    "crossings; 'hasse info' shows why");
    return STATUS_DONE;
}

// In pieces, or the writer would grow to hold a second copy.
static void write_finished(Writer *out, const Product *product) {
    enum { PIECE = 1 << 16 };
    for (size_t done = 0; done < product->finished_length; done += PIECE) {
        size_t rest = product->finished_length - done;
        write_bytes(out, product->finished + done, rest < PIECE ? rest : PIECE);
    }
}

void write_product(Writer *out, const Options *options, const Product *product) {
    const Document *document = &product->document;
    const Drawing *drawing = &product->drawing;
    context_progress(out->ctx, "writing", 0, 0);
    if (product->finished)
        write_finished(out, product);
    else if (options->to == TO_SVG)
        emit_svg(out, document, drawing);
    else if (options->to == TO_JSON)
        emit_json(out, document, drawing);
    else if (options->to == TO_STANDALONE)
        emit_tikz(out, document, drawing, TIKZ_STANDALONE, product->tex.class_name,
                  product->tex.preamble);
    else
        emit_tikz(out, document, drawing, options->to == TO_SCOPE ? TIKZ_SCOPE : TIKZ_PICTURE, NULL,
                  NULL);
}
