// A model of how TeX sets a label: its size, and where each of its characters stands.
//
// reader.c walks the TeX, commands.c knows the macros, lists.c keeps the open groups on a stack and
// spaces their atoms, formulas.c builds fractions, roots and the like, and fonts.c sizes the
// glyphs.
#ifndef HASSE_TEXT_TEXT_BOX_H
#define HASSE_TEXT_TEXT_BOX_H

#include "base/vector.h"
#include "base/writer.h"
#include "text/fonts.h"

typedef enum { INK_GLYPH, INK_RULE, INK_SURD } InkKind;

// Something that fills the cell of `size` at (x, y), the left end of its baseline. The y axis
// points up.
typedef struct {
    InkKind kind;
    double x, y;
    TextSize size;
    int code, accent; // of a glyph; the accent is a combining character or zero
    Font font;
    double stretch; // in height, of a large bracket; else one
} LabelInk;

typedef VECTOR(LabelInk) LabelInkVector;

typedef struct TexFrame TexFrame;
typedef struct TableCell TableCell;

typedef struct {
    TextSize size;
    LabelInkVector ink;
    // Kept from one label to the next to spare the allocations.
    Writer tex;
    VECTOR(TexFrame) frames;
    VECTOR(TableCell) cells;
} TextBox;

TextBox text_box_new(Context *ctx);
void text_box_free(TextBox *box);
// Replaces the box's contents. Of the TikZ options in `style`, which may be NULL, `font` counts.
void text_box_set(TextBox *box, Name label, const char *style);
// Sets the label, and returns a size that errs large.
TextSize estimate_size(TextBox *box, Name label, const char *style);

#endif
