// The size of a figure. Only its distances are scaled, since labels keep their size.
#include "layout/phases.h"

enum { SCALE_STEPS = 48 }; // of a bisection, down to rounding

#define FIT_SLACK 0.02 // kept free inside a limit, for rounding

typedef struct {
    Box lines, elements; // around the lines, and around the elements' centres
} Extent;

static Extent extent_of(const Drawing *drawing) {
    Box lines = drawing->twin ? line_bounds(drawing->twin) : EMPTY_BOX;
    return (Extent){box_union(line_bounds(drawing), lines), element_span(drawing)};
}

static Box scaled_box(Box box, double factor, double margin) {
    return (Box){box.left * factor - margin, box.bottom * factor - margin,
                 box.right * factor + margin, box.top * factor + margin};
}

// How far an outline may come to run beyond a label.
static double outline_room(const Drawing *drawing, const Label *label) {
    const Nesting *nesting = &drawing->problem->nesting;
    if (stands_by_line(label))
        return drawing->region_reach;
    bool is_free = label->role == ROLE_REGION && nesting->depth == 1;
    return is_free ? 0 : parting_margin(nesting, label->owner, NONE, label->box);
}

// If the drawing were scaled, and the labels kept their offsets from their owners.
static Box ink_at(const Drawing *drawing, Extent extent, double factor) {
    Point scale = point_times(drawing->scale, factor);
    double edge = ink_at_scale(TRACK_WIDTH, FINER_TRACKS_BELOW, scale) / 2;
    double radius = ink_at_scale(DOT_RADIUS, FINER_DOTS_BELOW, scale) + edge;
    Box ink = box_union(scaled_box(extent.lines, factor, edge),
                        scaled_box(extent.elements, factor, radius));
    double unit = drawing->shapes.count > 0 ? 0 : region_unit(scale);
    ink = box_padded(ink, unit * drawing->region_reach);
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        if (!label->is_node && label->position == NONE)
            continue;
        Point owner =
            stands_by_line(label) ? box_centre(label->box) : drawing->places[label->owner];
        double room = unit * outline_room(drawing, label);
        Box box = box_padded(label->box, room > 0 ? room + SPARE_ROOM : 0);
        ink = box_union(ink, box_moved(box, point_times(owner, factor - 1)));
    }
    for (int k = 0; k < drawing->shapes.count; k++)
        ink = box_union(ink, box_padded(drawing->shapes.items[k].bounds, edge));
    return ink;
}

Box ink_bounds(const Drawing *drawing) {
    return ink_at(drawing, extent_of(drawing), 1);
}

// If the labels alone are too large for the room, the lines at least are fitted.
static Point largest_scale(Drawing *drawing, Point room) {
    Extent extent = extent_of(drawing);
    Point scale = {INFINITY, INFINITY};
    for (int axis = 0; axis < AXES; axis++) {
        double limit = coordinate(room, axis), span = coordinate(box_size(extent.lines), axis);
        if (span < ROUNDING || isinf(limit))
            continue;
        double low = 0, high = limit / span, most = limit - lesser(FIT_SLACK, limit / 100);
        for (int step = 0; step < SCALE_STEPS; step++) {
            double middle = (low + high) / 2;
            Box ink = place_captions(drawing, ink_at(drawing, extent, middle),
                                     axis == AXIS_Y ? middle : 1);
            *(coordinate(box_size(ink), axis) <= most ? &low : &high) = middle;
        }
        *coordinate_in(&scale, axis) = low * span > limit / 100 ? low : limit / span;
    }
    return scale;
}

// At most `most`, and within `room`. A figure of rows shrinks less along its shorter side.
static Point in_proportion(Drawing *drawing, Point room, double most) {
    Point largest = largest_scale(drawing, room), size = box_size(extent_of(drawing).lines);
    double factor = lesser(most, lesser(largest.x, largest.y));
    if (factor >= 1 || drawing->keeps_angles)
        return (Point){factor, factor};
    double aspect = greater(size.x, 1) / greater(size.y, 1);
    return (Point){lesser(lesser(largest.x, 1), factor * clamped(1 / aspect, 1, MOST_DISTORTION)),
                   lesser(lesser(largest.y, 1), factor * clamped(aspect, 1, 2 * MOST_DISTORTION))};
}

static void rescale(Drawing *drawing, Point factor, bool keep) {
    if (factor.x == 1 && factor.y == 1)
        return;
    scale_drawing(drawing, factor);
    if (drawing->labels.count == 0)
        return;
    void *scope = mem_enter(drawing->ctx);
    if (keep)
        keep_positions(drawing);
    else
        place_labels(drawing, false);
    mem_leave(drawing->ctx, scope);
}

static bool is_mostly_dots(const Drawing *drawing) {
    int labelled = 0;
    for (int k = 0; k < drawing->labels.count; k++)
        labelled += drawing->labels.items[k].role != ROLE_DOT;
    return (drawing->label_index[ROLE_SIDE] ? 8 : 2) * labelled < drawing->diagram.element_count;
}

// Labels get back what room they need, within `room` and twice the natural size.
static void shrink(Drawing *drawing, Point factor, Point room) {
    Point natural = box_size(ink_bounds(drawing));
    rescale(drawing, factor, false);
    if (drawing->labels.count > 0)
        scale_for_room(drawing, (Point){isinf(room.x) ? 2 * natural.x : room.x,
                                        isinf(room.y) ? 2 * natural.y : room.y});
}

// A side that was not given is as long as a page would be, enlarged to the side that was. A figure
// grows only as far as that, and one without labels also shrinks to it.
static void fit_to_limit(Drawing *drawing, Point page) {
    Point limit = drawing->problem->limit;
    Point given = given_or(limit, (Point){INFINITY, INFINITY});
    double pages = greater(1, greater(limit.x / page.x, limit.y / page.y));
    page = given_or(limit, point_times(page, pages));
    Point asked = largest_scale(drawing, given);
    double most =
        isinf(lesser(asked.x, asked.y)) ? 1 : greater(1, in_proportion(drawing, page, INFINITY).x);
    Point factor = in_proportion(drawing, drawing->labels.count > 0 ? given : page, most);
    if (factor.x >= 1 && factor.y >= 1)
        rescale(drawing, factor, false);
    else if (is_mostly_dots(drawing) || drawing->keeps_angles)
        shrink(drawing, factor, given);
    else // labels take up most of the figure, and only the side that is too long gives way
        shrink(drawing, (Point){lesser(asked.x, 1), lesser(asked.y, 1)}, given);
    // Labels may have changed their positions, or their offsets from lines.
    for (int pass = 0; pass < 2 && drawing->labels.count > 0; pass++) {
        asked = largest_scale(drawing, given);
        rescale(drawing, (Point){lesser(asked.x, 1), lesser(asked.y, 1)}, true);
    }
}

static int decimals_for(const Drawing *drawing) {
    enum { FEWEST_DECIMALS = 2, MOST_DECIMALS = 9, STEPS_IN_DETAIL = 10 };
    double detail = ELEMENT_PITCH.tight * lesser(drawing->scale.x, drawing->scale.y);
    for (int s = 0; must_rise(drawing, s); s++) {
        Path path = line_path(drawing, s);
        double rise = path_end(path).y - path.points[0].y;
        double lower_handle = path.points[1].y - path.points[0].y;
        double upper_handle = path_end(path).y - path_cubic(path, path.cubics - 1)[2].y;
        detail = lesser(detail, lesser(lower_handle > 0 ? lower_handle : rise,
                                       upper_handle > 0 ? upper_handle : rise));
    }
    int decimals = 0;
    for (; decimals < MOST_DECIMALS && (decimals < FEWEST_DECIMALS || detail < STEPS_IN_DETAIL);
         decimals++)
        detail *= 10;
    return decimals;
}

void fit_drawing(Drawing *drawing) {
    const Problem *problem = drawing->problem;
    Point page = turned_size(drawing->direction, PAGE), magnified = drawing->scale;
    drawing->scale = (Point){1, 1};
    rescale(drawing, (Point){1 / magnified.x, 1 / magnified.y}, false);
    drawing->fixed_size = has_limit(problem);
    if (drawing->fixed_size) {
        fit_to_limit(drawing, page);
    } else if (problem->rowsep == 0 && problem->colsep == 0 && is_mostly_dots(drawing)) {
        Point factor = in_proportion(drawing, page, 1);
        // labels give up none of their air for a size that nobody asked for
        drawing->spaced = false;
        if ((drawing->fixed_size = factor.x < 1 || factor.y < 1))
            shrink(drawing, factor, box_size(ink_bounds(drawing)));
    }
    drawing->decimals = decimals_for(drawing);
}
