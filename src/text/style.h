// What a list of TikZ options says of a node or a line, and how large that makes a node.
#ifndef HASSE_TEXT_STYLE_H
#define HASSE_TEXT_STYLE_H

#include "base/suggest.h"
#include "text/text_box.h"

enum { MOST_DASHES = 8 };

// Which ends of a line have an arrow tip.
typedef struct {
    bool tail, head;
} Tipped;

// One side of an arrow tip, from its point on: how far back and how far aside each corner lies, in
// units that grow with the line's width. The line ends at the last corner of one that is filled.
typedef struct {
    const char *name;
    double corners[3][2];
    bool filled;
} TipShape;

typedef struct NodeShape NodeShape;

// What is modelled of an option: its bearing on a node's size, and all that it draws.
typedef enum { GRASP_NONE, GRASP_SIZE, GRASP_LOOK, GRASP_ALL } Grasp;

// Its tokens point into the text that was read. Lengths are in points.
struct Style {
    int colour, stroke, fill, text;
    int core;          // between the two halves of a double line
    double line_width; // negative if it is not given
    double core_width;
    double stroke_opacity, fill_opacity, text_opacity; // the last is negative if it is not given
    double dashes[MOST_DASHES]; // on and off in turn; a dash of zero is a dot
    int dash_count;
    double corner;   // its radius; infinite for round ends
    bool has_arrows; // such as -> or stealth-stealth, which give the tips
    Tipped tips;
    const TipShape *tail, *head, *usual_tip; // the first two are NULL for the third
    TexToken node_font, font;                // declarations, which TeX reads in this order

    const NodeShape *shape;
    double x_sep, y_sep, least_width, least_height;
    double text_width; // or zero
    char align;        // of the lines within that width: l, c or r
    double scale, degrees, aspect, sides;
    // The last option of each kind, or empty.
    TexToken unsized; // it may change a node's size in a way that is not known
    TexToken unshown; // not all that it does to the picture is in the fields above
};

typedef struct {
    TexToken whole, key, value;
    const char *end; // at its comma, if it has one
} StyleOption;

// Moves *text past one option and its comma.
StyleOption read_style_option(const char **text);
// hasse's own options and then the author's. Either may be NULL.
Style read_style(const char *options, const char *style);
// The same, with the box's macros expanded.
Style read_style_in(const TextBox *box, const char *options, const char *style);
Font style_font(const Style *style);
// As the style, which may be NULL, changes them.
Tipped style_tips(Tipped tips, const char *style);
// Why a style whose braces balance still cannot stand between TikZ's brackets, or NULL if it can.
const char *style_fault(const char *style);

// The known word that one slip would turn into the option's unknown key or colour, or NULL.
const char *style_slip(Context *ctx, StyleOption option, char **word);

// colours.c

// As xcolor reads red, red!50!blue!20 and rgb,255:red,30;blue,90. Anything else is UNKNOWN_COLOUR.
int colour_named(TexToken name);
// The option of xcolor that a name needs, or an empty text.
const char *colour_option(TexToken name);
void offer_colours(Suggestion *suggestion);

// node_size.c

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

// NULL if the shape is not known.
const NodeShape *shape_named(TexToken name);
void offer_shapes(Suggestion *suggestion);
// The PGF library that defines the node's shape, or NULL if it needs none.
const char *shape_library(const Style *node);
Grasp shape_grasp(const NodeShape *shape);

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
