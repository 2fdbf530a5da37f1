// The geometry of a layered diagram while it is being worked out, and the room that things need.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_SPACING_H
#define HASSE_LAYOUT_LAYERED_PLACES_SPACING_H

#include "document/label_sizes.h"
#include "layout/drawing.h"
#include "layout/layered/levels/layers.h"

// A figure tries to stay within the text block of an article, with a little to spare.
#define TEXT_WIDTH 340.0
#define TEXT_HEIGHT 550.0
// Between a node's centre and a track that is not its own, and between a label and such a track.
#define NODE_CLEARANCE 5.6
#define LABEL_CLEARANCE 0.8

typedef struct {
    Box label;   // where the label is expected, from the node's centre; all zeros without one
    bool aside;  // the label goes left or right of a dot, between the tracks above and below
    double slot; // half the width kept free for the node: alike along a row, for even spacing
} Extent;

typedef struct {
    Context *ctx;
    const Layers *layers;
    LabelMode labels;
    bool planar;
    bool parallel;      // the columns make edges parallel, as long as all gaps are equal
    bool straight;      // the author asked for straight edges
    bool dense;         // so many tracks cross that tidy rows count for more than tidy fans
    Extent *extent;     // for each vertex
    double *row_extent; // half the height of each row's tallest label
    bool *symmetric;    // for each component
    int *image;         // each vertex's mirror image
    double looseness;   // from 1, comfortable, down to 0, as tight as can still be read
    double firmness;    // from 1 down: how much width may be spent on tidiness
    double *x;          // for each vertex
    double *y;          // for each row
    double *demand;     // for the gap above each row: the height that routing has found it to need
} Frame;

Frame new_frame(Context *ctx, const Layers *layers, bool planar, const TextSize *sizes,
                LabelMode labels);
// From one element to the next, where their labels take up `room` of the way.
double element_pitch(const Frame *frame, double room);
// The least distance from one vertex to another that stands right of it in its row.
double separation(const Frame *frame, int left, int right);

static inline Point vertex_point(const Frame *frame, int vertex) {
    return (Point){frame->x[vertex], frame->y[frame->layers->row[vertex]]};
}

static inline double by_looseness(const Frame *frame, double tight, double comfortable) {
    return tight + (comfortable - tight) * frame->looseness;
}

#endif
