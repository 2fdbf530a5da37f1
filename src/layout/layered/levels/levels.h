// The first phase: which nodes and segments a figure has at least, and on which rows they stand.
#ifndef HASSE_LAYOUT_LAYERED_LEVELS_LEVELS_H
#define HASSE_LAYOUT_LAYERED_LEVELS_LEVELS_H

#include "layout/layered/levels/layers.h"
#include "layout/problem.h"

typedef struct {
    Levels levels;
    Embedding embedding; // with the junctions of the parts, and no others
    Layers layers;       // no part crosses itself
} Levelled;

// Returns false past MAX_SEGMENTS.
bool assign_to_rows(Context *ctx, const Problem *problem, Levelled *levelled);

#endif
