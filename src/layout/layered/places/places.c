#include "layout/layered/places/places.h"

#include "base/sort.h"
#include "layout/layered/places/constraints.h"
#include "layout/layered/places/heights.h"
#include "layout/layered/places/objective.h"

// With crossings, rows this near to balanced (in units, on average) are made exactly so.
#define MOST_IMBALANCE 0.3
#define WIDE_PAGE 455.0
enum { SOLVER_WORK = 9000000, MOST_SOLVED_VERTICES = 100000, RELAXATION_WORK = 20000000 };

// The usual distance between two elements.
static double unit_length(const Frame *frame) {
    const Layers *layers = frame->layers;
    double sum = 0;
    for (int v = 0; v < layers->diagram.element_count; v++)
        sum += element_pitch(frame, 2 * frame->extent[v].slot);
    return sum / layers->diagram.element_count;
}

// Component by component and row by row, so that each term's variables are near each other.
static int *number_variables(Context *ctx, const Layers *layers) {
    int *sorted = CLONE(ctx, int, layers->order, layers->count);
    double *component = NEW(ctx, double, layers->count);
    for (int v = 0; v < layers->count; v++)
        component[v] = layers->component[v];
    sort_by_key(ctx, sorted, layers->count, component);
    return list_places(ctx, sorted, layers->count);
}

static bool solve_columns(Frame *frame, const Spacers *spacers, bool settled) {
    Context *ctx = frame->ctx;
    const Layers *layers = frame->layers;
    double unit = unit_length(frame), *x = NEW(ctx, double, layers->count);
    const int *variable = number_variables(ctx, layers);
    Problem problem = {.count = layers->count};
    add_wishes(frame, variable, settled, &problem);
    for (int s = 0; s < spacers->count; s++) {
        add_term(ctx, &problem, TERM_AT_LEAST, spacers->items[s].least / unit);
        add_summand(ctx, &problem, variable[spacers->items[s].right], 1);
        add_summand(ctx, &problem, variable[spacers->items[s].left], -1);
    }
    for (int v = 0; v < layers->count; v++)
        x[variable[v]] = frame->x[v] / unit;
    if (!solve(ctx, &problem, SOLVER_WORK, x))
        return false;
    for (int v = 0; v < layers->count; v++)
        frame->x[v] = x[variable[v]] * unit;
    return true;
}

// For diagrams too large to solve: each vertex moves toward the mean of its neighbours.
static void relax_columns(Frame *frame, const Spacers *spacers) {
    const Layers *layers = frame->layers;
    double *pull = NEW(frame->ctx, double, layers->count);
    int rounds = min_int(50, RELAXATION_WORK / (layers->links.count + layers->count));
    for (int round = 0; round < rounds; round++) {
        for (int l = 0; l < layers->links.count; l++) {
            Edge link = layers->links.items[l];
            pull[link.lower] += frame->x[link.upper] - frame->x[link.lower];
            pull[link.upper] -= frame->x[link.upper] - frame->x[link.lower];
        }
        for (int v = 0; v < layers->count; v++) {
            frame->x[v] +=
                pull[v] / (1 + degree(&layers->graph.up, v) + degree(&layers->graph.down, v));
            pull[v] = 0;
        }
        enforce_spacers(frame, spacers);
    }
}

// Makes a component's places exactly symmetric if they are so but for rounding or, where tracks
// cross anyway, if its rows are nearly balanced.
static void balance_rows(Frame *frame, const Spacers *spacers) {
    const Layers *layers = frame->layers;
    typedef struct {
        double axis, imbalance;
        int count;
        bool lopsided;
    } Balance;
    Balance *balances = NEW(frame->ctx, Balance, layers->component_count);
    for (int v = 0; v < layers->count; v++) {
        Balance *balance = &balances[layers->component[v]];
        balance->axis += (frame->x[v] - balance->axis) / ++balance->count;
        balance->lopsided |= is_element(layers, v) != is_element(layers, frame->image[v]) ||
                             (is_bend(layers, v) && !frame->symmetric[layers->component[v]]);
    }
    double *balanced = NEW(frame->ctx, double, layers->count), unit = unit_length(frame);
    for (int v = 0; v < layers->count; v++) {
        Balance *balance = &balances[layers->component[v]];
        balanced[v] = balance->axis + (frame->x[v] - frame->x[frame->image[v]]) / 2;
        balance->imbalance += fabs(balanced[v] - frame->x[v]) / unit / balance->count;
    }
    for (int s = 0; s < spacers->count; s++) {
        Spacer spacer = spacers->items[s];
        if (balanced[spacer.right] - balanced[spacer.left] < spacer.least - 0.5)
            balances[layers->component[spacer.left]].lopsided = true;
    }
    for (int v = 0; v < layers->count; v++) {
        const Balance *balance = &balances[layers->component[v]];
        if (frame->symmetric[layers->component[v]] ||
            (frame->dense && !balance->lopsided && balance->imbalance < MOST_IMBALANCE))
            frame->x[v] = balanced[v];
    }
}

double improve_places(Frame *frame, bool settled) {
    set_heights(frame);
    void *scope = mem_enter(frame->ctx);
    Spacers spacers = list_spacers(frame);
    enforce_spacers(frame, &spacers);
    if (frame->layers->count > MOST_SOLVED_VERTICES || !solve_columns(frame, &spacers, settled))
        relax_columns(frame, &spacers);
    enforce_spacers(frame, &spacers);
    balance_rows(frame, &spacers);
    mem_leave(frame->ctx, scope);
    // Bends are in line only at the heights for which they were placed.
    if (frame->layers->count == frame->layers->diagram.node_count)
        set_heights(frame);
    return line_up_components(frame);
}

// With every row of a component centred, and as tight as its spacers allow.
static double packed_width(Frame *frame) {
    for (int v = 0; v < frame->layers->count; v++)
        frame->x[v] = 0;
    set_heights(frame);
    Spacers spacers = list_spacers(frame);
    enforce_spacers(frame, &spacers);
    mem_free(frame->ctx, spacers.items);
    return line_up_components(frame);
}

// Width is about linear in looseness. A figure that will be far too wide in any case keeps some.
static double looseness_for(double tight_width, double comfortable_width) {
    if (comfortable_width <= TEXT_WIDTH)
        return 1;
    if (tight_width > 2 * TEXT_WIDTH)
        return 0.25;
    return clamped((TEXT_WIDTH - tight_width) / (comfortable_width - tight_width + 1), 0, 1);
}

void place_in_rows(Frame *frame) {
    frame->looseness = 0;
    packed_width(frame);
    set_heights(frame);
}

void place_vertices(Frame *frame) {
    frame->looseness = 0;
    double tight = packed_width(frame);
    frame->looseness = 1;
    double comfortable = packed_width(frame);
    frame->looseness = looseness_for(tight, comfortable);
    double packed = packed_width(frame);
    double spread = improve_places(frame, false) / packed;
    frame->looseness =
        lesser(frame->looseness, looseness_for(tight * spread, comfortable * spread));
    // The room for bends depends on how their tracks slant, which is known only now.
    double width = improve_places(frame, true);
    // A figure that still overhangs the text closes up fully; one that overhangs even a wide page
    // then gives up some tidiness.
    if (width > TEXT_WIDTH && tight < WIDE_PAGE && frame->looseness > 0) {
        frame->looseness =
            width > WIDE_PAGE
                ? 0
                : looseness_for(tight * spread,
                                tight * spread + (width - tight * spread) / frame->looseness);
        width = improve_places(frame, true);
    }
    while (width > WIDE_PAGE && tight < WIDE_PAGE && frame->firmness > 0.05) {
        frame->firmness *= 0.3;
        width = improve_places(frame, true);
    }
}

static double spread_columns(Frame *frame, const double *columns) {
    const Layers *layers = frame->layers;
    double unit = 0;
    for (int i = 0; i + 1 < layers->count; i++) {
        int left = layers->order[i], right = layers->order[i + 1];
        if (layers->row[left] == layers->row[right])
            unit = greater(unit, separation(frame, left, right) / (columns[right] - columns[left]));
    }
    for (int v = 0; v < layers->count; v++)
        frame->x[v] = unit * columns[v];
    return line_up_components(frame);
}

void place_on_columns(Frame *frame, const double *columns) {
    frame->parallel = true;
    frame->looseness = 0;
    double tight = spread_columns(frame, columns);
    frame->looseness = 1;
    frame->looseness = looseness_for(tight, spread_columns(frame, columns));
    spread_columns(frame, columns);
    set_heights(frame);
}
