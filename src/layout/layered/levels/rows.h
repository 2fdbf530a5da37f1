// The row on which each node stands.
#ifndef HASSE_LAYOUT_LAYERED_LEVELS_ROWS_H
#define HASSE_LAYOUT_LAYERED_LEVELS_ROWS_H

#include "confluent/diagram.h"

typedef struct {
    int *whole;    // for each element: its rank, where its component has ranks
    int *halves;   // twice as fine, so that the short side of a pentagon can stand halfway
    bool *fixed;   // for each element: its component has ranks
    bool ranked;   // all have
    bool may_pack; // junctions may share the rows of elements, if that saves much height
} Levels;

#define HALF_LEVEL 0.5

typedef struct {
    int count;
    int *of;       // for each node
    double *share; // for each row but the last: the way up to the next, in level gaps
} Rows;

// From a diagram whose junctions, if it has any, count for no level. Only the covers are sure to
// give a rank function.
Levels element_levels(Context *ctx, const Diagram *diagram);
Rows assign_rows(Context *ctx, const Diagram *diagram, const Levels *levels);
// For a search: with `spare` empty levels below and above, and a row for junctions over each
// element that is `under_cut`. *is_level tells which rows are levels.
Rows spacious_rows(Context *ctx, const Diagram *diagram, const Levels *levels, int spare,
                   const bool *under_cut, bool **is_level);
// One row for each of the nodes' heights.
Rows rows_in_use(Context *ctx, const Diagram *diagram, const int *height);

#endif
