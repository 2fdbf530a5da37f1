// --pin: all that the layout decided, written back into the document in numbers that are as short
// as will draw it again. They are those of the figure before it was scaled to a size, which it
// will be again.
#include "compile/pipeline.h"

#include "confluent/diagram.h"
#include "layout/route/route.h"

// In points on the page. Together they stay well within the width of two tracks.
#define PLACE_TOLERANCE 0.18
#define ROUTE_TOLERANCE_ON_PAGE 0.35

// One axis of the upright figure.
typedef struct {
    double origin, step, tolerance;
} Ruler;

typedef struct {
    Context *ctx;
    Document *document;
    Drawing drawing; // upright, and not scaled
    Ruler rulers[AXES];
    bool loose;
} Pinner;

static double in_steps(Ruler ruler, double place) {
    double steps = (place - ruler.origin) / ruler.step,
           finest = (double)powers_of_ten[PIN_DECIMALS];
    if (fabs(round(steps * finest) - steps * finest) < ROUNDING) // as it was written
        return round(steps * finest) / finest;
    for (int decimals = 0;; decimals++) {
        double unit = (double)powers_of_ten[decimals], rounded = round(steps * unit) / unit;
        double error = fabs(rounded - steps) * ruler.step;
        // A coarser number than hundredths is taken only where it is right.
        if (decimals == PIN_DECIMALS || error <= ruler.tolerance / (decimals < 2 ? 20 : 1))
            return rounded;
    }
}

static Point *natural_points(Context *ctx, const Drawing *drawing, const Point *points, int count) {
    Point *natural = NEW(ctx, Point, count);
    for (int k = 0; k < count; k++)
        natural[k] = scaled(upright(drawing->direction, points[k]),
                            (Point){1 / drawing->scale.x, 1 / drawing->scale.y});
    return natural;
}

// The author's own pins keep their numbers. Without any, the first element has zero.
static Ruler ruler_along(const Pinner *pinner, int axis) {
    const Drawing *drawing = &pinner->drawing;
    double scale = coordinate(drawing->scale, axis),
           step = (axis == AXIS_X ? drawing->colsep : drawing->rowsep) / scale;
    Box span = element_span(drawing);
    Ruler ruler = {axis == AXIS_X ? span.left : span.bottom,
                   round(clamped(step, SHORTEST_LENGTH, LONGEST_LENGTH) * 1e5) / 1e5,
                   PLACE_TOLERANCE / greater(scale, 1)};
    const Placing *placing = &pinner->document->placing;
    for (int k = 0; k < placing->pins.count; k++)
        if (!isnan(pin_along(&placing->pins.items[k], axis)))
            ruler.origin = 0;
    // What is apart must not be rounded together.
    for (int s = 0; axis == AXIS_Y && must_rise(drawing, s); s++) {
        Edge ends = line_ends(drawing, s);
        double rise = drawing->places[ends.upper].y - drawing->places[ends.lower].y;
        ruler.tolerance = lesser(ruler.tolerance, rise / 20);
    }
    return ruler;
}

static Pin pin_of(const Pinner *pinner, int node) {
    Pin pin = {is_junction(&pinner->drawing.diagram, node) ? NONE : node, .has_x = true,
               .has_y = true};
    pin.x = in_steps(pinner->rulers[AXIS_X], pinner->drawing.places[node].x);
    pin.y = in_steps(pinner->rulers[AXIS_Y], pinner->drawing.places[node].y);
    pin.at = pin.x_at = pin.y_at = NOWHERE;
    pin.loose_x = pin.loose_y = pinner->loose;
    return pin;
}

static void pin_nodes(const Pinner *pinner) {
    Poset *poset = &pinner->document->poset;
    Placing *placing = &pinner->document->placing;
    placing->pins.count = 0;
    for (int e = 0; e < poset->count; e++)
        PUSH(pinner->ctx, &placing->pins, pin_of(pinner, e));
    Bicliques drawn = list_bicliques(pinner->ctx, poset, &pinner->drawing.diagram);
    for (int j = 0; j < drawn.count; j++) {
        if (j == placing->junctions.count)
            PUSH(pinner->ctx, &placing->junctions,
                 (Junction){drawn.items[j].lower, drawn.items[j].upper, .at = NOWHERE});
        placing->junctions.items[j].pin = pin_of(pinner, poset->count + j);
    }
}

static Route route_of(const Pinner *pinner, int line, const Route *written) {
    const Drawing *drawing = &pinner->drawing;
    double tolerance = ROUTE_TOLERANCE_ON_PAGE / fmax(fmax(drawing->scale.x, drawing->scale.y), 1);
    Route route = {.at = NOWHERE};
    PointVector via = fit_waypoints(pinner->ctx, drawing, line, written, tolerance, &route);
    Edge ends = line_ends(drawing, line);
    // Its route is what gives a cover a line of its own.
    if (written && via.count == 0 && !route.bend && !is_link(drawing, line) &&
        has_junctions(&drawing->diagram))
        PUSH(pinner->ctx, &via,
             point_between(drawing->places[ends.lower], drawing->places[ends.upper], 0.5));
    double below = pin_of(pinner, ends.lower).y, top = pin_of(pinner, ends.upper).y;
    double least_rise = 1.0 / (double)powers_of_ten[PIN_DECIMALS - 2];
    for (int k = 0; k < via.count; k++) {
        Waypoint point = {in_steps(pinner->rulers[AXIS_X], via.items[k].x),
                          in_steps(pinner->rulers[AXIS_Y], via.items[k].y), pinner->loose};
        // Rounding must not make it level with its neighbours.
        if (must_rise(drawing, line))
            point.y = clamped(point.y, below + least_rise, top - least_rise * (via.count - k));
        PUSH(pinner->ctx, &route.via, point);
        below = point.y;
    }
    return route;
}

// In the mark of that cover, which is added if none was written.
static Route *route_of_cover(Context *ctx, Document *document, Edge cover, int written_marks) {
    for (int k = 0; k < written_marks; k++)
        if (memcmp(&document->marks.items[k].cover, &cover, sizeof cover) == 0)
            return &document->marks.items[k].route;
    PUSH(ctx, &document->marks, (CoverMark){cover, .at = NOWHERE});
    return &document->marks.items[document->marks.count - 1].route;
}

static void pin_routes(const Pinner *pinner) {
    Document *document = pinner->document;
    const Drawing *drawing = &pinner->drawing;
    const Route **written = written_routes(pinner->ctx, document, drawing);
    Route *routes = NEW(pinner->ctx, Route, line_count(drawing));
    for (int line = 0; line < line_count(drawing); line++)
        routes[line] = route_of(pinner, line, written[line]);
    int marks = document->marks.count;
    for (int k = 0; k < marks; k++)
        document->marks.items[k].route = (Route){.at = NOWHERE};
    document->placing.routes.count = 0;
    for (int line = 0; line < line_count(drawing); line++) {
        Edge ends = line_ends(drawing, line);
        if (is_link(drawing, line))
            document->links.items[line - drawing->diagram.segments.count].route = routes[line];
        else if (!has_route(&routes[line]))
            continue;
        else if (is_junction(&drawing->diagram, max_int(ends.lower, ends.upper)))
            PUSH(pinner->ctx, &document->placing.routes, (JunctionRoute){ends, routes[line]});
        else
            *route_of_cover(pinner->ctx, document, ends, marks) = routes[line];
    }
}

// Their line breaks, and whether they stand on their lines.
static void pin_labels(Document *document, const Drawing *drawing) {
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        if (label->role != ROLE_DOT)
            *written_label(document, label->role, label->number).text = label->text;
        if (label->on_line)
            *(label->role == ROLE_COVER ? &document->marks.items[label->number].side
                                        : &document->links.items[label->number].side) = SIDE_ON;
    }
}

void pin_document(Context *ctx, Document *document, const Drawing *drawing, bool loose) {
    Settings *settings = &document->settings;
    Pinner pinner = {ctx, document, *drawing, .loose = loose};
    pinner.drawing.places =
        natural_points(ctx, drawing, drawing->places, drawing->diagram.node_count);
    pinner.drawing.points.items =
        natural_points(ctx, drawing, drawing->points.items, drawing->points.count);
    for (int axis = 0; axis < AXES; axis++)
        pinner.rulers[axis] = ruler_along(&pinner, axis);
    settings->colsep = pinner.rulers[AXIS_X].step;
    settings->rowsep = pinner.rulers[AXIS_Y].step;
    if (document->poset.count == 0)
        return;
    settings->edges = EDGES_LISTED;
    if (settings->width == 0 && settings->height == 0 &&
        lesser(drawing->scale.x, drawing->scale.y) < 1) {
        settings->width = ceil(box_size(drawing->bounds).x * 10) / 10;
        settings->height = ceil(box_size(drawing->bounds).y * 10) / 10;
    }
    pin_routes(&pinner);
    pin_nodes(&pinner);
    pin_labels(document, drawing);
}
