// What the parts of the SVG emitter share.
#ifndef HASSE_EMIT_SVG_H
#define HASSE_EMIT_SVG_H

#include "emit/shared.h"
#include "text/node_size.h"

// With a space before it.
void write_svg_number(Writer *out, const char *attribute, double value, int decimals);
// Valid in XML, whatever the text holds.
void write_xml_text(Writer *out, const char *text);

typedef struct {
    Name text;
    const Style *style;
    char align;     // of its lines: l, c or r
    double degrees; // by which it is turned, besides what the style says
} SvgLabel;

// Sets the label in `box` and draws it around `centre`, in the current colour.
void write_svg_label(Writer *out, TextBox *box, SvgLabel label, Point centre);

#endif
