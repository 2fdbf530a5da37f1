// The size of a figure. Only its distances are scaled, since labels keep their size.
#include "layout/finish/finish.h"
#include "layout/label/label.h"
#include "layout/space/space.h"

enum { SCALE_STEPS = 48 }; // of a bisection, down to rounding

#define FIT_SLACK 0.02 // kept free inside a limit, for rounding

typedef struct {
    Drawing *drawing;
    Box lines, elements; // around the lines, and around the elements' centres
} Extent;

static Extent extent_of(Drawing *drawing) {
    return (Extent){
        drawing,
        box_union(line_bounds(drawing), line_bounds(drawing->twin ? drawing->twin : drawing)),
        element_span(drawing)};
}

static Box scaled_box(Box box, double factor, double margin) {
    return (Box){box.left * factor - margin, box.bottom * factor - margin,
                 box.right * factor + margin, box.top * factor + margin};
}

// Along one axis, if the labels kept their offsets from their owners.
static double size_at(const Extent *extent, int axis, double factor) {
    Drawing *drawing = extent->drawing;
    Point scale = scaled(drawing->scale, (Point){factor, factor});
    double edge = ink_at_scale(TRACK_WIDTH, FINER_TRACKS_BELOW, scale) / 2;
    Box ink = box_union(scaled_box(extent->lines, factor, edge),
                        scaled_box(extent->elements, factor,
                                   ink_at_scale(DOT_RADIUS, FINER_DOTS_BELOW, scale) + edge));
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        Point owner =
            stands_by_line(label) ? box_centre(label->box) : drawing->places[label->owner];
        if (label->role != ROLE_CAPTION)
            ink = box_union(ink,
                            box_moved(label->box, scaled(owner, (Point){factor - 1, factor - 1})));
    }
    double reach = drawing->region_reach * region_unit(scale);
    ink = box_grown(ink, reach, reach);
    return coordinate(box_size(place_captions(drawing, ink, axis == AXIS_Y ? factor : 1)), axis);
}

// If the labels alone are too large for the room, the lines at least are fitted.
static Point largest_scale(const Extent *extent, Point room) {
    Point scale = {INFINITY, INFINITY};
    for (int axis = 0; axis < AXES; axis++) {
        double limit = coordinate(room, axis), span = coordinate(box_size(extent->lines), axis);
        if (span < ROUNDING || isinf(limit))
            continue;
        double low = 0, high = limit / span;
        for (int step = 0; step < SCALE_STEPS; step++) {
            double middle = (low + high) / 2;
            *(size_at(extent, axis, middle) <= limit - lesser(FIT_SLACK, limit / 100) ? &low
                                                                                      : &high) =
                middle;
        }
        *coordinate_in(&scale, axis) = low * span > limit / 100 ? low : limit / span;
    }
    return scale;
}

// At most `most`, and within `room`. A figure of rows shrinks less along its shorter side.
static Point in_proportion(const Extent *extent, Point room, double most) {
    Point largest = largest_scale(extent, room), size = box_size(extent->lines);
    double factor = lesser(most, lesser(largest.x, largest.y));
    if (factor >= 1 || extent->drawing->keeps_angles)
        return (Point){factor, factor};
    double aspect = greater(size.x, 1) / greater(size.y, 1);
    return (Point){lesser(lesser(largest.x, 1), factor * clamped(1 / aspect, 1, MOST_DISTORTION)),
                   lesser(lesser(largest.y, 1), factor * clamped(aspect, 1, 2 * MOST_DISTORTION))};
}

static void rescale(Context *ctx, const Problem *problem, Drawing *drawing, Point factor,
                    bool keep) {
    if (factor.x == 1 && factor.y == 1)
        return;
    scale_drawing(drawing, factor);
    if (drawing->labels.count == 0)
        return;
    void *scope = mem_enter(ctx);
    ClashFinder finder = clash_finder(ctx, problem, drawing);
    if (keep)
        keep_positions(&finder);
    else
        place_labels(&finder, false);
    mem_leave(ctx, scope);
}

static bool is_mostly_dots(const Drawing *drawing) {
    int labelled = 0;
    for (int k = 0; k < drawing->labels.count; k++)
        labelled += drawing->labels.items[k].role != ROLE_DOT;
    return (drawing->label_index[ROLE_SIDE] ? 8 : 2) * labelled < drawing->diagram.element_count;
}

// Labels get back what room they need, within `room` and twice the natural size.
static void shrink(Context *ctx, const Problem *problem, Drawing *drawing, Point factor,
                   Point room) {
    Point natural = box_size(ink_bounds(drawing));
    rescale(ctx, problem, drawing, factor, false);
    if (drawing->labels.count > 0)
        scale_for_room(ctx, problem, drawing,
                       (Point){isinf(room.x) ? 2 * natural.x : room.x,
                               isinf(room.y) ? 2 * natural.y : room.y});
}

// A side that was not given is as long as a page would be, enlarged to the side that was. A figure
// grows only as far as that, and one without labels also shrinks to it.
static void fit_to_limit(Context *ctx, const Problem *problem, Drawing *drawing, Point page) {
    Point limit = problem->limit;
    Point given = {limit.x > 0 ? limit.x : INFINITY, limit.y > 0 ? limit.y : INFINITY};
    double pages = greater(1, greater(limit.x / page.x, limit.y / page.y));
    page = (Point){limit.x > 0 ? limit.x : pages * page.x, limit.y > 0 ? limit.y : pages * page.y};
    Extent extent = extent_of(drawing);
    Point asked = largest_scale(&extent, given);
    double most =
        isinf(lesser(asked.x, asked.y)) ? 1 : greater(1, in_proportion(&extent, page, INFINITY).x);
    Point factor = in_proportion(&extent, drawing->labels.count > 0 ? given : page, most);
    if (factor.x >= 1 && factor.y >= 1)
        rescale(ctx, problem, drawing, factor, false);
    else if (is_mostly_dots(drawing) || drawing->keeps_angles)
        shrink(ctx, problem, drawing, factor, given);
    else // labels take up most of the figure, and only the side that is too long gives way
        shrink(ctx, problem, drawing, (Point){lesser(asked.x, 1), lesser(asked.y, 1)}, given);
    // Labels may have changed their positions, or their offsets from lines.
    for (int pass = 0; pass < 2 && drawing->labels.count > 0; pass++) {
        extent = extent_of(drawing);
        asked = largest_scale(&extent, given);
        rescale(ctx, problem, drawing, (Point){lesser(asked.x, 1), lesser(asked.y, 1)}, true);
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

void fit_drawing(Context *ctx, const Problem *problem, Drawing *drawing) {
    Point page = turned_size(problem->direction, PAGE), magnified = drawing->scale;
    drawing->scale = (Point){1, 1};
    rescale(ctx, problem, drawing, (Point){1 / magnified.x, 1 / magnified.y}, false);
    drawing->fixed_size = has_limit(problem);
    if (drawing->fixed_size) {
        fit_to_limit(ctx, problem, drawing, page);
    } else if (problem->rowsep == 0 && problem->colsep == 0 && is_mostly_dots(drawing)) {
        Extent extent = extent_of(drawing);
        Point factor = in_proportion(&extent, page, 1);
        drawing->spaced =
            false; // labels give up none of their air for a size that nobody asked for
        if ((drawing->fixed_size = factor.x < 1 || factor.y < 1))
            shrink(ctx, problem, drawing, factor, box_size(ink_bounds(drawing)));
    }
    drawing->decimals = decimals_for(drawing);
}
