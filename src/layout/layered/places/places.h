// Where each vertex stands along its row.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_PLACES_H
#define HASSE_LAYOUT_LAYERED_PLACES_PLACES_H

#include "layout/layered/places/spacing.h"

// These set frame->x and frame->y, closing up a figure that would be wider than the text.
void place_vertices(Frame *frame);
// One more round of that, after the order or the heights have changed. If `settled`, what is
// nearly upright is made quite so. Returns the width.
double improve_places(Frame *frame, bool settled);
// For a diagram without bends, whose places are given in units of the distance between neighbours.
void place_on_columns(Frame *frame, const double *columns);
// For a diagram whose segments were not cut into links: every row centred.
void place_in_rows(Frame *frame);

#endif
