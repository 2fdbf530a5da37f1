// The commands that change the font or the mode.
#include "text/box_model.h"

// Going into a formula or out of one resets the font.
TextStyle changed_style(TextStyle style, StyleChange change) {
    if (change == (style.math ? AS_TEXT : AS_MATH)) {
        style.math = !style.math;
        style.font = (Font){style.math ? FACE_MATH : FACE_ROMAN, .level = style.font.level,
                            .scale = style.font.scale};
    } else if (change == AS_SCRIPT || change == AS_FRACTION_PART) {
        style.font.level = min_int(style.font.level + (change == AS_SCRIPT || !style.display), 2);
        style.display = false;
    }
    return style;
}

// Changes the font by a name such as bf, which \textbf, \mathbf and \bfseries share.
static bool change_font(Font *font, TexToken name) {
    static const char *const faces[] = {" rm normal up md ", " sf ",   " tt ", " ",
                                        " cal scr ",         " frak ", " bb "};
    for (int face = 0; face < COUNT_OF(faces); face++)
        if (token_among(name, faces[face])) {
            font->face = (Face)face;
            return true;
        }
    if (!token_among(name, " bf it sl sc em "))
        return false;
    font->face = font->face >= FACE_MATH ? FACE_ROMAN : font->face;
    font->bold |= token_among(name, " bf sc "); // small capitals are about as wide
    font->italic |= token_among(name, " it sl em ");
    return true;
}

static bool declare(TextStyle *style, TexToken name, const char **text) {
    static const double scales[] = {0.55, 0.73, 0.84, 0.92, 1, 1.2, 1.44, 1.73, 2.08, 2.49};
    int size = token_index(
        name, " tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge ");
    int level = token_index(name, " displaystyle textstyle scriptstyle scriptscriptstyle ");
    if (size != NONE) {
        style->font.scale = style->math ? style->font.scale : scales[size];
    } else if (level != NONE) {
        style->display = level == 0;
        style->font.level = max_int(level - 1, 0);
    } else if (token_is(name, "fontsize") &&
               token_has(read_argument(&(const char *){*text}), "sf@size")) {
        // It is known only with the sizes of LaTeX's scripts.
        style->font.level = token_has(read_argument(text), "ssf@size") ? 2 : 1;
        read_argument(text);
    } else if (token_is(name, "usefont")) {
        read_argument(text);
        style->font.face = token_is(read_argument(text), "cmtt") ? FACE_MONO : FACE_ROMAN;
        read_argument(text);
        read_argument(text);
    } else if (token_among(name, " rmfamily sffamily ttfamily bfseries itshape slshape scshape ")) {
        change_font(&style->font, (TexToken){name.text, 2});
    } else {
        return token_among(name, " rm sf tt bf it sl sc em cal ") &&
               change_font(&style->font, name);
    }
    return true;
}

Font declared_font(Font font, TexToken declarations) {
    TextStyle style = {.font = font};
    for (const char *at = declarations.text; at < token_end(declarations);)
        if (*at == '\\')
            declare(&style, read_name(&at), &at);
        else
            at++;
    return style.font;
}

bool try_font_command(TextBox *box) {
    TextStyle style = current_style(box);
    size_t prefix = box->name.length < 4 ? 0 : 4; // "text" or "math"
    TexToken name = box->name, rest = {name.text + prefix, name.length - prefix};
    bool textual = starts_with(name.text, "text"), known = true;
    int kind = token_index(
        name, " mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner ");
    if (token_among(name, " ensuremath mathnormal boldsymbol bm pmb ")) {
        style = changed_style(style, AS_MATH);
        style.font.bold |= !token_among(name, " ensuremath mathnormal ");
    } else if (token_is(name, "operatorname")) {
        box->at += *box->at == '*';
        style.font.face = FACE_ROMAN;
        kind = ATOM_OP;
    } else if (textual || token_among(name, " mbox hbox makebox emph ")) {
        style = changed_style(style, AS_TEXT);
        style.font.level = token_is(name, "text") ? style.font.level : 0;
        style.font.italic |= token_is(name, "emph");
        known = !textual || rest.length == 0 || change_font(&style.font, rest);
        kind = ATOM_ORD;
    } else if (kind == NONE) {
        known = starts_with(name.text, "math") && change_font(&style.font, rest);
        kind = ATOM_ORD;
    }
    if (known)
        open_frame(box, FRAME_UNARY, style)->value = kind;
    return known || declare(&top_frame(box)->style, name, &box->at);
}
