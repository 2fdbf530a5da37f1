// The layout in four steps: pose the problem, let engines propose drawings, keep the one with the
// best score, and finish it. What the author has pinned or marked is done to each drawing before it
// is scored.
#include "layout/layout.h"

#include "layout/candidates.h"
#include "layout/finish/finish.h"
#include "layout/placed/placed.h"
#include "layout/rehearsal.h"
#include "layout/score.h"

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

static bool is_near_ratio(double a, double b) {
    return fabs(a - b) <= SAME_STEP * b;
}

// The steps of a figure that was written out after it had been fitted to a page or a width are too
// small for its ink. It is to be drawn in its `natural` steps, and fitted again.
static bool was_fitted(Context *ctx, const Problem *problem, const Problem *unpinned,
                       const Drawing *automatic, Point natural) {
    if (problem->colsep == 0 || problem->rowsep == 0)
        return false;
    Point scale = {problem->colsep / natural.x, problem->rowsep / natural.y};
    if (lesser(scale.x, scale.y) >= 1 - SAME_STEP)
        return false;
    Drawing fitted = rehearse_finish(ctx, unpinned, automatic, NULL);
    Point size = box_size(element_span(automatic));
    Point fitted_size = turned_size(problem->direction, box_size(element_span(&fitted)));
    return fitted.fixed_size && is_near_ratio(scale.x * size.x, fitted_size.x) &&
           is_near_ratio(scale.y * size.y, fitted_size.y);
}

// Pins leave no room to be made for labels outside the nodes, so the tracks make way for them.
static void clear_outer_labels(Context *ctx, Problem problem, Drawing *drawing) {
    if (!problem.side_half && !(problem.labels == LABELS_BESIDE && problem.element_half))
        return;
    problem.direction = DIRECTION_UP;
    problem.limit = (Point){0, 0};
    Drawing labelled = rehearse_finish(ctx, &problem, drawing, NULL);
    mend_tracks(ctx, &problem, drawing, &labelled, &(Obstruction){0});
}

// As a person writes them.
static bool has_round_pins(const Placing *placing) {
    for (Pin *pin = placing->pins.items; pin < placing->pins.items + placing->pins.count; pin++)
        if (fabs(remainder(pin->x, ROUND_PIN)) + fabs(remainder(pin->y, ROUND_PIN)) > ROUNDING)
            return false;
    return true;
}

// The figure that the pins may have been written from. Their file sets both steps, whether or not
// the original did, so one that hasse would not have chosen is tried as the author's.
static bool draw_unpinned(Context *ctx, const Problem *problem, Problem *unpinned, Drawing *drawing,
                          Likeness *likeness, EdgeVector *in_need) {
    if (is_fully_pinned(problem))
        unpinned->rowsep = unpinned->colsep = 0;
    if (!draw_by_engines(ctx, unpinned, drawing, in_need))
        return false;
    *likeness = likeness_to_pins(ctx, problem, drawing);
    Problem stepped = *unpinned;
    stepped.rowsep = is_near_ratio(problem->rowsep, drawing->rowsep) ? 0 : problem->rowsep;
    stepped.colsep = is_near_ratio(problem->colsep, drawing->colsep) ? 0 : problem->colsep;
    if (!is_fully_pinned(problem) || *likeness == LIKENESS_SAME ||
        (*likeness < LIKENESS_NUDGED && has_round_pins(problem->placing)) ||
        stepped.rowsep + stepped.colsep == 0)
        return true;
    Drawing other;
    if (!draw_by_engines(ctx, &stepped, &other, in_need))
        return false;
    Likeness its = likeness_to_pins(ctx, problem, &other);
    if (its > *likeness) {
        *likeness = its;
        *drawing = other;
        *unpinned = stepped;
    }
    return true;
}

// Three drawings compete on the pins: the one that hasse makes without them, the one that it makes
// for their order, and plain lines. The first stands alone if the pins were written from it.
static bool draw_pinned(Context *ctx, Problem *problem, Drawing *drawing, EdgeVector *in_need) {
    Placing aligned = {problem->placing->rows, problem->placing->columns, {0}};
    Problem unpinned = *problem, exact = *problem;
    unpinned.placing = &aligned;
    Drawing automatic, ordered;
    Likeness likeness;
    if (!draw_unpinned(ctx, problem, &unpinned, &automatic, &likeness, in_need))
        return false;
    Point natural = natural_steps(ctx, problem, &automatic);
    if (likeness >= LIKENESS_NUDGED && was_fitted(ctx, problem, &unpinned, &automatic, natural)) {
        exact.colsep = natural.x;
        exact.rowsep = natural.y;
        problem->colsep = unpinned.colsep;
        problem->rowsep = unpinned.rowsep;
        if (likeness == LIKENESS_SAME) {
            *drawing = automatic;
            drawing->colsep = natural.x;
            drawing->rowsep = natural.y;
            return true;
        }
    }
    Candidates candidates = {0};
    Obstruction obstruction;
    if (likeness > LIKENESS_NONE)
        move_onto_pins(ctx, &exact, &automatic, &candidates, &obstruction);
    if (likeness < LIKENESS_SAME || candidates.count == 0) {
        ordered = automatic;
        if (likeness < LIKENESS_NUDGED) {
            if (!draw_by_engines(ctx, problem, &ordered, in_need))
                return false;
            move_onto_pins(ctx, &exact, &ordered, &candidates, &obstruction);
        }
        const EdgeVector *covers = poset_covers(ctx, problem->poset);
        if (covers && (candidates.count == 0 ||
                       covers->count <= MOST_STRAIGHT_EXCESS * ordered.diagram.segments.count)) {
            Drawing plain = with_plain_lines(ctx, &ordered, covers);
            move_onto_pins(ctx, &exact, &plain, &candidates, &obstruction);
        }
    }
    if (candidates.count == 0) {
        report_obstruction(ctx, problem, obstruction);
        return false;
    }
    *drawing = *best_candidate(ctx, problem, &candidates);
    drawing->pinned = exact.rowsep == problem->rowsep && has_exact_step(problem);
    if (drawing->pinned && likeness < LIKENESS_SAME)
        clear_outer_labels(ctx, *problem, drawing);
    return true;
}

bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    Problem problem = pose_problem(ctx, document, sizes);
    if (document->settings.layout == LAYOUT_ADDITIVE)
        problem.edges = EDGES_STRAIGHT;
    EdgeVector in_need = {0};
    if (problem.placing->pins.count > 0 ? !draw_pinned(ctx, &problem, drawing, &in_need)
                                        : !draw_by_engines(ctx, &problem, drawing, &in_need))
        return false;
    note_own_lines(ctx, &problem, drawing, in_need);
    if (document->links.count > 0)
        allow_for_links(ctx, &problem, drawing);
    finish_drawing(ctx, &problem, drawing);
    warn_of_cramped_links(ctx, &problem, drawing);
    return true;
}
