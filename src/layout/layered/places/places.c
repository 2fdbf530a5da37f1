// Coordinate assignment as one convex programme: the tidiest places that keep the least distances.
// It is solved a few times over, since heights depend on widths and widths on the page. Its minimum
// is unique, so a symmetric diagram gets a symmetric figure.
#include "base/sort.h"
#include "layout/direction.h"
#include "layout/layered/places/placer.h"
#include <assert.h>

// The usual distance between two elements.
static double unit_length(const Placer *placer) {
    const Layers *layers = placer->layers;
    double sum = 0;
    for (int v = 0; v < layers->diagram.element_count; v++)
        sum += element_pitch(placer, 2 * placer->room.slot[v]);
    return sum / layers->diagram.element_count;
}

// Component by component and row by row, so that each term's variables are near each other.
static int *number_variables(Context *ctx, const Layers *layers) {
    int *sorted = CLONE(ctx, int, layers->order, layers->count);
    double *component = NEW(ctx, double, layers->count);
    for (int v = 0; v < layers->count; v++)
        component[v] = layers->component[v];
    sort_by_key(ctx, sorted, layers->count, component);
    int *variable = list_places(ctx, sorted, layers->count);
    for (int e = 0; layers->column && e < layers->diagram.element_count; e++)
        variable[e] = variable[layers->column[e]];
    return variable;
}

static bool solve_columns(Placer *placer, const Spacers *spacers, bool settled) {
    Context *ctx = placer->ctx;
    const Layers *layers = placer->layers;
    double unit = unit_length(placer), *x = NEW(ctx, double, layers->count);
    const int *variable = number_variables(ctx, layers);
    Programme programme = {.count = layers->count};
    add_objective(placer, variable, settled, &programme);
    for (int s = 0; s < spacers->count; s++) {
        add_term(ctx, &programme, TERM_AT_LEAST, spacers->items[s].least / unit);
        add_summand(ctx, &programme, variable[spacers->items[s].right], 1);
        add_summand(ctx, &programme, variable[spacers->items[s].left], -1);
    }
    for (int v = 0; v < layers->count; v++)
        x[variable[v]] = placer->at.x[v] / unit;
    if (!solve(ctx, &programme, layers->crossings == 0 ? SOLVER_WORK : CROSSED_SOLVER_WORK, x))
        return false;
    for (int v = 0; v < layers->count; v++)
        placer->at.x[v] = x[variable[v]] * unit;
    return true;
}

// Makes a component's places exactly symmetric if they are so but for rounding or, where tracks
// cross anyway, if its rows are nearly balanced.
static void balance_rows(Placer *placer, const Spacers *spacers) {
    const Layers *layers = placer->layers;
    typedef struct {
        double axis, imbalance;
        int count;
        bool lopsided;
    } Balance;
    Balance *balances = NEW(placer->ctx, Balance, layers->component_count);
    for (int v = 0; v < layers->count; v++) {
        Balance *balance = &balances[layers->component[v]];
        balance->axis += (placer->at.x[v] - balance->axis) / ++balance->count;
        balance->lopsided |= is_element(layers, v) != is_element(layers, placer->room.image[v]) ||
                             (is_bend(layers, v) && !placer->room.symmetric[layers->component[v]]);
    }
    double *balanced = NEW(placer->ctx, double, layers->count), unit = unit_length(placer);
    for (int v = 0; v < layers->count; v++) {
        Balance *balance = &balances[layers->component[v]];
        balanced[v] = balance->axis + (placer->at.x[v] - placer->at.x[placer->room.image[v]]) / 2;
        balance->imbalance += fabs(balanced[v] - placer->at.x[v]) / unit / balance->count;
    }
    for (int s = 0; s < spacers->count; s++) {
        Spacer spacer = spacers->items[s];
        if (balanced[spacer.right] - balanced[spacer.left] < spacer.least - BALANCING_SLACK)
            balances[layers->component[spacer.left]].lopsided = true;
    }
    for (int v = 0; v < layers->count; v++) {
        const Balance *balance = &balances[layers->component[v]];
        if (placer->room.symmetric[layers->component[v]] ||
            (placer->room.dense && !balance->lopsided && balance->imbalance < MOST_IMBALANCE))
            placer->at.x[v] = balanced[v];
    }
}

// Factoring takes about the cube of each row's size. In a tangle nobody sees exact regularities, so
// they are worth less time there.
static bool is_solvable(const Placer *placer) {
    const Layers *layers = placer->layers;
    double work = 0;
    for (int first = 0, end; first < layers->count; first = end) {
        end = run_end(layers, first);
        work += (double)(end - first) * (end - first) * (end - first);
    }
    return layers->count <= MOST_SOLVED_VERTICES &&
           (layers->crossings == 0 ||
            work <= (placer->room.dense ? DENSE_FACTORING_WORK : CROSSED_FACTORING_WORK));
}

static bool has_columns(const Layers *layers) {
    for (int e = 0; layers->column && e < layers->diagram.element_count; e++)
        if (layers->column[e] != e)
            return true;
    return false;
}

// One round. If `settled`, what is nearly upright is made quite so. Returns the width.
static double improve_places(Placer *placer, bool settled) {
    set_heights(placer);
    void *scope = mem_enter(placer->ctx);
    Spacers spacers = list_spacers(placer);
    enforce_spacers(placer, &spacers);
    if (!placer->solvable || !solve_columns(placer, &spacers, settled))
        relax_columns(placer);
    enforce_spacers(placer, &spacers);
    if (!has_columns(placer->layers))
        balance_rows(placer, &spacers);
    mem_leave(placer->ctx, scope);
    // Bends are in line only at the heights for which they were placed.
    if (placer->layers->count == placer->layers->diagram.node_count)
        set_heights(placer);
    return line_up_components(placer);
}

// With every row of a component centred, and as tight as its spacers allow.
static double packed_width(Placer *placer) {
    for (int v = 0; v < placer->layers->count; v++)
        placer->at.x[v] = 0;
    set_heights(placer);
    Spacers spacers = list_spacers(placer);
    enforce_spacers(placer, &spacers);
    mem_free(placer->ctx, spacers.items);
    return line_up_components(placer);
}

// Width is about linear in looseness. A figure that will be far too wide in any case keeps some.
static double looseness_for(const Placer *placer, double tight_width, double comfortable_width) {
    double room = placer->problem->page.x - PAGE_SPARE;
    if (comfortable_width <= room)
        return 1;
    if (tight_width >
        HOPELESS_OVERHANG *
            greater(room, turned_size(placer->problem->direction, PAGE).x - PAGE_SPARE))
        return HOPELESS_LOOSENESS;
    return clamped((room - tight_width) / (comfortable_width - tight_width + 1), 0, 1);
}

// Returns the width.
static double fit_columns(Placer *placer) {
    if (placer->problem->colsep > 0) {
        Distance pitch = ELEMENT_PITCH;
        placer->looseness = clamped(
            (placer->problem->colsep - pitch.tight) / (pitch.comfortable - pitch.tight), 0, 1);
        packed_width(placer);
        improve_places(placer, false);
        return improve_places(placer, true);
    }
    placer->looseness = 0;
    placer->firmness = 1;
    double tight = packed_width(placer);
    placer->looseness = 1;
    double comfortable = packed_width(placer);
    placer->looseness = looseness_for(placer, tight, comfortable);
    double packed = packed_width(placer);
    double spread = improve_places(placer, false) / packed;
    placer->looseness =
        lesser(placer->looseness, looseness_for(placer, tight * spread, comfortable * spread));
    // The room for bends depends on how their tracks slant, which is known only now.
    double width = improve_places(placer, true);
    // A figure that still overhangs the text closes up fully; one that overhangs even the margins
    // then gives up some tidiness.
    double margins = turned_size(placer->problem->direction, MARGINS).x;
    double text = placer->problem->page.x - PAGE_SPARE;
    const Problem *problem = placer->problem;
    bool may_overhang = !problem->side_half && !(problem->limit.x > 0 && problem->element_half);
    double paper = text + (may_overhang ? margins - MARGIN_SPARE : 0);
    if (width > text && tight < paper && placer->looseness > 0) {
        double loosest = tight * spread + (width - tight * spread) / placer->looseness;
        placer->looseness = width > text + margins - MARGIN_SPARE
                                ? 0
                                : looseness_for(placer, tight * spread, loosest);
        width = improve_places(placer, true);
    }
    while (width > paper && tight < paper && placer->solvable &&
           placer->firmness > LEAST_FIRMNESS) {
        placer->firmness *= YIELDING;
        width = improve_places(placer, true);
    }
    return width;
}

static Placer new_placer(Context *ctx, const Problem *problem, const Layers *layers) {
    Room room = measure_room(ctx, problem, layers);
    return (Placer){.ctx = ctx,
                    .problem = problem,
                    .layers = layers,
                    .room = room,
                    .firmness = 1,
                    .least_height = NEW(ctx, double, layers->rows.count),
                    .at = {NEW(ctx, double, layers->count), NEW(ctx, double, layers->rows.count),
                           .label = room.label, .labels_move = problem->labels == LABELS_BESIDE}};
}

// Where the author has set none, the usual distances, so that pins come out as small numbers.
static void note_steps(Placer *placer) {
    const Layers *layers = placer->layers;
    double colsep = INFINITY, rowsep = 0;
    for (int i = 0, last = NONE; i < layers->count; i++) {
        int v = layers->order[i];
        if (!is_element(layers, v))
            continue;
        Point step = last == NONE ? (Point){0, 0}
                                  : (Point){placer->at.x[v] - placer->at.x[last],
                                            placed(placer, v).y - placed(placer, last).y};
        if (step.y == 0 && step.x > 0)
            colsep = lesser(colsep, step.x);
        if (rowsep == 0 && step.y > 0)
            rowsep = layers->rows.share[layers->row[last]] == HALF_LEVEL ? 2 * step.y : step.y;
        last = v;
    }
    const Problem *problem = placer->problem;
    placer->at.colsep = problem->colsep > 0 ? problem->colsep
                        : isinf(colsep)     ? unit_length(placer)
                                            : colsep;
    placer->at.rowsep = problem->rowsep > 0 ? problem->rowsep : rowsep > 0 ? rowsep : LEVEL_GAP;
}

Places place_vertices(Context *ctx, const Problem *problem, const Layers *layers) {
    Placer placer = new_placer(ctx, problem, layers);
    placer.solvable = is_solvable(&placer);
    if (!layers->has_bends) {
        packed_width(&placer);
        set_heights(&placer);
        return placer.at;
    }
    const int *block = find_blocks(ctx, problem, layers);
    bool may_wrap = block[layers->component_count - 1] > 0;
    if ((may_wrap && packed_width(&placer) > problem->page.x) ||
        fit_columns(&placer) > problem->page.x) {
        placer.block = may_wrap ? block : NULL;
        if (may_wrap)
            fit_columns(&placer);
    }
    // Rows that move throw the bends out of line.
    if (raise_cramped_gaps(&placer) && layers->count > layers->diagram.node_count) {
        improve_places(&placer, true);
        raise_cramped_gaps(&placer);
    }
    if (placer.block)
        placer.at.shift = shelve_components(&placer);
    note_steps(&placer);
    return placer.at;
}

void check_places(const Layers *layers, const Places *places) {
    for (int r = 0; r + 1 < layers->rows.count; r++)
        assert(places->y[r] < places->y[r + 1]);
    for (int i = 0, last = NONE; i < layers->count; i++) {
        int v = layers->order[i];
        assert(isfinite(places->x[v]));
        if (is_bend(layers, v))
            continue;
        assert(last == NONE || layers->row[last] != layers->row[v] ||
               places->x[last] < places->x[v]);
        last = v;
    }
}
