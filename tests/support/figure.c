#include "support/figure.h"

#include <jansson.h>
#include <string.h>

static Point turned_up(const Figure *figure, double x, double y) {
    const Point turns[] = {{x, y}, {x, -y}, {-y, x}, {-y, -x}};
    return turns[figure->direction];
}

static bool read_box(const Figure *figure, json_t *json, Box *box) {
    if (json_unpack(json, "[FFFF!]", &box->left, &box->bottom, &box->right, &box->top) != 0 ||
        box->left > box->right || box->bottom > box->top)
        return false;
    *box = points_bounds((Point[]){turned_up(figure, box->left, box->bottom),
                                   turned_up(figure, box->right, box->top)},
                         2);
    return true;
}

// A side label must be wholly on its side of the node's centre on the page.
static bool read_side_labels(const Figure *figure, json_t *json, FigureNode *node) {
    // In the order of the edge that faces the node: left, bottom, right, top.
    static const char *const keys[][2] = {{"right", "right_box"},
                                          {"above", "above_box"},
                                          {"left", "left_box"},
                                          {"below", "below_box"}};
    for (int side = 0; side < 4; side++) {
        json_t *box = json_object_get(json, keys[side][1]);
        node->has_side[side] = json_array_size(json_object_get(json, keys[side][0])) > 0;
        double edge = json_number_value(json_array_get(box, (size_t)side));
        if (node->has_side[side] != (box != NULL) ||
            (box && ((edge > (side % 2 ? node->place.y : node->place.x)) != (side < 2) ||
                     !read_box(figure, box, &node->side_box[side]))))
            return false;
    }
    return true;
}

static bool read_node(Context *ctx, json_t *json, Figure *figure) {
    FigureNode node = {0};
    const char *kind = NULL, *name = NULL;
    json_t *box = NULL;
    if (json_unpack(json, "{ss s?s sF sF s?o}", "kind", &kind, "name", &name, "x", &node.place.x,
                    "y", &node.place.y, "box", &box) != 0)
        return false;
    node.name = name ? mem_string(ctx, name, strlen(name)) : NULL;
    node.labelled = box != NULL;
    if (strcmp(kind, name ? "element" : "junction") != 0 ||
        (box && !read_box(figure, box, &node.box)) || !read_side_labels(figure, json, &node))
        return false;
    node.place = turned_up(figure, node.place.x, node.place.y);
    PUSH(ctx, &figure->nodes, node);
    return true;
}

static Point point_on(const PointVector *controls, double place) {
    int first = (int)lesser(place, (controls->count - 4) / 3.0);
    Point work[4];
    memcpy(work, &controls->items[(ptrdiff_t)3 * first], sizeof work);
    for (int round = 3; round > 0; round--)
        for (int k = 0; k < round; k++)
            work[k] = point_between(work[k], work[k + 1], place - first);
    return work[0];
}

static bool read_path(Context *ctx, const Figure *figure, json_t *path, FigureSegment *segment) {
    for (size_t k = 0; k < json_array_size(path); k++) {
        Point point;
        if (json_unpack(json_array_get(path, k), "[FF!]", &point.x, &point.y) != 0)
            return false;
        PUSH(ctx, &segment->controls, turned_up(figure, point.x, point.y));
    }
    if (segment->controls.count < 4 || segment->controls.count % 3 != 1)
        return false;
    int steps = segment->controls.count / 3 * FLAT_STEPS;
    segment->extent = EMPTY_BOX;
    RESERVE(ctx, &segment->line, steps + 1);
    for (int step = 0; step <= steps; step++) {
        Point point = point_on(&segment->controls, (double)step / FLAT_STEPS);
        PUSH(ctx, &segment->line, point);
        segment->extent = box_with_point(segment->extent, point);
    }
    return true;
}

static bool read_line(Context *ctx, json_t *json, const Figure *figure, FigureSegment *segment) {
    Edge *ends = &segment->ends;
    json_t *path = NULL, *gaps = json_object_get(json, "gaps");
    if (json_unpack(json, "{si si so}", "from", &ends->lower, "to", &ends->upper, "path", &path) !=
            0 ||
        ends->lower < 0 || ends->lower >= figure->nodes.count || ends->upper < 0 ||
        ends->upper >= figure->nodes.count || !read_path(ctx, figure, path, segment))
        return false;
    for (size_t k = 0; k < json_array_size(gaps); k++) {
        double from, to;
        if (json_unpack(json_array_get(gaps, k), "[FF!]", &from, &to) != 0 || from < 0 ||
            from >= to)
            return false;
        PUSH(ctx, &segment->gaps,
             (Heights){point_on(&segment->controls, from).y, point_on(&segment->controls, to).y});
    }
    return true;
}

static bool read_segment(Context *ctx, json_t *json, Figure *figure) {
    FigureSegment segment = {.level = json_is_true(json_object_get(json, "level"))};
    if (!read_line(ctx, json, figure, &segment))
        return false;
    PUSH(ctx, &figure->segments, segment);
    return true;
}

static bool read_cover_label(Context *ctx, json_t *json, Figure *figure) {
    Box box;
    if (!read_box(figure, json_object_get(json, "box"), &box))
        return false;
    PUSH(ctx, &figure->cover_labels, box);
    return true;
}

static bool read_link(Context *ctx, json_t *json, Figure *figure) {
    FigureSegment link = {0};
    json_t *label = json_object_get(json, "box");
    Box box;
    if (!read_line(ctx, json, figure, &link) || (label && !read_box(figure, label, &box)))
        return false;
    PUSH(ctx, &figure->links, link);
    if (label)
        PUSH(ctx, &figure->link_labels, box);
    return true;
}

static bool read_caption(Context *ctx, json_t *json, Figure *figure) {
    Box box;
    if (!read_box(figure, json_object_get(json, "box"), &box))
        return false;
    PUSH(ctx, &figure->captions, box);
    return true;
}

// Its label is judged as a caption too.
static bool read_region(Context *ctx, json_t *json, Figure *figure) {
    json_t *members = json_object_get(json, "members"), *paths = json_object_get(json, "paths");
    FigureRegion region = {.labelled = json_object_get(json, "label") != NULL};
    for (size_t k = 0; k < json_array_size(members); k++)
        PUSH(ctx, &region.members, (int)json_integer_value(json_array_get(members, k)));
    for (size_t k = 0; k < json_array_size(paths); k++) {
        PUSH(ctx, &region.loops, (FigureSegment){0});
        if (!read_path(ctx, figure, json_array_get(paths, k), &region.loops.items[k]))
            return false;
    }
    if (region.labelled && !(read_box(figure, json_object_get(json, "box"), &region.box) &&
                             read_caption(ctx, json, figure)))
        return false;
    PUSH(ctx, &figure->regions, region);
    return true;
}

static bool read_direction(json_t *json, Figure *figure) {
    static const char *const words[] = {"up", "down", "right", "left"};
    for (int k = 0; json_is_string(json) && k < 4; k++)
        if (strcmp(json_string_value(json), words[k]) == 0) {
            figure->direction = k;
            return true;
        }
    return !json;
}

static bool read_each(Context *ctx, json_t *list, Figure *figure,
                      bool (*read)(Context *, json_t *, Figure *)) {
    for (size_t k = 0; k < json_array_size(list); k++)
        if (!read(ctx, json_array_get(list, k), figure))
            return false;
    return true;
}

bool figure_read(Context *ctx, const char *json, Figure *figure) {
    *figure = (Figure){0};
    json_t *root = json_loads(json, JSON_REJECT_DUPLICATES, NULL);
    json_t *nodes = NULL, *segments = NULL, *bounds = NULL;
    int format = 0;
    bool read =
        root &&
        json_unpack(root, "{si so so so sF}", "format", &format, "nodes", &nodes, "segments",
                    &segments, "bounds", &bounds, "dot_radius", &figure->dot_radius) == 0 &&
        format == 1 && read_direction(json_object_get(root, "direction"), figure) &&
        read_box(figure, bounds, &figure->bounds) && read_each(ctx, nodes, figure, read_node) &&
        read_each(ctx, segments, figure, read_segment) &&
        read_each(ctx, json_object_get(root, "cover_labels"), figure, read_cover_label) &&
        read_each(ctx, json_object_get(root, "links"), figure, read_link) &&
        read_each(ctx, json_object_get(root, "regions"), figure, read_region) &&
        read_each(ctx, json_object_get(root, "captions"), figure, read_caption);
    json_decref(root);
    return read;
}
