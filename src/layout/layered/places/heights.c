// The height of each row.
#include "base/sort.h"
#include "layout/layered/places/side_labels.h"

// How far the segments above a row run sideways in one level gap: all of them, or those that end
// at a dot with a label at its side. Bends follow the heights, so they count only next to a
// junction, where a track has to turn upright however it was led there.
static double widest_run(const Placer *placer, const double *level, int row, bool beside) {
    const Layers *layers = placer->layers;
    const Adjacency *up = &layers->graph.up;
    double widest = 0;
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++) {
        int v = layers->order[i];
        for (int k = up->start[v]; k < up->start[v + 1]; k++) {
            Edge ends = layers->diagram.segments.items[layers->arc_segment[up->edge[k]]];
            double gaps = level[layers->row[ends.upper]] - level[layers->row[ends.lower]];
            double run = fabs(placer->at.x[ends.upper] - placer->at.x[ends.lower]) / gaps;
            int w = up->node[k];
            if (is_junction_vertex(layers, v) || is_junction_vertex(layers, w))
                run =
                    greater(run, fabs(placer->at.x[w] - placer->at.x[v]) / layers->rows.share[row]);
            if (!beside || placer->room.aside[v] || placer->room.aside[w])
                widest = greater(widest, run);
        }
    }
    return widest;
}

static double label_room(const Placer *placer, int row) {
    return placer->room.row_half[row] + placer->room.row_half[row + 1];
}

// As the height of a whole level gap. The geometric mean keeps wide fans from lying flat without
// making the figure as tall as it is wide.
static double comfortable_gap(const Placer *placer, const double *level, int row) {
    double share = placer->layers->rows.share[row];
    double gap = greater(LEVEL_GAP, label_room(placer, row) + AIR_BETWEEN_ROWS.comfortable);
    // Where tracks cross among junctions, they need height to do so at a clear angle.
    bool curved = share < 1 && has_junctions(&placer->layers->diagram);
    if (placer->room.dense && curved)
        gap *= CROSSING_ROOM;
    gap = greater(gap, widest_run(placer, level, row, true) * (curved ? CURVE_FLATNESS : 1) /
                           by_looseness(placer, FLATTEST_BY_LABEL));
    return greater(gap, sqrt(LEVEL_GAP * widest_run(placer, level, row, false)));
}

static double least_gap(const Placer *placer, int row) {
    double share = lesser(placer->layers->rows.share[row], 1);
    return greater(
        greater(label_room(placer, row) + AIR_BETWEEN_ROWS.tight * share, LEAST_LEVEL_GAP * share),
        greater(placer->least_height[row], side_label_gap(placer, row)));
}

// The way from one level to the next: one row, or several with junctions.
typedef struct {
    int first, end; // its rows
    double span;    // in level gaps
    double height;
} LevelGap;

typedef VECTOR(LevelGap) LevelGaps;

static LevelGaps list_level_gaps(const Placer *placer) {
    const Layers *layers = placer->layers;
    const Rows *rows = &layers->rows;
    bool *is_level = NEW(placer->ctx, bool, rows->count);
    for (int e = 0; e < layers->diagram.element_count; e++)
        is_level[layers->row[e]] = true;
    LevelGaps gaps = {0};
    for (int first = 0, end = 1; end < rows->count; first = end++) {
        while (!is_level[end])
            end++;
        double span = end - first > 1                        ? 1
                      : rows->share[first] == JUNCTION_SHARE ? HALF_LEVEL
                                                             : rows->share[first];
        PUSH(placer->ctx, &gaps, (LevelGap){first, end, span, 0});
    }
    return gaps;
}

// Water filling: the height of a whole gap up to which the low ones rise, with `extra` to share.
static double water_level(Context *ctx, const LevelGaps *gaps, double extra) {
    int *sorted = identity_order(ctx, gaps->count);
    double *whole = NEW(ctx, double, gaps->count), span = 0;
    for (int g = 0; g < gaps->count; g++)
        whole[g] = gaps->items[g].height / gaps->items[g].span;
    sort_by_key(ctx, sorted, gaps->count, whole);
    double level = whole[sorted[0]];
    for (int k = 0; k + 1 < gaps->count && extra > 0; k++) {
        span += gaps->items[sorted[k]].span;
        double rise = lesser(whole[sorted[k + 1]] - level, extra / span);
        level += rise;
        extra -= rise * span;
    }
    FREE_EACH(ctx, sorted, whole);
    return level;
}

// Taking the same amount off every row spares the wide fans, which need their height most.
// Returns the height of them all, and sets what it would be with all gaps equal.
static double squeeze(const Placer *placer, const double *comfortable, double cut, double *height,
                      LevelGaps *gaps, double *if_equal) {
    double total = 0, highest = 0, span = 0;
    for (LevelGap *gap = gaps->items; gap < gaps->items + gaps->count; gap++) {
        gap->height = 0;
        for (int r = gap->first; r < gap->end; r++) {
            double squeezed = greater(comfortable[r] - cut, TIGHTEST_SQUEEZE * comfortable[r]);
            gap->height += height[r] =
                greater(squeezed * placer->layers->rows.share[r], least_gap(placer, r));
        }
        total += gap->height;
        span += gap->span;
        highest = greater(highest, gap->height / gap->span);
    }
    *if_equal = highest * span;
    return total;
}

// Every level is rowsep above the last, or all are as much further apart as the tightest gap needs.
static void space_levels_as_set(Placer *placer, LevelGaps *gaps) {
    double rowsep = placer->problem->rowsep;
    for (int pass = 0; pass < 2; pass++)
        for (const LevelGap *gap = gaps->items; gap < gaps->items + gaps->count; gap++)
            for (int r = gap->first; r < gap->end; r++) {
                double part = gap->span / (gap->end - gap->first);
                double labels = label_room(placer, r) + AIR_BETWEEN_ROWS.tight * lesser(part, 1);
                rowsep = greater(rowsep, greater(labels, placer->least_height[r]) / part);
                placer->at.y[r + 1] = placer->at.y[r] + rowsep * part;
            }
}

// All gaps are made equal if the figure grows by little, and else the lowest rise a good deal.
static void space_levels_evenly(Placer *placer, LevelGaps *gaps) {
    const Rows *rows = &placer->layers->rows;
    double *comfortable = NEW(placer->ctx, double, rows->count),
           *height = NEW(placer->ctx, double, rows->count);
    double *level = NEW(placer->ctx, double, rows->count);
    for (int r = 0; r + 1 < rows->count; r++)
        level[r + 1] = level[r] + rows->share[r];
    for (int r = 0; r + 1 < rows->count; r++)
        comfortable[r] = comfortable_gap(placer, level, r);
    double ends =
        placer->room.row_half[0] + placer->room.row_half[rows->count - 1] + 2 * DOT_RADIUS;
    double room = placer->problem->page.y - (placer->at.labels_move ? 2 : 1) * ends, total = 0,
           if_equal;
    double wanted = 0;
    for (int cut = 0; cut == 0 || (wanted > room && cut <= DEEPEST_CUT);
         cut += 1 + cut / 16 + rows->count / 64) {
        total = squeeze(placer, comfortable, cut, height, gaps, &if_equal);
        bool equal = if_equal <= greater(FULL_EVENING * total, total + FREE_EVENING);
        wanted = equal ? if_equal + ROUNDING : PART_EVENING * total;
    }
    double water = water_level(placer->ctx, gaps,
                               lesser(wanted, greater(room, LEAST_EVENING * total)) - total);
    for (const LevelGap *gap = gaps->items; gap < gaps->items + gaps->count; gap++)
        for (int r = gap->first; r < gap->end; r++)
            placer->at.y[r + 1] =
                placer->at.y[r] + height[r] * greater(1, water * gap->span / gap->height);
}

void set_heights(Placer *placer) {
    void *scope = mem_enter(placer->ctx);
    LevelGaps gaps = list_level_gaps(placer);
    if (gaps.count > 0)
        (placer->problem->rowsep > 0 ? space_levels_as_set : space_levels_evenly)(placer, &gaps);
    mem_leave(placer->ctx, scope);
}
