// Products of chains, drawn as the textbooks draw them: all edges of one factor are parallel.
#ifndef HASSE_LAYOUT_ADDITIVE_ADDITIVE_H
#define HASSE_LAYOUT_ADDITIVE_ADDITIVE_H

#include "layout/layered/order/crossings.h"

// If the diagram is the covers of a product of two to four chains, orders its rows and returns
// each element's x in units that keep a level's elements at least 1 apart; else NULL. Parallel
// edges would cost the Boolean lattice of rank four its symmetry, so it gets NULL.
double *product_columns(Search *search, Layers *layers);

#endif
