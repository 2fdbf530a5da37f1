// Labels as SVG text.
#ifndef HASSE_EMIT_SVG_LABEL_H
#define HASSE_EMIT_SVG_LABEL_H

#include "geometry/geometry.h"
#include "text/text_box.h"

// Valid in XML, whatever the text holds.
void write_xml_text(Writer *out, const char *text);

// Sets the label in `box` and draws it around `centre`, in the current colour.
void write_svg_label(Writer *out, TextBox *box, Name label, const char *style, Point centre);

#endif
