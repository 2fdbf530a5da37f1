// The height of each row.
#include "base/sort.h"
#include "layout/layered/places/curve.h"
#include "layout/layered/places/placer.h"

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
            Edge ends = layers->diagram.segments.items[layers->link_segment[up->edge[k]]];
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
        placer->least_height[row]);
}

// Taking the same amount off every gap spares the wide fans, which need their height most.
static double stack_rows(Placer *placer, const double *gap, double common, double cut) {
    const Rows *rows = &placer->layers->rows;
    for (int r = 0; r + 1 < rows->count; r++) {
        double squeezed =
            greater(greater(gap[r] - cut, common - 2 * cut), TIGHTEST_SQUEEZE * gap[r]);
        placer->at.y[r + 1] =
            placer->at.y[r] + greater(squeezed * rows->share[r], least_gap(placer, r));
    }
    double overhang =
        placer->room.row_half[0] + placer->room.row_half[rows->count - 1] + 2 * DOT_RADIUS;
    return placer->at.y[rows->count - 1] +
           (placer->problem->labels == LABELS_BESIDE ? 2 : 1) * overhang;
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

// Every level is rowsep above the last, or all are as much further apart as the tightest gap needs.
static void space_levels_as_set(Placer *placer) {
    const Layers *layers = placer->layers;
    const Rows *rows = &layers->rows;
    double *part = NEW(placer->ctx, double, rows->count), gap = placer->problem->rowsep;
    bool *is_level = NEW(placer->ctx, bool, rows->count), halves = !has_junctions(&layers->diagram);
    for (int e = 0; e < layers->diagram.element_count; e++)
        is_level[layers->row[e]] = true;
    for (int first = 0, end = 1; end < rows->count; first = end++) {
        while (!is_level[end])
            end++;
        for (int r = first; r < end; r++) {
            part[r] = halves ? rows->share[r] : 1.0 / (end - first);
            double labels = label_room(placer, r) + AIR_BETWEEN_ROWS.tight * lesser(part[r], 1);
            gap = greater(gap, greater(labels, placer->least_height[r]) / part[r]);
        }
    }
    for (int r = 0; r + 1 < rows->count; r++)
        placer->at.y[r + 1] = placer->at.y[r] + gap * part[r];
    FREE_EACH(placer->ctx, part, is_level);
}

void set_heights(Placer *placer) {
    if (placer->problem->rowsep > 0) {
        space_levels_as_set(placer);
        return;
    }
    const Rows *rows = &placer->layers->rows;
    int count = rows->count - 1;
    if (count <= 0)
        return;
    void *scope = mem_enter(placer->ctx);
    double *gap = NEW(placer->ctx, double, count), *whole = NEW(placer->ctx, double, count);
    double *level = NEW(placer->ctx, double, rows->count);
    for (int r = 0; r < count; r++)
        level[r + 1] = level[r] + rows->share[r];
    for (int r = 0; r < count; r++) {
        gap[r] = comfortable_gap(placer, level, r);
        whole[r] = greater(gap[r], least_gap(placer, r) / rows->share[r]);
    }
    bool with_junctions = has_junctions(&placer->layers->diagram);
    // Curves hide uneven gaps, and one wide fan should not stretch every other junction.
    double common =
        with_junctions ? 0 : lesser(common_gap(placer->ctx, whole, count), HIGHEST_COMMON_GAP);
    for (int r = 0; r < count && with_junctions; r++)
        if (rows->share[r] == 1)
            common = greater(common, lesser(whole[r], MOST_EVENING * LEVEL_GAP));
    for (int cut = 0;
         stack_rows(placer, gap, common, cut) > placer->problem->page.y && cut < DEEPEST_CUT;)
        cut += 1 + cut / 16 + count / 64;
    mem_leave(placer->ctx, scope);
}

// The curve that a link has if its segment passes through every one of its bends.
static void link_curve(const Placer *placer, int link, Point *cubic) {
    const Layers *layers = placer->layers;
    const Graph *graph = &layers->graph;
    int ends[] = {layers->links.items[link].lower, layers->links.items[link].upper};
    Knot knots[2];
    for (int e = 0; e < 2; e++) {
        knots[e] = knot_at(layers, &placer->at, ends[e]);
        if (is_bend(layers, ends[e]))
            knots[e].slant = slant_through(
                placed(placer, graph->down.node[graph->down.start[ends[e]]]), knots[e].at,
                placed(placer, graph->up.node[graph->up.start[ends[e]]]));
    }
    join_knots(knots[0], knots[1], cubic);
}

static bool is_cramped(const Placer *placer, int *const *nearest, int link, Polyline *line) {
    const Layers *layers = placer->layers;
    Edge ends = layers->links.items[link];
    Point cubic[4];
    link_curve(placer, link, cubic);
    Box span = points_bounds(cubic, 4);
    line->count = 0;
    for (int k = 0; k < 4; k++) {
        int node = nearest[k % 2][k < 2 ? ends.lower : ends.upper];
        if (node == NONE)
            continue;
        // A label beside its dot has other places to go, so rows do not move for it.
        Box label = placer->problem->labels == LABELS_BESIDE ? (Box){0} : placer->room.label[node];
        if (!may_graze(span, placed(placer, node), label))
            continue;
        if (line->count == 0)
            flatten_path(placer->ctx, (Path){cubic, 1}, line);
        if (grazes_node(line, span.bottom, span.top, placed(placer, node), label))
            return true;
    }
    return false;
}

bool raise_cramped_gaps(Placer *placer) {
    const Layers *layers = placer->layers;
    void *scope = mem_enter(placer->ctx);
    int *nearest[] = {nearest_nodes(placer->ctx, layers, false),
                      nearest_nodes(placer->ctx, layers, true)};
    Polyline line = {0};
    int rounds = 0, most = min_int(MOST_RAISES, CHECKING_WORK / (layers->links.count + 1));
    for (; rounds < most; rounds++) {
        bool cramped = false;
        for (int l = 0; l < layers->links.count; l++) {
            int r = layers->row[layers->links.items[l].lower];
            double raised = RAISE * (placer->at.y[r + 1] - placer->at.y[r]);
            if (placer->least_height[r] < raised && is_cramped(placer, nearest, l, &line)) {
                placer->least_height[r] = raised;
                cramped = true;
            }
        }
        if (!cramped)
            break;
        set_heights(placer);
    }
    mem_leave(placer->ctx, scope);
    return rounds > 0;
}
