// The compiler as the page calls it. One layout serves all the formats that the page shows.
#include "web/compiler/page.h"

#include "base/numbers.h"
#include "emit/shared.h"
#include "input/input.h"
#include "input/language/statements/statements.h"
#include "input/language/syntax/syntax.h"
#include "layout/direction.h"
#include <locale.h>
#include <string.h>

// A browser takes about a second to paint this much, and the page would stand still meanwhile.
enum { MOST_NODES = 5000, MOST_SEGMENTS = 20000, MOST_SVG_BYTES = 4 << 20 };
// Pointing works on the page's own thread, with every cover at hand.
enum { MOST_EDITED = 1000 };

static int units_before(const Source *source, int offset) {
    int units = 0;
    for (int i = 0; i < offset && i < source->length; i++)
        units += units_of(source->text[i]);
    return units;
}

static void send_message(void *state, const Diagnostic *diagnostic) {
    (void)state;
    Span at = diagnostic->at;
    char place[120]; // the context's memory may have run out
    snprintf(place, sizeof place,
             "{\"level\": %d, \"line\": %d, \"column\": %d, \"from\": %d, \"to\": %d}",
             (int)diagnostic->severity, diagnostic->line, diagnostic->column,
             units_before(diagnostic->source, at.offset),
             units_before(diagnostic->source, at.offset + at.length));
    page_deliver("place", place, strlen(place));
    page_deliver("message", diagnostic->text, strlen(diagnostic->text));
}

static void send_progress(void *state, const char *stage, int64_t done, int64_t total) {
    (void)done, (void)total;
    const char **last = state;
    if (stage != *last)
        page_deliver("stage", stage, strlen(stage));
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

static bool draw(Writer *out, Compilation *run) {
    Context *ctx = out->ctx;
    Document *document = &run->document;
    const Diagram *diagram = &run->drawing.diagram;
    bool fits = diagram->node_count <= MOST_NODES && diagram->segments.count <= MOST_SEGMENTS;
    if (fits)
        emit_svg(out, document, &run->drawing);
    if (!fits || out->length > MOST_SVG_BYTES)
        return refuse(ctx, NOWHERE,
                      "this figure of %d elements and %d tracks is too large for the page" HINT
                      "save the source, and run: hasse figure.poset -o figure.tex",
                      diagram->element_count, diagram->segments.count);
    deliver("svg", out);
    write_result(out, run);
    deliver("tikz", out);
    emit_json(out, document, &run->drawing);
    deliver("json", out);
    deliver_tracks(out, &run->drawing);
    for (int as_json = 0; as_json < 2; as_json++) {
        emit_info(out, document, as_json);
        deliver(as_json ? "infoJson" : "info", out);
    }
    if (diagram->element_count > MOST_EDITED ||
        poset_covers(ctx, &document->poset)->count > MOST_SEGMENTS)
        return true;
    deliver("editable", out);
    if (!places_all_itself(document->settings.layout))
        deliver_placing(out, document, &run->drawing);
    return true;
}

// A source that is opened, or a file of no known format, is only decoded.
static bool deliver_text(Writer *out, Compilation *run) {
    bool as_it_is = run->options->from == FROM_POSET && run->options->to == TO_POSET;
    if (as_it_is ? !decode_source(out->ctx, run->source, NULL)
                 : prepare_result(out->ctx, run) != STATUS_DONE)
        return false;
    if (as_it_is)
        write_text(out, out->ctx->source.text);
    else
        write_result(out, run);
    deliver("text", out);
    return true;
}

// Each word, then a line for its example or for each of its choices.
static bool deliver_vocabulary(Writer *out, Compilation *run) {
    (void)run;
    for (int i = 0; function_at(i); i++) {
        write_format(out, "%s\n%s", function_at(i)->name, function_at(i)->example);
        deliver("function", out);
    }
    for (int i = 0; setting_at(i); i++) {
        write_text(out, setting_at(i)->key);
        for (const char *const *word = setting_at(i)->words; *word; word++)
            write_format(out, "\n%s", *word);
        deliver("setting", out);
    }
    for (const TexSymbol *symbol = tex_symbols; symbol->command; symbol++) {
        write_format(out, "\\%s", symbol->command);
        deliver("command", out);
    }
    for (int i = 0; attribute_key(i); i++)
        page_deliver("attribute", attribute_key(i), strlen(attribute_key(i)));
    return true;
}

static const struct {
    const char *name;
    bool compiles; // before `work` is called
    OutputFormat to;
    bool (*work)(Writer *out, Compilation *run);
} jobs[] = {
    {"draw", true, TO_TIKZ, draw},
    {"document", false, TO_STANDALONE, deliver_text},
    {"convert", false, TO_POSET, deliver_text},
    {"read", true, TO_POSET, deliver_order},
    {"parse", false, TO_POSET, deliver_syntax},
    {"vocabulary", false, TO_POSET, deliver_vocabulary},
};

typedef struct {
    int job;
    const char *bytes;
    size_t length;
    CompileOptions options;
} PageRequest;

static Status run_job(Context *ctx, void *state) {
    const PageRequest *request = state;
    Writer source = writer_to_memory(ctx), out = writer_to_memory(ctx);
    write_bytes(&source, request->bytes, request->length);
    Compilation run = {&request->options, &(CompileHooks){0}, .source = &source};
    bool ready = !jobs[request->job].compiles || prepare_result(ctx, &run) == STATUS_DONE;
    return ready && jobs[request->job].work(&out, &run) ? STATUS_DONE : STATUS_FAILED;
}

bool editor_run(const char *job, const char *bytes, size_t length, const char *extension, int shape,
                int header, char separator) {
    setlocale(LC_CTYPE, "C.UTF-8"); // for unicode.c
    PageRequest request = {0, bytes, length, {.csv = {(CsvShape)shape, (Answer)header, separator}}};
    request.options.from = (InputFormat)format_of(input_formats, extension, FROM_POSET);
    while (strcmp(jobs[request.job].name, job) != 0)
        request.job++;
    request.options.to = jobs[request.job].to;
    const char *stage = NULL;
    Context ctx = {.on_message = send_message, .progress = send_progress, .progress_state = &stage};
    Status status = within_memory(&ctx, run_job, &request);
    mem_free_all(&ctx);
    return status == STATUS_DONE;
}
