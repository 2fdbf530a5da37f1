// Glyphs and rules, and how pieces are joined.
#include "text/box_model.h"

#include "base/numbers.h"
#include <math.h>

TextStyle script_style(TextStyle style) {
    style.font.level = min_int(style.font.level + 1, 2);
    style.display = false;
    return style;
}

TextStyle fraction_style(TextStyle style) {
    return style.display ? (TextStyle){style.font, style.math, false, style.colour}
                         : script_style(style);
}

static Piece piece_of(TextBox *box, LabelInk ink) {
    ink.colour = current_style(box).colour;
    PUSH(box->tex.ctx, &box->ink, ink);
    return (Piece){.size = ink.size, .first = box->ink.count - 1, .end = box->ink.count};
}

Piece piece_glyph(TextBox *box, int code, TextStyle style) {
    GlyphSize glyph = glyph_size(code, style.font, style.math);
    Piece piece =
        piece_of(box, (LabelInk){INK_GLYPH, 0, 0, glyph.size, code, .font = style.font, 1});
    box->ink.items[piece.first].size.width -= glyph.slant;
    piece.slant = glyph.slant;
    piece.single = true;
    return piece;
}

Piece piece_rule(TextBox *box, TextSize size) {
    return piece_of(box, (LabelInk){.kind = INK_RULE, .size = size});
}

void piece_put(TextBox *box, Piece *whole, Piece part, double x, double y) {
    for (int i = part.first; i < part.end; i++) {
        box->ink.items[i].x += x;
        box->ink.items[i].y += y;
    }
    if (part.first < part.end) {
        whole->first = whole->first < whole->end ? min_int(whole->first, part.first) : part.first;
        whole->end = max_int(whole->end, part.end);
    }
    whole->size.width = fmax(whole->size.width, x + part.size.width);
    whole->size.height = fmax(whole->size.height, part.size.height + y);
    whole->size.depth = fmax(whole->size.depth, part.size.depth - y);
}

void piece_append(TextBox *box, Piece *whole, Piece part) {
    piece_put(box, whole, part, whole->size.width, 0);
}

static TextSize shrunk(TextSize size) {
    return (TextSize){size.width * 0.85, size.height * 0.75, size.depth * 0.75};
}

void piece_shrink(TextBox *box, Piece *piece, TextStyle style) {
    if (style.display || style.font.level == 2)
        return;
    piece->size = shrunk(piece->size);
    for (LabelInk *ink = box->ink.items + piece->first; ink < box->ink.items + piece->end; ink++) {
        TextSize place = shrunk((TextSize){ink->x, ink->y, 0});
        ink->x = place.width;
        ink->y = place.height;
        ink->size = shrunk(ink->size);
        ink->font.scale *= 0.75;
    }
}
