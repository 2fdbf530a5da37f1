// A model of how TeX sets a label: its size, and where each of its characters stands.
//
// reader.c walks the TeX, commands.c knows the macros, lists.c keeps the open groups on a stack and
// spaces their atoms, formulas.c builds fractions, roots and the like, and fonts.c sizes the
// glyphs.
#ifndef HASSE_TEXT_TEXT_BOX_H
#define HASSE_TEXT_TEXT_BOX_H

#include "text/typeset.h"

// A TeX box at 10pt, with its strut and without padding.
typedef struct {
    double width, height, depth;
} TextSize;

// Every label is set with a strut, so that a, b and g on one level share a baseline.
#define STRUT "\\rule[-0.2em]{0pt}{0.9em}"
TextSize with_strut(TextSize size);

typedef enum {
    FACE_ROMAN,
    FACE_SANS,
    FACE_MONO,
    FACE_MATH, // italic letters, upright digits
    FACE_CALLIGRAPHIC,
    FACE_FRAKTUR,
    FACE_BLACKBOARD,
} Face;

typedef struct {
    Face face;
    bool bold, italic;
    int level;    // 0, 1 in a script, 2 in a script of a script
    double scale; // from \large and its kin
} Font;

#define PLAIN_FONT ((Font){.scale = 1})

typedef struct {
    TextSize size;
    double slant; // how much of the width a subscript may tuck under
} GlyphSize;

GlyphSize glyph_size(int code, Font font, bool in_formula);
// The font's size over 10pt.
double font_scale(Font font);
// Its em, in points.
double font_quad(Font font);
// Moves *text past a length, and returns it in points, with the em and ex of `font`.
// A number without a unit counts `bare` points each.
double read_length(const char **text, Font font, double bare);
// The font that declarations such as \Large\bfseries make of `font`.
Font declared_font(Font font, TexToken declarations);

// A colour is 0xRRGGBB, or one of the first three.
enum { NO_COLOUR = -1, CURRENT_COLOUR = -2, UNKNOWN_COLOUR = -3, WHITE = 0xFFFFFF };

typedef enum { INK_GLYPH, INK_RULE, INK_SURD, INK_HAT, INK_TILDE } InkKind;

// Something that fills the cell of `size` at (x, y), the left end of its baseline. The y axis
// points up.
typedef struct {
    InkKind kind;
    double x, y;
    TextSize size;
    int code, accent; // of a glyph; the accent is a combining character or zero
    Font font;
    double stretch; // in height, of a large bracket; else one
    int colour;
} LabelInk;

typedef VECTOR(LabelInk) LabelInkVector;

typedef struct Style Style;
typedef struct TexFrame TexFrame;
typedef struct TableCell TableCell;

typedef struct {
    TextSize size;
    LabelInkVector ink;
    Macros macros;
    // These are of all labels so far. The first two are commands, with their backslash.
    const char *unknown; // the first that the model did not know, or NULL
    const char *unshown; // the first that it did not know or did not draw as TeX does, or NULL
    const char *fault;   // something that TeX would refuse, or NULL
    bool overfull;       // something was wider than its text width
    const char *at;      // what is still to be read
    TexToken name;       // of the command that is being read
    // Kept from one label to the next to spare the allocations.
    Writer tex;
    VECTOR(TexFrame) frames;
    VECTOR(TableCell) cells;
} TextBox;

TextBox text_box_new(Context *ctx);
// Replaces the box's contents with one line, in the style's fonts.
void text_box_set(TextBox *box, Name label, const Style *style);
// Sets the label, and returns a size that errs large.
TextSize estimate_size(TextBox *box, Name label, const Style *style);

#endif
