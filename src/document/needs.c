#include "document/needs.h"

#include "document/label_sizes.h"

typedef struct {
    Context *ctx;
    NameTable *table;
} Words;

static void list_shown_words(void *state, Name line, const char *style, Span at) {
    (void)at;
    const Words *words = state;
    list_style_words(words->ctx, words->table, style);
    list_tex_words(words->ctx, words->table, line.text);
}

// A macro of the source needs no package, but once it is used, its definition may.
Needs document_needs(Context *ctx, const Document *document) {
    NameTable words = {0};
    visit_tex(ctx, document, list_shown_words, &(Words){ctx, &words});
    Macros macros = text_box_for(ctx, document).macros;
    Needs needs = {0};
    for (int k = 0; k < words.texts.count; k++) {
        const char *word = words.texts.items[k];
        int own = *word == '\\' ? name_table_find(&macros.names, word + 1, strlen(word + 1)) : NONE;
        if (own == NONE)
            add_need(ctx, &needs, word);
        else // from the name on, the rest of its line
            list_tex_words(ctx, &words, macros.all.items[own].name.text);
    }
    return needs;
}

// In a frame of beamer or in a macro, a # would have to be doubled. \hassearg stands for it.
static void write_macro_part(Writer *out, const char *before, TexToken part, const char *after) {
    Writer tex = writer_to_memory(out->ctx);
    typeset_macro_part(&tex, part);
    write_text(out, before);
    for (const char *at = writer_string(&tex); *at; at++) {
        if (*at == '\\' && at[1])
            write_bytes(out, at++, 2);
        else if (*at == '#')
            write_text(out, "\\hassearg");
        else
            write_char(out, *at);
    }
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
        if (strncmp(macro.name.text, "end", 3) == 0) // which \def allows, and LaTeX refuses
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
