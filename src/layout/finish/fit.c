// The size of a figure: room for its labels, and the width and height that it must keep within.
#include "layout/finish/finish.h"
#include "layout/finish/labels.h"

enum { SCALE_STEPS = 48 }; // of a bisection, down to rounding

typedef struct {
    Labelling *labelling;
    Box curves, elements; // unscaled: around the tracks, and around the elements' centres
    Scale natural;        // at which the labels have room
    Point page;           // upright, like all sizes here
    Box *captions;        // scratch
} Fitter;

static Fitter fitter_new(Labelling *labelling) {
    const Drawing *drawing = labelling->drawing;
    Box elements = element_span(drawing);
    Box curves = points_bounds(drawing->places, drawing->diagram.node_count);
    for (int s = 0; s < drawing->diagram.segments.count; s++) {
        Path path = segment_path(drawing, s);
        if (path.cubics > 1 || !box_holds(curves, path.points[1]) ||
            !box_holds(curves, path.points[2]))
            curves = box_union(curves, path_bounds(path));
    }
    const Problem *problem = labelling->problem;
    return (Fitter){labelling,
                    curves,
                    elements,
                    {1, 1},
                    turned_size(problem->direction, PAGE),
                    NEW(labelling->ctx, Box, problem->placing->rows.count)};
}

// At any scale, if the labels kept their present offsets from their owners.
static Box labels_at(const Labelling *labelling, Scale scale) {
    Box ink = EMPTY_BOX;
    for (int k = 0; k < labelling->labels.count; k++) {
        const Label *label = &labelling->labels.items[k];
        Point centre = box_centre(label->box);
        Point owner = label->kind == LABEL_ON_COVER
                          ? (Point){centre.x / labelling->scale.x, centre.y / labelling->scale.y}
                          : labelling->drawing->places[label->item];
        centre.x += owner.x * (scale.x - labelling->scale.x);
        centre.y += owner.y * (scale.y - labelling->scale.y);
        ink = box_union(ink, box_around(centre, label->half.x, label->half.y));
    }
    return ink;
}

static Box figure_at(const Fitter *fitter, Scale scale) {
    double edge = track_width_at(scale) / 2, radius = dot_radius_at(scale) + edge;
    Box ink = box_union(box_grown(scaled_box(fitter->curves, scale), edge, edge),
                        box_grown(scaled_box(fitter->elements, scale), radius, radius));
    for (const Labelling *labelling = fitter->labelling; labelling; labelling = labelling->twin)
        ink = box_union(ink, labels_at(labelling, scale));
    return ink;
}

static Box with_captions(const Fitter *fitter, Box ink, double stretch) {
    return lay_captions(fitter->labelling->problem, fitter->labelling->drawing, stretch, ink,
                        fitter->captions);
}

static Box ink_at(const Fitter *fitter, Scale scale) {
    return with_captions(fitter, figure_at(fitter, scale), scale.y);
}

// For messages.
static Point size_on_page(const Fitter *fitter, Scale scale) {
    Point size = box_size(ink_at(fitter, scale));
    return turned_size(fitter->labelling->problem->direction, (Point){ceil(size.x), ceil(size.y)});
}

static bool fits(const Fitter *fitter, Scale scale, Point room) {
    Point size = box_size(ink_at(fitter, scale));
    return size.x <= room.x && size.y <= room.y;
}

// The largest factor along one axis, for which the other side of `room` is infinite. If the labels
// alone are too large for it, the tracks at least are fitted.
static double largest_factor(const Fitter *fitter, Point room, double span) {
    double limit = lesser(room.x, room.y);
    if (span == 0 || isinf(limit))
        return INFINITY;
    double low = 0, high = limit / span;
    for (int step = 0; step < SCALE_STEPS; step++) {
        double middle = (low + high) / 2;
        double stretch = isinf(room.y) ? fitter->natural.y : middle; // flat, captions would pile up
        Point size =
            box_size(with_captions(fitter, figure_at(fitter, (Scale){middle, middle}), stretch));
        *((isinf(room.y) ? size.x : size.y) <= limit - lesser(FIT_SLACK, limit / 100) ? &low
                                                                                      : &high) =
            middle;
    }
    return low * span > limit / 100 ? low : limit / span;
}

static Scale largest_scale(const Fitter *fitter, Point room) {
    Point span = box_size(fitter->curves);
    return (Scale){largest_factor(fitter, (Point){room.x, INFINITY}, span.x),
                   largest_factor(fitter, (Point){INFINITY, room.y}, span.y)};
}

// The natural scale times `most`, or as much less as keeps it within `limit`.
static Scale in_proportion(const Fitter *fitter, Scale limit, double most) {
    Scale natural = fitter->natural, room = {limit.x / natural.x, limit.y / natural.y};
    double factor = lesser(most, lesser(room.x, room.y));
    if (factor >= 1 || fitter->labelling->drawing->keeps_angles)
        return scaled(natural, (Scale){factor, factor});
    Point size = box_size(scaled_box(fitter->curves, natural));
    double aspect = greater(size.x, 1) / greater(size.y, 1);
    return scaled(
        natural,
        (Scale){lesser(lesser(room.x, 1), factor * clamped(1 / aspect, 1, MOST_FLATTENING)),
                lesser(lesser(room.y, 1), factor * clamped(aspect, 1, MOST_STEEPENING))});
}

static double finite_or(double value, double fallback) {
    return isinf(value) ? fallback : value;
}

// Labels above and below stay near their nodes if there is room for that within `limit`. Else they
// may go farther from now on, which spares the figure from being stretched for one of them.
static bool try_near_labels(Labelling *labelling, Scale limit, Scale *scale) {
    if (!labelling->problem->side_half)
        return false;
    labelling->goes_far = false;
    labelling->goes_far = !find_room(labelling, limit, scale);
    return !labelling->goes_far;
}

// Returns whether the labels are apart.
static bool arrange_within(Fitter *fitter, Scale limit, Scale *scale) {
    Labelling *labelling = fitter->labelling;
    limit.x = finite_or(limit.x, greater(scale->x, FREE_GROWTH * fitter->natural.x));
    limit.y = finite_or(limit.y, greater(scale->y, FREE_GROWTH * fitter->natural.y));
    labelling->air = GOOD_AIR;
    if (try_near_labels(labelling, limit, scale) || find_room(labelling, limit, scale))
        return true;
    labelling->air = TIGHT_AIR;
    if (find_room(labelling, limit, scale))
        return true;
    // Labels will collide, but fewer of them if no side is shrunk without need.
    Point size = box_size(scaled_box(fitter->curves, fitter->natural));
    if (size.x <= fitter->page.x)
        scale->x = clamped(fitter->natural.x, scale->x, limit.x);
    if (size.y <= fitter->page.y)
        scale->y = clamped(fitter->natural.y, scale->y, limit.y);
    return arrange_at_best(labelling, *scale);
}

// Labels take new positions at a new scale, which changes what fits, so this may take some rounds.
static bool fit_into(Fitter *fitter, Point room, double most, Scale *scale) {
    Scale limit = {INFINITY, INFINITY};
    bool apart = true;
    for (int round = 0; round < FIT_ROUNDS; round++) {
        Scale largest = largest_scale(fitter, room);
        if (round > 0 && largest.x >= limit.x && largest.y >= limit.y)
            break;
        limit = (Scale){lesser(limit.x, largest.x), lesser(limit.y, largest.y)};
        *scale = in_proportion(fitter, limit, most);
        apart = arrange_within(fitter, limit, scale);
        if (fits(fitter, *scale, room))
            break;
    }
    return apart;
}

// A side that was not given is as long as a page would be, enlarged to the side that was. A figure
// grows only as far as that, and one without labels also shrinks to it.
static bool fit_to_limit(Fitter *fitter, Point limit, Scale *scale) {
    Point given = {limit.x > 0 ? limit.x : INFINITY, limit.y > 0 ? limit.y : INFINITY};
    double pages = greater(1, greater(limit.x / fitter->page.x, limit.y / fitter->page.y));
    Point page = {finite_or(given.x, pages * fitter->page.x),
                  finite_or(given.y, pages * fitter->page.y)};
    Scale asked = largest_scale(fitter, given);
    double most = 1;
    if (!isinf(lesser(asked.x, asked.y))) {
        Scale filling = in_proportion(fitter, largest_scale(fitter, page), INFINITY);
        most = greater(1, filling.x / fitter->natural.x);
    }
    bool apart = fit_into(fitter, fitter->labelling->labels.count > 0 ? given : page, most, scale);
    Context *ctx = fitter->labelling->ctx;
    if (!fits(fitter, *scale, given)) {
        Point size = size_on_page(fitter, *scale);
        report_warning(ctx, NOWHERE,
                       "labels keep their size, so the figure still takes %.0f x %.0fpt", size.x,
                       size.y);
    }
    return apart;
}

// A figure that is mostly dots shrinks towards the page as far as its few labels allow.
static bool fit_to_page(Fitter *fitter, Scale *scale) {
    Labelling *labelling = fitter->labelling;
    Point page = fitter->page;
    if (labelling->problem->rowsep > 0 || labelling->problem->colsep > 0 ||
        labelling->drawing->pinned)
        return false;
    int labelled = 0;
    for (int k = 0; k < labelling->labels.count; k++)
        labelled += labelling->labels.items[k].role == ROLE_ELEMENT;
    if (2 * labelled >= labelling->drawing->diagram.element_count || fits(fitter, *scale, page))
        return false;
    if (fit_into(fitter, page, 1, scale) && labelling->air == GOOD_AIR)
        return true;
    labelling->air = GOOD_AIR;
    if (!find_room(labelling, fitter->natural, scale))
        arrange_at_best(labelling, *scale = fitter->natural);
    return false;
}

static void report_collisions(const Fitter *fitter, bool was_fitted) {
    Context *ctx = fitter->labelling->ctx;
    if (!was_fitted && fitter->labelling->drawing->pinned) {
        report_warning(ctx, NOWHERE, "some labels collide between the pinned elements");
        report_hint(ctx, "give them more room with a larger rowsep or colsep");
        return;
    }
    if (!was_fitted) {
        report_warning(ctx, NOWHERE, "some labels may collide: the figure is too crowded for them");
        report_hint(ctx, "to leave them out, use --labels none");
        return;
    }
    report_warning(ctx, NOWHERE, "at this size some labels collide");
    report_hint(ctx, "give the figure more room, or use --labels none");
}

// A distance that the author set is kept if some growth along the other axis will do.
static bool keep_distances(Fitter *fitter) {
    const Problem *problem = fitter->labelling->problem;
    Scale limit = {problem->colsep > 0 ? 1 : FREE_GROWTH, problem->rowsep > 0 ? 1 : FREE_GROWTH};
    return (problem->rowsep > 0 || problem->colsep > 0) &&
           find_room(fitter->labelling, limit, &fitter->natural);
}

// Only a real collision should disturb a figure that has chosen its own spacing, and then it grows
// along the axis that keeps it on the paper, if one does.
static bool make_room(Fitter *fitter) {
    Labelling *labelling = fitter->labelling;
    bool spaced = labelling->drawing->spaced;
    Point size = box_size(fitter->curves);
    Point margins = turned_size(labelling->problem->direction, MARGINS);
    Scale on_page = {greater(fitter->page.x / greater(size.x, 1), 1),
                     greater(fitter->page.y / greater(size.y, 1), 1)};
    Scale on_paper = {(fitter->page.x + margins.x) / greater(size.x, 1),
                      (fitter->page.y + margins.y) / greater(size.y, 1)};
    labelling->air = spaced ? TIGHT_AIR : GOOD_AIR;
    if (labelling->drawing->pinned)
        return try_near_labels(labelling, fitter->natural, &fitter->natural) ||
               arrange_at_best(labelling, fitter->natural);
    if (keep_distances(fitter))
        return true;
    if (try_near_labels(labelling, on_page, &fitter->natural))
        return true;
    if (spaced && lesser(on_paper.x, on_paper.y) >= 1 &&
        find_room(labelling, on_paper, &fitter->natural))
        return true;
    // Lists of names can be made room for along either axis, so keep to the paper's proportions.
    for (int tries = 0; labelling->problem->side_half && tries < PAPER_TRIES; tries++) {
        Scale limit = {greater(on_paper.x, 1), greater(on_paper.y, 1)};
        if (find_room(labelling, limit, &fitter->natural))
            return true;
        on_paper = scaled(on_paper, (Scale){PAPER_GROWTH, PAPER_GROWTH});
    }
    return find_room(labelling, (Scale){LARGEST_SCALE, LARGEST_SCALE}, &fitter->natural) ||
           arrange_at_best(labelling, fitter->natural);
}

Fit fit_figure(Labelling *labelling) {
    const Problem *problem = labelling->problem;
    Fitter fitter = fitter_new(labelling);
    bool apart = make_room(&fitter);
    bool is_given = problem->limit.x > 0 || problem->limit.y > 0;
    Fit fit = {.scale = fitter.natural, .fixed_size = is_given};
    fit.natural_width = size_on_page(&fitter, fit.scale).x;
    if (is_given)
        apart = fit_to_limit(&fitter, problem->limit, &fit.scale);
    else if (apart)
        fit.fixed_size = fit_to_page(&fitter, &fit.scale);
    if (!apart)
        report_collisions(&fitter, is_given);
    fit.bounds = figure_at(&fitter, fit.scale);
    if (!is_given && !fits(&fitter, fit.scale, fitter.page)) {
        Point size = size_on_page(&fitter, fit.scale);
        report_note(
            labelling->ctx, NOWHERE,
            "with its labels the figure takes %.0f x %.0fpt, more than a page of %.0f x %.0fpt",
            size.x, size.y, PAGE.x, PAGE.y);
        report_hint(labelling->ctx, "to make it smaller, use --width, --height or --labels none");
    }
    return fit;
}
