// Prints the crossings of a figure that is too large for the auditor, from its JSON.
//
//     count_crossings FILE.json
//
// A level line moves up in small steps. The curves that it meets are kept sorted by insertion, and
// each exchange of two is a crossing. Two that cross twice within one step are missed.
#include "base/sort.h"
#include "host/host.h"
#include "support/figure.h"
#include "support/orders.h"

enum { STEPS = 4000 };

typedef struct {
    const Point *piece, *last;
    double x;
} Cursor;

static void move_to(Cursor *cursor, double y) {
    while (cursor->piece + 1 < cursor->last && cursor->piece[1].y < y)
        cursor->piece++;
    const Point *piece = cursor->piece;
    double rise = piece[1].y - piece[0].y;
    cursor->x = point_between(piece[0], piece[1], rise > 0 ? (y - piece[0].y) / rise : 1).x;
}

// Inserts the last of `count` cursors among the others, and returns how many it passed.
static int sink(Cursor *cursors, int count) {
    Cursor own = cursors[count - 1];
    int at = count - 1;
    for (; at > 0 && cursors[at - 1].x > own.x; at--)
        cursors[at] = cursors[at - 1];
    cursors[at] = own;
    return count - 1 - at;
}

static int64_t sweep(Context *ctx, const Figure *figure) {
    int count = figure->segments.count, *rising = identity_order(ctx, count), active = 0, next = 0;
    double *start = NEW(ctx, double, count);
    for (int s = 0; s < count; s++)
        start[s] = figure->segments.items[s].extent.bottom;
    sort_by_key(ctx, rising, count, start);
    Cursor *cursors = NEW(ctx, Cursor, count);
    int64_t crossings = 0;
    for (int step = 0; step < STEPS; step++) {
        double y = figure->bounds.bottom + box_size(figure->bounds).y * (step + 0.5) / STEPS;
        int kept = 0;
        for (int k = 0; k < active; k++)
            if (cursors[k].last->y > y) {
                cursors[kept] = cursors[k];
                move_to(&cursors[kept], y);
                crossings += sink(cursors, ++kept);
            }
        for (active = kept; next < count && start[rising[next]] < y; next++) {
            const PointVector *line = &figure->segments.items[rising[next]].line;
            cursors[active] = (Cursor){line->items, line->items + line->count - 1, 0};
            move_to(&cursors[active], y);
            sink(cursors, ++active);
        }
    }
    return crossings;
}

int main(int argc, char **argv) {
    Context ctx = {.on_message = print_message};
    if (setjmp(ctx.out_of_memory))
        requirement_failed(__FILE__, __LINE__, "enough memory");
    Writer json = writer_to_memory(&ctx);
    Figure figure;
    REQUIRE(argc == 2 && load_file(argv[1], INT32_MAX, &json) == 0);
    REQUIRE(figure_read(&ctx, writer_string(&json), &figure));
    printf("%lld\n", (long long)sweep(&ctx, &figure));
    mem_free_all(&ctx);
    return 0;
}
