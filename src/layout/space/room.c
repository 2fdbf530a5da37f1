// Room for nodes and labels, by sequential quadratic programming. How far a box is from a line
// depends on the line's slope, and on the position that the label takes. So each round lets the
// labels choose, writes the distances as linear forms at the present places, and solves for the
// least movement. Each inequality has a price, and so the solver breaks the cheapest of those that
// contradict each other.
#include "layout/route/route.h"
#include "layout/space/frame.h"

// Each stage of the rounds goes on while it gets anywhere, and hands on what still lacks room.
typedef enum {
    ELASTIC, // the drawing keeps to its size, and gives back room that it no longer needs
    PLIANT,  // tracks get waypoints by the labels that they are in the way of, and symmetry goes
    YIELDING // the labels' room comes before the size
} Stage;

// The straight track again, with a waypoint past the label by which it can be bent.
static Path with_waypoint(const Drawing *drawing, int line, const Label *label) {
    Point from = line_path(drawing, line).points[0], to = path_end(line_path(drawing, line));
    bool above = box_centre(label->box).y > drawing->places[label->owner].y;
    double share = ((above ? label->box.top : label->box.bottom) - from.y) / (to.y - from.y);
    Point knots[] = {from, point_between(from, to, clamped(share, 0.3, 0.7)), to};
    Point *points = NEW(drawing->ctx, Point, 7);
    trace_line(drawing, line, knots, 2, points);
    return (Path){points, 2};
}

// For each straight track that enters a label by a node.
static void add_waypoints(Drawing *drawing) {
    ClashFinder finder = place_labels(drawing, false);
    Path *paths = NEW(drawing->ctx, Path, line_count(drawing));
    for (int line = 0; line < line_count(drawing); line++)
        paths[line] = line_path(drawing, line);
    for (int number = 0; number < drawing->labels.count; number++) {
        const Label *label = &drawing->labels.items[number];
        if (!is_movable(drawing, label) || stands_by_line(label) || !find_lacks(&finder, label))
            continue;
        for (int k = 0; k < finder.clashes.count; k++) {
            int line = finder.clashes.items[k].other.item - drawing->diagram.node_count;
            if (line >= 0 && must_rise(drawing, line) && path_is_straight(paths[line]))
                paths[line] = with_waypoint(drawing, line, label);
        }
    }
    set_paths(drawing->ctx, drawing, paths);
}

// Places the labels, and returns how far the drawing then moves: NAN if it `may_rest` and lacks
// nothing. With `hopeful` labels it moves for their best positions, and not for any that will do.
static double run_round(Frame *frame, bool hopeful, bool may_rest) {
    ClashFinder finder = place_labels(frame->drawing, hopeful);
    may_rest &= find_flaws(&finder).count == 0;
    Point size = box_size(place_captions(frame->drawing, ink_bounds(frame->drawing), 1));
    for (const Bound *bound = frame->bounds; bound->price > 0; bound++)
        may_rest &= !(bound->shrinks && is_larger(size, bound->size));
    if (may_rest)
        return NAN;
    add_wishes(frame);
    constrain_room(frame, &finder, size);
    frame->work += finder.work;
    return move_frame(frame, false);
}

// A lack may hardly shrink however far the nodes move, as between a label and its own node's line.
// Such labels are then barred from their positions, and a grid is no longer stretched.
static bool changes_tack(Frame *frame) {
    ClashFinder finder = keep_positions(frame->drawing);
    Flaws before = frame->drawing->flaws, after = find_flaws(&finder);
    if (after.count < before.count ||
        before.lack - after.lack > lesser(before.lack, LONGEST_MOVE) / 4)
        return false;
    bool barred = note_futile_positions(&finder);
    frame->scales_alike |= barred && frame->drawing->keeps_angles;
    return barred;
}

// Returns whether nothing is lacking any more.
static bool run_stage(Frame *frame, Stage stage) {
    Drawing *drawing = frame->drawing;
    bool hopeful = stage == ELASTIC && !is_fully_pinned(drawing->document), stuck = false;
    int rounds = ROUNDS_PER_STAGE * (stage == YIELDING ? 3 : 1);
    frame->label_price = stage == YIELDING ? ROOM_PRICE : EARLY_LABEL_PRICE;
    double moved = 0;
    for (int number = 0; number < rounds && !isnan(moved) && !stuck && frame->work < CLASH_WORK;
         number++) {
        if (stage == PLIANT) {
            add_waypoints(drawing);
            set_freedom(frame, LOPSIDED);
        }
        if (stage != ELASTIC) {
            frame->rest = frame->now.items;
            frame->rest_steps = steps_of(drawing);
        }
        void *scope = mem_enter(drawing->ctx);
        moved = run_round(frame, hopeful && number < HOPEFUL_ROUNDS,
                          stage != ELASTIC || moved < GOOD_AIR);
        bool turns =
            stage == YIELDING && !isnan(moved) && drawing->flaws.count > 0 && changes_tack(frame);
        if (turns && moved > GOOD_AIR)
            go_to_share(frame, 0);
        stuck = !turns && moved < SPARE_ROOM && number > 0;
        mem_leave(drawing->ctx, scope);
    }
    return isnan(moved);
}

static Flaws flaws_as_it_stands(Drawing *drawing) {
    for (int k = 0; k < drawing->labels.count; k++)
        drawing->labels.items[k].futile = 0;
    ClashFinder finder = place_labels(drawing, false);
    return find_flaws(&finder);
}

// A figure that has grown and mended nothing by it goes back to what it was.
static void yield_to_labels(Frame *frame) {
    Drawing *drawing = frame->drawing, before = *drawing;
    before.places = CLONE(drawing->ctx, Point, drawing->places, drawing->diagram.node_count);
    before.points.items = CLONE(drawing->ctx, Point, drawing->points.items, drawing->points.count);
    Flaws first = flaws_as_it_stands(drawing);
    if (run_stage(frame, YIELDING))
        return;
    Flaws last = flaws_as_it_stands(drawing);
    if (first.collide && last.collide && last.count >= first.count && !drawing->twin &&
        frame->work < CLASH_WORK) {
        *drawing = before;
        flaws_as_it_stands(drawing);
    }
}

static void run_stages(Drawing *drawing, Freedom freedom, const Bound *bounds) {
    Frame frame = {.drawing = drawing, .bounds = bounds};
    set_freedom(&frame, freedom);
    bool local = freedom != ONLY_SCALES;
    bool pliant =
        local && !has_pins(drawing->document) && !asks_for_straight_lines(drawing->document);
    if (frame.borders == 0) // nothing else can move
        flaws_as_it_stands(drawing);
    else if (!(local && run_stage(&frame, ELASTIC)) && !(pliant && run_stage(&frame, PLIANT)))
        yield_to_labels(&frame);
}

void part_nodes(Drawing *drawing) {
    drawing->may_cross = true;
    run_stages(drawing, LOPSIDED, &(Bound){0});
}

void scale_for_room(Drawing *drawing, Point most) {
    run_stages(drawing, ONLY_SCALES, (Bound[2]){{most, .price = INFINITY}});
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

// Returns whether it may still be scaled, within `most`.
static bool move_for_room(Drawing *drawing, Point *most) {
    const Problem *problem = drawing->problem;
    // An engine has fitted its nodes to the paper as well as they fit.
    bool adds_to_size = drawing->links.count > 0, pinned = has_pins(drawing->document);
    for (int k = 0; k < drawing->labels.count; k++)
        adds_to_size |= is_movable(drawing, &drawing->labels.items[k]);
    // No label is worth any size.
    Point lines = box_size(line_bounds(drawing)), paper = paper_size(problem);
    *most = (Point){greater(2 * lines.x, 1.5 * paper.x), greater(2 * lines.y, 1.5 * paper.y)};
    // A figure that is far larger than the paper would only be contorted by it.
    bool shrinks = adds_to_size && !is_fully_pinned(drawing->document) &&
                   greater(lines.x / paper.x, lines.y / paper.y) < 1 + MARGINS.x / PAGE.x;
    Bound bounds[5] = {{*most, .price = INFINITY},
                       {along_free_axes(problem, problem->page, false), KEEPING_PRICE,
                        .tempts = adds_to_size && !pinned},
                       {along_free_axes(problem, paper, false), PAPER_PRICE, .shrinks = shrinks}};
    // Dots alone look best shrunk in proportion.
    if (problem->element_half || problem->side_half)
        bounds[3] =
            (Bound){along_free_axes(problem, problem->limit, true), PAPER_PRICE, .shrinks = true};
    run_stages(drawing, SYMMETRIC, bounds);
    return !has_limit(problem) && problem->colsep == 0 && problem->rowsep == 0 && !pinned;
}

void make_room(Drawing *drawing) {
    drawing->flaws = NO_FLAWS;
    if (drawing->labels.count == 0 && !may_lack_room(drawing, 0))
        return;
    if (drawing->label_index[ROLE_REGION])
        attach_region_labels(drawing);
    if (drawing->label_index[ROLE_COVER] || drawing->label_index[ROLE_LINK])
        choose_sides(drawing, !is_rigid(drawing->problem));
    // Labels that are wedged in can still be parted by scaling.
    Point most = {INFINITY, INFINITY}, scale = drawing->scale;
    if (drawing->keeps_angles || drawing->points.count > MOST_MOVED_POINTS ||
        (move_for_room(drawing, &most) && drawing->flaws.collide))
        scale_for_room(drawing, most);
    drawing->scale = scale; // this is its natural size
}
