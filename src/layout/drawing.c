#include "layout/drawing.h"

#include <assert.h>

bool visit_contacts(Context *ctx, const Drawing *drawing, int64_t most, PairVisitor *visit,
                    void *state) {
    int count = drawing->diagram.segments.count;
    int64_t work = (int64_t)WORK_PER_CONTROL_POINT * drawing->points.count;
    if (work > most)
        return false;
    Nearby nearby = index_drawing(ctx, drawing);
    Polyline *lines = NEW(ctx, Polyline, count);
    for (int s = 0; s < count; s++)
        flatten_path(ctx, segment_path(drawing, s), &lines[s]);
    IntVector found = {0};
    Contact contact = {0};
    double width = drawing->track_width > 0 ? drawing->track_width : TRACK_WIDTH;
    for (int s = 0; s < count && work <= most; s++) {
        Box bounds = box_grown(path_bounds(segment_path(drawing, s)), FUSING_WIDTHS * width, 0);
        work += nearby_find(ctx, &nearby, bounds, &found);
        for (int k = 0; k < found.count; k++) {
            int other = found.items[k] - drawing->diagram.node_count;
            if (other <= s)
                continue;
            find_contact(ctx, &lines[s], &lines[other], TOUCHING_WIDTHS * width,
                         FUSING_WIDTHS * width, &contact);
            work += lines[s].count + lines[other].count;
            if (contact.crossings.count > 0 || contact.together > 0)
                visit(state, s, other, &contact);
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
