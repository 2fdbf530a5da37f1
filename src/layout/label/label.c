// Label placement by local search. Each label first takes its best position as if it were alone.
// Those that are then in each other's way move in turn: first only to where they have room, and
// then to wherever they lack least.
#include "layout/label/label.h"

static Label new_label(const Drawing *drawing, LabelRole role, int number,
                       const SizedLabel *sized) {
    const Document *document = drawing->document;
    Point half = {sized->size.width / 2, sized->size.height / 2};
    Label label = {role,
                   number,
                   role <= ROLE_DOT ? number : NONE,
                   sized->text,
                   sized->size,
                   turned_size(document->settings.direction, half),
                   .position = NONE};
    label.is_node =
        role == ROLE_DOT || (role == ROLE_ELEMENT && drawing->label_mode == LABELS_INSIDE);
    if (role == ROLE_SIDE)
        label.owner = document->side_labels.items[number].element;
    if (role == ROLE_CAPTION)
        label.owner = document->placing.rows.items[number].members.items[0];
    if (stands_by_line(&label))
        label.side = role == ROLE_COVER ? document->marks.items[number].side
                                        : document->links.items[number].side;
    return label;
}

void collect_labels(Drawing *drawing) {
    const LabelSizes *sizes = drawing->problem->sizes;
    for (LabelRole role = 0; role < LABEL_ROLES; role++) {
        if (!sizes->of[role] ||
            (drawing->label_mode == LABELS_NONE && (role == ROLE_ELEMENT || role == ROLE_SIDE)))
            continue;
        int count = label_count(drawing->document, role);
        drawing->label_index[role] = mem_ints(drawing->ctx, count, NONE);
        for (int number = 0; number < count; number++) {
            const SizedLabel *sized = sized_label(sizes, role, number);
            if (!sized)
                continue;
            drawing->label_index[role][number] = drawing->labels.count;
            PUSH(drawing->ctx, &drawing->labels, new_label(drawing, role, number, sized));
        }
    }
}

typedef struct {
    ClashFinder *finder;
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
    if (clash->label && clash->label->owner == label->owner && !stands_by_line(label) &&
        !stands_by_line(clash->label))
        return MOST_LEVERAGE;
    if (!clash->is_own_line || stands_by_line(label) || drawing->twin)
        return 1;
    Path path = line_path(drawing, clash->other.item - drawing->diagram.node_count);
    return clamped(point_distance(path.points[0], path_end(path)) /
                       (point_distance(clash->other.at, drawing->places[label->owner]) + ROUNDING),
                   1, MOST_LEVERAGE);
}

static Choice judge(Labeller *labeller, const Label *label, double cost, double enough) {
    ClashFinder *finder = labeller->finder;
    Choice choice = {label->position, cost, 0, false};
    find_clashes(finder, label, GOOD_AIR,
                 greater(enough - cost - labeller->flaw_cost, 0) / LACK_COST);
    for (const Clash *clash = finder->clashes.items;
         clash < finder->clashes.items + finder->clashes.count; clash++) {
        choice.lack += greater(clash->lack, 0) * leverage(finder->drawing, label, clash);
        choice.meets_label |= clash->lack > 0 && clash->label;
        if (!clash->is_own_line)
            choice.cost += LACK_COST * (1 + lesser(clash->lack, 0) / GOOD_AIR);
    }
    Point size = box_size(box_union(labeller->frame, label->box)), bare = box_size(labeller->frame);
    double overhang = size.x - bare.x + size.y - bare.y;
    double flaw = choice.lack == 0                                 ? 0
                  : label->futile & position_kind(label->position) ? 2 * FLAWED_POSITION_COST
                                                                   : labeller->flaw_cost;
    choice.cost += LACK_COST * choice.lack + flaw + PUSH_COST * overhang;
    return choice;
}

// Returns what the label then lacks. One that has a position keeps it unless another is in its way.
static double move_label(Labeller *labeller, Label *label, bool only_to_room) {
    ClashFinder *finder = labeller->finder;
    Choice best = {0, INFINITY, 0, false};
    if (finder->work < CLASH_WORK)
        gather_near(finder, positions_area(finder->drawing, label));
    if (label->position != NONE) {
        best = judge(labeller, label, position_cost(finder->drawing, label), INFINITY);
        if (!best.meets_label)
            return best.lack;
    }
    for (label->position = 0; label->position < position_count(label) && finder->work < CLASH_WORK;
         label->position++) {
        double cost = position_cost(finder->drawing, label);
        if (cost >= best.cost)
            continue;
        label->box = position_box(finder, label);
        Choice choice = judge(labeller, label, cost, only_to_room ? cost : best.cost);
        if (choice.cost < best.cost - ROUNDING && !(only_to_room && choice.lack > 0))
            best = choice;
    }
    label->position = best.position;
    label->box = position_box(finder, label);
    return best.lack;
}

// Returns what the labels of each role lack in all.
static void arrange(ClashFinder *finder, bool hopeful, double *lack_of_role) {
    Drawing *drawing = finder->drawing;
    Label *labels = drawing->labels.items;
    IntVector movable = {0};
    for (int k = 0; k < drawing->labels.count; k++) {
        Label *label = &labels[k];
        label->position = NONE;
        if (label->is_node)
            label->box = node_box(drawing, label->owner);
        else if (is_movable(drawing, label))
            PUSH(drawing->ctx, &movable, k);
    }
    if (movable.count == 0)
        return;
    face_labels(drawing);
    Box span = element_span(drawing);
    Box paper = box_about(box_centre(span), point_times(paper_size(drawing->problem), 0.5));
    Labeller labeller = {finder, hopeful ? 0 : FLAWED_POSITION_COST, box_union(span, paper)};
    int *alone = NEW(drawing->ctx, int, movable.count);
    for (int k = 0; k < movable.count; k++) {
        move_label(&labeller, &labels[movable.items[k]], false);
        alone[k] = labels[movable.items[k]].position;
        labels[movable.items[k]].position = NONE;
    }
    for (int k = 0; k < movable.count; k++)
        labels[movable.items[k]].position = alone[k];
    for (int sweep = 0, moved = 1; sweep < LABEL_SWEEPS && (moved || sweep == 1); sweep++) {
        lack_of_role[ROLE_COVER] = lack_of_role[ROLE_LINK] = moved = 0;
        for (int k = 0; k < movable.count; k++) {
            Label *label = &labels[movable.items[k]];
            int before = label->position;
            lack_of_role[label->role] += move_label(&labeller, label, sweep == 0);
            moved += label->position != before;
        }
    }
}

ClashFinder place_labels(Drawing *drawing, bool hopeful) {
    ClashFinder finder = clash_finder(drawing);
    arrange(&finder, hopeful, (double[LABEL_ROLES]){0});
    return finder;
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
static void set_sides(Drawing *drawing, const bool *on_line) {
    for (int k = 0; k < drawing->labels.count; k++) {
        Label *label = &drawing->labels.items[k];
        label->on_line =
            label->side == SIDE_ON || (label->side == SIDE_UNSET && on_line[label->role]);
    }
}

void choose_sides(Drawing *drawing, bool may_move) {
    ClashFinder finder = clash_finder(drawing);
    double beside[LABEL_ROLES] = {0}, on[LABEL_ROLES] = {0},
           allowance = may_move ? MENDABLE_LACK : 0;
    bool on_line[LABEL_ROLES] = {false};
    set_sides(drawing, on_line);
    arrange(&finder, false, beside);
    on_line[ROLE_COVER] = beside[ROLE_COVER] > allowance;
    on_line[ROLE_LINK] = beside[ROLE_LINK] > allowance;
    if (!on_line[ROLE_COVER] && !on_line[ROLE_LINK])
        return;
    set_sides(drawing, on_line);
    arrange(&finder, false, on);
    for (LabelRole role = ROLE_COVER; role <= ROLE_LINK; role++)
        on_line[role] &= beside[role] > on[role] + allowance;
    set_sides(drawing, on_line);
}

ClashFinder keep_positions(Drawing *drawing) {
    ClashFinder finder = clash_finder(drawing);
    face_labels(drawing);
    for (int k = 0; k < drawing->labels.count; k++) {
        Label *label = &drawing->labels.items[k];
        if (label->is_node || is_movable(drawing, label))
            label->box =
                label->is_node ? node_box(drawing, label->owner) : position_box(&finder, label);
    }
    return finder;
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
        caption->box = box_about(centre, half);
        ink = box_union(ink, caption->box);
    }
    return ink;
}
