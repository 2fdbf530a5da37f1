// Regions that share an element get different levels, and the outline of a higher level runs
// farther out. So outlines stay apart, and a region that contains another is drawn round it.
#ifndef HASSE_LAYOUT_REGION_NESTING_H
#define HASSE_LAYOUT_REGION_NESTING_H

#include "document/document.h"
#include "geometry/geometry.h"
#include "layout/tuning.h"

typedef struct {
    int *rising; // the regions, from the smallest
    int *level;  // of each region
    int depth;
    int *at[REGION_LEVELS]; // for each element: its region on that level, or NONE
} Nesting;

Nesting nest_regions(Context *ctx, const Document *document);

// An outline keeps this far from the cores of its nodes. A core is a box less REGION_INSET.
static inline double level_radius(int level) {
    return REGION_RADIUS + REGION_STEP * level;
}

static inline Point core_half(Box box, double unit) {
    return (Point){greater(box_size(box).x / 2 - unit * REGION_INSET, 0),
                   greater(box_size(box).y / 2 - unit * REGION_INSET, 0)};
}

// How far an outline runs beyond a box.
static inline double outline_margin(int level, Box box) {
    return level_radius(level) - lesser(lesser(box_size(box).x, box_size(box).y) / 2, REGION_INSET);
}

// Padding shrinks with a figure, and does not grow with it.
static inline double region_unit(Point scale) {
    return lesser(lesser(scale.x, scale.y), 1);
}

// What the regions of one element that lack the other, or NONE, take up beyond its box.
double parting_margin(const Nesting *nesting, int element, int other, Box box);

#endif
