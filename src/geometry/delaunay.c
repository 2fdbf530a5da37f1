// Bowyer and Watson's method: each point replaces the triangles whose circles hold it by a fan.
#include "geometry/delaunay.h"

#include "geometry/clearance.h"
#include "geometry/nearby.h"

enum { GRAIN_BITS = 24, FRAME_SIZES = 1024 };

static Point corner(const Triangulation *mesh, int side) {
    return mesh->points[mesh->sides.items[side].from];
}

static Point rounded(const Triangulation *mesh, Point point) {
    return (Point){round(point.x / mesh->grain) * mesh->grain,
                   round(point.y / mesh->grain) * mesh->grain};
}

static double side_toward(const Triangulation *mesh, int side, Point point) {
    return side_of((Point[]){corner(mesh, side), corner(mesh, next_side(side))}, point);
}

int find_triangle(const Triangulation *mesh, Point point, int near) {
    int side = 3 * near;
    for (int passed = 0; passed < 3; side = next_side(side), passed++)
        if (side_toward(mesh, side, rounded(mesh, point)) < 0) {
            side = mesh->sides.items[side].twin;
            passed = 0;
        }
    return side / 3;
}

// Whether the circle of the side's triangle holds the point, by more than rounding.
static bool circle_holds(const Triangulation *mesh, int side, Point point) {
    double sum = 0, size = 0;
    for (int k = 0; k < 3; k++, side = next_side(side)) {
        Point way = point_minus(corner(mesh, side), point);
        double term = dot_product(way, way) * side_toward(mesh, next_side(side), point);
        sum += term;
        size += fabs(term);
    }
    return sum > 1e-12 * size;
}

// Takes out the triangles whose circles hold the point, of which the first is given. Returns the
// sides round them, in their order.
static Sides dig_cavity(Context *ctx, const Triangulation *mesh, Point point, IntVector *cavity) {
    IntVector untried = {0};
    Sides rim = {0};
    for (int k = 2; k >= 0; k--)
        PUSH(ctx, &untried, 3 * cavity->items[0] + k);
    while (untried.count > 0) {
        TriangleSide side = mesh->sides.items[untried.items[--untried.count]];
        if (side.twin == NONE || !circle_holds(mesh, side.twin, point)) {
            PUSH(ctx, &rim, side);
            continue;
        }
        PUSH(ctx, cavity, side.twin / 3);
        PUSH(ctx, &untried, next_side(next_side(side.twin)));
        PUSH(ctx, &untried, next_side(side.twin));
    }
    return rim;
}

// The fan has two triangles more than the cavity had.
static void insert_point(Context *ctx, Triangulation *mesh, int point, int triangle) {
    void *scope = mem_enter(ctx);
    IntVector fan = {0};
    PUSH(ctx, &fan, triangle);
    Sides rim = dig_cavity(ctx, mesh, mesh->points[point], &fan);
    for (int k = 0; k < 2; k++, mesh->sides.count += 3)
        PUSH(ctx, &fan, mesh->sides.count / 3);
    TriangleSide *sides = mesh->sides.items;
    for (int k = 0; k < rim.count; k++) {
        int first = 3 * fan.items[k], next = (k + 1) % rim.count;
        sides[first] = rim.items[k];
        sides[first + 1] = (TriangleSide){rim.items[next].from, 3 * fan.items[next] + 2};
        sides[3 * fan.items[next] + 2] = (TriangleSide){point, first + 1};
        if (rim.items[k].twin != NONE)
            sides[rim.items[k].twin].twin = first;
    }
    mem_leave(ctx, scope);
}

Triangulation triangulate(Context *ctx, const Point *points, int count) {
    Box span = points_bounds(points, count);
    double size = ldexp(2, ilogb(greater(greater(box_size(span).x, box_size(span).y), 1)));
    Triangulation mesh = {NEW(ctx, Point, count + 3), .grain = ldexp(size, -GRAIN_BITS)};
    const Point frame[] = {{-1, -1}, {1, -1}, {0, 1}};
    RESERVE(ctx, &mesh.sides, 6 * count + 3);
    for (int k = 0; k < 3; k++) {
        mesh.points[count + k] =
            rounded(&mesh, point_moved(box_centre(span), frame[k], FRAME_SIZES * size));
        PUSH(ctx, &mesh.sides, (TriangleSide){count + k, NONE});
    }
    // In the index's order each point is near the last.
    const int *turns = index_runs(ctx, points, count, 1).items;
    for (int k = 0, near = 0; k < count; k++) {
        Point point = mesh.points[turns[k]] = rounded(&mesh, points[turns[k]]);
        near = find_triangle(&mesh, point, near);
        if (circle_holds(&mesh, 3 * near, point))
            insert_point(ctx, &mesh, turns[k], near);
    }
    return mesh;
}
