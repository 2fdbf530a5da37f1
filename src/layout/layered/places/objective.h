// What makes a figure look tidy, as terms for the solver.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_OBJECTIVE_H
#define HASSE_LAYOUT_LAYERED_PLACES_OBJECTIVE_H

#include "layout/layered/places/solver.h"
#include "layout/layered/places/spacing.h"

// Short links; segments of one cubic; nodes centred over their neighbours; upright chains;
// parallelograms; even spacing. `variable` numbers the vertices. If `settled`, the frame holds an
// earlier answer, and what is nearly upright in it is wished quite so.
void add_wishes(const Frame *frame, const int *variable, bool settled, Problem *problem);

#endif
