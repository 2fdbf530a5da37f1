// The least distances along each row.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_CONSTRAINTS_H
#define HASSE_LAYOUT_LAYERED_PLACES_CONSTRAINTS_H

#include "layout/layered/places/spacing.h"

typedef struct {
    int left, right;
    double least;
} Spacer;

// Sorted by the place of `right`.
typedef VECTOR(Spacer) Spacers;

// Within components only. Two segments that cross anyway are left free to do so on either side of
// a row, since that lets both be straight.
Spacers list_spacers(const Frame *frame);
// Moves vertices apart, as much to the left as to the right, until every spacer fits.
void enforce_spacers(Frame *frame, const Spacers *spacers);
// Sets the components side by side, from x = 0 on; returns the width of them all.
double line_up_components(Frame *frame);

#endif
