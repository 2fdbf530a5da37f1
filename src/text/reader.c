// Walks a label's TeX, one token at a time.
#include "text/box_model.h"

TextBox text_box_new(Context *ctx) {
    TextBox box = {.tex = writer_to_memory(ctx)};
    RESERVE(ctx, &box.ink, 1);
    RESERVE(ctx, &box.cells, 1);
    return box;
}

static AtomKind ascii_kind(int code) {
    static const char *const signs[] = {"+-*", "=<>:", "([{", ")]}!?", ",;"}; // from ATOM_BIN on
    for (int k = 0; k < COUNT_OF(signs); k++)
        if (code < 128 && strchr(signs[k], code))
            return (AtomKind)(ATOM_BIN + k);
    return ATOM_ORD;
}

void add_character(TextBox *box, int code) {
    TextStyle style = current_style(box);
    Face face = style.font.face; // two of TeX's alphabets have only capitals
    if ((face == FACE_BLACKBOARD || face == FACE_CALLIGRAPHIC) && !box->unshown &&
        (is_ascii_digit(code) || (code >= 'a' && code <= 'z')))
        box->unshown = face == FACE_BLACKBOARD ? "\\mathbb" : "\\mathcal";
    int in_formula = code == '-' ? 0x2212 : code == '*' ? 0x2217 : code;
    Piece glyph = piece_glyph(box, style.math ? in_formula : code, style);
    glyph.kind = ascii_kind(code);
    add_atom(box, glyph);
}

void switch_formula(TextBox *box, bool opens) {
    if (opens)
        open_frame(box, FRAME_FORMULA, changed_style(current_style(box), AS_MATH))->style.display =
            false;
    else
        close_list(box, FRAME_FORMULA, 0);
}

// Most kerns draw letters together, and are left out. These push them apart.
static double kern(char left, int right, bool math) {
    if (right > 127 || !left || math)
        return 0;
    if (strchr("bop", left) && strchr("cdeoqj", right))
        return right == 'j' ? 0.56 : 0.28;
    if (left == 'f' && strchr("'?!)]", right))
        return 0.78;
    return (left == 'I' && right == 'I') || (left == 'g' && right == 'j') ? 0.28 : 0;
}

static void read_character(TextBox *box, int code, char previous) {
    TexFrame *frame = top_frame(box);
    TextStyle style = frame->style;
    bool in_list = frame->kind <= FRAME_TABLE;
    if (code == '{') {
        open_frame(box, FRAME_GROUP, style);
    } else if (code == '}') {
        close_list(box, FRAME_GROUP, 0);
    } else if (code == '$') {
        switch_formula(box, !style.math);
    } else if (code == ']' && frame->kind == FRAME_INDEX) {
        close_list(box, FRAME_INDEX, 0);
    } else if (code == '^' || code == '_') {
        box->fault = style.math ? box->fault : "^ and _ need a formula, between dollar signs";
        open_frame(box, code == '^' ? FRAME_RAISED : FRAME_LOWERED,
                   changed_style(style, AS_SCRIPT));
    } else if (code == '\'' && style.math) {
        add_prime(box, previous == '\'');
    } else if (code == '&') {
        box->fault = frame->kind == FRAME_TABLE ? box->fault : "outside a table, & is written \\&";
        end_cell(box, false);
    } else if (code == '~' || (code == ' ' && !style.math && in_list)) {
        double space = glyph_size(' ', style.font, false).size.width;
        add_space(box, previous && strchr(".?!:", previous) ? 1.34 * space : space);
    } else if (code != ' ') {
        if (in_list && kern(previous, code, style.math) > 0)
            add_space(box, kern(previous, code, style.math) * font_scale(style.font));
        add_character(box, code);
    }
}

void text_box_set(TextBox *box, Name label, const Style *style) {
    box->tex.length = 0;
    box->ink.count = box->frames.count = box->cells.count = 0;
    if (style->node_font.length + style->font.length > 0)
        write_format(&box->tex, "%.*s%.*s" STRUT, (int)style->node_font.length,
                     style->node_font.text, (int)style->font.length, style->font.text);
    Expansion expansion = {.text = label.text};
    if (label.form == NAME_MATH || label.form == NAME_TEX)
        expansion = expand_macros(box->tex.ctx, &box->macros, label.text);
    typeset_label(&box->tex, (Name){expansion.text, label.form});
    if (expansion.text != label.text)
        mem_free(box->tex.ctx, (char *)expansion.text);
    open_frame(box, FRAME_GROUP, (TextStyle){.font = PLAIN_FONT, .colour = CURRENT_COLOUR});
    box->at = writer_string(&box->tex);
    for (char previous = 0, sign; (sign = *box->at); previous = sign)
        if (sign == '\\')
            read_command(box);
        else
            read_character(box, next_character(&box->at), previous);
    box->size = close_all(box).size;
}

// The margin is for what the model leaves out: kerns in formulas, the rounding of script sizes.
TextSize estimate_size(TextBox *box, Name label, const Style *style) {
    text_box_set(box, label, style);
    TextSize size = box->size;
    return with_strut((TextSize){size.width * 1.01 + 0.1, size.height * 1.01, size.depth * 1.03});
}
