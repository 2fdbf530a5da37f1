// The commands that build fractions, roots, accents, large brackets, tables and Young diagrams.
#include "text/box_model.h"

#include "base/numbers.h"
#include <stdlib.h>
#include <string.h>

// As ytableau draws them unless told otherwise, in points at 10pt.
#define YOUNG_BOX 15.4
#define YOUNG_RULE 0.4
enum { LONGEST_YOUNG_ROW = 64 }; // wider than any page

static void open_fraction(TextBox *box, TexToken name) {
    TextStyle style = current_style(box);
    if (strchr("dct", *name.text)) {
        style.display = *name.text != 't';
        style.font.level = 0;
    }
    FrameKind kind = name.text[name.length - 1] == 'c' ? FRAME_FRACTION : FRAME_BINOMIAL;
    TexFrame *frame = open_frame(box, kind, fraction_style(style), 0);
    if (frame)
        frame->outer = style;
}

static void open_root(TextBox *box, const char **text) {
    TextStyle style = current_style(box);
    if (open_frame(box, FRAME_ROOT, style, 0) && **text == '[') {
        ++*text;
        open_frame(box, FRAME_INDEX, script_style(script_style(style)), 0);
    }
}

static int read_box_count(const char **text) {
    char *end;
    long count = strtol(*text, &end, 10);
    *text = end + strspn(end, " ");
    return count < 0 ? 0 : count > LONGEST_YOUNG_ROW ? LONGEST_YOUNG_ROW : (int)count;
}

// \ydiagram{3, 1+2}: the boxes of each row, after those that it skips.
static void add_young_diagram(TextBox *box, const char **text) {
    read_optional_argument(text);
    TexToken rows = read_argument(text);
    const char *at = mem_string(box->tex.ctx, rows.text, rows.length);
    double side = YOUNG_BOX * current_style(box).font.scale, y = 0;
    Piece diagram = {0};
    do {
        int skipped = 0, count = read_box_count(&at);
        if (*at == '+') {
            at++;
            skipped = count;
            count = read_box_count(&at);
        }
        TextSize wall = {YOUNG_RULE, side + YOUNG_RULE, 0}, beam = {count * side, YOUNG_RULE, 0};
        for (int k = 0; count > 0 && k <= count; k++)
            piece_put(box, &diagram, piece_rule(box, wall), (skipped + k) * side, y);
        for (int k = 0; count > 0 && k < 2; k++)
            piece_put(box, &diagram, piece_rule(box, beam), skipped * side, y + k * side);
        y -= side;
        at += strcspn(at, ",");
    } while (*at++);
    add_atom(box, diagram);
}

bool try_construction(TextBox *box, TexToken name, const char **text) {
    static const struct {
        const char *names;
        FrameKind kind;
        int value;
        bool script;
    } commands[] = {
        {" overline ", FRAME_LINED, 14, false},
        {" underline ", FRAME_LINED, -14, false},
        {" overrightarrow overleftarrow overbrace ", FRAME_LINED, 30, false},
        {" underbrace ", FRAME_LINED, -60, false},
        {" widehat ", FRAME_WIDE_ACCENT, INK_HAT, false},
        {" widetilde ", FRAME_WIDE_ACCENT, INK_TILDE, false},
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
    if (token_among(name, " fbox boxed "))
        style = in_mode(style, *name.text == 'b');
    const Accent *accent = accent_by_command(name);
    for (int i = 0; !accent && i < COUNT_OF(commands); i++)
        if (token_among(name, commands[i].names)) {
            open_frame(box, commands[i].kind, commands[i].script ? script_style(style) : style,
                       commands[i].value);
            return true;
        }
    if (accent)
        open_frame(box, FRAME_ACCENT, style, accent->code);
    else if (token_among(name, " frac dfrac tfrac cfrac binom dbinom tbinom "))
        open_fraction(box, name);
    else if (token_is(name, "sqrt"))
        open_root(box, text);
    else if (token_is(name, "ydiagram"))
        add_young_diagram(box, text);
    else if (token_among(name, " over atop choose "))
        start_infix(box, *name.text == 'o'   ? INFIX_OVER
                         : *name.text == 'a' ? INFIX_ATOP
                                             : INFIX_CHOOSE);
    else if (token_among(name, " limits nolimits "))
        top_frame(box)->atom.limits = *name.text == 'l';
    else
        return false;
    return true;
}

bool try_bracket(TextBox *box, TexToken name, const char **text) {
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
        open_frame(box, FRAME_FENCED, style, read_bracket(text));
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

static void open_table(TextBox *box, TexToken opening, const char **text) {
    static const int brackets[][3] = {{'p', '(', ')'}, {'b', '[', ']'},       {'B', '{', '}'},
                                      {'v', '|', '|'}, {'V', 0x2016, 0x2016}, {'c', '{', 0}};
    TexToken name = read_argument(text);
    opening.length = (size_t)(*text - opening.text);
    bool columns = token_among(name, " array tabular subarray "), cases = token_is(name, "cases");
    bool small = token_among(name, " smallmatrix psmallmatrix bsmallmatrix subarray ");
    bool centred = token_has(name, "matrix"); // as the model has all columns
    if (columns) {
        read_optional_argument(text);
        TexToken kinds = read_argument(text);
        centred = strspn(kinds.text, "c@{} ") >= kinds.length;
    }
    if (!centred)
        remember_command(box, &box->unshown, opening);
    TextStyle style = in_mode(current_style(box), !token_is(name, "tabular"));
    style.display = false;
    style.font.level = small;
    TexFrame *frame = open_frame(box, FRAME_TABLE, style, 0);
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

bool try_table(TextBox *box, TexToken name, const char **text) {
    if (token_is(name, "begin")) {
        open_table(box, name, text);
    } else if (token_is(name, "end")) {
        read_argument(text);
        close_list(box, FRAME_TABLE, 0);
    } else if (token_among(name, " \\ cr ")) {
        if (**text == '[')
            read_optional_argument(text);
        if (top_frame(box)->kind == FRAME_FORMULA || box->frames.count == 1) // TeX may ignore it
            remember_command(box, &box->unshown, name);
        end_cell(box, true);
    } else {
        return false;
    }
    return true;
}
