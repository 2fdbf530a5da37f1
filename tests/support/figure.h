// A figure as read back from its JSON, upright and with the curves flattened. None of the
// compiler's curve arithmetic is used on it, so that a fault there cannot hide itself.
#ifndef HASSE_TESTS_FIGURE_H
#define HASSE_TESTS_FIGURE_H

#include "base/graph.h"
#include "geometry/geometry.h"

enum { FLAT_STEPS = 32 }; // straight pieces for one cubic

typedef struct {
    const char *name; // NULL for a junction
    Point place;
    bool labelled;
    Box box;
    bool has_side[4]; // a label right of it on the page, above, left and below
    Box side_box[4];
} FigureNode;

typedef struct {
    double bottom, top;
} Heights;

typedef struct {
    Edge ends;
    PointVector controls, line;
    Box extent;
    VECTOR(Heights) gaps;
    bool level;
} FigureSegment;

typedef struct {
    IntVector members;
    VECTOR(FigureSegment) loops;
    bool labelled;
    Box box;
} FigureRegion;

typedef struct {
    VECTOR(FigureRegion) regions;
    VECTOR(FigureNode) nodes;
    VECTOR(FigureSegment) segments;
    VECTOR(FigureSegment) links; // which need not rise; their gaps are not read
    VECTOR(Box) cover_labels, link_labels, captions;
    int direction; // 0 to 3: up, down, right, left
    Box bounds;
    double dot_radius;
} Figure;

// False if the text is not JSON of the documented shape.
bool figure_read(Context *ctx, const char *json, Figure *figure);

#endif
