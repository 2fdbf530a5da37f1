// Computer Modern's metrics, in hundredths of a point at 10pt.
#ifndef HASSE_TEXT_FONT_TABLES_H
#define HASSE_TEXT_FONT_TABLES_H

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
