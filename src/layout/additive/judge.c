// The cheap terms come first, since most sketches are turned down before lines are compared.
#include "layout/additive/additive.h"

#include "base/sort.h"
#include <stdlib.h>

enum {
    SEEN_SIZE = 4096,     // of the table by which different vectors are counted
    FARTHEST_STEP = 8000, // of a sketch's width or height; its products must fit an int
};

Judge judge_new(Context *ctx, const Skeleton *skeleton, const Spacing *spacing) {
    Judge judge = {.skeleton = skeleton,
                   .spacing = spacing,
                   .rising = identity_order(ctx, skeleton->count),
                   .lines = NEW(ctx, Line, skeleton->covers.count),
                   .seen = NEW(ctx, int, SEEN_SIZE)};
    for (int c = 0; c < skeleton->covers.count; c++)
        judge.lines[c].ends = skeleton->covers.items[c];
    return judge;
}

static double square(double value) {
    return value * value;
}

// Whether this round has not met the vector yet. Very long ones may be taken for each other.
static bool is_new(Judge *judge, int run, int rise, int kind) {
    int *seen = &judge->seen[(unsigned)(run * 64 + rise * 2 + kind) % SEEN_SIZE];
    bool fresh = *seen != judge->round;
    *seen = judge->round;
    return fresh;
}

static double vector_cost(Judge *judge, const Sketch *sketch, double *flatness) {
    double cost = 0;
    judge->round++;
    for (int c = 0; c < judge->skeleton->covers.count; c++) {
        Line *line = &judge->lines[c];
        line->x = sketch->x[line->ends.lower];
        line->y = sketch->y[line->ends.lower];
        int run = line->run = along(sketch->x, line->ends);
        int rise = line->rise = along(sketch->y, line->ends);
        if (rise <= 0)
            return INFINITY;
        *flatness += square(run / (double)rise) / judge->skeleton->covers.count;
        int fresh = is_new(judge, run, rise, 0) + is_new(judge, abs(run), rise, 1);
        int too_flat = max_int(0, abs(run) - FLATTEST_COVER * rise);
        cost += LENGTH_COST * (run * run + max_int(0, rise * rise - HALF_STEPS * HALF_STEPS)) +
                BLEMISH_COST * ((rise < HALF_STEPS) + too_flat + fresh / 2.0);
    }
    return cost;
}

static bool is_symmetric(const Judge *judge, int twice_middle) {
    uint64_t difference = 0;
    for (int c = 0; c < judge->skeleton->covers.count; c++) {
        const Line *line = &judge->lines[c];
        uint64_t heights = hash_pair((uint64_t)line->y, (uint64_t)line->rise);
        int64_t x = 2 * line->x - twice_middle, key = x * 4 * FARTHEST_STEP + line->run;
        difference += hash_mix(heights + (uint64_t)key) - hash_mix(heights - (uint64_t)key);
    }
    return difference == 0;
}

static double size_factor(const Judge *judge) {
    return 1 + judge->skeleton->covers.count / (double)COVERS_PER_FAULT;
}

// The minimal elements, the maximal ones and all of them should each be centred.
static double lean_cost(const Judge *judge, const Sketch *sketch, double middle) {
    const Graph *graph = &judge->skeleton->graph;
    double sum[3] = {0}, count[3] = {0}, lean = 0;
    for (int v = 0; v < graph->count; v++) {
        bool among[] = {degree(&graph->down, v) == 0, degree(&graph->up, v) == 0, true};
        for (int k = 0; k < 3; k++) {
            sum[k] += among[k] * sketch->x[v];
            count[k] += among[k];
        }
    }
    for (int k = 0; k < 3; k++)
        lean += fabs(sum[k] / count[k] - middle);
    return BLEMISH_COST * size_factor(judge) * lean;
}

// By insertion, as both lists are nearly sorted.
static void sort_rising(Judge *judge, const int *y) {
    for (int i = 1, k; i < judge->skeleton->count; i++) {
        int v = judge->rising[i];
        for (k = i; k > 0 && y[judge->rising[k - 1]] > y[v]; k--)
            judge->rising[k] = judge->rising[k - 1];
        judge->rising[k] = v;
        judge->work += i - k;
    }
    for (int i = 1, k; i < judge->skeleton->covers.count; i++) {
        Line line = judge->lines[i];
        for (k = i; k > 0 && judge->lines[k - 1].y > line.y; k--)
            judge->lines[k] = judge->lines[k - 1];
        judge->lines[k] = line;
        judge->work += i - k;
    }
}

static double lack_cost(double air, double distance) {
    return square((air - distance) / AIR_PER_CROSSING);
}

static bool slots_meet(Box one, Box other, Point apart) {
    return one.top > one.bottom && other.top > other.bottom &&
           boxes_meet(one, box_moved(other, apart));
}

static void compare_elements(Judge *judge, Sketch *sketch, Point unit, int twice_middle) {
    const int *x = sketch->x, *y = sketch->y, *rising = judge->rising;
    int count = judge->skeleton->count, unpaired = count;
    // Levels that had to close up are no reason for a chain to zigzag.
    double air = lesser(LEVEL_GAP, HALF_STEPS * unit.y);
    double cost = 0, reach = greater(air, judge->spacing->tallest_slot) / unit.y;
    for (int i = 0; i < count; i++) {
        int v = rising[i], k = i + 1;
        cost += BLEMISH_COST * (i == 0 || y[rising[i - 1]] < y[v]);
        unpaired -= 2 * x[v] == twice_middle;
        for (; k < count && y[rising[k]] - y[v] < reach; k++) {
            int w = rising[k];
            Point apart = {(x[w] - x[v]) * unit.x, (y[w] - y[v]) * unit.y};
            if (y[w] == y[v]) {
                sketch->flaws += x[w] == x[v];
                unpaired -= x[v] + x[w] == twice_middle && x[v] != x[w] ? 2 : 0;
                // Of equals, the one that follows the order of first mention.
                cost += ROUNDING * ((w < v) != (x[w] < x[v]));
            }
            double squared = square(apart.x) + square(apart.y);
            if (squared < square(air))
                cost += lack_cost(air, sqrt(squared));
            cost += CRAMPED_COST * slots_meet(judge->spacing->footprints[v].slot,
                                              judge->spacing->footprints[w].slot, apart);
        }
        judge->work += 2 * (int64_t)(k - i);
    }
    sketch->cost += cost + UNPAIRED_COST * max_int(unpaired, 0) + judge->flaw_cost * sketch->flaws;
    sketch->symmetric = unpaired == 0 && is_symmetric(judge, twice_middle);
    if (!sketch->symmetric)
        sketch->cost += ASYMMETRY_COST * size_factor(judge);
}

// With the elements from number `first` on that are level with some part of the line.
static void pass_elements(Judge *judge, Sketch *sketch, const Line *line, Point unit, int first) {
    Point way = {line->run * unit.x, line->rise * unit.y};
    double length = sqrt(square(way.x) + square(way.y)), cost = 0;
    Point largest = judge->spacing->largest_node;
    double air = LABEL_TO_LABEL.comfortable;
    double reach = greater(air * length, largest.x * way.y + largest.y * fabs(way.x));
    int k = first;
    for (; k < judge->skeleton->count; k++) {
        int v = judge->rising[k], dx = sketch->x[v] - line->x, dy = sketch->y[v] - line->y;
        if (dy > line->rise)
            break;
        int side = dx * line->rise - dy * line->run;
        double area = abs(side) * unit.x * unit.y;
        if (area >= reach || v == line->ends.lower || v == line->ends.upper)
            continue;
        Point at = {dx * unit.x, dy * unit.y};
        double distance = line_distance(way, at);
        sketch->flaws += side == 0;
        bool cramped =
            side == 0 || growth_for_line(way, at, judge->spacing->footprints[v].node, distance) > 1;
        cost += judge->flaw_cost * (side == 0) + (distance < air ? lack_cost(air, distance) : 0) +
                CRAMPED_COST * (cramped + (distance < NODE_CLEARANCE));
    }
    judge->work += 2 * (int64_t)(k - first);
    sketch->cost += cost;
}

static void cross_lines(Judge *judge, Sketch *sketch, int number, Point unit) {
    const Line a = judge->lines[number];
    int k = number + 1;
    for (; k < judge->skeleton->covers.count && judge->lines[k].y < a.y + a.rise; k++) {
        const Line *b = &judge->lines[k];
        int dx = b->x - a.x, dy = b->y - a.y;
        int64_t turn = a.run * b->rise - a.rise * b->run;
        int64_t on_a = dx * b->rise - dy * b->run, on_b = dx * a.rise - dy * a.run;
        bool cross = (on_a * (turn - on_a) > 0) & (on_b * (turn - on_b) > 0);
        if (!(cross | (a.ends.lower == b->ends.lower) | (a.ends.upper == b->ends.upper)))
            continue;
        double squared_sine = square((double)turn * unit.x * unit.y) /
                              ((square(a.run * unit.x) + square(a.rise * unit.y)) *
                               (square(b->run * unit.x) + square(b->rise * unit.y)));
        // The first crossing counts twice: it spoils a plane figure.
        sketch->cost += cross ? 1 + (sketch->crossings++ == 0) +
                                    greater(0, 1 - squared_sine / square(CLEAR_SINE))
                              : CRAMPED_COST * greater(0, 1 - squared_sine / square(OPEN_SINE));
    }
    judge->work += k - number;
}

bool judge_sketch(Judge *judge, Sketch *sketch, double most) {
    int count = judge->skeleton->count, lines = judge->skeleton->covers.count;
    judge->work += 4 * (int64_t)(count + lines);
    sketch->crossings = sketch->flaws = 0;
    Box span = grid_span(sketch->x, sketch->y, count);
    Point size = box_size(span);
    if (greater(size.x, size.y) > FARTHEST_STEP)
        return false;
    double flatness = 0;
    sketch->cost = vector_cost(judge, sketch, &flatness);
    Point unit = unit_on_page(judge->spacing, size, flatness);
    sketch->cost += lean_cost(judge, sketch, box_centre(span).x) +
                    OVERHANG_COST * greater(0, size.x * unit.x / judge->spacing->page.x - 1);
    if (sketch->cost >= most)
        return false;
    sort_rising(judge, sketch->y);
    compare_elements(judge, sketch, unit, (int)(span.left + span.right));
    for (int c = 0, first = 0; c < lines && sketch->cost < most; c++) {
        while (sketch->y[judge->rising[first]] < judge->lines[c].y)
            first++;
        pass_elements(judge, sketch, &judge->lines[c], unit, first);
        cross_lines(judge, sketch, c, unit);
    }
    return sketch->cost < most;
}
