#include "layout/layered/routes/conflicts.h"

#define LEAST_OPENING 0.12
// Tracks that share an end touch there, and this much overlap is rounding.
#define TOUCHING (-0.004)
#define LEAST_MARGIN 0.5

static double wanted_margin(const Route *left, const Route *right, double y) {
    double margin = TRACK_MARGIN;
    if (left->ends.lower == right->ends.lower)
        margin = left->from_junction ? 0 : LEAST_OPENING * (y - left->line.items[0].y);
    if (left->ends.upper == right->ends.upper)
        margin =
            left->to_junction ? 0 : LEAST_OPENING * (left->line.items[left->line.count - 1].y - y);
    return lesser(margin, TRACK_MARGIN) + TOUCHING;
}

Nearness nearness(const Route *left, const Route *right, double from, double to) {
    const Point *a = left->line.items + line_piece_at(&left->line, from);
    const Point *b = right->line.items + line_piece_at(&right->line, from);
    bool meet = left->ends.lower == right->ends.lower || left->ends.upper == right->ends.upper;
    Nearness found = WELL_APART;
    for (double y = from;;) {
        double gap = piece_x_at(b, y) - piece_x_at(a, y);
        if (gap < (meet ? TOUCHING : LEAST_MARGIN))
            return CROSSING;
        if (gap < TRACK_MARGIN && gap < wanted_margin(left, right, y))
            found = TOO_CLOSE;
        if (y >= to)
            return found;
        a += a[1].y <= y;
        b += b[1].y <= y;
        y = lesser(lesser(a[1].y, b[1].y), to);
    }
}

static double squared_distance(Point point, const Point *piece) {
    double dx = piece[1].x - piece[0].x, dy = piece[1].y - piece[0].y;
    double along =
        ((point.x - piece[0].x) * dx + (point.y - piece[0].y) * dy) / (dx * dx + dy * dy);
    Point foot = point_between(piece[0], piece[1], clamped(along, 0, 1));
    return (foot.x - point.x) * (foot.x - point.x) + (foot.y - point.y) * (foot.y - point.y);
}

static bool enters(const Point *piece, Box box) {
    double from = greater(piece[0].y, box.bottom), to = lesser(piece[1].y, box.top);
    if (from > to)
        return false;
    double a = piece_x_at(piece, from), b = piece_x_at(piece, to);
    return greater(a, b) >= box.left && lesser(a, b) <= box.right;
}

bool grazes_node(const Frame *frame, const Route *route, double from, double to, int node,
                 bool with_label) {
    Point centre = vertex_point(frame, node);
    Box own = with_label ? frame->extent[node].label : (Box){0};
    Box label = box_grown(
        (Box){centre.x + own.left, centre.y + own.bottom, centre.x + own.right, centre.y + own.top},
        LABEL_CLEARANCE, LABEL_CLEARANCE);
    from = greater(from, lesser(label.bottom, centre.y - NODE_CLEARANCE));
    to = lesser(to, greater(label.top, centre.y + NODE_CLEARANCE));
    const PointVector *line = &route->line;
    for (int k = line_piece_at(line, from); k + 1 < line->count && line->items[k].y < to; k++)
        if (enters(line->items + k, label) ||
            squared_distance(centre, line->items + k) < NODE_CLEARANCE * NODE_CLEARANCE)
            return true;
    return false;
}
