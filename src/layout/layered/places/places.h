// The third phase: the height of each row, and the place of each vertex along it.
#ifndef HASSE_LAYOUT_LAYERED_PLACES_PLACES_H
#define HASSE_LAYOUT_LAYERED_PLACES_PLACES_H

#include "layout/layered/levels/layers.h"
#include "layout/problem.h"

typedef struct {
    double *x;        // for each vertex
    double *y;        // for each row
    Box *label;       // for each vertex: where its label is expected, from its centre; or zeros
    bool labels_move; // beside their dots they have other places to go, and need not be avoided
    double rowsep, colsep; // as in a Drawing
} Places;

// Straight lines from vertex to vertex keep clear of the other nodes and their labels. The layers
// change where components go on shelves, and where a line would have to loop round a column.
Places place_vertices(Context *ctx, const Problem *problem, Layers *layers);
// Asserts that the rows rise, and that the nodes of each stand in their order.
void check_places(const Layers *layers, const Places *places);

static inline Point vertex_point(const Layers *layers, const Places *places, int vertex) {
    return (Point){places->x[vertex], places->y[layers->row[vertex]]};
}

#endif
