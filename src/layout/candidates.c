#include "layout/candidates.h"

#include "base/bounds.h"
#include "layout/finish/marks.h"
#include "layout/placed/placed.h"
#include "layout/rehearsal.h"
#include "layout/score.h"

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
    if (asked == LAYOUT_ADDITIVE && !has_placing(problem->placing))
        return draw_additive(ctx, problem, candidates);
    if (asked != LAYOUT_RANKED && !has_placing(problem->placing) &&
        !draw_if_large(ctx, problem, candidates))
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

// The figure of straight lines shows every mark. It competes with those in which the covers in need
// have been given lines.
static bool show_marks(Context *ctx, const Problem *problem, int in_need, Candidates *candidates) {
    Candidates shown = {0};
    bool few = in_need <= MOST_OWN_LINES &&
               candidates->items[0].diagram.segments.count <= MOST_REWIRED_SEGMENTS;
    for (int k = 0; k < candidates->count && few; k++)
        for (int round = 0;
             round <= (problem->rowsep + problem->colsep > 0 ? 0 : MOST_ENLARGEMENTS); round++) {
            double factor = pow(ENLARGEMENT, round);
            Drawing drawing = enlarged(ctx, candidates->items[k], (Point){factor, factor});
            if (give_own_lines(ctx, problem, &drawing, &(Obstruction){0})) {
                PUSH(ctx, &shown, drawing);
                break;
            }
        }
    Problem straight = *problem;
    straight.edges = EDGES_STRAIGHT;
    candidates->count = 0;
    if (!propose(ctx, &straight, candidates) && shown.count == 0) {
        report_too_many_segments(ctx, problem);
        return false;
    }
    for (int k = 0; k < candidates->count; k++)
        PUSH(ctx, &shown, candidates->items[k]);
    *candidates = shown;
    return true;
}

bool draw_by_engines(Context *ctx, const Problem *problem, Drawing *drawing, EdgeVector *in_need) {
    Candidates candidates = {0};
    if (!propose(ctx, problem, &candidates)) {
        report_too_many_segments(ctx, problem);
        return false;
    }
    if (candidates.count == 0) // the engine has said why
        return false;
    for (int k = 0; k < candidates.count; k++)
        check_drawing(&candidates.items[k]);
    *drawing = *best_candidate(ctx, problem, &candidates);
    *in_need = covers_in_need(ctx, problem, drawing);
    if (in_need->count == 0)
        return true;
    if (!show_marks(ctx, problem, in_need->count, &candidates))
        return false;
    *drawing = *best_candidate(ctx, problem, &candidates);
    return true;
}
