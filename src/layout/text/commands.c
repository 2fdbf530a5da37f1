#include "layout/text/commands.h"

#include "base/numbers.h"
#include "layout/text/tokens.h"
#include <math.h>
#include <stdlib.h>
#include <string.h>

// Each function named try_… does its kind of command, and says whether `name` was one.

#define SIGN_OF_UNKNOWN_WIDTH 12.0

static TextStyle current_style(TextBox *box) {
    return top_frame(box)->style;
}

static void open_command(TextBox *box, FrameKind kind, TextStyle style, int value) {
    Frame *frame = open_frame(box, kind, style);
    if (frame)
        frame->value = value;
}

static TextStyle in_mode(TextStyle style, bool math) {
    if (style.math != math)
        style.font = (Font){math ? FACE_MATH : FACE_ROMAN, .level = style.font.level,
                            .scale = style.font.scale};
    style.math = math;
    return style;
}

void open_formula_frame(TextBox *box) {
    TextStyle style = in_mode(current_style(box), true);
    style.display = false;
    open_frame(box, FRAME_FORMULA, style);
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
    if (style.math)
        code = code == '-' ? 0x2212 : code == '*' ? 0x2217 : code;
    Piece glyph = piece_glyph(box, code, style);
    glyph.kind = kind;
    add_atom(box, glyph);
}

static void add_symbol(TextBox *box, const Symbol *symbol) {
    TextStyle style = current_style(box);
    bool large = symbol->kind == ATOM_OP;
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
static void add_word(TextBox *box, Token name) {
    TextStyle style = current_style(box);
    style.font.face = style.math ? FACE_ROMAN : style.font.face;
    Piece letters = {0}, word = letters;
    for (size_t i = 0; i < name.length; i++)
        piece_append(box, &letters, piece_glyph(box, name.text[i] & 127, style));
    if (!token_among(name, " arccos arcsin arctan arg cos cosh cot csc deg det dim exp gcd hom inf"
                           " ker lg lim ln log max min mod Pr sec sin sinh sup tan tanh ")) {
        double unit = font_scale(style.font);
        word.size = (TextSize){fmax(1.2 * letters.size.width, SIGN_OF_UNKNOWN_WIDTH * unit),
                               8.5 * unit, 2.5 * unit};
    }
    piece_put(box, &word, letters, fmax(0, word.size.width - letters.size.width) / 2, 0);
    word.kind = ATOM_OP;
    word.limits = style.display && token_among(name, " det gcd inf lim max min Pr sup ");
    add_atom(box, word);
}

static bool try_sign(TextBox *box, Token name, const char **text) {
    const Symbol *symbol = symbol_by_command(name.text, name.length);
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
        add_word(box, (Token){"mod", 3});
        add_space(box, 1.2);
    } else {
        return false;
    }
    return true;
}

static void add_rule(TextBox *box, const char **text, double em) {
    const char *option = *text + 1;
    double lift = **text == '[' ? read_length(&option, em) : 0;
    skip_optional_argument(text);
    double width = fabs(read_length(text, em));
    Piece lifted = {0}, rule = piece_rule(box, (TextSize){width, fabs(read_length(text, em)), 0});
    piece_put(box, &lifted, rule, 0, lift);
    add_atom(box, lifted);
}

static bool try_space(TextBox *box, Token name, const char **text) {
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
        add_space(box, read_length(text, 10 * unit));
    } else if (token_among(name, " strut mathstrut ")) {
        Piece strut = {0};
        strut.size = (TextSize){0, 8.7 * unit, 3.8 * unit};
        add_atom(box, strut);
    } else if (token_is(name, "rule")) {
        add_rule(box, text, 10 * unit);
    } else {
        return false;
    }
    return true;
}

// Changes the font by a name such as bf, which \textbf, \mathbf and \bfseries share.
static bool change_font(Font *font, Token name) {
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

static bool has_prefix(Token name, const char *prefix, Token *rest) {
    size_t length = strlen(prefix);
    if (name.length < length || strncmp(name.text, prefix, length) != 0)
        return false;
    *rest = (Token){name.text + length, name.length - length};
    return true;
}

static bool try_font_argument(TextBox *box, Token name, const char **text) {
    TextStyle style = current_style(box);
    Token rest;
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
    open_command(box, FRAME_ARGUMENT, style, kind);
    return true;
}

static bool try_declaration(TextBox *box, Token name, const char **text) {
    static const struct {
        const char *name;
        double scale;
    } sizes[] = {{"tiny", 0.55}, {"scriptsize", 0.73}, {"footnotesize", 0.84}, {"small", 0.92},
                 {"large", 1.2}, {"Large", 1.44},      {"LARGE", 1.73},        {"huge", 2.08},
                 {"Huge", 2.49}, {"normalsize", 1}};
    TextStyle *style = &top_frame(box)->style;
    for (int i = 0; i < COUNT_OF(sizes); i++)
        if (token_is(name, sizes[i].name)) {
            style->font.scale = style->math ? style->font.scale : sizes[i].scale;
            return true;
        }
    if (token_among(name, " displaystyle textstyle scriptstyle scriptscriptstyle ")) {
        style->display = *name.text == 'd';
        style->font.level = *name.text != 's' ? 0 : token_is(name, "scriptstyle") ? 1 : 2;
    } else if (token_is(name, "usefont")) {
        read_argument(text);
        style->font.face = token_is(read_argument(text), "cmtt") ? FACE_MONO : FACE_ROMAN;
        read_argument(text);
        read_argument(text);
    } else if (token_among(name, " rmfamily sffamily ttfamily bfseries itshape slshape scshape ")) {
        change_font(&style->font, (Token){name.text, 2});
    } else {
        return token_among(name, " rm sf tt bf it sl sc em cal ") &&
               change_font(&style->font, name);
    }
    return true;
}

static void open_fraction(TextBox *box, Token name) {
    TextStyle style = current_style(box);
    if (strchr("dct", *name.text)) {
        style.display = *name.text != 't';
        style.font.level = 0;
    }
    FrameKind kind = name.text[name.length - 1] == 'c' ? FRAME_FRACTION : FRAME_BINOMIAL;
    Frame *frame = open_frame(box, kind, fraction_style(style));
    if (frame)
        frame->outer = style;
}

static void open_root(TextBox *box, const char **text) {
    TextStyle style = current_style(box);
    if (open_frame(box, FRAME_ROOT, style) && **text == '[') {
        ++*text;
        open_frame(box, FRAME_INDEX, script_style(script_style(style)));
    }
}

static bool try_construction(TextBox *box, Token name, const char **text) {
    static const struct {
        const char *names;
        FrameKind kind;
        int value;
        bool script;
    } commands[] = {
        {" overline ", FRAME_LINED, 14, false},
        {" underline ", FRAME_LINED, -14, false},
        {" overrightarrow overleftarrow overbrace widehat widetilde ", FRAME_LINED, 30, false},
        {" underbrace ", FRAME_LINED, -60, false},
        {" fbox boxed ", FRAME_FRAMED, 0, false},
        {" phantom hphantom ", FRAME_PHANTOM, 1, false},
        {" vphantom ", FRAME_PHANTOM, 0, false},
        {" pmod ", FRAME_MODULUS, 0, false},
        {" overset stackrel ", FRAME_OVERSET, 0, true},
        {" underset ", FRAME_UNDERSET, 0, true},
        {" textsuperscript sp ", FRAME_RAISED, 0, true},
        {" textsubscript sb ", FRAME_LOWERED, 0, true},
        {" substack ", FRAME_ARGUMENT, ATOM_ORD, true},
    };
    TextStyle style = current_style(box);
    Token narrow = name;
    const Accent *accent = accent_by_command(name.text, name.length);
    if (token_among(name, " widehat widetilde ") && has_prefix(name, "wide", &narrow))
        accent = accent_by_command(narrow.text, narrow.length);
    for (int i = 0; !accent && i < COUNT_OF(commands); i++)
        if (token_among(name, commands[i].names)) {
            open_command(box, commands[i].kind, commands[i].script ? script_style(style) : style,
                         commands[i].value);
            return true;
        }
    if (accent)
        open_command(box, FRAME_ACCENT, style, accent->code);
    else if (token_among(name, " frac dfrac tfrac cfrac binom dbinom tbinom "))
        open_fraction(box, name);
    else if (token_is(name, "sqrt"))
        open_root(box, text);
    else if (token_among(name, " over atop choose "))
        start_infix(box, *name.text == 'o'   ? INFIX_OVER
                         : *name.text == 'a' ? INFIX_ATOP
                                             : INFIX_CHOOSE);
    else if (token_among(name, " limits nolimits "))
        top_frame(box)->atom.piece.limits = *name.text == 'l';
    else
        return false;
    return true;
}

static bool try_bracket(TextBox *box, Token name, const char **text) {
    static const char *const sizes[] = {" big bigl bigr bigm middle ", " Big Bigl Bigr Bigm ",
                                        " bigg biggl biggr biggm ", " Bigg Biggl Biggr Biggm "};
    TextStyle style = current_style(box);
    for (int i = 0; i < COUNT_OF(sizes); i++)
        if (token_among(name, sizes[i])) {
            Piece bracket = piece_bracket(box, read_bracket(text), 12 + 6 * i, style);
            char last = name.text[name.length - 1];
            bracket.kind = last == 'l'   ? ATOM_OPEN
                           : last == 'r' ? ATOM_CLOSE
                           : last == 'm' ? ATOM_REL
                                         : ATOM_ORD;
            add_atom(box, bracket);
            return true;
        }
    if (token_is(name, "left"))
        open_command(box, FRAME_FENCED, style, read_bracket(text));
    else if (token_is(name, "right"))
        close_list(box, FRAME_FENCED, read_bracket(text));
    else if (token_is(name, "("))
        open_formula_frame(box);
    else if (token_is(name, ")"))
        close_list(box, FRAME_FORMULA, 0);
    else
        return false;
    return true;
}

static void open_table(TextBox *box, const char **text) {
    static const int brackets[][3] = {{'p', '(', ')'}, {'b', '[', ']'},       {'B', '{', '}'},
                                      {'v', '|', '|'}, {'V', 0x2016, 0x2016}, {'c', '{', 0}};
    Token name = read_argument(text);
    bool columns = token_among(name, " array tabular subarray "), cases = token_is(name, "cases");
    bool small = token_among(name, " smallmatrix psmallmatrix bsmallmatrix subarray ");
    if (columns) {
        skip_optional_argument(text);
        read_argument(text);
    }
    TextStyle style = in_mode(current_style(box), !token_is(name, "tabular"));
    style.display = false;
    style.font.level = small;
    Frame *frame = open_frame(box, FRAME_TABLE, style);
    if (!frame)
        return;
    double tall = cases ? 1.25 : 1.04; // lines stand further apart for their size at 11pt
    frame->shape =
        small ? (TableShape){2.8, 1.7, 4, 0.3, 1.5}
              : (TableShape){style.math ? 10 : 12, columns ? 6 : 0, 8.4 * tall, 3.6 * tall, 0};
    for (int i = 0; i < COUNT_OF(brackets); i++)
        if (*name.text == brackets[i][0]) {
            frame->value = brackets[i][1];
            frame->right = brackets[i][2];
        }
}

static bool try_table(TextBox *box, Token name, const char **text) {
    if (token_is(name, "begin")) {
        open_table(box, text);
    } else if (token_is(name, "end")) {
        read_argument(text);
        close_list(box, FRAME_TABLE, 0);
    } else if (token_among(name, " \\ cr ")) {
        skip_optional_argument(text);
        end_cell(box, true);
    } else {
        return false;
    }
    return true;
}

static bool try_invisible(TextBox *box, Token name, const char **text) {
    if (token_among(name, " color textcolor UseTextSymbol UseTextAccent ifdefined ")) {
        skip_optional_argument(text);
        read_argument(text);
        // \UseTextAccent has its accent in braces, and the letter after them.
        if (token_is(name, "UseTextAccent"))
            open_command(box, FRAME_ACCENT, current_style(box), (read_argument(text), 0x328));
    } else if (token_among(name, " else csname ")) {
        const char *end = strstr(*text, token_is(name, "else") ? "\\fi" : "\\endcsname");
        *text = end ? end : *text + strlen(*text);
    } else {
        return token_among(name, " fi endcsname string relax protect smash shortstack hline - @ boldmath"
                                 " normalfont upshape mdseries selectfont nobreak allowbreak ");
    }
    return true;
}

void read_command(TextBox *box, const char **text) {
    static bool (*const kinds[])(TextBox *, Token, const char **) = {
        try_sign,         try_space,   try_font_argument, try_declaration,
        try_construction, try_bracket, try_table,         try_invisible};
    Token name = read_name(text);
    for (int i = 0; i < COUNT_OF(kinds); i++)
        if (name.length == 0 || kinds[i](box, name, text))
            return;
    add_word(box, name);
}
