// Scripts, fractions, roots, accents, brackets and tables, by the rules of Appendix G of The
// TeXbook. Each function takes finished boxes and shifts them into a larger one.
#include "text/box_model.h"

// The parameters of the math fonts at 10pt.
#define AXIS 2.5
#define X_HEIGHT 4.31
#define RULE 0.4
#define SCRIPT_SPACE 0.5
#define NULL_BRACKET 1.2
#define WIDEST_ACCENT 23.0

// The small fonts shift scripts and denominators further for their size.
static double shift_unit(TextStyle style) {
    return font_scale(style.font) * (style.font.level ? 1.15 : 1);
}

static void put_centred(TextBox *box, Piece *whole, Piece part, double width, double y) {
    piece_put(box, whole, part, (width - part.size.width) / 2, y);
}

static Piece with_limits(TextBox *box, Piece base, Piece above, Piece below) {
    double width = fmax(base.size.width, fmax(above.size.width, below.size.width));
    Piece whole = {0};
    put_centred(box, &whole, base, width, 0);
    if (above.present)
        put_centred(box, &whole, above, width, base.size.height + fmax(2, above.size.depth + 1.12));
    if (below.present)
        put_centred(box, &whole, below, width,
                    -base.size.depth - fmax(6, below.size.height + 1.67));
    whole.size.height += above.present;
    whole.size.depth += below.present;
    return whole;
}

Piece piece_scripts(TextBox *box, Piece base, Piece raised, Piece lowered, TextStyle style) {
    if (base.limits)
        return with_limits(box, base, raised, lowered);
    double unit = font_scale(style.font), shift = shift_unit(style);
    double up = base.single ? 0 : base.size.height - 2.47 * unit;
    double down = base.single ? 0 : base.size.depth + 0.75 * unit;
    if (raised.present)
        up = fmax(fmax(up, (style.display ? 4.13 : 3.63) * shift),
                  raised.size.depth + X_HEIGHT / 4 * unit);
    if (lowered.present && !raised.present)
        down = fmax(fmax(down, 1.5 * unit), lowered.size.height - 0.8 * X_HEIGHT * unit);
    if (lowered.present && raised.present) {
        down =
            fmax(fmax(down, 2.48 * shift), 4 * RULE - up + raised.size.depth + lowered.size.height);
        double lift = 0.8 * X_HEIGHT * unit - (up - raised.size.depth);
        bool crowded = down > 2.48 * shift;
        up += crowded ? fmax(lift, 0) : 0;
    }
    Piece whole = piece_moved(box, base, 0, 0);
    if (raised.present)
        piece_put(box, &whole, raised, base.size.width, up);
    if (lowered.present)
        piece_put(box, &whole, lowered, base.size.width - base.slant, -down);
    whole.size.width += SCRIPT_SPACE;
    return whole;
}

// \overset, or with a negative value \underset.
Piece build_overset(TextBox *box, const TexFrame *command, Piece base) {
    Piece none = {0}, whole = command->value > 0 ? with_limits(box, base, command->first, none)
                                                 : with_limits(box, base, none, command->first);
    whole.kind = ATOM_REL;
    return whole;
}

static Piece between_brackets(TextBox *box, int left, Piece body, int right, double extent,
                              TextStyle style) {
    Piece whole = piece_bracket(box, left, extent, style);
    piece_append(box, &whole, body);
    piece_append(box, &whole, piece_bracket(box, right, extent, style));
    return whole;
}

// The value is the kind of fraction.
Piece build_fraction(TextBox *box, const TexFrame *command, Piece below) {
    TextStyle style = command->outer;
    bool barred = command->value == FRACTION_BARRED, binomial = command->value == FRACTION_BINOMIAL;
    Piece above = command->first, body = {0};
    double unit = font_scale(style.font), axis = AXIS * unit;
    double up = (style.display ? 6.77 : barred ? 3.94 : 4.55) * unit;
    double down = (style.display ? 6.86 : 3.45) * shift_unit(style);
    // The parts keep clear of the bar, or else of each other.
    double clear = RULE / 2 + (style.display ? 3 : 1) * RULE;
    double gap = up - above.size.depth + down - below.size.height;
    double spread = fmax(0, (style.display ? 7 : 3) * RULE - gap) / 2;
    up = barred ? fmax(up, axis + clear + above.size.depth) : up + spread;
    down = barred ? fmax(down, below.size.height + clear - axis) : down + spread;
    double width = fmax(above.size.width, below.size.width);
    put_centred(box, &body, above, width, up);
    put_centred(box, &body, below, width, -down);
    if (barred)
        put_ink(box, &body, INK_RULE, (TextSize){body.size.width, RULE / 2, RULE / 2}, 0, axis);
    return between_brackets(box, binomial ? '(' : 0, body, binomial ? ')' : 0,
                            (style.display ? 23.9 : 10.1) * unit, style);
}

// Brackets and surds come in the font's own size, then 10pt, 12pt and steps of 6pt.
static double next_extent(double needed, TextStyle style) {
    double own = 10 * font_scale(style.font);
    return needed <= own ? own : needed <= 10 ? 10 : 6 * ceil(needed / 6);
}

Piece build_root(TextBox *box, const TexFrame *command, Piece body) {
    double inner = body.size.height + body.size.depth, clear = command->outer.display ? 1.48 : 0.5;
    double extent = next_extent(inner + clear + RULE, command->outer);
    double top = body.size.height + clear + fmax(0, extent - RULE - inner - clear) / 2;
    TextSize size = {extent > 10 ? 10.56 : 0.75 * extent + 1.2, top + RULE, extent - RULE - top};
    double x = fmax(0, command->first.size.width - 2.7);
    Piece whole = piece_moved(box, command->first, 2.7, 0.6 * (size.height + RULE - size.depth));
    put_ink(box, &whole, INK_SURD, size, x, 0);
    put_ink(box, &whole, INK_RULE, (TextSize){body.size.width, RULE, 0}, x + size.width, top);
    piece_put(box, &whole, body, x + size.width, 0);
    whole.size.height += RULE;
    return whole;
}

// The value is the combining character.
Piece build_accent(TextBox *box, const TexFrame *command, Piece base) {
    const Accent *accent = accent_by_code((int)command->value);
    TextStyle style = command->outer;
    double unit = font_scale(style.font), lift = fmax(0, base.size.height - X_HEIGHT * unit);
    LabelInk *letter = base.end == base.first + 1 ? &box->ink.items[base.first] : NULL;
    if (letter && !letter->accent && (accent->below || !style.math)) {
        letter->accent = accent->code;
    } else if (!accent->below) {
        bool arrow = !accent->text;
        style.font = (Font){.level = arrow ? 2 : style.font.level, .scale = style.font.scale};
        Piece sign = piece_glyph(box, accent->alone, style);
        sign.size = box->ink.items[sign.first].size = (TextSize){0, 0, 0};
        piece_put(box, &base, sign, base.size.width / 2 + (style.math ? 0.6 : 0),
                  lift + (arrow ? 4.6 * unit : 0));
    }
    if (accent->below)
        base.size.depth += 3.2 * unit;
    else
        base.size.height = lift + 7.15 * unit;
    // In text, an accent over nothing keeps its own width.
    if (base.size.width == 0)
        base.size.width = 5 * unit;
    return base;
}

// The value is the kind of ink.
Piece build_wide_accent(TextBox *box, const TexFrame *command, Piece base) {
    double unit = font_scale(command->outer.font),
           lift = fmax(0, base.size.height - X_HEIGHT * unit);
    double width = fmin(fmax(base.size.width, 5 * unit), WIDEST_ACCENT);
    put_ink(box, &base, (InkKind)command->value, (TextSize){width, 1.75 * unit, 0},
            fmax(0, base.size.width - width) / 2, lift + 5.4 * unit);
    return base;
}

// The value is the gap to a line above, or if it is negative to one below.
Piece build_lined(TextBox *box, const TexFrame *command, Piece body) {
    Piece whole = piece_moved(box, body, 0, 0), line = {0};
    put_ink(box, &line, INK_RULE, (TextSize){body.size.width, RULE / 2, RULE / 2}, 0, 0);
    line.size.height = line.size.depth = 1.5 * RULE; // with the blank beyond it
    piece_put(box, &whole, line, 0,
              command->value + (command->value > 0 ? body.size.height : -body.size.depth));
    return whole;
}

// The value is the gap to the frame.
Piece build_framed(TextBox *box, const TexFrame *command, Piece body) {
    double margin = command->value + RULE, width = body.size.width + 2 * margin;
    TextSize wall = {RULE, body.size.height + margin, body.size.depth + margin},
             beam = {width, RULE, 0};
    Piece whole = piece_moved(box, body, margin, 0);
    for (int far = 0; far < 2; far++) {
        put_ink(box, &whole, INK_RULE, wall, far ? width - RULE : 0, 0);
        put_ink(box, &whole, INK_RULE, beam, 0, far ? wall.height - RULE : -wall.depth);
    }
    return whole;
}

// The value is the share of its width that it keeps.
Piece build_phantom(TextBox *box, const TexFrame *command, Piece body) {
    for (int i = body.first; i < body.end; i++)
        box->ink.items[i] = (LabelInk){.kind = INK_RULE};
    body.size.width *= command->value;
    return body;
}

Piece build_modulus(TextBox *box, const TexFrame *command, Piece modulus) {
    TextStyle style = command->outer;
    style.font.face = FACE_ROMAN;
    Piece whole = {.size.width = 7 * font_scale(style.font)};
    append_letters(box, &whole, (TexToken){"(mod ", 5}, style);
    piece_append(box, &whole, modulus);
    piece_append(box, &whole, piece_glyph(box, ')', style));
    return whole;
}

// It stands as it is. The value is its kind of atom, or NONE to keep that too.
Piece build_argument(TextBox *box, const TexFrame *command, Piece body) {
    (void)box;
    // Slanted text ends with its italic correction.
    if (command->style.font.italic && !command->outer.font.italic)
        body.size.width += 2.1 * font_scale(command->style.font);
    body.kind = command->value == NONE ? body.kind : (AtomKind)command->value;
    body.single &= command->style.math;
    return body;
}

static double large_bracket_width(int code, double extent) {
    static const double round[] = {4.73, 6.12, 7.5, 8.06, 8.75};
    static const double curly[] = {5.84, 6.67, 7.5, 8.06, 8.89};
    static const double square[] = {4.17, 4.73, 5.28, 5.84, 6.67};
    int step = (int)fmin(fmax(extent / 6 - 2, 0), 4);
    if (code == '|' || code == DOUBLE_BAR)
        return code == '|' ? 3.34 : 5.56;
    if (code == '/' || code == '\\')
        return 5.8 + 2.4 * step;
    return code == '{' || code == '}'   ? curly[step]
           : code == '[' || code == ']' ? square[step]
                                        : round[step];
}

Piece piece_bracket(TextBox *box, int code, double extent, TextStyle style) {
    if (!code)
        return (Piece){.size.width = NULL_BRACKET};
    extent = next_extent(extent, style);
    double axis = AXIS * font_scale(style.font);
    style.font.level = extent >= 10 ? 0 : style.font.level;
    Piece glyph = piece_glyph(box, code, style);
    LabelInk *ink = &box->ink.items[glyph.first];
    ink->stretch = extent / (10 * font_scale(style.font));
    if (ink->stretch > 1)
        ink->size.width = large_bracket_width(code, extent);
    ink->size.height = 0.75 * extent;
    ink->size.depth = 0.25 * extent;
    glyph.size = ink->size;
    return piece_moved(box, glyph, 0, axis - extent / 4);
}

Piece piece_bracketed(TextBox *box, int left, Piece body, int right, TextStyle style) {
    double axis = AXIS * font_scale(style.font);
    double full = 2 * fmax(body.size.height - axis, body.size.depth + axis);
    Piece whole = between_brackets(box, left, body, right, fmax(0.901 * full, full - 5), style);
    whole.kind = ATOM_INNER;
    return whole;
}

Piece piece_table(TextBox *box, const TexFrame *table) {
    const TableCell *cells = box->cells.items + table->first_cell;
    int count = box->cells.count - table->first_cell;
    TableShape shape = table->shape;
    // The left edge of each column, and then the right edge of the last plus a gap.
    double *edges = NEW(box->tex.ctx, double, count + 1);
    for (int c = 0; c < count; c++)
        edges[cells[c].column + 1] =
            fmax(edges[cells[c].column + 1], cells[c].piece.size.width + shape.gap);
    edges[0] = shape.margin;
    for (int column = 0; column < count; column++)
        edges[column + 1] += edges[column];
    Piece rows = {0};
    for (int c = 0; c < count;) {
        Piece row = {.size = {0, shape.height, shape.depth}};
        double gap = c > 0 ? shape.row_gap : 0;
        do {
            const double *edge = &edges[cells[c].column];
            double spare = edge[1] - edge[0] - shape.gap - cells[c].piece.size.width;
            piece_put(box, &row, cells[c].piece, edge[0] + spare / 2, 0);
        } while (++c < count && cells[c].column > 0);
        piece_put(box, &rows, row, 0, -rows.size.depth - gap - row.size.height);
    }
    Piece whole =
        piece_moved(box, rows, 0, rows.size.depth / 2 + AXIS * font_scale(table->outer.font));
    whole.size.width = edges[count] - shape.gap + shape.margin;
    mem_free(box->tex.ctx, edges);
    return whole;
}
