// Which lines of a drawing cross or run together.
#include "layout/drawing.h"

// The figure is cut into level strips, and two rising curves are compared only where they come
// near in one.
enum { STRIPS = 32 };
// In pieces of curves compared.
enum { WORK_PER_CONTROL_POINT = 16, WORK_PER_CROSSING = 50 };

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

static void stripe(Strips strips, Path path, StripedLine *striped) {
    double from = path.points[0].y, to = path_end(path).y;
    striped->first = min_int((int)((from - strips.bottom) / strips.height), STRIPS - 1);
    striped->last = min_int((int)((to - strips.bottom) / strips.height), STRIPS - 1);
    for (int k = striped->first; k <= striped->last; k++) {
        Box box = polyline_bounds(&striped->line, clamped(strip_floor(strips, k), from, to),
                                  clamped(strip_floor(strips, k + 1), from, to));
        striped->left[k] = (float)(box.left - FUSING_WIDTHS * strips.width);
        striped->right[k] = (float)(box.right + FUSING_WIDTHS * strips.width);
    }
}

// Returns the work done.
static int compare_lines(Context *ctx, Strips strips, const StripedLine *a, const StripedLine *b,
                         Contact *contact) {
    double from = greater(a->line.items[0].y, b->line.items[0].y);
    double to = lesser(a->line.items[a->line.count - 1].y, b->line.items[b->line.count - 1].y);
    int last = min_int(a->last, b->last), work = STRIPS / 4;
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

Contacts find_contacts(Context *ctx, const Drawing *drawing, int64_t most, bool stop_at_first) {
    int count = line_count(drawing);
    int64_t work = (int64_t)WORK_PER_CONTROL_POINT * drawing->points.count;
    Contacts all = {.complete = count == 0};
    if (work > most || count == 0)
        return all;
    Nearby nearby = index_drawing(ctx, drawing);
    Box span = points_bounds(drawing->places, drawing->diagram.node_count);
    double near = FUSING_WIDTHS * drawing->track_width;
    Strips strips = {span.bottom, box_size(span).y / STRIPS, drawing->track_width};
    StripedLine *lines = NEW(ctx, StripedLine, count);
    IntVector found = {0};
    Contact contact = {0};
    for (int line = 0; line < count; line++) {
        Path path = line_path(drawing, line);
        flatten_path(ctx, path, &lines[line].line);
        if (must_rise(drawing, line))
            stripe(strips, path, &lines[line]);
        work += nearby_find(ctx, &nearby, box_grown(path_bounds(path), near, 0), &found);
        for (int k = 0; k < found.count; k++) {
            int other = found.items[k] - drawing->diagram.node_count;
            if (other < 0 || other >= line)
                continue;
            contact.together = contact.crossings.count = 0;
            work += must_rise(drawing, line)
                        ? compare_lines(ctx, strips, &lines[other], &lines[line], &contact)
                        : find_contact_anywhere(ctx, &lines[line].line, &lines[other].line, near,
                                                &contact);
            for (int c = 0; c < contact.crossings.count; c++, work += WORK_PER_CROSSING)
                PUSH(ctx, &all.crossings, (LineCrossing){other, line, contact.crossings.items[c]});
            if (contact.together > HARMLESS_FUSING && !lines_merge(drawing, other, line))
                all.fused += contact.together - HARMLESS_FUSING;
        }
        if (work > most || (stop_at_first && all.crossings.count > 0))
            return all;
    }
    all.complete = true;
    return all;
}

bool has_crossing(Context *ctx, const Drawing *drawing, int64_t most) {
    void *scope = mem_enter(ctx);
    bool is_clear = find_contacts(ctx, drawing, most, true).complete;
    mem_leave(ctx, scope);
    return !is_clear;
}
