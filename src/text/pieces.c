// Glyphs and rules, and how pieces are joined.
#include "text/box_model.h"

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

void append_letters(TextBox *box, Piece *whole, TexToken letters, TextStyle style) {
    for (size_t i = 0; i < letters.length; i++)
        piece_append(box, whole, piece_glyph(box, letters.text[i] & 127, style));
}

void put_ink(TextBox *box, Piece *whole, InkKind kind, TextSize size, double x, double y) {
    piece_put(box, whole, piece_of(box, (LabelInk){kind, .size = size}), x, y);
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

Piece piece_moved(TextBox *box, Piece part, double x, double y) {
    Piece whole = {0};
    piece_put(box, &whole, part, x, y);
    return whole;
}

static TextSize shrunk(TextSize size) {
    return (TextSize){size.width * 0.85, size.height * 0.75, size.depth * 0.75};
}

void piece_shrink(TextBox *box, Piece *piece) {
    piece->size = shrunk(piece->size);
    for (LabelInk *ink = box->ink.items + piece->first; ink < box->ink.items + piece->end; ink++) {
        ink->x *= 0.85;
        ink->y *= 0.75;
        ink->size = shrunk(ink->size);
        ink->font.scale *= 0.75;
    }
}
