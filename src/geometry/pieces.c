#include "geometry/pieces.h"

// Positive for a point on the piece's left.
static double side_of(const Point *piece, Point point) {
    return (piece[1].x - piece[0].x) * (point.y - piece[0].y) -
           (piece[1].y - piece[0].y) * (point.x - piece[0].x);
}

Point piece_direction(const Point *piece) {
    double length = point_distance(piece[0], piece[1]);
    if (length == 0)
        return (Point){0, 1};
    return (Point){(piece[1].x - piece[0].x) / length, (piece[1].y - piece[0].y) / length};
}

double piece_squared_distance(const Point *piece, Point point) {
    double dx = piece[1].x - piece[0].x, dy = piece[1].y - piece[0].y;
    double along =
        ((point.x - piece[0].x) * dx + (point.y - piece[0].y) * dy) / (dx * dx + dy * dy);
    Point foot = point_between(piece[0], piece[1], clamped(along, 0, 1));
    return (foot.x - point.x) * (foot.x - point.x) + (foot.y - point.y) * (foot.y - point.y);
}

double piece_box_distance(const Point *piece, Box box) {
    Point corners[] = {
        {box.left, box.bottom}, {box.right, box.bottom}, {box.right, box.top}, {box.left, box.top}};
    double squared = INFINITY;
    int on_left = 0;
    for (int k = 0; k < 4; k++) {
        squared = lesser(squared, piece_squared_distance(piece, corners[k]));
        on_left += side_of(piece, corners[k]) > 0;
    }
    if (on_left % 4 != 0 && boxes_meet(piece_bounds(piece), box))
        return 0;
    return lesser(sqrt(squared), lesser(box_distance(box, piece[0]), box_distance(box, piece[1])));
}

double pieces_sine(const Point *a, const Point *b) {
    double cross = (a[1].x - a[0].x) * (b[1].y - b[0].y) - (a[1].y - a[0].y) * (b[1].x - b[0].x);
    return fabs(cross) / (point_distance(a[0], a[1]) * point_distance(b[0], b[1]));
}

bool pieces_cross(const Point *a, const Point *b, double *share) {
    double before = side_of(b, a[0]), after = side_of(b, a[1]);
    if ((before > 0) == (after > 0) || (side_of(a, b[0]) > 0) == (side_of(a, b[1]) > 0))
        return false;
    *share = before / (before - after);
    return true;
}
