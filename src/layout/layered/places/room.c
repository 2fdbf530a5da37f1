// The room that each node is given for its labels.
#include "base/sort.h"
#include "layout/layered/order/order.h"
#include "layout/layered/places/places.h"

// Above a maximal element, below a minimal one, and else on the side away from the middle.
static void expect_beside(const Layers *layers, Placer *placer, int v, Point half, Point dot) {
    double offset = greater(greater(dot.x, dot.y), DOT_RADIUS) + OWNER_GAP, rise = offset + half.y,
           reach = offset + 2 * half.x;
    bool minimal = degree(&layers->graph.down, v) == 0;
    if (minimal || degree(&layers->graph.up, v) == 0) {
        placer->at.label[v] = box_about((Point){0, minimal ? -rise : rise}, half);
        placer->slot[v] = greater(half.x, dot.x);
        return;
    }
    bool on_left = layers->place[v] < layers->place[placer->image[v]];
    placer->at.label[v] = (Box){on_left ? -reach : 0, -half.y, on_left ? 0 : reach, half.y};
    placer->aside[v] = true;
    placer->slot[v] = half.x + offset + LABEL_PADDING;
}

static void expect_labels(const Problem *problem, const Layers *layers, Placer *placer) {
    for (int v = 0; v < layers->diagram.element_count; v++) {
        Point half = is_large_node(problem, v) ? node_half(problem, v) : (Point){0, 0};
        Box node = box_around((Point){0, 0}, half.x, half.y);
        placer->at.label[v] = node;
        placer->slot[v] = half.y > 0 ? half.x : DOT_RADIUS;
        if (problem->labels == LABELS_BESIDE && is_labelled(problem, v)) {
            expect_beside(layers, placer, v, problem->element_half[v], half);
            placer->at.label[v] =
                half.y > 0 ? box_union(placer->at.label[v], node) : placer->at.label[v];
            half.y = greater(half.y, problem->element_half[v].y);
        }
        // A style may draw the border, which then needs padding outside it as well.
        if (has_style(problem->document, v))
            placer->slot[v] += LABEL_PADDING;
        placer->row_half[layers->row[v]] = greater(placer->row_half[layers->row[v]], half.y);
    }
}

// Such a label stands in the wedge between its node's tracks and a neighbour's. The engine leaves
// about its width and its height free, and the space phase makes the rest of its room.
static void expect_side_labels(Placer *placer) {
    const Problem *problem = placer->problem;
    for (int k = 0; problem->side_half && k < problem->document->side_labels.count; k++) {
        const SideLabel *label = &problem->document->side_labels.items[k];
        Point half = problem->side_half[k];
        bool along_row = toward_flank(problem->direction, label->flank).x != 0;
        double *slot = &placer->slot[label->element],
               *row_half = &placer->row_half[placer->layers->row[label->element]];
        *slot = greater(*slot, half.x + (along_row ? node_half(problem, label->element).x : 0));
        *row_half = greater(*row_half, along_row ? half.y : 0);
    }
}

// Labels of about the usual width share the widest slot among them.
static void even_out_row(Context *ctx, const Layers *layers, Placer *placer, int row, bool aside,
                         int *elements) {
    int count = 0;
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++)
        if (is_element(layers, layers->order[i]) && placer->aside[layers->order[i]] == aside)
            elements[count++] = layers->order[i];
    if (count == 0)
        return;
    sort_by_key(ctx, elements, count, placer->slot);
    double limit = placer->slot[elements[(count - 1) / 2]] + ORDINARY_EXCESS;
    while (placer->slot[elements[count - 1]] > limit)
        count--;
    for (int i = 0; i < count; i++)
        placer->slot[elements[i]] = placer->slot[elements[count - 1]];
}

static Box mirrored(Box box) {
    return (Box){-box.right, box.bottom, -box.left, box.top};
}

static void share_room(Placer *placer, int v, int image) {
    placer->at.label[v] = box_union(placer->at.label[v], mirrored(placer->at.label[image]));
    placer->at.label[image] = mirrored(placer->at.label[v]);
    placer->aside[v] = placer->aside[image] = placer->aside[v] || placer->aside[image];
    placer->slot[v] = placer->slot[image] = greater(placer->slot[v], placer->slot[image]);
}

// In a tangle a reader sees the nodes' places and not which line goes where, so it passes for
// symmetric if each node has as many lines as its image.
static bool looks_symmetric(const Layers *layers, const int *image) {
    const Graph *graph = &layers->graph;
    for (int v = 0; v < layers->count; v++)
        if (!is_element(layers, v) || degree(&graph->up, v) != degree(&graph->up, image[v]) ||
            degree(&graph->down, v) != degree(&graph->down, image[v]))
            return false;
    return layers->component_count == 1;
}

// Labels of unequal size must spoil the symmetry neither of a component nor of the whole.
static void mirror_room(Context *ctx, const Layers *layers, Placer *placer) {
    int *opposite = NEW(ctx, int, layers->count);
    for (int v = 0; v < layers->count; v++) {
        const int *start = layers->row_start + layers->row[v];
        opposite[v] = layers->order[start[0] + start[1] - 1 - layers->place[v]];
        if (placer->symmetric[layers->component[v]])
            share_room(placer, v, placer->image[v]);
    }
    if (is_symmetry(ctx, layers, opposite))
        for (int v = 0; v < layers->count; v++)
            share_room(placer, v, opposite[v]);
}

// Tall labels, as wide ones are in a turned figure, make high gaps. The geometric mean keeps the
// lines in those from running nearly parallel.
static Distance usual_pitch(const Layers *layers, const Placer *placer) {
    Distance pitch = ELEMENT_PITCH;
    double gap = AIR_BETWEEN_ROWS.comfortable;
    for (int r = 0; r < layers->rows.count; r++)
        gap += 2 * placer->row_half[r] / layers->rows.count;
    pitch.comfortable = greater(pitch.comfortable, sqrt(LEVEL_GAP * gap));
    return pitch;
}

Placer new_placer(Context *ctx, const Problem *problem, const Layers *layers, const int *shelf) {
    int count = layers->count, rows = layers->rows.count, elements = layers->diagram.element_count;
    bool bounded = row_size(layers, 0) == 1 && row_size(layers, rows - 1) == 1;
    Placer placer = {ctx,
                     problem,
                     layers,
                     .aside = NEW(ctx, bool, count),
                     .in_column = NEW(ctx, bool, count),
                     .longest_run = NEW(ctx, int, layers->component_count),
                     .slot = NEW(ctx, double, count),
                     .row_half = NEW(ctx, double, rows),
                     .image = reversed_runs(ctx, layers),
                     .symmetric = symmetric_components(ctx, layers),
                     .dense = (bounded ? DENSE_IF_BOUNDED : 1) * layers->crossings >= elements,
                     .shelf = shelf,
                     .least_height = NEW(ctx, double, rows),
                     .at = {NEW(ctx, double, count), NEW(ctx, double, rows), NEW(ctx, Box, count),
                            .labels_move = problem->labels == LABELS_BESIDE}};
    // Factoring takes about the cube of each row's size. In a tangle nobody sees exact
    // regularities, so they are worth less time there.
    double work = 0, most = placer.dense ? DENSE_FACTORING_WORK : CROSSED_FACTORING_WORK;
    for (int first = 0, end; first < count; first = end) {
        int *longest = &placer.longest_run[layers->component[layers->order[first]]];
        end = run_end(layers, first);
        *longest = max_int(*longest, end - first);
        work += (double)(end - first) * (end - first) * (end - first);
    }
    placer.solvable = count <= MOST_SOLVED_VERTICES && (layers->crossings == 0 || work <= most);
    placer.symmetric[0] |= placer.dense && looks_symmetric(layers, placer.image);
    for (int e = 0; layers->column && e < elements; e++)
        if (layers->column[e] != e)
            placer.has_columns = placer.in_column[e] = placer.in_column[layers->column[e]] = true;
    expect_labels(problem, layers, &placer);
    int *scratch = NEW(ctx, int, elements);
    for (int k = 0; k < 2 * rows; k++)
        even_out_row(ctx, layers, &placer, k / 2, k % 2, scratch);
    placer.pitch = usual_pitch(layers, &placer);
    mirror_room(ctx, layers, &placer);
    expect_side_labels(&placer);
    for (int k = 0; problem->caption_half && k < problem->placing->rows.count; k++) {
        int row = layers->row[problem->placing->rows.items[k].members.items[0]];
        placer.row_half[row] = greater(placer.row_half[row], problem->caption_half[k].y);
    }
    return placer;
}
