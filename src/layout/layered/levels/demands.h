// The author's placing, as the layered engine takes it: pins count by their order alone.
#ifndef HASSE_LAYOUT_LAYERED_LEVELS_DEMANDS_H
#define HASSE_LAYOUT_LAYERED_LEVELS_DEMANDS_H

#include "document/document.h"
#include "layout/layered/levels/rows.h"

// The elements that are pinned along one axis, in rising order. Equals have the same turn.
Alignment pinned_in_order(Context *ctx, const Placing *placing, bool along_x);
// For each element, the first of those that must have its x, or its level.
int *aligned_elements(Context *ctx, const Placing *placing, int count, bool same_x);
bool is_acyclic(Context *ctx, int count, const EdgeVector *edges);
// Levels on which rows are level, pins rise in their order, and no column has two elements.
Levels demanded_levels(Context *ctx, const Placing *placing, const Diagram *covers);

#endif
