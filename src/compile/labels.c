// What the labels ask of TeX: fonts that can print them, and room.
#include "compile/pipeline.h"

#include "compile/line_breaks.h"
#include "document/needs.h"
#include "text/typeset.h"
#include <string.h>
#include <utf8proc.h>

// Notes the first character that TeX's own fonts lack, and returns whether there is one.
static bool note_foreign(Context *ctx, const DocumentLabels *labels, const char *consequence) {
    for (int k = 0; k < labels->count; k++) {
        DocumentLabel label = labels->items[k];
        int code = label_foreign_character(ctx, label.text);
        if (!code)
            continue;
        uint8_t character[5] = {0};
        utf8proc_encode_char(code, character);
        report_note(ctx, label.at, "TeX's own fonts have no '%s' (U+%04X), so %s", character,
                    (unsigned)code, consequence);
        return true;
    }
    return false;
}

// In a document that hasse writes alone, it picks the fonts. Elsewhere it says what is needed.
static TexSetup choose_setup(Context *ctx, const CompileOptions *options,
                             const DocumentLabels *labels) {
    TexSetup setup = options->preamble ? tex_setup_of(ctx, options->preamble) : (TexSetup){0};
    bool whole = options->measure || options->to == TO_PDF || options->to == TO_STANDALONE;
    if (setup.engine || (!whole && options->to != TO_TIKZ && options->to != TO_SCOPE))
        return setup;
    if (!whole || setup.preamble) {
        if (note_foreign(ctx, labels, "the document must load a font that has it"))
            report_hint(ctx, "with lualatex or xelatex: \\usepackage{fontspec}\\setmainfont{FONT}");
    } else if (note_foreign(ctx, labels, "this figure is for lualatex")) {
        report_hint(ctx, "it needs a DejaVu or Noto font that has the character; to choose a font, "
                         "use --measure=PREAMBLE.tex");
        return tex_setup_for_any_script();
    }
    return setup;
}

static bool measure_labels(Context *ctx, const Compilation *run, const DocumentLabels *labels,
                           LabelSizes *sizes) {
    Writer tex = writer_to_memory(ctx);
    write_measuring_opening(&tex, &run->tex);
    write_definitions(&tex, &run->document);
    for (int k = 0; k < labels->count; k++) {
        const DocumentLabel *label = &labels->items[k];
        write_measured_node(&tex, label->text, label->options, label->style);
    }
    write_text(&tex, "\\end{document}\n");
    TexResult result;
    if (labels->count > 0 &&
        !run->hooks->run_tex(run->hooks->state, run->tex.engine, writer_string(&tex), &result))
        return false;
    for (int k = 0; k < labels->count; k++) {
        const DocumentLabel *label = &labels->items[k];
        NodeSize size;
        if (!read_measured_node(&result.log, label->options, label->style, &size)) {
            report_error(ctx, NOWHERE, "TeX ended before it had measured every label");
            return false;
        }
        set_label_size(ctx, &run->document, sizes, label, size);
    }
    return true;
}

// What the estimate of the label has to guess at, or NULL.
static const char *guessed_part(TextBox *box, const DocumentLabel *label) {
    Context *ctx = box->tex.ctx;
    const char *style = label->style ? label->style : "";
    const char *text = label->text.form == NAME_UNLABELLED ? "" : label->text.text;
    if (!label->style && !strchr(text, '\\'))
        return NULL;
    Style read = read_style_in(box, NULL, style);
    box->unknown = NULL;
    if (read.text_width > 0 || strchr(text, '\\') || strchr(style, '\\'))
        estimate_node(box, label->text, label->options, label->style);
    if (box->unknown)
        return show_text(ctx, box->unknown, strlen(box->unknown));
    TexToken option = read.unsized;
    if (option.length > 0)
        return format_text(ctx, "a node with '%s'", show_text(ctx, option.text, option.length));
    return box->overfull ? "a label that TeX has to force into its text width" : NULL;
}

static void note_guess(TextBox *box, const DocumentLabels *labels) {
    for (int k = 0; k < labels->count; k++) {
        const char *part = guessed_part(box, &labels->items[k]);
        if (!part)
            continue;
        report_note(box->tex.ctx, labels->items[k].at,
                    "the size of %s is a guess; --measure has TeX measure it", part);
        report_hint(box->tex.ctx, "for %s of your own or of a package, use --measure=PREAMBLE.tex",
                    *part == '\\' ? "macros" : "fonts and styles");
        return;
    }
}

bool size_labels(Context *ctx, Compilation *run, LabelSizes *sizes) {
    Document *document = &run->document;
    DocumentLabels labels = shown_labels(ctx, document, document->settings.labels != LABELS_NONE);
    run->tex = choose_setup(ctx, run->options, &labels);
    run->tex.needs = document_needs(ctx, document);
    break_long_labels(ctx, document, &labels);
    if (run->options->measure)
        return measure_labels(ctx, run, &labels, sizes);
    TextBox box = text_box_for(ctx, document);
    note_guess(&box, &labels);
    *sizes = estimate_labels(&box, document, &labels);
    mem_free(ctx, labels.items);
    return true;
}
