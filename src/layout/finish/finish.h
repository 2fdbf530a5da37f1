// The stages that every layout goes through: marks on covers, labels, size and gaps.
#ifndef HASSE_LAYOUT_FINISH_FINISH_H
#define HASSE_LAYOUT_FINISH_FINISH_H

#include "layout/problem.h"

// Completes a drawing that has its diagram, places and paths.
void finish_drawing(Context *ctx, const Problem *problem, Drawing *drawing);

// Underpasses, by which a reader tells a crossing from a junction. For a drawing at its final size.
void cut_gaps(Context *ctx, Drawing *drawing);
// Fills in `boxes` for the rows with captions, beside the `ink` of a drawing whose heights are to
// be multiplied by `stretch`. Returns the ink with them.
Box lay_captions(const Problem *problem, const Drawing *drawing, double stretch, Box ink,
                 Box *boxes);
// Whether those of different levels can then stand in one line.
bool captions_have_room(const Problem *problem, const Drawing *drawing, double stretch);
void aim_ellipses(Context *ctx, const Problem *problem, Drawing *drawing);
void turn_drawing(const Problem *problem, Drawing *drawing);

#endif
