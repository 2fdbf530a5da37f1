#include "geometry/clearance.h"

Point piece_nearest(const Point *piece, Point point) {
    Point way = point_minus(piece[1], piece[0]);
    double along = dot_product(point_minus(point, piece[0]), way) / dot_product(way, way);
    return point_between(piece[0], piece[1], clamped(along, 0, 1));
}

Separation separate_from_piece(Box box, const Point *piece, Point side) {
    Point normal = right_of(direction_to(piece[0], piece[1])), centre = box_centre(box);
    if (side_of(piece, side) > 0)
        normal = (Point){-normal.x, -normal.y};
    Point corner = {normal.x > 0 ? box.left : box.right, normal.y > 0 ? box.bottom : box.top};
    double distance = dot_product(normal, point_minus(corner, piece[0]));
    if ((side_of(piece, side) > 0) != (side_of(piece, centre) > 0) ||
        (distance <= 0 && boxes_meet(piece_bounds(piece), box)))
        return (Separation){distance, normal, piece_nearest(piece, corner)};
    Separation least = {.distance = INFINITY};
    Point tried[] = {piece_nearest(piece, corner), piece[0], piece[1]};
    for (int k = 0; k < 3; k++)
        if (box_distance(box, tried[k]) < least.distance)
            least = (Separation){box_distance(box, tried[k]),
                                 direction_to(tried[k], box_nearest(box, tried[k])), tried[k]};
    return least;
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
