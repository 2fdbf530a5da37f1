// The sizes of Computer Modern's characters.
#ifndef HASSE_TEXT_FONTS_H
#define HASSE_TEXT_FONTS_H

#include "text/names.h"

// A TeX box at 10pt, with its strut and without padding.
typedef struct {
    double width, height, depth;
} TextSize;

// Every label is set with a strut, so that a, b and g on one level share a baseline.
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

typedef struct {
    TextSize size;
    double slant; // how much of the width a subscript may tuck under
} GlyphSize;

GlyphSize glyph_size(int code, Font font, bool in_formula);
// The font's size over 10pt.
double font_scale(Font font);

// The tables behind these, in hundredths of a point at 10pt.

typedef struct {
    short height, depth;
    short roman, italic, bold, sans; // widths in text
    short math, math_slant;          // of a letter: its width and its italic correction
    short fraktur, calligraphic;     // zero where the alphabet lacks the character
} AsciiSizes;

typedef struct {
    int code;
    short width, height, depth;
} SymbolSize;

const AsciiSizes *ascii_sizes(int code);
// NULL for a character that TeX's fonts lack.
const SymbolSize *symbol_size(int code);

#endif
