#include "layout/layered/places/spacing.h"

#include "base/sort.h"
#include "layout/layered/order/automorphism.h"

// A label up to this much wider than the median of its row, in half widths, sets the row's pitch.
// A wider one gets room of its own.
#define ORDINARY_EXCESS 7.0
// How far above and below a junction its tracks look like one.
#define JUNCTION_NECK 7.0
#define BESIDE_OFFSET (DOT_RADIUS + 0.5)

// Above a maximal element, below a minimal one, and else on the side away from the middle.
static Extent extent_beside(const Frame *frame, int v, double half_width, double half_height) {
    const Layers *layers = frame->layers;
    double rise = BESIDE_OFFSET + half_height, reach = BESIDE_OFFSET + 2 * half_width;
    bool minimal = degree(&layers->graph.down, v) == 0;
    if (minimal || degree(&layers->graph.up, v) == 0)
        return (Extent){box_around((Point){0, minimal ? -rise : rise}, half_width, half_height),
                        false, half_width};
    bool on_left = layers->place[v] < layers->place[frame->image[v]];
    return (Extent){{on_left ? -reach : 0, -half_height, on_left ? 0 : reach, half_height},
                    true,
                    half_width + BESIDE_OFFSET + 2.2};
}

static void measure_labels(Frame *frame, const TextSize *sizes) {
    const Layers *layers = frame->layers;
    for (int v = 0; v < layers->diagram.element_count; v++) {
        frame->extent[v].slot = DOT_RADIUS;
        if (!sizes || frame->labels == LABELS_NONE || sizes[v].width + sizes[v].height == 0)
            continue;
        double half_width = sizes[v].width / 2 + LABEL_PADDING;
        double half_height = (sizes[v].height + sizes[v].depth) / 2 + LABEL_PADDING;
        frame->extent[v] =
            frame->labels == LABELS_BESIDE
                ? extent_beside(frame, v, half_width, half_height)
                : (Extent){box_around((Point){0, 0}, half_width, half_height), false, half_width};
        frame->row_extent[layers->row[v]] = greater(frame->row_extent[layers->row[v]], half_height);
    }
}

static void even_out_row(Frame *frame, int row, bool aside, int *elements, double *slot) {
    const Layers *layers = frame->layers;
    int count = 0;
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++)
        if (is_element(layers, layers->order[i]) &&
            frame->extent[layers->order[i]].aside == aside) {
            elements[count++] = layers->order[i];
            slot[layers->order[i]] = frame->extent[layers->order[i]].slot;
        }
    if (count == 0)
        return;
    sort_by_key(frame->ctx, elements, count, slot);
    double limit = slot[elements[(count - 1) / 2]] + ORDINARY_EXCESS;
    while (slot[elements[count - 1]] > limit)
        count--;
    for (int i = 0; i < count; i++)
        frame->extent[elements[i]].slot = slot[elements[count - 1]];
}

static Box mirrored(Box box) {
    return (Box){-box.right, box.bottom, -box.left, box.top};
}

static void share_extent(Extent *extents, int v, int image) {
    Extent a = extents[v], b = extents[image];
    extents[v] = extents[image] = (Extent){box_union(a.label, mirrored(b.label)),
                                           a.aside || b.aside, greater(a.slot, b.slot)};
    extents[image].label = mirrored(extents[v].label);
}

// Labels of unequal size must spoil the symmetry neither of a component nor of the whole.
static void mirror_extents(Frame *frame) {
    const Layers *layers = frame->layers;
    void *scope = mem_enter(frame->ctx);
    int *opposite = NEW(frame->ctx, int, layers->count);
    for (int v = 0; v < layers->count; v++) {
        int row = layers->row[v];
        opposite[v] =
            layers
                ->order[layers->row_start[row] + layers->row_start[row + 1] - 1 - layers->place[v]];
        if (frame->symmetric[layers->component[v]])
            share_extent(frame->extent, v, frame->image[v]);
    }
    if (is_symmetry(frame->ctx, layers, opposite))
        for (int v = 0; v < layers->count; v++)
            share_extent(frame->extent, v, opposite[v]);
    mem_leave(frame->ctx, scope);
}

Frame new_frame(Context *ctx, const Layers *layers, bool planar, const TextSize *sizes,
                LabelMode labels) {
    Frame frame = {.ctx = ctx,
                   .layers = layers,
                   .labels = labels,
                   .planar = planar,
                   .looseness = 1,
                   .firmness = 1};
    frame.extent = NEW(ctx, Extent, layers->count);
    frame.row_extent = NEW(ctx, double, layers->rows.count);
    frame.symmetric = symmetric_components(ctx, layers);
    frame.image = mirror_images(ctx, layers);
    frame.x = NEW(ctx, double, layers->count);
    frame.y = NEW(ctx, double, layers->rows.count);
    frame.demand = NEW(ctx, double, layers->rows.count);
    measure_labels(&frame, sizes);
    int *elements = NEW(ctx, int, layers->diagram.element_count);
    double *slot = NEW(ctx, double, layers->diagram.element_count);
    for (int r = 0; r < layers->rows.count; r++) {
        even_out_row(&frame, r, false, elements, slot);
        even_out_row(&frame, r, true, elements, slot);
    }
    mem_free(ctx, elements);
    mem_free(ctx, slot);
    mirror_extents(&frame);
    return frame;
}

static double run_per_rise(const Frame *frame, int bend) {
    const Graph *graph = &frame->layers->graph;
    Point below = vertex_point(frame, graph->down.node[graph->down.start[bend]]);
    Point above = vertex_point(frame, graph->up.node[graph->up.start[bend]]);
    return lesser(fabs(above.x - below.x) / (above.y - below.y), 1.5);
}

// A slanting track needs more room along the row to pass at the same distance.
static double passing_gap(const Frame *frame, int node, int bend) {
    const Layers *layers = frame->layers;
    double slant = run_per_rise(frame, bend);
    double gap = by_looseness(frame, NODE_CLEARANCE + 0.6, 9) * sqrt(1 + slant * slant);
    // A track that cuts across a junction's neck would seem to join it.
    if (!is_element(layers, node))
        return greater(gap + (frame->planar ? 0 : JUNCTION_NECK * slant),
                       by_looseness(frame, 0, 15));
    Box label = frame->extent[node].label;
    double reach = layers->place[bend] < layers->place[node] ? -label.left : label.right;
    double rise = lesser(greater(label.top, -label.bottom), 0.75 * (label.top - label.bottom));
    gap = greater(gap, reach + by_looseness(frame, LABEL_CLEARANCE + 1, 6) + rise * slant);
    return greater(gap, by_looseness(frame, 0, frame->planar ? 23 : 19));
}

// Run per rise. Tracks that swerve around others to reach a junction need more, to turn in.
static double opening(const Layers *layers, int node) {
    return is_element(layers, node) ? 0.15 : 0.3;
}

// Tracks that share an end come together gradually.
static double track_gap(const Frame *frame, int left, int right) {
    const Layers *layers = frame->layers;
    Edge a = layers->diagram.segments.items[layers->segment[left]];
    Edge b = layers->diagram.segments.items[layers->segment[right]];
    double gap = by_looseness(frame, 4.5, 11), y = frame->y[layers->row[left]];
    if (a.lower == b.lower)
        gap = lesser(gap, opening(layers, a.lower) * (y - frame->y[layers->row[a.lower]]));
    if (a.upper == b.upper)
        gap = lesser(gap, opening(layers, a.upper) * (frame->y[layers->row[a.upper]] - y));
    double slant = lesser(run_per_rise(frame, left), run_per_rise(frame, right));
    return gap * sqrt(1 + slant * slant);
}

double element_pitch(const Frame *frame, double room) {
    return greater(room + by_looseness(frame, 1.5, 13), by_looseness(frame, 12, 34));
}

double separation(const Frame *frame, int left, int right) {
    const Layers *layers = frame->layers;
    if (is_bend(layers, left) && is_bend(layers, right))
        return track_gap(frame, left, right);
    if (is_bend(layers, left) || is_bend(layers, right))
        return passing_gap(frame, min_int(left, right), max_int(left, right));
    const Extent *a = &frame->extent[left], *b = &frame->extent[right];
    double room = greater(a->slot + b->slot, a->label.right - b->label.left);
    if (is_element(layers, left) && is_element(layers, right))
        return element_pitch(frame, room);
    return greater(room + by_looseness(frame, 6, 13), by_looseness(frame, 11, 26));
}
