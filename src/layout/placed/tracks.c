// Routes the tracks that an engine did not, or that have moved since.
#include "layout/finish/marks.h"
#include "layout/placed/placed.h"
#include "layout/placed/route.h"

void set_next_path(Context *ctx, Drawing *drawing, int segment, Path path) {
    for (int k = 0; path.cubics > 0 && k <= 3 * path.cubics; k++)
        PUSH(ctx, &drawing->points, path.points[k]);
    drawing->path_start[segment + 1] = drawing->points.count;
}

Drawing with_plain_lines(Context *ctx, const Drawing *drawing, const EdgeVector *covers) {
    Drawing plain = *drawing;
    int count = drawing->diagram.element_count;
    plain.diagram = (Diagram){count, count, *covers, NULL};
    plain.spaced = false;
    plain.points = (PointVector){0};
    plain.path_start = NEW(ctx, int, covers->count + 1);
    for (int s = 0; s < covers->count; s++) {
        Point lower = plain.places[covers->items[s].lower];
        Point upper = plain.places[covers->items[s].upper];
        set_next_path(ctx, &plain, s, (Path){(Point[]){lower, lower, upper, upper}, 1});
    }
    return plain;
}

// Labels that have not been given their room yet will get it when the drawing is enlarged.
static Obstacles node_obstacles(Context *ctx, const Problem *problem, const Drawing *drawing) {
    Obstacles obstacles = {0};
    for (int node = 0; node < drawing->diagram.node_count; node++) {
        Point place = drawing->places[node];
        PUSH(ctx, &obstacles, (Obstacle){box_around(place, 0, 0), NODE_CLEARANCE, node});
        if (is_junction(&drawing->diagram, node) || !drawing->spaced)
            continue;
        Point half = node_half(problem, node);
        if (half.y > 0)
            PUSH(ctx, &obstacles,
                 (Obstacle){box_around(place, half.x, half.y), LABEL_CLEARANCE, node});
    }
    return obstacles;
}

// A path that is clear of nodes is left alone, unless it runs along another that is `settled`, and
// a new route is better. Returns the obstacle that is in the way, or NONE.
static int mend_track(Chart *chart, int segment, bool is_new, bool settled) {
    Verdict old =
        judge_path(chart, segment, chart->lines.items[segment].path, settled ? INFINITY : 0);
    bool fits = old.depth <= (is_new ? 0 : TOLERATED_DEPTH);
    if (fits && old.fusing <= (is_new ? 0 : TOLERATED_FUSING))
        return NONE;
    Route route = find_route(chart, segment, (Point){0, 0});
    if (fits && (route.cramped || route.cost >= old.cost - (old.depth > 0 ? BLOCKED_COST : 0)))
        return NONE;
    lay_line(chart, segment, route_path(&route));
    return route.blocker;
}

bool mend_tracks(Context *ctx, const Problem *problem, Drawing *drawing, const Drawing *labelled,
                 Obstruction *obstruction) {
    int count = drawing->diagram.segments.count;
    Drawing mended = *drawing;
    mended.points = (PointVector){0};
    RESERVE(ctx, &mended.points, drawing->points.count);
    mended.path_start = NEW(ctx, int, count + 1);
    mended.may_cross = true;
    void *scope = mem_enter(ctx);
    Obstacles obstacles = node_obstacles(ctx, problem, drawing);
    if (labelled)
        add_outer_labels(ctx, problem, labelled, BESIDE_MARGIN, &obstacles);
    Chart chart = chart_new(ctx, drawing, obstacles);
    // Every track is first where it would like to be, so that those that must swerve can see it.
    for (int s = 0; s < count; s++)
        if (segment_path(drawing, s).cubics == 0) {
            Route direct = direct_route(&chart, s);
            lay_line(&chart, s, route_path(&direct));
        }
    int blocker = NONE;
    for (int settled = 0; settled <= 1; settled++)
        for (int s = 0; s < count && blocker == NONE; s++) {
            bool is_new = segment_path(drawing, s).cubics == 0;
            blocker = is_new || labelled ? mend_track(&chart, s, is_new, settled) : NONE;
            if (blocker != NONE)
                *obstruction = (Obstruction){drawing->diagram.segments.items[s],
                                             chart.obstacles.items[blocker].node};
        }
    for (int s = 0; s < count; s++)
        set_next_path(ctx, &mended, s, chart.lines.items[s].path);
    mem_leave(ctx, scope);
    if (blocker == NONE)
        *drawing = mended;
    return blocker == NONE;
}

bool give_own_lines(Context *ctx, const Problem *problem, Drawing *drawing,
                    Obstruction *obstruction) {
    bool rewired = false;
    for (EdgeVector covers; (covers = covers_in_need(ctx, problem, drawing)).count > 0;) {
        rewire(ctx, problem->poset, drawing, covers, (IntVector){0});
        rewired = true;
    }
    return !rewired || mend_tracks(ctx, problem, drawing, NULL, obstruction);
}
