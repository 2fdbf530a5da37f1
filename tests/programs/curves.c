// Curve arithmetic, the spatial index and strokes, against dense sampling.
#include "geometry/nearby.h"
#include "layout/layout.h"
#include "layout/stroke.h"
#include "support/labelled.h"
#include "support/orders.h"

enum { SAMPLES = 400 };

static double up_to(Random *random, int bound) {
    return random_below(random, 100 * bound) / 100.0;
}

// Two rising cubics that swing from side to side.
static Path random_path(Random *random, Point *points) {
    for (int k = 0; k < 7; k++)
        points[k] =
            (Point){up_to(random, 40), k == 0 ? 0 : points[k - 1].y + 0.1 + up_to(random, 12)};
    return (Path){points, 2};
}

static bool sample_lies_in(Path path, Box box) {
    for (int k = 0; k <= SAMPLES * path.cubics; k++)
        if (box_holds(box, path_point(path, (double)k / SAMPLES)))
            return true;
    return false;
}

static void paths(Context *ctx) {
    (void)ctx;
    Random random = {1};
    for (int trial = 0; trial < 3000; trial++) {
        Point points[7], part[4];
        Path path = random_path(&random, points);
        double place = up_to(&random, 2), from = up_to(&random, 1), to = up_to(&random, 1);
        Point point = path_point(path, place);
        REQUIRE(fabs(path_place_at(path, point.y) - place) < 1e-6);
        REQUIRE(fabs(path_point(path, path_place_at(path, point.y)).x - point.x) < 1e-5);
        REQUIRE(box_holds(box_grown(path_bounds(path), 1e-9, 1e-9), point));
        cubic_part(points, from, to, part);
        REQUIRE(point_distance(cubic_point(part, 0.25),
                               cubic_point(points, from + (to - from) / 4)) < 1e-9);
        Point centre = {up_to(&random, 40), up_to(&random, 40)};
        Box box = box_around(centre, 3, 1 + trial % 9);
        REQUIRE(path_meets_box(path, box) ? sample_lies_in(path, box_grown(box, 0.3, 0.3))
                                          : !sample_lies_in(path, box));
    }
}

static Drawing seeded_drawing(Context *ctx, Random *random, int count, LabelMode labels) {
    Poset poset = permutation_poset(ctx, shuffled_order(ctx, random, count), count);
    Document document =
        numbered_document(ctx, poset, (Settings){.layout = LAYOUT_GRID, .labels = labels});
    give_varied_labels(&document, random);
    LabelSizes sizes = estimate_label_sizes(ctx, &document);
    Drawing drawing;
    ctx->quiet = true;
    REQUIRE(layout_document(ctx, &document, &sizes, &drawing));
    return drawing;
}

static void nearby_items(Context *ctx) {
    Random random = {2};
    Drawing drawing = seeded_drawing(ctx, &random, 120, LABELS_NONE);
    Nearby nearby = index_drawing(ctx, &drawing);
    int nodes = drawing.diagram.node_count, items = nodes + drawing.diagram.segments.count;
    int *found_in = mem_ints(ctx, items, NONE);
    IntVector found = {0};
    for (int trial = 0; trial < 500; trial++) {
        Box box = box_around(drawing.places[random_below(&random, nodes)], trial % 11, trial % 7);
        nearby_find(ctx, &nearby, box, &found);
        REQUIRE(found.count < items / 4);
        for (int k = 0; k < found.count; k++)
            found_in[found.items[k]] = trial;
        for (int item = 0; item < items; item++)
            REQUIRE(found_in[item] == trial ||
                    !(item < nodes ? box_holds(box, drawing.places[item])
                                   : path_meets_box(line_path(&drawing, item - nodes), box)));
    }
}

static bool is_on_border(const Drawing *drawing, int node, Point point) {
    if (is_boxed(drawing, node))
        return box_holds(box_grown(node_box(drawing, node), 0.01, 0.01), point) &&
               !box_holds(box_grown(node_box(drawing, node), -0.01, -0.01), point);
    double radius = is_junction(&drawing->diagram, node) ? 0 : drawing->dot_radius;
    return fabs(point_distance(point, drawing->places[node]) - radius) < 0.01;
}

static void strokes(Context *ctx) {
    Random random = {3};
    Stroke stroke = {0};
    for (int trial = 0; trial < 20; trial++) {
        Drawing drawing =
            seeded_drawing(ctx, &random, 20, trial % 2 ? LABELS_INSIDE : LABELS_BESIDE);
        for (int s = 0; s < drawing.diagram.segments.count; s += 2) {
            double middle =
                (stroke_border(&drawing, s, false) + stroke_border(&drawing, s, true)) / 2;
            PUSH(ctx, &drawing.gaps, (Gap){s, middle, middle + 0.01});
        }
        for (int s = 0; s < drawing.diagram.segments.count; s++) {
            Edge ends = drawing.diagram.segments.items[s];
            stroke_line(ctx, &drawing, s, &stroke);
            REQUIRE(stroke.count == 2 - s % 2);
            StrokePiece first = stroke.items[0], last = stroke.items[stroke.count - 1];
            REQUIRE(!first.joined && !last.joined);
            REQUIRE(s % 2 || first.points[3].y < last.points[0].y);
            REQUIRE(is_on_border(&drawing, ends.lower, first.points[0]));
            REQUIRE(is_on_border(&drawing, ends.upper, last.points[3]));
        }
    }
}

int main(int argc, char **argv) {
    static const NamedTest tests[] = {
        {"paths", paths}, {"nearby", nearby_items}, {"strokes", strokes}};
    return run_named_test(argc, argv, tests, COUNT_OF(tests));
}
