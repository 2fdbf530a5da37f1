// What the files behind text_box.h share.
#ifndef HASSE_TEXT_BOX_MODEL_H
#define HASSE_TEXT_BOX_MODEL_H

#include "text/text_box.h"
#include "text/typeset.h"

// pieces.c and formulas.c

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

Piece piece_scripts(TextBox *box, Piece base, Piece raised, Piece lowered, TextStyle style);
Piece piece_fraction(TextBox *box, Piece above, Piece below, TextStyle style);
// `brackets` makes it a binomial coefficient.
Piece piece_stack(TextBox *box, Piece above, Piece below, bool brackets, TextStyle style);
Piece piece_root(TextBox *box, Piece body, Piece index, TextStyle style);
Piece piece_accent(TextBox *box, Piece base, const Accent *accent, TextStyle style);
// `kind` is INK_HAT or INK_TILDE.
Piece piece_wide_accent(TextBox *box, Piece base, InkKind kind, TextStyle style);
// With a line `gap` above it, or below it if `gap` is negative.
Piece piece_lined(TextBox *box, Piece body, double gap);
Piece piece_framed(TextBox *box, Piece body);
// A bracket at least `extent` tall; code zero is the empty one.
Piece piece_bracket(TextBox *box, int code, double extent, TextStyle style);
Piece piece_bracketed(TextBox *box, int left, Piece body, int right, TextStyle style);
Piece piece_table(TextBox *box, const TableCell *cells, int count, TableShape shape,
                  TextStyle style);

// lists.c

typedef enum {
    // Lists of atoms
    FRAME_GROUP,   // up to }
    FRAME_FORMULA, // up to $
    FRAME_INDEX,   // of a root, up to ]
    FRAME_FENCED,  // up to \right
    FRAME_TABLE,   // up to \end
    // Commands of one argument
    FRAME_ARGUMENT, // which stands as it is
    FRAME_RAISED,
    FRAME_LOWERED,
    FRAME_ROOT,
    FRAME_ACCENT,
    FRAME_WIDE_ACCENT,
    FRAME_LINED,
    FRAME_FRAMED,
    FRAME_PHANTOM,
    FRAME_MODULUS,
    // Commands of two
    FRAME_FRACTION,
    FRAME_BINOMIAL,
    FRAME_OVERSET,
    FRAME_UNDERSET,
} FrameKind;

typedef enum { INFIX_NONE, INFIX_OVER, INFIX_ATOP, INFIX_CHOOSE } Infix;

struct TexFrame {
    FrameKind kind;
    TextStyle style; // of what comes next within it
    TextStyle outer; // of the command or group as a whole
    int value;       // a command's AtomKind, accent or gap; a list's left bracket
    int right;       // a table's right bracket
    Piece first;     // argument, or what stood before an infix command

    Piece list;
    int atom_count;
    AtomKind last_kind;
    // The last atom joins the list only once its scripts and its neighbour are known.
    Piece atom, primes, raised, lowered;
    Infix infix;
    int first_cell, column;
    TableShape shape;
};

TexFrame *top_frame(TextBox *box);
// Returns NULL, and opens nothing, past the depth at which TeX gives up.
TexFrame *open_frame(TextBox *box, FrameKind kind, TextStyle style, int value);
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
void start_infix(TextBox *box, Infix infix);

// The files of commands

// Reads the command whose backslash is at *text, and any arguments that are not typeset.
void read_command(TextBox *box, const char **text);
// Sets *first to the command, unless it is set.
void remember_command(TextBox *box, const char **first, TexToken name);
// Adds a character of text or of a formula.
void add_character(TextBox *box, int code);
void open_formula_frame(TextBox *box);

static inline TextStyle current_style(TextBox *box) {
    return top_frame(box)->style;
}

// Going into a formula or out of one resets the font.
TextStyle in_mode(TextStyle style, bool math);

// Each does its kind of command, and says whether `name` was one.
bool try_font_argument(TextBox *box, TexToken name, const char **text);
bool try_declaration(TextBox *box, TexToken name, const char **text);
bool try_construction(TextBox *box, TexToken name, const char **text);
bool try_bracket(TextBox *box, TexToken name, const char **text);
bool try_table(TextBox *box, TexToken name, const char **text);

#endif
