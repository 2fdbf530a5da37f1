// The common TikZ styles, as far as an SVG preview shows them.
#ifndef HASSE_EMIT_SVG_PAINT_H
#define HASSE_EMIT_SVG_PAINT_H

#include "base/writer.h"

// A colour is 0xRRGGBB, or one of these.
enum { NO_COLOUR = -1, CURRENT_COLOUR = -2 };

typedef struct {
    int colour, stroke, fill, text;
    double width, opacity;
    double dash, gap; // zero for a solid line; a dash of zero with a gap is a dot
    double least_size, corner;
    bool round;
} Paint;

// `paint` changed by the options of `style`, which may be NULL. Unknown options are passed over.
Paint styled_paint(Paint paint, const char *style);

// Each of these writes attributes, with a space before each.
void write_svg_number(Writer *out, const char *attribute, double value, int decimals);
void write_svg_colour(Writer *out, const char *attribute, int colour, const Paint *paint);
// The fill and the pen.
void write_svg_paint(Writer *out, const Paint *paint);

#endif
