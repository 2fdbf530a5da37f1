#include "layout/stroke.h"

enum { BORDER_STEPS = 24 };

static bool node_holds(const Drawing *drawing, int node, Point point) {
    if (is_boxed(drawing, node))
        return box_holds(drawing->boxes[node], point);
    return point_distance(point, drawing->places[node]) <= drawing->dot_radius;
}

static double half_height(const Drawing *drawing, int node) {
    if (is_boxed(drawing, node))
        return drawing->boxes[node].top - drawing->places[node].y;
    return drawing->dot_radius;
}

double stroke_border(const Drawing *drawing, int segment, bool upper) {
    Edge ends = drawing->diagram.segments.items[segment];
    Path path = segment_path(drawing, segment);
    int node = upper ? ends.upper : ends.lower;
    double inside = upper ? path.cubics : 0;
    if (is_junction(&drawing->diagram, node))
        return inside;
    double reach = half_height(drawing, node);
    double outside = path_place_at(path, drawing->places[node].y + (upper ? -reach : reach));
    for (int step = 0; step < BORDER_STEPS; step++) {
        double middle = (inside + outside) / 2;
        *(node_holds(drawing, node, path_point(path, middle)) ? &inside : &outside) = middle;
    }
    return outside;
}

static void add_stretch(Context *ctx, Path path, double from, double to, Stroke *stroke) {
    for (int number = (int)from; from < to && number < to; number++) {
        const Point *cubic = path_cubic(path, number);
        StrokePiece piece = {.straight = cubic_is_straight(cubic), .joined = number > from};
        cubic_part(cubic, greater(from - number, 0), lesser(to - number, 1), piece.points);
        PUSH(ctx, stroke, piece);
    }
}

static int first_gap(const Drawing *drawing, int segment) {
    int low = 0, high = drawing->gaps.count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (drawing->gaps.items[middle].segment < segment)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void stroke_segment(Context *ctx, const Drawing *drawing, int segment, Stroke *stroke) {
    Path path = segment_path(drawing, segment);
    double from = stroke_border(drawing, segment, false);
    double to = stroke_border(drawing, segment, true);
    stroke->count = 0;
    for (int g = first_gap(drawing, segment);
         g < drawing->gaps.count && drawing->gaps.items[g].segment == segment; g++) {
        add_stretch(ctx, path, from, lesser(drawing->gaps.items[g].from, to), stroke);
        from = greater(from, drawing->gaps.items[g].to);
    }
    add_stretch(ctx, path, from, to, stroke);
}
