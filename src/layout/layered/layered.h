// The ranked layout: equal ranks stand level, and junctions stand between the levels.
#ifndef HASSE_LAYOUT_LAYERED_LAYERED_H
#define HASSE_LAYOUT_LAYERED_LAYERED_H

#include "document/label_sizes.h"
#include "layout/drawing.h"

// For an order of any dimension that is not empty. Sets the drawing's diagram, places, paths and
// `may_cross`, with room for the labels, which it does not place. Returns false, with nothing
// reported, past MAX_SEGMENTS.
bool layout_ranked(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing);

#endif
