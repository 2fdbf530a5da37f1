// What the parts of the TikZ emitter share.
#ifndef HASSE_EMIT_TIKZ_FIGURE_H
#define HASSE_EMIT_TIKZ_FIGURE_H

#include "emit/shared.h"

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    TikzWrapper wrapper;
    const char **names;        // of the elements' nodes; NULL for an element that gets no name
    const Slides *line_slides; // NULL unless something has `on`
    double scale;              // below one only where TeX could not hold the figure's true size
    int decimals;
    bool bulk;               // too large for a \draw each segment and a \node each dot
    double steps_per_point;  // in a bulk figure; a step is one unit in the last decimal
    size_t coordinate_bytes; // that a bulk figure has written
    Stroke stroke;
    Slides slides; // on which what is being written shows
} TikzFigure;

// Past this many elements, only those that stand out get a name.
enum { MAX_TIKZ_NODES = 4096 };

const char **tikz_node_names(Context *ctx, const Document *document, const Drawing *drawing);
// A few sentences as LaTeX, one on each line, with no command but those for special signs.
void write_order_in_words(Writer *out, const Document *document, const Drawing *drawing);
// The unstyled segments, and the dots that get no \node, in the output driver's own operators.
void tikz_write_bulk(TikzFigure *figure);

// tikz_paths.c
void tikz_write_point(const TikzFigure *figure, const char *before, Point point);
// In em, unless the figure has a fixed size.
const char *tikz_length(const TikzFigure *figure, double length);
// What is written next shows on these slides. Go back to EVERY_SLIDE before a scope begins or ends.
void tikz_show_on(TikzFigure *figure, Slides slides);
// A \draw for each link and segment; in a bulk figure only for each link and styled segment.
void tikz_write_lines(TikzFigure *figure);
void tikz_write_regions(TikzFigure *figure);

// To follow other options. The style may be NULL.
static inline const char *after_comma(const TikzFigure *figure, const char *style) {
    return style ? format_text(figure->out->ctx, ", %s", style) : "";
}

// The farthest that the figure reaches from the origin along an axis.
static inline double tikz_reach(const Drawing *drawing) {
    Box box = drawing->bounds;
    return fmax(fmax(-box.left, box.right), fmax(-box.bottom, box.top));
}

static inline bool stands_out(const Document *document, const Drawing *drawing, int element) {
    return has_label(drawing, element) || has_style(document, element) ||
           is_ellipsis(document, element) || document->elements[element].on;
}

static inline bool tikz_has_own_node(const TikzFigure *figure, int element) {
    return !figure->bulk || stands_out(figure->document, figure->drawing, element);
}

static inline Slides tikz_line_slides(const TikzFigure *figure, int line) {
    return figure->line_slides ? figure->line_slides[line] : EVERY_SLIDE;
}

#endif
