// What the parts of the SVG emitter share.
#ifndef HASSE_EMIT_SVG_H
#define HASSE_EMIT_SVG_H

#include "emit/shared.h"
#include "text/text_box.h"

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

// Valid in XML, whatever the text holds.
void write_xml_text(Writer *out, const char *text);

// Sets the label in `box` and draws it around `centre`, in the current colour.
void write_svg_label(Writer *out, TextBox *box, Name label, const char *style, Point centre);

#endif
