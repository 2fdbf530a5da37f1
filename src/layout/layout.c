// The phases of the layout. Engines arrange the order; each of their drawings goes once through the
// other phases; the score picks one, and that is finished.
#include "layout/layout.h"

#include "layout/phases.h"
#include "layout/score.h"

LabelMode resolve_labels(Context *ctx, const Document *document) {
    LabelMode asked = document->settings.labels;
    if (asked != LABELS_UNSET && asked != LABELS_AUTO)
        return asked;
    if (document->poset.count <= MOST_AUTO_LABELS)
        return LABELS_INSIDE;
    bool any = false;
    for (int element = 0; element < document->poset.count && !any; element++)
        any = document->elements[element].label.form != NAME_UNLABELLED;
    if (any)
        report_note(ctx, NOWHERE,
                    "with more than %d elements, the labels are left out" HINT
                    "to have them, use --labels inside or --labels beside",
                    MOST_AUTO_LABELS);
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

static void start_drawing(Context *ctx, const Problem *problem, Drawing *drawing) {
    drawing->ctx = ctx;
    drawing->problem = problem;
    drawing->document = problem->document;
    drawing->label_mode = problem->labels;
    drawing->colsep = drawing->colsep > 0 ? drawing->colsep : ELEMENT_PITCH.comfortable;
    drawing->rowsep = drawing->rowsep > 0 ? drawing->rowsep : LEVEL_GAP;
    drawing->scale = (Point){1, 1};
    drawing->dot_radius = DOT_RADIUS;
    drawing->track_width = TRACK_WIDTH;
    drawing->region_reach =
        problem->nesting.depth > 0 ? level_radius(problem->nesting.depth - 1) : 0;
    collect_labels(drawing);
}

// Straight lines show every mark and suit any pins, so they compete where junctions may not.
static bool arrange(Context *ctx, const Problem *problem, Candidates *candidates,
                    EdgeVector *in_need) {
    bool drawn = ask_engines(ctx, problem, candidates);
    int started = 0;
    for (; started < candidates->count && in_need->count == 0; started++) {
        start_drawing(ctx, problem, &candidates->items[started]);
        *in_need = covers_in_need(&candidates->items[started]);
    }
    Problem straight = *problem;
    straight.edges = EDGES_STRAIGHT;
    if (problem->edges != EDGES_STRAIGHT &&
        (in_need->count > 0 || is_fully_pinned(problem->document)))
        drawn |= ask_engines(ctx, &straight, candidates);
    for (; started < candidates->count; started++)
        start_drawing(ctx, problem, &candidates->items[started]);
    if (!drawn)
        report_too_many_segments(ctx, problem);
    return candidates->count > 0; // else the engine has said why
}

// Returns false if the drawing cannot be had, mostly with the obstruction that says why.
static bool work_out(Drawing *drawing, Obstruction *obstruction) {
    drawing->direction = drawing->problem->direction;
    if (!add_written_junctions(drawing) || !move_onto_pins(drawing, obstruction) ||
        !complete_lines(drawing))
        return false;
    mark_covers(drawing);
    if (!route_lines(drawing, obstruction))
        return false;
    make_room(drawing);
    check_drawing(drawing);
    // A figure with a given size may be too small for its labels, but no track may run through a
    // dot.
    Flaws flaws = drawing->flaws;
    bool is_given = has_limit(drawing->problem);
    double least = is_written_out(drawing->document) ? -SPARE_ROOM : 0; // --pin has rounded it
    if (has_pins(drawing->document) && flaws.overlap.lower != NONE && !is_given)
        *obstruction = (Obstruction){flaws.overlap, NONE, NULL};
    else if (flaws.blocked != NONE && flaws.distance <= least &&
             !(is_given && sized_node(drawing, flaws.blocker)))
        *obstruction = (Obstruction){line_ends(drawing, flaws.blocked), flaws.blocker, NULL};
    else
        return true;
    return false;
}

static void finish(Drawing *drawing) {
    fit_drawing(drawing);
    outline_regions(drawing);
    drawing->bounds = place_captions(drawing, ink_bounds(drawing), 1);
    if (drawing->fixed_size && (drawing->labels.count > 0 || drawing->routed)) {
        ClashFinder finder = clash_finder(drawing);
        find_flaws(&finder);
    }
    report_flaws(drawing);
    cut_gaps(drawing);
    check_drawing(drawing);
    aim_ellipses(drawing);
    turn_drawing(drawing);
}

// Loose pins are never an error. Where giving way a little leaves no true figure, they all go, and
// the layout starts again.
bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    const Problem *problem;
    Obstruction obstruction;
    do {
        problem = pose_problem(ctx, document, sizes);
        obstruction = (Obstruction){{NONE, NONE}, NONE, NULL};
        if (document->poset.count == 0) {
            LayoutKind asked = document->settings.layout;
            *drawing = (Drawing){places_all_itself(asked) ? asked : LAYOUT_RANKED, .decimals = 2};
            start_drawing(ctx, problem, drawing);
            return true;
        }
        Candidates candidates = {0}, kept = {0};
        EdgeVector in_need = {0};
        if (!arrange(ctx, problem, &candidates, &in_need))
            return false;
        for (int k = 0; k < candidates.count; k++)
            if (work_out(&candidates.items[k], &obstruction))
                PUSH(ctx, &kept, candidates.items[k]);
        if (kept.count > 0) {
            *drawing = kept.items[best_candidate(ctx, &kept)];
            note_own_lines(drawing, in_need);
            finish(drawing);
            return true;
        }
        if (obstruction.pair.lower == NONE && !obstruction.route) {
            report_too_many_segments(ctx, problem);
            return false;
        }
    } while (drop_loose_pins(ctx, document));
    report_obstruction(ctx, problem, obstruction);
    return false;
}
