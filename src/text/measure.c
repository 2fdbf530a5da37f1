// Label sizes from TeX itself: it sets each label in a box, and writes the size to its log.
#include "text/tex_run.h"

#include "text/tokens.h"
#include "text/typeset.h"
#include <stdlib.h>
#include <string.h>

// What starts each line of sizes in the log.
#define SIZE_LINE "hasse-size "

enum { SCALED_POINTS = 65536 };

void write_measuring_opening(Writer *tex, const TexSetup *setup) {
    write_format(tex, "\\documentclass{%s}\n", setup->class_name ? setup->class_name : "article");
    write_text(tex, setup->preamble ? setup->preamble : DEFAULT_PREAMBLE "\n");
    write_text(tex, "\\usepackage{tikz}\n"
                    "\\newbox\\hassebox\n"
                    "\\def\\hassesize{\\wlog{" SIZE_LINE "\\number\\wd\\hassebox\\space\n"
                    "  \\number\\ht\\hassebox\\space\\number\\dp\\hassebox}}\n"
                    "\\begin{document}\\fontsize{10}{12}\\selectfont\n");
}

// The label is boxed without being a macro's argument, so that it is read as in a TikZ node.
void write_measured_label(Writer *tex, Name label, const char *style) {
    write_text(tex, "\\setbox\\hassebox\\hbox{{");
    write_style_font(tex, style);
    typeset_label(tex, label);
    write_text(tex, "}}\\hassesize\n");
}

static double read_scaled_points(char **text) {
    long length = strtol(*text, text, 10);
    return length > 0 ? (double)length / SCALED_POINTS : 0;
}

bool read_measured_size(char **log, TextSize *size) {
    char *line = strstr(*log, "\n" SIZE_LINE);
    if (!line)
        return false;
    *log = line + strlen("\n" SIZE_LINE);
    size->width = read_scaled_points(log);
    size->height = read_scaled_points(log);
    size->depth = read_scaled_points(log);
    *size = with_strut(*size);
    return true;
}
