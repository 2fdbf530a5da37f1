// The groups that are open, and the commands that wait for arguments, on one stack.
#ifndef HASSE_TEXT_LISTS_H
#define HASSE_TEXT_LISTS_H

#include "text/formulas.h"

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

// A box that may be missing.
typedef struct {
    Piece piece;
    bool present;
} OptionalPiece;

struct TexFrame {
    FrameKind kind;
    TextStyle style;     // of what comes next within it
    TextStyle outer;     // of the command or group as a whole
    int value;           // a command's AtomKind, accent or gap; a list's left bracket
    int right;           // a table's right bracket
    OptionalPiece first; // argument, or what stood before an infix command

    Piece list;
    int atom_count;
    AtomKind last_kind;
    // The last atom joins the list only once its scripts and its neighbour are known.
    OptionalPiece atom, primes, raised, lowered;
    Infix infix;
    int first_cell, column;
    TableShape shape;
};

TexFrame *top_frame(TextBox *box);
// Returns NULL, and opens nothing, past the depth at which TeX gives up.
TexFrame *open_frame(TextBox *box, FrameKind kind, TextStyle style);
// Closes the innermost list of this kind and all that is open within it, if there is one; but only
// a } closes a group. `bracket` is for \right.
void close_list(TextBox *box, FrameKind kind, int bracket);
// Closes all, and returns the label.
Piece close_all(TextBox *box);

// Gives the piece to the command that waits for it, or to the innermost list.
void add_atom(TextBox *box, Piece atom);
void add_space(TextBox *box, double width);
void add_prime(TextBox *box);
void end_cell(TextBox *box, bool ends_row);
void start_infix(TextBox *box, Infix infix);

#endif
