// Scripts, fractions, roots, accents, brackets and tables, by the rules of Appendix G of The
// TeXbook. Each function takes finished boxes and shifts them into a larger one.
#include "text/box_model.h"

#include <math.h>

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
    Piece whole = {0};
    piece_append(box, &whole, base);
    if (raised.present)
        piece_put(box, &whole, raised, base.size.width, up);
    if (lowered.present)
        piece_put(box, &whole, lowered, base.size.width - base.slant, -down);
    whole.size.width += SCRIPT_SPACE;
    return whole;
}

static Piece between(TextBox *box, Piece left, Piece body, Piece right) {
    Piece whole = {0};
    piece_append(box, &whole, left);
    piece_append(box, &whole, body);
    piece_append(box, &whole, right);
    return whole;
}

static Piece one_over_another(TextBox *box, Piece above, double up, Piece below, double down) {
    double width = fmax(above.size.width, below.size.width);
    Piece whole = {0};
    put_centred(box, &whole, above, width, up);
    put_centred(box, &whole, below, width, -down);
    return whole;
}

Piece piece_fraction(TextBox *box, Piece above, Piece below, TextStyle style) {
    double unit = font_scale(style.font), axis = AXIS * unit;
    double clear = RULE / 2 + (style.display ? 3 : 1) * RULE;
    double up = fmax((style.display ? 6.77 : 3.94) * unit, axis + clear + above.size.depth);
    double down =
        fmax((style.display ? 6.86 : 3.45) * shift_unit(style), below.size.height + clear - axis);
    Piece body = one_over_another(box, above, up, below, down);
    Piece bar = piece_rule(box, (TextSize){body.size.width, RULE / 2, RULE / 2});
    piece_put(box, &body, bar, 0, axis);
    Piece margin = piece_bracket(box, 0, 0, style);
    return between(box, margin, body, margin);
}

Piece piece_stack(TextBox *box, Piece above, Piece below, bool brackets, TextStyle style) {
    double unit = font_scale(style.font);
    double up = (style.display ? 6.77 : 4.55) * unit,
           down = (style.display ? 6.86 : 3.45) * shift_unit(style);
    double gap = up - above.size.depth + down - below.size.height;
    double spread = fmax(0, (style.display ? 7 : 3) * RULE - gap) / 2;
    Piece body = one_over_another(box, above, up + spread, below, down + spread);
    double extent = (style.display ? 23.9 : 10.1) * unit;
    Piece left = piece_bracket(box, brackets ? '(' : 0, extent, style);
    return between(box, left, body, piece_bracket(box, brackets ? ')' : 0, extent, style));
}

// Brackets and surds come in the font's own size, then 10pt, 12pt and steps of 6pt.
static double next_extent(double needed, TextStyle style) {
    double own = 10 * font_scale(style.font);
    return needed <= own ? own : needed <= 10 ? 10 : 6 * ceil(needed / 6);
}

Piece piece_root(TextBox *box, Piece body, Piece index, TextStyle style) {
    double inner = body.size.height + body.size.depth, clear = style.display ? 1.48 : 0.5;
    double extent = next_extent(inner + clear + RULE, style);
    double top = body.size.height + clear + fmax(0, extent - RULE - inner - clear) / 2;
    TextSize size = {extent > 10 ? 10.56 : 0.75 * extent + 1.2, top + RULE, extent - RULE - top};
    Piece whole = {0}, surd = piece_rule(box, size);
    box->ink.items[surd.first].kind = INK_SURD;
    double x = fmax(0, index.size.width - 2.7);
    piece_put(box, &whole, index, 2.7, 0.6 * (size.height + RULE - size.depth));
    piece_put(box, &whole, surd, x, 0);
    piece_put(box, &whole, piece_rule(box, (TextSize){body.size.width, RULE, 0}), x + size.width,
              top);
    piece_put(box, &whole, body, x + size.width, 0);
    whole.size.height += RULE;
    return whole;
}

Piece piece_accent(TextBox *box, Piece base, const Accent *accent, TextStyle style) {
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

Piece piece_wide_accent(TextBox *box, Piece base, InkKind kind, TextStyle style) {
    double unit = font_scale(style.font), lift = fmax(0, base.size.height - X_HEIGHT * unit);
    double width = fmin(fmax(base.size.width, 5 * unit), WIDEST_ACCENT);
    Piece sign = piece_rule(box, (TextSize){width, 1.75 * unit, 0});
    box->ink.items[sign.first].kind = kind;
    put_centred(box, &base, sign, fmax(base.size.width, width), lift + 5.4 * unit);
    return base;
}

Piece piece_lined(TextBox *box, Piece body, double gap) {
    Piece whole = {0};
    piece_append(box, &whole, body);
    Piece line = piece_rule(box, (TextSize){body.size.width, RULE / 2, RULE / 2});
    line.size.height = line.size.depth = 1.5 * RULE; // with the blank beyond it
    piece_put(box, &whole, line, 0, gap + (gap > 0 ? body.size.height : -body.size.depth));
    return whole;
}

Piece piece_framed(TextBox *box, Piece body) {
    const double margin = 3 + RULE;
    TextSize size = {body.size.width + 2 * margin, body.size.height + margin,
                     body.size.depth + margin};
    Piece whole = {0};
    piece_put(box, &whole, body, margin, 0);
    for (int far = 0; far < 2; far++) {
        piece_put(box, &whole, piece_rule(box, (TextSize){RULE, size.height, size.depth}),
                  far ? size.width - RULE : 0, 0);
        piece_put(box, &whole, piece_rule(box, (TextSize){size.width, RULE, 0}), 0,
                  far ? size.height - RULE : -size.depth);
    }
    return whole;
}

static double large_bracket_width(int code, double extent) {
    static const double round[] = {4.73, 6.12, 7.5, 8.06, 8.75};
    static const double curly[] = {5.84, 6.67, 7.5, 8.06, 8.89};
    static const double square[] = {4.17, 4.73, 5.28, 5.84, 6.67};
    int step = (int)fmin(fmax(extent / 6 - 2, 0), 4);
    if (code == '|' || code == 0x2016)
        return code == '|' ? 3.34 : 5.56;
    if (code == '/' || code == '\\')
        return 5.8 + 2.4 * step;
    return code == '{' || code == '}'   ? curly[step]
           : code == '[' || code == ']' ? square[step]
                                        : round[step];
}

Piece piece_bracket(TextBox *box, int code, double extent, TextStyle style) {
    Piece whole = {0};
    if (!code) {
        whole.size.width = NULL_BRACKET;
        return whole;
    }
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
    piece_put(box, &whole, glyph, 0, axis - extent / 4);
    return whole;
}

Piece piece_bracketed(TextBox *box, int left, Piece body, int right, TextStyle style) {
    double axis = AXIS * font_scale(style.font);
    double full = 2 * fmax(body.size.height - axis, body.size.depth + axis);
    double extent = fmax(0.901 * full, full - 5);
    Piece opening = piece_bracket(box, left, extent, style);
    Piece whole = between(box, opening, body, piece_bracket(box, right, extent, style));
    whole.kind = ATOM_INNER;
    return whole;
}

// The left edge of each column, and then the right edge of the last plus a gap.
static double *column_edges(Context *ctx, const TableCell *cells, int count, TableShape shape) {
    double *edges = NEW(ctx, double, count + 1);
    for (int c = 0; c < count; c++)
        edges[cells[c].column + 1] =
            fmax(edges[cells[c].column + 1], cells[c].piece.size.width + shape.gap);
    edges[0] = shape.margin;
    for (int column = 0; column < count; column++)
        edges[column + 1] += edges[column];
    return edges;
}

Piece piece_table(TextBox *box, const TableCell *cells, int count, TableShape shape,
                  TextStyle style) {
    double *edges = column_edges(box->tex.ctx, cells, count, shape);
    Piece rows = {0};
    for (int c = 0; c < count;) {
        Piece row = {0};
        row.size = (TextSize){0, shape.height, shape.depth};
        double gap = c > 0 ? shape.row_gap : 0;
        do {
            const double *edge = &edges[cells[c].column];
            double spare = edge[1] - edge[0] - shape.gap - cells[c].piece.size.width;
            piece_put(box, &row, cells[c].piece, edge[0] + spare / 2, 0);
        } while (++c < count && cells[c].column > 0);
        piece_put(box, &rows, row, 0, -rows.size.depth - gap - row.size.height);
    }
    Piece whole = {0};
    piece_put(box, &whole, rows, 0, rows.size.depth / 2 + AXIS * font_scale(style.font));
    whole.size.width = edges[count] - shape.gap + shape.margin;
    mem_free(box->tex.ctx, edges);
    return whole;
}
