// The phases that a drawing goes through once its engine has made it, in their order.
#ifndef HASSE_LAYOUT_PHASES_H
#define HASSE_LAYOUT_PHASES_H

#include "layout/clash.h"

// Why a drawing would show a wrong order.
typedef struct {
    Edge pair;          // two nodes without room for both, or the ends of a track
    int blocker;        // the node that it cannot get past, or NONE
    const Route *route; // whose points it cannot rise through, or NULL
} Obstruction;

// --- wire/: the junctions and lines that the author asks for. A line that is new has no path.

// They come first among the junctions, as they are numbered in the document. Returns false if the
// order is too large for that.
bool add_written_junctions(Drawing *drawing);
// Takes out the junctions of hasse's own that the pins have left no room, or that marks have left
// no use. Then adds the lines of the covers that need their own, the level covers and the links.
// Returns false if too many covers need one, or if one would still show before its slide.
bool complete_lines(Drawing *drawing);
// The covers whose marks would mislead the reader on these tracks, and those with a route but no
// segment of their own. It needs no paths.
EdgeVector covers_in_need(const Drawing *drawing);
// Where no cover is in need: fills in drawing->styled, and the owners of the covers' labels.
void mark_covers(Drawing *drawing);

// --- route/: paths for the lines that have none, and for those that a pinned node is in the way of

bool route_lines(Drawing *drawing, Obstruction *obstruction);

// --- label/: their positions depend on the drawing's geometry alone, and never change that

// Fills in drawing->labels, with no positions yet, and no owners for those of lines and regions.
void collect_labels(Drawing *drawing);
// Gives each region's label the member and the way, out of the region, where it has most room.
void attach_region_labels(Drawing *drawing);
// Settles whether the labels of lines stand beside them or on them. Unless the drawing `may_move`,
// they stand beside only if all have room there.
void choose_sides(Drawing *drawing, bool may_move);
// Gives each label its best position, and returns the finder that it used. If `hopeful`, a good
// position that lacks a little room beats a poor one that has it.
ClashFinder place_labels(Drawing *drawing, bool hopeful);
// Likewise after the drawing has moved, but each keeps its position.
ClashFinder keep_positions(Drawing *drawing);
// Labels that still lack room will rather lack it elsewhere. Returns whether there are any.
bool note_futile_positions(ClashFinder *finder);
// Puts the captions in the margin beside this ink, and returns the ink with them.
Box place_captions(Drawing *drawing, Box ink, double stretch);

// --- space/: moves nodes and bends for what the engines do not plan

// Puts the pinned nodes on their pins, with the others round them. Lines that this would bend out
// of shape lose their paths.
bool move_onto_pins(Drawing *drawing, Obstruction *obstruction);
// Moves the drawing as little as it takes for every node and label to have room, and for all to
// keep within the page. It leaves the labels in their positions, and notes the flaws.
void make_room(Drawing *drawing);
// The same by scaling alone, to a size of at most `most`.
void scale_for_room(Drawing *drawing, Point most);
// Of an element or of a written junction, loose or exact.
bool has_pins_along(const Document *document, int axis);
// Whether exact pins and steps leave no element free to move.
bool is_rigid(const Problem *problem);

// --- finish/ and region/: for the drawing that has won

// Around all the ink but that of the captions.
Box ink_bounds(const Drawing *drawing);
// Scales the drawing to the author's width and height, or one of dots to the page.
void fit_drawing(Drawing *drawing);
// Fills in drawing->shapes. Warns of a region that cannot be kept off the other elements, since
// they touch its own.
void outline_regions(Drawing *drawing);
// For labels that stand on their lines, and underpasses, by which a reader tells a crossing from a
// junction.
void cut_gaps(Drawing *drawing);
void aim_ellipses(Drawing *drawing);
void turn_drawing(Drawing *drawing);

// The first that has the element, or NULL.
const Alignment *alignment_of(const Alignment *lines, int count, int element);
void report_obstruction(Context *ctx, const Problem *problem, Obstruction obstruction);
void report_too_many_segments(Context *ctx, const Problem *problem);
// Of the covers that were in need, those that the drawing has given a line.
void note_own_lines(const Drawing *drawing, EdgeVector covers);
// What the fitted drawing lacks, and how far it passes its size.
void report_flaws(const Drawing *drawing);

#endif
