// What the macros of LaTeX and amsmath do to a label.
#include "text/box_model.h"

#include "base/numbers.h"
#include "text/style.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { OGONEK = 0x328 };

#define LEAST_MACRO_WIDTH 12.0

// The model knows about how much room these take, but does not draw them as TeX does.
#define ROUGH_COMMANDS                                                                             \
    " mathscr overrightarrow overleftarrow overbrace underbrace textsc scshape sc boldmath middle" \
    " makebox raisebox smash hline cline multicolumn" DEFINING_COMMANDS

void remember_command(TextBox *box, const char **first, TexToken name) {
    if (!*first)
        *first = format_text(box->tex.ctx, "\\%.*s", (int)name.length, name.text);
}

void open_formula_frame(TextBox *box) {
    TextStyle style = in_mode(current_style(box), true);
    style.display = false;
    open_frame(box, FRAME_FORMULA, style, 0);
}

static AtomKind ascii_kind(int code) {
    static const char *const signs[] = {[ATOM_BIN] = "+-*",
                                        [ATOM_REL] = "=<>:",
                                        [ATOM_OPEN] = "([{",
                                        [ATOM_CLOSE] = ")]}!?",
                                        [ATOM_PUNCT] = ",;"};
    for (int kind = ATOM_BIN; kind <= ATOM_PUNCT; kind++)
        if (code < 128 && strchr(signs[kind], code))
            return (AtomKind)kind;
    return ATOM_ORD;
}

void add_character(TextBox *box, int code) {
    TextStyle style = current_style(box);
    AtomKind kind = ascii_kind(code);
    Face face = style.font.face; // two of TeX's alphabets have only capitals
    if ((face == FACE_BLACKBOARD || face == FACE_CALLIGRAPHIC) && !box->unshown &&
        (is_ascii_digit(code) || (code >= 'a' && code <= 'z')))
        box->unshown = face == FACE_BLACKBOARD ? "\\mathbb" : "\\mathcal";
    if (style.math)
        code = code == '-' ? 0x2212 : code == '*' ? 0x2217 : code;
    Piece glyph = piece_glyph(box, code, style);
    glyph.kind = kind;
    add_atom(box, glyph);
}

static void add_symbol(TextBox *box, const TexSymbol *symbol) {
    TextStyle style = current_style(box);
    bool large = symbol->kind == ATOM_OP;
    if (!style.math && symbol->home < SYMBOL_TEXT && symbol->code > 127 &&
        !strstr(symbol->command, "dots") && !strstr(symbol->command, "checkmark"))
        box->fault = "a mathematical sign needs a formula, between dollar signs";
    if (large) { // without amsmath they do not shrink in scripts
        style.font.level = 0;
        style.font.scale *= style.display ? 1.6 : 1;
    }
    if (symbol->home < SYMBOL_TEXT)
        style.font.face = FACE_MATH;
    Piece glyph = piece_glyph(box, symbol->code, style), atom = {0};
    piece_put(box, &atom, glyph, 0, large && style.display ? -1.5 : 0);
    atom.kind = symbol->kind;
    atom.single = !large && symbol->kind != ATOM_INNER;
    atom.limits = large && style.display && !strstr(symbol->command, "int");
    if (large && style.display && !atom.limits) {
        atom.size.height += 3;
        atom.size.depth += 3;
    }
    add_atom(box, atom);
}

// An operator such as \log prints its name. Most macros of the author's print no more than theirs.
static void add_word(TextBox *box, TexToken name) {
    TextStyle style = current_style(box);
    style.font.face = style.math ? FACE_ROMAN : style.font.face;
    Piece letters = {0}, word = letters;
    for (size_t i = 0; i < name.length; i++)
        piece_append(box, &letters, piece_glyph(box, name.text[i] & 127, style));
    if (!token_among(name, " arccos arcsin arctan arg cos cosh cot csc deg det dim exp gcd hom inf"
                           " ker lg lim ln log max min mod Pr sec sin sinh sup tan tanh ")) {
        if (is_ascii_letter(*name.text))
            remember_command(box, &box->unknown, name);
        remember_command(box, &box->unshown, name);
        double unit = font_scale(style.font);
        word.size = (TextSize){fmax(1.2 * letters.size.width, LEAST_MACRO_WIDTH * unit), 8.5 * unit,
                               2.5 * unit};
    }
    piece_put(box, &word, letters, fmax(0, word.size.width - letters.size.width) / 2, 0);
    word.kind = ATOM_OP;
    word.limits = style.display && token_among(name, " det gcd inf lim max min Pr sup ");
    add_atom(box, word);
}

static bool try_sign(TextBox *box, TexToken name, const char **text) {
    const TexSymbol *symbol = symbol_by_command(name);
    if (token_among(name, " { } # % & $ _ ")) {
        add_character(box, *name.text);
    } else if (token_is(name, "colon")) {
        add_character(box, ':');
    } else if (symbol || token_is(name, "|")) {
        add_symbol(box, symbol ? symbol : symbol_by_code(0x2016));
    } else if (token_is(name, "char")) {
        char *end;
        long slot = strtol(*text, &end, 10);
        *text = end + (*end == ' ');
        add_character(box, slot == 13                ? '\''
                           : slot == 18              ? '`'
                           : slot > 32 && slot < 127 ? (int)slot
                                                     : '?');
    } else if (token_is(name, "not")) {
        Piece slash = piece_glyph(box, '/', current_style(box)), overlay = {0};
        piece_put(box, &overlay, slash, slash.size.width / 4, 0);
        overlay.size.width = 0;
        overlay.kind = ATOM_REL;
        add_atom(box, overlay);
    } else if (token_is(name, "bmod")) {
        add_space(box, 1.2);
        add_word(box, (TexToken){"mod", 3});
        add_space(box, 1.2);
    } else {
        return false;
    }
    return true;
}

// It may stand in braces. One that is no number with a unit, as \parindent is not, counts as an em.
static double read_dimension(TextBox *box, const char **text) {
    *text += strspn(*text, " *");
    const char *within = **text == '{' ? read_argument(text).text : NULL;
    Font font = current_style(box).font;
    double length = read_length(within ? &within : text, font, NAN);
    return isnan(length) ? font_quad(font) : length;
}

static void add_rule(TextBox *box, const char **text) {
    const char *option = *text + 1;
    double lift = **text == '[' ? read_dimension(box, &option) : 0;
    read_optional_argument(text);
    double width = fabs(read_dimension(box, text));
    Piece lifted = {0},
          rule = piece_rule(box, (TextSize){width, fabs(read_dimension(box, text)), 0});
    piece_put(box, &lifted, rule, 0, lift);
    add_atom(box, lifted);
}

static bool try_space(TextBox *box, TexToken name, const char **text) {
    static const struct {
        const char *names;
        double points;
    } spaces[] = {
        {" , thinspace ", 1.67}, {" : > medspace ", 2.23}, {" ; thickspace ", 2.78}, {" ! ", -1.66},
        {" enspace enskip ", 5}, {" quad ", 10},           {" qquad ", 20},          {" / ", 1.5}};
    double unit = font_scale(current_style(box).font);
    for (int i = 0; i < COUNT_OF(spaces); i++)
        if (token_among(name, spaces[i].names)) {
            add_space(box, spaces[i].points * unit * (unit < 1 && spaces[i].points > 0 ? 1.2 : 1));
            return true;
        }
    if (token_is(name, " ") || token_among(name, " space nobreakspace ")) {
        add_space(box, 3.34 * current_style(box).font.scale);
    } else if (token_among(name, " kern mkern hskip mskip hspace mspace ")) {
        add_space(box, read_dimension(box, text));
    } else if (token_among(name, " strut mathstrut ")) {
        Piece strut = {0};
        strut.size = (TextSize){0, 8.7 * unit, 3.8 * unit};
        add_atom(box, strut);
    } else if (token_is(name, "rule")) {
        add_rule(box, text);
    } else {
        return false;
    }
    return true;
}

static bool try_colour(TextBox *box, TexToken name, const char **text) {
    if (!token_among(name, " color textcolor "))
        return false;
    TextStyle style = current_style(box);
    bool has_model = read_optional_argument(text).text;
    int colour = colour_named(read_argument(text));
    if (has_model || colour == UNKNOWN_COLOUR)
        remember_command(box, &box->unshown, (TexToken){name.text, (size_t)(*text - name.text)});
    else
        style.colour = colour;
    if (token_is(name, "color"))
        top_frame(box)->style = style;
    else
        open_frame(box, FRAME_ARGUMENT, style, NONE);
    return true;
}

static bool try_invisible(TextBox *box, TexToken name, const char **text) {
    if (token_among(name, " UseTextSymbol ifdefined cline raisebox ")) {
        read_argument(text);
    } else if (token_among(name, " UseTextAccent multicolumn ")) {
        read_argument(text);
        read_argument(text);
        if (*name.text == 'U') // labels take only the ogonek from another encoding
            open_frame(box, FRAME_ACCENT, current_style(box), OGONEK);
    } else if (token_among(name, DEFINING_COMMANDS)) {
        *text += **text == '*';
        read_argument(text);
        *text += strcspn(*text, "{");
        read_argument(text);
    } else if (token_among(name, " else csname ")) {
        const char *end = strstr(*text, token_is(name, "else") ? "\\fi" : "\\endcsname");
        *text = end ? end : *text + strlen(*text);
    } else {
        return token_among(name,
                           " fi endcsname string relax protect smash shortstack hline - @ boldmath"
                           " normalfont upshape mdseries selectfont nobreak allowbreak ");
    }
    return true;
}

void read_command(TextBox *box, const char **text) {
    static bool (*const kinds[])(TextBox *, TexToken, const char **) = {
        try_sign,    try_space, try_font_argument, try_declaration, try_construction,
        try_bracket, try_table, try_colour,        try_invisible};
    TexToken name = read_name(text);
    if (token_among(name, ROUGH_COMMANDS))
        remember_command(box, &box->unshown, name);
    for (int i = 0; i < COUNT_OF(kinds); i++)
        if (name.length == 0 || kinds[i](box, name, text))
            return;
    add_word(box, name);
}
