// The stages of the compiler in their order: decode, read, size the labels, lay out, write.
#include "compile/pipeline.h"

#include "emit/emit.h"
#include "input/input.h"
#include "layout/direction.h"
#include "layout/layout.h"
#include <assert.h>
#include <string.h>

static bool import_document(Context *ctx, Compilation *run) {
    if (setjmp(ctx->bad_input))
        return false;
    switch (run->options->from) {
    case FROM_DOT:
        return run->hooks->read_dot(ctx, &run->document);
    case FROM_CSV:
        return read_csv(ctx, run->options->csv, run->options->concepts, &run->document);
    case FROM_CXT:
        return read_cxt(ctx, run->options->concepts, &run->document);
    case FROM_PAIRS:
        return read_pairs(ctx, &run->document);
    default:
        return read_digraph6(ctx, &run->document);
    }
}

static bool read_document(Context *ctx, Compilation *run) {
    const char *added = run->options->added;
    if (added && !add_to_source(ctx, added))
        return false;
    if (run->options->from == FROM_POSET)
        return read_poset(ctx, &run->document);
    if (!added)
        return import_document(ctx, run);
    return read_added_settings(ctx, &run->document.settings) && import_document(ctx, run) &&
           read_added(ctx, &run->document);
}

static bool make_pdf(Context *ctx, Compilation *run) {
    Writer source = writer_to_memory(ctx);
    emit_tikz(&source, &run->document, &run->drawing, TIKZ_STANDALONE, &run->tex);
    TexResult result;
    if (!run->hooks->run_tex(run->hooks->state, run->tex.engine, writer_string(&source), &result))
        return false;
    if (!result.pdf)
        report_error(ctx, NOWHERE, "TeX made no PDF");
    run->finished = result.pdf;
    run->finished_length = result.pdf_length;
    return result.pdf;
}

// A figure that is too large to search quickly is taken to have some.
static bool shows_crossings(Context *ctx, const Drawing *drawing) {
    enum { MOST_WORK = 1000000, MOST_POINTS = 60000 };
    if (drawing->points.count > MOST_POINTS)
        return true;
    void *scope = mem_enter(ctx);
    Drawing rising = *drawing;
    rising.links.count = 0;
    rising.places = NEW(ctx, Point, drawing->diagram.node_count);
    rising.points.items = NEW(ctx, Point, drawing->points.count);
    for (int v = 0; v < drawing->diagram.node_count; v++)
        rising.places[v] = upright(drawing->direction, drawing->places[v]);
    for (int p = 0; p < drawing->points.count; p++)
        rising.points.items[p] = upright(drawing->direction, drawing->points.items[p]);
    bool found = has_crossing(ctx, &rising, MOST_WORK);
    mem_leave(ctx, scope);
    return found;
}

static bool draw(Context *ctx, Compilation *run) {
    Document *document = &run->document;
    bool beyond = !poset_is_two_dimensional(ctx, &document->poset);
    document->settings.labels = resolve_labels(ctx, document);
    assert(document->settings.labels > LABELS_AUTO);
    LabelSizes sizes = {0};
    if (!size_labels(ctx, run, &sizes))
        return false;
    context_progress(ctx, "laying out", 0, 0);
    if (!layout_document(ctx, document, &sizes, &run->drawing))
        return false;
    assert(run->drawing.diagram.element_count == document->poset.count);
    if (run->options->to == TO_PDF && !make_pdf(ctx, run))
        return false;
    if (beyond && !ctx->quiet && shows_crossings(ctx, &run->drawing))
        report_note(ctx, NOWHERE,
                    "this order has dimension above two, so no drawing of this kind can be free of "
                    "crossings; 'hasse info' shows why");
    return true;
}

static bool describe(Context *ctx, Compilation *run) {
    Writer out = writer_to_memory(ctx);
    OutputFormat to = run->options->to;
    if (to == TO_INFO || to == TO_INFO_JSON)
        emit_info(&out, &run->document, to == TO_INFO_JSON);
    else if (!(to == TO_DOT ? emit_dot : emit_poset)(&out, &run->document))
        return false;
    run->finished = out.buffer;
    run->finished_length = out.length;
    return true;
}

static bool draw_and_pin(Context *ctx, Compilation *run) {
    Settings asked = run->document.settings;
    if (places_all_itself(asked.layout))
        return refuse(ctx, NOWHERE,
                      "the grid and compact layouts place every element themselves, so they take "
                      "no pins" HINT "pin the figure of --layout ranked");
    if (!draw(ctx, run))
        return false;
    run->document.settings.labels = asked.labels;
    pin_document(ctx, &run->document, &run->drawing, run->options->loose_pins);
    return describe(ctx, run);
}

Status prepare_result(Context *ctx, Compilation *run) {
    Document *document = &run->document;
    context_progress(ctx, "reading", 0, 0);
    document->settings = run->options->settings;
    if (!decode_source(ctx, run->source, run->options->encoding) || !read_document(ctx, run))
        return STATUS_FAILED;
    if (!settle_document(ctx, document) || !check_tex(ctx, document))
        return STATUS_FAILED;

    context_progress(ctx, "analysing the order", 0, 0);
    bool drawn = run->options->to < TO_DOT || run->options->pin;
    LayoutKind layout = drawn ? document->settings.layout : LAYOUT_UNSET;
    if (!check_layout_takes_placing(ctx, document, layout))
        return STATUS_FAILED;
    const char *rule = run->options->strict       ? "--strict"
                       : layout == LAYOUT_GRID    ? "the grid layout"
                       : layout == LAYOUT_COMPACT ? "the compact layout"
                                                  : NULL;
    if (rule && !poset_is_two_dimensional(ctx, &document->poset)) {
        report_error(ctx, NOWHERE, "this order has dimension above two, which %s rules out", rule);
        report_witness(ctx, document);
        report_hint(ctx, "--layout ranked, without --strict, draws any order, with crossings");
        return STATUS_DIMENSION;
    }
    bool done = run->options->pin ? draw_and_pin(ctx, run)
                : drawn           ? draw(ctx, run)
                                  : describe(ctx, run);
    return done ? STATUS_DONE : STATUS_FAILED;
}

void write_result(Writer *out, const Compilation *run) {
    OutputFormat to = run->options->to;
    context_progress(out->ctx, "writing", 0, 0);
    if (run->finished)
        write_bytes(out, run->finished, run->finished_length);
    else if (to == TO_SVG)
        emit_svg(out, &run->document, &run->drawing);
    else if (to == TO_JSON)
        emit_json(out, &run->document, &run->drawing);
    else
        emit_tikz(out, &run->document, &run->drawing,
                  to == TO_TIKZ    ? TIKZ_PICTURE
                  : to == TO_SCOPE ? TIKZ_SCOPE
                                   : TIKZ_STANDALONE,
                  &run->tex);
}

static Status run_stages(Context *ctx, void *state) {
    Compilation *run = state;
    Status status = prepare_result(ctx, run);
    assert((status == STATUS_DONE) == (ctx->errors == 0));
    if (status != STATUS_DONE)
        return status;
    Writer *out = run->hooks->open_output(run->hooks->state);
    if (out)
        write_result(out, run);
    return out ? STATUS_DONE : STATUS_FAILED;
}

Status compile(Context *ctx, const CompileOptions *options, const CompileHooks *hooks,
               Writer *source) {
    assert(ctx->errors == 0 && (hooks->read_dot || options->from != FROM_DOT));
    assert(hooks->run_tex || (!options->measure && options->to != TO_PDF));
    return within_memory(ctx, run_stages, &(Compilation){options, hooks, .source = source});
}

Status within_memory(Context *ctx, Status (*work)(Context *ctx, void *state), void *state) {
    const Context outer = *ctx;
    void *volatile scope = NULL;
    if (setjmp(ctx->out_of_memory) == 0) {
        scope = mem_enter(ctx);
        Status status = work(ctx, state);
        memcpy(ctx->out_of_memory, outer.out_of_memory, sizeof(jmp_buf));
        return status;
    }
    memcpy(ctx->out_of_memory, outer.out_of_memory, sizeof(jmp_buf));
    if (scope)
        mem_leave(ctx, scope);
    ctx->on_message = outer.on_message; // the work's own may have written to what is now freed
    ctx->message_state = outer.message_state;
    ctx->errors = 0; // so that this one is shown
    report_error(ctx, NOWHERE, "out of memory");
    return STATUS_FAILED;
}
