// What the commands of LaTeX and amsmath do to a label.
#include "text/box_model.h"

#include <stdlib.h>

#define LEAST_MACRO_WIDTH 12.0
// As ytableau draws them unless told otherwise, in points at 10pt.
#define YOUNG_BOX 15.4
#define YOUNG_RULE 0.4
enum { LONGEST_YOUNG_ROW = 64 }; // wider than any page

// The model knows about how much room these take, but does not draw them as TeX does.
#define ROUGH_COMMANDS                                                                             \
    " mathscr overrightarrow overleftarrow overbrace underbrace textsc scshape sc boldmath middle" \
    " makebox raisebox smash hline cline multicolumn" DEFINING_COMMANDS

// Sets *first, unless it is set, to the command that is being read, as far as `end`.
static void remember(TextBox *box, const char **first, const char *end) {
    if (!*first)
        *first = format_text(box->tex.ctx, "\\%.*s", (int)(end - box->name.text), box->name.text);
}

static const TexSymbol *symbol_named(TexToken name) {
    return token_is(name, "|") ? symbol_by_code(DOUBLE_BAR) : symbol_by_command(name);
}

// Its character, or zero for the empty bracket.
static int read_bracket(const char **text) {
    skip_spaces(text);
    if (**text != '\\') {
        int code = next_character(text);
        return code == '.' ? 0 : code == '<' ? 0x27E8 : code == '>' ? 0x27E9 : code;
    }
    TexToken name = read_name(text);
    return symbol_named(name)           ? symbol_named(name)->code
           : token_among(name, " { } ") ? *name.text
                                        : '|';
}

static int read_count(const char **text, int most) {
    char *end;
    long count = strtol(*text, &end, 10);
    *text = end + strspn(end, " ");
    return count < 0 ? 0 : count > most ? most : (int)count;
}

// It may stand in braces. One that is no number with a unit, as \parindent is not, counts as an em.
static double read_dimension(TextBox *box, const char **text) {
    *text += strspn(*text, " *");
    const char *within = **text == '{' ? read_argument(text).text : NULL;
    Font font = current_style(box).font;
    double length = read_length(within ? &within : text, font, NAN);
    return isnan(length) ? font_quad(font) : length;
}

static void add_symbol(TextBox *box, const TexSymbol *symbol) {
    TextStyle style = current_style(box);
    bool large = symbol->kind == ATOM_OP, displayed = large && style.display;
    if (!style.math && symbol->home < SYMBOL_TEXT && symbol->code > 127 &&
        !strstr(symbol->command, "dots") && !strstr(symbol->command, "checkmark"))
        box->fault = "a mathematical sign needs a formula, between dollar signs";
    if (large) { // without amsmath they do not shrink in scripts
        style.font.level = 0;
        style.font.scale *= style.display ? 1.6 : 1;
    }
    if (symbol->home < SYMBOL_TEXT)
        style.font.face = FACE_MATH;
    Piece atom = piece_moved(box, piece_glyph(box, symbol->code, style), 0, displayed ? -1.5 : 0);
    atom.kind = symbol->kind;
    atom.single = !large && symbol->kind != ATOM_INNER;
    atom.limits = displayed && !strstr(symbol->command, "int");
    if (displayed && !atom.limits) {
        atom.size.height += 3;
        atom.size.depth += 3;
    }
    add_atom(box, atom);
}

// An operator such as \log prints its name. Most macros of the author's print no more than theirs.
static void add_word(TextBox *box, TexToken name) {
    TextStyle style = current_style(box);
    style.font.face = style.math ? FACE_ROMAN : style.font.face;
    Piece letters = {0}, word = {.kind = ATOM_OP};
    append_letters(box, &letters, name, style);
    if (!token_among(name, " arccos arcsin arctan arg cos cosh cot csc deg det dim exp gcd hom inf"
                           " ker lg lim ln log max min mod Pr sec sin sinh sup tan tanh ")) {
        if (is_ascii_letter(*name.text))
            remember(box, &box->unknown, token_end(name));
        remember(box, &box->unshown, token_end(name));
        double unit = font_scale(style.font);
        word.size = (TextSize){fmax(1.2 * letters.size.width, LEAST_MACRO_WIDTH * unit), 8.5 * unit,
                               2.5 * unit};
    }
    piece_put(box, &word, letters, fmax(0, word.size.width - letters.size.width) / 2, 0);
    word.limits = style.display && token_among(name, " det gcd inf lim max min Pr sup ");
    add_atom(box, word);
}

static void add_rule(TextBox *box) {
    double lift = *box->at == '[' ? read_dimension(box, &(const char *){box->at + 1}) : 0;
    read_optional_argument(&box->at);
    double width = fabs(read_dimension(box, &box->at));
    Piece rule = {0};
    put_ink(box, &rule, INK_RULE, (TextSize){width, fabs(read_dimension(box, &box->at)), 0}, 0,
            lift);
    add_atom(box, rule);
}

// \ydiagram{3, 1+2}: the boxes of each row, after those that it skips.
static void add_young_diagram(TextBox *box) {
    read_optional_argument(&box->at);
    const char *at = token_text(box->tex.ctx, read_argument(&box->at));
    double side = YOUNG_BOX * current_style(box).font.scale, y = 0;
    Piece diagram = {0};
    do {
        int first = read_count(&at, LONGEST_YOUNG_ROW), skipped = *at == '+' ? first : 0;
        int count = skip_sign(&at, '+') ? read_count(&at, LONGEST_YOUNG_ROW) : first;
        TextSize wall = {YOUNG_RULE, side + YOUNG_RULE, 0}, beam = {count * side, YOUNG_RULE, 0};
        for (int k = 0; count > 0 && k <= count; k++)
            put_ink(box, &diagram, INK_RULE, wall, (skipped + k) * side, y);
        for (int k = 0; count > 0 && k < 2; k++)
            put_ink(box, &diagram, INK_RULE, beam, skipped * side, y + k * side);
        y -= side;
        at += strcspn(at, ",");
    } while (*at++);
    add_atom(box, diagram);
}

static void open_table(TextBox *box) {
    static const int brackets[][2] = {
        {'(', ')'}, {'[', ']'}, {'{', '}'}, {'|', '|'}, {DOUBLE_BAR, DOUBLE_BAR}, {'{', 0}};
    TexToken name = read_argument(&box->at);
    const char *named = box->at;
    bool columns = token_among(name, " array tabular subarray ");
    bool small = token_among(name, " smallmatrix psmallmatrix bsmallmatrix subarray ");
    bool centred = token_has(name, "matrix"); // as the model has all columns
    if (columns) {
        read_optional_argument(&box->at);
        TexToken kinds = read_argument(&box->at);
        centred = strspn(kinds.text, "c@{} ") >= kinds.length;
    }
    if (!centred)
        remember(box, &box->unshown, named);
    TextStyle style =
        changed_style(current_style(box), token_is(name, "tabular") ? AS_TEXT : AS_MATH);
    style.display = false;
    style.font.level = small;
    TexFrame *frame = open_frame(box, FRAME_TABLE, style);
    // Lines stand further apart for their size at 11pt.
    double tall = token_is(name, "cases") ? 1.25 : 1.04;
    frame->shape =
        small ? (TableShape){2.8, 1.7, 4, 0.3, 1.5}
              : (TableShape){style.math ? 10 : 12, columns ? 6 : 0, 8.4 * tall, 3.6 * tall, 0};
    int kind = token_index((TexToken){name.text, 1}, " p b B v V c "); // as in pmatrix and cases
    frame->left = kind == NONE ? 0 : brackets[kind][0];
    frame->right = kind == NONE ? 0 : brackets[kind][1];
}

static void set_colour(TextBox *box) {
    bool has_model = read_optional_argument(&box->at).text;
    int colour = colour_named(read_argument(&box->at));
    if (token_is(box->name, "textcolor"))
        open_frame(box, FRAME_UNARY, current_style(box))->value = NONE;
    if (has_model || colour == UNKNOWN_COLOUR)
        remember(box, &box->unshown, box->at);
    else
        top_frame(box)->style.colour = colour;
}

// Does the command if it is one of those that are like no other, and says whether it is.
static bool try_special(TextBox *box, TexToken name, const char **text) {
    TextStyle style = current_style(box);
    if (token_among(name, " { } # % & $ _ colon ")) {
        add_character(box, *name.text == 'c' ? ':' : *name.text);
    } else if (token_is(name, "char")) {
        int slot = read_count(text, 127);
        add_character(box, slot == 13                ? '\''
                           : slot == 18              ? '`'
                           : slot > 32 && slot < 127 ? slot
                                                     : '?');
    } else if (token_is(name, "not")) {
        Piece slash = piece_glyph(box, '/', style);
        slash = piece_moved(box, slash, slash.size.width / 4, 0);
        slash.size.width = 0;
        slash.kind = ATOM_REL;
        add_atom(box, slash);
    } else if (token_is(name, "bmod")) {
        add_space(box, 1.2);
        add_word(box, (TexToken){"mod", 3});
        add_space(box, 1.2);
    } else if (token_is(name, " ") || token_among(name, " space nobreakspace ")) {
        add_space(box, 3.34 * style.font.scale);
    } else if (token_among(name, " kern mkern hskip mskip hspace mspace ")) {
        add_space(box, read_dimension(box, text));
    } else if (token_among(name, " strut mathstrut ")) {
        add_atom(box,
                 (Piece){.size = {0, 8.7 * font_scale(style.font), 3.8 * font_scale(style.font)}});
    } else if (token_among(name, " limits nolimits ")) {
        top_frame(box)->atom.limits = *name.text == 'l';
    } else if (token_among(name, " ( ) ")) {
        switch_formula(box, *name.text == '(');
    } else if (token_is(name, "left")) {
        open_frame(box, FRAME_FENCED, style)->left = read_bracket(text);
    } else if (token_is(name, "right")) {
        close_list(box, FRAME_FENCED, read_bracket(text));
    } else if (token_is(name, "end")) {
        read_argument(text);
        close_list(box, FRAME_TABLE, 0);
    } else if (token_among(name, " \\ cr ")) {
        if (**text == '[')
            read_optional_argument(text);
        if (top_frame(box)->kind == FRAME_FORMULA || box->frames.count == 1) // TeX may ignore it
            remember(box, &box->unshown, token_end(name));
        end_cell(box, true);
    } else if (token_among(name, DEFINING_COMMANDS)) {
        *text += **text == '*';
        read_argument(text);
        *text += strcspn(*text, "{");
        read_argument(text);
    } else if (token_among(name, " else csname ")) {
        const char *end = strstr(*text, token_is(name, "else") ? "\\fi" : "\\endcsname");
        *text = end ? end : *text + strlen(*text);
    } else {
        return false;
    }
    return true;
}

typedef struct {
    const char *names;
    // One that typesets arguments opens a frame with these. Without a frame, a builder is infix.
    FrameKind frame;
    PieceBuilder *build;
    double value;
    StyleChange argument;
    int skipped;           // arguments that come first, and print nothing
    double space, bracket; // the width of the one, or the height of the other
    void (*run)(TextBox *box);
} Command;

static const Command commands[] = {
    {" frac dfrac tfrac cfrac ", FRAME_BINARY, build_fraction, .argument = AS_FRACTION_PART},
    {" binom dbinom tbinom ", FRAME_BINARY, build_fraction, FRACTION_BINOMIAL,
     .argument = AS_FRACTION_PART},
    {" overset stackrel ", FRAME_BINARY, build_overset, 1, .argument = AS_SCRIPT},
    {" underset ", FRAME_BINARY, build_overset, -1, .argument = AS_SCRIPT},
    {" textsuperscript sp ", FRAME_RAISED, .argument = AS_SCRIPT},
    {" textsubscript sb ", FRAME_LOWERED, .argument = AS_SCRIPT},
    {" substack ", FRAME_UNARY, .argument = AS_SCRIPT},
    {" sqrt ", FRAME_UNARY, .build = build_root},
    {" overline ", FRAME_UNARY, build_lined, .value = 1.4},
    {" underline ", FRAME_UNARY, build_lined, .value = -1.4},
    {" overrightarrow overleftarrow overbrace ", FRAME_UNARY, build_lined, .value = 3},
    {" underbrace ", FRAME_UNARY, build_lined, .value = -6},
    {" widehat ", FRAME_UNARY, build_wide_accent, .value = INK_HAT},
    {" widetilde ", FRAME_UNARY, build_wide_accent, .value = INK_TILDE},
    // Labels take only the ogonek from another encoding.
    {" UseTextAccent ", FRAME_UNARY, build_accent, OGONEK, .skipped = 2},
    {" fbox ", FRAME_UNARY, build_framed, 3, .argument = AS_TEXT},
    {" boxed ", FRAME_UNARY, build_framed, 3, .argument = AS_MATH},
    {" phantom hphantom ", FRAME_UNARY, build_phantom, .value = 1},
    {" vphantom ", FRAME_UNARY, build_phantom, .value = 0},
    {" pmod ", FRAME_UNARY, .build = build_modulus},
    {" over ", .build = build_fraction},
    {" atop ", .build = build_fraction, FRACTION_BARE},
    {" choose ", .build = build_fraction, FRACTION_BINOMIAL},
    {" , thinspace ", .space = 1.67},
    {" : > medspace ", .space = 2.23},
    {" ; thickspace ", .space = 2.78},
    {" ! ", .space = -1.66},
    {" / ", .space = 1.5},
    {" enspace enskip ", .space = 5},
    {" quad ", .space = 10},
    {" qquad ", .space = 20},
    {" big bigl bigr bigm middle ", .bracket = 12},
    {" Big Bigl Bigr Bigm ", .bracket = 18},
    {" bigg biggl biggr biggm ", .bracket = 24},
    {" Bigg Biggl Biggr Biggm ", .bracket = 30},
    {" rule ", .run = add_rule},
    {" ydiagram ", .run = add_young_diagram},
    {" begin ", .run = open_table},
    {" color textcolor ", .run = set_colour},
    {" multicolumn ", .skipped = 2},
    {" UseTextSymbol ifdefined cline raisebox ", .skipped = 1},
    {" fi endcsname string relax protect smash shortstack hline - @ boldmath normalfont upshape"
     " mdseries selectfont nobreak allowbreak ",
     .skipped = 0},
};

static void run_command(TextBox *box, const Command *command) {
    TextStyle style = current_style(box);
    for (int k = 0; k < command->skipped; k++)
        read_argument(&box->at);
    if (command->frame) {
        if (command->frame == FRAME_BINARY && strchr("dct", *box->name.text)) { // as in \dfrac
            style.display = *box->name.text != 't';
            style.font.level = 0;
        }
        TexFrame *frame = open_frame(box, command->frame, changed_style(style, command->argument));
        frame->outer = style;
        frame->build = command->build;
        frame->value = command->value;
        if (command->build == build_root && skip_sign(&box->at, '['))
            open_frame(box, FRAME_INDEX, changed_style(style, AS_SCRIPT))->style.font.level = 2;
    } else if (command->build) {
        start_infix(box, command->build, command->value);
    } else if (command->space) {
        double unit = font_scale(style.font);
        add_space(box, command->space * unit * (unit < 1 && command->space > 0 ? 1.2 : 1));
    } else if (command->bracket) {
        Piece bracket = piece_bracket(box, read_bracket(&box->at), command->bracket, style);
        char last = token_end(box->name)[-1];
        bracket.kind = last == 'l'   ? ATOM_OPEN
                       : last == 'r' ? ATOM_CLOSE
                       : last == 'm' ? ATOM_REL
                                     : ATOM_ORD;
        add_atom(box, bracket);
    } else if (command->run) {
        command->run(box);
    }
}

void read_command(TextBox *box) {
    TexToken name = box->name = read_name(&box->at);
    if (token_among(name, ROUGH_COMMANDS))
        remember(box, &box->unshown, token_end(name));
    const TexSymbol *symbol = symbol_named(name);
    const Accent *accent = accent_by_command(name);
    const Command *command = commands, *end = commands + COUNT_OF(commands);
    while (!symbol && command < end && !token_among(name, command->names))
        command++;
    if (symbol)
        add_symbol(box, symbol);
    else if (accent)
        run_command(box, &(Command){NULL, FRAME_UNARY, build_accent, .value = accent->code});
    else if (command < end)
        run_command(box, command);
    else if (name.length > 0 && !try_special(box, name, &box->at) && !try_font_command(box))
        add_word(box, name);
}
