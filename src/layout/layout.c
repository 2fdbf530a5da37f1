// The layout in four steps: pose the problem, let engines propose drawings, keep the one with the
// best score, and finish it.
#include "layout/layout.h"

#include "base/bounds.h"
#include "layout/finish/finish.h"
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

static bool propose(Context *ctx, const Problem *problem, Candidates *candidates) {
    LayoutKind asked = problem->document->settings.layout;
    if (asked == LAYOUT_GRID)
        return draw_on_grid(ctx, problem, candidates);
    if (asked == LAYOUT_COMPACT)
        return draw_compact(ctx, problem, candidates);
    if (problem->poset->count == 0) {
        PUSH(ctx, candidates, (Drawing){.layout = LAYOUT_RANKED});
        return true;
    }
    if (asked != LAYOUT_RANKED && !draw_if_large(ctx, problem, candidates))
        return false;
    return candidates->count > 0 ||
           (draw_additive(ctx, problem, candidates) && draw_layered(ctx, problem, candidates));
}

static void report_too_many_segments(Context *ctx, const Problem *problem) {
    report_error(ctx, NOWHERE, "the drawing would pass the limit of %d segments", MAX_SEGMENTS);
    LayoutKind asked = problem->document->settings.layout;
    bool straight = problem->edges == EDGES_STRAIGHT;
    // Where the covers themselves are too many, no other layout helps straight edges.
    if (asked == LAYOUT_RANKED && poset_is_two_dimensional(ctx, problem->poset) &&
        (!straight || poset_covers(ctx, problem->poset)))
        report_hint(ctx, "the ranked layout counts a segment once for each level that it passes; "
                         "--layout grid does not");
    if (straight)
        report_hint(ctx, "--edges confluent may need fewer");
}

bool layout_document(Context *ctx, Document *document, const LabelSizes *sizes, Drawing *drawing) {
    Problem problem = pose_problem(ctx, document, sizes);
    Candidates candidates = {0};
    if (!propose(ctx, &problem, &candidates)) {
        report_too_many_segments(ctx, &problem);
        return false;
    }
    for (int k = 0; k < candidates.count; k++)
        check_drawing(&candidates.items[k]);
    *drawing = *best_candidate(ctx, &problem, &candidates);
    return finish_drawing(ctx, &problem, drawing);
}
