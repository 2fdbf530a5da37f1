// Whether routes keep clear of each other and of nodes.
#ifndef HASSE_LAYOUT_LAYERED_ROUTES_CONFLICTS_H
#define HASSE_LAYOUT_LAYERED_ROUTES_CONFLICTS_H

#include "layout/layered/routes/spline.h"

// Between two tracks, along a row.
#define TRACK_MARGIN 2.5

// From the one that needs no action to the worst.
typedef enum { WELL_APART, TOO_CLOSE, CROSSING } Nearness;

// How near `left` comes to `right` between two heights that both span. Routes that share a junction
// are meant to merge; those that share an element should leave it at an angle.
Nearness nearness(const Route *left, const Route *right, double from, double to);
// Whether the route, between two heights, comes too near a node or into its label.
bool grazes_node(const Frame *frame, const Route *route, double from, double to, int node,
                 bool with_label);

#endif
