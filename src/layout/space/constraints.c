// The room that nodes and labels need, and the size of the whole, as inequalities. They are linear
// only near the present places, so no round asks for more than a short move.
#include "layout/space/frame.h"

#define LEAST_LEVER 0.01 // a distance that follows the variables less is beyond their reach

static Anchor anchor_of(const Drawing *drawing, const Label *label) {
    if (!stands_by_line(label))
        return (Anchor){label->owner, 0, drawing->places[label->owner]};
    Path path = line_path(drawing, label->owner);
    double place = path_place_near(path, box_centre(label->box));
    return (Anchor){owner_item(drawing, label), (int)lesser(place, path.cubics - 1),
                    path_point(path, place)};
}

static Form parting(const Frame *frame, Anchor anchor, Anchor other, Point normal) {
    Form form = {0};
    add_anchor(frame, &form, anchor, normal);
    add_anchor(frame, &form, other, point_times(normal, -1));
    return form;
}

static void constrain_clash(Frame *frame, const Label *body, Anchor anchor, const Clash *clash) {
    Anchor other =
        clash->label ? frame->anchors[clash->label - frame->drawing->labels.items] : clash->other;
    Form form = parting(frame, anchor, other, clash->normal);
    Form other_way = parting(frame, anchor, other, clash->other_normal);
    double lack = clash->lack;
    if (lack > 0 && clash->other_lack * form_norm(&form) < lack * form_norm(&other_way)) {
        form = other_way;
        lack = clash->other_lack;
    }
    double norm = form_norm(&form);
    if (norm < (stands_by_line(body) && !frame->only_scales ? sqrt(LEAST_LEVER) : LEAST_LEVER))
        return;
    double price = !body->is_node && body->number != NONE ? frame->label_price : ROOM_PRICE;
    for (int k = 0; k < form.count; k++)
        form.summands[k].factor /= norm;
    double need =
        lack > 0 && !clash->is_optional ? lack + SPARE_ROOM : lesser(lack + SPARE_ROOM, 0);
    wish_for(frame, form, TERM_AT_LEAST, price, lesser(need / norm, LONGEST_MOVE));
}

// Also ties the frame's borders to it.
static void constrain_body(Frame *frame, ClashFinder *finder, Label body, Anchor anchor) {
    if (finder->work < CLASH_WORK) {
        gather_near(finder, box_padded(body.box, LONGEST_MOVE));
        find_clashes(finder, &body, frame->only_scales ? SPARE_ROOM : LONGEST_MOVE, INFINITY);
        for (int k = 0; k < finder->clashes.count; k++)
            constrain_clash(frame, &body, anchor, &finder->clashes.items[k]);
    }
    Box box = body.box, ink = frame->ink;
    double inside[] = {box.left - ink.left, ink.right - box.right, box.bottom - ink.bottom,
                       ink.top - box.top};
    static const Point inward[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    for (int k = 0; k < 2 * AXES; k++) {
        Form form = {1, {{frame->borders + k, k % 2 ? 1 : -1}}};
        add_anchor(frame, &form, anchor, inward[k]);
        if (inside[k] < 2 * LONGEST_MOVE)
            wish_for(frame, form, TERM_AT_LEAST, INFINITY, -inside[k]);
    }
}

static void constrain_size(Frame *frame, Point size, const Bound *bound) {
    for (int axis = 0, low = frame->borders; axis < AXES; axis++, low += 2) {
        double excess = coordinate(size, axis) - coordinate(bound->size, axis);
        bool within_reach = bound->tempts && excess < LONGEST_MOVE;
        double most = bound->shrinks || within_reach ? 2 * LONGEST_MOVE : 0;
        if (!isinf(excess))
            wish_for(frame, (Form){2, {{low, 1}, {low + 1, -1}}}, TERM_AT_LEAST,
                     within_reach ? LOOSE_PIN_PULL : bound->price,
                     lesser(excess + SPARE_ROOM, most));
    }
}

void constrain_room(Frame *frame, ClashFinder *finder, Point size) {
    const Drawing *drawing = frame->drawing;
    const Label *labels = drawing->labels.items;
    frame->anchors = NEW(drawing->ctx, Anchor, drawing->labels.count);
    frame->ink = ink_bounds(drawing);
    if (frame->only_scales) // else it would grow into the margin for outlines, in every round
        frame->ink = box_padded(frame->ink, -drawing->region_reach * region_unit(drawing->scale));
    for (int k = 0; k < drawing->labels.count; k++)
        if (is_movable(drawing, &labels[k]))
            frame->anchors[k] = anchor_of(drawing, &labels[k]);
    int nodes = drawing->diagram.node_count;
    for (int node = 0; node < (drawing->twin ? drawing->diagram.element_count : nodes); node++)
        if (!frame->only_scales || may_lack_room(drawing, node))
            constrain_body(frame, finder, node_body(drawing, node),
                           (Anchor){node, 0, drawing->places[node]});
    for (int k = 0; k < drawing->labels.count; k++)
        if (is_movable(drawing, &labels[k]))
            constrain_body(frame, finder, labels[k], frame->anchors[k]);
    for (int line = 0; line < line_count(drawing) && !frame->only_scales; line++)
        for (int k = 1; k < stretch_count(drawing, line); k++) {
            Point knot = *path_cubic(line_path(drawing, line), k);
            Label body = {ROLE_COVER, NONE, line, .on_line = true, .box = box_around(knot, 0, 0)};
            constrain_body(frame, finder, body, (Anchor){nodes + line, k, knot});
        }
    for (const Bound *bound = frame->bounds; bound->price > 0; bound++)
        constrain_size(frame, size, bound);
}
