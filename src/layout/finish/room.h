// Enlarging a drawing until its labels have room.
#ifndef HASSE_LAYOUT_FINISH_ROOM_H
#define HASSE_LAYOUT_FINISH_ROOM_H

#include "layout/finish/labels.h"

// Raises *scale, by as little area as a short search can find and to `limit` at most, to where the
// labels have a flawless arrangement, and leaves them in it. Returns false, with *scale as it was
// and the labels in no arrangement, if it finds no such scale.
bool find_room(Labelling *labelling, Scale limit, Scale *scale);

#endif
