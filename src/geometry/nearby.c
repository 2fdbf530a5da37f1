// A packed R-tree. The items are sorted along a Z-order curve, so that neighbours in the list are
// neighbours in the plane, and every eight get common bounds, then every eight of those, and so on.
#include "geometry/nearby.h"

#include "base/numbers.h"
#include "base/sort.h"

// Twice this many bits fit the mantissa of a sort key.
enum { CELL_BITS = 26 };

Octagon octagon_around(const Point *points, int count) {
    Box turned = EMPTY_BOX;
    for (const Point *point = points; point < points + count; point++)
        turned = box_with_point(turned, (Point){point->x + point->y, point->y - point->x});
    return (Octagon){points_bounds(points, count), turned};
}

static uint64_t spread_bits(uint64_t bits) {
    bits = (bits | bits << 16) & 0x0000ffff0000ffffU;
    bits = (bits | bits << 8) & 0x00ff00ff00ff00ffU;
    bits = (bits | bits << 4) & 0x0f0f0f0f0f0f0f0fU;
    bits = (bits | bits << 2) & 0x3333333333333333U;
    return (bits | bits << 1) & 0x5555555555555555U;
}

static int *morton_order(Context *ctx, const Octagon *bounds, int count) {
    Box all = EMPTY_BOX;
    for (int item = 0; item < count; item++)
        all = box_union(all, bounds[item].upright);
    double cell = greater(greater(box_size(all).x, box_size(all).y), 1) / ((1 << CELL_BITS) - 1);
    double *key = NEW(ctx, double, count);
    for (int item = 0; item < count; item++) {
        Point centre = box_centre(bounds[item].upright);
        key[item] = (double)(spread_bits((uint64_t)((centre.x - all.left) / cell)) |
                             spread_bits((uint64_t)((centre.y - all.bottom) / cell)) << 1);
    }
    int *items = order_by_key(ctx, count, key);
    mem_free(ctx, key);
    return items;
}

Nearby nearby_new(Context *ctx, Octagon *bounds, int count) {
    Nearby nearby = {morton_order(ctx, bounds, count), {NEW(ctx, Octagon, count)}, {count}, 0};
    for (int k = 0; k < count; k++)
        nearby.levels[0][k] = bounds[nearby.items[k]];
    mem_free(ctx, bounds);
    for (; count > NEARBY_FANOUT; count = nearby.counts[nearby.top]) {
        const Octagon *members = nearby.levels[nearby.top++];
        nearby.counts[nearby.top] = (count + NEARBY_FANOUT - 1) / NEARBY_FANOUT;
        nearby.levels[nearby.top] = NEW(ctx, Octagon, nearby.counts[nearby.top]);
        for (int k = 0; k < count; k++) {
            Octagon *group = &nearby.levels[nearby.top][k / NEARBY_FANOUT];
            Octagon others = k % NEARBY_FANOUT ? *group : members[k];
            *group = (Octagon){box_union(others.upright, members[k].upright),
                               box_union(others.turned, members[k].turned)};
        }
    }
    return nearby;
}

Nearby index_runs(Context *ctx, const Point *points, int count, int length) {
    Octagon *bounds = NEW(ctx, Octagon, count);
    for (int k = 0; k < count; k++, points += length)
        bounds[k] = octagon_around(points, length);
    return nearby_new(ctx, bounds, count);
}

int nearby_find(Context *ctx, const Nearby *nearby, Box box, IntVector *found) {
    Box turned = {box.left + box.bottom, box.bottom - box.right, box.right + box.top,
                  box.top - box.left};
    int next[NEARBY_MOST_LEVELS], end[NEARBY_MOST_LEVELS], work = 0;
    next[nearby->top] = 0;
    end[nearby->top] = nearby->counts[nearby->top];
    found->count = 0;
    for (int level = nearby->top; level <= nearby->top; work++) {
        if (next[level] == end[level]) {
            level++;
            continue;
        }
        int k = next[level]++;
        const Octagon *bounds = &nearby->levels[level][k];
        if (!boxes_meet(bounds->upright, box) || !boxes_meet(bounds->turned, turned))
            continue;
        if (level == 0) {
            PUSH(ctx, found, nearby->items[k]);
            continue;
        }
        level--;
        next[level] = k * NEARBY_FANOUT;
        end[level] = min_int(next[level] + NEARBY_FANOUT, nearby->counts[level]);
    }
    return work;
}

int *mirror_images(Context *ctx, const Point *points, int count, double tolerance) {
    int *image = NEW(ctx, int, count);
    void *scope = mem_enter(ctx);
    Nearby nearby = index_runs(ctx, points, count, 1);
    Box span = points_bounds(points, count);
    IntVector found = {0};
    for (int k = 0; image && k < count; k++) {
        Point opposite = {span.left + span.right - points[k].x, points[k].y};
        nearby_find(ctx, &nearby, box_around(opposite, tolerance, tolerance), &found);
        if (found.count == 0)
            image = NULL;
        else
            image[k] = found.items[0];
    }
    mem_leave(ctx, scope);
    return image;
}
