#include "layout/layered/places/heights.h"

#include "base/sort.h"

#define LEVEL_GAP 28.0
// Gaps are made equal unless that stretches the usual one by more than this.
#define MOST_EVENING 1.6
#define HIGHEST_COMMON_GAP 66.0
#define CROSSING_ROOM 1.25
// Run per rise. Flatter tracks leave no room for a label between them.
#define FLATTEST_BY_TIGHT_LABEL 1.3
#define FLATTEST_BY_LOOSE_LABEL 2.2
// How much flatter than its chord a track to a junction leaves its element.
#define CURVE_FLATNESS 1.3
#define TIGHTEST_SQUEEZE 0.45
enum { DEEPEST_CUT = 60 };

// How far the segments above a row run sideways in one level gap: all of them, or those that end
// at a dot with a label at its side. Bends follow the heights, so they count only next to a
// junction, where a track has to turn upright however it was led there.
static double widest_run(const Frame *frame, const double *level, int row, bool beside) {
    const Layers *layers = frame->layers;
    const Adjacency *up = &layers->graph.up;
    double widest = 0;
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++) {
        int v = layers->order[i];
        for (int k = up->start[v]; k < up->start[v + 1]; k++) {
            Edge ends = layers->diagram.segments.items[layers->link_segment[up->edge[k]]];
            double gaps = level[layers->row[ends.upper]] - level[layers->row[ends.lower]];
            double run = fabs(frame->x[ends.upper] - frame->x[ends.lower]) / gaps;
            int w = up->node[k];
            if (is_junction_vertex(layers, v) || is_junction_vertex(layers, w))
                run = greater(run, fabs(frame->x[w] - frame->x[v]) / layers->rows.share[row]);
            if (!beside || frame->extent[v].aside || frame->extent[w].aside)
                widest = greater(widest, run);
        }
    }
    return widest;
}

static double label_room(const Frame *frame, int row) {
    return frame->row_extent[row] + frame->row_extent[row + 1];
}

// As the height of a whole level gap. The geometric mean keeps wide fans from lying flat without
// making the figure as tall as it is wide.
static double comfortable_gap(const Frame *frame, const double *level, int row) {
    double share = frame->layers->rows.share[row];
    double gap = greater(LEVEL_GAP, label_room(frame, row) + 19);
    // Where tracks cross among junctions, they need height to do so at a clear angle.
    bool curved = share < 1 && has_junctions(&frame->layers->diagram);
    if (frame->dense && curved)
        gap *= CROSSING_ROOM;
    gap = greater(gap, widest_run(frame, level, row, true) * (curved ? CURVE_FLATNESS : 1) /
                           by_looseness(frame, FLATTEST_BY_TIGHT_LABEL, FLATTEST_BY_LOOSE_LABEL));
    return greater(gap, sqrt(LEVEL_GAP * widest_run(frame, level, row, false)));
}

static double least_height(const Frame *frame, int row) {
    double share = lesser(frame->layers->rows.share[row], 1);
    return greater(greater(label_room(frame, row) + 6 * share, 12 * share), frame->demand[row]);
}

// Taking the same amount off every gap spares the wide fans, which need their height most.
static double stack_rows(Frame *frame, const double *gap, double common, double cut) {
    const Rows *rows = &frame->layers->rows;
    for (int r = 0; r + 1 < rows->count; r++) {
        double squeezed =
            greater(greater(gap[r] - cut, common - 2 * cut), TIGHTEST_SQUEEZE * gap[r]);
        frame->y[r + 1] = frame->y[r] + greater(squeezed * rows->share[r], least_height(frame, r));
    }
    double highest = 0;
    for (int r = 0; frame->parallel && r + 1 < rows->count; r++)
        highest = greater(highest, frame->y[r + 1] - frame->y[r]);
    for (int r = 0; frame->parallel && r < rows->count; r++)
        frame->y[r] = r * highest;
    double overhang = frame->row_extent[0] + frame->row_extent[rows->count - 1] + 2 * DOT_RADIUS;
    return frame->y[rows->count - 1] + (frame->labels == LABELS_BESIDE ? 2 : 1) * overhang;
}

// The largest gap that is not far above the median.
static double common_gap(Context *ctx, const double *gap, int count) {
    int *sorted = identity_order(ctx, count);
    sort_by_key(ctx, sorted, count, gap);
    int last = count - 1;
    while (gap[sorted[last]] > MOST_EVENING * gap[sorted[count / 2]])
        last--;
    return gap[sorted[last]];
}

void set_heights(Frame *frame) {
    const Rows *rows = &frame->layers->rows;
    int count = rows->count - 1;
    if (count <= 0)
        return;
    void *scope = mem_enter(frame->ctx);
    double *gap = NEW(frame->ctx, double, count), *whole = NEW(frame->ctx, double, count);
    double *level = NEW(frame->ctx, double, rows->count);
    for (int r = 0; r < count; r++)
        level[r + 1] = level[r] + rows->share[r];
    for (int r = 0; r < count; r++) {
        gap[r] = comfortable_gap(frame, level, r);
        whole[r] = greater(gap[r], least_height(frame, r) / rows->share[r]);
    }
    bool with_junctions = has_junctions(&frame->layers->diagram);
    // Curves hide uneven gaps, and one wide fan should not stretch every other junction.
    double common =
        with_junctions ? 0 : lesser(common_gap(frame->ctx, whole, count), HIGHEST_COMMON_GAP);
    for (int r = 0; r < count && with_junctions; r++)
        if (rows->share[r] == 1)
            common = greater(common, lesser(whole[r], MOST_EVENING * LEVEL_GAP));
    for (int cut = 0; stack_rows(frame, gap, common, cut) > TEXT_HEIGHT && cut < DEEPEST_CUT;)
        cut += 1 + cut / 16 + count / 64;
    mem_leave(frame->ctx, scope);
}
