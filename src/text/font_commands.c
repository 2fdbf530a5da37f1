// The commands that change the font or the mode.
#include "text/box_model.h"

#include "base/numbers.h"
#include <string.h>

TextStyle in_mode(TextStyle style, bool math) {
    if (style.math != math)
        style.font = (Font){math ? FACE_MATH : FACE_ROMAN, .level = style.font.level,
                            .scale = style.font.scale};
    style.math = math;
    return style;
}

// Changes the font by a name such as bf, which \textbf, \mathbf and \bfseries share.
static bool change_font(Font *font, TexToken name) {
    static const char *const faces[] = {" rm normal up md ", " sf ",   " tt ", "",
                                        " cal scr ",         " frak ", " bb "};
    for (int face = 0; face < COUNT_OF(faces); face++)
        if (*faces[face] && token_among(name, faces[face])) {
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

static bool has_prefix(TexToken name, const char *prefix, TexToken *rest) {
    size_t length = strlen(prefix);
    if (name.length < length || strncmp(name.text, prefix, length) != 0)
        return false;
    *rest = (TexToken){name.text + length, name.length - length};
    return true;
}

bool try_font_argument(TextBox *box, TexToken name, const char **text) {
    TextStyle style = current_style(box);
    TexToken rest;
    int kind = ATOM_ORD;
    if (token_among(name, " text mbox hbox makebox emph ")) {
        style = in_mode(style, false);
        style.font.level = token_is(name, "text") ? style.font.level : 0;
        style.font.italic |= token_is(name, "emph");
    } else if (has_prefix(name, "text", &rest)) {
        style = in_mode(style, false);
        style.font.level = 0;
        if (!change_font(&style.font, rest))
            return false;
    } else if (token_among(name, " ensuremath mathnormal boldsymbol bm pmb ")) {
        style = in_mode(style, true);
        style.font.bold |= !token_among(name, " ensuremath mathnormal ");
        kind = NONE;
    } else if (token_is(name, "operatorname")) {
        *text += **text == '*';
        style.font.face = FACE_ROMAN;
        kind = ATOM_OP;
    } else if (!has_prefix(name, "math", &rest)) {
        return false;
    } else if (!change_font(&style.font, rest)) {
        static const char *const kinds[] = {"ord",  "op",    "bin",   "rel",
                                            "open", "close", "punct", "inner"};
        while (kind < COUNT_OF(kinds) && !token_is(rest, kinds[kind]))
            kind++;
        if (kind == COUNT_OF(kinds))
            return false;
    }
    open_frame(box, FRAME_ARGUMENT, style, kind);
    return true;
}

static bool declare(TextStyle *style, TexToken name, const char **text) {
    static const struct {
        const char *name;
        double scale;
    } sizes[] = {{"tiny", 0.55}, {"scriptsize", 0.73}, {"footnotesize", 0.84}, {"small", 0.92},
                 {"large", 1.2}, {"Large", 1.44},      {"LARGE", 1.73},        {"huge", 2.08},
                 {"Huge", 2.49}, {"normalsize", 1}};
    for (int i = 0; i < COUNT_OF(sizes); i++)
        if (token_is(name, sizes[i].name)) {
            style->font.scale = style->math ? style->font.scale : sizes[i].scale;
            return true;
        }
    if (token_among(name, " displaystyle textstyle scriptstyle scriptscriptstyle ")) {
        style->display = *name.text == 'd';
        style->font.level = *name.text != 's' ? 0 : token_is(name, "scriptstyle") ? 1 : 2;
    } else if (token_is(name, "fontsize")) { // known only with the sizes of LaTeX's scripts
        const char *rest = *text;
        TexToken size = read_argument(&rest);
        if (!token_has(size, "sf@size"))
            return false;
        style->font.level = token_has(size, "ssf@size") ? 2 : 1;
        read_argument(&rest);
        *text = rest;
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

bool try_declaration(TextBox *box, TexToken name, const char **text) {
    return declare(&top_frame(box)->style, name, text);
}

Font declared_font(Font font, TexToken declarations) {
    TextStyle style = {.font = font};
    for (const char *at = declarations.text; at < declarations.text + declarations.length;)
        if (*at == '\\')
            declare(&style, read_name(&at), &at);
        else
            at++;
    return style.font;
}
