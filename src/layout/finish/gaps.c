#include "layout/finish/gaps.h"

#include "base/numbers.h"
#include "base/sort.h"
#include "layout/nearby.h"
#include "layout/stroke.h"

// Lengths are in track widths, so that they shrink with the ink.
#define CLEARANCE 4.0       // from the middle of the upper track to each cut end, at right angles
#define STUB_AT_ELEMENT 4.0 // of track that stays between a gap and a node
#define STUB_AT_JUNCTION 10.0
#define SHORTEST_DASH 3.0 // between two gaps
#define TOUCHING 0.02     // curves this close are on neither side of each other
// A gap stops widening at this sine of the angle between the tracks.
#define SHALLOWEST 0.22

// In heights compared: about a second.
#define MOST_WORK INT64_C(12000000)

enum { SAMPLES_PER_CUBIC = 16, CROSSING_STEPS = 16 };

typedef struct {
    Context *ctx;
    Drawing *drawing;
    bool *is_styled; // for each segment
    VECTOR(Gap) gaps;
    int64_t work;
} Cutter;

// One of the two tracks at a crossing, with the length of ink below and above it.
typedef struct {
    int segment;
    Path path;
    Point direction;
    double below, above;
    double stub_below, stub_above;
} Passage;

static double stub_at(const Drawing *drawing, int node) {
    return drawing->track_width *
           (is_junction(&drawing->diagram, node) ? STUB_AT_JUNCTION : STUB_AT_ELEMENT);
}

static Passage passage_at(const Drawing *drawing, int segment, double y) {
    Path path = segment_path(drawing, segment);
    Edge ends = drawing->diagram.segments.items[segment];
    double place = path_place_at(path, y);
    Point crossing = path_point(path, place);
    return (Passage){
        segment,
        path,
        path_direction(path, place),
        point_distance(crossing, path_point(path, stroke_border(drawing, segment, false))),
        point_distance(crossing, path_point(path, stroke_border(drawing, segment, true))),
        stub_at(drawing, ends.lower),
        stub_at(drawing, ends.upper)};
}

static bool is_cramped(const Passage *passage, double half) {
    return passage->below < passage->stub_below + half / 2 ||
           passage->above < passage->stub_above + half / 2;
}

static double lean(Path path) {
    return (path_end(path).x - path.points[0].x) / (path_end(path).y - path.points[0].y);
}

// One order for the whole figure: styled above plain, then leaning right above leaning left.
static bool lies_under(const Cutter *cutter, const Passage *a, const Passage *b) {
    if (cutter->is_styled[a->segment] != cutter->is_styled[b->segment])
        return cutter->is_styled[b->segment];
    return lean(a->path) < lean(b->path);
}

static double within_stub(double half, double ink, double stub) {
    return lesser(half, greater(ink - stub, ink / 2));
}

static void cut_crossing(Cutter *cutter, int first, int second, double y) {
    Passage a = passage_at(cutter->drawing, first, y), b = passage_at(cutter->drawing, second, y);
    double sine = fabs(a.direction.x * b.direction.y - a.direction.y * b.direction.x);
    double half = CLEARANCE * cutter->drawing->track_width / greater(sine, SHALLOWEST);
    bool a_under = is_cramped(&a, half) == is_cramped(&b, half) ? lies_under(cutter, &a, &b)
                                                                : is_cramped(&b, half);
    const Passage *under = a_under ? &a : &b;
    double down = within_stub(half, under->below, under->stub_below) * under->direction.y;
    double up = within_stub(half, under->above, under->stub_above) * under->direction.y;
    Gap gap = {under->segment, path_place_at(under->path, y - down),
               path_place_at(under->path, y + up)};
    if (gap.from < gap.to)
        PUSH(cutter->ctx, &cutter->gaps, gap);
    cutter->work += 8 * (int64_t)CROSSING_STEPS;
}

static double apart_at(Path a, Path b, double y) {
    return path_x_at(a, y) - path_x_at(b, y);
}

static double crossing_height(Path a, Path b, double low, double high) {
    bool a_left = apart_at(a, b, low) < 0;
    for (int step = 0; step < CROSSING_STEPS; step++) {
        double middle = (low + high) / 2;
        *((apart_at(a, b, middle) < 0) == a_left ? &low : &high) = middle;
    }
    return (low + high) / 2;
}

static bool is_line(Path path) {
    return path.cubics == 1 && cubic_is_straight(path.points);
}

static void cut_pair(Cutter *cutter, int first, int second) {
    Path a = segment_path(cutter->drawing, first), b = segment_path(cutter->drawing, second);
    double bottom = greater(a.points[0].y, b.points[0].y),
           top = lesser(path_end(a).y, path_end(b).y);
    int samples = is_line(a) && is_line(b) ? 1 : SAMPLES_PER_CUBIC * max_int(a.cubics, b.cubics);
    double last_apart = 0, last_y = bottom;
    for (int k = 0; k <= samples && bottom < top; k++) {
        double y = bottom + (top - bottom) * k / samples, apart = apart_at(a, b, y);
        cutter->work++;
        if (fabs(apart) <= TOUCHING * cutter->drawing->track_width)
            continue;
        if (apart * last_apart < 0)
            cut_crossing(cutter, first, second, crossing_height(a, b, last_y, y));
        last_apart = apart;
        last_y = y;
    }
}

static bool find_gaps(Cutter *cutter) {
    const Drawing *drawing = cutter->drawing;
    Nearby nearby = nearby_new(cutter->ctx, drawing);
    IntVector found = {0};
    for (int segment = 0; segment < drawing->diagram.segments.count; segment++) {
        Box bounds = path_bounds(segment_path(drawing, segment));
        cutter->work += nearby_find(cutter->ctx, &nearby, bounds, &found) / NEARBY_FANOUT;
        for (int k = 0; k < found.count; k++)
            if (found.items[k] - drawing->diagram.node_count > segment)
                cut_pair(cutter, segment, found.items[k] - drawing->diagram.node_count);
        if (cutter->work > MOST_WORK)
            return false;
    }
    return true;
}

static bool runs_into(const Drawing *drawing, Gap earlier, Gap later) {
    Path path = segment_path(drawing, later.segment);
    return earlier.segment == later.segment &&
           (later.from <= earlier.to ||
            point_distance(path_point(path, earlier.to), path_point(path, later.from)) <
                SHORTEST_DASH * drawing->track_width);
}

static void merge_gaps(Cutter *cutter) {
    Drawing *drawing = cutter->drawing;
    int count = cutter->gaps.count, *order = identity_order(cutter->ctx, count);
    double *key = NEW(cutter->ctx, double, count);
    // A path has more points than cubics, so these keys keep the segments apart.
    for (int k = 0; k < count; k++)
        key[k] = drawing->path_start[cutter->gaps.items[k].segment] + cutter->gaps.items[k].from;
    sort_by_key(cutter->ctx, order, count, key);
    for (int k = 0; k < count; k++) {
        Gap gap = cutter->gaps.items[order[k]];
        Gap *last = k > 0 ? &drawing->gaps.items[drawing->gaps.count - 1] : NULL;
        if (last && runs_into(drawing, *last, gap))
            last->to = greater(last->to, gap.to);
        else
            PUSH(cutter->ctx, &drawing->gaps, gap);
    }
}

void cut_gaps(Context *ctx, Drawing *drawing) {
    if (!drawing->may_cross || !has_junctions(&drawing->diagram))
        return;
    RESERVE(ctx, &drawing->gaps, 1); // so that it outlives the scratch scope
    void *scope = mem_enter(ctx);
    Cutter cutter = {ctx, drawing, NEW(ctx, bool, drawing->diagram.segments.count), {0}, 0};
    for (int k = 0; k < drawing->styled.count; k++)
        cutter.is_styled[drawing->styled.items[k].segment] = true;
    if (find_gaps(&cutter)) {
        merge_gaps(&cutter);
    } else {
        report_warning(ctx, NOWHERE, "there are too many crossings to set them off from junctions");
        report_hint(ctx, "for a figure without junctions, use --edges straight");
    }
    mem_leave(ctx, scope);
}
