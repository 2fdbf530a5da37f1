// The phases of the layout. Engines arrange the order; each of their drawings goes once through the
// other phases; the score picks one, and that is finished.
#include "layout/layout.h"

#include "layout/finish/finish.h"
#include "layout/label/label.h"
#include "layout/route/route.h"
#include "layout/score.h"
#include "layout/space/space.h"
#include "layout/wire/wire.h"

static bool has_labelled_element(const Document *document) {
    for (int element = 0; element < document->poset.count; element++)
        if (document->elements[element].label.form != NAME_UNLABELLED)
            return true;
    return false;
}

LabelMode resolve_labels(Context *ctx, const Document *document) {
    LabelMode asked = document->settings.labels;
    if (asked != LABELS_UNSET && asked != LABELS_AUTO)
        return asked;
    if (document->poset.count <= MOST_AUTO_LABELS)
        return LABELS_INSIDE;
    if (has_labelled_element(document)) {
        report_note(ctx, NOWHERE, "with more than %d elements, the labels are left out",
                    MOST_AUTO_LABELS);
        report_hint(ctx, "to have them, use --labels inside or --labels beside");
    }
    return LABELS_NONE;
}

static bool obeys_alignments(const Placing *placing, const Drawing *drawing) {
    for (int k = 0; k < placing->rows.count + placing->columns.count; k++) {
        bool is_row = k < placing->rows.count;
        const Alignment *line =
            is_row ? &placing->rows.items[k] : &placing->columns.items[k - placing->rows.count];
        for (int m = 1; m < line->members.count; m++) {
            Point step = point_minus(drawing->places[line->members.items[m]],
                                     drawing->places[line->members.items[m - 1]]);
            if (is_row ? step.y != 0 || step.x < 0 : step.x != 0)
                return false;
        }
    }
    return true;
}

// Returns false past MAX_SEGMENTS.
static bool ask_engines(Context *ctx, const Problem *problem, Candidates *candidates) {
    const Document *document = problem->document;
    LayoutKind asked = document->settings.layout;
    bool aligned = problem->placing->rows.count + problem->placing->columns.count > 0;
    int before = candidates->count;
    if (places_all_itself(asked))
        return draw_on_grid(ctx, problem, candidates);
    if (is_fully_pinned(document) && problem->edges == EDGES_STRAIGHT)
        return draw_as_pinned(ctx, problem, candidates);
    if (asked == LAYOUT_ADDITIVE && (!aligned || problem->poset->count <= MOST_AUTO_LABELS)) {
        Problem unplaced = *problem;
        unplaced.placing = &(Placing){0};
        bool drawn = draw_additive(ctx, &unplaced, candidates);
        if (candidates->count == before ||
            obeys_alignments(problem->placing, &candidates->items[before]))
            return drawn;
        candidates->count = before;
    }
    if (asked != LAYOUT_RANKED && !has_placing(&document->placing) &&
        !draw_if_large(ctx, problem, candidates))
        return false;
    return candidates->count > before ||
           (draw_additive(ctx, problem, candidates) && draw_layered(ctx, problem, candidates));
}

// Straight lines show every mark and suit any pins, so they compete where junctions may not.
static bool arrange(Context *ctx, const Problem *problem, Candidates *candidates,
                    EdgeVector *in_need) {
    bool drawn = ask_engines(ctx, problem, candidates);
    for (int k = 0; k < candidates->count && in_need->count == 0; k++)
        *in_need = covers_in_need(ctx, problem, &candidates->items[k]);
    Problem straight = *problem;
    straight.edges = EDGES_STRAIGHT;
    if (problem->edges != EDGES_STRAIGHT &&
        (in_need->count > 0 || is_fully_pinned(problem->document)))
        drawn |= ask_engines(ctx, &straight, candidates);
    if (!drawn)
        report_too_many_segments(ctx, problem);
    return candidates->count > 0; // else the engine has said why
}

static void start_drawing(Context *ctx, const Problem *problem, Drawing *drawing) {
    drawing->label_mode = problem->labels;
    drawing->colsep = drawing->colsep > 0 ? drawing->colsep : ELEMENT_PITCH.comfortable;
    drawing->rowsep = drawing->rowsep > 0 ? drawing->rowsep : LEVEL_GAP;
    drawing->scale = (Point){1, 1};
    drawing->dot_radius = DOT_RADIUS;
    drawing->track_width = TRACK_WIDTH;
    drawing->region_reach =
        problem->nesting.depth > 0 ? level_radius(problem->nesting.depth - 1) : 0;
    collect_labels(ctx, problem, drawing);
}

// A figure with a given size may be too small for its labels, but no track may run through a dot.
static bool is_true(const Problem *problem, const Drawing *drawing, Flaws flaws,
                    Obstruction *obstruction) {
    bool is_given = has_limit(problem);
    double least = is_written_out(problem->document) ? -SPARE_ROOM : 0; // --pin has rounded it
    if (has_pins(problem->document) && flaws.overlap.lower != NONE && !is_given)
        *obstruction = (Obstruction){flaws.overlap, NONE, NULL};
    else if (flaws.blocked != NONE && flaws.distance <= least &&
             !(is_given && sized_node(drawing, flaws.blocker)))
        *obstruction = (Obstruction){line_ends(drawing, flaws.blocked), flaws.blocker, NULL};
    else
        return true;
    return false;
}

// Returns false if the drawing cannot be had, mostly with the obstruction that says why.
static bool work_out(Context *ctx, const Problem *problem, Drawing *drawing, Flaws *flaws,
                     Obstruction *obstruction) {
    start_drawing(ctx, problem, drawing);
    if (!add_written_junctions(ctx, problem, drawing))
        return false;
    Edge unordered = move_onto_pins(ctx, problem, drawing);
    if (unordered.lower != NONE) {
        *obstruction = (Obstruction){unordered, NONE, NULL};
        return false;
    }
    if (!complete_lines(ctx, problem, drawing))
        return false;
    mark_covers(ctx, problem, drawing);
    const Route *falling = route_lines(ctx, problem, drawing);
    if (falling) {
        *obstruction = (Obstruction){.route = falling};
        return false;
    }
    *flaws = make_room(ctx, problem, drawing);
    check_drawing(drawing);
    return is_true(problem, drawing, *flaws, obstruction);
}

static void finish(Context *ctx, const Problem *problem, Drawing *drawing, Flaws flaws) {
    fit_drawing(ctx, problem, drawing);
    outline_regions(ctx, problem, drawing);
    drawing->bounds = place_captions(drawing, ink_bounds(drawing), 1);
    if (drawing->fixed_size && (drawing->labels.count > 0 || drawing->routed)) {
        ClashFinder finder = clash_finder(ctx, problem, drawing);
        flaws = find_flaws(&finder);
    }
    report_flaws(ctx, problem, drawing, flaws);
    cut_gaps(ctx, problem->document, drawing);
    check_drawing(drawing);
    aim_ellipses(ctx, problem, drawing);
    turn_drawing(problem, drawing);
}

// Returns false after reporting why not; but where loose pins may be to blame, only sets
// *too_tight.
static bool lay_out(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing,
                    bool *too_tight) {
    Problem problem = pose_problem(ctx, document, sizes);
    if (document->poset.count == 0) {
        LayoutKind asked = document->settings.layout;
        *drawing = (Drawing){places_all_itself(asked) ? asked : LAYOUT_RANKED, .decimals = 2};
        start_drawing(ctx, &problem, drawing);
        return true;
    }
    Candidates candidates = {0};
    EdgeVector in_need = {0};
    if (!arrange(ctx, &problem, &candidates, &in_need))
        return false;
    Flaws *flaws = NEW(ctx, Flaws, candidates.count);
    Obstruction obstruction = {{NONE, NONE}, NONE, NULL};
    int kept = 0;
    for (int k = 0; k < candidates.count; k++)
        if (work_out(ctx, &problem, &candidates.items[k], &flaws[kept], &obstruction))
            candidates.items[kept++] = candidates.items[k];
    candidates.count = kept;
    if (kept == 0) {
        if (obstruction.pair.lower == NONE && !obstruction.route)
            report_too_many_segments(ctx, &problem);
        else if (!(*too_tight = drop_loose_pins(ctx, document)))
            report_obstruction(ctx, &problem, obstruction);
        return false;
    }
    int best = best_candidate(ctx, &problem, &candidates, flaws);
    *drawing = candidates.items[best];
    note_own_lines(ctx, &problem, drawing, in_need);
    finish(ctx, &problem, drawing, flaws[best]);
    return true;
}

// Loose pins are never an error. Where giving way a little leaves no true figure, they all go.
bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    bool too_tight = false;
    return lay_out(ctx, document, sizes, drawing, &too_tight) ||
           (too_tight && lay_out(ctx, document, sizes, drawing, &too_tight));
}
