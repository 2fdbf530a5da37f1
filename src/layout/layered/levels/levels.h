// The first phase: which nodes and segments a figure has at least, and on which rows they stand.
#ifndef HASSE_LAYOUT_LAYERED_LEVELS_LEVELS_H
#define HASSE_LAYOUT_LAYERED_LEVELS_LEVELS_H

#include "confluent/parts.h"
#include "layout/problem.h"

typedef struct {
    int *whole;    // for each element: its rank, where its component has ranks
    int *halves;   // twice as fine, so that the short side of a pentagon can stand halfway
    bool *fixed;   // for each element: its component has ranks
    bool ranked;   // all have
    bool may_pack; // junctions may share the rows of elements, if that saves much height
} Levels;

#define HALF_LEVEL 0.5

typedef struct {
    int count;
    int *of;       // for each node
    double *share; // for each row but the last: the way up to the next, in level gaps
} Rows;

// From a diagram whose junctions, if it has any, count for no level. Only the covers are sure to
// give a rank function.
Levels element_levels(Context *ctx, const Diagram *diagram);
Rows assign_rows(Context *ctx, const Diagram *diagram, const Levels *levels);
// For a search: with `spare` empty levels below and above, and a row for junctions over each
// element that is `under_cut`. *is_level tells which rows are levels.
Rows spacious_rows(Context *ctx, const Diagram *diagram, const Levels *levels, int spare,
                   const bool *under_cut, bool **is_level);
// One row for each of the nodes' heights.
Rows rows_in_use(Context *ctx, const Diagram *diagram, const int *height);

// --- The author's placing, as the layered engine takes it: pins count by their order alone.

// The elements that are pinned along one axis, in rising order. Equals have the same turn.
Alignment pinned_in_order(Context *ctx, const Placing *placing, bool along_x);
// For each element, the first of those that must have its x, or its level.
int *aligned_elements(Context *ctx, const Placing *placing, int count, bool same_x);
bool is_acyclic(Context *ctx, int count, const EdgeVector *edges);
// Levels on which rows are level, pins rise in their order, and no column has two elements.
Levels demanded_levels(Context *ctx, const Placing *placing, const Diagram *covers);

// --- A diagram cut into rows. A segment gets a bend on every row that it passes, and falls into
// arcs between neighbouring rows. Nodes and bends are vertices; what crosses depends only on their
// order in each row.

typedef struct {
    Diagram diagram;
    Rows rows;
    bool has_bends;  // if not, an arc is a whole segment, whatever rows it passes
    int count;       // of vertices: the diagram's nodes, then the bends
    int *row;        // for each vertex
    int *first_bend; // for each segment and one more; its bends are numbered upward from there
    int *segment;    // for each bend; NONE for a node
    EdgeVector arcs;
    int *arc_segment;
    Graph graph;        // of the arcs
    Standing *standing; // for each vertex
    const Standing *segment_standing;
    int part_count;
    int *component; // numbered from left to right
    int component_count;
    const int *column; // for each element: the first on its vertical line; NULL without columns
    int *row_start;    // row r is order[row_start[r]] .. order[row_start[r + 1] - 1]
    int *order;
    int *place;        // each vertex's index in `order`
    int64_t crossings; // of that order, or NONE where they were not counted
} Layers;

int64_t count_bends(const Diagram *diagram, const Rows *rows);
// The rows start in an order in which no part crosses itself.
Layers build_layers(Context *ctx, const Embedding *embedding, const Rows *rows, bool with_bends);

// The same with rows of their own for each shelf, which are counted from the bottom. The last row
// of a shelf has a share of zero.
Layers stack_components(Context *ctx, const Layers *layers, const int *shelf);

// Components with the same new number become one. The rows must be sorted again afterwards.
void renumber_components(Context *ctx, Layers *layers, const int *number);
// Numbers the runs into which 0 .. count - 1 fall, if each k is joined with all up to reach[k].
int *join_runs(Context *ctx, const int *reach, int count);

// Keeps components apart and, if asked, each part free of crossings. `key` may be NULL.
void sort_row(Context *ctx, Layers *layers, int row, const double *key, bool keep_parts);
// Sorts every row, and only keeps components apart.
void arrange_rows(Context *ctx, Layers *layers, const double *key);
void set_order(Layers *layers, const int *order);
// Asserts that the rows list their vertices, with the components apart, and that arcs rise.
void check_layers(const Layers *layers);

// Where a run of one component's vertices in one row ends; `first` and the result index `order`.
int run_end(const Layers *layers, int first);
// Each vertex's counterpart when its run is reversed.
int *reversed_runs(Context *ctx, const Layers *layers);
// For each vertex, the nearest node on one side of it in its row, or NONE.
int *nearest_nodes(Context *ctx, const Layers *layers, bool rightward);
// `left_out` is NULL, or tells for each segment.
int64_t count_crossings(Context *ctx, const Layers *layers, const bool *left_out);
// Whether two segments change sides on the rows that both reach.
bool segments_cross(const Layers *layers, int first, int second);

static inline int row_size(const Layers *layers, int row) {
    return layers->row_start[row + 1] - layers->row_start[row];
}

static inline bool is_bend(const Layers *layers, int vertex) {
    return vertex >= layers->diagram.node_count;
}

static inline bool is_element(const Layers *layers, int vertex) {
    return vertex < layers->diagram.element_count;
}

static inline bool is_junction_vertex(const Layers *layers, int vertex) {
    return !is_element(layers, vertex) && !is_bend(layers, vertex);
}

static inline int bend_count(const Layers *layers, int segment) {
    return layers->first_bend[segment + 1] - layers->first_bend[segment];
}

// From one vertex up to another, in level gaps.
static inline double rise_of(const Layers *layers, Edge ends) {
    double rise = 0;
    for (int r = layers->row[ends.lower]; r < layers->row[ends.upper]; r++)
        rise += layers->rows.share[r];
    return rise;
}

// Of the segment that the arc is a piece of.
static inline Edge segment_ends(const Layers *layers, int arc) {
    return layers->diagram.segments.items[layers->arc_segment[arc]];
}

// Step 0 of a segment is its lower node, and step bend_count + 1 its upper.
static inline int segment_vertex(const Layers *layers, int segment, int step) {
    Edge ends = layers->diagram.segments.items[segment];
    if (step == 0)
        return ends.lower;
    return step > bend_count(layers, segment) ? ends.upper : layers->first_bend[segment] + step - 1;
}

// The arc from step k of a segment to step k + 1 is first_arc + k.
static inline int first_arc(const Layers *layers, int segment) {
    return segment + layers->first_bend[segment] - layers->diagram.node_count;
}

typedef struct {
    Levels levels;
    Embedding embedding; // with the junctions of the parts, and no others
    Layers layers;       // no part crosses itself
} Levelled;

// Returns false past MAX_SEGMENTS.
bool assign_to_rows(Context *ctx, const Problem *problem, Levelled *levelled);

#endif
