// The geometry of a layered diagram while it is being worked out, and the room that things need.
#ifndef HASSE_LAYOUT_RANKED_FRAME_H
#define HASSE_LAYOUT_RANKED_FRAME_H

#include "layout/drawing.h"
#include "layout/metrics.h"
#include "layout/ranked/layers.h"

// The text block that a figure tries to stay within.
#define TEXT_WIDTH 345.0
#define TEXT_HEIGHT 550.0
// Between a node's centre and a track that is not its own, and between a label and such a track.
#define NODE_CLEARANCE 5.6
#define LABEL_CLEARANCE 0.8

typedef struct {
    double half_width, half_height; // of a label that is the node; zero for a dot or a junction
    double slot;   // half the width kept free for it: alike along a row, for even spacing
    double beside; // the width of a label that has to go to one side of the dot
    double over;   // the height of a label that can go above or below the dot
} Extent;

typedef struct {
    Context *ctx;
    const Layers *layers;
    bool planar;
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
    double *
        demand; // for each row but the last: the least height that the gap above has shown it needs
} Frame;

Frame new_frame(Context *ctx, const Layers *layers, bool planar, const TextSize *sizes,
                LabelMode labels);
// The least distance from one vertex to another that stands right of it in its row.
double separation(const Frame *frame, int left, int right);

static inline Point vertex_point(const Frame *frame, int vertex) {
    return (Point){frame->x[vertex], frame->y[frame->layers->row[vertex]]};
}

static inline double by_looseness(const Frame *frame, double tight, double comfortable) {
    return tight + (comfortable - tight) * frame->looseness;
}

#endif
