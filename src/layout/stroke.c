#include "layout/stroke.h"

enum { BORDER_STEPS = 24 }; // of a bisection
#define BORDER_STRIDE 0.125 // of a cubic; no path leaves a node and comes back within that

Border node_border(const Drawing *drawing, int element) {
    const Label *node = sized_node(drawing, element);
    NodeSize size = node ? node->size : (NodeSize){.outline = OUTLINE_ELLIPSE};
    int corners = size.outline == OUTLINE_DIAMOND   ? 4
                  : size.outline == OUTLINE_POLYGON ? size.sides
                                                    : 0;
    return (Border){node_box(drawing, element), size.outline, corners};
}

Point border_corner(const Border *border, int number) {
    double step = 2 * M_PI / border->corners,
           first = border->outline == OUTLINE_DIAMOND ? 0 : step / 2;
    Point reach = {0, 0}, centre = box_centre(border->box), size = box_size(border->box);
    for (int k = 0; k < border->corners; k++)
        reach = (Point){greater(reach.x, fabs(sin(first + k * step))),
                        greater(reach.y, fabs(cos(first + k * step)))};
    return (Point){centre.x + size.x / 2 * sin(first + number * step) / reach.x,
                   centre.y - size.y / 2 * cos(first + number * step) / reach.y};
}

static bool border_holds(const Border *border, Point point) {
    Point off = point_minus(point, box_centre(border->box)), size = box_size(border->box);
    off = (Point){2 * off.x / size.x, 2 * off.y / size.y};
    bool holds = border->outline == OUTLINE_ELLIPSE ? dot_product(off, off) <= 1
                                                    : box_holds(border->box, point);
    for (int k = 0; holds && k < border->corners; k++) {
        Point from = border_corner(border, k),
              side = point_minus(border_corner(border, k + 1), from);
        holds = dot_product(point_minus(point, from), right_of(side)) <= 0;
    }
    return holds;
}

double path_leaves(Path path, double inside, double toward, const Border *border) {
    for (int step = 0; step < BORDER_STEPS; step++) {
        double middle = (inside + toward) / 2;
        *(border_holds(border, path_point(path, middle)) ? &inside : &toward) = middle;
    }
    return toward;
}

double stroke_border(const Drawing *drawing, int line, bool upper) {
    Path path = line_path(drawing, line);
    int node = upper ? line_ends(drawing, line).upper : line_ends(drawing, line).lower;
    double inside = upper ? path.cubics : 0, far = path.cubics - inside;
    if (is_junction(&drawing->diagram, node))
        return inside;
    Border border = node_border(drawing, node);
    double stride = upper ? -BORDER_STRIDE : BORDER_STRIDE;
    while (inside + stride != far && border_holds(&border, path_point(path, inside + stride)))
        inside += stride;
    return path_leaves(path, inside, inside + stride, &border);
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
