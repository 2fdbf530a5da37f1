// Sizes from TeX itself: it sets each label or node, and writes the size to its log.
#include "text/tex_run.h"

#include <stdlib.h>

// What starts each line of sizes in the log.
#define SIZE_LINE "hasse-size "

enum { SCALED_POINTS = 65536 };

// \hassesize logs a box, and \hassereach how far a picture reaches from its origin. A style may
// name keys and colours that only the author's document defines; they are passed over.
static const char MEASURING_MACROS[] =
    "\\newbox\\hassebox\n"
    "\\def\\hassesize{\\wlog{" SIZE_LINE "\\number\\wd\\hassebox\\space\n"
    "  \\number\\ht\\hassebox\\space\\number\\dp\\hassebox}}\n"
    "\\makeatletter\n"
    "\\def\\hassereach{\\wlog{" SIZE_LINE "\\number\\pgf@picminx\\space\n"
    "  \\number\\pgf@picmaxx\\space\\number\\pgf@picminy\\space\\number\\pgf@picmaxy}}\n"
    "\\makeatother\n"
    "\\def\\hasselenient{\\def\\PackageError##1##2##3{}\\def\\pgferror##1{}%\n"
    "  \\tikzset{hasse/ignored/.list={fill, draw, text, color, top color, bottom color,\n"
    "    left color, right color, inner color, outer color, ball color}}}\n"
    "\\tikzset{hasse/ignored/.style={#1/.code=}}\n"
    "\\tikzset{hasse/measured/.style={outer sep=0pt, every label/.append style=overlay,\n"
    "    every pin/.append style=overlay},\n"
    "  hasse/strut/.style={execute at begin node={" STRUT "}}}\n" BEGIN_AT_TEN_POINTS "\n";

void write_measuring_opening(Writer *tex, const TexSetup *setup) {
    write_preamble(tex, setup, "{article}");
    write_text(tex, MEASURING_MACROS);
}

// Without a style a box will do, which is far quicker. It is no macro's argument, so that the label
// is read as in a node.
void write_measured_node(Writer *tex, Name label, const char *options, const char *style) {
    if (!style) {
        write_text(tex, "\\setbox\\hassebox\\hbox{{");
        typeset_label(tex, label);
        write_text(tex, "}}\\hassesize\n");
        return;
    }
    Style node = read_style(options, style);
    if (shape_library(&node))
        write_format(tex, "\\usepgflibrary{%s}", shape_library(&node));
    write_format(tex,
                 "\\setbox\\hassebox\\hbox{\\hasselenient\\begin{tikzpicture}"
                 "\\node[hasse/measured, %s%s, %s, overlay=false] {",
                 label.form == NAME_UNLABELLED ? "" : "hasse/strut, ", options, style);
    typeset_label(tex, label);
    write_text(tex, "};\\hassereach\\end{tikzpicture}}\n");
}

bool read_measured_node(char **log, const char *options, const char *style, NodeSize *size) {
    char *line = strstr(*log, "\n" SIZE_LINE);
    if (!line)
        return false;
    *log = line + strlen("\n" SIZE_LINE);
    double points[4] = {0};
    for (int k = 0; k < (style ? 4 : 3); k++)
        points[k] = (double)strtol(*log, log, 10) / SCALED_POINTS;
    Style node = read_style(options, style);
    *size = node_around(&node, with_strut((TextSize){points[0], points[1], points[2]}));
    if (style) { // of that, only the outline holds
        size->width = 2 * fmax(fmax(-points[0], points[1]), 0.01);
        size->height = 2 * fmax(fmax(-points[2], points[3]), 0.01);
    }
    return true;
}
