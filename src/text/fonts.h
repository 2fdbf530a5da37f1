// The sizes of Computer Modern's characters.
#ifndef HASSE_TEXT_FONTS_H
#define HASSE_TEXT_FONTS_H

#include "text/names.h"

// A TeX box at 10pt, with its strut and without padding.
typedef struct {
    double width, height, depth;
} TextSize;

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

typedef struct {
    TextSize size;
    double slant; // how much of the width a subscript may tuck under
} GlyphSize;

GlyphSize glyph_size(int code, Font font, bool in_formula);
// The font's size over 10pt.
double font_scale(Font font);

#endif
