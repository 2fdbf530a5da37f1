// Planning for the labels above and below nodes. finish/ chooses their places.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_SIDE_LABELS_H
#define HASSE_LAYOUT_LAYERED_PLACES_SIDE_LABELS_H

#include "layout/layered/places/placer.h"

// Widens the room of their nodes.
void expect_side_labels(const Problem *problem, const Layers *layers, Room *room);
// The height that they need of the gap above a row, with the vertices where they are now.
double side_label_gap(const Placer *placer, int row);

#endif
