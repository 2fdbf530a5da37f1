// The last step: from the upright figure to the one on the page.
#include "layout/phases.h"

static void turn_points(Direction direction, Point *points, int count) {
    for (int k = 0; points && k < count; k++)
        points[k] = on_page(direction, points[k]);
}

static Box turned_box(Direction direction, Box box) {
    Point corners[] = {{box.left, box.bottom}, {box.right, box.top}};
    turn_points(direction, corners, 2);
    return points_bounds(corners, 2);
}

void turn_drawing(Drawing *drawing) {
    Direction direction = drawing->direction;
    if (direction <= DIRECTION_UP)
        return;
    turn_points(direction, drawing->places, drawing->diagram.node_count);
    turn_points(direction, drawing->points.items, drawing->points.count);
    turn_points(direction, drawing->runs, drawing->diagram.element_count);
    for (int k = 0; k < drawing->shapes.count; k++)
        for (int loop = 0; loop < drawing->shapes.items[k].loops.count; loop++) {
            PointVector spline = drawing->shapes.items[k].loops.items[loop];
            turn_points(direction, spline.items, spline.count);
        }
    drawing->bounds = turned_box(direction, drawing->bounds);
    for (Label *label = drawing->labels.items;
         label < drawing->labels.items + drawing->labels.count; label++) {
        label->box = turned_box(direction, label->box);
        label->half = turned_size(direction, label->half);
    }
}
