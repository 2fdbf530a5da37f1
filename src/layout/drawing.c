#include "layout/drawing.h"

#include "base/numbers.h"
#include <assert.h>

// The figure is cut into level strips, and two curves are compared only where they come near in
// one.
enum { STRIPS = 32 };

typedef struct {
    Polyline line;
    int first, last; // the strips that it reaches
    float left[STRIPS], right[STRIPS];
} StripedLine;

typedef struct {
    double bottom, height, width; // of the lowest strip, of each, and of a track
} Strips;

static double strip_floor(Strips strips, int number) {
    return strips.bottom + number * strips.height;
}

static void stripe(Context *ctx, Strips strips, Path path, StripedLine *own) {
    flatten_path(ctx, path, &own->line);
    double from = path.points[0].y, to = path_end(path).y;
    own->first = min_int((int)((from - strips.bottom) / strips.height), STRIPS - 1);
    own->last = min_int((int)((to - strips.bottom) / strips.height), STRIPS - 1);
    for (int k = own->first; k <= own->last; k++) {
        Box box = polyline_bounds(&own->line, clamped(strip_floor(strips, k), from, to),
                                  clamped(strip_floor(strips, k + 1), from, to));
        own->left[k] = (float)(box.left - FUSING_WIDTHS * strips.width);
        own->right[k] = (float)(box.right + FUSING_WIDTHS * strips.width);
    }
}

// Returns the work done.
static int compare_lines(Context *ctx, Strips strips, const StripedLine *a, const StripedLine *b,
                         Contact *contact) {
    double from = greater(a->line.items[0].y, b->line.items[0].y);
    double to = lesser(a->line.items[a->line.count - 1].y, b->line.items[b->line.count - 1].y);
    int last = min_int(a->last, b->last), work = STRIPS / 4;
    contact->crossings.count = 0;
    contact->together = 0;
    for (int k = max_int(a->first, b->first); k <= last; k++) {
        int first = k;
        while (k <= last && a->left[k] <= b->right[k] && b->left[k] <= a->right[k])
            k++;
        if (k == first)
            continue;
        find_contact(ctx, &a->line, &b->line, greater(from, strip_floor(strips, first)),
                     k > last ? to : lesser(to, strip_floor(strips, k)),
                     TOUCHING_WIDTHS * strips.width, FUSING_WIDTHS * strips.width, contact);
        work += STRIPS / 4 + (k - first) * (a->line.count / (a->last - a->first + 1) +
                                            b->line.count / (b->last - b->first + 1));
    }
    return work;
}

bool visit_contacts(Context *ctx, const Drawing *drawing, int64_t most, PairVisitor *visit,
                    void *state) {
    int count = drawing->diagram.segments.count;
    int64_t work = (int64_t)WORK_PER_CONTROL_POINT * drawing->points.count;
    if (work > most || count == 0)
        return count == 0;
    Nearby nearby = index_drawing(ctx, drawing);
    Box span = points_bounds(drawing->places, drawing->diagram.node_count);
    Strips strips = {span.bottom, box_size(span).y / STRIPS,
                     drawing->track_width > 0 ? drawing->track_width : TRACK_WIDTH};
    StripedLine *lines = NEW(ctx, StripedLine, count);
    IntVector found = {0};
    Contact contact = {0};
    for (int s = 0; s < count && work <= most; s++) {
        Box bounds =
            box_grown(path_bounds(segment_path(drawing, s)), FUSING_WIDTHS * strips.width, 0);
        stripe(ctx, strips, segment_path(drawing, s), &lines[s]);
        work += nearby_find(ctx, &nearby, bounds, &found);
        for (int k = 0; k < found.count; k++) {
            int other = found.items[k] - drawing->diagram.node_count;
            if (other < 0 || other >= s)
                continue;
            work += compare_lines(ctx, strips, &lines[other], &lines[s], &contact) +
                    WORK_PER_CROSSING * contact.crossings.count;
            if ((contact.crossings.count > 0 || contact.together > 0) &&
                !visit(state, other, s, &contact))
                return true;
        }
    }
    return work <= most;
}

static inline bool ends_well(const Drawing *drawing, int node, Point end, Point handle) {
    return end.x == drawing->places[node].x && end.y == drawing->places[node].y &&
           (!is_junction(&drawing->diagram, node) || (handle.x == end.x && handle.y != end.y));
}

void check_drawing(const Drawing *drawing) {
    for (int s = 0; s < drawing->diagram.segments.count; s++) {
        Edge ends = drawing->diagram.segments.items[s];
        Path path = segment_path(drawing, s);
        const Point *last = path_cubic(path, path.cubics - 1);
        assert(drawing->path_start[s + 1] - drawing->path_start[s] == 3 * path.cubics + 1);
        assert(ends_well(drawing, ends.lower, path.points[0], path.points[1]));
        assert(ends_well(drawing, ends.upper, last[3], last[2]));
        for (int number = 0; number < path.cubics; number++)
            assert(path_cubic(path, number)[0].y < path_cubic(path, number)[3].y);
    }
}
