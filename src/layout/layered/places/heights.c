// The height of each row.
#include "layout/layered/places/places.h"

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
            Edge ends = segment_ends(layers, up->edge[k]);
            double gaps = level[layers->row[ends.upper]] - level[layers->row[ends.lower]];
            double run = fabs(placer->at.x[ends.upper] - placer->at.x[ends.lower]) / gaps;
            int w = up->node[k];
            if (is_junction_vertex(layers, v) || is_junction_vertex(layers, w))
                run =
                    greater(run, fabs(placer->at.x[w] - placer->at.x[v]) / layers->rows.share[row]);
            if (!beside || placer->aside[v] || placer->aside[w])
                widest = greater(widest, run);
        }
    }
    return widest;
}

static double label_room(const Placer *placer, int row) {
    return placer->row_half[row] + placer->row_half[row + 1];
}

// As the height of a whole level gap. The geometric mean keeps wide fans from lying flat without
// making the figure as tall as it is wide.
static double comfortable_gap(const Placer *placer, const double *level, int row) {
    double share = placer->layers->rows.share[row];
    double gap = greater(LEVEL_GAP, label_room(placer, row) + AIR_BETWEEN_ROWS.comfortable);
    // Where tracks cross among junctions, they need height to do so at a clear angle.
    bool curved = share < 1 && has_junctions(&placer->layers->diagram);
    if (placer->dense && curved)
        gap *= CURVE_ROOM;
    gap = greater(gap, widest_run(placer, level, row, true) * (curved ? CURVE_ROOM : 1) /
                           by_looseness(placer, FLATTEST_BY_LABEL));
    return greater(gap, sqrt(LEVEL_GAP * widest_run(placer, level, row, false)));
}

// The height that labels above and below nodes need.
static double side_label_gap(const Placer *placer, int row) {
    const Problem *problem = placer->problem;
    double tallest[] = {0, 0};
    for (int k = 0; problem->side_half && k < problem->document->side_labels.count; k++) {
        const SideLabel *label = &problem->document->side_labels.items[k];
        double up = toward_flank(problem->direction, label->flank).y;
        if (up != 0 && placer->layers->row[label->element] == row + (up < 0))
            tallest[up < 0] = greater(tallest[up < 0], 2 * problem->side_half[k].y + NODE_AIR);
    }
    return greater(tallest[0], tallest[1]) + lesser(tallest[0], tallest[1]) / 2;
}

// Between large labels a line is a mere stub unless it has some share of their size. That gives
// way to a size that the author has set.
static double least_gap(const Placer *placer, int row) {
    double share = lesser(placer->layers->rows.share[row], 1), labels = label_room(placer, row);
    double air = clamped(placer->problem->limit.y > 0 ? 0 : VISIBLE_SHARE * labels,
                         AIR_BETWEEN_ROWS.tight, AIR_BETWEEN_ROWS.comfortable);
    return greater(greater(labels + air * share, LEAST_LEVEL_GAP * share),
                   greater(placer->least_height[row], side_label_gap(placer, row)));
}

// The way from one level to the next: one row, or several with junctions.
typedef struct {
    int first, end; // its rows
    double span;    // in level gaps
    double height;
} LevelGap;

typedef VECTOR(LevelGap) LevelGaps;

static bool is_level(const Layers *layers, int row) {
    for (int i = layers->row_start[row]; i < layers->row_start[row + 1]; i++)
        if (is_element(layers, layers->order[i]))
            return true;
    return false;
}

// From a row up to the top of its shelf.
static LevelGaps list_level_gaps(const Placer *placer, int first) {
    const Rows *rows = &placer->layers->rows;
    LevelGaps gaps = {0};
    for (int end = first + 1; end < rows->count && rows->share[first] > 0; first = end++) {
        while (!is_level(placer->layers, end))
            end++;
        double span = end - first > 1                        ? 1
                      : rows->share[first] == JUNCTION_SHARE ? HALF_LEVEL
                                                             : rows->share[first];
        PUSH(placer->ctx, &gaps, (LevelGap){first, end, span, 0});
    }
    return gaps;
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

// The highest whole gap, if the figure grows by little when all are like it. Else their harmonic
// mean, which a few tall ones do not raise by much.
static double common_height(const LevelGaps *gaps) {
    double span = 0, total = 0, inverse = 0, highest = 0;
    for (const LevelGap *gap = gaps->items; gap < gaps->items + gaps->count; gap++) {
        span += gap->span;
        total += gap->height;
        inverse += gap->span * gap->span / gap->height;
        highest = greater(highest, gap->height / gap->span);
    }
    return highest * span <= EVENING * total + LEVEL_GAP ? highest : span / inverse;
}

// The low gaps rise to a common height, and then all close up as far as the page requires.
static void space_levels_evenly(Placer *placer, LevelGaps *gaps, const double *level) {
    int first = gaps->items[0].first, last = gaps->items[gaps->count - 1].end;
    Distance *heights = NEW(placer->ctx, Distance, last - first), total = {0, 0};
    for (LevelGap *gap = gaps->items; gap < gaps->items + gaps->count; gap++)
        for (int r = gap->first; r < gap->end; r++) {
            double wanted = comfortable_gap(placer, level, r) * placer->layers->rows.share[r];
            double least = least_gap(placer, r);
            heights[r - first] = (Distance){greater(least, wanted * LEAST_LEVEL_GAP / LEVEL_GAP),
                                            greater(least, wanted)};
            gap->height += heights[r - first].comfortable;
        }
    double common = common_height(gaps);
    for (const LevelGap *gap = gaps->items; gap < gaps->items + gaps->count; gap++)
        for (Distance *row = heights + gap->first - first; row < heights + gap->end - first;
             row++) {
            total.tight += row->tight;
            total.comfortable += row->comfortable *= greater(1, common * gap->span / gap->height);
        }
    double ends = placer->row_half[first] + placer->row_half[last] + 2 * DOT_RADIUS;
    double looseness =
        looseness_within(total, placer->problem->page.y - (placer->at.labels_move ? 2 : 1) * ends);
    for (int r = first; r < last; r++)
        placer->at.y[r + 1] = placer->at.y[r] + at_looseness(heights[r - first], looseness);
}

void set_heights(Placer *placer) {
    const Rows *rows = &placer->layers->rows;
    void *scope = mem_enter(placer->ctx);
    double *level = NEW(placer->ctx, double, rows->count), *y = placer->at.y;
    for (int r = 0; r + 1 < rows->count; r++)
        level[r + 1] = level[r] + rows->share[r];
    for (int r = 0; r + 1 < rows->count;) {
        LevelGaps gaps = list_level_gaps(placer, r);
        if (gaps.count == 0) { // up to the next shelf
            double labels = (placer->at.labels_move ? 2 : 1) * label_room(placer, r);
            y[r + 1] = y[r] + greater(labels, side_label_gap(placer, r)) + LEVEL_GAP;
        } else if (placer->problem->rowsep > 0) {
            space_levels_as_set(placer, &gaps);
        } else {
            space_levels_evenly(placer, &gaps, level);
        }
        r = gaps.count == 0 ? r + 1 : gaps.items[gaps.count - 1].end;
    }
    mem_leave(placer->ctx, scope);
}
