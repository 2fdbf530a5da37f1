// The last step: from the upright figure to the one on the page.
#include "layout/finish/finish.h"

static void turn_points(Direction direction, Point *points, int count) {
    for (int k = 0; k < count; k++)
        points[k] = on_page(direction, points[k]);
}

static void turn_boxes(Direction direction, Box *boxes, int count) {
    for (int k = 0; boxes && k < count; k++) {
        Point corners[] = {{boxes[k].left, boxes[k].bottom}, {boxes[k].right, boxes[k].top}};
        turn_points(direction, corners, 2);
        boxes[k] = points_bounds(corners, 2);
    }
}

void turn_drawing(const Problem *problem, Drawing *drawing) {
    Direction direction = drawing->direction = problem->direction;
    if (direction <= DIRECTION_UP)
        return;
    turn_points(direction, drawing->places, drawing->diagram.node_count);
    turn_points(direction, drawing->points.items, drawing->points.count);
    turn_boxes(direction, &drawing->bounds, 1);
    turn_boxes(direction, drawing->boxes, drawing->diagram.element_count);
    turn_boxes(direction, drawing->side_boxes, problem->document->side_labels.count);
    turn_boxes(direction, drawing->captions, problem->placing->rows.count);
    for (int k = 0; k < drawing->cover_labels.count; k++)
        turn_boxes(direction, &drawing->cover_labels.items[k].box, 1);
    for (int k = 0; k < drawing->links.count; k++) {
        DrawnLink *link = &drawing->links.items[k];
        turn_points(direction, link->path.items, link->path.count);
        turn_boxes(direction, &link->box, 1);
    }
    for (int e = 0; drawing->node_half && e < drawing->diagram.element_count; e++)
        drawing->node_half[e] = turned_size(direction, drawing->node_half[e]);
    for (int e = 0; drawing->runs && e < drawing->diagram.element_count; e++)
        drawing->runs[e] = on_page(direction, drawing->runs[e]);
}
