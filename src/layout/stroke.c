#include "layout/stroke.h"

enum { BORDER_STEPS = 24 }; // of a bisection
#define BORDER_STRIDE 0.125 // of a cubic; no path leaves a node and comes back within that
// TikZ's own tip: its length for a line of no width, how much it grows for a point of width, and
// its spread to either side as a share of the length.
#define TIP_LENGTH 1.4
#define TIP_GROWTH 1.5
#define TIP_SPREAD 1.1

Point outline_corner(Box box, NodeSize size, int number) {
    bool diamond = size.outline == OUTLINE_DIAMOND;
    double step = 2 * M_PI / outline_corners(size), first = diamond ? 0 : step / 2;
    Point reach = {0, 0}, centre = box_centre(box);
    for (int k = 0; k < outline_corners(size); k++)
        reach = (Point){greater(reach.x, fabs(sin(first + k * step))),
                        greater(reach.y, fabs(cos(first + k * step)))};
    return (Point){centre.x + (box.right - centre.x) * sin(first + number * step) / reach.x,
                   centre.y - (box.top - centre.y) * cos(first + number * step) / reach.y};
}

static bool polygon_holds(Box box, NodeSize size, Point point) {
    Point from = outline_corner(box, size, 0);
    for (int k = 1; k <= outline_corners(size); k++) {
        Point to = outline_corner(box, size, k);
        if ((to.x - from.x) * (point.y - from.y) < (to.y - from.y) * (point.x - from.x))
            return false;
        from = to;
    }
    return true;
}

static bool node_holds(const Drawing *drawing, int node, Point point) {
    const Label *sized = sized_node(drawing, node);
    Point centre = drawing->places[node];
    if (!sized)
        return point_distance(point, centre) <= drawing->dot_radius;
    Point half = sized->half;
    if (sized->size.outline == OUTLINE_ELLIPSE)
        return hypot((point.x - centre.x) / half.x, (point.y - centre.y) / half.y) <= 1;
    Box box = node_box(drawing, node);
    return box_holds(box, point) &&
           (sized->size.outline == OUTLINE_RECTANGLE || polygon_holds(box, sized->size, point));
}

static double border_of(const Drawing *drawing, Path path, int node, bool at_end) {
    double inside = at_end ? path.cubics : 0, far = path.cubics - inside, outside = inside;
    if (is_junction(&drawing->diagram, node))
        return inside;
    do {
        inside = outside;
        outside += at_end ? -BORDER_STRIDE : BORDER_STRIDE;
    } while (outside != far && node_holds(drawing, node, path_point(path, outside)));
    for (int step = 0; step < BORDER_STEPS; step++) {
        double middle = (inside + outside) / 2;
        *(node_holds(drawing, node, path_point(path, middle)) ? &inside : &outside) = middle;
    }
    return outside;
}

double stroke_border(const Drawing *drawing, int line, bool upper) {
    Edge ends = line_ends(drawing, line);
    return border_of(drawing, line_path(drawing, line), upper ? ends.upper : ends.lower, upper);
}

double path_leaves(Path path, double inside, double toward, Box box) {
    for (int step = 0; step < BORDER_STEPS; step++) {
        double middle = (inside + toward) / 2;
        *(box_holds(box, path_point(path, middle)) ? &inside : &toward) = middle;
    }
    return toward;
}

static void add_stretch(Context *ctx, Path path, double from, double to, Stroke *stroke) {
    for (int number = (int)from; from < to && number < to; number++) {
        const Point *cubic = path_cubic(path, number);
        StrokePiece piece = {.straight = cubic_is_straight(cubic), .joined = number > from};
        cubic_part(cubic, greater(from - number, 0), lesser(to - number, 1), piece.points);
        PUSH(ctx, stroke, piece);
    }
}

int first_gap(const Drawing *drawing, int line) {
    int low = 0, high = drawing->gaps.count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (drawing->gaps.items[middle].line < line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void stroke_line(Context *ctx, const Drawing *drawing, int line, Stroke *stroke) {
    Path path = line_path(drawing, line);
    double from = stroke_border(drawing, line, false), to = stroke_border(drawing, line, true);
    stroke->count = 0;
    for (int g = first_gap(drawing, line), end = first_gap(drawing, line + 1); g < end; g++) {
        add_stretch(ctx, path, from, lesser(drawing->gaps.items[g].from, to), stroke);
        from = greater(from, drawing->gaps.items[g].to);
    }
    add_stretch(ctx, path, from, to, stroke);
}

void stroke_tip(const Stroke *stroke, bool at_end, double width, StrokePiece *barbs) {
    const Point *cubic = stroke->items[at_end ? stroke->count - 1 : 0].points;
    Point tip = cubic[at_end ? 3 : 0], behind = cubic_point(cubic, at_end ? 0.9 : 0.1);
    double length = lesser(width / TRACK_WIDTH, 1) * TIP_LENGTH + TIP_GROWTH * width;
    double share = length / greater(point_distance(tip, behind), ROUNDING);
    Point back = {(behind.x - tip.x) * share, (behind.y - tip.y) * share};
    static const Point outline[] = {{0, 0}, {0.3, 0.1}, {0.8, 0.5}, {1, TIP_SPREAD}};
    for (int barb = 0; barb < 2; barb++) {
        barbs[barb] = (StrokePiece){.joined = barb};
        for (int k = 0; k < 4; k++) {
            Point at = outline[barb ? k : 3 - k];
            double aside = barb ? at.y : -at.y;
            barbs[barb].points[k] = (Point){tip.x + back.x * at.x - back.y * aside,
                                            tip.y + back.y * at.x + back.x * aside};
        }
    }
}
