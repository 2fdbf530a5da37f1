// The size of a figure: room for its labels, and the width and height that it must keep within.
#ifndef HASSE_LAYOUT_FINISH_FIT_H
#define HASSE_LAYOUT_FINISH_FIT_H

#include "layout/finish/labels.h"

// The text block of LaTeX's article class at 10pt.
#define PAGE_WIDTH 345.0
#define PAGE_HEIGHT 550.0

typedef struct {
    Scale scale;
    bool fixed_size;
    Box bounds; // of the ink at that scale
} Fit;

// Leaves the labels in their arrangement for the scale, and warns if they collide or stick out.
Fit fit_figure(Labelling *labelling, const Settings *settings);

#endif
