// What the labels ask of TeX: fonts that can print them, and room.
#include "compile/pipeline.h"

#include "text/typeset.h"
#include <utf8proc.h>

static int first_shown_label(const Document *document) {
    return document->settings.labels == LABELS_NONE ? document->poset.count : 0;
}

// Notes the first character that TeX's own fonts lack, and returns whether there is one.
static bool note_foreign(Context *ctx, const Document *document, const char *consequence) {
    for (int i = first_shown_label(document); i < document_label_count(document); i++) {
        DocumentLabel label = document_label(document, i);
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
                             const Document *document) {
    TexSetup setup = options->preamble ? tex_setup_of(ctx, options->preamble) : (TexSetup){0};
    bool whole = options->measure || options->to == TO_PDF || options->to == TO_STANDALONE;
    if (setup.engine || (!whole && options->to != TO_TIKZ && options->to != TO_SCOPE))
        return setup;
    if (!whole || setup.preamble) {
        if (note_foreign(ctx, document, "the document must load a font that has it"))
            report_hint(ctx, "with lualatex or xelatex: \\usepackage{fontspec}\\setmainfont{FONT}");
    } else if (note_foreign(ctx, document, "this figure is for lualatex")) {
        report_hint(ctx, "it needs a DejaVu or Noto font that has the character; to choose a font, "
                         "use --measure=PREAMBLE.tex");
        return tex_setup_for_any_script();
    }
    return setup;
}

static bool measure_labels(Context *ctx, const Compilation *run, LabelSizes *sizes) {
    const Document *document = &run->document;
    Writer tex = writer_to_memory(ctx);
    IntVector measured = {0};
    write_measuring_opening(&tex, &run->tex);
    for (int i = first_shown_label(document); i < document_label_count(document); i++) {
        DocumentLabel label = document_label(document, i);
        if (label.text.form != NAME_UNLABELLED) {
            write_measured_label(&tex, label.text, label.style);
            PUSH(ctx, &measured, i);
        }
    }
    write_text(&tex, "\\end{document}\n");
    TexResult result;
    if (measured.count > 0 &&
        !run->hooks->run_tex(run->hooks->state, run->tex.engine, writer_string(&tex), &result))
        return false;
    for (int k = 0; k < measured.count; k++) {
        TextSize size;
        if (!read_measured_size(&result.log, &size)) {
            report_error(ctx, NOWHERE, "TeX ended before it had measured every label");
            return false;
        }
        set_label_size(ctx, document, sizes, measured.items[k], size);
    }
    return true;
}

bool size_labels(Context *ctx, Compilation *run, LabelSizes *sizes) {
    run->tex = choose_setup(ctx, run->options, &run->document);
    if (run->options->measure)
        return measure_labels(ctx, run, sizes);
    *sizes =
        estimate_label_sizes(ctx, &run->document, run->document.settings.labels != LABELS_NONE);
    return true;
}
