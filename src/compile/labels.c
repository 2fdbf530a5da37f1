// What the labels ask of TeX: fonts that can print them, and room.
#include "compile/pipeline.h"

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

static bool have_measured(Context *ctx, const Compilation *run, const DocumentLabels *labels,
                          TexResult *result) {
    Writer tex = writer_to_memory(ctx);
    write_measuring_opening(&tex, &run->tex);
    write_definitions(&tex, &run->document);
    for (int k = 0; k < labels->count; k++)
        write_measured_node(&tex, labels->items[k].text, labels->items[k].options,
                            labels->items[k].style);
    write_text(&tex, "\\end{document}\n");
    return run->hooks->run_tex(run->hooks->state, run->tex.engine, writer_string(&tex), result);
}

// Notes a label at whose size the estimate just had to guess, and returns whether it is one.
static bool note_guess(TextBox *box, const DocumentLabel *label) {
    Context *ctx = box->tex.ctx;
    TexToken option = label->style ? read_style_in(box, NULL, label->style).unsized : (TexToken){0};
    if (!box->unknown && option.length == 0 && !box->overfull)
        return false;
    const char *part = box->unknown    ? show_text(ctx, box->unknown, strlen(box->unknown))
                       : option.length ? format_text(ctx, "a node with '%s'",
                                                     show_text(ctx, option.text, option.length))
                                       : "a label that TeX has to force into its text width";
    report_note(ctx, label->at,
                "the size of %s is a guess; --measure has TeX measure it" HINT
                "for %s of your own or of a package, use --measure=PREAMBLE.tex",
                part, box->unknown ? "macros" : "fonts and styles");
    return true;
}

bool size_labels(Context *ctx, Compilation *run, LabelSizes *sizes) {
    Document *document = &run->document;
    DocumentLabels labels = shown_labels(ctx, document);
    run->tex = choose_setup(ctx, run, &labels);
    run->tex.needs = document_needs(ctx, document);
    break_long_labels(ctx, document, &labels);
    bool measures = run->options->measure, noted = measures;
    TexResult result = {0};
    if (measures && labels.count > 0 && !have_measured(ctx, run, &labels, &result))
        return false;
    TextBox box = text_box_for(ctx, document);
    *sizes = (LabelSizes){0};
    for (int k = 0; k < labels.count; k++) {
        const DocumentLabel *label = &labels.items[k];
        NodeSize size;
        if (!measures)
            size = estimate_node(&box, label->text, label->options, label->style);
        else if (!read_measured_node(&result.log, label->options, label->style, &size))
            return refuse(ctx, NOWHERE, "TeX ended before it had measured every label");
        noted = noted || note_guess(&box, label);
        set_label_size(ctx, document, sizes, label, size);
    }
    mem_free(ctx, labels.items);
    return true;
}
