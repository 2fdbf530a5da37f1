// How large TikZ makes a node, from its text and its options.
#ifndef HASSE_TEXT_NODE_SIZE_H
#define HASSE_TEXT_NODE_SIZE_H

#include "text/style.h"

// The options that a node has before any of the author's, as far as they decide its size. Those in
// em grow with its `node font`.
#define LABEL_OPTIONS "inner sep=0.2em"
#define SIDE_LABEL_OPTIONS "inner sep=1pt, scale=0.8"
#define DOT_OPTIONS "circle, inner sep=0pt, minimum size=0.36em"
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

NodeSize node_around(const Style *node, TextSize text);
// Errs large.
NodeSize estimate_node(TextBox *box, Name label, const char *options, const char *style);

// lines.c

// Whether the label has a place for a break: a space, or a - _ or / within a word. Of a label that
// has lines already this errs toward yes.
bool can_break(Name label);
// Breaks each line that is plain text into as few as keep within `width`, of about equal length.
Name break_evenly(TextBox *box, Name label, const char *style, double width);
// The lines that TeX is likely to make of plain text within the style's text width.
Name break_paragraph(TextBox *box, Name label, const Style *style);
// The size of one line among several: they stand a baseline's distance apart, or more.
TextSize line_size(TextBox *box, Name line, const Style *style);
// Of any label, as estimate_size has it of a single line.
TextSize lines_size(TextBox *box, Name label, const Style *style);

#endif
