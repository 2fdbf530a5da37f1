// The captions of rows, in the left margin of the upright figure and flush toward it.
#include "layout/finish/finish.h"

static double row_level(const Problem *problem, const Drawing *drawing, int row) {
    return drawing->places[problem->placing->rows.items[row].members.items[0]].y;
}

bool captions_have_room(const Problem *problem, const Drawing *drawing, double stretch) {
    const Point *half = problem->caption_half;
    for (int row = 0; half && row < problem->placing->rows.count; row++)
        for (int earlier = 0; half[row].y > 0 && earlier < row; earlier++) {
            double apart =
                fabs(row_level(problem, drawing, row) - row_level(problem, drawing, earlier));
            if (half[earlier].y > 0 && apart > SAME_PLACE &&
                apart * stretch <= half[row].y + half[earlier].y + TIGHT_AIR)
                return false;
        }
    return true;
}

// A caption that finds its place taken, as by another row on its level, goes further out.
Box lay_captions(const Problem *problem, const Drawing *drawing, double stretch, Box ink,
                 Box *boxes) {
    double edge = ink.left - CAPTION_GAP;
    for (int row = 0; problem->caption_half && row < problem->placing->rows.count; row++) {
        Point half = problem->caption_half[row];
        if (half.y == 0)
            continue;
        Point centre = {edge - half.x, row_level(problem, drawing, row) * stretch};
        for (int earlier = 0; earlier < row; earlier++)
            if (problem->caption_half[earlier].y > 0 &&
                fabs(box_centre(boxes[earlier]).y - centre.y) <=
                    half.y + problem->caption_half[earlier].y + TIGHT_AIR)
                centre.x = lesser(centre.x, boxes[earlier].left - LEAST_LEAD - half.x);
        boxes[row] = box_around(centre, half.x, half.y);
        ink = box_union(ink, boxes[row]);
    }
    return ink;
}
