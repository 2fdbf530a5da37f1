// The room that each node is given for its labels.
#include "base/sort.h"
#include "layout/layered/order/order.h"
#include "layout/layered/places/placer.h"

// Above a maximal element, below a minimal one, and else on the side away from the middle.
static void expect_beside(const Layers *layers, Room *room, int v, Point half, Point dot) {
    double offset = greater(greater(dot.x, dot.y), DOT_RADIUS) + OWNER_GAP, rise = offset + half.y,
           reach = offset + 2 * half.x;
    bool minimal = degree(&layers->graph.down, v) == 0;
    if (minimal || degree(&layers->graph.up, v) == 0) {
        room->label[v] = box_around((Point){0, minimal ? -rise : rise}, half.x, half.y);
        room->slot[v] = greater(half.x, dot.x);
        return;
    }
    bool on_left = layers->place[v] < layers->place[room->image[v]];
    room->label[v] = (Box){on_left ? -reach : 0, -half.y, on_left ? 0 : reach, half.y};
    room->aside[v] = true;
    room->slot[v] = half.x + offset + LABEL_PADDING;
}

static void expect_labels(const Problem *problem, const Layers *layers, Room *room) {
    for (int v = 0; v < layers->diagram.element_count; v++) {
        Point half = is_large_node(problem, v) ? node_half(problem, v) : (Point){0, 0};
        Box node = box_around((Point){0, 0}, half.x, half.y);
        room->label[v] = node;
        room->slot[v] = half.y > 0 ? half.x : DOT_RADIUS;
        if (problem->labels == LABELS_BESIDE && is_labelled(problem, v)) {
            expect_beside(layers, room, v, problem->element_half[v], half);
            room->label[v] = half.y > 0 ? box_union(room->label[v], node) : room->label[v];
            half.y = greater(half.y, problem->element_half[v].y);
        }
        // A style may draw the border, which then needs padding outside it as well.
        if (has_style(problem->document, v))
            room->slot[v] += LABEL_PADDING;
        room->row_half[layers->row[v]] = greater(room->row_half[layers->row[v]], half.y);
    }
}

static void expect_captions(const Problem *problem, const Layers *layers, Room *room) {
    for (int k = 0; problem->caption_half && k < problem->placing->rows.count; k++) {
        double *row_half =
            &room->row_half[layers->row[problem->placing->rows.items[k].members.items[0]]];
        *row_half = greater(*row_half, problem->caption_half[k].y);
    }
}

// Labels of about the usual width share the widest slot among them.
static void even_out_row(Context *ctx, const Layers *layers, Room *room, int row, bool aside,
                         int *elements) {
    int count = 0;
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++)
        if (is_element(layers, layers->order[i]) && room->aside[layers->order[i]] == aside)
            elements[count++] = layers->order[i];
    if (count == 0)
        return;
    sort_by_key(ctx, elements, count, room->slot);
    double limit = room->slot[elements[(count - 1) / 2]] + ORDINARY_EXCESS;
    while (room->slot[elements[count - 1]] > limit)
        count--;
    for (int i = 0; i < count; i++)
        room->slot[elements[i]] = room->slot[elements[count - 1]];
}

static Box mirrored(Box box) {
    return (Box){-box.right, box.bottom, -box.left, box.top};
}

static void share_room(Room *room, int v, int image) {
    room->label[v] = box_union(room->label[v], mirrored(room->label[image]));
    room->label[image] = mirrored(room->label[v]);
    room->aside[v] = room->aside[image] = room->aside[v] || room->aside[image];
    room->slot[v] = room->slot[image] = greater(room->slot[v], room->slot[image]);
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
static void mirror_room(Context *ctx, const Layers *layers, Room *room) {
    int *opposite = NEW(ctx, int, layers->count);
    for (int v = 0; v < layers->count; v++) {
        const int *start = layers->row_start + layers->row[v];
        opposite[v] = layers->order[start[0] + start[1] - 1 - layers->place[v]];
        if (room->symmetric[layers->component[v]])
            share_room(room, v, room->image[v]);
    }
    if (is_symmetry(ctx, layers, opposite))
        for (int v = 0; v < layers->count; v++)
            share_room(room, v, opposite[v]);
}

// Tall labels, as wide ones are in a turned figure, make high gaps. The geometric mean keeps the
// lines in those from running nearly parallel.
static Distance usual_pitch(const Layers *layers, const Room *room) {
    Distance pitch = ELEMENT_PITCH;
    double gap = AIR_BETWEEN_ROWS.comfortable;
    for (int r = 0; r < layers->rows.count; r++)
        gap += 2 * room->row_half[r] / layers->rows.count;
    pitch.comfortable = greater(pitch.comfortable, sqrt(LEVEL_GAP * gap));
    return pitch;
}

Room measure_room(Context *ctx, const Problem *problem, const Layers *layers) {
    bool bounded = row_size(layers, 0) == 1 && row_size(layers, layers->rows.count - 1) == 1;
    Room room = {.label = NEW(ctx, Box, layers->count),
                 .aside = NEW(ctx, bool, layers->count),
                 .in_column = NEW(ctx, bool, layers->count),
                 .longest_run = NEW(ctx, int, layers->component_count),
                 .slot = NEW(ctx, double, layers->count),
                 .row_half = NEW(ctx, double, layers->rows.count),
                 .image = reversed_runs(ctx, layers),
                 .symmetric = symmetric_components(ctx, layers),
                 .dense = (bounded ? DENSE_IF_BOUNDED : 1) * layers->crossings >=
                          layers->diagram.element_count};
    for (int first = 0, end; first < layers->count; first = end) {
        int *longest = &room.longest_run[layers->component[layers->order[first]]];
        end = run_end(layers, first);
        *longest = max_int(*longest, end - first);
    }
    room.symmetric[0] |= room.dense && looks_symmetric(layers, room.image);
    for (int e = 0; layers->column && e < layers->diagram.element_count; e++)
        if (layers->column[e] != e)
            room.has_columns = room.in_column[e] = room.in_column[layers->column[e]] = true;
    void *scope = mem_enter(ctx);
    expect_labels(problem, layers, &room);
    int *elements = NEW(ctx, int, layers->diagram.element_count);
    for (int r = 0; r < layers->rows.count; r++) {
        even_out_row(ctx, layers, &room, r, false, elements);
        even_out_row(ctx, layers, &room, r, true, elements);
    }
    room.pitch = usual_pitch(layers, &room);
    mirror_room(ctx, layers, &room);
    expect_side_labels(problem, layers, &room);
    expect_captions(problem, layers, &room);
    mem_leave(ctx, scope);
    return room;
}
