// Such a label stands in the wedge between its node's tracks and a neighbour's. It gets its width
// along the row, and the gap gets the height at which the tracks are steep enough to pass it.
#include "layout/layered/places/side_labels.h"

// One of the document's side labels in the upright figure.
typedef struct {
    int vertex;
    Point size;
    Point toward; // a unit vector along an axis
    Point offset; // from the node's centre to where a label may begin
} Wedge;

static Wedge wedge_of(const Problem *problem, int number) {
    const SideLabel *label = &problem->document->side_labels.items[number];
    Point half = problem->side_half[number], node = node_half(problem, label->element);
    return (Wedge){
        label->element,
        {2 * half.x, 2 * half.y},
        upright(problem->direction, (Point){0, label->above ? 1 : -1}),
        {greater(node.x, DOT_RADIUS) + OWNER_GAP, greater(node.y, DOT_RADIUS) + OWNER_GAP}};
}

static const Adjacency *tracks_by(const Layers *layers, const Wedge *wedge) {
    return wedge->toward.y > 0 ? &layers->graph.up : &layers->graph.down;
}

// Without tracks on its side, the label is centred on its node.
static bool is_centred(const Layers *layers, const Wedge *wedge) {
    return degree(tracks_by(layers, wedge), wedge->vertex) == 0;
}

static int place_in_row(const Layers *layers, int v) {
    return layers->place[v] - layers->row_start[layers->row[v]];
}

// From -1 at the left end of its row to 1 at the right.
static double across_row(const Layers *layers, int v) {
    return (2.0 * place_in_row(layers, v) + 1) / row_size(layers, layers->row[v]) - 1;
}

// -1 or 1 for the first or the last of several in a row, and else zero.
static int end_of_row(const Layers *layers, int v) {
    int place = place_in_row(layers, v);
    return (place == row_size(layers, layers->row[v]) - 1) - (place == 0);
}

// Outside the figure, or else away from where the node's tracks lead: -1 or 1.
static int free_side(const Layers *layers, const Wedge *wedge) {
    const Adjacency *tracks = tracks_by(layers, wedge);
    int v = wedge->vertex;
    double lean = 0;
    for (int k = tracks->start[v]; k < tracks->start[v + 1]; k++)
        lean += across_row(layers, tracks->node[k]) - across_row(layers, v);
    return end_of_row(layers, v) != 0 ? end_of_row(layers, v) : lean > 0 ? -1 : 1;
}

void expect_side_labels(const Problem *problem, const Layers *layers, Room *room) {
    for (int k = 0; problem->side_half && k < problem->document->side_labels.count; k++) {
        Wedge wedge = wedge_of(problem, k);
        int v = wedge.vertex;
        double *row_half = &room->row_half[layers->row[v]], rise = wedge.size.y;
        int side = wedge.toward.x != 0          ? (int)wedge.toward.x
                   : is_centred(layers, &wedge) ? 0
                                                : free_side(layers, &wedge);
        if (wedge.toward.x != 0)
            *row_half = greater(*row_half, rise /= 2);
        double reach = side == 0 ? wedge.size.x / 2 : wedge.offset.x + wedge.size.x;
        if (side != 0 && side != end_of_row(layers, v) && row_size(layers, layers->row[v]) > 1)
            reach += SIDE_AIR + PLANNED_SLANT * rise;
        room->label[v] =
            box_union(room->label[v], (Box){side > 0 ? 0 : -reach, 0, side < 0 ? 0 : reach, 0});
    }
}

// How far the label may reach to one side before it is in the room of another node.
static double reach_to(const Placer *placer, int v, int side) {
    const Layers *layers = placer->layers;
    int place = place_in_row(layers, v) + side, row = layers->row[v];
    if (place < 0 || place >= row_size(layers, row))
        return INFINITY;
    int next = layers->order[layers->row_start[row] + place];
    Box taken = placer->room.label[next];
    return side * (placer->at.x[next] + (side > 0 ? taken.left : taken.right) - placer->at.x[v]);
}

// The least height at which no straight arc enters the label, if that stands on this side.
static double gap_on_side(const Placer *placer, const Wedge *wedge, int side) {
    const Layers *layers = placer->layers;
    const Adjacency *tracks = tracks_by(layers, wedge);
    const double *x = placer->at.x;
    int v = wedge->vertex, row = layers->row[v];
    double lean = 0;
    for (int k = tracks->start[v]; k < tracks->start[v + 1]; k++)
        lean = greater(lean, side * (x[tracks->node[k]] - x[v]));
    double end = wedge->offset.x + wedge->size.x + TIGHT_AIR;
    double spare = reach_to(placer, v, side) - end;
    if (spare <= 0)
        return INFINITY;
    double push = lean > 0 ? lesser(PLANNED_PUSH, spare / 2) : 0;
    double steepness = lean / (wedge->offset.x + push); // rise per height of the label
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++) {
        int other = layers->order[i];
        for (int k = tracks->start[other]; other != v && k < tracks->start[other + 1]; k++) {
            double from = side * (x[other] - x[v]), to = side * (x[tracks->node[k]] - x[v]);
            double edge = from > 0 ? end + push : 0;
            if ((from - edge) * (to - edge) < 0)
                steepness = greater(steepness, (from - to) / (from - edge));
        }
    }
    return steepness * (wedge->size.y + wedge->offset.y / 2);
}

static double height_over_node(const Layers *layers, const Wedge *wedge) {
    return wedge->size.y + (is_centred(layers, wedge) ? wedge->offset.y : 0);
}

static bool is_in_gap(const Layers *layers, const Wedge *wedge, int row) {
    return wedge->toward.y != 0 && layers->row[wedge->vertex] == row + (wedge->toward.y < 0);
}

// The height of the tallest label that faces this one across the gap.
static double facing_height(const Placer *placer, const Wedge *wedge, int row) {
    const Problem *problem = placer->problem;
    const double *x = placer->at.x;
    Box own = box_moved(placer->room.label[wedge->vertex], (Point){x[wedge->vertex], 0});
    double tallest = 0;
    for (int k = 0; k < problem->document->side_labels.count; k++) {
        Wedge other = wedge_of(problem, k);
        if (other.toward.y != wedge->toward.y && is_in_gap(placer->layers, &other, row) &&
            boxes_meet(own,
                       box_moved(placer->room.label[other.vertex], (Point){x[other.vertex], 0})))
            tallest = greater(tallest, height_over_node(placer->layers, &other));
    }
    return tallest;
}

double side_label_gap(const Placer *placer, int row) {
    const Problem *problem = placer->problem;
    const Layers *layers = placer->layers;
    double gap = 0;
    if (!problem->side_half || layers->count > MOST_PLANNED_VERTICES)
        return gap;
    for (int k = 0; k < problem->document->side_labels.count; k++) {
        Wedge wedge = wedge_of(problem, k);
        if (!is_in_gap(layers, &wedge, row))
            continue;
        double own = height_over_node(layers, &wedge);
        double facing = greater(facing_height(placer, &wedge, row),
                                placer->room.row_half[row + (wedge.toward.y > 0)]);
        gap = greater(gap, own + facing + LIST_AIR + 2 * OWNER_GAP + DOT_RADIUS);
        double steep = lesser(gap_on_side(placer, &wedge, -1), gap_on_side(placer, &wedge, 1));
        if (!is_centred(layers, &wedge) && !isinf(steep))
            gap = greater(gap, lesser(steep, own + HIGHEST_GAP));
    }
    return gap;
}
