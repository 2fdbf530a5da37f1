// Room for nodes and labels, by sequential quadratic programming. How far a box is from a line
// depends on the line's slope, and on the position that the label takes. So each round lets the
// labels choose, writes the distances as linear forms at the present places, and solves for the
// least movement. Each inequality has a price, and so the solver breaks the cheapest of those that
// contradict each other.
#include "layout/label/label.h"
#include "layout/route/route.h"
#include "layout/space/frame.h"
#include "layout/space/space.h"

// Each stage of the rounds goes on while it gets anywhere, and hands on what still lacks room.
typedef enum {
    ELASTIC, // the drawing keeps to its size, and gives back room that it no longer needs
    PLIANT,  // tracks get waypoints by the labels that they are in the way of, and symmetry goes
    YIELDING // the labels' room comes before the size
} Stage;

typedef struct {
    Context *ctx;
    const Problem *problem;
    Drawing *drawing;
    Freedom freedom;
    Bound bounds[4]; // those that have a price
    Frame frame;
    Flaws flaws; // before the last move
    int64_t work;
} Spacer;

// The straight track again, with a waypoint past the label by which it can be bent.
static Path with_waypoint(Context *ctx, const Drawing *drawing, int line, const Label *label) {
    Point from = line_path(drawing, line).points[0], to = path_end(line_path(drawing, line));
    double far = box_centre(label->box).y > drawing->places[label->owner].y ? label->box.top
                                                                            : label->box.bottom;
    Point *points = NEW(ctx, Point, 7);
    trace_line(
        drawing, line,
        (Point[]){from,
                  point_between(from, to, clamped((far - from.y) / (to.y - from.y), 0.3, 0.7)), to},
        2, points);
    return (Path){points, 2};
}

// For each straight track that enters a label by a node.
static void add_waypoints(ClashFinder *finder) {
    Drawing *drawing = finder->drawing;
    Path *paths = NEW(finder->ctx, Path, line_count(drawing));
    for (int line = 0; line < line_count(drawing); line++)
        paths[line] = line_path(drawing, line);
    for (const Label *label = drawing->labels.items;
         label < drawing->labels.items + drawing->labels.count; label++) {
        if (!is_movable(drawing, label) || stands_by_line(label))
            continue;
        find_lacks(finder, label);
        for (int k = 0; k < finder->clashes.count; k++) {
            int line = finder->clashes.items[k].other.item - drawing->diagram.node_count;
            if (line >= 0 && must_rise(drawing, line) && path_is_straight(paths[line]))
                paths[line] = with_waypoint(finder->ctx, drawing, line, label);
        }
    }
    set_paths(finder->ctx, drawing, paths);
}

static Point ink_size(Drawing *drawing) {
    return box_size(place_captions(drawing, ink_bounds(drawing), 1));
}

static bool is_too_large(const Spacer *spacer, Point size) {
    for (const Bound *bound = spacer->bounds; bound < spacer->bounds + COUNT_OF(spacer->bounds);
         bound++)
        if (bound->shrinks && (size.x > bound->size.x || size.y > bound->size.y))
            return true;
    return false;
}

// Places the labels, and returns how far the drawing then moves: NAN if it `may_rest` and lacks
// nothing. With `hopeful` labels it moves for their best positions, and not for any that will do.
static double run_round(Spacer *spacer, Stage stage, bool hopeful, bool may_rest) {
    ClashFinder finder = clash_finder(spacer->ctx, spacer->problem, spacer->drawing);
    place_labels(&finder, hopeful);
    spacer->flaws = find_flaws(&finder);
    Point size = ink_size(spacer->drawing);
    if (may_rest && spacer->flaws.count == 0 && !is_too_large(spacer, size))
        return NAN;
    Frame *frame = &spacer->frame;
    add_wishes(frame);
    constrain_room(frame, &finder, stage == YIELDING ? ROOM_PRICE : EARLY_LABEL_PRICE);
    for (int k = 0; k < COUNT_OF(spacer->bounds) && spacer->bounds[k].price > 0; k++)
        constrain_size(frame, size, spacer->bounds[k]);
    spacer->work += finder.work;
    return move_frame(frame, false);
}

// A lack may hardly shrink however far the nodes move, as between a label and its own node's line.
// Such labels are then barred from their positions, and a grid is no longer stretched.
static bool changes_tack(Spacer *spacer) {
    ClashFinder finder = clash_finder(spacer->ctx, spacer->problem, spacer->drawing);
    keep_positions(&finder);
    Flaws before = spacer->flaws, after = find_flaws(&finder);
    if (after.count < before.count ||
        before.lack - after.lack > lesser(before.lack, LONGEST_MOVE) / 4)
        return false;
    bool barred = note_futile_positions(&finder);
    spacer->frame.scales_alike |= barred && spacer->drawing->keeps_angles;
    return barred;
}

// Returns whether nothing is lacking any more.
static bool run_stage(Spacer *spacer, Stage stage) {
    Context *ctx = spacer->ctx;
    Drawing *drawing = spacer->drawing;
    bool hopeful = stage == ELASTIC && !is_fully_pinned(spacer->problem->document);
    double moved = 0;
    for (int number = 0;
         number < ROUNDS_PER_STAGE * (stage == YIELDING ? 3 : 1) && spacer->work < CLASH_WORK;
         number++) {
        if (stage == PLIANT) {
            ClashFinder finder = clash_finder(ctx, spacer->problem, drawing);
            place_labels(&finder, false);
            add_waypoints(&finder);
            spacer->frame = frame_new(ctx, spacer->problem, drawing, LOPSIDED);
        }
        if (stage != ELASTIC)
            settle_frame(&spacer->frame);
        void *scope = mem_enter(ctx);
        moved = run_round(spacer, stage, hopeful && number < HOPEFUL_ROUNDS,
                          stage != ELASTIC || moved < GOOD_AIR);
        bool stuck = moved < SPARE_ROOM && number > 0;
        if (stage == YIELDING && !isnan(moved) && spacer->flaws.count > 0 && changes_tack(spacer)) {
            stuck = false;
            if (moved > GOOD_AIR)
                take_back_move(&spacer->frame);
        }
        mem_leave(ctx, scope);
        if (isnan(moved) || stuck)
            break;
    }
    return isnan(moved);
}

static Flaws flaws_as_it_stands(Spacer *spacer) {
    for (int k = 0; k < spacer->drawing->labels.count; k++)
        spacer->drawing->labels.items[k].futile = 0;
    ClashFinder finder = clash_finder(spacer->ctx, spacer->problem, spacer->drawing);
    place_labels(&finder, false);
    return find_flaws(&finder);
}

// A figure that has grown and mended nothing by it goes back to what it was.
static Flaws yield_to_labels(Spacer *spacer) {
    Drawing *drawing = spacer->drawing, before = *drawing;
    before.places = CLONE(spacer->ctx, Point, drawing->places, drawing->diagram.node_count);
    before.points.items = CLONE(spacer->ctx, Point, drawing->points.items, drawing->points.count);
    Flaws first = flaws_as_it_stands(spacer);
    if (run_stage(spacer, YIELDING))
        return spacer->flaws;
    Flaws last = flaws_as_it_stands(spacer);
    if (!first.collide || !last.collide || last.count < first.count || drawing->twin ||
        spacer->work >= CLASH_WORK)
        return last;
    *drawing = before;
    return flaws_as_it_stands(spacer);
}

static Flaws run_stages(Spacer spacer) {
    const Problem *problem = spacer.problem;
    spacer.frame = frame_new(spacer.ctx, problem, spacer.drawing, spacer.freedom);
    if (spacer.frame.programme.count == 2 * AXES) // only the borders can move
        return flaws_as_it_stands(&spacer);
    bool local = spacer.freedom != ONLY_SCALES;
    bool pliant =
        local && !has_pins(problem->document) && !asks_for_straight_lines(problem->document);
    if ((local && run_stage(&spacer, ELASTIC)) || (pliant && run_stage(&spacer, PLIANT)))
        return spacer.flaws;
    return yield_to_labels(&spacer);
}

void part_nodes(Context *ctx, const Problem *problem, Drawing *drawing) {
    drawing->may_cross = true;
    run_stages((Spacer){ctx, problem, drawing, .freedom = LOPSIDED});
}

Flaws scale_for_room(Context *ctx, const Problem *problem, Drawing *drawing, Point most) {
    return run_stages(
        (Spacer){ctx, problem, drawing, ONLY_SCALES, .bounds = {{most, INFINITY, false}}});
}

// Steps that the author has set are kept, and so are pins: only scaling may fit those to a size.
static Point along_free_axes(const Problem *problem, Point size, bool despite_steps) {
    for (int axis = 0; axis < AXES; axis++)
        if (coordinate(size, axis) == 0 ||
            (set_step(problem, axis) > 0 &&
             (!despite_steps || has_pins_along(problem->document, axis))))
            *coordinate_in(&size, axis) = INFINITY;
    return size;
}

static Flaws scale_naturally(Context *ctx, const Problem *problem, Drawing *drawing, Point most) {
    Point before = drawing->scale;
    Flaws flaws = scale_for_room(ctx, problem, drawing, most);
    drawing->scale = before; // this is its natural size
    return flaws;
}

Flaws make_room(Context *ctx, const Problem *problem, Drawing *drawing) {
    if (drawing->labels.count == 0 && !may_lack_room(drawing, 0))
        return NO_FLAWS;
    if (drawing->label_index[ROLE_REGION])
        attach_region_labels(ctx, problem, drawing);
    if (drawing->label_index[ROLE_COVER] || drawing->label_index[ROLE_LINK]) {
        ClashFinder finder = clash_finder(ctx, problem, drawing);
        choose_sides(&finder, !is_rigid(problem));
    }
    if (drawing->keeps_angles || drawing->points.count > MOST_MOVED_POINTS)
        return scale_naturally(ctx, problem, drawing, (Point){INFINITY, INFINITY});
    // An engine has fitted its nodes to the paper as well as they fit.
    bool adds_to_size = drawing->links.count > 0;
    for (int k = 0; k < drawing->labels.count; k++)
        adds_to_size |= is_movable(drawing, &drawing->labels.items[k]);
    // No label is worth any size.
    Point lines = box_size(line_bounds(drawing)), paper = paper_size(problem);
    Point most = {greater(2 * lines.x, 1.5 * paper.x), greater(2 * lines.y, 1.5 * paper.y)};
    Spacer spacer = {ctx, problem, drawing, SYMMETRIC,
                     .bounds = {{most, INFINITY, false, false},
                                {along_free_axes(problem, problem->page, false), KEEPING_PRICE,
                                 false, adds_to_size && !has_pins(problem->document)},
                                {along_free_axes(problem, paper, false), PAPER_PRICE,
                                 adds_to_size && !is_fully_pinned(problem->document), false}}};
    // A figure that is far larger than the paper would only be contorted by it.
    spacer.bounds[2].shrinks &=
        greater(lines.x / paper.x, lines.y / paper.y) < 1 + MARGINS.x / PAGE.x;
    // Dots alone look best shrunk in proportion.
    if (problem->element_half || problem->side_half)
        spacer.bounds[3] =
            (Bound){along_free_axes(problem, problem->limit, true), PAPER_PRICE, true, false};
    Flaws flaws = run_stages(spacer);
    // Labels that are wedged in can still be parted by scaling.
    bool is_free = !has_limit(problem) && problem->colsep == 0 && problem->rowsep == 0 &&
                   !has_pins(problem->document);
    return flaws.collide && is_free ? scale_naturally(ctx, problem, drawing, most) : flaws;
}
