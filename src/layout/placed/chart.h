// What a new line has to reckon with: nodes and labels, which it must keep clear of, and the lines
// that are already there, which it should neither cross nor run along.
#ifndef HASSE_LAYOUT_PLACED_CHART_H
#define HASSE_LAYOUT_PLACED_CHART_H

#include "layout/problem.h"

typedef struct {
    Box box;
    double margin; // that a line must keep from the box
    int node;      // whose own lines may enter it, or NONE
} Obstacle;

typedef VECTOR(Obstacle) Obstacles;

// The labels of elements that a finished drawing has outside their nodes.
void add_outer_labels(Context *ctx, const Problem *problem, const Drawing *drawing, double margin,
                      Obstacles *obstacles);

typedef struct {
    Edge ends;
    Path path; // without cubics while the line is not laid
    Box bounds;
    Polyline flat; // made when first needed
} ChartLine;

// Its lines are the drawing's segments, and then the links.
typedef struct {
    Context *ctx;
    const Drawing *drawing;
    Obstacles obstacles;
    int indexed; // how many of them `nearby` holds
    Nearby nearby;
    Point reach; // of the largest of those from its centre
    VECTOR(ChartLine) lines;
    Point frame; // the size that the figure should keep within, with its links
    int64_t work;
    IntVector found;
    Polyline trial;
} Chart;

// Lays the segments that have a path. More obstacles and lines may be pushed later.
Chart chart_new(Context *ctx, const Drawing *drawing, Obstacles obstacles);
// The path must outlive the chart. One without cubics takes the line up again.
void lay_line(Chart *chart, int line, Path path);

static inline bool is_link(const Chart *chart, int line) {
    return line >= chart->drawing->diagram.segments.count;
}

// How a path would do as one of the lines. A straight line with nothing near costs nothing.
typedef struct {
    double cost;
    double fusing; // the part of the cost that is for running along other lines
    Box bounds;
    int crossings;
    int blocker;   // the obstacle that it enters deepest, or NONE
    double depth;  // of that within its margin
    Point heading; // of the path there
} Verdict;

// The other lines are looked at only while the cost is below `enough`.
Verdict judge_path(Chart *chart, int line, Path path, double enough);

typedef struct {
    double place, sine; // on the path; of the angle
} Meeting;

typedef VECTOR(Meeting) Meetings;

// Where a laid line crosses those before it.
Meetings earlier_crossings(Chart *chart, int line);
// How many obstacles and other lines are within `air` of the box.
int count_intruders(Chart *chart, int line, Box box, double air);

#endif
