// Which segments are left to the styles of their covers.
#ifndef HASSE_EMIT_STYLED_H
#define HASSE_EMIT_STYLED_H

#include "layout/drawing.h"

// Ask about the segments in the order of their numbers; `cursor` starts at zero.
static inline bool segment_is_styled(const Drawing *drawing, int segment, int *cursor) {
    while (*cursor < drawing->styled.count && drawing->styled.items[*cursor].segment < segment)
        ++*cursor;
    return *cursor < drawing->styled.count && drawing->styled.items[*cursor].segment == segment;
}

#endif
