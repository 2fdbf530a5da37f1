// What the files behind text_box.h share.
#ifndef HASSE_TEXT_BOX_MODEL_H
#define HASSE_TEXT_BOX_MODEL_H

#include "text/style.h"

typedef struct {
    Font font;
    bool math, display;
    int colour;
} TextStyle;

// A box with its baseline's left end at the origin. It owns ink[first] .. ink[end - 1].
// A zeroed piece is empty.
typedef struct {
    TextSize size;
    int first, end;
    AtomKind kind;
    double slant;
    bool single;  // one character, whose scripts do not follow its height
    bool present; // in a frame: the script, argument or atom was given
    bool limits;  // its scripts stand above and below it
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

// What a command makes of its last argument, and of its frame's first.
typedef Piece PieceBuilder(TextBox *box, const TexFrame *command, Piece last);

enum { FRACTION_BARRED, FRACTION_BARE, FRACTION_BINOMIAL };

// How something is set, given the style around it.
typedef enum { AS_IS, AS_SCRIPT, AS_FRACTION_PART, AS_TEXT, AS_MATH } StyleChange;

typedef enum {
    // Lists of atoms
    FRAME_GROUP,   // up to }
    FRAME_FORMULA, // up to $
    FRAME_INDEX,   // of a root, up to ]
    FRAME_FENCED,  // up to \right
    FRAME_TABLE,   // up to \end
    // Commands that wait for arguments
    FRAME_RAISED,
    FRAME_LOWERED,
    FRAME_UNARY,
    FRAME_BINARY,
} FrameKind;

struct TexFrame {
    FrameKind kind;
    TextStyle style;     // of what comes next within it
    TextStyle outer;     // of the command or group as a whole
    PieceBuilder *build; // of a command, or of the \over in a list
    double value;        // for the builder
    Piece first;         // argument, or what stood before the \over

    Piece list;
    int atom_count;
    AtomKind last_kind;
    // The last atom joins the list only once its scripts and its neighbour are known.
    Piece atom, primes, raised, lowered;
    int left, right; // its brackets
    int first_cell, column;
    TableShape shape;
};

static inline TexFrame *top_frame(TextBox *box) {
    return &box->frames.items[box->frames.count - 1];
}

static inline TextStyle current_style(TextBox *box) {
    return top_frame(box)->style;
}

// pieces.c and formulas.c

Piece piece_glyph(TextBox *box, int code, TextStyle style);
// Moves `part` to (x, y) and makes it part of `whole`.
void piece_put(TextBox *box, Piece *whole, Piece part, double x, double y);
// The same for a new whole, and for a new rule or other ink that is no glyph.
Piece piece_moved(TextBox *box, Piece part, double x, double y);
void put_ink(TextBox *box, Piece *whole, InkKind kind, TextSize size, double x, double y);
void piece_append(TextBox *box, Piece *whole, Piece part);
void append_letters(TextBox *box, Piece *whole, TexToken letters, TextStyle style);
// Makes it roughly what it would have been in a script.
void piece_shrink(TextBox *box, Piece *piece);

Piece piece_scripts(TextBox *box, Piece base, Piece raised, Piece lowered, TextStyle style);
// A bracket at least `extent` tall; code zero is the empty one.
Piece piece_bracket(TextBox *box, int code, double extent, TextStyle style);
Piece piece_bracketed(TextBox *box, int left, Piece body, int right, TextStyle style);
Piece piece_table(TextBox *box, const TexFrame *table);
PieceBuilder build_argument, build_overset, build_fraction, build_root, build_accent,
    build_wide_accent, build_lined, build_framed, build_phantom, build_modulus;

// lists.c

TexFrame *open_frame(TextBox *box, FrameKind kind, TextStyle style);
// Closes the innermost list of this kind and all that is open within it, if there is one; but only
// a } closes a group. `bracket` is for \right.
void close_list(TextBox *box, FrameKind kind, int bracket);
// Closes all, and returns the label.
Piece close_all(TextBox *box);

// Gives the piece to the command that waits for it, or to the innermost list.
void add_atom(TextBox *box, Piece atom);
void add_space(TextBox *box, double width);
// `again` is for one that follows another.
void add_prime(TextBox *box, bool again);
void end_cell(TextBox *box, bool ends_row);
void start_infix(TextBox *box, PieceBuilder *build, double value);

// reader.c, commands.c and font_commands.c

// Adds a character of text or of a formula.
void add_character(TextBox *box, int code);
// Opens a formula, or closes the one that is open.
void switch_formula(TextBox *box, bool opens);
// Reads the command at box->at, and any arguments that are not typeset.
void read_command(TextBox *box);
TextStyle changed_style(TextStyle style, StyleChange change);
// Does the command that is being read if it sets a font, and says whether it does.
bool try_font_command(TextBox *box);

#endif
