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
} Ink;

typedef VECTOR(Ink) InkVector;

typedef struct Frame Frame;
typedef struct Cell Cell;

typedef struct {
    TextSize size;
    InkVector ink;
    // Kept from one label to the next to spare the allocations.
    Writer tex;
    VECTOR(Frame) frames;
    VECTOR(Cell) cells;
} TextBox;

TextBox text_box_new(Context *ctx);
void text_box_free(TextBox *box);
// Replaces the box's contents. Of the TikZ options in `style`, which may be NULL, `font` counts.
void text_box_set(TextBox *box, Name label, const char *style);

#endif
