// What the parts of the TikZ emitter share.
#ifndef HASSE_EMIT_TIKZ_FIGURE_H
#define HASSE_EMIT_TIKZ_FIGURE_H

#include "emit/shared.h"
#include "layout/overlays.h"
#include "layout/stroke.h"

typedef struct {
    Writer *out;
    const Document *document;
    const Drawing *drawing;
    TikzWrapper wrapper;
    const char **names; // of the elements' nodes; NULL for an element that gets no name
    double scale;       // below one only where TeX could not hold the figure's true size
    int decimals;
    double steps_per_point;  // a step is one unit in the last decimal
    bool bulk;               // too large for a \draw each segment and a \node each dot
    size_t coordinate_bytes; // that a bulk figure has written
    Stroke stroke;
    const Slides *line_slides; // NULL unless something has `on`
    Slides slides;             // on which what is being written shows
} TikzFigure;

// Past this many elements, only those that stand out get a name.
enum { MAX_TIKZ_NODES = 4096 };

// tikz_names.c
const char **tikz_node_names(Context *ctx, const Document *document, const Drawing *drawing);

// tikz_paths.c
// These write `before` first.
void tikz_write_point(const TikzFigure *figure, const char *before, Point point);
// In em, unless the figure has a fixed size.
void tikz_write_length(const TikzFigure *figure, const char *before, double length);
// A \draw for each segment, or in a bulk figure for each styled one.
void tikz_write_tracks(TikzFigure *figure);
void tikz_write_links(TikzFigure *figure);
void tikz_write_regions(TikzFigure *figure);
// What is written next shows on these slides. Go back to EVERY_SLIDE before a scope begins or ends.
void tikz_show_on(TikzFigure *figure, Slides slides);

// tikz_words.c
// A few sentences as LaTeX, one on each line, with no command but those for special signs.
void write_order_in_words(Writer *out, const Document *document, const Drawing *drawing);

// tikz_bulk.c
// The unstyled segments, and the dots that get no \node, in the output driver's own operators.
void tikz_write_bulk(TikzFigure *figure);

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
