// Pieces of a formula, put together by the rules of Appendix G of The TeXbook.
#ifndef HASSE_TEXT_FORMULAS_H
#define HASSE_TEXT_FORMULAS_H

#include "text/text_box.h"
#include "text/typeset_symbols.h"

typedef struct {
    Font font;
    bool math, display;
} TextStyle;

// A box with its baseline's left end at the origin. It owns ink[first] .. ink[end - 1].
// A zeroed piece is empty.
typedef struct {
    TextSize size;
    int first, end;
    AtomKind kind;
    double slant;
    bool single; // one character, whose scripts do not follow its height
    bool limits; // its scripts stand above and below it
} Piece;

struct TableCell {
    Piece piece;
    int column;
};

typedef struct {
    double gap, margin;   // between the columns, and beside the outer ones
    double height, depth; // the least of a row
    double row_gap;
} TableShape;

// The style of a script, and of a fraction's parts.
TextStyle script_style(TextStyle style);
TextStyle fraction_style(TextStyle style);

Piece piece_glyph(TextBox *box, int code, TextStyle style);
Piece piece_rule(TextBox *box, TextSize size);
// Moves `part` to (x, y) and makes it part of `whole`.
void piece_put(TextBox *box, Piece *whole, Piece part, double x, double y);
// Makes `part` the end of `whole`.
void piece_append(TextBox *box, Piece *whole, Piece part);
// Turns what was set in `style` into what its fraction_style would have given, roughly.
void piece_shrink(TextBox *box, Piece *piece, TextStyle style);

// A script is NULL where there is none.
Piece piece_scripts(TextBox *box, Piece base, const Piece *raised, const Piece *lowered,
                    TextStyle style);
Piece piece_fraction(TextBox *box, Piece above, Piece below, TextStyle style);
// `brackets` makes it a binomial coefficient.
Piece piece_stack(TextBox *box, Piece above, Piece below, bool brackets, TextStyle style);
Piece piece_root(TextBox *box, Piece body, const Piece *index, TextStyle style);
Piece piece_accent(TextBox *box, Piece base, const Accent *accent, TextStyle style);
// With a line `gap` above it, or below it if `gap` is negative.
Piece piece_lined(TextBox *box, Piece body, double gap);
Piece piece_framed(TextBox *box, Piece body);
// A bracket at least `extent` tall; code zero is the empty one.
Piece piece_bracket(TextBox *box, int code, double extent, TextStyle style);
Piece piece_bracketed(TextBox *box, int left, Piece body, int right, TextStyle style);
Piece piece_table(TextBox *box, const TableCell *cells, int count, TableShape shape,
                  TextStyle style);

#endif
