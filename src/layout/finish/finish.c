#include "layout/finish/finish.h"

#include "layout/finish/labels.h"
#include "layout/finish/marks.h"
#include "layout/placed/placed.h"

static void keep_labels(const Labelling *labelling, Drawing *drawing) {
    for (int k = 0; k < labelling->labels.count; k++) {
        const Label *label = &labelling->labels.items[k];
        if (label->role == ROLE_COVER)
            PUSH(labelling->ctx, &drawing->cover_labels, (CoverLabel){label->number, label->box});
        else if (label->role == ROLE_SIDE)
            drawing->side_boxes[label->number] = label->box;
        else if (label->role == ROLE_ELEMENT)
            drawing->boxes[label->number] = label->box;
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
    drawing->rowsep *= fit.scale.y;
    drawing->colsep *= fit.scale.x;
    drawing->bounds = fit.bounds;
    drawing->natural_width = fit.natural_width;
    drawing->fixed_size = fit.fixed_size;
    drawing->dot_radius = dot_radius_at(fit.scale);
    drawing->track_width = track_width_at(fit.scale);
    double nearest = ELEMENT_PITCH.tight * lesser(fit.scale.x, fit.scale.y);
    drawing->decimals = decimals_for(lesser(shortest_step(drawing), nearest));
}

static void make_boxes(Context *ctx, const Problem *problem, Drawing *drawing) {
    int elements = drawing->diagram.element_count;
    drawing->sizes = *problem->sizes;
    if (problem->element_half)
        drawing->boxes = NEW(ctx, Box, elements);
    if (problem->side_half)
        drawing->side_boxes = NEW(ctx, Box, problem->document->side_labels.count);
    if (problem->caption_half)
        drawing->captions = NEW(ctx, Box, problem->placing->rows.count);
    if (problem->element_half || problem->dot_half)
        drawing->node_half = NEW(ctx, Point, elements);
    for (int e = 0; drawing->node_half && e < elements; e++)
        drawing->node_half[e] = node_half(problem, e);
}

void finish_drawing(Context *ctx, const Problem *problem, Drawing *drawing) {
    drawing->labels = problem->labels;
    if (drawing->diagram.node_count == 0) {
        apply_fit(drawing, (Fit){.scale = {1, 1}});
        return;
    }
    int *label_segment = mem_ints(ctx, problem->document->marks.count, NONE);
    mark_covers(ctx, problem, drawing, label_segment);
    make_boxes(ctx, problem, drawing);

    void *scope = mem_enter(ctx);
    Labelling twin, labelling = labelling_new(ctx, problem, drawing, label_segment);
    if (drawing->twin) {
        twin = labelling_new(ctx, problem, drawing->twin, NULL);
        labelling.twin = &twin;
    }
    Fit fit = fit_figure(&labelling);
    keep_labels(&labelling, drawing);
    mem_keep(ctx, scope, drawing->cover_labels.items);
    mem_leave(ctx, scope);

    apply_fit(drawing, fit);
    cut_gaps(ctx, drawing);
    check_drawing(drawing);
    route_links(ctx, problem, drawing);
    drawing->bounds = lay_captions(problem, drawing, 1, drawing->bounds, drawing->captions);
    aim_ellipses(ctx, problem, drawing);
    turn_drawing(problem, drawing);
}
