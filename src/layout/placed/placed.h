// What is done to an engine's drawing by geometry alone, for what the author has asked: pins, lines
// of their own for marked covers, and links. All three draw their lines with route.h.
#ifndef HASSE_LAYOUT_PLACED_PLACED_H
#define HASSE_LAYOUT_PLACED_PLACED_H

#include "layout/problem.h"

// Why a drawing cannot be had: two nodes overlap, or a segment cannot get past a node.
typedef struct {
    Edge pair;
    int blocker; // NONE for an overlap
} Obstruction;

// The steps below leave segments without a path, for mend_tracks to route. None of them changes an
// array that its drawing came with, so a drawing may be copied by assignment.

// Appends to drawing->points the path, or none, of the segment after those that have theirs.
void set_next_path(Context *ctx, Drawing *drawing, int segment, Path path);
// Gives each of the covers a segment of its own. Takes out the junctions that then no longer pay,
// and those in `dropped`.
void rewire(Context *ctx, Poset *poset, Drawing *drawing, EdgeVector covers, IntVector dropped);
// Routes the segments without a path. Unless `labelled` is NULL, also those that run into a node,
// or into a label that is placed in that drawing.
bool mend_tracks(Context *ctx, const Problem *problem, Drawing *drawing, const Drawing *labelled,
                 Obstruction *obstruction);
// Rewires and mends until every mark can be shown.
bool give_own_lines(Context *ctx, const Problem *problem, Drawing *drawing,
                    Obstruction *obstruction);

// The same places, with a straight line for each cover, whatever is in its way.
Drawing with_plain_lines(Context *ctx, const Drawing *drawing, const EdgeVector *covers);

bool is_fully_pinned(const Problem *problem);
// Whether some pins count in a step that the author has set.
bool has_exact_step(const Problem *problem);
// How far the pins agree with a drawing, but for its size.
typedef enum { LIKENESS_NONE, LIKENESS_SOME, LIKENESS_NUDGED, LIKENESS_SAME } Likeness;
Likeness likeness_to_pins(Context *ctx, const Problem *problem, const Drawing *drawing);
// The steps in which the pins would have the drawing's own size, or else those that are set.
Point natural_steps(Context *ctx, const Problem *problem, const Drawing *drawing);
// Adds the drawing, moved and mended, to the candidates, or else fills in the obstruction.
void move_onto_pins(Context *ctx, const Problem *problem, const Drawing *source,
                    Candidates *candidates, Obstruction *obstruction);

// The author's width and height, upright and infinite where not given. The figure under the links
// may have been limited to less.
Point given_size(const Problem *problem);
// For a drawing at its final size, with its labels placed.
void route_links(Context *ctx, const Problem *problem, Drawing *drawing);

void report_obstruction(Context *ctx, const Problem *problem, Obstruction obstruction);
// Of the covers that were in need, those that the drawing has given a line.
void note_own_lines(Context *ctx, const Problem *problem, const Drawing *drawing,
                    EdgeVector covers);
void warn_of_cramped_links(Context *ctx, const Problem *problem, const Drawing *drawing);

#endif
