// The room that nodes and labels need, and the size of the whole, as inequalities. They are linear
// only near the present places, so no round asks for more than a short move.
#include "layout/label/label.h"
#include "layout/space/frame.h"
#include "layout/space/space.h"

#define LEAST_LEVER 0.01 // a distance that follows the variables less is beyond their reach

static Anchor anchor_of(const Drawing *drawing, const Label *label) {
    if (!stands_by_line(label))
        return (Anchor){label->owner, 0, drawing->places[label->owner]};
    Path path = line_path(drawing, label->owner);
    double place = path_place_near(path, box_centre(label->box));
    return (Anchor){owner_item(drawing, label), (int)lesser(place, path.cubics - 1),
                    path_point(path, place)};
}

typedef struct {
    Frame *frame;
    ClashFinder *finder;
    Anchor *anchors; // of the labels
    Box ink;
    double label_price;
} Constrainer;

static Form parting(const Frame *frame, Anchor anchor, Anchor other, Point normal) {
    Form form = {0};
    add_anchor(frame, &form, anchor, normal);
    add_anchor(frame, &form, other, (Point){-normal.x, -normal.y});
    return form;
}

static void constrain_clash(Constrainer *constrainer, const Label *body, Anchor anchor,
                            const Clash *clash) {
    Anchor other = clash->label == NONE ? clash->other : constrainer->anchors[clash->label];
    Form form = parting(constrainer->frame, anchor, other, clash->normal);
    Form other_way = parting(constrainer->frame, anchor, other, clash->other_normal);
    double lack = clash->lack;
    if (lack > 0 && clash->other_lack * form_norm(&form) < lack * form_norm(&other_way)) {
        form = other_way;
        lack = clash->other_lack;
    }
    double norm = form_norm(&form);
    bool lacks = lack > 0 && clash->binds, is_label = !body->is_node && body->number != NONE;
    if (norm < (stands_by_line(body) && !constrainer->frame->only_scales ? sqrt(LEAST_LEVER)
                                                                         : LEAST_LEVER))
        return;
    double price = is_label ? constrainer->label_price : ROOM_PRICE;
    for (int k = 0; k < form.count; k++)
        form.summands[k].factor /= norm;
    double need = lacks ? lack + SPARE_ROOM : lesser(lack + SPARE_ROOM, 0);
    wish_for(constrainer->frame, &form, TERM_AT_LEAST, price, lesser(need / norm, LONGEST_MOVE));
}

static void constrain_body(Constrainer *constrainer, const Label *body, Anchor anchor) {
    ClashFinder *finder = constrainer->finder;
    Frame *frame = constrainer->frame;
    double within = frame->only_scales ? SPARE_ROOM : LONGEST_MOVE, reach = LONGEST_MOVE;
    if (finder->work < CLASH_WORK) {
        gather_near(finder, box_grown(body->box, reach, reach));
        find_clashes(finder, body, within, INFINITY);
        for (int k = 0; k < finder->clashes.count; k++)
            constrain_clash(constrainer, body, anchor, &finder->clashes.items[k]);
    }
    Point low = {body->box.left - constrainer->ink.left,
                 body->box.bottom - constrainer->ink.bottom};
    Point high = {constrainer->ink.right - body->box.right, constrainer->ink.top - body->box.top};
    for (int k = 0; k < 2 * AXES; k++) {
        int axis = k / 2, side = k % 2 ? 1 : -1;
        Form form = {1, {{frame->border[axis][k % 2], side}}};
        add_anchor(frame, &form, anchor, axis == AXIS_X ? (Point){-side, 0} : (Point){0, -side});
        double inside = coordinate(k % 2 ? high : low, axis);
        if (inside < 2 * LONGEST_MOVE)
            wish_for(frame, &form, TERM_AT_LEAST, INFINITY, -inside);
    }
}

void constrain_room(Frame *frame, ClashFinder *finder, double label_price) {
    const Drawing *drawing = frame->drawing;
    Constrainer constrainer = {frame, finder, NEW(frame->ctx, Anchor, drawing->labels.count),
                               ink_bounds(drawing), label_price};
    for (int k = 0; k < drawing->labels.count; k++)
        if (is_movable(drawing, &drawing->labels.items[k]))
            constrainer.anchors[k] = anchor_of(drawing, &drawing->labels.items[k]);
    for (int node = 0;
         node < (drawing->twin ? drawing->diagram.element_count : drawing->diagram.node_count);
         node++) {
        Label body = node_body(drawing, node);
        if (!frame->only_scales || may_lack_room(drawing, node))
            constrain_body(&constrainer, &body, anchor_of(drawing, &body));
    }
    for (int k = 0; k < drawing->labels.count; k++)
        if (is_movable(drawing, &drawing->labels.items[k]))
            constrain_body(&constrainer, &drawing->labels.items[k], constrainer.anchors[k]);
    for (int line = 0; line < line_count(drawing) && !frame->only_scales; line++)
        for (int k = 1; k < last_knot(drawing, line); k++) {
            Label body = point_body(line, *path_cubic(line_path(drawing, line), k));
            constrain_body(&constrainer, &body,
                           (Anchor){owner_item(drawing, &body), k, box_centre(body.box)});
        }
}

void constrain_size(Frame *frame, Point size, Bound bound) {
    for (int axis = 0; axis < AXES; axis++) {
        const int *border = frame->border[axis];
        double excess = coordinate(size, axis) - coordinate(bound.size, axis);
        bool within_reach = bound.tempts && excess < LONGEST_MOVE;
        if (!isinf(excess))
            wish_for(
                frame, &(Form){2, {{border[0], 1}, {border[1], -1}}}, TERM_AT_LEAST,
                within_reach ? LOOSE_PIN_PULL : bound.price,
                lesser(excess + SPARE_ROOM, bound.shrinks || within_reach ? 2 * LONGEST_MOVE : 0));
    }
}
