// Which junctions and lines a drawing has, where the author asks for others than its engine chose.
// A line that is new has no path.
#ifndef HASSE_LAYOUT_WIRE_WIRE_H
#define HASSE_LAYOUT_WIRE_WIRE_H

#include "layout/problem.h"

// They come first among the junctions, as they are numbered in the document. Returns false if the
// order is too large for that.
bool add_written_junctions(Context *ctx, const Problem *problem, Drawing *drawing);
// Takes out the junctions of hasse's own that the pins have left no room, or that marks have left
// no use. Then adds the lines of the covers that need their own, the level covers and the links.
// Returns false if too many covers need one, or if one would still show before its slide.
bool complete_lines(Context *ctx, const Problem *problem, Drawing *drawing);

// marks.c

// The covers whose marks would mislead the reader on these tracks, and those with a route but no
// segment of their own. It needs no paths.
EdgeVector covers_in_need(Context *ctx, const Problem *problem, const Drawing *drawing);
// Where no cover is in need: fills in drawing->styled, and the owners of the covers' labels.
void mark_covers(Context *ctx, const Problem *problem, Drawing *drawing);

#endif
