// Point-feature label placement, greedy with one step of ejection. Each label in turn takes the
// cheapest of a fixed list of positions, and may ask one other label to move for it.
#include "layout/finish/finish.h"
#include "layout/finish/labels.h"
#include "layout/finish/positions.h"

typedef struct {
    int position;
    double cost;
    int blocker;     // the last label found in the way, or NONE
    double blocking; // its part of the cost
} Choice;

static Point node_place(const Labelling *labelling, int node) {
    return scaled(labelling->drawing->places[node], labelling->scale);
}

static Box unscaled(const Labelling *labelling, Box box) {
    return scaled_box(box, (Scale){1 / labelling->scale.x, 1 / labelling->scale.y});
}

static bool segment_meets(const Labelling *labelling, int segment, Box box, double margin) {
    return path_meets_box(segment_path(labelling->drawing, segment),
                          unscaled(labelling, box_grown(box, margin, margin)));
}

static bool is_placed(const Labelling *labelling, const Label *label) {
    return label->kind == LABEL_INSIDE || label->round == labelling->round;
}

// A label that is a node cannot move, so it is for the others to avoid it.
static bool is_in_way(const Labelling *labelling, const Label *label, const Label *other) {
    return label->kind == LABEL_INSIDE ? other->kind == LABEL_INSIDE : is_placed(labelling, other);
}

static Box placed_box(const Labelling *labelling, const Label *label) {
    return label->kind == LABEL_INSIDE ? position_box(labelling, label, 0) : label->box;
}

static bool is_end_of(const Labelling *labelling, int segment, int node) {
    Edge ends = labelling->drawing->diagram.segments.items[segment];
    return ends.lower == node || ends.upper == node;
}

// All that can matter to any position of the label.
static Box surroundings(const Labelling *labelling, const Label *label) {
    int segment = label->item - labelling->drawing->diagram.node_count;
    Box owner = segment < 0 ? box_around(labelling->drawing->places[label->item], 0, 0)
                            : path_bounds(segment_path(labelling->drawing, segment));
    double owner_reach = greater(label->owner_half.x, label->owner_half.y);
    double margin =
        label->kind == LABEL_INSIDE ? labelling->air + DOT_RADIUS : SURROUNDINGS + owner_reach;
    Point reach = label_reach(label);
    if (label->role == ROLE_SIDE && labelling->goes_far)
        margin += SURROUNDINGS; // the farther from its own dot, the more others are as near
    return box_grown(scaled_box(owner, labelling->scale), reach.x + margin, reach.y + margin);
}

static void gather_neighbours(Labelling *labelling, const Label *label) {
    Context *ctx = labelling->ctx;
    Box area = surroundings(labelling, label);
    Box owners = unscaled(labelling, box_grown(area, labelling->reach.x, labelling->reach.y));
    labelling->work += nearby_find(ctx, &labelling->nearby, owners, &labelling->found);
    labelling->work += 8 * (int64_t)labelling->found.count;
    labelling->near_nodes.count = labelling->near_segments.count = labelling->near_labels.count = 0;
    for (int k = 0; k < labelling->found.count; k++) {
        int item = labelling->found.items[k];
        int segment = item - labelling->drawing->diagram.node_count;
        const Label *labels = labelling->labels.items;
        for (int other = labelling->label_of[item]; other != NONE; other = labels[other].next)
            if (&labels[other] != label && is_in_way(labelling, label, &labels[other]))
                PUSH(ctx, &labelling->near_labels, other);
        if (segment < 0 && item != label->item && box_holds(area, node_place(labelling, item)))
            PUSH(ctx, &labelling->near_nodes, item);
        if (segment >= 0 &&
            !(label->kind == LABEL_INSIDE && is_end_of(labelling, segment, label->item)) &&
            segment_meets(labelling, segment, area, 0))
            PUSH(ctx, &labelling->near_segments, segment);
    }
}

static double lead_cost(double lead) {
    return lead < LEAST_LEAD ? COST_OF_FLAW : lead < GOOD_LEAD ? COST_OF_SMALL_LEAD : 0;
}

static double cost_of_node(const Labelling *labelling, const Label *label, Box box, int node) {
    bool is_dot = !is_junction(&labelling->drawing->diagram, node);
    double distance = box_distance(box, node_place(labelling, node));
    double free = distance - (is_dot ? labelling->dot_radius : 0);
    if (free < TIGHT_AIR / 2)
        return COST_OF_COLLISION;
    if (label->kind == LABEL_INSIDE)
        return free < labelling->air ? COST_OF_FLAW : 0;
    if (!is_dot)
        return 0;
    if (label->kind == LABEL_ON_COVER)
        return labelling->problem->labels == LABELS_INSIDE ? 0 : lead_cost(free);
    return lead_cost(distance - box_distance(box, node_place(labelling, label->item)));
}

static bool cuts_off(const Labelling *labelling, const Label *label, Box box, int segment) {
    Point dot = node_place(labelling, label->item);
    return segment_meets(labelling, segment,
                         box_with_point(box_around(dot, 0, 0), box_nearest(box, dot)), 0);
}

static double cost_of_segment(const Labelling *labelling, const Label *label, Box box,
                              int segment) {
    bool is_own = label->item == labelling->drawing->diagram.node_count + segment ||
                  (label->kind == LABEL_BESIDE && is_end_of(labelling, segment, label->item));
    double wanted = label->kind == LABEL_INSIDE   ? labelling->air / 2
                    : is_own                      ? 0
                    : label->kind == LABEL_BESIDE ? LEAST_LEAD
                                                  : COVER_LEAD;
    bool strays =
        label->kind == LABEL_BESIDE && !is_own && cuts_off(labelling, label, box, segment);
    if (!strays && !segment_meets(labelling, segment, box, greater(wanted, TIGHT_AIR)))
        return 0;
    if (wanted <= TIGHT_AIR || segment_meets(labelling, segment, box, TIGHT_AIR))
        return COST_OF_COLLISION;
    return label->kind == LABEL_BESIDE && !strays ? COST_OF_SMALL_LEAD : COST_OF_FLAW;
}

static Point air_between(const Labelling *labelling, const Label *label, int position,
                         const Label *other) {
    double air = 0;
    if (label->item == other->item)
        return (Point){0, 0};
    if (label->role == ROLE_SIDE && other->role == ROLE_SIDE)
        return turned_size(labelling->problem->direction, (Point){LEAST_LEAD, LIST_AIR});
    if (label->kind == LABEL_INSIDE)
        air = labelling->air;
    else if (label->kind == LABEL_BESIDE && other->kind == LABEL_INSIDE) // nearer to its own node
        air = LEAST_LEAD + label->positions.items[position].push;
    else if (label->role != ROLE_ELEMENT || other->role != ROLE_ELEMENT)
        air = LEAST_LEAD;
    return (Point){air, air};
}

static double cost_of_label(const Labelling *labelling, const Label *label, int position, Box box,
                            int number) {
    const Label *other = &labelling->labels.items[number];
    Box taken = placed_box(labelling, other);
    if (boxes_meet(box_grown(box, TIGHT_AIR / 2, TIGHT_AIR / 2), taken))
        return COST_OF_COLLISION;
    Point air = air_between(labelling, label, position, other);
    return boxes_meet(box_grown(box, air.x, air.y), taken) ? COST_OF_FLAW : 0;
}

// Stops counting once the cost has reached `enough`.
static Choice judge(Labelling *labelling, const Label *label, int position, double enough) {
    Choice choice = {position, position_cost(label, position), NONE, 0};
    Box box = position_box(labelling, label, position);
    double middle = labelling->middle * labelling->scale.x;
    if (label->mirror != NONE && box.left < middle && middle < box.right)
        choice.cost += COST_OF_PASSING_MIDDLE;
    const IntVector *nodes = &labelling->near_nodes, *segments = &labelling->near_segments;
    const IntVector *labels = &labelling->near_labels;
    for (int k = 0; k < nodes->count && choice.cost < enough; k++)
        choice.cost += cost_of_node(labelling, label, box, nodes->items[k]);
    for (int k = 0; k < segments->count && choice.cost < enough; k++)
        choice.cost += cost_of_segment(labelling, label, box, segments->items[k]);
    for (int k = 0; k < labels->count && choice.cost < enough; k++) {
        double cost = cost_of_label(labelling, label, position, box, labels->items[k]);
        choice.cost += cost;
        if (cost > 0) {
            choice.blocker = labels->items[k];
            choice.blocking = cost;
        }
    }
    labelling->work += nodes->count + 4 * (int64_t)segments->count + labels->count;
    return choice;
}

// The cheapest position that costs less than `enough`; failing that, the cost is `enough`.
static Choice choose(Labelling *labelling, const Label *label, double enough) {
    Choice best = {0, enough, NONE, 0};
    if (labelling->work > LABELLING_WORK)
        return best;
    gather_neighbours(labelling, label);
    if (label->mirror != NONE && is_placed(labelling, &labelling->labels.items[label->mirror])) {
        Choice image =
            judge(labelling, label, labelling->labels.items[label->mirror].position, COST_OF_FLAW);
        if (image.cost < COST_OF_FLAW)
            return image;
    }
    for (int position = 0;
         position < position_count(labelling, label) && position_cost(label, position) < best.cost;
         position++) {
        Choice choice = judge(labelling, label, position, best.cost);
        if (choice.cost < best.cost)
            best = choice;
    }
    return best;
}

static void take(Labelling *labelling, Label *label, int position) {
    label->position = position;
    label->box = position_box(labelling, label, position);
    label->round = labelling->round;
}

static bool place_flawlessly(Labelling *labelling, Label *label) {
    Choice choice = choose(labelling, label, COST_OF_FLAW);
    if (choice.cost >= COST_OF_FLAW)
        return false;
    take(labelling, label, choice.position);
    return true;
}

// Takes a position that one other label blocks, if that label can go elsewhere.
static bool displace_another(Labelling *labelling, Label *label) {
    const double one_blocker = COST_OF_COLLISION + COST_OF_FLAW;
    int requests = 0;
    for (int position = 0; position < position_count(labelling, label) &&
                           requests < MOST_REQUESTS && labelling->work <= LABELLING_WORK;
         position++) {
        Choice choice = judge(labelling, label, position, one_blocker);
        // A cover's label has so few positions that it may take a tight one.
        bool is_flawed =
            label->kind == LABEL_BESIDE && choice.cost - choice.blocking >= COST_OF_FLAW;
        if (choice.cost >= one_blocker || is_flawed || choice.blocker == NONE ||
            labelling->labels.items[choice.blocker].kind == LABEL_INSIDE)
            continue;
        requests++;
        take(labelling, label, position);
        if (place_flawlessly(labelling, &labelling->labels.items[choice.blocker]))
            return true;
        label->round = NONE;
        gather_neighbours(labelling, label);
    }
    return false;
}

static bool place(Labelling *labelling, Label *label) {
    return place_flawlessly(labelling, label) ||
           (label->kind != LABEL_INSIDE && displace_another(labelling, label));
}

static void start_round(Labelling *labelling, Scale scale) {
    labelling->round++;
    labelling->scale = scale;
    labelling->dot_radius = dot_radius_at(scale);
}

static bool place_all_flawlessly(Labelling *labelling, Scale scale) {
    start_round(labelling, scale);
    // The label that was stuck at the last scale most likely is again.
    if (labelling->stuck != NONE &&
        choose(labelling, &labelling->labels.items[labelling->stuck], COST_OF_FLAW).cost >=
            COST_OF_FLAW)
        return false;
    for (int k = 0; k < labelling->labels.count; k++)
        if (!place(labelling, &labelling->labels.items[k])) {
            labelling->stuck = k;
            return false;
        }
    return true;
}

static bool place_all_at_best(Labelling *labelling, Scale scale) {
    start_round(labelling, scale);
    bool apart = true;
    for (int k = 0; k < labelling->labels.count; k++) {
        Label *label = &labelling->labels.items[k];
        if (label->kind == LABEL_INSIDE && !apart) {
            take(labelling, label, 0);
        } else if (!place(labelling, label)) {
            Choice choice = choose(labelling, label, 4 * COST_OF_COLLISION);
            take(labelling, label, choice.position);
            apart = apart && choice.cost < COST_OF_COLLISION;
        }
    }
    return apart;
}

static Labelling *twin_of(Labelling *labelling) {
    labelling->twin->air = labelling->air;
    labelling->twin->goes_far = labelling->goes_far;
    return labelling->twin;
}

bool arrange_flawlessly(Labelling *labelling, Scale scale) {
    return captions_have_room(labelling->problem, labelling->drawing, scale.y) &&
           place_all_flawlessly(labelling, scale) &&
           (!labelling->twin || place_all_flawlessly(twin_of(labelling), scale));
}

bool arrange_at_best(Labelling *labelling, Scale scale) {
    if (labelling->twin)
        place_all_at_best(twin_of(labelling), scale);
    return place_all_at_best(labelling, scale);
}
