// What the search for vectors goes by: a cost, in crossings, of straight lines between grid points.
// Unlike the score, it is quick enough to be asked many thousand times.
#ifndef HASSE_LAYOUT_ADDITIVE_JUDGE_H
#define HASSE_LAYOUT_ADDITIVE_JUDGE_H

#include "layout/additive/basis.h"
#include "layout/additive/spacing.h"

typedef struct {
    int *x, *y; // of each element, on the grid
    double cost;
    bool symmetric;
    int crossings;
    int flaws; // elements on one spot, or on a line that is not theirs
} Sketch;

typedef struct {
    int x, y, run, rise; // from its lower end
    Edge ends;
} Line;

typedef struct {
    const Skeleton *skeleton;
    const Spacing *spacing;
    const Footprint *footprints; // of each element
    double flaw_cost;
    int64_t work; // in pairs compared
    // The elements and the lines from the bottom up, kept because they seldom change.
    int *rising;
    Line *lines;
    int *seen, round; // for counting different values
} Judge;

Judge judge_new(Context *ctx, const Skeleton *skeleton, const Spacing *spacing,
                const Footprint *footprints);
// Fills in the sketch's cost and what follows it, or returns false once the cost passes `most`.
bool judge_sketch(Judge *judge, Sketch *sketch, double most);

#endif
