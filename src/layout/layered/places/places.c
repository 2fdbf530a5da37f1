// Coordinate assignment as one convex programme: the tidiest places that keep the least distances.
// It is solved a few times over, since heights depend on widths and widths on the page. Its minimum
// is unique, so a symmetric diagram gets a symmetric figure.
#include "layout/layered/places/places.h"
#include "base/sort.h"
#include "layout/direction.h"
#include <assert.h>

double unit_length(const Placer *placer) {
    const Layers *layers = placer->layers;
    double sum = 0;
    for (int v = 0; v < layers->diagram.element_count; v++)
        sum += element_pitch(placer, 2 * placer->slot[v]);
    return sum / layers->diagram.element_count;
}

static bool solve_columns(Placer *placer, const Spacers *spacers, bool settled) {
    Context *ctx = placer->ctx;
    const Layers *layers = placer->layers;
    double unit = unit_length(placer), *x = NEW(ctx, double, layers->count);
    // Component by component and row by row, so that each term's variables are near each other.
    Buckets sorted =
        fill_buckets(ctx, layers->order, layers->count, layers->component, layers->component_count);
    int *variable = list_places(ctx, sorted.items, layers->count);
    for (int e = 0; layers->column && e < layers->diagram.element_count; e++)
        variable[e] = variable[layers->column[e]];
    Programme programme = {.count = layers->count};
    add_objective(placer, variable, settled, &programme);
    for (int s = 0; s < spacers->count; s++) {
        add_term(ctx, &programme, TERM_AT_LEAST, spacers->items[s].least / unit);
        add_summand(ctx, &programme, variable[spacers->items[s].right], 1);
        add_summand(ctx, &programme, variable[spacers->items[s].left], -1);
    }
    for (int v = 0; v < layers->count; v++)
        x[variable[v]] = placer->at.x[v] / unit;
    if (!solve(ctx, &programme, 1, x))
        return false;
    for (int v = 0; v < layers->count; v++)
        placer->at.x[v] = x[variable[v]] * unit;
    return true;
}

// The mean of a symmetric component's places and their mirror image keeps all its distances.
static void mirror_places(Placer *placer) {
    const Layers *layers = placer->layers;
    double *x = placer->at.x;
    for (int v = 0; v < layers->count; v++) {
        int image = placer->image[v];
        if (v <= image && placer->symmetric[layers->component[v]]) {
            x[v] = (x[v] - x[image]) / 2;
            x[image] = -x[v];
        }
    }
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
    if (!placer->has_columns)
        mirror_places(placer);
    mem_leave(placer->ctx, scope);
    // Bends are in line only at the heights for which they were placed.
    if (placer->layers->count == placer->layers->diagram.node_count)
        set_heights(placer);
    return line_up_components(placer);
}

// With every row of a component centred, and as tight as its spacers allow.
static double packed_width(Placer *placer, double looseness) {
    placer->looseness = looseness;
    for (int v = 0; v < placer->layers->count; v++)
        placer->at.x[v] = 0;
    set_heights(placer);
    Spacers spacers = list_spacers(placer);
    enforce_spacers(placer, &spacers);
    mem_free(placer->ctx, spacers.items);
    return line_up_components(placer);
}

// Closes the rows up just as far as the page requires, and returns the width. That is about linear
// in the looseness, and each round tells better by how much tidy rows are wider than packed ones.
static double fit_columns(Placer *placer, double page_width) {
    const Problem *problem = placer->problem;
    if (problem->colsep > 0) {
        packed_width(placer, looseness_within(ELEMENT_PITCH, problem->colsep));
        improve_places(placer, false);
        return improve_places(placer, true);
    }
    Distance packed;
    packed.tight = packed_width(placer, 0);
    packed.comfortable = packed_width(placer, 1);
    double text = page_width - PAGE_SPARE;
    // A figure that will be far too wide in any case keeps some air.
    bool hopeless =
        packed.tight > HOPELESS_OVERHANG * greater(text, turned_size(problem->direction, PAGE).x);
    double least = hopeless ? HOPELESS_LOOSENESS : 0;
    packed_width(placer, greater(least, looseness_within(packed, text)));
    double width = improve_places(placer, false);
    for (int round = 0; round < FITTING_ROUNDS; round++) {
        double spread = width / by_looseness(placer, packed);
        placer->looseness = greater(least, looseness_within(packed, text / spread));
        width = improve_places(placer, true);
        if (width <= text || placer->looseness == least)
            break;
    }
    // It overhangs the text rather than be untidy, but not a width that was given, nor the paper if
    // it nearly fits that.
    bool may_overhang = !problem->side_half && !(problem->limit.x > 0 && problem->element_half);
    double margins = may_overhang ? turned_size(problem->direction, MARGINS).x - PAGE_SPARE : 0;
    double paper = text + margins;
    if (width <= paper || packed.tight > paper || (may_overhang && width > paper + margins))
        return width;
    placer->looseness = lesser(placer->looseness, looseness_within(packed, text));
    placer->most_width = paper;
    return improve_places(placer, true);
}

// The segments that should be straight and yet run outside both their ends, or NULL without any.
// They are let be in a tangle, and as the price of a figure without crossings, unless the author
// has set columns. Those leave the other lines no room to give way, so then all are named.
static bool *find_detours(const Placer *placer) {
    const Layers *layers = placer->layers;
    bool straight = asks_for_straight_lines(placer->problem->document) &&
                    (placer->has_columns || (layers->crossings != 0 && !placer->dense));
    bool *detours = NEW(placer->ctx, bool, layers->diagram.segments.count), any = false;
    for (int bend = layers->diagram.node_count; bend < layers->count; bend++) {
        Edge ends = layers->diagram.segments.items[layers->segment[bend]];
        double x = placer->at.x[bend], from = placer->at.x[ends.lower],
               to = placer->at.x[ends.upper];
        bool in_columns = placer->in_column[ends.lower] && placer->in_column[ends.upper];
        if ((in_columns ? layers->column[ends.lower] != layers->column[ends.upper] : straight) &&
            greater(lesser(from, to) - x, x - greater(from, to)) > NODE_CLEARANCE)
            any = detours[layers->segment[bend]] = true;
    }
    for (int s = 0; s < layers->diagram.segments.count; s++)
        detours[s] |= placer->has_columns;
    return any ? detours : NULL;
}

// Keeps the order of all else, and puts the bends of detours where a straight line passes the row.
static void straighten_order(Placer *placer, Layers *layers) {
    improve_places(placer, false);
    double *key = NEW(placer->ctx, double, layers->count);
    for (int v = 0; v < layers->count; v++) // ties keep their order
        key[v] = placer->at.x[v] + SAME_PLACE * layers->place[v];
    arrange_rows(placer->ctx, layers, key);
    layers->crossings = count_crossings(placer->ctx, layers, NULL);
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
        if (rowsep == 0 && step.y > 0 && layers->rows.share[layers->row[last]] > 0)
            rowsep = layers->rows.share[layers->row[last]] == HALF_LEVEL ? 2 * step.y : step.y;
        last = v;
    }
    const Problem *problem = placer->problem;
    placer->at.colsep = problem->colsep > 0 ? problem->colsep
                        : isinf(colsep)     ? unit_length(placer)
                                            : colsep;
    placer->at.rowsep = problem->rowsep > 0 ? problem->rowsep : rowsep > 0 ? rowsep : LEVEL_GAP;
}

Places place_vertices(Context *ctx, const Problem *problem, Layers *layers) {
    Placer placer = new_placer(ctx, problem, layers, NULL);
    if (!layers->has_bends) {
        packed_width(&placer, 0);
        set_heights(&placer);
        return placer.at;
    }
    const int *block = find_blocks(ctx, problem, layers);
    double width = problem->page.x;
    bool may_wrap = block[layers->component_count - 1] > 0;
    bool too_wide =
        (may_wrap && packed_width(&placer, 0) > width) || fit_columns(&placer, width) > width;
    if (may_wrap && too_wide) {
        placer = new_placer(ctx, problem, layers, block);
        fit_columns(&placer, width);
        const int *shelf = choose_shelves(&placer, block, &width);
        *layers = stack_components(ctx, layers, shelf);
        placer = new_placer(ctx, problem, layers, shelf);
        fit_columns(&placer, width);
    }
    placer.detours = placer.solvable ? find_detours(&placer) : NULL;
    if (placer.detours) {
        straighten_order(&placer, layers);
        placer = new_placer(ctx, problem, layers, placer.shelf);
        fit_columns(&placer, width);
    }
    // Rows that move throw the bends out of line.
    if (raise_cramped_gaps(&placer) && layers->count > layers->diagram.node_count) {
        improve_places(&placer, true);
        raise_cramped_gaps(&placer);
    }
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
