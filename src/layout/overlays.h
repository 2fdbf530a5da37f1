// On which slides the parts of a figure show.
#ifndef HASSE_LAYOUT_OVERLAYS_H
#define HASSE_LAYOUT_OVERLAYS_H

#include "layout/drawing.h"
#include "text/slides.h"

// Of a cover or a link: its own, if both its ends show.
Slides slides_between(const Document *document, Edge ends, const char *on);
// Of a region or a caption: its own, if one of its members shows.
Slides slides_around(const Document *document, IntVector members, const char *on);
// For each line; NULL if all always shows. A segment shows when a cover does whose track it is on.
Slides *line_slides(Context *ctx, const Document *document, const Drawing *drawing);
// The marks whose covers have a whole track on a slide where they are not to show.
IntVector marks_shown_early(Context *ctx, const Document *document, const Drawing *drawing);

#endif
