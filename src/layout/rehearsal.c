#include "layout/rehearsal.h"

#include "base/numbers.h"
#include "layout/finish/finish.h"
#include "layout/placed/placed.h"

// Of a given size, for the figure under the links.
static const double shares[] = {1, 0.88, 0.76, 0.64};

static Point *scaled_points(Context *ctx, const Point *points, int count, Point factor) {
    Point *copy = NEW(ctx, Point, count);
    for (int k = 0; k < count; k++)
        copy[k] = (Point){points[k].x * factor.x, points[k].y * factor.y};
    return copy;
}

Drawing enlarged(Context *ctx, Drawing drawing, Point factor) {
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

Drawing rehearse_finish(Context *ctx, const Problem *problem, const Drawing *drawing,
                        bool *warned) {
    Drawing trial = enlarged(ctx, *drawing, (Point){1, 1});
    const Context before = *ctx;
    ctx->on_message = NULL;
    ctx->quiet = false; // so that warnings are counted
    finish_drawing(ctx, problem, &trial);
    if (warned)
        *warned = ctx->warnings > before.warnings;
    ctx->on_message = before.on_message;
    ctx->quiet = before.quiet;
    ctx->warnings = before.warnings;
    return trial;
}

// In gaps.
static int64_t trouble_with_links(Context *ctx, const Problem *problem, const Drawing *drawing) {
    void *scope = mem_enter(ctx);
    bool warned;
    Drawing trial = rehearse_finish(ctx, problem, drawing, &warned);
    Point size = turned_size(problem->direction, box_size(trial.bounds)),
          given = given_size(problem);
    int64_t flaws = warned + (size.x > given.x || size.y > given.y), gaps = 0;
    for (int k = 0; k < trial.links.count; k++) {
        flaws += trial.links.items[k].cramped;
        gaps += trial.links.items[k].gaps.count;
    }
    mem_leave(ctx, scope);
    return flaws * FLAW_IN_GAPS + gaps;
}

void allow_for_links(Context *ctx, Problem *problem, Drawing *drawing) {
    const Point given = problem->limit;
    const Drawing natural = *drawing;
    bool is_given = given.x > 0 || given.y > 0;
    int64_t least = INT64_MAX;
    // Crossings are a reason to leave a margin free, and none to enlarge the figure.
    for (int round = 0; round < COUNT_OF(shares) && least >= (is_given ? 1 : FLAW_IN_GAPS);
         round++) {
        Problem tried = *problem;
        tried.limit = (Point){given.x * shares[round], given.y * shares[round]};
        double growth = is_given || natural.pinned ? 1 : pow(ENLARGEMENT, round);
        Drawing larger =
            enlarged(ctx, natural,
                     (Point){problem->colsep > 0 ? 1 : growth, problem->rowsep > 0 ? 1 : growth});
        int64_t trouble = trouble_with_links(ctx, &tried, &larger);
        if (is_given ? trouble < least : trouble / FLAW_IN_GAPS < least / FLAW_IN_GAPS) {
            least = trouble;
            *problem = tried;
            *drawing = larger;
        }
    }
}
