// Left and right, where the picture does not care.
#ifndef HASSE_LAYOUT_LAYERED_ORDER_TIE_BREAK_H
#define HASSE_LAYOUT_LAYERED_ORDER_TIE_BREAK_H

#include "layout/layered/order/crossings.h"

// Among the orders that give the same picture or its mirror image, takes the one in which the
// elements that were mentioned first stand furthest left.
void follow_first_mention(Search *search, Layers *layers);

#endif
