// What a document's labels and styles need of TeX.
#include "document/label_sizes.h"

Needs document_needs(Context *ctx, const Document *document) {
    NameTable words = {0};
    WrittenTexVector all = written_tex(ctx, document);
    Macros macros = text_box_for(ctx, document).macros;
    for (int k = 0; k < all.count; k++) {
        if (all.items[k].style)
            list_style_words(ctx, &words, expand_macros(ctx, &macros, all.items[k].style).text);
        list_tex_words(ctx, &words, all.items[k].line.text);
    }
    mem_free(ctx, all.items);
    return needs_of(ctx, &words, &macros);
}

// In a frame of beamer or in a macro, a # would have to be doubled. \hassearg stands for it.
static void write_macro_part(Writer *out, const char *before, TexToken part, const char *after) {
    Writer tex = writer_to_memory(out->ctx);
    typeset_macro_part(&tex, part);
    write_text(out, before);
    for (const char *at = writer_string(&tex); *at; at++)
        if (*at == '#')
            write_text(out, "\\hassearg");
        else if (*at == '\\' && at[1])
            write_bytes(out, at++, 2);
        else
            write_char(out, *at);
    write_text(out, after);
}

void write_definitions(Writer *out, const Document *document) {
    bool has_parameters = false;
    for (int k = 0; k < document->macros.count; k++) {
        Macro macro;
        read_macro(document->macros.items[k].text, &macro);
        if (!has_parameters && token_has(macro.body, "#")) {
            write_text(out, "\\expandafter\\let\\expandafter\\hassearg"
                            "\\csname c_parameter_token\\endcsname\n");
            has_parameters = true;
        }
        if (starts_with(macro.name.text, "end")) // which \def allows, and LaTeX refuses
            write_text(out, "\\expandafter\\let\\csname @qend\\endcsname\\relax\n");
        write_format(out, "\\providecommand{\\%.*s}", (int)macro.name.length, macro.name.text);
        if (macro.parameters > 0)
            write_format(out, "[%d]", macro.parameters);
        if (macro.preset.text)
            write_macro_part(out, "[{", macro.preset, "}]");
        if (macro.is_operator)
            write_macro_part(out, "{\\mathop{\\kern0pt\\csname operator@font\\endcsname ",
                             macro.body, macro.starred ? "}}%\n" : "}\\nolimits}%\n");
        else
            write_macro_part(out, "{", macro.body, "}%\n");
    }
}
