#include "layout/clash.h"

void enlist_label(ClashFinder *finder, const Label *label) {
    int number = (int)(label - finder->drawing->labels.items),
        item = owner_item(finder->drawing, label);
    finder->next_label[number] = finder->first_label[item];
    finder->first_label[item] = number;
}

ClashFinder clash_finder(Drawing *drawing) {
    Context *ctx = drawing->ctx;
    int items = drawing->diagram.node_count + line_count(drawing);
    ClashFinder finder = {drawing, drawing->spaced ? OWNER_GAP : NODE_AIR,
                          LEAST_STUB * (drawing->document->settings.tips > TIPS_NONE ? 2 : 1),
                          .first_label = mem_ints(ctx, items, NONE),
                          .next_label = NEW(ctx, int, drawing->labels.count)};
    bool twin_first = drawing->twin && drawing->problem->edges == EDGES_STRAIGHT;
    for (const Drawing *each = drawing; each; each = each->twin)
        finder.layers[(each == drawing) == twin_first] = (struct ClashLayer){
            each, index_drawing(ctx, each), NEW(ctx, Polyline, line_count(each))};
    Point node = {DOT_RADIUS, DOT_RADIUS}, outer = {0, 0};
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        Point *most = label->is_node ? &node : &outer;
        *most = (Point){greater(most->x, label->half.x), greater(most->y, label->half.y)};
        if (is_movable(drawing, label))
            enlist_label(&finder, label);
    }
    double push = outer.y > 0 ? DOT_RADIUS + FARTHEST_PUSH + drawing->region_reach : 0;
    finder.reach = (Point){node.x + 2 * outer.x + push, node.y + 2 * outer.y + push};
    return finder;
}

void flatten_closely(Context *ctx, Path path, Polyline *line) {
    enum { FEWEST_PIECES = 8, MOST_PIECES = 32, PIECE_LENGTH = 4 };
    double longest = 0;
    for (int number = 0; number < path.cubics; number++)
        longest = greater(longest,
                          point_distance(*path_cubic(path, number), path_cubic(path, number)[3]));
    int pieces = (int)clamped(longest / PIECE_LENGTH, FEWEST_PIECES, MOST_PIECES);
    flatten_finely(ctx, path, pieces, line);
}

static const Polyline *layer_polyline(Context *ctx, struct ClashLayer *layer, int line) {
    if (layer->lines[line].count == 0)
        flatten_closely(ctx, line_path(layer->drawing, line), &layer->lines[line]);
    return &layer->lines[line];
}

const Polyline *line_polyline(ClashFinder *finder, int line) {
    bool second = finder->layers[1].drawing == finder->drawing;
    return layer_polyline(finder->drawing->ctx, &finder->layers[second], line);
}

static void gather_pieces(ClashFinder *finder, struct ClashLayer *layer, int line, Box area) {
    Path path = line_path(layer->drawing, line);
    if (path.cubics == 0 || !boxes_meet(points_bounds(path.points, 3 * path.cubics + 1), area))
        return;
    const Polyline *flat = layer_polyline(finder->drawing->ctx, layer, line);
    for (int k = 0; k + 1 < flat->count; k++)
        if (boxes_meet(piece_bounds(flat->items + k), area))
            PUSH(finder->drawing->ctx, &finder->pieces,
                 (NearPiece){flat->items + k, piece_bounds(flat->items + k), line,
                             k * path.cubics / (flat->count - 1), line_ends(layer->drawing, line)});
    finder->work += flat->count;
}

void gather_near(ClashFinder *finder, Box area) {
    Context *ctx = finder->drawing->ctx;
    finder->nodes.count = finder->labels.count = finder->pieces.count = 0;
    for (struct ClashLayer *layer = finder->layers; layer < finder->layers + 2 && layer->drawing;
         layer++) {
        finder->work += nearby_find(
            ctx, &layer->nearby, box_grown(area, finder->reach.x, finder->reach.y), &finder->found);
        for (int k = 0; k < finder->found.count; k++) {
            int item = finder->found.items[k], line = item - layer->drawing->diagram.node_count;
            if (line >= 0)
                gather_pieces(finder, layer, line, area);
            if (layer != finder->layers ||
                (finder->drawing->twin && item >= layer->drawing->diagram.element_count))
                continue;
            if (line < 0 && boxes_meet(node_box(finder->drawing, item), area))
                PUSH(ctx, &finder->nodes, item);
            for (int label = finder->first_label[item]; label != NONE;
                 label = finder->next_label[label])
                PUSH(ctx, &finder->labels, label);
        }
    }
}

Label node_body(const Drawing *drawing, int node) {
    const Label *label = sized_node(drawing, node);
    Label body = label ? *label : (Label){ROLE_DOT, NONE, node, .is_node = true};
    body.box = node_box(drawing, node);
    return body;
}

static bool has_text(const Label *body) {
    return body->number != NONE;
}

// Labels on lines are so many and so small that they may share some of their padding.
static Box tested_box(const Label *label) {
    return box_padded(label->box, label->on_line && has_text(label) ? -SHARED_PADDING : 0);
}

static Clash part_boxes(Box box, Box other, double least) {
    Point way = point_minus(box_centre(box), box_centre(other));
    Point gap = {greater(box.left - other.right, other.left - box.right),
                 greater(box.bottom - other.top, other.bottom - box.top)};
    Point across = {copysign(1, way.x), 0}, upward = {0, copysign(1, way.y)};
    if (gap.x > 0 && gap.y > 0) {
        double distance = point_distance(gap, (Point){0, 0});
        return (Clash){least - distance, distance,
                       .normal = {across.x * gap.x / distance, upward.y * gap.y / distance}};
    }
    double distance = greater(gap.x, gap.y);
    return (Clash){least - distance, distance, gap.x > gap.y ? across : upward,
                   gap.x > gap.y ? upward : across, .other_lack = least - lesser(gap.x, gap.y)};
}

// The one that lacks more, with the distance of the first.
static Clash worse_of(Clash first, Clash second) {
    second.distance = first.distance;
    return second.lack > first.lack ? second : first;
}

static void note_clash(ClashFinder *finder, Clash clash, double within) {
    finder->lack += greater(clash.lack, 0);
    if (clash.lack > -within)
        PUSH(finder->drawing->ctx, &finder->clashes, clash);
}

static bool are_joined(const ClashFinder *finder, int node, int other) {
    for (int k = 0; k < finder->pieces.count; k++) {
        Edge ends = finder->pieces.items[k].ends;
        if ((ends.lower == node && ends.upper == other) ||
            (ends.lower == other && ends.upper == node))
            return true;
    }
    return false;
}

// For those that run between two elements. At a fixed size they give way instead.
static double room_for_outlines(const Drawing *drawing, int first, int second) {
    const Nesting *nesting = &drawing->problem->nesting;
    double room = parting_margin(nesting, first, second, node_box(drawing, first)) +
                  parting_margin(nesting, second, first, node_box(drawing, second));
    return room > 0 ? (room + REGION_AIR) * region_unit(drawing->scale) : 0;
}

static Clash clash_of_nodes(const ClashFinder *finder, const Label *body, int node) {
    const Drawing *drawing = finder->drawing;
    Box box = body->box, other = node_box(drawing, node);
    bool dots = !has_text(body) && !sized_node(drawing, node);
    Clash clash = part_boxes(box, other, dots ? 2 * DOT_RADIUS + OWNER_GAP : finder->air);
    if (!dots && clash.distance < finder->air + finder->stub &&
        are_joined(finder, body->owner, node))
        clash = part_boxes(box, other, finder->air + finder->stub);
    if (drawing->region_reach > 0 && !drawing->fixed_size)
        clash =
            worse_of(clash, part_boxes(box, other, room_for_outlines(drawing, body->owner, node)));
    if (!dots || clash.lack > 0)
        return clash;
    // Two dots need not be moved as far apart as an engine would set them, but stay so.
    clash = part_boxes(box, other, ELEMENT_PITCH.tight - 2 * DOT_RADIUS);
    clash.is_optional = true;
    return clash;
}

// `to_owner` is how far the box is from its owner: another element must be farther.
static Clash clash_with_node(const ClashFinder *finder, const Label *label, int node,
                             double to_owner) {
    const Drawing *drawing = finder->drawing;
    Box box = tested_box(label), other = node_box(drawing, node);
    if (label->is_node)
        return clash_of_nodes(finder, label, node);
    if (label->on_line)
        return part_boxes(box, other,
                          ends_at(drawing, label->owner, node) ? finder->stub + 2 * LEAST_STUB
                                                               : SAME_PLACE);
    Clash clash = part_boxes(box, other, LEAST_LEAD);
    Box centre = box_around(drawing->places[node], 0, 0);
    return stands_by_line(label) ? clash
                                 : worse_of(clash, part_boxes(box, centre, to_owner + LEAST_LEAD));
}

static Clash clash_with_label(const Drawing *drawing, const Label *label, const Label *other) {
    Point air = {0, 0};
    // Two lists of names must not read as one.
    if (label->role == ROLE_SIDE && other->role == ROLE_SIDE && label->owner != other->owner)
        air = turned_size(drawing->direction, (Point){LEAST_LEAD, NODE_AIR});
    // An outline runs between a region's label and those that the region holds.
    const Label *held = label->role == ROLE_REGION ? other : label;
    if ((label->role == ROLE_REGION) != (other->role == ROLE_REGION) && !stands_by_line(held))
        air.x = air.y = region_unit(drawing->scale) *
                        parting_margin(&drawing->problem->nesting, held->owner, NONE, held->box) /
                        2;
    Box box = other->on_line ? tested_box(label) : label->box;
    Box taken = label->on_line ? tested_box(other) : other->box;
    return worse_of(part_boxes(box, taken, SAME_PLACE),
                    part_boxes(box_grown(box, air.x, air.y), taken, 0));
}

// From a label to its owner.
typedef struct {
    Point foot;
    double length;
} Tether;

static Clash part_from_piece(Box box, const NearPiece *piece, Point side, double least) {
    Separation apart = separate_from_piece(box, piece->points, side);
    return (Clash){least - apart.distance, apart.distance, apart.normal, .other = {.at = apart.at}};
}

static Clash clash_with_piece(const ClashFinder *finder, const Label *label, const NearPiece *piece,
                              bool is_own, Tether tether) {
    const Drawing *drawing = finder->drawing;
    Box box = tested_box(label);
    Point centre = box_centre(box), side = centre;
    Box point = box_around(centre, 0, 0);
    if (label->is_node) {
        double clearance = (NODE_CLEARANCE - ROUTE_TOLERANCE) * drawing->dot_radius / DOT_RADIUS;
        Clash clash = part_from_piece(point, piece, centre, clearance);
        clash.distance -= drawing->dot_radius;
        clash.is_optional = !drawing->routed;
        if (!has_text(label))
            return clash;
        Clash border = part_from_piece(box, piece, centre, finder->air / 2);
        return drawing->routed || border.lack <= 0 ? worse_of(border, clash) : border;
    }
    // No line may pass between a label and its owner.
    if (!is_own && pieces_cross((Point[]){tether.foot, centre}, piece->points, &(double){0}))
        side = tether.foot;
    // Beside a line, both the border and the centre of a label must be nearest to that line. No
    // move parts two lines with the same ends, so there it is enough to be on the right side.
    bool rival = stands_by_line(label) && !label->on_line &&
                 !(ends_at(drawing, label->owner, piece->ends.lower) &&
                   ends_at(drawing, label->owner, piece->ends.upper));
    Clash clash =
        part_from_piece(box, piece, side, rival || !has_text(label) ? GOOD_AIR : SAME_PLACE);
    if (side.x != centre.x || side.y != centre.y)
        clash.distance = separate_from_piece(box, piece->points, centre).distance;
    if (rival)
        clash = worse_of(clash, part_from_piece(point, piece, side, tether.length + COVER_LEAD));
    clash.is_optional = !has_text(label);
    return clash;
}

static Tether tether_of(const ClashFinder *finder, const Label *label) {
    Point centre = box_centre(label->box);
    if (!stands_by_line(label)) {
        Point node = finder->drawing->places[label->owner];
        return (Tether){node, box_distance(label->box, node)};
    }
    Tether tether = {centre, label->on_line ? 0 : greater(label->half.x, label->half.y) * M_SQRT2};
    for (int k = 0; k < finder->pieces.count && tether.length > 0; k++) {
        if (finder->pieces.items[k].line != label->owner)
            continue;
        Point foot = piece_nearest(finder->pieces.items[k].points, centre);
        if (point_distance(centre, foot) < tether.length)
            tether = (Tether){foot, point_distance(centre, foot)};
    }
    return tether;
}

// One clash for each line: that of its worst piece.
static void find_line_clashes(ClashFinder *finder, const Label *label, Tether tether, double within,
                              double most_lack) {
    double air = within + (label->is_node          ? NODE_CLEARANCE
                           : stands_by_line(label) ? GOOD_AIR
                                                   : SAME_PLACE),
           lead = within + tether.length + COVER_LEAD;
    Box area = box_padded(label->box, air);
    if (!stands_by_line(label))
        area = box_with_point(area, finder->drawing->places[label->owner]);
    else if (!label->on_line)
        area = box_union(area, box_around(box_centre(label->box), lead, lead));
    const NearPiece *end = finder->pieces.items + finder->pieces.count;
    for (const NearPiece *piece = finder->pieces.items, *first = piece;
         first < end && finder->lack <= most_lack; first = piece) {
        bool is_own = stands_by_line(label)
                          ? first->line == label->owner
                          : first->ends.lower == label->owner || first->ends.upper == label->owner;
        bool enters = is_own && (label->is_node || label->on_line);
        Clash worst = {.lack = -INFINITY};
        for (; piece < end && piece->line == first->line &&
               piece->ends.lower == first->ends.lower && piece->ends.upper == first->ends.upper;
             piece++) {
            if (enters || !boxes_meet(piece->bounds, area))
                continue;
            Clash clash = clash_with_piece(finder, label, piece, is_own, tether);
            clash.other.cubic = piece->cubic;
            worst = clash.lack > worst.lack ? clash : worst;
        }
        worst.other.item = finder->drawing->diagram.node_count + first->line;
        worst.is_own_line = is_own;
        note_clash(finder, worst, within);
    }
}

void find_clashes(ClashFinder *finder, const Label *label, double within, double most_lack) {
    const Drawing *drawing = finder->drawing;
    Tether tether = tether_of(finder, label);
    finder->clashes.count = 0;
    finder->lack = 0;
    double reach =
        within + tether.length + 2 * NODE_AIR + 4 * LEAST_STUB + 2 * drawing->region_reach;
    Box area = box_padded(label->box, reach);
    finder->work += finder->nodes.count + finder->labels.count + finder->pieces.count;
    find_line_clashes(finder, label, tether, within, most_lack);
    // Junctions have no ink of their own, and bends neither.
    if (label->is_node ? is_junction(&drawing->diagram, label->owner) : !has_text(label))
        return;
    for (int k = 0; k < finder->nodes.count && finder->lack <= most_lack; k++) {
        int node = finder->nodes.items[k];
        if (is_junction(&drawing->diagram, node) || !boxes_meet(area, node_box(drawing, node)) ||
            (!stands_by_line(label) && node == label->owner))
            continue;
        Clash clash = clash_with_node(finder, label, node, tether.length);
        clash.other = (Anchor){node, 0, drawing->places[node]};
        note_clash(finder, clash, within);
    }
    for (int k = 0; k < finder->labels.count && !label->is_node && finder->lack <= most_lack; k++) {
        const Label *other = &drawing->labels.items[finder->labels.items[k]];
        if (other->position == NONE || !boxes_meet(area, other->box) ||
            (other->role == label->role && other->number == label->number))
            continue;
        Clash clash = clash_with_label(drawing, label, other);
        clash.label = other;
        note_clash(finder, clash, within);
    }
}

bool find_lacks(ClashFinder *finder, const Label *label) {
    double reach = label->is_node ? 2 * NODE_AIR + 2 * finder->drawing->region_reach : LONGEST_MOVE;
    gather_near(finder, box_padded(label->box, reach));
    find_clashes(finder, label, 0, INFINITY);
    int kept = 0;
    for (int k = 0; k < finder->clashes.count; k++)
        if (!finder->clashes.items[k].is_optional)
            finder->clashes.items[kept++] = finder->clashes.items[k];
    finder->clashes.count = kept;
    return kept > 0;
}

static void note_flaws(ClashFinder *finder, const Label *label) {
    Flaws *flaws = &finder->drawing->flaws;
    const Drawing *drawing = finder->drawing;
    flaws->count += find_lacks(finder, label);
    for (const Clash *clash = finder->clashes.items;
         clash < finder->clashes.items + finder->clashes.count; clash++) {
        flaws->lack += clash->lack;
        int line = clash->label ? NONE : clash->other.item - drawing->diagram.node_count;
        int link = label->role == ROLE_LINK ? label->owner : line;
        if (drawing->links.count > 0 && is_link(drawing, link)) {
            if (clash->distance <= 0 && flaws->cramped == NONE)
                flaws->cramped = link - drawing->diagram.segments.count;
            continue;
        }
        flaws->collide |= clash->distance <= 0 && (has_text(label) || line < 0);
        if (label->is_node && line < 0 && clash->distance <= 0)
            flaws->overlap = (Edge){min_int(label->owner, clash->other.item),
                                    max_int(label->owner, clash->other.item)};
        if (label->is_node && line >= 0 && drawing->routed && clash->distance < flaws->distance) {
            flaws->blocked = line;
            flaws->blocker = label->owner;
            flaws->distance = clash->distance;
        }
    }
}

Flaws find_flaws(ClashFinder *finder) {
    Drawing *drawing = finder->drawing;
    drawing->flaws = NO_FLAWS;
    for (int node = 0; node < drawing->diagram.node_count && finder->work < CLASH_WORK; node++) {
        Label body = node_body(drawing, node);
        if (may_lack_room(drawing, node))
            note_flaws(finder, &body);
    }
    for (int k = 0; k < drawing->labels.count && finder->work < CLASH_WORK; k++)
        if (is_movable(drawing, &drawing->labels.items[k]))
            note_flaws(finder, &drawing->labels.items[k]);
    drawing->flaws.collide |= finder->work >= CLASH_WORK;
    return drawing->flaws;
}
