// What the parts of the SVG emitter share.
#ifndef HASSE_EMIT_SVG_H
#define HASSE_EMIT_SVG_H

#include "emit/shared.h"
#include "text/node_size.h"

// A colour is 0xRRGGBB, or one of these.
enum { NO_COLOUR = -1, CURRENT_COLOUR = -2 };

typedef struct {
    int colour, stroke, fill, text;
    double width, opacity;
    double dash, gap; // zero for a solid line; a dash of zero with a gap is a dot
    double corner;    // its radius; infinite for round ends
} Paint;

// `paint` changed by the options of `style`, which may be NULL. Unknown options are passed over.
Paint styled_paint(Paint paint, const char *style);

// Each of these writes attributes, with a space before each.
void write_svg_number(Writer *out, const char *attribute, double value, int decimals);
void write_svg_colour(Writer *out, const char *attribute, int colour, const Paint *paint);
// The fill and the pen.
void write_svg_paint(Writer *out, const Paint *paint);

// Valid in XML, whatever the text holds.
void write_xml_text(Writer *out, const char *text);

typedef struct {
    Name text;
    const char *options, *style; // as in DocumentLabel
    char align;                  // of its lines: l, c or r
    double degrees;              // by which it is turned, besides what the style says
} SvgLabel;

// Sets the label in `box` and draws it around `centre`, in the current colour.
void write_svg_label(Writer *out, TextBox *box, SvgLabel label, Point centre);

#endif
