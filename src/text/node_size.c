#include "text/style.h"

#define GEOMETRIC "shapes.geometric"
#define LINE_FILLING 0.75
#define WIDEST_LETTER 10.0

typedef enum {
    GROWS_APART,      // each least size holds for its own side
    GROWS_OFF_CENTRE, // by rules of its own, and unevenly about its centre
    GROWS_ALIKE,      // in proportion, until both hold
    GROWS_CIRCULAR,   // the same, and what counts of the text is its diagonal
    GROWS_REGULAR,    // or its longer side
} Growth;

// Half its width is across[0] times half the width of the padded text, plus across[1] times half
// its height, plus `extra`; and likewise half its height, from `up`.
struct NodeShape {
    const char *name, *library;
    Outline outline;
    Growth growth;
    double across[2], up[2], extra;
};

// With the default angles and ratios of each shape.
static const NodeShape shapes[] = {
    {"rectangle", NULL, OUTLINE_RECTANGLE, GROWS_APART, {1, 0}, {0, 1}, 0},
    {"circle", NULL, OUTLINE_ELLIPSE, GROWS_CIRCULAR, {1, 0}, {0, 1}, 0},
    {"ellipse", GEOMETRIC, OUTLINE_ELLIPSE, GROWS_APART, {M_SQRT2, 0}, {0, M_SQRT2}, 0},
    {"diamond", GEOMETRIC, OUTLINE_DIAMOND, GROWS_APART, {1, 1}, {1, 1}, 0},
    {"regular polygon", GEOMETRIC, OUTLINE_POLYGON, GROWS_REGULAR, {M_SQRT2, 0}, {0, M_SQRT2}, 0},
    {"star", GEOMETRIC, OUTLINE_ELLIPSE, GROWS_REGULAR, {2.13, 0}, {0, 2.13}, 0},
    {"trapezium", GEOMETRIC, OUTLINE_RECTANGLE, GROWS_ALIKE, {1, 1.16}, {0, 1}, 0},
    {"isosceles triangle", GEOMETRIC, OUTLINE_RECTANGLE, GROWS_OFF_CENTRE, {1, 2.42}, {0.83, 1}, 0},
    {"semicircle", GEOMETRIC, OUTLINE_RECTANGLE, GROWS_OFF_CENTRE, {1, 2}, {1, 1}, 0},
    {"kite", GEOMETRIC, OUTLINE_RECTANGLE, GROWS_OFF_CENTRE, {1, 0.87}, {1.74, 1.5}, 0},
    {"cylinder", GEOMETRIC, OUTLINE_RECTANGLE, GROWS_OFF_CENTRE, {1, 2}, {0, 1}, 0},
    {"rounded rectangle", "shapes.misc", OUTLINE_RECTANGLE, GROWS_APART, {1, 1}, {0, 1}, 0},
    {"chamfered rectangle", "shapes.misc", OUTLINE_RECTANGLE, GROWS_APART, {1, 0}, {0, 1}, 3},
    {"cross out", "shapes.misc", OUTLINE_RECTANGLE, GROWS_APART, {1, 0}, {0, 1}, 0},
    {"strike out", "shapes.misc", OUTLINE_RECTANGLE, GROWS_APART, {1, 0}, {0, 1}, 0},
    {"signal", "shapes.symbols", OUTLINE_RECTANGLE, GROWS_OFF_CENTRE, {1, 1}, {0, 1}, 0},
    {"cloud", "shapes.symbols", OUTLINE_ELLIPSE, GROWS_REGULAR, {1.9, 0}, {0, 1.9}, 0},
};

const NodeShape *shape_named(TexToken name) {
    for (int i = 0; i < COUNT_OF(shapes); i++)
        if (token_is(name, shapes[i].name))
            return &shapes[i];
    return NULL;
}

void offer_shapes(Suggestion *suggestion) {
    for (int i = 0; i < COUNT_OF(shapes); i++)
        suggestion_offer(suggestion, shapes[i].name);
}

const char *shape_library(const Style *node) {
    return node->shape->library;
}

// Some shapes grow by angles and ratios of their own, and a few more have only a like outline.
Grasp shape_grasp(const NodeShape *shape) {
    if (shape->growth == GROWS_APART)
        return shape->extra > 0 || strstr(shape->name, " out") ? GRASP_SIZE : GRASP_ALL;
    bool exact = shape->growth == GROWS_CIRCULAR || shape->outline == OUTLINE_POLYGON;
    return exact ? GRASP_ALL : GRASP_NONE;
}

static NodeSize shape_around(const Style *node, double width, double height) {
    const NodeShape *shape = node->shape;
    if (shape->growth >= GROWS_CIRCULAR)
        width = height =
            shape->growth == GROWS_CIRCULAR ? hypot(width, height) : fmax(width, height);
    if (shape->growth == GROWS_APART && shape->outline == OUTLINE_RECTANGLE)
        height = fmax(height, node->least_height - 2 * shape->extra); // round ends grow with it
    double aspect = shape->outline == OUTLINE_DIAMOND ? node->aspect : 1, extra = 2 * shape->extra;
    double least = fmax(node->least_width, node->least_height);
    NodeSize size = {shape->across[0] * width + shape->across[1] * height * aspect + extra,
                     shape->up[0] * width / aspect + shape->up[1] * height + extra, shape->outline,
                     (int)node->sides};
    if (shape->outline == OUTLINE_POLYGON) {
        // It stands around the circle that the size holds.
        double step = 2 * M_PI / node->sides, diameter = fmax(size.width / cos(step / 2), least);
        size.width = size.height = 0;
        for (int k = 0; k < node->sides; k++) {
            size.width = fmax(size.width, diameter * fabs(sin((k + 0.5) * step)));
            size.height = fmax(size.height, diameter * fabs(cos((k + 0.5) * step)));
        }
    } else if (shape->growth <= GROWS_OFF_CENTRE) {
        bool apart = shape->growth == GROWS_APART;
        size.width = fmax(size.width, apart ? node->least_width : 2.02 * least);
        size.height = fmax(size.height, apart ? node->least_height : 1.65 * least);
    } else {
        double factor =
            fmax(1, fmax(node->least_width / size.width, node->least_height / size.height));
        size.width *= factor;
        size.height *= factor;
    }
    return size;
}

NodeSize node_around(const Style *node, TextSize text) {
    const double least = 0.01; // so that every node has a border
    NodeSize size =
        shape_around(node, fmax(fmax(text.width, node->text_width) + 2 * node->x_sep, least),
                     fmax(text.height + text.depth + 2 * node->y_sep, least));
    if (node->degrees != 0 && node->shape->growth != GROWS_CIRCULAR) {
        double along = fabs(cos(node->degrees * M_PI / 180)), aside = sqrt(1 - along * along);
        size = (NodeSize){.width = along * size.width + aside * size.height,
                          .height = aside * size.width + along * size.height};
    }
    size.width *= node->scale;
    size.height *= node->scale;
    return size;
}

NodeSize estimate_node(TextBox *box, Name label, const char *options, const char *style) {
    Style node = read_style_in(box, options, style);
    if (label.form == NAME_UNLABELLED)
        return node_around(&node, (TextSize){0});
    if (node.text_width == 0 || label.form == NAME_LINES)
        return node_around(&node, lines_size(box, label, &node));
    TextSize text = lines_size(box, break_paragraph(box, label, &node), &node);
    box->overfull |= text.width > node.text_width;
    // Where TeX will break a formula is not known, so each line is taken to be partly empty.
    if (!label_is_text(label) && text.width > node.text_width) {
        TextSize line = line_size(box, label, &node);
        double lines = ceil(text.width / (LINE_FILLING * fmax(node.text_width, WIDEST_LETTER)));
        text = (TextSize){0, lines * (line.height + line.depth), 0};
    }
    return node_around(&node, text);
}
