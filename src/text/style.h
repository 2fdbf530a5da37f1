// What a list of TikZ options says of a node or a line. All that hasse knows of a style is read
// here.
#ifndef HASSE_TEXT_STYLE_H
#define HASSE_TEXT_STYLE_H

#include "text/text_box.h"

enum { NO_COLOUR = -1, CURRENT_COLOUR = -2, UNKNOWN_COLOUR = -3 };

typedef struct {
    int rgb;          // 0xRRGGBB, NO_COLOUR or CURRENT_COLOUR; a stand-in if the name is not known
    TexToken written; // for TikZ; empty if the style names none
} Colour;

// Which ends of a line have an arrow tip.
typedef struct {
    bool tail, head;
} Tipped;

typedef struct NodeShape NodeShape;

// Its tokens point into the text that was read. Lengths are in points.
struct Style {
    Colour colour, stroke, fill, text;
    double line_width; // negative if it is not given
    double opacity;
    double dash, gap; // zero for a solid line; a dash of zero with a gap is a dot
    double corner;    // its radius; infinite for round ends
    bool has_arrows;  // such as -> or stealth-stealth, which give the tips
    Tipped tips;
    TexToken node_font, font; // declarations, which TeX reads in this order

    const NodeShape *shape;
    double x_sep, y_sep, least_width, least_height;
    double text_width; // or zero
    char align;        // of the lines within that width: l, c or r
    double scale, degrees, aspect;
    int sides;
    TexToken unmodelled; // an option that may change a node's size in a way that is not known
};

typedef struct {
    TexToken whole, key, value;
    const char *end; // at its comma, if it has one
} StyleOption;

// Moves *text past one option and its comma.
StyleOption read_style_option(const char **text);
// hasse's own options and then the author's. Either may be NULL.
Style read_style(const char *options, const char *style);
Font style_font(const Style *style);
// As the style, which may be NULL, changes them.
Tipped style_tips(Tipped tips, const char *style);
// Why a style whose braces balance still cannot stand between TikZ's brackets, or NULL if it can.
const char *style_fault(const char *style);

// colours.c: as xcolor reads red, red!50 and red!50!blue!20. Anything else is UNKNOWN_COLOUR.
int colour_named(TexToken name);

// node_size.c

// NULL if the shape is not known.
const NodeShape *shape_named(TexToken name);
// The PGF library that defines the node's shape, or NULL if it needs none.
const char *shape_library(const Style *node);
// Whether the shape grows by angles and ratios of its own, which are not modelled.
bool shape_is_rough(const Style *node);

#endif
