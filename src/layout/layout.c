// The layout in four steps: pose the problem, let engines propose drawings, keep the one with the
// best score, and finish it. What the author has pinned or marked is done to each drawing before it
// is scored.
#include "layout/layout.h"

#include "base/bounds.h"
#include "layout/finish/finish.h"
#include "layout/finish/marks.h"
#include "layout/placed/placed.h"
#include "layout/score.h"

#define ENLARGEMENT 1.3          // in each try at making room for a line
#define MOST_STRAIGHT_EXCESS 1.6 // covers to each segment; with more, junctions win in any case
enum {
    MOST_OWN_LINES = 100,
    MOST_REWIRED_SEGMENTS = 20000,
    MOST_ENLARGEMENTS = 3,
    MOST_LINK_ROUNDS = 4
};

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

static Point *scaled_points(Context *ctx, const Point *points, int count, Point factor) {
    Point *copy = NEW(ctx, Point, count);
    for (int k = 0; k < count; k++)
        copy[k] = (Point){points[k].x * factor.x, points[k].y * factor.y};
    return copy;
}

// A copy with coordinates of its own, and the same for its twin.
static Drawing enlarged(Context *ctx, Drawing drawing, Point factor) {
    drawing.twin = drawing.twin ? CLONE(ctx, Drawing, drawing.twin, 1) : NULL;
    for (Drawing *own = &drawing; own; own = own->twin) {
        own->places = scaled_points(ctx, own->places, own->diagram.node_count, factor);
        own->points.items = scaled_points(ctx, own->points.items, own->points.count, factor);
        own->points.capacity = own->points.count;
        own->colsep *= factor.x;
        own->rowsep *= factor.y;
    }
    return drawing;
}

// The figure of straight lines shows every mark. It competes with those in which the covers in need
// have been given lines, if they are few enough to be seen as exceptions.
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

// The best that the engines make of it. They keep the order of pins, but not their distances.
static bool draw_by_engines(Context *ctx, const Problem *problem, Drawing *drawing,
                            EdgeVector *in_need) {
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

// What the finished drawing would be. It says nothing, and leaves the drawing as it is.
static Drawing rehearse_finish(Context *ctx, const Problem *problem, const Drawing *drawing) {
    Drawing trial = enlarged(ctx, *drawing, (Point){1, 1});
    bool quiet = ctx->quiet;
    int warnings = ctx->warnings;
    ctx->quiet = true;
    finish_drawing(ctx, problem, &trial);
    ctx->quiet = quiet;
    ctx->warnings = warnings;
    return trial;
}

static bool is_near_ratio(double a, double b) {
    return fabs(a - b) <= 0.005 * b;
}

// The steps of a figure that was written out after it had been fitted to a page or a width are too
// small for its ink. It is drawn at its natural size again, and fitted again.
static bool undo_fitting(Context *ctx, Problem *problem, const Problem *unpinned,
                         const Drawing *automatic) {
    if (problem->rowsep >= automatic->rowsep && problem->colsep >= automatic->colsep)
        return false;
    Drawing fitted = rehearse_finish(ctx, unpinned, automatic);
    return fitted.fixed_size && is_near_ratio(problem->rowsep, fitted.rowsep) &&
           is_near_ratio(problem->colsep, fitted.colsep);
}

// Pins leave no room to be made for labels outside the nodes, so the tracks make way for them.
static void clear_outer_labels(Context *ctx, Problem problem, Drawing *drawing) {
    if (!problem.side_half && !(problem.labels == LABELS_BESIDE && problem.element_half))
        return;
    problem.direction = DIRECTION_UP;
    problem.limit = (Point){0, 0};
    Drawing labelled = rehearse_finish(ctx, &problem, drawing);
    mend_tracks(ctx, &problem, drawing, &labelled, &(Obstruction){0});
}

// Three drawings compete on the pins: the one that hasse makes without them, the one that it makes
// for their order, and plain lines. The first stands alone if the pins were written from it.
static bool draw_pinned(Context *ctx, Problem *problem, Drawing *drawing, EdgeVector *in_need) {
    Placing aligned = {problem->placing->rows, problem->placing->columns, {0}};
    Problem unpinned = *problem, exact = *problem;
    unpinned.placing = &aligned;
    if (is_fully_pinned(problem))
        unpinned.rowsep = unpinned.colsep = 0;
    Drawing automatic, ordered;
    if (!draw_by_engines(ctx, &unpinned, &automatic, in_need))
        return false;
    Likeness likeness = likeness_to_pins(ctx, problem, &automatic);
    if (likeness >= LIKENESS_NUDGED && undo_fitting(ctx, problem, &unpinned, &automatic)) {
        exact.rowsep = automatic.rowsep;
        exact.colsep = automatic.colsep;
        problem->rowsep = problem->colsep = 0;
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
    drawing->pinned = has_exact_step(problem);
    if (drawing->pinned && likeness < LIKENESS_SAME)
        clear_outer_labels(ctx, *problem, drawing);
    return true;
}

static bool has_cramped_link(const Drawing *drawing) {
    for (int k = 0; k < drawing->links.count; k++)
        if (drawing->links.items[k].cramped)
            return true;
    return false;
}

// Links are routed last, so the figure learns by trial what they need: less of a given size for
// itself, or else more room between its nodes.
static void allow_for_links(Context *ctx, Problem *problem, Drawing *drawing) {
    Point given = problem->limit;
    Point growth = {problem->colsep > 0 ? 1 : ENLARGEMENT, problem->rowsep > 0 ? 1 : ENLARGEMENT};
    Drawing larger = *drawing;
    for (int round = 0; round < MOST_LINK_ROUNDS; round++) {
        Drawing trial = rehearse_finish(ctx, problem, &larger);
        if (given.x > 0 || given.y > 0) {
            Point size = turned_size(problem->direction, box_size(trial.bounds));
            Point excess = {given.x > 0 ? greater(size.x - given.x, 0) : 0,
                            given.y > 0 ? greater(size.y - given.y, 0) : 0};
            if (excess.x + excess.y == 0 || excess.x > given.x / 4 || excess.y > given.y / 4)
                return;
            problem->limit.x -= excess.x > 0 ? excess.x + 1 : 0;
            problem->limit.y -= excess.y > 0 ? excess.y + 1 : 0;
        } else if (has_cramped_link(&trial)) {
            larger = enlarged(ctx, larger, drawing->pinned ? (Point){1, 1} : growth);
        } else {
            *drawing = larger;
            return;
        }
    }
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
