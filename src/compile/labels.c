// What the labels ask of TeX: fonts that can print them, and room.
#include "compile/pipeline.h"

#include "document/needs.h"
#include <utf8proc.h>

// Notes the first character that TeX's own fonts lack, and returns whether there is one.
static bool note_foreign(Context *ctx, const Document *document, const DocumentLabels *labels,
                         const char *consequence) {
    for (int k = 0; k < labels->count + document->macros.count; k++) {
        const MacroLine *macro =
            k < labels->count ? NULL : &document->macros.items[k - labels->count];
        int code = label_foreign_character(ctx, macro ? (Name){macro->text, NAME_TEX}
                                                      : labels->items[k].text);
        if (!code)
            continue;
        uint8_t character[5] = {0};
        utf8proc_encode_char(code, character);
        report_note(ctx, macro ? macro->at : labels->items[k].at,
                    "TeX's own fonts have no '%s' (U+%04X), so %s", character, (unsigned)code,
                    consequence);
        return true;
    }
    return false;
}

// In a document that hasse writes alone, it picks the fonts. Elsewhere it says what is needed.
static TexSetup choose_setup(Context *ctx, const Compilation *run, const DocumentLabels *labels) {
    const CompileOptions *options = run->options;
    TexSetup setup = options->preamble ? tex_setup_of(ctx, options->preamble) : (TexSetup){0};
    bool whole = options->measure || options->to == TO_PDF || options->to == TO_STANDALONE;
    if (setup.engine || (!whole && options->to != TO_TIKZ && options->to != TO_SCOPE))
        return setup;
    if (!whole || setup.preamble) {
        if (note_foreign(ctx, &run->document, labels, "the document must load a font that has it"))
            report_hint(ctx, "with lualatex or xelatex: \\usepackage{fontspec}\\setmainfont{FONT}");
    } else if (note_foreign(ctx, &run->document, labels, "this figure is for lualatex")) {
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
        if (!read_measured_node(&result.log, label->options, label->style, &size))
            return refuse(ctx, NOWHERE, "TeX ended before it had measured every label");
        set_label_size(ctx, &run->document, sizes, label, size);
    }
    return true;
}

// Notes the first label at whose size the estimate has to guess.
static void note_guess(TextBox *box, const DocumentLabels *labels) {
    Context *ctx = box->tex.ctx;
    for (int k = 0; k < labels->count; k++) {
        const DocumentLabel *label = &labels->items[k];
        if (!label->style && !(label->text.text && strchr(label->text.text, '\\')))
            continue;
        estimate_node(box, label->text, label->options, label->style);
        TexToken option = read_style_in(box, NULL, label->style).unsized;
        if (!box->unknown && option.length == 0 && !box->overfull)
            continue;
        const char *part = box->unknown    ? show_text(ctx, box->unknown, strlen(box->unknown))
                           : option.length ? format_text(ctx, "a node with '%s'",
                                                         show_text(ctx, option.text, option.length))
                                           : "a label that TeX has to force into its text width";
        report_note(ctx, label->at,
                    "the size of %s is a guess; --measure has TeX measure it" HINT
                    "for %s of your own or of a package, use --measure=PREAMBLE.tex",
                    part, box->unknown ? "macros" : "fonts and styles");
        return;
    }
}

bool size_labels(Context *ctx, Compilation *run, LabelSizes *sizes) {
    Document *document = &run->document;
    DocumentLabels labels = shown_labels(ctx, document, document->settings.labels != LABELS_NONE);
    run->tex = choose_setup(ctx, run, &labels);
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
