// The last steps, for the drawing that has won: its size, its gaps, and its turn onto the page.
#ifndef HASSE_LAYOUT_FINISH_FINISH_H
#define HASSE_LAYOUT_FINISH_FINISH_H

#include "layout/clash.h"

// Scales the drawing to the author's width and height, or one of dots to the page.
void fit_drawing(Context *ctx, const Problem *problem, Drawing *drawing);
// Fills in drawing->shapes, with the help of region/. Warns of a region that cannot be kept off the
// other elements, since they touch its own.
void outline_regions(Context *ctx, const Problem *problem, Drawing *drawing);
// For labels that stand on their lines, and underpasses, by which a reader tells a crossing from a
// junction.
void cut_gaps(Context *ctx, const Document *document, Drawing *drawing);
void aim_ellipses(Context *ctx, const Problem *problem, Drawing *drawing);
void turn_drawing(const Problem *problem, Drawing *drawing);

// messages.c

// The first that has the element, or NULL.
const Alignment *alignment_of(const Alignment *lines, int count, int element);

// Why a drawing would show a wrong order.
typedef struct {
    Edge pair;          // two nodes without room for both, or the ends of a track
    int blocker;        // the node that it cannot get past, or NONE
    const Route *route; // whose points it cannot rise through, or NULL
} Obstruction;

void report_obstruction(Context *ctx, const Problem *problem, Obstruction obstruction);
void report_too_many_segments(Context *ctx, const Problem *problem);
// Of the covers that were in need, those that the drawing has given a line.
void note_own_lines(Context *ctx, const Problem *problem, const Drawing *drawing,
                    EdgeVector covers);
// What the fitted drawing lacks, and how far it passes its size.
void report_flaws(Context *ctx, const Problem *problem, const Drawing *drawing, Flaws flaws);

#endif
