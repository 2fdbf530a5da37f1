// What the files of the additive engine share.
#ifndef HASSE_LAYOUT_ADDITIVE_ADDITIVE_H
#define HASSE_LAYOUT_ADDITIVE_ADDITIVE_H

#include "layout/problem.h"

// --- Which covers mean the same, as equations between the places of elements.

// The step from `low` to `left` is the step from `right` to `high`.
typedef struct {
    int low, left, right, high;
} Rule;

typedef VECTOR(Rule) Rules;

// A connected order.
typedef struct {
    int count;
    EdgeVector covers;
    Graph graph;
    int *level;      // of each element; every cover rises
    bool ranked;     // by exactly one
    Rules squares;   // each interval of four elements is a parallelogram
    Rules parallels; // chains run straight on, and a hexagon's opposite sides are alike
} Skeleton;

// Without its rules.
Skeleton skeleton_new(Context *ctx, int count, const EdgeVector *covers);
// Each kind from the bottom up.
void find_rules(Context *ctx, Poset *poset, Skeleton *skeleton);

// --- The drawings that obey a set of rules form a vector space. In a basis of it, every element
// stands at a sum of whole multiples of a few vectors, which can be chosen freely.

typedef struct {
    Edge step;  // the vector leads from one of these elements to the other
    int *times; // how often it occurs in the sum of each element
} Generator;

typedef struct {
    const Skeleton *skeleton;
    int count;
    Generator *generators;
    int *heights; // on the grid: they obey the rules, and every cover rises by HALF_STEPS or more
} Basis;

// Keeps each rule in turn, unless it would put two elements on one spot or no rising heights are
// found for it.
Basis basis_new(Context *ctx, const Skeleton *skeleton, const Rules *rules, Random *random);
// Makes the cover's vector a generator in place of a random one that can give way, if there is any.
void rebase(Basis *basis, Edge cover, Random *random);

static inline void add_times(int *values, const int *times, int factor, int count) {
    for (int v = 0; v < count; v++)
        values[v] += factor * times[v];
}

// How far the values are from obeying the rule.
static inline int excess(const int *values, Rule rule) {
    return values[rule.high] - values[rule.right] - values[rule.left] + values[rule.low];
}

static inline int along(const int *values, Edge step) {
    return values[step.upper] - values[step.lower];
}

// --- From steps of the grid to points. Each axis has one unit, so parallelograms stay what they
// are.

// What an element takes around its centre. All zeros for a plain dot without labels.
typedef struct {
    Point node; // half its size; other nodes and the lines of other elements keep off it
    Box slot;   // roughly, with its labels; it should keep clear of other slots
} Footprint;

typedef struct {
    Footprint *footprints;    // of each element
    Point largest_node;       // half its size
    double tallest_slot;      // its height
    Point comfortable, tight; // units
    Point page;               // for the centres
    bool fixed_rows;
} Spacing;

Spacing plan_spacing(Context *ctx, const Problem *problem);
// For a figure of so many steps, whose covers have that mean square of run per rise.
Point unit_on_page(const Spacing *spacing, Point size, double flatness);
// The unit at which no node is too near to another or to a line. None may lie on one.
Point settle_unit(const Problem *problem, const Spacing *spacing, const EdgeVector *covers,
                  const int *x, const int *y);

static inline Box grid_span(const int *x, const int *y, int count) {
    Box span = EMPTY_BOX;
    for (int v = 0; v < count; v++)
        span = box_with_point(span, (Point){x[v], y[v]});
    return span;
}

// The factor by which a figure must grow for a node at `at` to be clear of the line from the origin
// to `way`. A box is clear of it if they are apart sideways, in height or across the line.
static inline double growth_for_line(Point way, Point at, Point node, double distance) {
    double sideways = fabs(at.x - way.x / 2) - fabs(way.x) / 2;
    double in_height = fabs(at.y - way.y / 2) - way.y / 2;
    double growth = (node.x * way.y + node.y * fabs(way.x)) / fabs(at.x * way.y - at.y * way.x);
    if (sideways > 0)
        growth = lesser(node.x / sideways, growth);
    if (in_height > 0)
        growth = lesser(node.y / in_height, growth);
    return greater(growth, NODE_CLEARANCE / distance);
}

static inline double line_distance(Point way, Point at) {
    double share = (way.x * at.x + way.y * at.y) / (way.x * way.x + way.y * way.y);
    return point_distance(at, point_between((Point){0, 0}, way, clamped(share, 0, 1)));
}

// --- What the search for vectors goes by: a cost, in crossings, of straight lines between grid
// points. Unlike the score, it is quick enough to be asked many thousand times.

typedef struct {
    int *x, *y; // of each element, on the grid
    double cost;
    bool symmetric;
    int crossings;
    int flaws; // elements on one spot, or on a line that is not theirs
} Sketch;

typedef struct {
    int x, y, run, rise; // from its lower end
    Edge ends;
} Line;

typedef struct {
    const Skeleton *skeleton;
    const Spacing *spacing;
    double flaw_cost;
    int64_t work; // in pairs compared
    // The elements and the lines from the bottom up, kept because they seldom change.
    int *rising;
    Line *lines;
    int *seen, round; // for counting different values
} Judge;

Judge judge_new(Context *ctx, const Skeleton *skeleton, const Spacing *spacing);
// Fills in the sketch's cost and what follows it, or returns false once the cost passes `most`.
bool judge_sketch(Judge *judge, Sketch *sketch, double most);

// The best sketch without a flaw that it finds for the problem's effort, where one unit of that is
// `work` as the judge counts it. The cost is infinite if there is none. If `strict`, ranks stay
// level, every square is a parallelogram, and the vectors are few.
Sketch search_vectors(Context *ctx, const Problem *problem, const Skeleton *skeleton,
                      const Spacing *spacing, int64_t work, bool strict);

#endif
