// Edge casing: at a crossing one line passes under the other, with a gap on either side. Tracks
// need that only in a figure with junctions, and links always. A label on a line gets a gap too.
#include "layout/overlays.h"
#include "layout/phases.h"
#include "layout/stroke.h"

typedef struct {
    Drawing *drawing;
    bool *is_styled;      // for each line
    const Slides *slides; // likewise, or NULL
    Point (*ink_ends)[2]; // for each line: where it leaves its nodes
    VECTOR(Gap) gaps;
} Cutter;

// One of the two lines at a crossing, with the length of ink before and after it.
typedef struct {
    int line;
    Path path;
    Point direction;
    double ink[2], stub[2];
} Passage;

static double place_of(const Drawing *drawing, int line, Point point) {
    Path path = line_path(drawing, line);
    return must_rise(drawing, line) ? path_place_at(path, point.y) : path_place_near(path, point);
}

static Passage passage_at(const Cutter *cutter, int line, Point crossing) {
    const Drawing *drawing = cutter->drawing;
    Path path = line_path(drawing, line);
    Edge ends = line_ends(drawing, line);
    Passage passage = {line, path,
                       .direction = path_direction(path, place_of(drawing, line, crossing))};
    for (int end = 0; end < 2; end++) {
        passage.ink[end] = point_distance(crossing, cutter->ink_ends[line][end]);
        bool at_junction = is_junction(&drawing->diagram, end ? ends.upper : ends.lower);
        passage.stub[end] = drawing->track_width * (at_junction ? STUB_AT_JUNCTION : GAP_WIDTHS);
    }
    return passage;
}

static bool is_cramped(const Passage *passage, double half) {
    return passage->ink[0] < passage->stub[0] + half / 2 ||
           passage->ink[1] < passage->stub[1] + half / 2;
}

// A line should not have a gap on a slide where nothing crosses it. Apart from that there is
// one order for the whole figure: tracks above links, styled above plain, then leaning right above
// leaning left. A track with too little ink near the crossing stays whole. `a` is the later line.
static bool lies_under(const Cutter *cutter, const Passage *a, const Passage *b, double half) {
    if (cutter->slides && !same_slides(cutter->slides[a->line], cutter->slides[b->line]))
        return slides_within(cutter->slides[a->line], cutter->slides[b->line]);
    if (is_link(cutter->drawing, a->line))
        return true;
    if (is_cramped(a, half) != is_cramped(b, half))
        return is_cramped(b, half);
    if (cutter->is_styled[a->line] != cutter->is_styled[b->line])
        return cutter->is_styled[b->line];
    return direction_to(a->path.points[0], path_end(a->path)).x <=
           direction_to(b->path.points[0], path_end(b->path)).x;
}

static void add_gap(Cutter *cutter, Gap gap) {
    if (gap.from < gap.to)
        PUSH(cutter->drawing->ctx, &cutter->gaps, gap);
}

static void cut_crossing(Cutter *cutter, LineCrossing found) {
    const Drawing *drawing = cutter->drawing;
    Point at = found.crossing.at;
    Passage a = passage_at(cutter, found.second, at), b = passage_at(cutter, found.first, at);
    double sine = fabs(dot_product(a.direction, right_of(b.direction)));
    double half = GAP_WIDTHS * drawing->track_width / greater(sine, SHALLOW_SINE), place[2];
    const Passage *under = lies_under(cutter, &a, &b, half) ? &a : &b;
    for (int end = 0; end < 2; end++) {
        double length =
            lesser(half, greater(under->ink[end] - under->stub[end], under->ink[end] / 2));
        place[end] = place_of(drawing, under->line,
                              point_moved(at, under->direction, end ? length : -length));
    }
    add_gap(cutter, (Gap){under->line, place[0], place[1]});
}

static void cut_crossings(Cutter *cutter) {
    const Drawing *drawing = cutter->drawing;
    Contacts contacts = find_contacts(drawing->ctx, drawing, GAP_WORK, false);
    if (!contacts.complete) {
        report_warning(drawing->ctx, NOWHERE,
                       "there are too many crossings to set them off from junctions" HINT
                       "for a figure without junctions, use --edges straight");
        return;
    }
    cutter->is_styled = find_styled_lines(drawing->ctx, drawing);
    cutter->slides = line_slides(drawing->ctx, drawing->document, drawing);
    cutter->ink_ends = mem_zeroed(drawing->ctx, line_count(drawing), sizeof *cutter->ink_ends);
    for (int line = 0; line < line_count(drawing); line++)
        for (int end = 0; end < 2; end++)
            cutter->ink_ends[line][end] =
                path_point(line_path(drawing, line), stroke_border(drawing, line, end));
    for (int k = 0; k < contacts.crossings.count; k++)
        if (is_link(drawing, contacts.crossings.items[k].second) ||
            has_junctions(&drawing->diagram))
            cut_crossing(cutter, contacts.crossings.items[k]);
}

static Gap gap_for_label(Path path, const Label *label) {
    Border border = {box_padded(label->box, -SHARED_PADDING), OUTLINE_RECTANGLE, 0};
    double middle = path_place_near(path, box_centre(border.box));
    return (Gap){label->owner, path_leaves(path, middle, 0, &border),
                 path_leaves(path, middle, path.cubics, &border)};
}

static bool runs_into(const Drawing *drawing, Gap earlier, Gap later) {
    Path path = line_path(drawing, later.line);
    return earlier.line == later.line &&
           (later.from <= earlier.to ||
            point_distance(path_point(path, earlier.to), path_point(path, later.from)) <
                GAP_WIDTHS * drawing->track_width);
}

static void merge_gaps(Cutter *cutter) {
    Drawing *drawing = cutter->drawing;
    int count = cutter->gaps.count;
    double *key = NEW(cutter->drawing->ctx, double, count);
    // A path has more points than cubics, so these keys keep the lines apart.
    for (int k = 0; k < count; k++)
        key[k] = drawing->path_start[cutter->gaps.items[k].line] + cutter->gaps.items[k].from;
    const int *order = order_by_key(cutter->drawing->ctx, count, key);
    for (int k = 0; k < count; k++) {
        Gap gap = cutter->gaps.items[order[k]];
        Gap *last = k > 0 ? &drawing->gaps.items[drawing->gaps.count - 1] : NULL;
        if (last && runs_into(drawing, *last, gap))
            last->to = greater(last->to, gap.to);
        else
            PUSH(cutter->drawing->ctx, &drawing->gaps, gap);
    }
}

void cut_gaps(Drawing *drawing) {
    void *scope = mem_enter(drawing->ctx);
    Cutter cutter = {.drawing = drawing};
    if (drawing->may_cross && (has_junctions(&drawing->diagram) || drawing->links.count > 0))
        cut_crossings(&cutter);
    for (int k = 0; k < drawing->labels.count; k++) {
        const Label *label = &drawing->labels.items[k];
        if (label->on_line)
            add_gap(&cutter, gap_for_label(line_path(drawing, label->owner), label));
    }
    merge_gaps(&cutter);
    mem_keep(drawing->ctx, scope, drawing->gaps.items);
    mem_leave(drawing->ctx, scope);
}
