// The height of each row.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_HEIGHTS_H
#define HASSE_LAYOUT_LAYERED_PLACES_HEIGHTS_H

#include "layout/layered/places/spacing.h"

// Sets frame->y. Gaps grow with the labels and with how far their links run sideways, are equal
// where that costs little, and close up in a figure that would outgrow the page.
void set_heights(Frame *frame);

#endif
