// How large TikZ makes a node, from its text and its options.
#ifndef HASSE_TEXT_NODE_SIZE_H
#define HASSE_TEXT_NODE_SIZE_H

#include "text/text_box.h"

// The options that a node has before any of the author's, as far as they decide its size.
#define LABEL_OPTIONS "inner sep=2pt"
#define SIDE_LABEL_OPTIONS "inner sep=1pt, scale=0.8"
#define DOT_OPTIONS "circle, inner sep=0pt, minimum size=3.6pt"
#define PLAIN_DOT 3.6 // the size that those give
#define ELLIPSIS_OPTIONS "circle, inner sep=0pt"

typedef enum { OUTLINE_RECTANGLE, OUTLINE_ELLIPSE, OUTLINE_DIAMOND, OUTLINE_POLYGON } Outline;

// The box around a node, centred on it, and the border that fills the box. A shape that is none of
// the outlines counts as the one that is most like it.
typedef struct {
    double width, height;
    Outline outline;
    int sides; // of a polygon, which stands on one of them
} NodeSize;

typedef struct NodeShape NodeShape;

typedef struct {
    const NodeShape *shape;
    double x_sep, y_sep, least_width, least_height;
    double text_width; // or zero
    char align;        // of the lines within that width: l, c or r
    double scale, degrees, aspect;
    int sides;
} NodeStyle;

// Options that change no size are passed over. `style` may be NULL.
NodeStyle read_node_style(const char *options, const char *style);
// The PGF library that defines the shape, or NULL if it needs none.
const char *shape_library(const NodeStyle *node);
NodeSize node_around(const NodeStyle *node, TextSize text);
// Errs large.
NodeSize estimate_node(TextBox *box, Name label, const char *options, const char *style);

// lines.c

// Whether the label has a place for a break: a space, or a - _ or / within a word. Of a label that
// has lines already this errs toward yes.
bool can_break(Name label);
// Breaks each line that is plain text into as few as keep within `width`.
Name break_lines(TextBox *box, Name label, const char *style, double width);
// The same into lines of about equal length.
Name break_evenly(TextBox *box, Name label, const char *style, double width);
// The size of one line among several: they stand a baseline's distance apart, or more.
TextSize line_size(TextBox *box, Name line, const char *style);
// Of any label, as estimate_size has it of a single line.
TextSize estimate_lines(TextBox *box, Name label, const char *style);

#endif
