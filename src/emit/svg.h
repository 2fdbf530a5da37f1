// What the parts of the SVG emitter share.
#ifndef HASSE_EMIT_SVG_H
#define HASSE_EMIT_SVG_H

#include "emit/shared.h"
#include "text/node_size.h"

// Writes the text with one of the numbers in place of each @.
#define WRITE_NUMBERS(out, decimals, text, ...)                                                    \
    write_with_numbers(out, decimals, text, (const double[]){__VA_ARGS__})
void write_with_numbers(Writer *out, int decimals, const char *text, const double *numbers);
// Valid in XML, whatever the text holds.
void write_xml_text(Writer *out, const char *text);

// Sets the label in `box` and draws it around `centre`, in the current colour. Its lines are
// aligned l, c or r.
void write_svg_label(Writer *out, TextBox *box, Name label, const Style *style, char align,
                     Point centre);

#endif
