// Label placement by local search. Each label first takes its best position as if it were alone.
// Those that are then in each other's way move in turn: first only to where they have room, and
// then to wherever they lack least.
#include "layout/label/label.h"

static int owner_of(const Document *document, LabelRole role, int number) {
    switch (role) {
    case ROLE_SIDE:
        return document->side_labels.items[number].element;
    case ROLE_CAPTION:
        return document->placing.rows.items[number].members.items[0];
    default:
        return role <= ROLE_DOT ? number : NONE;
    }
}

void collect_labels(Context *ctx, const Problem *problem, Drawing *drawing) {
    const Document *document = problem->document;
    for (LabelRole role = 0; role < LABEL_ROLES; role++) {
        if (!problem->sizes->of[role] ||
            (problem->labels == LABELS_NONE && (role == ROLE_ELEMENT || role == ROLE_SIDE)))
            continue;
        drawing->label_index[role] = mem_ints(ctx, label_count(document, role), NONE);
        for (int number = 0; number < label_count(document, role); number++) {
            const SizedLabel *sized = sized_label(problem->sizes, role, number);
            if (!sized)
                continue;
            Point half = {sized->size.width / 2, sized->size.height / 2};
            drawing->label_index[role][number] = drawing->labels.count;
            PUSH(ctx, &drawing->labels,
                 (Label){role, number, owner_of(document, role, number), sized->text, sized->size,
                         turned_size(problem->direction, half),
                         role == ROLE_DOT ||
                             (role == ROLE_ELEMENT && problem->labels == LABELS_INSIDE),
                         .position = NONE});
        }
    }
}

typedef struct {
    ClashFinder *finder;
    const Facing *facings;
    double flaw_cost;
    Box frame; // the size that the author gave, or the paper, round the middle of the elements
} Labeller;

typedef struct {
    int position;
    double cost, lack;
    bool meets_label;
} Choice;

// To clear a line near its end, the other end must move that much farther. No move parts two
// labels of one element.
static double leverage(const Drawing *drawing, const Label *label, const Clash *clash) {
    if (clash->label != NONE && !stands_by_line(label) &&
        drawing->labels.items[clash->label].owner == label->owner &&
        !stands_by_line(&drawing->labels.items[clash->label]))
        return MOST_LEVERAGE;
    if (!clash->is_own_line || stands_by_line(label) || drawing->twin)
        return 1;
    Path path = line_path(drawing, clash->other.item - drawing->diagram.node_count);
    return clamped(point_distance(path.points[0], path_end(path)) /
                       (point_distance(clash->other.at, drawing->places[label->owner]) + ROUNDING),
                   1, MOST_LEVERAGE);
}

static Choice judge(Labeller *labeller, const Label *label, int position, double cost,
                    double enough) {
    ClashFinder *finder = labeller->finder;
    Choice choice = {position, cost, 0, false};
    find_clashes(finder, label, GOOD_AIR,
                 greater(enough - cost - labeller->flaw_cost, 0) / LACK_COST);
    for (const Clash *clash = finder->clashes.items;
         clash < finder->clashes.items + finder->clashes.count; clash++) {
        choice.lack += greater(clash->lack, 0) * leverage(finder->drawing, label, clash);
        choice.meets_label |= clash->lack > 0 && clash->label != NONE;
        if (!clash->is_own_line)
            choice.cost += LACK_COST * (1 + lesser(clash->lack, 0) / GOOD_AIR);
    }
    Point size = box_size(box_union(labeller->frame, label->box)), bare = box_size(labeller->frame);
    double overhang = size.x - bare.x + size.y - bare.y;
    double flaw = choice.lack == 0                          ? 0
                  : label->futile & position_kind(position) ? 2 * FLAWED_POSITION_COST
                                                            : labeller->flaw_cost;
    choice.cost += LACK_COST * choice.lack + flaw + PUSH_COST * overhang;
    return choice;
}

// Returns what the label then lacks. One that has a position keeps it unless another is in its way.
static double move_label(Labeller *labeller, int number, bool only_to_room) {
    ClashFinder *finder = labeller->finder;
    const Drawing *drawing = finder->drawing;
    Label *label = &drawing->labels.items[number], tried = *label;
    Facing facing = labeller->facings[number];
    Choice best = {0, INFINITY, 0, false};
    if (finder->work < CLASH_WORK)
        gather_near(finder, positions_area(drawing, label));
    if (label->position != NONE) {
        best = judge(labeller, label, label->position,
                     position_cost(drawing, label, facing, label->position), INFINITY);
        if (!best.meets_label)
            return best.lack;
    }
    for (int position = 0; position < position_count(label) && finder->work < CLASH_WORK;
         position++) {
        double cost = position_cost(drawing, label, facing, position);
        if (cost >= best.cost)
            continue;
        tried.box = position_box(finder, &tried, facing, position);
        Choice choice = judge(labeller, &tried, position, cost, only_to_room ? cost : best.cost);
        if (choice.cost < best.cost - ROUNDING && !(only_to_room && choice.lack > 0))
            best = choice;
    }
    label->position = best.position;
    label->box = position_box(finder, label, facing, best.position);
    return best.lack;
}

// Returns what the labels of each role lack in all.
static void arrange(ClashFinder *finder, bool hopeful, double *lack_of_role) {
    Drawing *drawing = finder->drawing;
    Label *labels = drawing->labels.items;
    IntVector movable = {0};
    for (int k = 0; k < drawing->labels.count; k++) {
        labels[k].position = NONE;
        if (labels[k].is_node)
            labels[k].box = node_box(drawing, labels[k].owner);
        else if (is_movable(drawing, &labels[k]))
            PUSH(finder->ctx, &movable, k);
    }
    if (movable.count == 0)
        return;
    Box span = element_span(drawing);
    Point paper = paper_size(finder->problem);
    Labeller labeller = {finder, find_facings(finder), hopeful ? 0 : FLAWED_POSITION_COST,
                         box_union(span, box_around(box_centre(span), paper.x / 2, paper.y / 2))};
    int *alone = NEW(finder->ctx, int, movable.count);
    for (int k = 0; k < movable.count; k++) {
        move_label(&labeller, movable.items[k], false);
        alone[k] = labels[movable.items[k]].position;
        labels[movable.items[k]].position = NONE;
    }
    for (int k = 0; k < movable.count; k++)
        labels[movable.items[k]].position = alone[k];
    bool moved = true;
    for (int sweep = 0; sweep < LABEL_SWEEPS && (moved || sweep == 1); sweep++) {
        moved = false;
        lack_of_role[ROLE_COVER] = lack_of_role[ROLE_LINK] = 0;
        for (int k = 0; k < movable.count; k++) {
            const Label *label = &labels[movable.items[k]];
            int before = label->position;
            lack_of_role[label->role] += move_label(&labeller, movable.items[k], sweep == 0);
            moved |= label->position != before;
        }
    }
}

void place_labels(ClashFinder *finder, bool hopeful) {
    arrange(finder, hopeful, (double[LABEL_ROLES]){0});
}

bool note_futile_positions(ClashFinder *finder) {
    bool any = false;
    for (int k = 0; k < finder->drawing->labels.count; k++) {
        Label *label = &finder->drawing->labels.items[k];
        if (is_movable(finder->drawing, label) && find_lacks(finder, label)) {
            any |= !(label->futile & position_kind(label->position));
            label->futile |= position_kind(label->position);
        }
    }
    return any;
}

// Those whose side the author has left open go on their lines if their role's entry says so.
static void set_sides(const ClashFinder *finder, const bool *on_line) {
    const Document *document = finder->problem->document;
    for (int k = 0; k < finder->drawing->labels.count; k++) {
        Label *label = &finder->drawing->labels.items[k];
        if (!stands_by_line(label))
            continue;
        TrackSide side = label->role == ROLE_COVER ? document->marks.items[label->number].side
                                                   : document->links.items[label->number].side;
        label->on_line = side == SIDE_ON || (side == SIDE_UNSET && on_line[label->role]);
    }
}

void choose_sides(ClashFinder *finder, bool may_move) {
    double beside[LABEL_ROLES] = {0}, on[LABEL_ROLES] = {0},
           allowance = may_move ? MENDABLE_LACK : 0;
    bool on_line[LABEL_ROLES] = {false};
    set_sides(finder, on_line);
    arrange(finder, false, beside);
    on_line[ROLE_COVER] = beside[ROLE_COVER] > allowance;
    on_line[ROLE_LINK] = beside[ROLE_LINK] > allowance;
    if (!on_line[ROLE_COVER] && !on_line[ROLE_LINK])
        return;
    set_sides(finder, on_line);
    arrange(finder, false, on);
    for (LabelRole role = ROLE_COVER; role <= ROLE_LINK; role++)
        on_line[role] &= beside[role] > on[role] + allowance;
    set_sides(finder, on_line);
}

void keep_positions(ClashFinder *finder) {
    Drawing *drawing = finder->drawing;
    const Facing *facings = find_facings(finder);
    for (int k = 0; k < drawing->labels.count; k++) {
        Label *label = &drawing->labels.items[k];
        if (label->is_node)
            label->box = node_box(drawing, label->owner);
        else if (is_movable(drawing, label))
            label->box = position_box(finder, label, facings[k], label->position);
    }
}

// Flush toward the figure. One that finds its place taken goes further out.
Box place_captions(Drawing *drawing, Box ink, double stretch) {
    double edge = ink.left - 2 * NODE_AIR;
    Label *end = drawing->labels.items + drawing->labels.count, *first = end;
    while (first > drawing->labels.items && first[-1].role == ROLE_CAPTION)
        first--;
    for (Label *caption = first; caption < end; caption++) {
        Point half = caption->half,
              centre = {edge - half.x, drawing->places[caption->owner].y * stretch};
        for (const Label *earlier = first; earlier < caption; earlier++)
            if (fabs(box_centre(earlier->box).y - centre.y) < half.y + earlier->half.y)
                centre.x = lesser(centre.x, earlier->box.left - LEAST_LEAD - half.x);
        caption->box = box_around(centre, half.x, half.y);
        ink = box_union(ink, caption->box);
    }
    return ink;
}
