#include "layout/finish/finish.h"

#include "layout/finish/fit.h"
#include "layout/finish/gaps.h"
#include "layout/finish/marks.h"
#include "layout/grid/grid.h"

enum { FEWEST_DECIMALS = 2, MOST_DECIMALS = 9, MOST_TWIN_ELEMENTS = 500 };

// The shortest handle or rise spans at least this many steps of the last decimal.
#define STEPS_IN_DETAIL 10.0

// On a grid, the confluent and the straight figure have the same element positions, so that they
// can stand side by side. Each must therefore make room for the labels of the other.
static Labelling *twin_labelling(Context *ctx, Document *document, const LabelSizes *sizes,
                                 const Drawing *drawing) {
    if (drawing->layout == LAYOUT_RANKED || !drawing->boxes ||
        document->poset.count > MOST_TWIN_ELEMENTS)
        return NULL;
    Drawing *twin = NEW(ctx, Drawing, 1);
    *twin = (Drawing){.layout = drawing->layout, .labels = drawing->labels};
    EdgeKind edges = document->settings.edges == EDGES_STRAIGHT ? EDGES_CONFLUENT : EDGES_STRAIGHT;
    if (!grid_diagram(ctx, &document->poset, edges, twin))
        return NULL;
    grid_geometry(ctx, twin);
    Labelling labelling = labelling_new(ctx, document, twin, sizes, NULL);
    return CLONE(ctx, Labelling, &labelling, 1);
}

static void keep_labels(const Labelling *labelling, Drawing *drawing) {
    for (int k = 0; k < labelling->labels.count; k++) {
        const Label *label = &labelling->labels.items[k];
        if (label->kind == LABEL_ON_COVER)
            PUSH(labelling->ctx, &drawing->cover_labels, (CoverLabel){label->mark, label->box});
        else
            drawing->boxes[label->item] = label->box;
    }
}

static double shortest_step(const Drawing *drawing) {
    double shortest = INFINITY;
    for (int s = 0; s < drawing->diagram.segments.count; s++) {
        Path path = segment_path(drawing, s);
        double rise = path_end(path).y - path.points[0].y;
        double lower_handle = path.points[1].y - path.points[0].y;
        double upper_handle = path_end(path).y - path_cubic(path, path.cubics - 1)[2].y;
        shortest = lesser(shortest, lesser(lower_handle > 0 ? lower_handle : rise,
                                           upper_handle > 0 ? upper_handle : rise));
    }
    return shortest;
}

static int decimals_for(double detail) {
    int decimals = 0;
    for (; decimals < MOST_DECIMALS && (decimals < FEWEST_DECIMALS || detail < STEPS_IN_DETAIL);
         decimals++)
        detail *= 10;
    return decimals;
}

static void apply_fit(Drawing *drawing, Fit fit) {
    for (int node = 0; node < drawing->diagram.node_count; node++)
        drawing->places[node] = scaled(drawing->places[node], fit.scale);
    for (int k = 0; k < drawing->points.count; k++)
        drawing->points.items[k] = scaled(drawing->points.items[k], fit.scale);
    drawing->bounds = fit.bounds;
    drawing->fixed_size = fit.fixed_size;
    drawing->dot_radius = dot_radius_at(fit.scale);
    drawing->track_width = track_width_at(fit.scale);
    // Nodes that no segment joins stand some ten points apart before they are scaled.
    drawing->decimals =
        decimals_for(lesser(shortest_step(drawing), 10 * lesser(fit.scale.x, fit.scale.y)));
}

bool finish_drawing(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    if (drawing->diagram.node_count == 0) {
        apply_fit(drawing, (Fit){.scale = {1, 1}});
        return true;
    }
    int *label_segment = mem_ints(ctx, document->marks.count, NONE);
    if (!mark_covers(ctx, document, drawing, label_segment))
        return false;
    if (sizes->elements && drawing->labels != LABELS_NONE)
        drawing->boxes = NEW(ctx, Box, drawing->diagram.element_count);
    RESERVE(ctx, &drawing->cover_labels, document->marks.count);

    Labelling *twin = twin_labelling(ctx, document, sizes, drawing);
    void *scope = mem_enter(ctx);
    Labelling labelling = labelling_new(ctx, document, drawing, sizes, label_segment);
    labelling.twin = twin;
    Fit fit = fit_figure(&labelling, &document->settings);
    keep_labels(&labelling, drawing);
    mem_leave(ctx, scope);

    apply_fit(drawing, fit);
    cut_gaps(ctx, drawing);
    return true;
}
