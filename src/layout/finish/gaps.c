// Edge casing: at each crossing one track passes under the other, with a gap on either side.
#include "base/sort.h"
#include "layout/finish/finish.h"
#include "layout/stroke.h"

typedef struct {
    Context *ctx;
    Drawing *drawing;
    bool *is_styled;      // for each segment
    Point (*ink_ends)[2]; // for each segment: where it leaves its nodes; NAN until that is needed
    VECTOR(Gap) gaps;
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

static Passage passage_at(Cutter *cutter, int segment, double y) {
    const Drawing *drawing = cutter->drawing;
    Path path = segment_path(drawing, segment);
    Edge ends = drawing->diagram.segments.items[segment];
    double place = path_place_at(path, y);
    Point crossing = path_point(path, place);
    Point *ink = cutter->ink_ends[segment];
    if (isnan(ink[0].x))
        for (int end = 0; end < 2; end++)
            ink[end] = path_point(path, stroke_border(drawing, segment, end));
    return (Passage){segment,
                     path,
                     path_direction(path, place),
                     point_distance(crossing, ink[0]),
                     point_distance(crossing, ink[1]),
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
    Passage a = passage_at(cutter, first, y), b = passage_at(cutter, second, y);
    double sine = fabs(a.direction.x * b.direction.y - a.direction.y * b.direction.x);
    double half = GAP_WIDTHS * cutter->drawing->track_width / greater(sine, WIDEST_GAP_SINE);
    bool a_under = is_cramped(&a, half) == is_cramped(&b, half) ? lies_under(cutter, &a, &b)
                                                                : is_cramped(&b, half);
    const Passage *under = a_under ? &a : &b;
    double down = within_stub(half, under->below, under->stub_below) * under->direction.y;
    double up = within_stub(half, under->above, under->stub_above) * under->direction.y;
    Gap gap = {under->segment, path_place_at(under->path, y - down),
               path_place_at(under->path, y + up)};
    if (gap.from < gap.to)
        PUSH(cutter->ctx, &cutter->gaps, gap);
}

static bool cut_pair(void *cutter, int first, int second, const Contact *contact) {
    for (int k = 0; k < contact->crossings.count; k++)
        cut_crossing(cutter, first, second, contact->crossings.items[k].y);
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
    void *scope = mem_enter(ctx);
    Cutter cutter = {ctx,
                     drawing,
                     NEW(ctx, bool, drawing->diagram.segments.count),
                     mem_zeroed(ctx, drawing->diagram.segments.count, 2 * sizeof(Point)),
                     {0}};
    for (int s = 0; s < drawing->diagram.segments.count; s++)
        cutter.ink_ends[s][0].x = NAN;
    for (int k = 0; k < drawing->styled.count; k++)
        cutter.is_styled[drawing->styled.items[k].segment] = true;
    if (visit_contacts(ctx, drawing, GAP_WORK, cut_pair, &cutter)) {
        merge_gaps(&cutter);
    } else {
        report_warning(ctx, NOWHERE, "there are too many crossings to set them off from junctions");
        report_hint(ctx, "for a figure without junctions, use --edges straight");
    }
    mem_keep(ctx, scope, drawing->gaps.items);
    mem_leave(ctx, scope);
}
