// The compiler as the page calls it. One layout serves all the formats that the page shows.
#include "web/compiler/jobs.h"

#include "base/numbers.h"
#include "emit/shared.h"
#include "input/input.h"
#include "input/language/statements/statements.h"
#include "input/language/syntax/syntax.h"
#include "layout/direction.h"
#include <string.h>

// A browser takes about a second to paint this much, and the page would stand still meanwhile.
enum { MOST_NODES = 5000, MOST_SEGMENTS = 20000, MOST_SVG_BYTES = 4 << 20 };
// Pointing works on the page's own thread, with every cover at hand.
enum { MOST_EDITED = 1000 };

typedef struct {
    const char *bytes;
    size_t length;
    CompileOptions options;
    bool (*work)(Context *ctx, Compilation *run);
} PageJob;

static void send_message(void *state, const Diagnostic *diagnostic) {
    (void)state;
    const Source *source = diagnostic->source;
    int characters = 0;
    for (int i = 0; i < diagnostic->at.length && diagnostic->at.offset + i < source->length; i++)
        characters += (source->text[diagnostic->at.offset + i] & 0xc0) != 0x80;
    page_message((int)diagnostic->severity, diagnostic->line, diagnostic->column, characters,
                 diagnostic->text);
}

static void send_progress(void *state, const char *stage, int64_t done, int64_t total) {
    (void)done, (void)total;
    const char **last = state;
    if (stage != *last)
        page_progress(stage);
    *last = stage;
}

// The SVG joins all tracks into one path. To light some of them, the page needs each alone.
static void deliver_tracks(Writer *out, const Drawing *drawing) {
    Stroke stroke = {0};
    for (int line = 0; line < line_count(drawing); line++) {
        stroke_line(out->ctx, drawing, line, &stroke);
        write_svg_stroke(out, &stroke, drawing->decimals);
        deliver("track", out);
    }
}

// Loose pins speak of the relations as they are written, so a dual order is turned back.
static void deliver_placing(Writer *out, Document *document, const Drawing *drawing) {
    pin_document(out->ctx, document, drawing, true);
    Point steps[] = {{document->settings.colsep * drawing->scale.x, 0},
                     {0, document->settings.rowsep * drawing->scale.y}};
    steps[1].y *= document->says_dual ? -1 : 1;
    for (int axis = 0; axis < COUNT_OF(steps); axis++) {
        Point step = on_page(drawing->direction, steps[axis]);
        write_format(out, "{\"x\": %f, \"y\": %f}", step.x, -step.y);
        deliver("step", out);
    }
    document->settings.dual = document->says_dual ? DUAL_YES : DUAL_UNSET;
    if (settle_document(out->ctx, document) && emit_poset(out, document))
        deliver("pinned", out);
}

static bool draw(Context *ctx, Compilation *run) {
    if (prepare_result(ctx, run) != STATUS_DONE)
        return false;
    const Diagram *diagram = &run->drawing.diagram;
    Writer out = writer_to_memory(ctx);
    bool fits = diagram->node_count <= MOST_NODES && diagram->segments.count <= MOST_SEGMENTS;
    if (fits)
        emit_svg(&out, &run->document, &run->drawing);
    if (!fits || out.length > MOST_SVG_BYTES) {
        report_error(ctx, NOWHERE,
                     "this figure of %d elements and %d tracks is too large for the page",
                     diagram->element_count, diagram->segments.count);
        report_hint(ctx, "save the source, and run: hasse figure.poset -o figure.tex");
        return false;
    }
    deliver("svg", &out);
    write_result(&out, run);
    deliver("tikz", &out);
    emit_json(&out, &run->document, &run->drawing);
    deliver("json", &out);
    deliver_tracks(&out, &run->drawing);
    emit_info(&out, &run->document, false);
    deliver("info", &out);
    emit_info(&out, &run->document, true);
    deliver("infoJson", &out);
    if (diagram->element_count > MOST_EDITED ||
        poset_covers(ctx, &run->document.poset)->count > MOST_SEGMENTS)
        return true;
    deliver("editable", &out);
    if (!places_all_itself(run->document.settings.layout))
        deliver_placing(&out, &run->document, &run->drawing);
    return true;
}

static bool convert(Context *ctx, Compilation *run) {
    Writer out = writer_to_memory(ctx);
    if (run->options->from == FROM_POSET && run->options->to == TO_POSET) {
        if (!decode_source(ctx, run->source, NULL))
            return false;
        write_text(&out, ctx->source.text);
    } else {
        if (prepare_result(ctx, run) != STATUS_DONE)
            return false;
        write_result(&out, run);
    }
    deliver("text", &out);
    return true;
}

static Status run_job(Context *ctx, void *state) {
    const PageJob *job = state;
    Writer source = writer_to_memory(ctx);
    write_bytes(&source, job->bytes, job->length);
    Compilation run = {&job->options, &(CompileHooks){0}, .source = &source};
    return job->work(ctx, &run) ? STATUS_DONE : STATUS_FAILED;
}

static bool in_new_context(Status (*work)(Context *ctx, void *state), void *state) {
    const char *stage = NULL;
    Context ctx = {.on_message = send_message, .progress = send_progress, .progress_state = &stage};
    Status status = within_memory(&ctx, work, state);
    mem_free_all(&ctx);
    return status == STATUS_DONE;
}

bool editor_draw(const char *source, size_t length) {
    return in_new_context(run_job, &(PageJob){source, length, {.to = TO_TIKZ}, draw});
}

bool editor_document(const char *source, size_t length) {
    return in_new_context(run_job, &(PageJob){source, length, {.to = TO_STANDALONE}, convert});
}

bool editor_parse(const char *source, size_t length) {
    return in_new_context(run_job, &(PageJob){source, length, {0}, deliver_syntax});
}

bool editor_read(const char *source, size_t length) {
    return in_new_context(run_job, &(PageJob){source, length, {.to = TO_POSET}, deliver_order});
}

bool editor_convert(const char *bytes, size_t length, const char *extension, int shape, int header,
                    char separator) {
    CompileOptions options = {.to = TO_POSET, .csv = {(CsvShape)shape, (Answer)header, separator}};
    options.from = (InputFormat)format_of(input_formats, extension, FROM_POSET);
    options.from = options.from == FROM_DOT ? FROM_POSET : options.from; // the page lacks Graphviz
    return in_new_context(run_job, &(PageJob){bytes, length, options, convert});
}

static Status deliver_vocabulary(Context *ctx, void *state) {
    (void)state;
    Writer out = writer_to_memory(ctx);
    for (int i = 0; function_at(i); i++) {
        write_format(&out, "%s\n%s", function_at(i)->name, function_at(i)->example);
        deliver("function", &out);
    }
    for (int i = 0; setting_key(i); i++) {
        write_text(&out, setting_key(i));
        for (const char *const *word = setting_at(i)->words; *word; word++)
            write_format(&out, "\n%s", *word);
        deliver("setting", &out);
    }
    for (const TexSymbol *symbol = tex_symbols; symbol->command; symbol++) {
        write_format(&out, "\\%s", symbol->command);
        deliver("command", &out);
    }
    for (int i = 0; attribute_key(i); i++)
        page_deliver("attribute", attribute_key(i), strlen(attribute_key(i)));
    return STATUS_DONE;
}

bool editor_vocabulary(void) {
    return in_new_context(deliver_vocabulary, NULL);
}
